"""XML that is read with lxml and edited by patches, so that nothing else in the text moves."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from lxml import etree

from kerfline.io.text.encoding import Encoding
from kerfline.model.errors import ReadError
from kerfline.model.source import Patch, Span

Element = etree._Element

_QUOTED = r""""[^"]*"|'[^']*'"""
_DOCTYPE = rf"<!DOCTYPE(?:[^\[>\"']|{_QUOTED})*+(?:\[(?:<!--.*?-->|<\?.*?\?>|{_QUOTED}|[^\]\"'])*+\])?\s*>"


def _markup(name: str) -> re.Pattern[str]:
    """Tags whose names pass a look-ahead, and all that could hide what looks like one."""
    tags = rf"(/){name}[^>]*>|({name}[^!?](?:[^>\"']++|{_QUOTED})*+>)"
    return re.compile(rf"<(?:{tags}|!--.*?-->|!\[CDATA\[.*?\]\]>|\?.*?\?>|{_DOCTYPE[1:]})", re.S)


_MARKUP = _markup("")
_ATTRIBUTE = re.compile(rf"\s+([^\s=]+)\s*=\s*({_QUOTED})")
_PROLOG = re.compile(r"(?:[\s\ufeff]++|<!--.*?-->)*+<\?xml\s.*?\?>", re.S | re.I)
_ROOT = re.compile(rf"(?:[\s\ufeff]++|<\?.*?\?>|<!--.*?-->|{_DOCTYPE})*+<(?:[\w.-]+:)?([\w.-]+)", re.S)
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_ATTRIBUTE_ESCAPES = {**_ESCAPES, '"': "&quot;", "'": "&apos;", "\n": "&#10;", "\t": "&#9;"}
MAX_DEPTH = 256
"""That of libxml2."""
_LIMITS = {
    "Excessive depth": f"its elements are nested more than {MAX_DEPTH} deep",
    "amplification": "its entities expand to many times the size of the file",
    "XML_PARSE_HUGE": "it declares entities, and so may have no value of over 10 MB",
}


def root_name(text: str) -> str | None:
    """The root element's name, without parsing; `None` if the text is not XML."""
    match = _ROOT.match(text)
    return match[1] if match else None


def name_of(element: Element) -> str:
    """The name without namespace: files use either of two, a prefix, or none."""
    return str(element.tag).rpartition("}")[2]


def children_of(element: Element) -> Iterator[Element]:
    return element.iterchildren(etree.Element)


def child_named(element: Element, name: str) -> Element | None:
    return next(element.iterchildren(f"{{*}}{name}"), None)


def text_of(element: Element) -> str:
    """The element's own text, around any comments in it."""
    return "".join([element.text or "", *(child.tail or "" for child in element)])


@dataclass(frozen=True, slots=True)
class _Place:
    start: int
    content_start: int
    content_end: int
    end: int

    @property
    def self_closing(self) -> bool:
        return self.content_start == self.end


class XmlSource:
    """A parsed text. Entities are not expanded and nothing is fetched."""

    def __init__(
        self, text: str, encoding: Encoding, namespaces: Mapping[str | None, str] | None = None
    ) -> None:
        """With `namespaces`, `text` is one element out of a file in which those are declared."""
        self.text = text
        self.encoding = encoding
        if namespaces is None:
            self.root = _parse(text)
        else:
            wrapper = etree.tostring(etree.Element("_", nsmap=dict(namespaces)), encoding="unicode")
            # The doctype lets the entities that the file declares pass, unexpanded as there.
            self.root = next(children_of(_parse(f'<!DOCTYPE _ SYSTEM "">{wrapper[:-2]}>{text}</_>')))

    def span(self, element: Element) -> Span:
        place = self._places[element]
        return place.start, place.end

    def spans(self, elements: Sequence[Element]) -> list[Span]:
        """Quicker than `span` for a few kinds of element in a long text, since it skips other tags."""
        names = {name_of(each) for each in elements}
        markup = _markup(rf"(?=(?:[^\s<>/:]++:)?(?:{'|'.join(map(re.escape, sorted(names)))})[\s/>])")
        places = self._found(markup, self.root.iter(*(f"{{*}}{name}" for name in names)))
        return [(places[each].start, places[each].end) for each in elements]

    def set_attribute(self, element: Element, name: str, value: str | None) -> list[Patch]:
        """Changes, adds or (for `None`) removes an attribute."""
        place = self._places[element]
        end = place.start + 1 + len(self.written_name(element))
        while match := _ATTRIBUTE.match(self.text, end, place.content_start):
            if match[1] == name:
                if value is None:
                    return [Patch(*match.span(), "")]
                return [Patch(match.start(2) + 1, match.end(2) - 1, self.escape(value, attribute=True))]
            end = match.end()
        return [] if value is None else [Patch(end, end, f' {name}="{self.escape(value, attribute=True)}"')]

    def set_text(self, element: Element, value: str) -> list[Patch]:
        """Replaces the element's own text. Comments and children inside it stay."""
        place = self._places[element]
        if place.self_closing:
            return [self._opened(element, self.escape(value))]
        inner = self.text[place.content_start : place.content_end]
        kept = [match[0] for match in _MARKUP.finditer(inner) if match[0].startswith(("<!--", "<?"))]
        children = [self.text[slice(*self.span(child))] for child in children_of(element)]
        kept = [markup for markup in kept if not any(markup in child for child in children)]
        return [
            Patch(place.content_start, place.content_end, "".join([self.escape(value), *kept, *children]))
        ]

    def insert(self, parent: Element, lines: list[str], before: Element | None = None) -> list[Patch]:
        """Adds markup as a child, last if there is no `before`, laid out like its neighbours."""
        siblings = list(children_of(parent))
        if siblings:
            place = self._places[siblings[-1] if before is None else before]
            gap = self._gap_before(place.start)
            markup = self._laid_out(lines, gap)
            if before is None:
                return [Patch(place.end, place.end, gap + markup)]
            return [Patch(place.start, place.start, markup + gap)]
        place = self._places[parent]
        outer = self._gap_before(place.start)
        inner = outer + self._indent_step if outer else ""
        markup = inner + self._laid_out(lines, inner)
        if place.self_closing:
            return [self._opened(parent, markup + outer)]
        end = place.content_start + len(self.text[place.content_start : place.content_end].rstrip())
        return [Patch(end, end, markup + (outer if end == place.content_end else ""))]

    def remove(self, element: Element) -> list[Patch]:
        place = self._places[element]
        return [Patch(place.start - len(self._gap_before(place.start)), place.end, "")]

    def markup(
        self,
        parent: Element,
        name: str,
        attributes: Mapping[str, str] | None = None,
        content: str | list[str] | None = None,
    ) -> list[str]:
        """The lines of a new element, with the prefix that `parent` has. `content` is text, or lines."""
        name = f"{parent.prefix}:{name}" if parent.prefix else name
        pairs = (
            f' {key}="{self.escape(value, attribute=True)}"' for key, value in (attributes or {}).items()
        )
        start = f"<{name}{''.join(pairs)}"
        if content is None:
            return [f"{start}/>"]
        if isinstance(content, str):
            return [f"{start}>{self.escape(content)}</{name}>"]
        return [f"{start}>", *(f"\t{line}" for line in content), f"</{name}>"]

    def escape(self, value: str, attribute: bool = False) -> str:
        escaped = value.translate(str.maketrans(_ATTRIBUTE_ESCAPES if attribute else _ESCAPES))
        return self.encoding.escaped(escaped, lambda character: f"&#{ord(character)};")

    def written_name(self, element: Element) -> str:
        return f"{element.prefix}:{name_of(element)}" if element.prefix else name_of(element)

    def _opened(self, element: Element, content: str) -> Patch:
        place = self._places[element]
        start = place.start + len(self.text[place.start : place.end - 2].rstrip())
        return Patch(start, place.end, f">{content}</{self.written_name(element)}>")

    def _gap_before(self, offset: int) -> str:
        """The line end and indentation in front of a tag; empty if the tag does not start its line."""
        start = offset
        while start and self.text[start - 1] in " \t":
            start -= 1
        line_end = "\r\n" if self.text[max(start - 2, 0) : start] == "\r\n" else self.text[start - 1 : start]
        return line_end + self.text[start:offset] if line_end and line_end in "\r\n" else ""

    def _laid_out(self, lines: list[str], gap: str) -> str:
        step = self._indent_step if gap else ""
        bare = [line.lstrip("\t") for line in lines]
        return gap.join(step * (len(line) - len(text)) + text for line, text in zip(lines, bare, strict=True))

    @cached_property
    def _indent_step(self) -> str:
        for element in self.root.iter(etree.Element):
            child = next(children_of(element), None)
            if child is not None:
                outer, inner = (self._gap_before(self.span(each)[0]) for each in (element, child))
                if outer and len(inner) > len(outer):
                    return inner[len(outer) :]
        return "  "

    @cached_property
    def _places(self) -> dict[Element, _Place]:
        return self._found(_MARKUP, self.root.iter(etree.Element))

    def _found(self, markup: re.Pattern[str], elements: Iterator[Element]) -> dict[Element, _Place]:
        # lxml gives no offsets, but its elements come in the order of their start tags.
        places: dict[Element, _Place] = {}
        open_tags: list[tuple[Element, int, int]] = []
        for match in markup.finditer(self.text):
            if match.lastindex == 1:
                element, start, content_start = open_tags.pop()
                places[element] = _Place(start, content_start, *match.span())
            elif match.lastindex == 2:
                start, end = match.span()
                if self.text[end - 2] == "/":
                    places[next(elements)] = _Place(start, end, end, end)
                else:
                    open_tags.append((next(elements), start, end))
        return places


def _parse(text: str) -> Element:
    # libxml2 counts no line at a lone carriage return.
    text = re.sub(r"\r(?!\n)", "\n", text) if "\r" in text else text
    # The declaration has done its job, and may lie or come late. Its line ends stay, for the line numbers.
    if prolog := _PROLOG.match(text):
        text = "\n" * prolog[0].count("\n") + text[prolog.end() :]
    try:
        return _root_of(text.encode("utf-8"))
    except etree.XMLSyntaxError as fault:
        cause = re.sub(r",? line \d+, column \d+$", "", " ".join(fault.msg.split()))
        cause = next(
            (ours for theirs, ours in _LIMITS.items() if theirs in cause),
            f"the XML is not well-formed: {cause}",
        )
        raise ReadError(f"line {fault.lineno}: {cause}") from None


def _root_of(data: bytes, huge: bool = False) -> Element:
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, encoding="utf-8", huge_tree=huge
    )
    try:
        return etree.fromstring(data, parser)
    except etree.XMLSyntaxError as fault:
        if huge or not re.search("XML_PARSE_HUGE|too long", fault.msg) or "depth" in fault.msg:
            raise
        if b"<!ENTITY" in data:
            raise
    # A mesh may well have a value of over 10 MB. Allowing that lifts libxml2's limit on depth too.
    root, depth = _root_of(data, huge=True), 0
    for event, element in etree.iterwalk(root, ("start", "end")):
        depth += 1 if event == "start" else -1
        if depth > MAX_DEPTH:
            raise ReadError(f"line {element.sourceline}: {_LIMITS['Excessive depth']}")
    return root
