"""X3D parts numbers with commas, so a decimal comma would shift every coordinate after it."""

import re

from kerfline.model.field import Field
from kerfline.model.x3d.node_types import INDICES

_INNER_COMMA = re.compile(r"(?<=\d),(?=\d)")
_TWO_COMMAS = re.compile(r"\d,[-+\d]++,[-+\d]")
_SINGLES = ("knot", "uKnot", "vKnot", "weight")
_TRIPLES = ("point", "vector", "spine", "color", "controlPoint")


def has_decimal_commas(kind: str, field: Field, text: str) -> bool:
    """Whether the commas between digits make no sense as separators."""
    if field.key == INDICES or "." in text or not _INNER_COMMA.search(text) or _TWO_COMMAS.search(text):
        return False
    runs = [len(run.replace(",", " ").split()) for run in _INNER_COMMA.split(text)]
    if field.size:
        return sum(runs) != field.size
    if field.name in _SINGLES:
        return max(runs) > 1
    if field.name in _TRIPLES and "2D" not in kind and not kind.startswith("Texture"):
        return any(run % 3 for run in runs)
    # Pairs are written both as "1,2 3,4" and as "1 2,3 4".
    paired = runs[0] == runs[-1] == 1 and set(runs[1:-1]) <= {2}
    return field.name != "height" and not paired and any(run % 2 for run in runs)


def with_points(text: str) -> str:
    return _INNER_COMMA.sub(".", text)
