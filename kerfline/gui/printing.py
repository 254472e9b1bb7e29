"""The dialogs that put a document's sheets into a file or onto paper."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter, QPrintPreviewWidget
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QMessageBox, QVBoxLayout, QWidget
from shiboken6 import delete

from kerfline.gui.text import tooltip
from kerfline.gui.waiting import shown_progress
from kerfline.io.files import write_file
from kerfline.io.sheets import Sheets, sheets_for
from kerfline.model.document import Document
from kerfline.model.errors import Cancelled, KerflineError, WriteError
from kerfline.model.finding import Finding, Severity
from kerfline.model.sheet.page import Sheet
from kerfline.model.sheet.setup import PrintSetup
from kerfline.render.sheet_files import SUFFIXES, sheet_files
from kerfline.render.sheet_pages import page_layout, paint_pages, reduction
from kerfline.render.sheet_painter import painting_findings

_MOST_WARNINGS = 8


def save_pdf(
    parent: QWidget | None, document: Document, setup: PrintSetup, made: Sheets | None = None
) -> Path | None:
    """The file written, or `None` if the user cancels. Raises `KerflineError`."""
    sheets, findings = made or sheets_for(document, setup)
    if not _accepts_layout(parent, sheets, findings):
        return None
    suggestion = (document.path or Path("sheet")).with_suffix(".pdf")
    name, kind = QFileDialog.getSaveFileName(
        parent, "Export Sheets", str(suggestion), "PDF (*.pdf);;SVG (*.svg)"
    )
    if not name:
        return None
    path = Path(name)
    if path.suffix.lower() not in SUFFIXES:
        path = Path(name + (".svg" if kind.startswith("SVG") else ".pdf"))
    try:
        with shown_progress(parent, "Drawing the pages") as progress:
            files = sheet_files(sheets, path, progress)
    except Cancelled:
        return None
    # The dialog has asked about the name as it was typed only.
    taken = ", ".join(each.name for each in files if each != Path(name) and each.exists())
    if taken and not _confirms(parent, f"Replace {taken}?"):
        return None
    for target, data in files.items():
        write_file(target, data)
    return path


def preview(
    parent: QWidget | None, document: Document, setup: PrintSetup, made: Sheets | None = None
) -> bool:
    """Shows the pages, and offers to print them. Raises `KerflineError`."""
    sheets, _ = made or sheets_for(document, setup)
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFormat(QPrinter.OutputFormat.PdfFormat)
    printer.setPageLayout(page_layout(sheets[0]))
    dialog = QDialog(parent)
    dialog.setWindowTitle("Print Preview")
    dialog.resize(1000, min(760, dialog.screen().availableSize().height() - 60))
    pages = QPrintPreviewWidget(printer, dialog)
    pages.paintRequested.connect(lambda device: paint_pages(device, sheets))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.addButton("Print…", QDialogButtonBox.ButtonRole.AcceptRole)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    layout.addWidget(pages)
    layout.addWidget(buttons)
    accepted = dialog.exec()
    # The widget must not outlive its printer.
    delete(dialog)
    return bool(accepted) and print_document(parent, document, setup, made)


def print_document(
    parent: QWidget | None, document: Document, setup: PrintSetup, made: Sheets | None = None
) -> bool:
    """Whether the sheets went to a printer. Raises `KerflineError`."""
    sheets, findings = made or sheets_for(document, setup)
    if not _accepts_layout(parent, sheets, findings):
        return False
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(document.path.stem if document.path else "Sheet")
    printer.setPageLayout(page_layout(sheets[0]))
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintPageRange, len(sheets) > 1)
    dialog.setMinMax(1, len(sheets))
    accepted = dialog.exec()
    dialog.deleteLater()
    return bool(accepted) and _send(parent, printer, sheets)


def _send(parent: QWidget | None, printer: QPrinter, sheets: Sequence[Sheet]) -> bool:
    ranges = printer.pageRanges()
    chosen = [sheet for number, sheet in enumerate(sheets, 1) if ranges.isEmpty() or ranges.contains(number)]
    if not chosen:
        raise KerflineError(f"no sheet is in that range; the last is sheet {len(sheets)}")
    printer.setFullPage(True)
    factor = min(reduction(printer.pageLayout(), sheet) for sheet in chosen)
    question = f"The sheet is larger than the paper. Print it at {factor:.0%}, and so not to scale?"
    if factor < 1 and not _confirms(parent, question):
        return False
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    paint_pages(printer, chosen * copies, own_paper=False)
    if printer.printerState() == QPrinter.PrinterState.Error:
        raise WriteError("the printer reported an error")
    return True


def _accepts_layout(parent: QWidget | None, sheets: Sequence[Sheet], findings: Sequence[Finding]) -> bool:
    found = (*findings, *painting_findings(sheets))
    faults = [each.message for each in found if each.severity is not Severity.NOTE]
    if len(faults) > _MOST_WARNINGS:
        faults[_MOST_WARNINGS:] = [f"… and {len(faults) - _MOST_WARNINGS} more."]
    return not faults or _confirms(parent, "\n".join([*faults, "", "Print all the same?"]))


def _confirms(parent: QWidget | None, question: str) -> bool:
    # This box guesses whether its text is markup, as a tooltip does.
    spelt = tooltip(*(line or " " for line in question.split("\n")))
    return QMessageBox.question(parent, "Print", spelt) == QMessageBox.StandardButton.Yes
