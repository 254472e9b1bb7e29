"""The colours and the transparency that styles give to solids, shells and faces."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from kerfline.model.field import Field, FieldType
from kerfline.model.geometry.brep import BrepMesh
from kerfline.model.scene import METAL, Colour
from kerfline.model.shapes.items import PlacedItem
from kerfline.model.shapes.records import Item, Records
from kerfline.model.step.faces import faces_of

TRANSPARENCY = Field(
    "transparency",
    FieldType.BOOLEAN,
    "Draws see-through what the file makes so. Clicks pass through it.",
    default=True,
    label="Transparency",
)
# Material that is wholly clear is still there.
_LEAST_OPACITY = 0.15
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


class Appearance(NamedTuple):
    colour: Colour
    opacity: float


class Styles:
    def __init__(self, records: Records, transparency: bool) -> None:
        self._records = records
        self._looks: dict[int, Appearance] = {}
        for kind in ("styled_item", "over_riding_styled_item"):
            for style in records.all([kind]):
                parts = [each for number in style.numbers(1) for each in self._parts(number)]
                colour = next(filter(None, map(_colour, parts)), None)
                opacity = min(map(_opacity, parts), default=1.0) if transparency else 1.0
                if (target := style.numbers(2)) and (colour or opacity < 1):
                    self._looks[target[0]] = Appearance(colour or METAL, opacity)

    def pieces(self, body: PlacedItem, mesh: BrepMesh) -> Iterator[tuple[Appearance, BrepMesh]]:
        """A face's look wins over its shell's, and that over its body's."""
        holders = faces_of(self._records, body.item) if self._looks else {}
        groups = defaultdict(set)
        for face in mesh.faces:
            chain = (*holders.get(face, ()), body.item, body.representation)
            looks = (self._looks[each] for each in chain if each in self._looks)
            groups[next(looks, Appearance(METAL, 1.0))].add(face)
        for look, group in groups.items():
            piece = mesh.only(group)
            yield look, piece.two_sided() if look.opacity < 1 and not piece.closed else piece

    def _parts(self, number: int, depth: int = 0) -> Iterator[Item]:
        """All that a style says of surfaces."""
        if depth <= len(_WAY_DOWN) and (item := self._records.get(number)):
            yield item
            for inner in item.references if item.kinds & _WAY_DOWN else ():
                yield from self._parts(inner, depth + 1)


def _colour(item: Item) -> Colour | None:
    if "colour_rgb" in item.kinds:
        red, green, blue = shares = [item.value(place, "colour_rgb") for place in (-3, -2, -1)]
        return (red, green, blue) if all(isinstance(share, float) for share in shares) else None
    return _NAMED.get(item.text(0).lower()) if "draughting_pre_defined_colour" in item.kinds else None


def _opacity(item: Item) -> float:
    share = item.value(0) if "surface_style_transparent" in item.kinds else None
    return max(1 - share, _LEAST_OPACITY) if isinstance(share, int | float) and share > 0 else 1.0
