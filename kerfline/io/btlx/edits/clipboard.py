"""Pieces as text that another document can take."""

from collections.abc import Sequence
from dataclasses import dataclass

from lxml import etree

from kerfline.io.btlx.edits.fragments import lifted
from kerfline.io.text.encoding import decode
from kerfline.io.text.xml_source import Element, XmlSource, children_of, root_name
from kerfline.model.btlx.schema.declaration import Version
from kerfline.model.errors import EditError, ReadError

_ROOT, _FORMAT = "KerflineBTLxClipping", "1"


@dataclass(frozen=True)
class ElementClipping:
    version: Version
    pieces: Sequence[Element]
    """All of one family, or composites with all that they hold."""
    planes: Sequence[Element] = ()
    """The user planes that they stand on."""

    def to_text(self) -> str:
        root = etree.Element(_ROOT, Version=_FORMAT, BTLx=".".join(map(str, self.version)))
        etree.SubElement(root, "Pieces").extend(self.pieces)
        etree.SubElement(root, "Planes").extend(self.planes)
        return etree.tostring(root, encoding="unicode")

    @classmethod
    def from_text(cls, text: str) -> "ElementClipping":
        if root_name(text) != _ROOT:
            raise EditError("the clipboard holds nothing that was copied from a BTLx file")
        try:
            root = XmlSource(text, decode(b"")[1]).root
            if root.get("Version") != _FORMAT:
                raise EditError("the clipboard was filled by another version of Kerfline")
            major, minor, patch = map(int, root.get("BTLx", "").split("."))
            pieces, planes = ([lifted(each) for each in children_of(part)] for part in children_of(root))
        except (ReadError, ValueError) as fault:
            raise EditError(f"the clipboard's text is damaged: {fault}") from None
        if not pieces:
            raise EditError("there is nothing to paste")
        return cls((major, minor, patch), pieces, planes)
