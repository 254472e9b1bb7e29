"""What an SVG file takes from other files. None of it is ever read."""

import base64
import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from kerfline.io.text.xml_source import Element, name_of, text_of
from kerfline.io.title_block.css import DAMAGED_URL, linked_files, without_imports
from kerfline.model.sheet.page import RASTER_STARTS

_PICTURES = ("image", "feImage")
_EMBEDDED = re.compile(r"\s*data:[\w/+.=;-]*;base64,([A-Za-z0-9+/=\s]*)")
_HREF = re.compile(r"""href\s*=\s*["']([^"']*)""")


class SvgLink(NamedTuple):
    holder: Element
    target: str

    @property
    def words(self) -> str:
        if self.target.lstrip().startswith("data:"):
            return "an embedded picture is drawn only if it is a PNG or JPEG"
        if self.target == DAMAGED_URL:
            return "it has a damaged url(), which is not read"
        # The end of a long path names the file.
        shown = self.target if len(self.target) <= 80 else f"{self.target[:30]}…{self.target[-49:]}"
        return f"it refers to '{shown}', which is outside the file and is not read"


def embedded_picture(target: str) -> bytes | None:
    """A PNG or JPEG only: an embedded SVG could have links of its own."""
    if not (match := _EMBEDDED.fullmatch(target)):
        return None
    try:
        data = base64.b64decode(match[1] + "==")
    except ValueError:
        return None
    return data if data.startswith(RASTER_STARTS) else None


def element_links(root: Element) -> Iterator[SvgLink]:
    """The elements that stand for something outside. A hyperlink draws nothing, and is none of them."""
    for element in root.iter(etree.Element):
        name = name_of(element)
        for key, target in element.items():
            if name == "a" or str(key).rpartition("}")[2] != "href":
                continue
            if not (embedded_picture(target) if name in _PICTURES else target.strip().startswith("#")):
                yield SvgLink(element, target)


def style_links(root: Element) -> Iterator[SvgLink]:
    """Style sheets, and paints, clips and fonts, that are in other files. Raises `ReadError`."""
    for instruction in (*root.itersiblings(etree.PI, preceding=True), *root.iter(etree.PI)):
        if match := _HREF.search(instruction.text or ""):
            yield SvgLink(instruction, match[1])
    for element in root.iter(etree.Element):
        for text in (text_of(element) if name_of(element) == "style" else "", *element.values()):
            yield from (SvgLink(element, target) for target in linked_files(text, element))


def without_links(root: Element) -> bytes:
    """And without the doctype, whose entities could bring some back. Raises `ReadError`."""
    for element, target in list(element_links(root)):
        if name_of(element) in (*_PICTURES, "use"):
            element.clear(keep_tail=True)
            element.tag = "{http://www.w3.org/2000/svg}g"
        for key in [key for key, value in element.items() if value == target]:
            del element.attrib[key]
    etree.strip_elements(root, etree.Entity, etree.PI, etree.Comment, with_tail=False)
    for element in list(root.iter(etree.Element)):
        # Setting a value again writes out the entities in it.
        element.attrib.update(dict(element.items()))
        if name_of(element) == "style":
            element.text = without_imports(element)
            del element[:]
    return etree.tostring(root, encoding="UTF-8")
