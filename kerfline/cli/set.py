"""`kerfline set`."""

import argparse
from pathlib import Path

from kerfline.cli.arguments import add_options, add_output, assignment, open_with_options
from kerfline.cli.terminal import tell
from kerfline.io.files import save_document
from kerfline.model.errors import EditError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("path", metavar="PATH", help="the node, such as 'Part[3]/Lap[2]' or '#17'")
    parser.add_argument(
        "values", type=assignment, nargs="+", metavar="FIELD=VALUE", help="no VALUE unsets it"
    )
    parser.add_argument(
        "--only", metavar="OWNER", help="change a shared node for this operation, step or feature alone"
    )
    parser.add_argument("--force", action="store_true", help="save over a file that was only partly read")
    add_output(parser, "OUT")
    add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    document = open_with_options(arguments.file, arguments)
    try:
        # A file's name is typed from the shell's folder, not from the job file's.
        files = {
            name.lower() for name, each in document.node(arguments.path).declared.items() if each.is_path
        }
        values = {
            name: str(Path(value).absolute()) if value and name.lower() in files else value or None
            for name, value in arguments.values
        }
        document.set(arguments.path, values, arguments.only)
    except EditError as refusal:
        place = "" if arguments.path in str(refusal) else f"{arguments.path}: "
        raise EditError(f"{arguments.file}: {place}{refusal}") from None
    save_document(document, arguments.output, force=arguments.force)
    for finding in document.content.edit_findings():
        tell(finding.message)
    return 0
