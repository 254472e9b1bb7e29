"""How a header is printed, which its job file remembers."""

from kerfline.model.field import Field, FieldType
from kerfline.model.job_file import JobSection

_GROUP = "Printing"


def _file(name: str, help: str) -> Field:
    return Field(name, FieldType.TEXT, help, label=name.capitalize(), group=_GROUP, is_path=True)


PRINT = JobSection(
    "print",
    (
        _file("frame", "The customer's frame, as SVG or DXF."),
        _file("mapping", "The table that says which value goes where in the frame."),
        _file("drawing", "The DXF drawing, in place of the one that the header names."),
        _file("logo", "A PNG, JPG or SVG picture."),
        Field(
            "hidden_layers",
            FieldType.LIST,
            "The layers left out.",
            label="Hidden layers",
            group=_GROUP,
            reason="Choose them in the bar above the sheet.",
        ),
        Field(
            "edited_mapping",
            FieldType.TEXT,
            "A mapping table that has no file of its own. It goes before `mapping`.",
            read_only=True,
            reason="The frame editor writes it.",
            label="Mapping",
            group=_GROUP,
        ),
    ),
)
