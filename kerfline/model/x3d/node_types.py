"""The X3D nodes that are known, and those of their fields that bear on shape and colour."""

import math
from collections.abc import Mapping
from dataclasses import replace

from kerfline.model.field import Field, FieldType

INDICES = "indices"
"""The `key` of a list of whole numbers."""


def _vector(name: str, help: str, *default: float) -> Field:
    return Field(name, FieldType.VECTOR, help, default=tuple(map(float, default)), size=len(default))


def _numbers(name: str, help: str, *default: float) -> Field:
    return Field(name, FieldType.VECTOR, help, default=tuple(map(float, default)) or None, size=None)


def _indices(name: str, help: str) -> Field:
    return replace(_numbers(name, help), key=INDICES)


def _flag(name: str, help: str, default: bool = True) -> Field:
    return Field(name, FieldType.BOOLEAN, help, default=default)


def _size(name: str, help: str, default: float = 1.0) -> Field:
    return Field(name, help=help, default=default, above=0)


def _count(name: str, help: str, default: int = 0, minimum: int | None = 0) -> Field:
    return Field(name, FieldType.INTEGER, help, default=default, minimum=minimum)


def _direction(axis: str) -> tuple[Field, ...]:
    return (
        _count(f"{axis}Dimension", f"How many control points lie along {axis}."),
        _count(f"{axis}Order", f"The degree along {axis}, plus one.", 3, 1),
        _numbers(f"{axis}Knot", f"The knots along {axis}."),
    )


_NAME = Field("name", FieldType.TEXT, "What it is called.")
_URL = Field("url", FieldType.TEXT, "Another file, which is never opened.")
_VISIBLE = _flag("visible", "Whether it is drawn.")
_TRANSFORM = (
    _vector("translation", "How far its children move.", 0, 0, 0),
    _vector("rotation", "An axis, and the angle about it in radians.", 0, 0, 1, 0),
    _vector("scale", "The factor along each axis.", 1, 1, 1),
    _vector("scaleOrientation", "The axis and angle that turn the axes of the scale.", 0, 0, 1, 0),
    _vector("center", "The point about which it turns and scales.", 0, 0, 0),
    _VISIBLE,
)
_CCW = _flag("ccw", "Whether corners run anticlockwise, seen from outside.")
_PER_VERTEX = _flag("colorPerVertex", "Whether colours belong to corners, not to faces.")
_CREASE = Field("creaseAngle", help="Folds below this, in radians, are shaded smooth.", default=0.0)
_COORD_INDEX = _indices("coordIndex", "The points of each face or line, with -1 after it.")
_INDEX = _indices("index", "The points, by number.")
_FACES = (_CCW, _PER_VERTEX)
_HEIGHT = _size("height", "Its length along Y.", 2.0)
_RADIUS = _size("radius", "Its radius.")
_SIDE, _BOTTOM = _flag("side", "Whether it has its side."), _flag("bottom", "Whether it has its bottom.")
_SPLINE = (
    _numbers("weight", "One for each control point."),
    _numbers("controlPoint", "Off the standard: x, y, z and weight of each point."),
)
_PATCH = (*_direction("u"), *_direction("v"), *_SPLINE)
_POINTS = (_numbers("point", "x, y and z of each point."),)
_COLOURS = (_numbers("color", "The shares of red, green and blue, from 0 to 1."),)
_TRANSPARENCY = Field("transparency", help="0 is opaque, 1 is clear.", default=0.0, minimum=0, maximum=1)
_GLOW = _vector("emissiveColor", "The red, green and blue that it gives off.", 0, 0, 0)
_MATERIAL = (
    _vector("diffuseColor", "Red, green and blue, from 0 to 1.", 0.8, 0.8, 0.8),
    _GLOW,
    _TRANSPARENCY,
)

GROUPS: Mapping[str, tuple[Field, ...]] = {
    "Scene": (),
    "Transform": _TRANSFORM,
    "Switch": (_count("whichChoice", "The child that is drawn, from 0; -1 for none.", -1, None), _VISIBLE),
    **dict.fromkeys(("Group", "StaticGroup", "LOD", "Anchor", "Billboard", "Collision"), (_VISIBLE,)),
    **dict.fromkeys(("Shape", "NurbsSet", "LayerSet", "Layer", "Viewport", "PickableGroup"), (_VISIBLE,)),
    "CADAssembly": (_NAME, _VISIBLE),
    "CADFace": (_NAME, _VISIBLE),
    "CADPart": (_NAME, *_TRANSFORM),
    "CADLayer": (_NAME, Field("visible", FieldType.TEXT, "true or false for each child.")),
}
GEOMETRY: Mapping[str, tuple[Field, ...]] = {
    "IndexedFaceSet": (_COORD_INDEX, _indices("colorIndex", "The colours, by number."), *_FACES, _CREASE),
    **dict.fromkeys(("TriangleSet", "QuadSet"), _FACES),
    **{
        f"Indexed{kind}Set": (_INDEX, *_FACES)
        for kind in ("Triangle", "TriangleFan", "TriangleStrip", "Quad")
    },
    "TriangleFanSet": (_indices("fanCount", "How many points each fan has."), *_FACES),
    "TriangleStripSet": (_indices("stripCount", "How many points each strip has."), *_FACES),
    "IndexedLineSet": (_COORD_INDEX,),
    "LineSet": (_indices("vertexCount", "How many points each line has."),),
    "Box": (_vector("size", "Its lengths along X, Y and Z.", 2, 2, 2),),
    "Sphere": (_RADIUS,),
    "Cylinder": (_RADIUS, _HEIGHT, _SIDE, _BOTTOM, _flag("top", "Whether it has its top.")),
    "Cone": (_size("bottomRadius", "The radius of its base."), _HEIGHT, _SIDE, _BOTTOM),
    "Rectangle2D": (_vector("size", "Its lengths along X and Y.", 2, 2),),
    "Circle2D": (_RADIUS,),
    "Arc2D": (
        _RADIUS,
        Field("startAngle", help="Where it starts, in radians from X.", default=0.0),
        Field("endAngle", help="Where it ends, anticlockwise.", default=math.pi / 2),
    ),
    "Disk2D": (
        Field("innerRadius", help="The radius of its hole.", default=0.0, minimum=0),
        _size("outerRadius", "Its radius."),
    ),
    "Polyline2D": (_numbers("lineSegments", "x and y of each point."),),
    "TriangleSet2D": (_numbers("vertices", "x and y of each corner."),),
    "Extrusion": (
        _numbers("crossSection", "x and z of each point.", 1, 1, 1, -1, -1, -1, -1, 1, 1, 1),
        _numbers("spine", "x, y and z of each point that the section passes.", 0, 0, 0, 0, 1, 0),
        _numbers("scale", "The section's two factors at each point of the spine.", 1, 1),
        _numbers("orientation", "The section's axis and angle at each point of the spine.", 0, 0, 1, 0),
        _flag("beginCap", "Whether its start is closed."),
        _flag("endCap", "Whether its end is closed."),
        _CCW,
        _CREASE,
    ),
    "ElevationGrid": (
        *(_count(f"{axis}Dimension", f"How many points lie along {axis.upper()}.") for axis in "xz"),
        *(_size(f"{axis}Spacing", f"The distance between points along {axis.upper()}.") for axis in "xz"),
        _numbers("height", "The Y of each point, with X running fastest."),
        *_FACES,
        _CREASE,
    ),
    "NurbsCurve": (_count("order", "The degree, plus one.", 3, 1), _numbers("knot", "The knots."), *_SPLINE),
    "NurbsPatchSurface": _PATCH,
    "NurbsTrimmedSurface": _PATCH,
}
MATERIALS: Mapping[str, tuple[Field, ...]] = {
    "Material": _MATERIAL,
    "TwoSidedMaterial": _MATERIAL,
    "PhysicalMaterial": (_vector("baseColor", "Red, green and blue.", 1, 1, 1), _GLOW, _TRANSPARENCY),
    "UnlitMaterial": (replace(_GLOW, default=(1.0, 1.0, 1.0)), _TRANSPARENCY),
}
COORDINATES = ("Coordinate", "CoordinateDouble")
SPLINES = ("NurbsCurve", "NurbsPatchSurface", "NurbsTrimmedSurface")
TEXTURES = ("ImageTexture", "MovieTexture", "PixelTexture", "MultiTexture")
STATEMENTS = ("ROUTE", "IMPORT", "EXPORT", "IS", "ProtoDeclare", "ExternProtoDeclare")
"""Written like nodes, but no children of a group."""

_UNSUPPORTED = (
    *("ArcClose2D", "Polypoint2D", "PointSet", "Text", "ParticleSystem", "ClipPlane", "HAnimHumanoid"),
    *("NurbsSweptSurface", "NurbsSwungSurface", "GeoLocation", "GeoTransform", "GeoLOD", "GeoElevationGrid"),
    *("EspduTransform", "LayoutLayer", "LayoutGroup", "ScreenGroup", "CollidableShape", "CollidableOffset"),
    *("VolumeData", "IsoSurfaceVolumeData", "SegmentedVolumeData"),
)
UNDRAWN: Mapping[str, str] = {
    "Inline": "other files are never opened",
    "ProtoInstance": "prototypes are not expanded",
    **dict.fromkeys(_UNSUPPORTED, "this kind of node is not supported"),
}
"""Nodes of the standard that would show, and why they do not."""

_SHAPELESS = (
    *("Appearance", "WorldInfo", "NavigationInfo", "Fog", "LocalFog", "FogCoordinate", "Script", "Sound"),
    *("AudioClip", "Normal", "FontStyle", "Contour2D", "ContourPolyline2D", "NurbsCurve2D", "ViewpointGroup"),
    *("GeoOrigin", "GeoCoordinate", "GeoMetadata"),
)
_SHAPELESS_STARTS = ("Metadata", "Texture", "MultiTexture", "NurbsTexture", "Shader", "Boolean", "Spline")
_SHAPELESS_ENDS = (
    *("Viewpoint", "Light", "Sensor", "Interpolator", "Interpolator2D", "Background", "Properties", "Shader"),
    *("Trigger", "Sequencer", "Chaser", "Damper", "Texture", "Texture3D", "VertexAttribute"),
)

_DEF = Field(
    "DEF",
    FieldType.TEXT,
    "The name by which it is used elsewhere.",
    read_only=True,
    label="Used as",
    reason="Other nodes refer to it by this name.",
)
USE = Field(
    "USE", FieldType.TEXT, "The DEF name of the node that it stands for.", required=True, label="Stands for"
)
_DECLARED = {
    kind: {each.name: each for each in (_DEF, *fields)}
    for kind, fields in {
        **GROUPS,
        **GEOMETRY,
        **MATERIALS,
        **dict.fromkeys(COORDINATES, _POINTS),
        **dict.fromkeys(("Color", "ColorRGBA"), _COLOURS),
        **dict.fromkeys(("Inline", "ImageTexture", "MovieTexture"), (_URL,)),
        **dict.fromkeys(("ProtoInstance", "ProtoDeclare", "ExternProtoDeclare"), (_NAME,)),
    }.items()
}
_METADATA = {"name": _NAME, "value": Field("value", FieldType.TEXT, "What it says, as written.")}


def fields_of(kind: str) -> Mapping[str, Field]:
    return _DECLARED.get(kind) or (_METADATA if kind.startswith("Metadata") else {"DEF": _DEF})


def is_shapeless(kind: str) -> bool:
    """Whether it is a node of the standard that has no shape of its own, and holds none."""
    if kind in GROUPS or kind in GEOMETRY or kind in UNDRAWN:
        return False
    named = kind in _DECLARED or kind in _SHAPELESS or kind in STATEMENTS
    return named or kind.startswith(_SHAPELESS_STARTS) or kind.endswith(_SHAPELESS_ENDS)
