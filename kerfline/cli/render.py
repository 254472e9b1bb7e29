"""`kerfline render`."""

import argparse
import re
import sys
from collections import Counter
from pathlib import Path

from kerfline.cli.arguments import add_options, add_output, open_with_options
from kerfline.io.files import write_file
from kerfline.model.document import Document
from kerfline.model.errors import KerflineError, WriteError
from kerfline.model.finding import Severity
from kerfline.render.batches import prepare
from kerfline.render.camera import VIEWS, Camera

_SIDES = range(16, 8193)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    add_output(parser, "OUT.png")
    parser.add_argument("--view", type=str.lower, choices=VIEWS, default="iso")
    parser.add_argument("--size", type=_size, default=(1600, 1200), metavar="WxH", help="default: 1600x1200")
    parser.add_argument("--select", metavar="PATH", help="a node to tint")
    add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.output.suffix.lower() != ".png":
        raise WriteError(f"{arguments.output}: the picture is a PNG; end its name with .png")
    document = open_with_options(arguments.file, arguments)
    selected = None if arguments.select is None else document.node(arguments.select)
    scene = (document.content.scene_at(selected.path) if selected else None) or document.content.scene()
    if scene is None:
        raise KerflineError(f"{arguments.file}: there is no 3D view of this format; use `kerfline print`")

    from kerfline.render.stage import Stage, png

    stage = Stage()
    try:
        stage.drawing = prepare(scene)
        if selected:
            stage.highlight = prepare(document.content.highlight(selected.path))
        tinted, everything = stage.highlight.points(), stage.drawing.points()
        camera = Camera(*arguments.size).turned(*VIEWS[arguments.view]).framing(tinted, everything)
        write_file(arguments.output, png(stage.picture(camera)))
    finally:
        stage.close()
    caveats = _tally(document)
    if not len(everything):
        caveats.append("there is nothing to draw")
    elif selected and not len(tinted):
        caveats.append(f"{selected.path} has no shape to tint")
    if caveats:
        print(f"kerfline: {arguments.file}: {'; '.join(caveats)}", file=sys.stderr)
    return 0


def _size(word: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,5})[xX×](\d{1,5})", word)
    if not match or any(int(side) not in _SIDES for side in match.groups()):
        raise argparse.ArgumentTypeError(f"'{word}' is not WxH, each from {_SIDES[0]} to {_SIDES[-1]} pixels")
    return int(match[1]), int(match[2])


def _tally(document: Document) -> list[str]:
    counts = Counter(each.severity for each in document.findings if each.severity is not Severity.NOTE)
    listed = ", ".join(f"{count} {severity}{'s' * (count > 1)}" for severity, count in counts.items())
    return [f"the picture may be incomplete: {listed} (`kerfline check` lists them)"] if listed else []
