"""`kerfline [FILE...]`: the window."""

import argparse
import gc
import os
import sys
from pathlib import Path

from kerfline.io.files import open_document
from kerfline.model.errors import KerflineError
from kerfline.resources import examples

_INSTEAD = "`kerfline render FILE -o OUT.png` draws a picture without one"
_LARGE_BYTES = 250_000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", type=Path, nargs="*", metavar="FILE")
    parser.add_argument("--example", choices=examples(), help="open a copy of a shipped example")
    parser.add_argument(
        "--install-desktop", action="store_true", help="add Kerfline and its file types to a Linux desktop"
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.install_desktop:
        from kerfline.cli.desktop import install_desktop

        print(*install_desktop(), sep="\n")
        return 0
    documents = [path if _is_large(path) else open_document(path) for path in arguments.files]
    named = any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    if sys.platform not in ("darwin", "win32") and not named:
        raise KerflineError(f"there is no display to open the window on; {_INSTEAD}")
    gc.disable()  # Importing makes many objects and no garbage.
    try:
        from kerfline.gui.application import run_window
    except ImportError as fault:
        raise KerflineError(f"the window cannot be opened ({fault}); {_INSTEAD}") from None
    finally:
        gc.enable()
    unreachable = f"the display does not answer, or Qt's libraries for it are missing; {_INSTEAD}"
    return run_window(documents, arguments.example, unreachable)


def _is_large(path: Path) -> bool:
    """Such a file is read with the window open, so that progress shows and Cancel works."""
    try:
        return path.stat().st_size > _LARGE_BYTES
    except OSError:
        return False
