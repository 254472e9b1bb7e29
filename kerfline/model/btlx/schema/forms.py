"""How the fields of an element stand in a form: their captions, their order, and when they have no effect."""

from collections.abc import Sequence
from dataclasses import replace

from kerfline.model.btlx.schema import captions
from kerfline.model.field import Condition, Field, when
from kerfline.model.naming import in_words, sentence

PAPERWORK = ("General", "Identity", "Material", "Building", "Production", "")
"""The groups of the fields in which a fault changes no shape."""

_GROUPS = {**captions.OPEN_GROUPS, **captions.FOLDED_GROUPS}
_LISTED = [(name, group, caption) for group, names in _GROUPS.items() for name, caption in names.items()]
_PLACES = {name: (rank, group, caption) for rank, (name, group, caption) in enumerate(_LISTED)}
_FOLDED = {*captions.FOLDED_GROUPS, "Building", "Production"}
_TO_PRODUCTION = ("Annotation", "AssemblyNumber", "OrderNumber", "Comment", "QualityGrade", "Weight")

_NO_WALLS = when(FaceLimitedFront=False, FaceLimitedBack=False)
_RUNS_OUT = when(StartLimited=False, EndLimited=False)
_NO_ARCS = when(ArcRefEdgeStart=False, ArcRefEdgeEnd=False, ArcOppEdgeStart=False, ArcOppEdgeEnd=False)
_NO_CORNERS = when(LengthLimitedTop=False, LengthLimitedBottom=False)
_NO_RADIUS = when(Shape=("automatic", "square", "round", "rounded"))

# Each of these follows from the processing's function. A condition on a field that it lacks is dropped.
_NO_EFFECT: dict[str, tuple[Condition, ...]] = {
    "Depth": when(DepthLimited=False) + when(DepthBounded=False),
    "Length": when(EndLimited=False) + when(LengthLimited=False, Style=("single", "double")),
    "ChamferExit": _RUNS_OUT,
    **{
        f"Angle{face}{end}": when(**{f"{end}Limited": False})
        for face in ("", "Ref", "Opp", "RefEdge", "OppEdge")
        for end in ("Start", "End")
    },
    "LeadAngleParallel": _NO_WALLS,
    "LeadAngle": when(LeadAngleParallel=True) + _NO_WALLS,
    "LeadInclinationParallel": _NO_WALLS,
    "LeadInclination": when(LeadInclinationParallel=True) + _NO_WALLS,
    "TiltStartSide": when(FaceLimitedStart=False),
    "TiltEndSide": when(FaceLimitedEnd=False),
    "TiltRefSide": when(FaceLimitedFront=False),
    "TiltOppSide": when(FaceLimitedBack=False),
    "AddAngleOppPoint": when(FaceLimitedEnd=False),
    "Thickness": _NO_WALLS,
    "Shape": _NO_CORNERS,
    "ShapeRadius": _NO_RADIUS + _NO_CORNERS,
    "FlankAngle": when(UseFlankAngle=False),
    "LapOffset": when(UseLap=False),
    "LapDepth": when(UseLap=False),
    "RebateLength": when(LapExit=("none", "mitre")),
    "DepthSideLaps": when(SideLapsLimited=False),
    **dict.fromkeys(("ArcRadius", "ArcDepth", "ArcCenter"), _NO_ARCS),
    "InteriorAngle": when(Style="single"),
    "Width": when(Style="single"),
    "TextHeight": when(TextHeightAuto=True),
    **{
        name: when(**{f"{name}Limited": False})
        for name in (
            "WidthCounterPart",
            "HeightCounterPart",
            "WidthCounterPartRefEdge",
            "WidthCounterPartOppEdge",
        )
    },
    **dict.fromkeys(("Inclination", "LapLength", "DepthOppSide"), when(ScarfShape="classic")),
    "DrillHoleDiam1": when(NumDrillHole=0),
    "DrillHoleDiam2": when(NumDrillHole=(0, 1)),
    "DrillholeDiam": when(Drillhole=False),
    "StepDepth": when(StepShape=("heel", "taperedheel")),
    "HeelDepth": when(StepShape="step"),
    **dict.fromkeys(("TenonWidth", "TenonHeight"), when(Tenon=False)),
    **dict.fromkeys(("MortiseWidth", "MortiseHeight"), when(Mortise=False)),
    **dict.fromkeys(("NotchWidth", "StartY"), when(NotchLimited=False)),
}
_NO_EFFECT_IN: dict[tuple[str, str], tuple[Condition, ...]] = {
    ("Lap", "Length"): when(Orientation="start", FaceLimitedEnd=False)
    + when(Orientation="end", FaceLimitedStart=False),
    ("Pocket", "Length"): when(FaceLimitedEnd=False),
    **{(kind, "Width"): when(FaceLimitedBack=False) for kind in ("Lap", "Pocket")},
    **{
        (kind, "Depth"): when(FaceLimitedBottom=False)
        for kind in ("Lap", "SawContour", "MillContour", "FreeContour")
    },
    **{(kind, "StartX"): _RUNS_OUT for kind in ("Chamfer", "Planing")},
    **{
        (kind, "Length"): when(LengthLimitedBottom=False)
        for kind in ("Tenon", "House", "Mortise", "HouseMortise")
    },
    **{
        (kind, name): when(LengthLimitedBottom=False)
        for kind in ("DovetailTenon", "DovetailMortise")
        for name in ("Shape", "ShapeRadius")
    },
}


_LAST_SIDE = {"ReferencePlaneID": 6, "FlushSide": 4, "Side": 4}


def with_sides(field: Field, planes: Sequence[int], clickable: bool) -> Field:
    """A side's number as a choice by name. `planes` are the user planes that it may also name."""
    if field.name not in _LAST_SIDE:
        return field
    numbers = [*range(1, _LAST_SIDE[field.name] + 1), *(planes if field.maximum is None else ())]
    return replace(
        field,
        choices=tuple(map(str, numbers)),
        choice_labels=tuple(map(captions.side_name, numbers)),
        faces=("5", "6", "1", "3", "2", "4") if clickable else (),
    )


def presented(kind: str, fields: dict[str, Field]) -> dict[str, Field]:
    return {name: _presented(kind, field, fields) for name, field in fields.items()}


def _presented(kind: str, field: Field, fields: dict[str, Field]) -> Field:
    name, of_piece, of_cut = field.name, "SingleMemberNumber" in fields, "Priority" in fields
    rank, group, caption = _PLACES.get(name, (len(_PLACES), field.group, ""))
    if field.group in (*PAPERWORK, "Spline"):
        rank, group = len(_PLACES), "Production" if of_piece and name in _TO_PRODUCTION else field.group
    if group == "Identity":
        rank = -1
    if (kind, name) == ("Pocket", "StartDepth"):
        rank, group, _ = _PLACES["Depth"]
    caption = captions.OF_KIND.get((kind, name)) or caption or captions.OTHERS.get(name, "")
    words = captions.CHOICES | captions.CHOICES_OF.get(name, {})
    conditions = _NO_EFFECT.get(name, ()) + _NO_EFFECT_IN.get((kind, name), ())
    return replace(
        field,
        label=caption or sentence(in_words(name)),
        choice_labels=tuple(words.get(each) or in_words(each) for each in field.choices),
        group=group,
        rank=rank,
        folded=group in _FOLDED or (of_cut and group == "General"),
        hidden_when=tuple(each for each in conditions if all(switch in fields for switch, _ in each.terms)),
    )
