"""A document's sheets with all that they take from other files. Screen, PDF and printer all ask here."""

from collections.abc import Sequence

from kerfline.model.document import Document
from kerfline.model.errors import KerflineError
from kerfline.model.finding import Finding
from kerfline.model.header.content import Header
from kerfline.model.sheet.page import Sheet
from kerfline.model.sheet.setup import PrintSetup

Sheets = tuple[Sequence[Sheet], list[Finding]]


def sheets_for(document: Document, setup: PrintSetup) -> Sheets:
    """The findings are those of the layout, not the document's own. Raises `KerflineError`."""
    if isinstance(document.content, Header):
        return _header_sheets(document, document.content, setup)
    place = f"{document.path}: " if document.path else ""
    raise KerflineError(
        f"{place}only ISO/TS 13399-72 drawing headers can be printed; this is {document.format}"
    )


def _header_sheets(document: Document, header: Header, setup: PrintSetup) -> Sheets:
    findings: list[Finding] = []
    sheets = header.sheets()
    return sheets, findings
