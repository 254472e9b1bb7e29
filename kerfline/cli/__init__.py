"""The command line. Each command is a module with `configure(parser)` and `run(arguments)`."""

import importlib
import io
import os
import sys
from collections.abc import Sequence

from kerfline.cli.arguments import CommandParser, add_encoding
from kerfline.cli.terminal import tell
from kerfline.io.text import code_pages
from kerfline.model.errors import KerflineError
from kerfline.model.internal_errors import debugging, described

COMMANDS = {
    "info": "summarise a file, or give its whole tree as JSON",
    "check": "list a file's findings",
    "set": "edit fields of one node",
    "diff": "list the nodes added, removed and changed between two revisions",
    "render": "draw the 3D view into a picture",
    "export": "write solids (.stl .3mf .glb .x3d), a list (.csv), G-code (.ngc) or the file's own format",
    "simulate": "run a programme on its stock, and check it",
    "print": "print drawing sheets into a PDF",
}


def main(argv: Sequence[str] | None = None) -> int:
    """The exit status: 0 done, 1 errors or differences were found, 2 refused."""
    words = list(sys.argv[1:] if argv is None else argv)
    name = words.pop(0) if words and words[0] in COMMANDS else None
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        command = importlib.import_module(f"kerfline.cli.{name or 'window'}")
        parser = CommandParser(name, COMMANDS)
        command.configure(parser)
        add_encoding(parser)
        arguments = parser.parse_intermixed_args(words)
        code_pages.choose(arguments.encoding)
        status = command.run(arguments)
        sys.stdout.flush()
        return status
    except KerflineError as refusal:
        tell(str(refusal))
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would complain again as it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    except Exception as fault:
        if debugging():
            raise
        tell(described(fault))
        return 2
