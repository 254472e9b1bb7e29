"""How much a drawing's blocks unfold to, counted without unfolding them."""

from collections.abc import Iterable

from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.insert import Insert

MAX_DEPTH = 64


def pieces_in(entities: Iterable[DXFGraphic], known: dict[str, int] | None = None, depth: int = 0) -> int:
    known = {} if known is None else known
    count = 0
    for entity in entities:
        count += 1
        if isinstance(entity, Insert) and depth < MAX_DEPTH:
            if (name := entity.dxf.name) not in known:
                known[name] = 0  # A block that holds itself is drawn once.
                known[name] = pieces_in(entity.block() or (), known, depth + 1)
            count += entity.mcount * (1 + known[name]) - 1
    return count
