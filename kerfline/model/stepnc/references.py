"""What instances are called, and what a reference may be pointed at."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from kerfline.model.field import Field, format_number
from kerfline.model.naming import quoted
from kerfline.model.part21.instances import Reference
from kerfline.model.stepnc import schema
from kerfline.model.stepnc.entity import Entity, Programme
from kerfline.model.stepnc.tools import diameter_of

NEW = "new:"
"""Before an entity's name, the choice that makes an instance of it."""

_PICKED = {"machining_tool", "technology", "machine_functions", "material"}
_MADE = {
    "technology",
    "machine_functions",
    "material",
    "approach_retract_strategy",
    "two5d_milling_strategy",
    "drilling_type_strategy",
    "turning_machining_strategy",
    "tool_direction",
    "taper_select",
    "hole_bottom_condition",
    "pocket_bottom_condition",
    "cutting_edge_technological_data",
    "setup_instruction",
    "channel",
    "dwell_select",
    "speed_select",
}
EXCHANGEABLE = _PICKED | _MADE
"""The types of the references that the user may change."""


@lru_cache(maxsize=1024)
def varied(field: Field, **changes: Any) -> Field:
    """Thousands of toolpaths vary a field in the same way, and so share the result."""
    return replace(field, **changes)


def label_of(entity: Entity, diameter: float | None = None) -> str:
    if name := entity.own_name:
        return name
    words = _words(entity.kind)
    return f"{words} Ø{format_number(diameter, 3)}" if diameter else words


def title_of(entity: Entity) -> str:
    """For a sentence: its label in the tree."""
    return quoted(label_of(entity))


def with_choices(field: Field, owner: Entity, type_name: str) -> Field:
    choices = _choices(owner.programme, type_name)
    if isinstance(value := owner.value(field.key), Reference) and f"#{value:d}" not in choices:
        target = owner.get(field.key)
        choices = {f"#{value:d}": _caption(target) if target else f"#{value:d}", **choices}
    return varied(field, choices=tuple(choices), choice_labels=tuple(choices.values()))


def _choices(programme: Programme, type_name: str) -> dict[str, str]:
    if type_name not in programme.choices:
        present = programme.all(type_name) if type_name in _PICKED else ()
        makeable = schema.leaves(type_name) if type_name in _MADE else ()
        programme.choices[type_name] = {
            **{each.path: _caption(each) for each in present},
            **{NEW + kind: f"New {_words(kind).lower()}" for kind in makeable},
        }
    return programme.choices[type_name]


def _caption(entity: Entity) -> str:
    diameter = diameter_of(entity) if entity.is_a("machining_tool") else None
    size = f" Ø{format_number(diameter, 3)}" if diameter else ""
    return f"{label_of(entity)}{size} ({entity.path})"


def _words(kind: str) -> str:
    return kind.replace("_", " ").capitalize()
