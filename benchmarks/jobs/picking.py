"""A pick among a million moves, beside one frame of that scene."""

from collections.abc import Iterator
from typing import Any

from benchmarks.harness import Bench, Row, Side, agree, slower, tenfold
from benchmarks.side import timed

_PASSES = 1000


def _finish(moves: int) -> tuple[Any, Any]:
    """The drawing of a zigzag over a wavy surface, and a camera that shows it all."""
    import numpy as np

    from kerfline.model.scene import Lines, Scene, Stroke
    from kerfline.render.scene.batches import prepare
    from kerfline.render.scene.camera import Camera

    along = np.linspace(0, _PASSES, moves + 1)
    x, y = 200 * np.abs(along % 2 - 1), 200 * along / _PASSES
    points = np.column_stack([x, y, 3 * np.sin(x / 15) * np.cos(y / 20)])
    lines = Lines(np.stack([points[:-1], points[1:]], axis=1), Stroke.FEED, ("finish",))
    return prepare(Scene(lines=(lines,))), Camera(1000, 700).fitted(points)


def picks(moves: int, count: int) -> str | None:
    from kerfline.render.picking.hit_test import pick

    drawing, camera = _finish(moves)
    for step in range(count):
        with timed():
            hit = pick(drawing, camera, camera.width / 2 + 7 * step, camera.height / 2)
    return hit and hit.path


def frames(moves: int) -> None:
    from kerfline.render.scene.offscreen import OffscreenRenderer

    offscreen = OffscreenRenderer()
    offscreen.drawing, camera = _finish(moves)
    for step in range(4):
        with timed():
            offscreen.picture(camera.turned(camera.azimuth + step, camera.elevation), smooth=False)
    offscreen.close()


def rows(bench: Bench) -> Iterator[Row]:
    moves = 10**5 if bench.quick else 10**6
    frame = bench.run(Side(frames, moves, display=True))
    for title, count in (("The first pick", 1), ("A further pick", 6)):
        we, fewer = bench.in_turn(Side(picks, moves, count), Side(picks, moves // 10, count), runs=3)
        agree(we.result, "finish")
        yield slower(f"{title} among {moves:,} moves; one frame", we, frame, 2)
        yield tenfold(f"{title} among {moves:,} moves, beside {moves // 10:,}", we, fewer)
