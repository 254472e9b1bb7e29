"""Files name no units, and not all keep to the standard's. Their numbers are never converted."""

import math
from collections.abc import Collection, Iterator

from kerfline.model.field import Field, FieldType
from kerfline.model.finding import Finding, warning
from kerfline.model.stepnc.entity import Entity

ANGLES = Field(
    "angles",
    FieldType.CHOICE,
    "The unit of the file's angles. The standard says degrees; some programs write radians.",
    default="detect",
    choices=("detect", "degrees", "radians"),
    label="Angles",
)
# In m/s, rev/s and m/s: more than a machining centre does.
_IMPLAUSIBLE = {"feedrate": 1.0, "spindle": 1000.0, "cutspeed": 50.0}


def look_like_radians(entities: Collection[Entity]) -> bool:
    """No angle is above a full turn in radians, and one has more decimals than anybody gives degrees."""
    angles = [
        abs(value)
        for entity in entities
        for name, (_, _, attribute) in entity.slots.items()
        if attribute.type == "angle" and isinstance(value := entity.value(name), float)
    ]
    return any(angle != round(angle, 3) for angle in angles) and max(angles) < 2 * math.pi + 1e-3


def doubts(entities: Collection[Entity], radians_guessed: bool) -> Iterator[Finding]:
    if radians_guessed:
        yield warning("units", "The angles look like radians, not the standard's degrees, and are read so.")
    for entity in entities:
        if not entity.is_a("technology"):
            continue
        speeds = {name: value for name in _IMPLAUSIBLE if isinstance(value := entity.value(name), float)}
        if any(abs(value) > _IMPLAUSIBLE[name] for name, value in speeds.items()):
            message = "A feed or speed is too high for the standard's m/s and rev/s; check its unit."
            yield warning("units", message, entity.path)
        elif "spindle" in speeds and "cutspeed" in speeds:
            message = "Both spindle and cutspeed are given, where one is allowed; check them and their units."
            yield warning("units", message, entity.path)
