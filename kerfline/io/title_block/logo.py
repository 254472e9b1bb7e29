"""Reads a logo. Qt would open whatever an SVG links to, so it is given one without links."""

from pathlib import Path

from lxml import etree

from kerfline.io.read_file import naming, read_regular
from kerfline.io.text.encoding import decode
from kerfline.io.text.xml_source import Element, XmlSource, name_of, root_name
from kerfline.io.title_block.svg_links import IMPORT, PICTURES, element_links, style_links
from kerfline.model.errors import ReadError
from kerfline.model.finding import Finding, warning
from kerfline.model.sheet.page import RASTER_STARTS


def load_logo(path: Path) -> tuple[bytes, list[Finding]]:
    """Raises `ReadError`."""
    with naming(path):
        data = read_regular(path)
        if data.startswith(RASTER_STARTS):
            return data, []
        text, encoding = decode(data)
        if root_name(text) != "svg":
            raise ReadError("a logo must be a PNG, JPG or SVG file")
        root = XmlSource(text, encoding).root
    gaps = [(link.holder, link.words) for link in (*element_links(root), *style_links(root))]
    gaps += [(each, f"the XML entity {each.text} is not expanded") for each in root.iter(etree.Entity)]
    findings = [warning("not-drawn", f"{path.name}, line {at.sourceline}: {words}.") for at, words in gaps]
    return _without_links(root), [*encoding.findings_in(path.name), *findings]


def _without_links(root: Element) -> bytes:
    """And without the doctype, whose entities could bring some back."""
    for element, target in list(element_links(root)):
        if name_of(element) in (*PICTURES, "use"):
            element.clear(keep_tail=True)
            element.tag = "{http://www.w3.org/2000/svg}g"
        for key in [key for key, value in element.items() if value == target]:
            del element.attrib[key]
    etree.strip_elements(root, etree.Entity, etree.PI, etree.Comment, with_tail=False)
    for element in root.iter(etree.Element):
        # Setting a value again writes out the entities in it.
        element.attrib.update(dict(element.items()))
        if name_of(element) == "style":
            element.text = IMPORT.sub("", element.text or "")
    return etree.tostring(root, encoding="UTF-8")
