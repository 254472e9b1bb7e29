"""What the versions of BTLx differ in, beyond what the declarations say."""

from kerfline.model.btlx.schema.declaration import OLDEST, Version

_SINCE: dict[str, Version] = {
    "Shape": (1, 1, 0),
    **dict.fromkeys(("NURBS", "FreeSurface", "JapaneseTenon", "JapaneseMortise"), (2, 0, 0)),
    **dict.fromkeys(("CrampContour", "ScrewContour"), (2, 1, 0)),
    # The older schemas name it, but give its list an abstract type, so that no group is valid.
    "ProcessingGroup": (2, 1, 0),
    "InsulationArea": (2, 2, 0),
    **dict.fromkeys(("PatternContour", "Connector"), (2, 3, 0)),
}
_PAIRS = [
    ("ForGlueing", "ForGluing"),
    *((f"Angle{face}{end}", f"Angle{face}Edge{end}") for face in ("Ref", "Opp") for end in ("Start", "End")),
]
_RENAMED = {**dict(_PAIRS), **{new: old for old, new in _PAIRS}}
_SAW_ENDS = {"FaceLimitedFront": "FaceLimitedStart", "FaceLimitedBack": "FaceLimitedEnd"}


def has_element(version: Version, kind: str) -> bool:
    if kind == "CenterOfGravity":
        return not (2, 0) <= version < (2, 2)
    return version >= _SINCE.get(kind, OLDEST)


def groups_stand_last(version: Version) -> bool:
    """Whether the schema wants a part's ProcessingGroups after its other processings."""
    return version < (2, 1)


def other_name(kind: str, name: str) -> str:
    """What a parameter is called in the versions that lack it by this name."""
    return (_SAW_ENDS if kind == "SawCut" else _RENAMED).get(name, name)
