"""A processing is its declaration and one pure function from its node and side to its effect."""

from collections.abc import Callable

from kerfline.model.btlx.schema.declaration import Children, Declaration, DeclaredItem, before, since
from kerfline.model.btlx.schema.fields import (
    QUALITY,
    USER_ATTRIBUTES,
    attributes,
    choice,
    flag,
    integer,
    text,
)
from kerfline.model.btlx.solids.reference_side import Effect, Side
from kerfline.model.geometry.solids import Solid
from kerfline.model.node import Node

Shaper = Callable[[Node, Side], Solid | Effect]

DECLARATIONS: dict[str, Declaration] = {}
SHAPERS: dict[str, Shaper] = {}

(REFERENCE_PLANE,) = attributes(
    integer(
        "ReferencePlaneID",
        1,
        "The side that it is measured on: 1 to 6, or a user plane from 100. Side 3 is the top of a piece "
        "that lies flat, however the piece stands in the building.",
        minimum=1,
        required=True,
        group="Position",
    )
)
_RECESS = "How inside corners are cleared."
_RECESSES = "automatic manual exact directionLength directionWidth directionDiagonal directionDepth"
_PROCESS_ID = "The processing's number within its part."
_GENERAL: tuple[DeclaredItem, ...] = (
    *attributes(
        text("Name", "What the exporter calls it."),
        flag("Process", True, "Whether the machine carries it out."),
        integer("Priority", 0, "Its rank in the order of machining."),
        QUALITY,
        text("Comment", "A remark for the operator."),
        group="General",
    ),
    before(2, 0, *attributes(choice("Recess", "automatic manual", None, _RECESS), group="General")),
    since(2, 0, *attributes(choice("Recess", _RECESSES, None, _RECESS), group="General")),
    before(2, 1, *attributes(integer("ProcessID", None, _PROCESS_ID, minimum=0), group="General")),
    since(
        2, 1, *attributes(integer("ProcessID", None, _PROCESS_ID, minimum=0, required=True), group="General")
    ),
)


def declare(kind: str, *entries: DeclaredItem, on_side: bool = True) -> Declaration:
    """A processing's declaration, with the attributes that all of them have."""
    return Declaration(kind, *([REFERENCE_PLANE] if on_side else []), USER_ATTRIBUTES, *entries, *_GENERAL)


def processing(kind: str, *entries: DeclaredItem, on_side: bool = True) -> Callable[[Shaper], Shaper]:
    """Registers a processing. Without `on_side` it has no ReferencePlaneID, and is given side 1."""

    def register(shaper: Shaper) -> Shaper:
        DECLARATIONS[kind] = declare(kind, *entries, on_side=on_side)
        SHAPERS[kind] = shaper
        return shaper

    return register


UNKNOWN = declare("", *attributes(integer("ReferencePlaneID", None, REFERENCE_PLANE.help)), on_side=False)
PROCESSINGS = Children("Processings", DECLARATIONS, others=UNKNOWN)


def is_processing(node: Node) -> bool:
    return "Priority" in node.declared
