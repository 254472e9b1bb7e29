"""`kerfline export`."""

import argparse
from pathlib import Path

from kerfline.cli.arguments import (
    add_options,
    add_output,
    add_stock_options,
    add_tools,
    job_of,
    open_with_options,
    spare_sources,
)
from kerfline.cli.terminal import tell
from kerfline.io.export.formats import LIST, SOLIDS, export
from kerfline.io.files import save_document
from kerfline.io.formats import EXTENSIONS
from kerfline.model.document import Document
from kerfline.model.errors import WriteError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    add_output(parser, "OUT.EXT")
    parser.add_argument(
        "--select", action="append", default=[], metavar="PATH", help="only this node, as solids or a list"
    )
    add_tools(parser)
    add_options(parser)
    parser.add_argument(
        "--force",
        action="store_true",
        help="save over a file that was only partly read; write G-code despite errors and steps with no path",
    )
    gcode = parser.add_argument_group("G-code (.ngc)")
    gcode.add_argument("--tool-table", action="store_true", help="also write OUT.tbl")
    add_stock_options(gcode)


def run(arguments: argparse.Namespace) -> int:
    document = open_with_options(arguments.file, arguments)
    own, suffix = EXTENSIONS[document.format], arguments.output.suffix
    if suffix.lower() in (*SOLIDS, LIST) and (arguments.select or suffix.lower() not in own):
        _take_away(document, arguments)
        return 0
    if arguments.select:
        raise WriteError(f"{arguments.output}: --select goes with {', '.join((*SOLIDS, LIST))} only")
    if suffix.lower() == ".ngc":
        _write_gcode(document, arguments)
        return 0
    # Programmes come with any extension or none, so the input's own always means a plain save.
    if suffix.lower() not in (*own, arguments.file.suffix.lower(), ""):
        gcode = [".ngc"] if document.content.has_job else []
        known = ", ".join(dict.fromkeys((*own, *SOLIDS, LIST, *gcode)))
        raise WriteError(f"{arguments.output}: cannot be written as {suffix}; use {known}")
    save_document(document, arguments.output, force=arguments.force)
    return 0


def _take_away(document: Document, arguments: argparse.Namespace) -> None:
    spare_sources(arguments.output, [arguments.file])
    select = [document.node(path).path for path in arguments.select]
    for caveat in export(document.reading, document.options, arguments.output, select):
        tell(f"{arguments.file}: {caveat}")


def _write_gcode(document: Document, arguments: argparse.Namespace) -> None:
    # This loads numba, which a plain save has no need of.
    from kerfline.io.posts.export import export_gcode
    from kerfline.model.cam.verdict import Status

    spare_sources(arguments.output, [arguments.file])
    job, resolution = job_of(document, arguments)
    verdict = export_gcode(
        job,
        arguments.output,
        document_findings=document.findings,
        resolution=resolution,
        force=arguments.force,
        table=arguments.tool_table,
    )
    if verdict.status is not Status.PASS:
        told = [each.message for each in verdict.errors] + [each.why for each in verdict.unchecked]
        for line in (*told, verdict.headline):
            tell(f"{arguments.file}: {line}")
