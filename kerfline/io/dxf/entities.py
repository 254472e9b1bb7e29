"""ezdxf takes blocks, dimensions and hatches apart; this keeps the pieces as strokes, and text as text."""

import math
import re
import time
from collections import Counter
from collections.abc import Callable, Iterable
from functools import cache

from ezdxf.addons.drawing.config import BackgroundPolicy, Configuration
from ezdxf.addons.drawing.frontend import UniversalFrontend
from ezdxf.addons.drawing.pipeline import ClippingStage2d, RenderPipeline2d, RenderStage2d
from ezdxf.addons.drawing.properties import Properties, RenderContext
from ezdxf.addons.drawing.recorder import Recorder
from ezdxf.document import Drawing
from ezdxf.entities.dimension import Dimension
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.insert import Insert
from ezdxf.entities.mtext import MText
from ezdxf.entities.text import Text
from ezdxf.fonts import fonts
from ezdxf.fonts.font_face import FontFace
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Matrix44, Vec2
from ezdxf.npshapes import NumpyPath2d, NumpyPoints2d

from kerfline.io.dxf.block_count import MAX_DEPTH
from kerfline.model.sheet.figure import FigureMark, extreme_points
from kerfline.model.sheet.page import FONT_FAMILIES, Align, Fill, Label, Line, Point

_FINEST_PEN = 0.13
# Black would hide the lines that cross a coloured area.
_TINT = 0.25
# Of a curve's size: 0.02 mm where it is 400 mm across on paper.
_FLATNESS = 5e-5
_MOST_PIECES = 500_000
_HATCHING_SECONDS = 10
_SIGN = re.compile(r"(R|[Øø⌀∅]|%%[cC])(?=<>)")
_LEFT_OUT = {
    "IMAGE": "it is a picture in another file",
    "OLE2FRAME": "it is another program's object",
    "XLINE": "it has no end",
    "RAY": "it has no end",
}


class _TooLarge(Exception):
    pass


def check_size(pieces: int) -> None:
    if pieces > _MOST_PIECES:
        raise _TooLarge(f"it has more than {_MOST_PIECES:,} pieces")


class Tracer(UniversalFrontend):
    def __init__(self, drawing: Drawing, keep: Callable[[DXFGraphic], bool]) -> None:
        self._pen = _Pen()
        self._keep = keep
        self._visited = 0
        self._open_blocks: list[str] = []
        self.gaps: Counter[tuple[str, str]] = Counter()
        """How many entities are not drawn, by kind and reason."""
        self.rebuilt_dimensions = 0
        self.layers_off: set[str] = set()
        settings = Configuration(background_policy=BackgroundPolicy.WHITE, hatching_timeout=_HATCHING_SECONDS)
        super().__init__(RenderContext(drawing), _Pipeline(self._pen), settings)

    @property
    def strokes(self) -> tuple[tuple[str, FigureMark], ...]:
        return (*self._pen.tints, *self._pen.strokes)

    def override_properties(self, entity: DXFGraphic, properties: Properties) -> None:
        properties.font = _sheet_font() or properties.font
        layer = self.ctx.layers.get(properties.layer.lower())
        if layer and not layer.is_visible and not properties.is_visible:
            self.layers_off.add(decode_dxf_unicode(properties.layer))

    def skip_entity(self, entity: DXFEntity, msg: str) -> None:
        if msg != "invisible":
            self.gaps[entity.dxftype(), "Kerfline cannot draw it" if msg == "unsupported" else msg] += 1

    def draw_entity(self, entity: DXFGraphic, properties: Properties) -> None:
        kind = entity.dxftype()
        self._visited += 1
        check_size(self._visited + len(self._pen.strokes))
        block = entity.dxf.name if kind == "INSERT" else ""
        if kind in _LEFT_OUT:
            self.skip_entity(entity, _LEFT_OUT[kind])
        elif isinstance(entity, Insert) and entity.is_xref():
            self.skip_entity(entity, f"block {block} is a drawing in another file")
        elif block and block in self._open_blocks:
            self.skip_entity(entity, f"block {block} contains itself")
        elif block and len(self._open_blocks) >= MAX_DEPTH:
            self.skip_entity(entity, f"blocks are nested more than {MAX_DEPTH} deep")
        elif self._keep(entity):
            self._open_blocks.append(block)
            self._draw_guarded(entity, properties)
            self._open_blocks.pop()

    def _draw_guarded(self, entity: DXFGraphic, properties: Properties) -> None:
        kind, started, before = entity.dxftype(), time.monotonic(), self._pen.count
        self._pen.tinting = kind in ("HATCH", "MPOLYGON")
        try:
            self._complete(entity)
            super().draw_entity(entity, properties)
        except _TooLarge:
            raise
        except Exception as fault:
            self.skip_entity(entity, f"it is faulty ({str(fault).rstrip('.') or type(fault).__name__})")
            return
        if kind == "HATCH" and time.monotonic() - started > _HATCHING_SECONDS:
            self.skip_entity(entity, "its pattern is too dense to finish")
        elif kind in ("HATCH", "ACAD_PROXY_ENTITY", "ACAD_TABLE") and self._pen.count == before:
            self.skip_entity(entity, "the file holds no lines for it")

    def _complete(self, entity: DXFGraphic) -> None:
        """Supplies what a file may leave to its reader."""
        if isinstance(entity, Text):
            entity.dxf.text = decode_dxf_unicode(entity.dxf.text)
        elif isinstance(entity, MText):
            entity.text = decode_dxf_unicode(entity.text)
        elif isinstance(entity, Dimension) and not entity.get_geometry_block():
            if entity.dimtype in (Dimension.RADIUS, Dimension.DIAMETER):
                # ezdxf writes the sign itself.
                entity.dxf.text = _SIGN.sub("", decode_dxf_unicode(entity.dxf.text))
            entity.render()
            self.rebuilt_dimensions += 1


@cache
def _sheet_font() -> FontFace | None:
    """Text is measured in the font that it is painted in."""
    return next(filter(None, (fonts.find_best_match(family=name) for name in FONT_FAMILIES)), None)


class _Pen(RenderStage2d):
    def __init__(self) -> None:
        self.strokes: list[tuple[str, FigureMark]] = []
        self.tints: list[tuple[str, FigureMark]] = []
        self.tinting = False

    @property
    def count(self) -> int:
        return len(self.strokes) + len(self.tints)

    def add(self, stroke: FigureMark, properties: Properties) -> None:
        if not all(abs(x) + abs(y) < 1e12 for x, y in extreme_points(stroke)):
            raise ValueError("a coordinate is out of range")
        underneath = isinstance(stroke, Fill) and stroke.shade == _TINT
        (self.tints if underneath else self.strokes).append((decode_dxf_unicode(properties.layer), stroke))

    def draw_point(self, pos: Vec2, properties: Properties) -> None:
        self._line((pos, pos + Vec2(1e-4, 0)), properties, solid=True)

    def draw_line(self, start: Vec2, end: Vec2, properties: Properties) -> None:
        self._line((start, end), properties)

    def draw_solid_lines(self, lines: list[tuple[Vec2, Vec2]], properties: Properties) -> None:
        for ends in lines:
            self._line(ends, properties, solid=True)

    def draw_path(self, path: NumpyPath2d, properties: Properties) -> None:
        for run in _runs(path):
            self._line(run, properties)

    def draw_filled_paths(self, paths: list[NumpyPath2d], properties: Properties) -> None:
        self._fill([run for path in paths for run in _runs(path)], properties)

    def draw_filled_polygon(self, points: NumpyPoints2d, properties: Properties) -> None:
        self._fill([points.vertices()], properties)

    def draw_image(self, image_data: object, properties: Properties) -> None:
        raise ValueError("it is a picture")

    def _line(self, points: Iterable[Vec2], properties: Properties, solid: bool = False) -> None:
        pattern = () if solid else properties.linetype_pattern
        dashes = tuple(each * properties.linetype_scale for each in pattern[: len(pattern) // 2 * 2])
        width, run = max(properties.lineweight, _FINEST_PEN), _flipped(points)
        self.add(Line(run, width, dashes=_ending_in_dashes(dashes, run), rounded=True), properties)

    def _fill(self, rings: list[list[Vec2]], properties: Properties) -> None:
        shade = {"#ffffff": 0.0, "#000000": 1.0}.get(properties.color[:7], _TINT if self.tinting else 1.0)
        if rings:
            self.add(Fill(tuple(map(_flipped, rings)), shade), properties)


class _Pipeline(RenderPipeline2d):
    def __init__(self, pen: _Pen) -> None:
        self._pen = pen
        super().__init__(Recorder())

    def build_render_pipeline(self) -> RenderStage2d:
        return ClippingStage2d(self.config, self.clipping_portal, self._pen)

    def draw_text(
        self, text: str, transform: Matrix44, properties: Properties, cap_height: float, dxftype: str = "TEXT"
    ) -> None:
        if not text.strip():
            return
        font = properties.font or self.default_font_face
        length = self.text_engine.get_text_line_width(text, font, cap_height)
        corners = [Vec2(transform.transform(each)) for each in ((0, 0), (length, 0), (0, cap_height))]
        if self.clipping_portal.is_active:
            inside = [self.clipping_portal.clip_point(each) for each in corners]
            corners = [each for each in inside if each is not None]
        if len(corners) == 3:
            printable = "".join(letter if letter >= " " else " " for letter in text)
            self._pen.add(_label(printable, *corners), properties)


def _label(text: str, start: Vec2, end: Vec2, top: Vec2) -> Label:
    along, up = end - start, top - start
    if along.magnitude == 0:
        along = up.orthogonal(ccw=False)
    height = along.det(up) / along.magnitude
    # Mirrored text keeps its place, and stays readable.
    align, angle = (Align.LEFT, along.angle) if height > 0 else (Align.RIGHT, (-along).angle)
    return Label(text, (start.x, -start.y), abs(height), math.degrees(angle), align, length=along.magnitude)


def _ending_in_dashes(dashes: tuple[float, ...], run: tuple[Point, ...]) -> tuple[float, ...]:
    """Stretches a pattern to its line, which would seem shorter if it ended in a gap."""
    if (period := sum(dashes)) <= 0 or not math.isfinite(length := sum(map(math.dist, run, run[1:]))):
        return ()
    repeats = max(1, round((length - dashes[0]) / period))
    return tuple(each * length / (repeats * period + dashes[0]) for each in dashes)


def _runs(path: NumpyPath2d) -> list[list[Vec2]]:
    if not len(path):
        return []
    low, high = path.extents()
    if not math.isfinite(size := (high - low).magnitude):
        raise ValueError("a coordinate is out of range")
    return [list(part.flattening(max(size * _FLATNESS, 1e-9))) for part in path.sub_paths()]


def _flipped(points: Iterable[Vec2]) -> tuple[Point, ...]:
    return tuple((float(point.x), -float(point.y)) for point in points)
