"""Sizes that the standard leaves to the machine. Each is an option, and is noted wherever it is used."""

from typing import Any

from kerfline.model.btlx.solids.reference_side import Side
from kerfline.model.field import Field
from kerfline.model.finding import Finding, note

MACHINE_SIZES: dict[str, Field] = {}


def machine_size(name: str, label: str, default: float, help: str, **more: Any) -> Field:
    """Declares an option. In mm and above zero, unless `more` says otherwise."""
    settings = {"unit": "mm", "minimum": 0.01, "maximum": 1000, **more}
    field = Field(name, help=help, default=float(default), label=label, group="Machine", **settings)
    MACHINE_SIZES[name] = field
    return field


def assumed(size: Field, side: Side) -> tuple[float, Finding]:
    """The size in force, and the note that tells the user that it is not from the file."""
    value = side.machine.get(size.name, size.default)
    amount = f"{size.format(value)}{'' if size.unit == '°' else ' '}{size.unit}"
    message = (
        f"The file leaves the {size.label.lower()} to the machine; drawn as {amount}. Set your machine's "
        "under Properties > Options."
    )
    return value, note("machine-default", message)


KERF = machine_size("kerf", "Saw kerf", 6, "The width of a saw cut.")
CUTTER_DIAMETER = machine_size("cutter_diameter", "Cutter diameter", 20, "The width of a milled track.")
