"""A document's sheets with all that they take from other files. Screen, PDF and printer all ask here."""

from collections.abc import Sequence

from kerfline.io.drawings import drawing_for, load_logo
from kerfline.model.document import Document
from kerfline.model.errors import KerflineError
from kerfline.model.finding import Finding, warning
from kerfline.model.header.content import Header
from kerfline.model.header.drawing import with_tool_drawing, without_drawing
from kerfline.model.header.mapping import built_in_layout
from kerfline.model.header.wording import Wording
from kerfline.model.sheet.frame import paper_named
from kerfline.model.sheet.layout import lay_out
from kerfline.model.sheet.page import Sheet
from kerfline.model.sheet.placing import with_logo
from kerfline.model.sheet.setup import PrintSetup

Sheets = tuple[Sequence[Sheet], list[Finding]]


def sheets_for(document: Document, setup: PrintSetup) -> Sheets:
    """The findings are those of the layout, not the document's own. Raises `KerflineError`."""
    sheets, findings = _bare_sheets(document, setup)
    if setup.logo is None:
        return sheets, findings
    logo = load_logo(setup.logo)
    if not any(sheet.logo_area for sheet in sheets):
        findings = [*findings, warning("not-drawn", "The logo is not drawn: the frame has no place for one.")]
    return [with_logo(sheet, logo) for sheet in sheets], findings


def _bare_sheets(document: Document, setup: PrintSetup) -> Sheets:
    if isinstance(document.content, Header):
        return _header_sheets(document, document.content, setup)
    place = f"{document.path}: " if document.path else ""
    raise KerflineError(
        f"{place}only ISO/TS 13399-72 drawing headers can be printed; this is {document.format}"
    )


def _header_sheets(document: Document, header: Header, setup: PrintSetup) -> Sheets:
    wording = Wording(header.nodes, setup.language.strip().lower()) if setup.language else header.wording
    findings: list[Finding] = []
    sheets = lay_out(built_in_layout(wording, paper_named(setup.paper or "") or header.paper))
    first, gaps = _with_drawing(sheets[0], document, wording, setup)
    return [first, *sheets[1:]], [*findings, *gaps]


def _with_drawing(
    sheet: Sheet, document: Document, wording: Wording, setup: PrintSetup
) -> tuple[Sheet, list[Finding]]:
    figure, findings = drawing_for(document, setup)
    if figure is None:
        name = wording.entry("ID10002").text
        return without_drawing(sheet, name, wording) if name else sheet, findings
    sheet, faults = with_tool_drawing(sheet, figure, wording, setup.hidden_layers)
    return sheet, [*findings, *faults]
