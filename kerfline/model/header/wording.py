"""A header's values as they are printed in one language."""

from collections.abc import Mapping

from kerfline.model.header.fields import FIELDS, FRENCH, GROUP_OF
from kerfline.model.node import Node
from kerfline.model.sheet.blocks import Entry
from kerfline.model.sheet.page import Source


def languages_of(nodes: Mapping[str, Node]) -> list[str]:
    values = (value for node in nodes.values() for value in node.stated.values())
    return list(dict.fromkeys(code for value in values if isinstance(value, Mapping) for code in value))


def language_in(texts: Mapping[str, str], language: str) -> str | None:
    """The code in `texts` that serves `language`: `de` and `de-ch` serve each other."""
    if language in texts:
        return language
    return next((code for code in texts if code.partition("-")[0] == language.partition("-")[0]), None)


def in_language(value: Mapping[str, str] | str | None, language: str) -> str:
    """A text that lacks the language is given in English, or else in its first."""
    if isinstance(value, Mapping):
        return value[language_in(value, language) or language_in(value, "en") or next(iter(value))]
    return value or ""


class Wording:
    """Values and captions by field id, which any frame is filled from."""

    def __init__(self, nodes: Mapping[str, Node], language: str) -> None:
        self.nodes = nodes
        self.language = language
        self.french = language.partition("-")[0] == "fr"

    def entry(self, name: str, path: str | None = None) -> Entry:
        """`path` tells the rows of the bill apart."""
        node = self.nodes[path or GROUP_OF[name]]
        redundant = name == "ID10000" and node[name] == node["ID10001"]
        return Entry("" if redundant else in_language(node[name], self.language), Source(node.path, name))

    def caption(self, name: str) -> str:
        return FRENCH[name] if self.french else FIELDS[GROUP_OF[name]][name].label

    def either(self, english: str, french: str) -> str:
        return french if self.french else english
