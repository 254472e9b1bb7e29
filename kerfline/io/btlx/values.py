"""Where a field's value stands in an element: how to read it, and how to change it."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Any

from kerfline.io.text.spelling import spelt_like
from kerfline.io.text.xml_source import Element, XmlSource, children_of, name_of, text_of
from kerfline.model.btlx.schema.declaration import ElementLayout
from kerfline.model.field import Field, FieldType, format_number
from kerfline.model.source import Patch

_AXES = "XYZ"


@cache
def address(key: str) -> tuple[tuple[str, ...], str | None]:
    """The child elements to go down through, and the attribute there; `None` for the text."""
    path, _, attribute = key.partition("@")
    return tuple(step for step in path.split("/") if step), attribute or None


def named_children(parent: Element) -> list[tuple[str, Element]]:
    """Each with its name. That of a vendor's element keeps its `{namespace}`, so it matches none of ours."""
    names = _names_within(str(parent.tag))
    # Comments and the like have no text for a tag.
    return [(names[tag], child) for child in parent if isinstance(tag := child.tag, str)]


class _NamesByTag(dict[str, str]):
    def __init__(self, parent: str) -> None:
        self._own = parent[: parent.find("}") + 1]

    def __missing__(self, tag: str) -> str:
        ours = (self._own and tag.startswith(self._own)) or "design2machine" in tag
        name = self[tag] = tag.rpartition("}")[2] if ours else tag
        return name


_names_within = lru_cache(maxsize=256)(_NamesByTag)


def descend(element: Element, steps: Sequence[str]) -> tuple[Element, Sequence[str]]:
    """The deepest element along `steps` that is there, and the steps that remain."""
    for depth, step in enumerate(steps):
        child = next((each for name, each in named_children(element) if name == step), None)
        if child is None:
            return element, steps[depth:]
        element = child
    return element, ()


def is_point(field: Field) -> bool:
    return field.type is FieldType.VECTOR and field.size == 3


def written_value(holder: Element, field: Field) -> str | tuple[str, ...] | None:
    """The text of a value, given the element that its key leads to."""
    attribute = address(field.key)[1]
    if attribute:
        return holder.get(attribute)
    if is_point(field):
        return holder.get("X", ""), holder.get("Y", ""), holder.get("Z", "")
    text = text_of(holder) if len(holder) else holder.text or ""
    return tuple(text.split()) if field.type is FieldType.VECTOR else text


def value_patches(
    source: XmlSource, element: Element, layout: ElementLayout, field: Field, old: Any, new: Any
) -> list[Patch]:
    steps, attribute = address(field.key)
    holder, missing = descend(element, steps)
    if missing and not attribute and steps[-1] in holder.attrib:
        # Some writers put parameters into attributes, against the schema.
        return source.set_attribute(holder, steps[-1], _in_place_of(holder.get(steps[-1]), new, field.type))
    if missing:
        return [] if new is None else _created(source, holder, layout, field, len(steps) - len(missing), new)
    if attribute:
        return source.set_attribute(holder, attribute, _in_place_of(holder.get(attribute), new, field.type))
    if new is None:
        return source.remove(holder)
    if is_point(field):
        return list(_moved(source, holder, field, old, new))
    return source.set_text(holder, _in_place_of(text_of(holder), new, field.type) or "")


def _in_place_of(old: str | None, new: Any, type: FieldType) -> str | None:
    text = value_text(new)
    return None if text is None else spelt_like(old, text, type)


def _moved(source: XmlSource, holder: Element, field: Field, old: Any, new: Any) -> Iterator[Patch]:
    for index, axis in enumerate(_AXES):
        # The editor shows rounded figures; a coordinate that the user left alone keeps all its digits.
        if old is None or new[index] not in (old[index], float(field.format(old[index]))):
            text = _in_place_of(holder.get(axis), new[index], FieldType.NUMBER)
            yield from source.set_attribute(holder, axis, text)


def _created(
    source: XmlSource, parent: Element, layout: ElementLayout, field: Field, depth: int, value: Any
) -> list[Patch]:
    steps, attribute = address(field.key)
    if attribute:
        lines = source.markup(parent, steps[-1], {attribute: value_text(value) or ""})
    elif is_point(field):
        lines = source.markup(parent, steps[-1], dict(zip(_AXES, map(format_number, value), strict=True)))
    else:
        lines = source.markup(parent, steps[-1], content=value_text(value))
    for step in reversed(steps[depth:-1]):
        lines = source.markup(parent, step, content=lines)
    return inserted(source, parent, layout.order["/".join(steps[:depth])], steps[depth], lines)


def inserted(
    source: XmlSource, parent: Element, order: Sequence[str], name: str, lines: list[str]
) -> list[Patch]:
    """Puts a new child where the schema's `order` wants it."""
    later = order[order.index(name) + 1 :]
    return source.insert(
        parent, lines, next((each for each in children_of(parent) if name_of(each) in later), None)
    )


def value_text(value: Any) -> str | None:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return " ".join(map(format_number, value))
    if isinstance(value, float):
        return format_number(value)
    return None if value is None else str(value)
