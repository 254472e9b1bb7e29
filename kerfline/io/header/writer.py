"""The patches that set one field of a header, in the file's own spelling."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from kerfline.io.header.elements import (
    Elements,
    attribute_named,
    language_of,
    standard_name,
    text_elements,
    texts_by_language,
    value_of,
)
from kerfline.io.text.spelling import spelt_like
from kerfline.io.text.xml_source import Element, XmlSource, children_of, name_of, text_of
from kerfline.model.field import Field, FieldType
from kerfline.model.header.fields import GROUP_OF, GROUPS
from kerfline.model.source import Patch

_DATE_FORMAT = "YYYY-MM-DD"
# Within a group, fields come before further groups.
_RANKS = {name: rank for rank, name in enumerate((*GROUP_OF, *GROUPS))}


def field_patches(source: XmlSource, elements: Elements, path: str, field: Field, value: Any) -> list[Patch]:
    if isinstance(value, Mapping):
        value = {language.lower(): text for language, text in value.items()}
    element = elements.fields.get((path, field.name))
    if element is None:
        return _created(source, elements, path, field, value) if value else []
    if not value:
        return source.remove(element)
    if isinstance(value, Mapping):
        return _set_texts(source, element, value)
    texts = text_elements(element)
    holder = texts[0] if texts and not value_of(element) else element
    written = spelt_like(text_of(holder), value, field.type)
    patches = source.set_text(holder, written)
    form = attribute_named(element, "format")
    if (
        field.type is FieldType.DATE
        and written.strip() == value
        and form
        and element.get(form) != _DATE_FORMAT
    ):
        patches += source.set_attribute(element, form, _DATE_FORMAT)
    return patches


def _set_texts(source: XmlSource, element: Element, value: Mapping[str, str]) -> list[Patch]:
    written = texts_by_language(element)
    if not written:
        return _set_bare_texts(source, element, value)
    patches: list[Patch] = []
    for text in text_elements(element):
        language = language_of(text)
        if language not in value:
            patches += source.remove(text) if value_of(text) else []
        elif text is written[language] and value[language] != value_of(text):
            patches += source.set_text(text, value[language])
    added = {language: text for language, text in value.items() if language not in written}
    if added:
        patches += source.insert(element, _text_lines(source, element, added))
    return patches


def _set_bare_texts(source: XmlSource, element: Element, value: Mapping[str, str]) -> list[Patch]:
    bare = bool(text_of(element).strip())
    if bare and list(value) == ["en"]:
        return source.set_text(element, value["en"])
    marked = source.set_attribute(element, attribute_named(element, "multilang") or "multilang", "true")
    lines = _text_lines(source, element, value)
    if not bare:
        return [*marked, *source.insert(element, lines)]
    (emptied,) = source.set_text(element, "")
    return [*marked, replace(emptied, text=emptied.text + "".join(lines))]


def _text_lines(source: XmlSource, parent: Element, value: Mapping[str, str]) -> list[str]:
    name = next((name_of(text) for text in text_elements(parent)), "Text")
    return [
        line for code, text in value.items() for line in source.markup(parent, name, {"lang": code}, text)
    ]


def _created(source: XmlSource, elements: Elements, path: str, field: Field, value: Any) -> list[Patch]:
    lines = field_lines(source, elements, nearest_group(elements, path)[0], field, value)
    return inserted(source, elements, path, field.name, lines)


def nearest_group(elements: Elements, path: str) -> tuple[Element, list[str]]:
    """The innermost element on the way to a group, and the groups below it that the file lacks."""
    lacking = []
    while path not in elements.groups:
        lacking.append(path)
        path = str(GROUPS[path].parent)
    return elements.groups[path], lacking


def field_lines(
    source: XmlSource, elements: Elements, parent: Element, field: Field, value: Any
) -> list[str]:
    attributes = {"Desc_EN": field.label}
    if isinstance(value, Mapping):
        attributes, value = {"multilang": "true", **attributes}, _text_lines(source, parent, value)
    if field.type is FieldType.DATE:
        attributes["Format"] = _DATE_FORMAT
    return source.markup(parent, _spelt(elements, field.name), attributes, value)


def inserted(source: XmlSource, elements: Elements, path: str, name: str, lines: list[str]) -> list[Patch]:
    """Puts the markup of `name` in its place in a group, inside whichever groups the file lacks."""
    parent, lacking = nearest_group(elements, path)
    for group in lacking:
        lines = source.markup(parent, group, content=lines)
    rank = _RANKS[lacking[-1] if lacking else name]
    later = (child for child in children_of(parent) if _RANKS.get(standard_name(child) or "", -1) > rank)
    return source.insert(parent, lines, next(later, None))


def _spelt(elements: Elements, name: str) -> str:
    """`ID12000` or `id12000`, as the file has its other ids."""
    others = (name_of(element) for (_, other), element in elements.fields.items() if other.startswith("ID"))
    return next(others, "ID")[:2] + name[2:] if name.startswith("ID") else name
