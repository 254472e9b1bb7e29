"""What an import found, and what it has to tell."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from kerfline.io.text.encoding import Encoding
from kerfline.model.cam.tool_library import LibraryTool
from kerfline.model.errors import EditError

INCH = 25.4


@dataclass
class ImportedTools:
    tools: list[LibraryTool] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    """A sentence for each tool or line that is left out."""
    remarks: list[str] = field(default_factory=list)
    """Sentences on what was approximated or left open."""

    def add(self, place: str, values: Mapping[str, Any], remarks: list[str]) -> None:
        """`place` names the tool in its file."""
        # A quarter of an inch is 6.35, with no tail of nines.
        rounded = {name: round(it, 6) if isinstance(it, float) else it for name, it in values.items()}
        try:
            self.tools.append(LibraryTool.of(rounded))
        except EditError as refusal:
            self.skip(place, str(refusal))
        else:
            self.remarks += [f"{place}: {each}" for each in remarks]

    def skip(self, place: str, cause: str) -> None:
        self.skipped.append(f"{place} is skipped: {cause}.")


def one_line(text: str) -> str:
    """A stray control character in a name must not cost the tool."""
    return " ".join(re.sub("[\0-\x1f\ud800-\udfff\ufffe\uffff]", " ", text).split())


def encoding_remarks(encoding: Encoding) -> list[str]:
    """Without the remedy, which is one for documents."""
    return [each.message.partition(" If that")[0] for each in encoding.findings]
