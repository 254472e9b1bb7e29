"""Reads and patches ISO/TS 13399-72 drawing headers."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from kerfline.io.header.bill import Bill
from kerfline.io.header.elements import Elements, standard_name
from kerfline.io.header.nodes import read_tree
from kerfline.io.header.repair import parse_forgivingly, unmasked
from kerfline.io.header.writer import field_patches
from kerfline.io.text.encoding import Encoding
from kerfline.io.text.xml_canonical import said_by
from kerfline.io.text.xml_source import children_of, name_of
from kerfline.model.content import Options, Reading
from kerfline.model.editing.structure import Structure
from kerfline.model.field import Field
from kerfline.model.header.content import HeaderContent
from kerfline.model.header.diff_keys import HeaderDiffKeys
from kerfline.model.source import Patch, Span


class HeaderReading(Reading):
    def __init__(self, text: str, encoding: Encoding, options: Options) -> None:
        self.text = text
        self._source, repairs = parse_forgivingly(text, encoding)
        self._elements = Elements(self._source.root)
        root, remarks = read_tree(self._elements)
        findings = [*encoding.findings, *repairs, *self._elements.findings, *remarks]
        lines = {place: element.sourceline for place, element in self._elements.fields.items()}
        self.content = self._header = HeaderContent(root, findings, lines, options)

    @cached_property
    def structure(self) -> Structure:
        return Bill(self._source, self._elements, self._header)

    def span(self, path: str) -> Span | None:
        element = self._elements.groups.get(path)
        return None if element is None else self._source.span(element)

    def patches(self, path: str, field: Field, value: Any) -> Sequence[Patch]:
        patches = field_patches(self._source, self._elements, path, field, value)
        return [Patch(patch.start, patch.end, unmasked(patch.text)) for patch in patches]

    def diff_keys(self) -> HeaderDiffKeys:
        held = (each for group in self._elements.groups.values() for each in children_of(group))
        unknown = [(name_of(each), said_by(each)) for each in held if standard_name(each) is None]
        return HeaderDiffKeys(self.content, unknown)

    def reread(self, text: str, patches: Sequence[Patch], options: Options) -> Reading:
        return HeaderReading(text, self._source.encoding, options)


def read_header(text: str, encoding: Encoding) -> Reading:
    return HeaderReading(text, encoding, {})
