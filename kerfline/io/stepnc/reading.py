"""ISO 14649 programmes in Part 21 files."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from kerfline.io.part21.file import Part21File
from kerfline.io.part21.reading import Part21Reading
from kerfline.io.stepnc.editing import Edit
from kerfline.io.stepnc.writing import separated
from kerfline.io.text.encoding import Encoding
from kerfline.model.content import Apply, Options, Reading
from kerfline.model.editing.structure import Structure
from kerfline.model.errors import ReadError
from kerfline.model.field import Field
from kerfline.model.source import Patch, Span
from kerfline.model.stepnc import fields, schema
from kerfline.model.stepnc.content import ProgrammeContent
from kerfline.model.stepnc.units import detection

if TYPE_CHECKING:
    from kerfline.model.stepnc.diff_keys import ProgrammeDiffKeys

_AP238_SCHEMAS = ("INTEGRATED_CNC", "INTEGRATED_MANUFACTURING", "AP238")
_AP238_ENTITIES = {"machining_workplan", "machining_project", "machining_toolpath"}
_PROGRAMME_ENTITIES = {"workplan", "workpiece", "workingstep", "manufacturing_feature", "machining_tool"}

_LONGEST_HEADER = 4000


class ProgrammeReading(Part21Reading):
    content: ProgrammeContent

    def __init__(self, file: Part21File, encoding: Encoding, options: Options) -> None:
        super().__init__(file, encoding)
        header = file.text[:_LONGEST_HEADER].partition("ENDSEC")[0]
        self.content = ProgrammeContent(file, options, encoding.findings, header)
        self._first_units = options.get(detection.HELD, self.content.programme.detected_units)

    def span(self, path: str) -> Span | None:
        return self.file.span(int(path[1:])) if path[1:].isdecimal() else None

    def patches(self, path: str, field: Field, value: Any) -> Sequence[Patch]:
        return Edit(self.file, field, value).patches(self.content.entities[path])

    def is_compound(self, path: str, field: Field) -> bool:
        return fields.is_compound(self.content.entities.get(path), field)

    def independent_patches(self, path: str, field: Field, value: Any) -> Sequence[Patch] | None:
        from kerfline.io.stepnc.step_editing import single_round

        return single_round(self, path, field, value)

    def assigned(self, path: str, field: Field, value: Any, apply: Apply) -> Reading:
        if not self.is_compound(path, field):
            return super().assigned(path, field, value, apply)
        from kerfline.io.stepnc.step_editing import ProgrammeStepEditor

        return ProgrammeStepEditor(self, path, apply).assigned(field, value)

    def separate(self, path: str, owner: str) -> tuple[Sequence[Patch], str]:
        return separated(self.file, self.content.routes(path)[owner])

    def diff_keys(self) -> "ProgrammeDiffKeys":
        from kerfline.model.stepnc.diff_keys import ProgrammeDiffKeys

        return ProgrammeDiffKeys(self.content)

    @cached_property
    def structure(self) -> Structure:
        from kerfline.io.stepnc.edits.fixtures import with_fixtures
        from kerfline.io.stepnc.edits.structure import ProgrammeStructure

        return with_fixtures(ProgrammeStructure(self.file, self.content), self, self.content)

    def reread(self, text: str, patches: Sequence[Patch], options: Options) -> "ProgrammeReading":
        options = {**options, detection.HELD: self._first_units, **self.content.handed_on(bool(patches))}
        return ProgrammeReading(self.file.patched(text, patches), self.encoding, options)


def read_programme(text: str, encoding: Encoding) -> Reading:
    file = Part21File(text)
    schemas, entities = " ".join(file.schemas), set(file.entities())
    if not entities:
        raise ReadError("this STEP file holds no instance that can be read")
    if entities & _AP238_ENTITIES or any(name in schemas for name in _AP238_SCHEMAS):
        from kerfline.io.ap238.reading import Ap238Reading

        return Ap238Reading(file, encoding, {})
    machining = any(_PROGRAMME_ENTITIES.intersection(schema.lineage(name)) for name in entities)
    # CAD files share some features' names with programmes; a programme may carry its B-rep's product.
    designed = "product_definition" in entities and "workplan" not in entities
    if designed or not (machining or "MACHINING_SCHEMA" in schemas):
        if designed or any(name.endswith("shape_representation") for name in entities):
            from kerfline.io.step.reading import StepReading

            return StepReading(file, encoding)
        named = f" ({schemas.split()[0]:.80})" if schemas.strip() else ""
        raise ReadError(f"this is a plain STEP file{named} with neither a shape nor a programme")
    return ProgrammeReading(file, encoding, {})
