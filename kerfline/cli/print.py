"""`kerfline print`."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from kerfline.cli.arguments import add_output
from kerfline.cli.check import finding_line
from kerfline.io.files import open_document, write_file
from kerfline.model.document import Document
from kerfline.model.errors import KerflineError, WriteError
from kerfline.model.finding import Finding, Severity


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE")
    add_output(parser, "OUT.pdf")
    parser.add_argument("--lang", metavar="XX", help="the language of the texts, such as de")


def run(arguments: argparse.Namespace) -> int:
    if arguments.output.suffix.lower() != ".pdf":
        raise WriteError(f"{arguments.output}: sheets are written as PDF; give a name that ends in .pdf")
    try:
        from kerfline.render.sheet_pages import pdf_bytes, sheets_to_print
        from kerfline.render.sheet_text import text_findings
    except ImportError as fault:
        raise KerflineError(f"printing needs Qt, which did not load: {fault}") from None

    documents = [open_document(path) for path in arguments.files]
    for document in documents:
        if arguments.lang and "lang" in document.options:
            document.set_option("lang", arguments.lang)
    sheets = [sheet for document in documents for sheet in sheets_to_print(document)]
    write_file(arguments.output, pdf_bytes(sheets, arguments.output.stem))
    for path, document in zip(arguments.files, documents, strict=True):
        _warn(path, document, text_findings(document.content.sheets()))
    return 0


def _warn(path: Path, document: Document, layout: list[Finding]) -> None:
    located = (replace(each, line=document.reading.line_of(each.path or "")) for each in layout)
    for finding in (*document.findings, *located):
        if finding.severity is not Severity.NOTE:
            print(finding_line(path, finding), file=sys.stderr)
