"""Puts a document's sheets into a file or onto paper. The pages are painted on a thread."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter
from PySide6.QtWidgets import QFileDialog, QWidget

from kerfline.gui.sheets.print_preview import PrintPreview
from kerfline.gui.text import shortened, tr, translated
from kerfline.gui.widgets.dialogs import Icon, agrees, tell
from kerfline.gui.widgets.progress_dialog import awaited
from kerfline.io.files import write_file
from kerfline.io.sheets.document_sheets import Sheets, sheets_for
from kerfline.model.document import Document
from kerfline.model.errors import Cancelled, KerflineError, WriteError
from kerfline.model.finding import Finding, Severity, some_of
from kerfline.model.progress import Progress, no_progress
from kerfline.model.sheet.page import Sheet
from kerfline.model.sheet.print_setup import PrintSetup
from kerfline.render.sheets.files import SUFFIXES, sheet_files
from kerfline.render.sheets.pages import page_layout, paint_pages, reduction
from kerfline.render.sheets.painter import painting_findings

_MOST_WARNINGS = 8


def checked_sheets(document: Document, setup: PrintSetup, progress: Progress = no_progress) -> Sheets:
    """With the findings of the layout and of the painter. Raises `KerflineError`."""
    sheets, findings = sheets_for(document, setup, progress)
    return sheets, [*findings, *painting_findings(sheets)]


def export_sheets(parent: QWidget, document: Document, made: Sheets) -> Path | None:
    """The file written, or `None` if the user cancels. Raises `KerflineError`."""
    sheets, findings = made
    if not _accepts_layout(parent, findings, tr("Export Anyway")):
        return None
    suggestion = (document.path or Path("sheet")).with_suffix(".pdf")
    name, kind = QFileDialog.getSaveFileName(
        parent, tr("Export Sheets"), str(suggestion), "PDF (*.pdf);;SVG (*.svg)"
    )
    if not name:
        return None
    path = Path(name)
    if path.suffix.lower() not in SUFFIXES:
        path = Path(name + (".svg" if kind.startswith("SVG") else ".pdf"))
    try:
        files = awaited(parent, tr("Drawing the pages"), partial(sheet_files, sheets, path))
    except Cancelled:
        return None
    # The dialog has asked about the name as it was typed only.
    taken = some_of([each.name for each in files if each != Path(name) and each.exists()])
    if taken and not agrees(parent, tr("Replace {}?").format(taken), tr("Replace")):
        return None
    return path if _write(parent, files) else None


def preview(parent: QWidget, document: Document, made: Sheets) -> bool:
    """Shows the pages, and offers to print them. Raises `KerflineError`."""
    dialog = PrintPreview(made[0], parent)
    accepted = dialog.exec()
    dialog.deleteLater()
    return bool(accepted) and print_sheets(parent, document, made)


def print_sheets(parent: QWidget, document: Document, made: Sheets) -> bool:
    """Whether the sheets went to a printer. Raises `KerflineError`."""
    sheets, findings = made
    if not _accepts_layout(parent, findings, tr("Print Anyway")):
        return False
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(document.path.stem if document.path else tr("Sheet"))
    printer.setPageLayout(page_layout(sheets[0]))
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintPageRange, len(sheets) > 1)
    dialog.setMinMax(1, len(sheets))
    accepted = dialog.exec()
    dialog.deleteLater()
    return bool(accepted) and _send(parent, printer, sheets)


def _write(parent: QWidget, files: dict[Path, bytes]) -> bool:
    def work(progress: Progress) -> None:
        for done, (target, data) in enumerate(files.items()):
            progress(done, len(files))
            write_file(target, data)

    try:
        awaited(parent, tr("Writing the sheets"), work)
    except Cancelled:
        tell(parent, tr("The export was cancelled. Files already written stay."), Icon.Information)
        return False
    return True


def _send(parent: QWidget, printer: QPrinter, sheets: Sequence[Sheet]) -> bool:
    ranges = printer.pageRanges()
    chosen = [sheet for number, sheet in enumerate(sheets, 1) if ranges.isEmpty() or ranges.contains(number)]
    if not chosen:
        raise KerflineError(f"no sheet is in that range; the last is sheet {len(sheets)}")
    printer.setFullPage(True)
    factor = min(reduction(printer.pageLayout(), sheet) for sheet in chosen)
    question = tr("The sheet is larger than the paper. Print it at {:.0%}, and so not to scale?")
    if factor < 1 and not agrees(parent, question.format(factor), tr("Print Smaller")):
        return False
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    try:
        awaited(parent, tr("Printing"), partial(_paint, printer, chosen * copies))
    except Cancelled:
        tell(parent, tr("Printing was cancelled. Pages already drawn may still come out."), Icon.Information)
        return False
    return True


def _paint(printer: QPrinter, sheets: Sequence[Sheet], progress: Progress) -> None:
    def report(done: int, total: int) -> None:
        try:
            progress(done, total)
        except Cancelled:
            printer.abort()  # Not every system can take a job back.
            raise

    paint_pages(printer, sheets, own_paper=False, progress=report)
    if printer.printerState() == QPrinter.PrinterState.Error:
        raise WriteError("the printer reported an error")


def _accepts_layout(parent: QWidget, findings: Sequence[Finding], action: str) -> bool:
    faults = [translated(each.message) for each in findings if each.severity is not Severity.NOTE]
    return not faults or agrees(parent, "\n".join(shortened(faults, _MOST_WARNINGS)), action)
