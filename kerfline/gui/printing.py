"""The dialogs that put a document's sheets into a PDF or onto paper."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from kerfline.io.files import write_file
from kerfline.model.document import Document
from kerfline.model.errors import KerflineError, WriteError
from kerfline.model.sheet.page import Sheet
from kerfline.render.sheet_pages import page_layout, paint_pages, pdf_bytes, reduction, sheets_to_print
from kerfline.render.sheet_text import text_findings

_MOST_WARNINGS = 8


def save_pdf(parent: QWidget | None, document: Document) -> Path | None:
    """The file written, or `None` if the user cancels. Raises `KerflineError`."""
    sheets = sheets_to_print(document)
    if not _accepts_layout(parent, sheets):
        return None
    suggestion = (document.path or Path("sheet")).with_suffix(".pdf")
    name, _ = QFileDialog.getSaveFileName(parent, "Save as PDF", str(suggestion), "PDF (*.pdf)")
    if not name:
        return None
    path = Path(name)
    if path.suffix.lower() != ".pdf":
        path = Path(f"{name}.pdf")
        # The dialog has asked about the name without its ending only.
        if path.exists() and not _confirms(parent, f"{path.name} exists. Replace it?"):
            return None
    write_file(path, pdf_bytes(sheets, path.stem))
    return path


def print_document(parent: QWidget | None, document: Document) -> bool:
    """Whether the sheets went to a printer. Raises `KerflineError`."""
    sheets = sheets_to_print(document)
    if not _accepts_layout(parent, sheets):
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


def _accepts_layout(parent: QWidget | None, sheets: Sequence[Sheet]) -> bool:
    faults = [f"{finding.path}: {finding.message}" for finding in text_findings(sheets)]
    if len(faults) > _MOST_WARNINGS:
        faults[_MOST_WARNINGS:] = [f"… and {len(faults) - _MOST_WARNINGS} more."]
    return not faults or _confirms(parent, "\n".join([*faults, "", "Print all the same?"]))


def _confirms(parent: QWidget | None, question: str) -> bool:
    return QMessageBox.question(parent, "Print", question) == QMessageBox.StandardButton.Yes
