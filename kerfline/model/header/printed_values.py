"""A header's values as they are printed in one language."""

from collections.abc import Mapping

from kerfline.model.header.fields import FIELDS, FRENCH, GROUP_OF
from kerfline.model.header.languages import in_language
from kerfline.model.node import Node
from kerfline.model.sheet.iso7200 import Entry
from kerfline.model.sheet.page import Source


class PrintedValues:
    """Values and captions by field id, which any frame is filled from."""

    def __init__(self, nodes: Mapping[str, Node], language: str) -> None:
        self.nodes = nodes
        self.language = language
        self.french = language.partition("-")[0] == "fr"

    def entry(self, name: str, path: str | None = None) -> Entry:
        """`path` tells the rows of the bill apart."""
        node = self.nodes[path or GROUP_OF[name]]
        redundant = name == "ID10000" and node[name] == node["ID10001"]
        return Entry(
            "" if redundant else in_language(node[name], self.language),
            Source(node.path, name, node.declared[name].label),
        )

    def caption(self, name: str) -> str:
        return FRENCH[name] if self.french else FIELDS[GROUP_OF[name]][name].label

    def either(self, english: str, french: str) -> str:
        return french if self.french else english
