"""Sheets as pages of a PDF or of a printer, at true size."""

import os
import re
import sys
from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QLoggingCategory, QMarginsF, QSizeF
from PySide6.QtGui import (
    QFontDatabase,
    QGuiApplication,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
)

from kerfline.model.errors import WriteError
from kerfline.model.progress import Progress, no_progress
from kerfline.model.sheet.page import Sheet
from kerfline.render.sheets.painter import paint_sheet

_MM_PER_INCH = 25.4
_POINTS_PER_MM = 72 / _MM_PER_INCH
_PAGE_BOX = re.compile(rb"(?<=\n)/(?:Media|Crop|Bleed|Trim|Art)Box \[[\d. ]+\]")
_PAGE = re.compile(rb"\n/Type /Page\n.*?\nendobj", re.S)
_CHARACTER_MAP = re.compile(rb"beginbfrange\n.*?endbfrange", re.S)
# A target stands in a list or ends its line; elsewhere the number is a glyph's.
_MAPPED_TO_TAB = re.compile(rb"<0009>(?=[^\[\n]*\]|\n)")


def start_qt() -> None:
    """Fonts need an application, but no display."""
    if QGuiApplication.instance() is None:
        # Elsewhere the offscreen platform finds no fonts, and the native one always starts.
        headless = os.name == "posix" and sys.platform != "darwin"
        QGuiApplication(["kerfline", *(["-platform", "offscreen"] if headless else [])])
        # Qt would list every font that lacks a script; `text_findings` tells the user what matters.
        QLoggingCategory.setFilterRules("qt.text.font.db=false")
    if not QFontDatabase.families():
        raise WriteError("no font is installed, so no text can be printed; install fonts-dejavu-core")


def page_layout(sheet: Sheet) -> QPageLayout:
    upright = QSizeF(*sorted((sheet.width, sheet.height)))
    wide = sheet.width > sheet.height
    orientation = QPageLayout.Orientation.Landscape if wide else QPageLayout.Orientation.Portrait
    layout = QPageLayout(QPageSize(upright, QPageSize.Unit.Millimeter), orientation, QMarginsF())
    layout.setMode(QPageLayout.Mode.FullPageMode)
    return layout


def paint_pages(
    device: QPagedPaintDevice,
    sheets: Sequence[Sheet],
    own_paper: bool = True,
    progress: Progress = no_progress,
) -> None:
    """One page for each sheet. Without `own_paper`, the device's paper stays and sheets shrink to fit."""
    painter = QPainter()
    try:
        for done, sheet in enumerate(sheets):
            progress(done, len(sheets))
            # A printer complains of any change once it has begun.
            if own_paper and not (
                painter.isActive() and device.pageLayout().isEquivalentTo(page_layout(sheet))
            ):
                device.setPageLayout(page_layout(sheet))
            if not (device.newPage() if painter.isActive() else painter.begin(device)):
                raise WriteError("the printer did not take the page")
            scale = 1.0 if own_paper else reduction(device.pageLayout(), sheet)
            painter.resetTransform()
            painter.scale(
                scale * device.logicalDpiX() / _MM_PER_INCH, scale * device.logicalDpiY() / _MM_PER_INCH
            )
            paint_sheet(painter, sheet)
    finally:
        if painter.isActive():
            painter.end()


def reduction(layout: QPageLayout, sheet: Sheet) -> float:
    """The factor that brings a sheet onto a paper; 1 if it fits."""
    paper = layout.fullRect(QPageLayout.Unit.Millimeter)
    factor = min(paper.width() / sheet.width, paper.height() / sheet.height)
    return 1.0 if factor > 0.995 else factor


def pdf_bytes(sheets: Sequence[Sheet], title: str = "", progress: Progress = no_progress) -> bytes:
    start_qt()
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Kerfline")
    paint_pages(writer, sheets, progress=progress)
    remaining = iter(sheets)
    data = _PAGE.sub(lambda page: _exactly_sized(page[0], next(remaining)), bytes(buffer.data().data()))
    return _CHARACTER_MAP.sub(_with_spaces, data)


def _with_spaces(character_map: re.Match[bytes]) -> bytes:
    """Qt declares the space's glyph to be a tab, so that a search for two words would find nothing."""
    return _MAPPED_TO_TAB.sub(b"<0020>", character_map[0])


def _exactly_sized(page: bytes, sheet: Sheet) -> bytes:
    """Qt rounds the paper to whole points, which is up to 0.18 mm out."""
    # Qt draws from the top of its rounded page, so that edge stays where it is.
    top = page_layout(sheet).fullRectPoints().height()
    corners = (
        f"[0 {top - sheet.height * _POINTS_PER_MM:.3f} {sheet.width * _POINTS_PER_MM:.3f} {top}]".encode()
    )

    def exact(match: re.Match[bytes]) -> bytes:
        # The length must stay, as the file's index holds byte offsets.
        box = (match[0].partition(b"[")[0] + corners).ljust(len(match[0]))
        return box if len(box) == len(match[0]) else match[0]

    return _PAGE_BOX.sub(exact, page)
