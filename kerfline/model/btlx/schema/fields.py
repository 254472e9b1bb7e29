"""The schema's value types, and the fields that many elements share."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from kerfline.model.btlx.schema.declaration import Declaration, children, since
from kerfline.model.field import Field, FieldType


def _measure(unit: str, minimum: float | None, maximum: float | None) -> Callable[..., Field]:
    def declare(name: str, default: float | None, help: str, **more: Any) -> Field:
        group = "Angles" if unit == "°" else "Position" if name.startswith("Start") else "Size"
        value = None if default is None else float(default)
        field = Field(name, FieldType.NUMBER, help, unit, value, minimum, maximum, group=group, key=name)
        return replace(field, **more)

    return declare


# Each is called as type(name, default, help). The schema's name for the type is beside it.
position = _measure("mm", -100_000, 100_000)  # LengthPosType
length = _measure("mm", 0, 100_000)  # LengthType
short_length = _measure("mm", 0, 1000)  # LengthSType, DiameterType
width = _measure("mm", 0, 50_000)  # WidthType
signed_width = _measure("mm", -50_000, 50_000)  # WidthNType
distance = _measure("mm", None, None)  # double
angle = _measure("°", 0.1, 179.9)  # AngleType
signed_angle = _measure("°", -179.9, 179.9)  # AngleNType
half_turn = _measure("°", 0, 180)  # Angle2Type
signed_half_turn = _measure("°", -180, 180)  # Angle2NType
full_turn = _measure("°", 0, 360)  # Angle3Type
inclination = _measure("°", -89.9, 89.9)  # InclinationType
signed_quarter_turn = _measure("°", -90, 90)  # Inclination2Type
quarter_turn = _measure("°", 0, 90)  # Inclination3Type


def flag(name: str, default: bool | None, help: str, **more: Any) -> Field:
    return replace(Field(name, FieldType.BOOLEAN, help, default=default, group="Options", key=name), **more)


def choice(name: str, choices: str, default: str | None, help: str, **more: Any) -> Field:
    """`choices` are separated by spaces."""
    field = Field(name, FieldType.CHOICE, help, default=default, choices=tuple(choices.split()), key=name)
    return replace(field, **{"group": "Options", **more})


def integer(name: str, default: int | None, help: str, **more: Any) -> Field:
    return replace(Field(name, FieldType.INTEGER, help, default=default, group="Options", key=name), **more)


def text(name: str, help: str, **more: Any) -> Field:
    return replace(Field(name, FieldType.TEXT, help, key=name), **more)


def coordinates(name: str, help: str, **more: Any) -> Field:
    """An element with X, Y and Z attributes."""
    return replace(
        Field(name, FieldType.VECTOR, help, "mm", required=True, group="Position", key=name), **more
    )


def attributes(*fields: Field, of: str = "", group: str | None = None) -> tuple[Field, ...]:
    """The fields as attributes: of the element itself, or of its child `of`."""
    return tuple(
        replace(field, key=f"{of}/@{field.key}".lstrip("/"), group=group or field.group) for field in fields
    )


def inside(container: str, *fields: Field) -> tuple[Field, ...]:
    """The fields as elements within a child element."""
    return tuple(replace(field, key=f"{container}/{field.key}") for field in fields)


ORIENTATION = choice(
    "Orientation", "start end", "start", "The end of the part that it faces.", required=True, group="Position"
)
START_X = position("StartX", 0, "The reference point's distance along the reference side.")
(TOOL_POSITION,) = attributes(
    choice(
        "ToolPosition", "left center right", "center", "The tool's side, seen along its way.", required=True
    )
)
(TOOL_ID,) = attributes(integer("ToolID", None, "The machine's number for the tool.", minimum=0))
QUALITY = choice("ProcessingQuality", "automatic visible fast", None, "The finish that is asked for.")

POSITION = inside(
    "Position",
    coordinates("ReferencePoint", "The origin."),
    coordinates("XVector", "The direction of the x axis.", unit=""),
    coordinates("YVector", "The direction of the y axis.", unit=""),
)

_ATTRIBUTE_TYPE = choice(
    "Type",
    "string integer real",
    "string",
    "Its kind.",
    group="",
    read_only=True,
    reason="The program that wrote the value chose its type.",
)
USER_ATTRIBUTES = children(
    "UserAttributes",
    Declaration(
        "UserAttribute",
        *attributes(
            text("Name", "What the value is.", required=True),
            text("Value", "The exporter's or the user's own data."),
        ),
        since(2, 0, *attributes(_ATTRIBUTE_TYPE)),
    ),
)

_FACES = {
    "Start": "nearer the part's start",
    "End": "nearer the part's end",
    "Front": "nearer the reference edge",
    "Back": "further from the reference edge",
    "Top": "at the top",
    "Bottom": "at the bottom",
}


def machining_limits(*faces: str, of: str = "MachiningLimits") -> tuple[Field, ...]:
    """FaceLimitedStart and the like; all six if none is named."""
    flags = (
        flag(f"FaceLimited{face}", face != "Top", f"The face {_FACES[face]} stands; else the cut runs out.")
        for face in faces or _FACES
    )
    return attributes(*flags, of=of, group="Machining limits")
