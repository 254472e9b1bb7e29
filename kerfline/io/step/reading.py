"""Plain STEP files, which are viewed and never changed."""

import re
from collections.abc import Sequence
from typing import Any

from kerfline.io.part21.file import Part21File
from kerfline.io.part21.reading import Part21Reading
from kerfline.io.text.encoding import Encoding
from kerfline.model.content import Options
from kerfline.model.errors import EditError
from kerfline.model.field import Field
from kerfline.model.shapes.records import Records
from kerfline.model.source import Patch, Span
from kerfline.model.step.content import StepContent
from kerfline.model.step.diff_keys import StepDiffKeys


class StepReading(Part21Reading):
    content: StepContent

    def __init__(self, file: Part21File, encoding: Encoding, options: Options | None = None) -> None:
        super().__init__(file, encoding)
        schema = "".join(" ".join(file.schemas).split()[:1])
        self.content = StepContent(Records(file), schema, encoding.findings, options or {})

    def span(self, path: str) -> Span | None:
        numbers = re.findall(r"#(\d+)", path)
        return self.file.span(int(numbers[-1])) if numbers else None

    def patches(self, path: str, field: Field, value: Any) -> Sequence[Patch]:
        raise EditError("a plain STEP file can be viewed, but not changed")

    def diff_keys(self) -> StepDiffKeys:
        return StepDiffKeys(self.content, Records(self.file), self.content.bodies)

    def reread(self, text: str, patches: Sequence[Patch], options: Options) -> "StepReading":
        return StepReading(self.file.patched(text, patches), self.encoding, options)
