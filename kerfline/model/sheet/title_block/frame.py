"""A customer's frame, in millimetres from the paper's top left corner."""

from dataclasses import dataclass
from functools import cached_property

from kerfline.model.finding import Finding
from kerfline.model.sheet.figure import FigureMark
from kerfline.model.sheet.page import Box, Image, Label
from kerfline.model.sheet.title_block.cells import Cells, Slot
from kerfline.model.sheet.title_block.field_names import value_for
from kerfline.model.sheet.title_block.sample_texts import sample_texts


@dataclass(frozen=True, slots=True)
class FrameField:
    name: str
    anchor: Label
    """Its placeholder, which is never printed."""
    autofill: str = ""


@dataclass(frozen=True)
class Frame:
    name: str
    width: float
    height: float
    strokes: tuple[FigureMark, ...]
    fields: tuple[FrameField, ...] = ()
    images: tuple[Image, ...] = ()
    findings: tuple[Finding, ...] = ()

    @cached_property
    def cells(self) -> Cells:
        anchors = [each.anchor for each in self.fields]
        return Cells(self.width, self.height, self.strokes, anchors, [each.box for each in self.images])

    @cached_property
    def slots(self) -> list[Slot]:
        """One for each field."""
        return [self.cells.slot_of(each.anchor) for each in self.fields]

    @cached_property
    def samples(self) -> list[Label]:
        """Its plain texts that are likely another drawing's values."""
        labels = [each for each in self.strokes if isinstance(each, Label)]
        return sample_texts(labels, self.cells, Box(0, 0, self.width, self.height))

    @cached_property
    def own_mapping(self) -> dict[str, str]:
        """The text of each field whose name is known."""
        keys = {
            each.name: value_for(each.name, each.autofill, slot.caption)
            for each, slot in zip(self.fields, self.slots, strict=True)
        }
        if "sheet-count" in keys.values():
            keys = {name: "sheet-index" if key == "sheet" else key for name, key in keys.items()}
        return {name: f"{{{key}}}" for name, key in keys.items() if key}
