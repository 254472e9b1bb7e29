"""The colours that styles give to solids, shells and faces."""

from collections.abc import Iterator

from kerfline.model.scene import Colour
from kerfline.model.shapes.records import Item, Records

_NAMED: dict[str, Colour] = {
    "black": (0, 0, 0),
    "red": (1, 0, 0),
    "green": (0, 1, 0),
    "blue": (0, 0, 1),
    "yellow": (1, 1, 0),
    "magenta": (1, 0, 1),
    "cyan": (0, 1, 1),
    "white": (1, 1, 1),
}
_WAY_DOWN = {
    "presentation_style_assignment",
    "surface_style_usage",
    "surface_side_style",
    "surface_style_fill_area",
    "surface_style_rendering",
    "surface_style_rendering_with_properties",
    "fill_area_style",
    "fill_area_style_colour",
}


def colours_of(records: Records) -> dict[int, Colour]:
    """By the instance that is styled."""
    colours = {}
    for kind in ("styled_item", "over_riding_styled_item"):
        for style in records.all([kind]):
            found = (
                each for number in style.numbers(1) for each in _colours(records, records.get(number), 0)
            )
            if (target := style.numbers(2)) and (colour := next(found, None)):
                colours[target[0]] = colour
    return colours


def _colours(records: Records, item: Item | None, depth: int) -> Iterator[Colour]:
    if item is None or depth > len(_WAY_DOWN):
        return
    if "colour_rgb" in item.kinds:
        red, green, blue = shares = [item.value(place, "colour_rgb") for place in (-3, -2, -1)]
        if all(isinstance(share, float) for share in shares):
            yield red, green, blue
    elif "draughting_pre_defined_colour" in item.kinds and item.text(0).lower() in _NAMED:
        yield _NAMED[item.text(0).lower()]
    elif item.kinds & _WAY_DOWN:
        for number in item.references:
            yield from _colours(records, records.get(number), depth + 1)
