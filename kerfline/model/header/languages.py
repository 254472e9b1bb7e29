"""Texts that a header gives in several languages."""

from collections.abc import Mapping

from kerfline.model.node import Node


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
