"""STEP-NC written as AP238, shown as the ISO 14649 programme that it stands for."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from kerfline.io.ap238.editing import separated, value_patches
from kerfline.io.ap238.store import Ap238Store
from kerfline.io.part21.file import Part21File
from kerfline.io.part21.reading import Part21Reading
from kerfline.io.text.encoding import Encoding
from kerfline.model.content import Apply, Options, Reading
from kerfline.model.editing.structure import Structure
from kerfline.model.errors import EditError
from kerfline.model.field import Field
from kerfline.model.source import Patch, Span
from kerfline.model.stepnc import fields
from kerfline.model.stepnc.ap238 import Ap238Content
from kerfline.model.stepnc.units import detection

if TYPE_CHECKING:
    from kerfline.model.stepnc.diff_keys import ProgrammeDiffKeys


class Ap238Reading(Part21Reading):
    content: Ap238Content

    def __init__(self, file: Part21File, encoding: Encoding, options: Options) -> None:
        super().__init__(file, encoding)
        self._store = Ap238Store(file)
        self.content = Ap238Content(self._store, options, encoding.findings)
        self._first_units = options.get(detection.HELD, self.content.programme.detected_units)

    def span(self, path: str) -> Span | None:
        return self.file.span(self._store.own_number(int(path[1:]))) if path[1:].isdecimal() else None

    def patches(self, path: str, field: Field, value: Any) -> Sequence[Patch]:
        if (origin := self._store.origin(self.content.entities[path], field)) is None:
            raise EditError(f"{field.name} cannot be edited in an AP238 file")
        return value_patches(self.file, origin, field, value)

    def is_compound(self, path: str, field: Field) -> bool:
        return field.key in (fields.DEPTH_KEY, "its_tool") or fields.is_compound(
            self.content.entities.get(path), field
        )

    def assigned(self, path: str, field: Field, value: Any, apply: Apply) -> Reading:
        if not self.is_compound(path, field):
            return super().assigned(path, field, value, apply)
        from kerfline.io.ap238.step_editing import Ap238StepEditor

        return Ap238StepEditor(self, path, apply).assigned(field, value)

    def separate(self, path: str, owner: str) -> tuple[Sequence[Patch], str]:
        return separated(self._store, int(path[1:]), int(owner[1:]))

    def diff_keys(self) -> "ProgrammeDiffKeys":
        from kerfline.model.stepnc.diff_keys import ProgrammeDiffKeys

        return ProgrammeDiffKeys(self.content, self.file)

    @cached_property
    def structure(self) -> Structure:
        from kerfline.io.stepnc.edits.fixtures import with_fixtures

        return with_fixtures(Structure(), self, self.content)

    def reread(self, text: str, patches: Sequence[Patch], options: Options) -> "Ap238Reading":
        options = {**options, detection.HELD: self._first_units, **self.content.handed_on(bool(patches))}
        return Ap238Reading(self.file.patched(text, patches), self.encoding, options)
