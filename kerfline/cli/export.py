"""`kerfline export`."""

import argparse
from pathlib import Path

from kerfline.cli.arguments import add_output
from kerfline.io.files import open_document, save_document
from kerfline.io.formats import EXTENSIONS
from kerfline.model.errors import WriteError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    add_output(parser, "OUT.EXT")


def run(arguments: argparse.Namespace) -> int:
    document = open_document(arguments.file)
    own = EXTENSIONS[document.format]
    # Programmes come with any extension or none, so the input's own always means a plain save.
    suffix = arguments.output.suffix
    if suffix.lower() not in (*own, arguments.file.suffix.lower(), ""):
        raise WriteError(f"{arguments.output}: cannot be written as {suffix}; use {', '.join(own)}")
    save_document(document, arguments.output)
    return 0
