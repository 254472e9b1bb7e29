"""Sheets as PDF or SVG files, at true size."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtSvg import QSvgGenerator

from kerfline.model.progress import Progress, no_progress
from kerfline.model.sheet.page import Sheet
from kerfline.render.sheets.pages import pdf_bytes, start_qt
from kerfline.render.sheets.painter import paint_sheet

SUFFIXES = (".pdf", ".svg")
_DOTS_PER_MM = 10


def sheet_files(sheets: Sequence[Sheet], path: Path, progress: Progress = no_progress) -> dict[Path, bytes]:
    """What to write. SVG has no pages, so `a.svg` is followed by `a-2.svg`, and so on."""
    if path.suffix.lower() == ".pdf":
        return {path: pdf_bytes(sheets, path.stem, progress)}
    files = {}
    for done, sheet in enumerate(sheets):
        progress(done, len(sheets))
        target = path.with_stem(f"{path.stem}-{done + 1}") if done else path
        files[target] = svg_bytes(sheet, target.stem)
    return files


def svg_bytes(sheet: Sheet, title: str = "") -> bytes:
    """One user unit is a millimetre."""
    start_qt()
    buffer = QBuffer()
    paper = QRectF(0, 0, sheet.width, sheet.height)
    # The older version cannot clip.
    writer = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    writer.setOutputDevice(buffer)
    writer.setResolution(round(25.4 * _DOTS_PER_MM))
    writer.setSize(QSize(round(sheet.width * _DOTS_PER_MM), round(sheet.height * _DOTS_PER_MM)))
    writer.setViewBox(paper)
    writer.setTitle(title)
    writer.setDescription("Kerfline")
    with QPainter(writer) as painter:
        painter.fillRect(paper, Qt.GlobalColor.white)
        paint_sheet(painter, sheet)
    return bytes(buffer.data().data())
