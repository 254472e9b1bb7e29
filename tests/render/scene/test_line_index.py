import numpy as np
import pytest

from kerfline.model.scene import Lines, Scene, Stroke
from kerfline.render.picking.hit_test import pick
from kerfline.render.scene.batches import prepare
from kerfline.render.scene.camera import Camera

PASSES, MOVES = 20, 333


@pytest.fixture(scope="module")
def drawing():
    """Pass n runs along X at y = 50 n, and its move m starts at x = 3 m."""
    x = 3.0 * np.arange(MOVES + 1)
    lines = []
    for number in range(PASSES):
        points = np.column_stack([x, np.full_like(x, 50 * number), np.zeros_like(x)])
        owners = tuple(f"{number}/{move}" for move in range(MOVES))
        lines.append(
            Lines(np.stack([points[:-1], points[1:]], axis=1), Stroke.FEED, owners, np.arange(MOVES))
        )
    return prepare(Scene(lines=tuple(lines)))


@pytest.mark.parametrize("perspective", [False, True])
@pytest.mark.parametrize("number", [0, 7, PASSES - 1])
def test_a_pick_reaches_three_pixels_beside_a_move_and_looks_at_few(drawing, perspective, number):
    camera = Camera(azimuth=0, elevation=50, perspective=perspective).fitted(drawing.points())
    for move in (0, 31, 32, 166, MOVES - 1):
        x, y, _ = camera.project(np.array([3 * move + 1.5, 50 * number, 0]))
        assert pick(drawing, camera, x, y + 2.9).path == f"{number}/{move}"
        assert pick(drawing, camera, x, y + 3.1) is None
        assert len(drawing.segment_boxes.near(camera, x, y, 3)[0]) < PASSES * MOVES / 10
