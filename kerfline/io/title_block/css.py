"""The CSS in an SVG file: what it declares of each element, and the files that it names."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from itertools import groupby
from typing import Any, NamedTuple

import cssselect2
import tinycss2

from kerfline.io.text.xml_source import Element, text_of
from kerfline.model.errors import ReadError

Token = Any

DAMAGED_URL = "url(…)"
"""Stands for a target that CSS cannot read, such as one with a space and no quotes."""

_DEEPEST = 32
# cssselect2 doubles its code for each `:nth-child(… of …)` within another, and takes the square of a
# selector's length in tokens to read it.
_DEEPEST_SELECTOR, _LONGEST_SELECTOR = 3, 100
# A short selector can try every combination of an element's ancestors. This many steps take seconds.
_MOST_STEPS = 5_000_000
_WITHOUT_STYLE_RULES = ("font-face", "keyframes", "page")
# An escape can name a character that neither XML nor UTF-8 can hold.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Declarations(NamedTuple):
    """Values by property."""

    normal: dict[str, str]
    important: dict[str, str]


class StyleSheets:
    """What the `style` elements and attributes declare of some properties. Raises `ReadError`."""

    def __init__(self, root: Element, properties: Collection[str]) -> None:
        self.ignored: list[tuple[Element, str]] = []
        """The rules that cannot be applied: the `style` element, and how the rule begins."""
        self._properties = properties
        self._steps = 0
        self._matcher = cssselect2.Matcher()
        self._inline: dict[str, Declarations] = {}
        for sheet in root.iter("{*}style"):
            self._add(tinycss2.parse_stylesheet(_tokens(text_of(sheet), sheet)), sheet)
        self._selected = dict(self._select(root)) if self._matcher.order else {}

    def declared(self, element: Element) -> dict[str, str]:
        if (text := element.get("style", "")) not in self._inline:
            self._inline[text] = self._declarations(_tokens(text, element))
        normal, important = _merged([self._selected.get(element, Declarations({}, {})), self._inline[text]])
        return normal | important

    def _add(self, rules: Sequence[Token], sheet: Element) -> None:
        for rule in rules:
            if rule.type == "qualified-rule":
                self._add_style_rule(rule, sheet)
            elif rule.type != "at-rule" or not rule.content or rule.lower_at_keyword in _WITHOUT_STYLE_RULES:
                continue
            elif rule.lower_at_keyword == "media" and _is_for_paper(rule.prelude):
                self._add(tinycss2.parse_stylesheet(rule.content), sheet)
            else:
                self.ignored.append((sheet, f"@{_writable(rule.at_keyword)} {_text(rule.prelude)}"))

    def _add_style_rule(self, rule: Token, sheet: Element) -> None:
        if any(each.type == "{} block" for each in rule.content):
            self.ignored.append((sheet, f"{_text(rule.prelude)} {{ … {{"))
        if not any(declarations := self._declarations(rule.content)):
            return
        selectors = []
        if _depth(rule.prelude) <= _DEEPEST_SELECTOR and _longest(rule.prelude) <= _LONGEST_SELECTOR:
            # On a selector that it does not know, cssselect2 raises errors of every kind.
            with suppress(Exception):
                selectors = cssselect2.compile_selector_list(rule.prelude)
        if not selectors:
            self.ignored.append((sheet, _text(rule.prelude)))
        for selector in selectors:
            if selector.pseudo_element is None:
                selector.test = self._counted(selector.test)
                self._matcher.add_selector(selector, declarations)

    def _declarations(self, tokens: Sequence[Token]) -> Declarations:
        found = Declarations({}, {})
        for each in tinycss2.parse_blocks_contents(tokens):
            if each.type != "declaration" or _is_damaged(each.value):
                continue
            name, value = each.lower_name, each.value
            if name == "font":
                name, value = "font-size", [token for token in value if _is_size(token)][:1]
            if name in self._properties and (text := _text(value)):
                (found.important if each.important else found.normal)[name] = text
        return found

    def _select(self, root: Element) -> Iterator[tuple[Element, Declarations]]:
        try:
            for element in _counting_wrapper(self._count).from_xml_root(root).iter_subtree():
                yield element.etree_element, _merged([match[-1] for match in self._matcher.match(element)])
        except (RecursionError, ValueError):
            raise ReadError("a selector in its style sheet cannot be applied") from None

    def _counted(self, test: Callable[[Any], bool]) -> Callable[[Any], bool]:
        def counted(element: Any) -> bool:
            self._count(1)
            return test(element)

        return counted

    def _count(self, steps: int) -> None:
        self._steps += steps
        if self._steps > _MOST_STEPS:
            raise ReadError("its style sheet has too many rules, or selectors that take too long to apply")


def linked_files(text: str, holder: Element) -> Iterator[str]:
    """What `@import` and `url()` name outside the file. Raises `ReadError`."""
    # Most attributes are long rows of numbers.
    if any(sign in text.lower() for sign in ("url(", "@", "\\")):
        for target in map(str.strip, _targets(_tokens(text, holder))):
            if target and not target.lower().startswith(("#", "data:")):
                yield _writable(target)


def without_imports(sheet: Element) -> str:
    """The text of a `style` element. Raises `ReadError`."""
    tokens = _tokens(text := text_of(sheet), sheet)
    if not _has_import(tokens):
        return text
    rules = (each for each in tinycss2.parse_stylesheet(tokens) if each.type == "qualified-rule")
    return _text([each for each in rules if not _has_import([*each.prelude, *each.content])])


def _tokens(text: str, holder: Element) -> list[Token]:
    try:
        tokens = tinycss2.parse_component_value_list(text, skip_comments=True)
    except ValueError:
        raise ReadError(f"line {holder.sourceline}: a style has a number with too many digits") from None
    if _depth(tokens) > _DEEPEST:
        raise ReadError(f"line {holder.sourceline}: a style has brackets nested more than {_DEEPEST} deep")
    return tokens


def _within(token: Token) -> Sequence[Token]:
    return token.arguments if token.type == "function" else getattr(token, "content", ())


def _levels(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """The tokens, then those in their brackets, and so on."""
    while tokens:
        yield tokens
        tokens = [inner for token in tokens for inner in _within(token)]


def _depth(tokens: Sequence[Token]) -> int:
    return sum(1 for _ in _levels(tokens)) - 1


def _longest(tokens: Sequence[Token]) -> int:
    """The most tokens between two commas."""
    runs = (run for level in _levels(tokens) for _, run in groupby(level, lambda token: token == ","))
    return max((len(list(run)) for run in runs), default=0)


def _is_damaged(tokens: Sequence[Token]) -> bool:
    return any(token.type == "error" for level in _levels(tokens) for token in level)


def _has_import(tokens: Sequence[Token]) -> bool:
    return any(_keyword(token) == "import" for level in _levels(tokens) for token in level)


def _keyword(token: Token) -> str:
    return token.lower_value if token.type == "at-keyword" else ""


def _text(tokens: Sequence[Token]) -> str:
    return _writable(tinycss2.serialize(tokens).strip())


def _writable(text: str) -> str:
    return _UNWRITABLE.sub("\N{REPLACEMENT CHARACTER}", text)


def _is_size(token: Token) -> bool:
    return token.type == "percentage" or (token.type == "dimension" and token.lower_unit != "deg")


def _is_for_paper(queries: Sequence[Token]) -> bool:
    media = (each.strip().removeprefix("only ") for each in _text(queries).lower().split(","))
    return any(each in ("", "all", "print") for each in media)


def _targets(tokens: Sequence[Token]) -> Iterator[str]:
    rule = ""
    for token in tokens:
        rule = "" if token == ";" or token.type == "{} block" else _keyword(token) or rule
        if rule == "namespace":
            continue
        if token.type == "url" or (token.type == "string" and rule == "import"):
            yield token.value
        elif token.type == "function" and token.lower_name == "url":
            yield from (each.value for each in token.arguments if each.type == "string")
        elif token.type == "error" and token.kind == "bad-url":
            yield DAMAGED_URL
        else:
            yield from _targets(_within(token))


def _merged(weakest_first: Sequence[Declarations]) -> Declarations:
    merged = Declarations({}, {})
    for normal, important in weakest_first:
        merged.normal.update(normal)
        merged.important.update(important)
    return merged


def _counting_wrapper(count: Callable[[int], None]) -> Any:
    """cssselect2's view of an element, which counts each look that a selector takes at it."""

    class CountingWrapper(cssselect2.ElementWrapper):  # type: ignore[misc]
        def __getattribute__(self, name: str) -> Any:
            value = object.__getattribute__(self, name)
            count(1 + len(value) // 16 if name == "etree_siblings" else 1)
            return value

        # The library's own recurse, and keep a tuple of all the others in each element.
        ancestors = property(lambda self: _chain(self, "parent"))
        previous_siblings = property(lambda self: _chain(self, "previous"))

    return CountingWrapper


def _chain(element: Any, link: str) -> Iterator[Any]:
    while (element := getattr(element, link)) is not None:
        yield element
