"""SVG's lengths, transforms and cascade of styles."""

import math
import re
from collections.abc import Mapping

from fontTools.misc.transform import Identity, Transform

from kerfline.io.text.xml_source import Element
from kerfline.io.title_block.css import StyleSheets

Style = Mapping[str, str]

PIXELS_PER_MM = 96 / 25.4
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_DECIMAL_COMMA = re.compile(r"^(\s*[-+]?\d+),(?=\d+\s*[a-z%]*\s*$)")
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "in": 96, "mm": PIXELS_PER_MM, "cm": 10 * PIXELS_PER_MM}
_INHERITED = (
    *("fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray", "color"),
    *("stroke-linecap", "font-size", "font-weight", "text-anchor", "visibility", "dominant-baseline"),
    *("marker-start", "marker-mid", "marker-end"),
)
_OWN = ("display", "opacity", "clip-path", "mask", "transform")
_DEFAULT_FONT_SIZE = 16


def numbers(text: str | None) -> list[float]:
    return [float(each) for each in re.findall(_NUMBER, text or "")]


def length(text: str | None, default: float = 0, whole: float = 0, em: float = _DEFAULT_FONT_SIZE) -> float:
    """In user units. Of a list, the first. `whole` is what a percentage refers to."""
    text = _DECIMAL_COMMA.sub(r"\1.", (text or "").lower())
    match = re.match(rf"\s*({_NUMBER})\s*([a-z%]*)", text)
    units = {**_PIXELS, "%": whole / 100, "em": em, "ex": em / 2}
    return float(match[1]) * units[match[2]] if match and match[2] in units else default


def font_size(style: Style) -> float:
    return length(style.get("font-size"), _DEFAULT_FONT_SIZE)


def transform(text: str | None) -> Transform:
    """Raises `ValueError`."""
    result = Identity
    for name, arguments in re.findall(r"(\w+)\s*\(([^)]*)\)", text or ""):
        match name, numbers(arguments):
            case "matrix", [*six] if len(six) == 6:
                result = result.transform(six)
            case "translate", [x, *rest]:
                result = result.translate(x, rest[0] if rest else 0)
            case "scale", [x, *rest]:
                result = result.scale(x, rest[0] if rest else x)
            case "rotate", [angle, *centre]:
                x, y = centre or (0, 0)
                result = result.translate(x, y).rotate(math.radians(angle)).translate(-x, -y)
            case "skewX", [angle]:
                result = result.skew(math.radians(angle), 0)
            case "skewY", [angle]:
                result = result.skew(0, math.radians(angle))
            case _:
                raise ValueError(name)
    return result


def viewport(element: Element, width: float, height: float) -> Transform:
    """From an element's viewBox into a rectangle at the origin."""
    box = numbers(element.get("viewBox"))
    if len(box) != 4 or min(box[2:]) <= 0:
        return Identity
    across, down = width / box[2], height / box[3]
    aspect = element.get("preserveAspectRatio", "")
    if "none" not in aspect:
        across = down = max(across, down) if "slice" in aspect else min(across, down)
    x, y = (0 if f"{axis}Min" in aspect else 1 if f"{axis}Max" in aspect else 0.5 for axis in "xY")
    shift = Identity.translate(x * (width - across * box[2]), y * (height - down * box[3]))
    return shift.scale(across, down).translate(-box[0], -box[1])


def shade(style: Style, paint: str) -> float | None:
    """How dark a fill or stroke is, from 0 to 1; `None` if there is none."""
    from PIL import ImageColor

    colour = style.get(paint, "black" if paint == "fill" else "none").lower()
    opacity = math.prod(length(style.get(name), 1, 1) for name in ("opacity", f"{paint}-opacity"))
    if colour in ("none", "transparent") or opacity <= 0:
        return None
    if colour.startswith("url"):
        return 0.25  # A gradient or a pattern.
    if colour == "currentcolor":
        colour = style.get("color", "")
    try:
        red, green, blue = ImageColor.getrgb(colour)[:3]
    except ValueError:
        red = green = blue = 0
    return min(opacity, 1) * max(0, 1 - (299 * red + 587 * green + 114 * blue) / 255_000)


class Cascade:
    """Attributes, then what CSS declares. Raises `ReadError`."""

    def __init__(self, root: Element) -> None:
        self.sheets = StyleSheets(root, {*_INHERITED, *_OWN})

    def style(self, element: Element, parent: Style) -> Style:
        own = {name: value.strip() for name in (*_INHERITED, *_OWN) if (value := element.get(name))}
        own |= self.sheets.declared(element)
        inherited = font_size(parent)
        own["font-size"] = str(length(own.get("font-size"), inherited, inherited, inherited))
        own["opacity"] = str(length(own.get("opacity"), 1, 1) * length(parent.get("opacity"), 1))
        style = {name: parent[name] for name in _INHERITED if name in parent}
        return style | {name: value for name, value in own.items() if value != "inherit"}
