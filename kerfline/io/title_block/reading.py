"""Reads a customer's frame, from SVG or DXF as its content says."""

import re
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from kerfline.io.read_file import naming, read_regular
from kerfline.io.text import code_pages
from kerfline.io.text.encoding import decode
from kerfline.io.text.xml_source import root_name
from kerfline.io.title_block.mapping import open_mapping
from kerfline.model.errors import ReadError
from kerfline.model.sheet.page import Label
from kerfline.model.sheet.print_setup import PrintSetup
from kerfline.model.sheet.title_block.frame import Frame, FrameField
from kerfline.model.sheet.title_block.mapping import FrameMapping

_PAPER_SIDES = (50, 5000)
# A plain text that stands for a field, as KiCad and Inkscape's merge tools write it, or a bare id.
_VARIABLE = re.compile(r"\$?\{(\w+)\}|%VAR_(\w+)%|(?i:(ID\d{5}))")


def frame_and_mapping(setup: PrintSetup) -> tuple[Frame, FrameMapping] | None:
    """`None` stands for the built-in frame. Raises `ReadError`."""
    mapping = setup.mapping
    if setup.frame is None:
        if isinstance(mapping, Path):
            raise ReadError(f"{mapping}: a mapping needs the frame that it was made for; give --frame too")
        return None
    frame = open_frame(setup.frame)
    return frame, open_mapping(mapping) if isinstance(mapping, Path) else mapping or FrameMapping()


def open_frame(path: Path) -> Frame:
    """Read once for as long as the file stays the same. Raises `ReadError`."""
    with naming(path):
        data = read_regular(path)
    return _read(path, data, code_pages.chosen())


@lru_cache(maxsize=4)
def _read(path: Path, data: bytes, code_page: str | None) -> Frame:
    """`code_page` is there for the cache to go by."""
    if not _is_markup(data):
        from kerfline.io.title_block.dxf import read_dxf_frame

        if b"SECTION" not in data.replace(b"\0", b""):
            raise ReadError(f"{path}: a frame is an SVG or DXF file, and this is neither")
        return _with_variables(read_dxf_frame(path))
    with naming(path):
        return _with_variables(_svg(data, path.name))


def _is_markup(data: bytes) -> bool:
    return data.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")


def _svg(data: bytes, name: str) -> Frame:
    from kerfline.io.title_block.svg import read_svg_frame

    text, encoding = decode(data)
    if (root := root_name(text)) not in ("svg", None):
        raise ReadError(f"a frame is an SVG or DXF file, and this is XML with the root {root}")
    frame, (least, most) = read_svg_frame(text, name), _PAPER_SIDES
    if not (least <= frame.width <= most and least <= frame.height <= most):
        size = f"{frame.width:.4g} × {frame.height:.4g} mm"
        raise ReadError(f"its paper is {size}; a frame's sides are {least} to {most} mm")
    return replace(frame, findings=(*encoding.findings_in(name), *frame.findings))


def _with_variables(frame: Frame) -> Frame:
    strokes, fields = [], list(frame.fields)
    for stroke in frame.strokes:
        if isinstance(stroke, Label) and (match := _VARIABLE.fullmatch(stroke.text.strip())):
            fields.append(FrameField(next(filter(None, match.groups())), stroke))
        else:
            strokes.append(stroke)
    return replace(frame, strokes=tuple(strokes), fields=tuple(fields))
