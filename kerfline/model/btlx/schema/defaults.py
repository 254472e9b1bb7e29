"""The processings that can be added, each with values that suit the part at hand."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

Point = tuple[float, float]

FAMILIES = {
    "Cuts": "JackRafterCut DoubleCut LongitudinalCut RidgeValleyCut SawCut TriangleCut",
    "Notches and holes": "Drilling Lap Pocket Slot BirdsMouth HipValleyRafterNotch",
    "Tenons and mortises": (
        "Tenon Mortise House HouseMortise DovetailTenon DovetailMortise JapaneseTenon JapaneseMortise"
    ),
    "Scarfs and step joints": "SimpleScarf ScarfJoint FrenchRidgeLap StepJoint StepJointNotch",
    "Log house": "LogHouseHalfLap LogHouseJoint LogHouseFront TyroleanDovetail Dovetail",
    "Profiles and dressing": "Chamfer Planing ProfileFront ProfileCambered ProfileHead RoundArch Sphere",
    "Contours": "FreeContour SawContour MillContour FreeSurface",
    "Marks and fasteners": "Marking Text PenContour NailContour ScrewContour CrampContour",
    "Areas": "GlueArea PlaningArea PlasterArea InsulationArea LockoutArea",
    "Groups and others": "ProcessingGroup Connector PatternContour Variant",
}


@dataclass(frozen=True)
class NewNode:
    """A node that is yet to be written. Values that its version lacks are left out."""

    kind: str
    values: Mapping[str, Any]
    children: Sequence["NewNode"] = field(default=())


@dataclass(frozen=True)
class SidePosition:
    """Where on a reference side a processing is to go."""

    length: float
    width: float
    thickness: float
    x: float
    orientation: str
    """The end that end cuts take."""
    chosen_y: float | None = None
    blind: bool = False
    """Whether a drilling is to stop at `thickness`, as one in an end must."""

    @property
    def y(self) -> float:
        return self.width / 2 if self.chosen_y is None else self.chosen_y

    @property
    def size(self) -> float:
        """The measure of a joint that fits."""
        return min(self.width, self.thickness, self.length / 4, 240)

    @property
    def span(self) -> float:
        """The measure of a figure that fits on the side."""
        return min(self.width, self.length / 3, 600)

    def from_end(self, distance: float) -> dict[str, Any]:
        x = distance if self.orientation == "start" else self.length - distance
        return {"Orientation": self.orientation, "StartX": x}


def starter(kind: str, site: SidePosition) -> NewNode:
    families = (_cuts, _notches, _tenons, _joints, _profiles, _figures, _groups)
    return next(each for family in families for each in family(site) if each.kind == kind)


def position(origin: Sequence[float] = (0, 0, 0), y: Sequence[float] = (0, 1, 0)) -> dict[str, Any]:
    return {"ReferencePoint": origin, "XVector": (1, 0, 0), "YVector": y}


def _new(kind: str, *children: NewNode, **values: Any) -> NewNode:
    return NewNode(kind, values, children)


def _cuts(site: SidePosition) -> list[NewNode]:
    x, w, t, s, end = site.x, site.width, site.thickness, site.size, site.from_end
    normals = {"Normal1X": 1, "Normal1Y": 0, "Normal1Z": 1, "Normal2X": -1, "Normal2Y": 0, "Normal2Z": 1}
    square = {"Inclination1": 90, "Inclination2": 90}
    return [
        _new("JackRafterCut", **end(s), Angle=90, Inclination=60),
        _new("DoubleCut", **end(s), StartY=w / 2, Angle1=60, Angle2=120, **square),
        _new("TriangleCut", StartX=x, StartY=0, StartDepth=s / 3, **normals),
        _new("LongitudinalCut", ToolPosition="right", StartY=s / 3, Inclination=45),
        _new("RidgeValleyCut", StartY=w / 2, InclinationRefSide=_fall(site), InclinationOppSide=_fall(site)),
        _new("SawCut", ToolPosition="center", StartX=x, StartY=0, Angle=90, Length=w, Depth=t / 3),
    ]


def _fall(site: SidePosition) -> float:
    """In degrees, so that a ridge leaves some of a thin part's edges."""
    return min(25, max(1, round(40 * site.thickness / site.width)))


def _notches(site: SidePosition) -> list[NewNode]:
    x, w, t, s, span = site.x, site.width, site.thickness, site.size, site.span
    at = {"Orientation": "start", "StartX": x}
    across = {"FaceLimitedFront": False, "FaceLimitedBack": False}
    bore = {"DepthLimited": site.blind, "Depth": t, "Diameter": min(20, span / 4)}
    return [
        _new("Drilling", StartX=x, StartY=site.y, **bore),
        _new("Lap", **at, Length=s, Width=w, Depth=t / 3, **across),
        _new("Pocket", StartX=x, StartY=site.y - span / 4, StartDepth=t / 4, Length=span, Width=span / 2),
        _new("Slot", **at, StartY=site.y, Length=span, Depth=t / 2, Thickness=min(12, span / 5)),
        _new("BirdsMouth", **at, StartDepth=s / 3, Inclination1=30, Inclination2=120, Depth=s / 3, Width=w),
        _new("HipValleyRafterNotch", **at, StartY=w / 2, StartDepth=s / 3, Inclination=25),
    ]


def _tenons(site: SidePosition) -> list[NewNode]:
    x, w, t, s, end = site.x, site.width, site.thickness, site.size, site.from_end
    middle = {"StartY": w / 2}
    limited = {**middle, "LengthLimitedTop": True, "LengthLimitedBottom": True}
    # Whole numbers, so that a housed tenon starts just on the tip of its house.
    tip, rise = max(1, round(s / 2)), max(1, round(s / 5))
    tenon = {**end(tip), **limited, "StartDepth": t / 5, "Length": 0.6 * t, "Width": s / 3, "Height": tip}
    house = {**tenon, **end(tip + rise), "StartDepth": t / 10, "Length": 0.8 * t, "Width": 0.7 * s}
    mortise = {"StartX": x, "StartY": site.y, "Length": 0.6 * s, "Width": s / 3, "Depth": s / 2}
    housing = {"StartX": x - s / 10, "StartY": site.y, "Length": 0.8 * s, "Width": 0.7 * s, "Depth": rise}
    dovetail = {"Length": 0.6 * s, "Width": s / 3, "ConeAngle": 8}
    japanese = {"Width1": s / 3, "Length1": s / 3, "Width2": 0.6 * s, "Length2": s / 3, "Width3": 0.4 * s}
    japanese |= {**middle, "Offset": t / 2, "MiddlePlane": 0, "UseLap": False}
    return [
        _new("Tenon", **tenon),
        _new("Mortise", **mortise),
        _new("House", _new("Tenon", **tenon), **house | {"Height": rise}),
        _new("HouseMortise", _new("Mortise", **mortise, StartDepth=rise), **housing),
        _new("DovetailTenon", **end(s / 4), **limited, StartDepth=0, Height=s / 4, **dovetail),
        _new("DovetailMortise", StartX=x, StartY=0, Angle=90, Depth=s / 4, **dovetail),
        _new("JapaneseTenon", **end(0.7 * s), **japanese),
        _new("JapaneseMortise", **end(0), **japanese),
    ]


def _joints(site: SidePosition) -> list[NewNode]:
    x, w, t, s, end = site.x, site.width, site.thickness, site.size, site.from_end
    at = {"Orientation": "start", "StartX": x}
    run = min(2.5 * t, site.length / 2)
    steps = {"StepDepth": s / 6, "HeelDepth": s / 5, "StepShape": "step"}
    faces = ("RefSide", "OppSide", "RefEdge", "OppEdge")
    laps = {**{f"Length{each}": 0.7 * s for each in faces}, **{f"Depth{each}": s / 6 for each in faces}}
    corner = {**end(0), "CutOff": True, "StartY": s / 8, "StartDepth": t / 2, "Slope": 10, "Length": 0.8 * s}
    return [
        _new("SimpleScarf", **end(0), Length=run, DepthRefSide=t / 5, DepthOppSide=t / 5),
        _new("ScarfJoint", **end(0), Inclination=12, LapLength=run / 2, LapDepth=s / 8, Length=run,
             DepthOppSide=t / 5),
        _new("FrenchRidgeLap", **end(0), Angle=90),
        _new("StepJoint", **end(s / 2), StrutInclination=55, **steps),
        _new("StepJointNotch", **at, StrutInclination=140, StrutHeight=s, **steps),
        _new("LogHouseHalfLap", **at, Angle=90, Length=s, DepthRefSide=t / 4, DepthOppSide=t / 4),
        _new("LogHouseJoint", StartX=x, **laps),
        _new("LogHouseFront", **end(0), StartDepth=t / 4, Length=s, DepthRefEdge=t / 4, DepthOppEdge=t / 8),
        _new("TyroleanDovetail", **corner, Angle=90, RebateLength=s / 6, Height=t / 4),
        _new("Dovetail", **corner, RebateLength=s / 6, HeightRefSide=t / 3, HeightOppSide=t / 8),
        _new("Marking", StartX=x, StartY=0, Angle=90, Width=s),
        _new("Text", StartX=x, StartY=site.chosen_y or w / 3, TextHeightAuto=False, TextHeight=site.span / 4,
             Text="Text"),
    ]  # fmt: skip


def _profiles(site: SidePosition) -> list[NewNode]:
    x, w, t, s, end = site.x, site.width, site.thickness, site.size, site.from_end
    run = min(4 * s, site.length / 2)
    arcs = [
        _new(name, Radius=s / 4, LapLength=s / 10, LapHeight=s / 10, Displacement=s / 10)
        for name in ("Arc1", "Arc2")
    ]
    depths = {"StartDepth": t / 4, "MaxDepth": 0.4 * t, "MinDepth": t / 8, "EndDepth": t / 4}
    return [
        _new("Chamfer", Depth=min(10, s / 8)),
        _new("Planing", Depth=min(3, s / 10)),
        _new("ProfileFront", **end(s / 4), Depth=t / 5, StartRotation=30, Rotation1=105, Radius1=0.55 * s,
             Rotation2=125, Radius2=0.6 * s),
        _new("ProfileCambered", **end(0), Length=run, **depths),
        _new("ProfileHead", *arcs, **end(0), LapLength=s / 10, LapHeight=s / 10),
        _new("RoundArch", StartX=x, Length=run / 2, Camber=s / 4),
        _new("Sphere", **end(s / 2), StartY=w / 2, StartDepth=t / 2, Length=0.7 * s, Radius=s / 2,
             StartOffset=0),
    ]  # fmt: skip


def _contour(kind: str, points: Sequence[Point], segment: Mapping[str, Any], **values: Any) -> NewNode:
    lines = (_new("Line", EndPoint=(*each, 0), **segment) for each in points[1:])
    return _new(kind, *lines, StartPoint=(*points[0], 0), **values)


def _row(site: SidePosition) -> list[Point]:
    return [(site.x - site.span / 2, site.y), (site.x + site.span / 2, site.y)]


def _figures(site: SidePosition) -> list[NewNode]:
    x, y, t, half = site.x, site.y, site.thickness, site.span / 4
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
    box = [(x + along * half, y + across * half) for along, across in corners]
    sunk: dict[str, Any] = {"ToolPosition": "left", "DepthBounded": True, "Depth": t / 3}
    rows = ("NailContour", "ScrewContour", "CrampContour")
    net = (
        _new("ControlPoint", X=x + along * half, Y=y + across * half, Z=0 if along else -t / 2, W=1)
        for across in (-1, 1)
        for along in (-1, 0, 1)
    )
    patch = {"DegreeU": 2, "CountU": 3, "KnotsU": (0, 0, 1, 1), "DegreeV": 1, "CountV": 2, "KnotsV": (0, 1)}
    return [
        _contour("FreeContour", box, {}, CounterSink=True, **sunk),
        _contour("MillContour", box, {}, CounterSink=True, **sunk),
        _contour("SawContour", [(x, 0), (x, site.width)], {}, **sunk),
        _new("FreeSurface", _new("Surface", *net, **patch)),
        *(_contour(kind, _row(site), {"NailSpacing": half}) for kind in rows),
        *(_contour(kind, box, {}) for kind in ("PenContour", "GlueArea", "InsulationArea", "LockoutArea")),
        _contour("PlaningArea", box, {}, Depth=min(3, t / 5)),
        _contour("PlasterArea", box, {}, Thickness=10),
    ]


def _groups(site: SidePosition) -> list[NewNode]:
    bore = {"DepthLimited": site.blind, "Depth": site.thickness, "Diameter": min(12, site.span / 8)}
    holes = [_new("Drilling", StartX=x, StartY=y, **bore) for x, y in _row(site)]
    pattern = _new("InsertionPattern", _new("Drilling", StartX=0, StartY=0, **bore), **position())
    row = _contour("PatternContour", _row(site), {"NodeSpacing": site.span / 4})
    return [
        _new("ProcessingGroup", *holes),
        _new("Connector", *holes, _new("ConnectorInfo", Type="Connector", **position((site.x, 0, 0)))),
        NewNode(row.kind, row.values, [pattern, *row.children]),
        _new("Variant", _new("VariantParameter", Name="P01", Value=0), StartX=site.x),
    ]
