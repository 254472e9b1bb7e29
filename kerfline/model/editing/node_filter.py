"""Finding nodes by what is typed into a filter, or by their likeness to others."""

import difflib
import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from kerfline.model.content import Content
from kerfline.model.editing.node_query import form_nodes, sort_key
from kerfline.model.editing.quantities import UnclearError, evaluate, is_unit
from kerfline.model.errors import EditError, KerflineError
from kerfline.model.field import Field, FieldType
from kerfline.model.node import Node

Caption = Callable[[Field], str]
Label = Callable[[Node], str]
"""A node's label as the user sees it, which may be in another language."""

# Exporters write 9937.99999999998 for 9938.
_SLACK = 0.005
_ORDERS = {"=": {0}, "==": {0}, "!=": {-1, 1}, "<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}}
_SIGNS = str.maketrans({"≤": "<=", "≥": ">=", "≠": "!=", "⌀": "Ø", "∅": "Ø"})
_TOKEN = re.compile(r'"[^"]*"|[<>!=]=|[<>=]|(?:(?!!=)[^\s<>=])+')
_DIAMETER = re.compile(r"(?<!\S)[Øø]\s*(?=[\d.,])")
_QUANTITY = re.compile(r"-?(?:(?:\d+ )?\d+/\d+|\d+[.,]?\d*|[.,]\d+)(\D*)")
_FRACTION = re.compile(r"\d+/\d+\D*")
_FIGURE = re.compile(r"(?<![\d.,])\d+(?:[.,]\d+)?")


class FilterError(KerflineError):
    """What was typed cannot be used. The message is a sentence that says what to mend."""


@dataclass(frozen=True)
class _Term:
    """Words, and the comparison that the last of them may start."""

    words: list[str]
    sign: str = ""
    value: str = ""


def matching(
    content: Content,
    nodes: Sequence[Node],
    text: str,
    caption: Caption = lambda field: field.title,
    label: Label = lambda node: node.label,
) -> list[Node]:
    """Those that meet every word, number and comparison of `text`. Raises `FilterError`."""
    found = list(nodes)
    fields: list[Field] | None = None
    for term in _terms(text) if nodes else ():
        words = term.words
        if term.sign:
            fields = _fields_of(content, nodes) if fields is None else fields
            words, named = _named(term, fields, caption)
            found = _compared(content, found, named, term)
        for before, word in zip(["", *words], words, strict=False):
            found = _having(content, found, word.casefold(), before.casefold(), label)
    return found


def same_as(content: Content, chosen: Iterable[Node], nodes: Iterable[Node]) -> list[Node]:
    """Those of `nodes` that have the kind and the main sizes of one of `chosen`."""
    wanted: dict[str, set[tuple[object, tuple[float, ...]]]] = {}
    for node in chosen:
        wanted.setdefault(node.kind, set()).add((content.variety(node), _size_values(content, node)))

    def is_same(node: Node) -> bool:
        variety, sizes = content.variety(node), _size_values(content, node)
        return (variety, sizes) in wanted[node.kind] or any(
            variety == other and len(sizes) == len(its) and all(map(_near, sizes, its))
            for other, its in wanted[node.kind]
        )

    return [node for node in nodes if node.kind in wanted and is_same(node)]


def _size_values(content: Content, node: Node) -> tuple[float, ...]:
    return tuple(value for value, _ in content.main_sizes(node))


def _near(first: float, second: float) -> bool:
    return abs(first - second) <= _SLACK


def _terms(text: str) -> list[_Term]:
    tokens: list[str] = []
    for token in _TOKEN.findall(_DIAMETER.sub("diameter=", text.translate(_SIGNS))):
        number = _QUANTITY.fullmatch(tokens[-1]) if tokens else None
        if number and not number[1] and (is_unit(token) or _FRACTION.fullmatch(token)):
            tokens[-1] += f" {token}"
        else:
            tokens.append(token)
    terms: list[_Term] = []
    words: list[str] = []
    while tokens:
        if (token := tokens.pop(0)) not in _ORDERS:
            words.append(_unquoted(token))
        elif not words:
            raise FilterError(f"Name a field before '{token}', as in length>4000.")
        elif not tokens or tokens[0] in _ORDERS:
            raise FilterError(f"Give a value after '{words[-1]}{token}'.")
        else:
            terms.append(_Term(words, token, _unquoted(tokens.pop(0))))
            words = []
    return [*terms, _Term(words)]


def _unquoted(token: str) -> str:
    return token.strip('"') if token.startswith('"') else token


def _holders(content: Content, node: Node) -> list[Node]:
    """A part has the fields of its whole form. Each of its placements must not match by them too."""
    return form_nodes(content, node) if content.category(node) else [node]


def _fields_of(content: Content, nodes: Iterable[Node]) -> list[Field]:
    # Nodes of one kind mostly share one mapping.
    declared = {id(each.declared): each.declared for node in nodes for each in _holders(content, node)}
    return list({id(field): field for each in declared.values() for field in each.values()}.values())


def _plain(name: str) -> str:
    """Start X, StartX and start_x are one name."""
    return "".join(filter(str.isalnum, name.casefold()))


def _named(term: _Term, fields: Sequence[Field], caption: Caption) -> tuple[list[str], list[Field]]:
    """The words that are left, and the fields that the last ones name. A caption may have several words."""
    by_name: dict[str, list[Field]] = {}
    for field in fields:
        for name in {_plain(each) for each in (field.name, field.title, caption(field), *field.aliases)}:
            by_name.setdefault(name, []).append(field)
    for start in range(len(term.words)):
        name = _plain("".join(term.words[start:]))
        if named := by_name.get("diameter" if name == "ø" else name):
            return term.words[:start], named
    close = difflib.get_close_matches(_plain(term.words[-1]), by_name, 1)
    hint = f" Did you mean '{caption(by_name[close[0]][0])}'?" if close else ""
    raise FilterError(f"Nothing here has a field '{term.words[-1]}'.{hint}")


def _compared(content: Content, nodes: Sequence[Node], fields: Sequence[Field], term: _Term) -> list[Node]:
    """One name may be a number in one kind and a text in another, so one field that fits is enough."""
    orders: dict[int, Callable[[Any], int]] = {}
    refusals = []
    for field in fields:
        try:
            orders[id(field)] = _order(content, field, term.value)
        except FilterError as refusal:
            refusals.append(refusal)
    if not orders:
        raise refusals[0]
    names, wanted = {field.name for field in fields}, _ORDERS[term.sign]

    def meets(node: Node) -> bool:
        for holder in _holders(content, node):
            for name in names:
                order = orders.get(id(holder.declared.get(name)))
                if order and (term.sign == "!=" if holder[name] is None else order(holder[name]) in wanted):
                    return True
        return False

    return list(filter(meets, nodes))


def _order(content: Content, field: Field, text: str) -> Callable[[Any], int]:
    """What tells whether a value of the field is less than `text` (-1), the same (0) or more (1)."""
    if field.type in (FieldType.NUMBER, FieldType.INTEGER):
        if (number := _number(text, field)) is not None:
            slack = _SLACK if field.unit in ("mm", "°") else 5e-7
            return lambda value: 0 if math.isclose(value, number, abs_tol=slack) else _sign(value, number)
    elif field.type in (FieldType.BOOLEAN, FieldType.VECTOR):
        try:
            text = field.format(field.convert(text))
        except EditError as refusal:
            raise FilterError(f"{refusal}.") from None
    titles = dict(zip(field.choices, field.choice_labels, strict=False))
    typed = sort_key(text)

    def order(value: Any) -> int:
        spellings = [field.format(value), titles.get(str(value))]
        if isinstance(value, dict):
            spellings += value.values()
        if field.type is FieldType.REFERENCE and value in content.nodes:
            spellings.append(content.nodes[value].label)
        return 0 if typed in map(sort_key, spellings) else _sign(sort_key(spellings[0]), typed)

    return order


def _number(text: str, field: Field) -> float | None:
    """`None` for the caption of one of the field's choices."""
    try:
        return evaluate(text, field.unit)
    except ValueError as doubt:
        if text.casefold() in map(str.casefold, field.choice_labels):
            return None
        why = f": {doubt}" if isinstance(doubt, UnclearError) and text[:1].isdigit() else f", not '{text}'"
        raise FilterError(f"{field.title} takes a number{why}.") from None


def _sign(first: Any, second: Any) -> int:
    return 1 if first > second else -1


def _having(content: Content, nodes: Sequence[Node], word: str, before: str, label: Label) -> list[Node]:
    quantity = _QUANTITY.fullmatch(word)
    if not quantity or (quantity[1] and not is_unit(quantity[1].strip())):
        return [node for node in nodes if word in _searched(node) or word in label(node).casefold()]
    values = _in_units(word)
    # "side 3" and "at 2480" are looked for as they stand.
    phrase = re.compile(rf"(?<!\w){re.escape(before)} {re.escape(word)}(?![.,]?\d)" if before else "(?!)")

    def has_number(node: Node) -> bool:
        sizes = content.main_sizes(node)
        if any(unit in values and _near(size, values[unit]) for size, unit in sizes):
            return True
        # The label of a cut also says where it is, and that is no size.
        names = _texts(node) if sizes else [node.label, *_texts(node)]
        if "" not in values or "/" in word:
            return any(re.search(rf"(?<![\d.,]){re.escape(word)}", name.casefold()) for name in names)
        figures = [float(each.replace(",", ".")) for each in _FIGURE.findall(" ".join(names))]
        figures += [node.get(name) for name in content.numbering]
        return values[""] in figures or any(
            phrase.search(each.casefold()) for each in {node.label, label(node)}
        )

    return list(filter(has_number, nodes))


def _in_units(quantity: str) -> dict[str, float]:
    """Its value in each unit of main sizes that it can be turned into, and as a plain number."""
    values = {}
    for unit in ("mm", "°", ""):
        with suppress(ValueError):
            values[unit] = evaluate(quantity, unit)
    if not values:
        try:
            evaluate(quantity.rstrip("abcdefghijklmnopqrstuvwxyz/ "), "mm")
        except ValueError as doubt:
            raise FilterError(f"That number is unclear: {doubt}.") from None
    return values


def _texts(node: Node) -> list[str]:
    declared = node.declared
    return [
        value
        for name, value in node.stated.items()
        if type(value) is str and name != "GUID" and name in declared
        if declared[name].type is FieldType.TEXT and not declared[name].beside
    ]


def _searched(node: Node) -> str:
    texts = [value for name, value in node.stated.items() if type(value) is str and name != "GUID"]
    # The steps above it would let a part's number match all that the part holds.
    return " ".join([node.label, node.kind, node.path.rpartition("/")[2], *texts]).casefold()
