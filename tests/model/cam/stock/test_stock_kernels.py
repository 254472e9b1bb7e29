"""The fast kernels against the general one, ray by ray, on random paths."""

from dataclasses import replace

import numpy as np
import pytest

from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.checks import mesh_distance
from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.cutter_zones import profile
from kerfline.model.cam.job import JobStep
from kerfline.model.cam.moves import Moves
from kerfline.model.cam.stock import Stock, sweep
from kerfline.model.cam.stock import stock as stock_module
from kerfline.model.cam.track import Track
from kerfline.model.geometry import solids
from tests.model.cam.jobs import job

FLAT = Cutter("T1", "mill", 6, flute_length=8, shank_diameter=6, length=14, holder_diameter=11)
CUTTERS = {
    "flat": FLAT,
    "ball": replace(FLAT, corner_radius=3),
    "bull": replace(FLAT, corner_radius=1),
    "tapered": replace(FLAT, taper_angle=12),
    "tapered ball": replace(FLAT, corner_radius=3, taper_angle=8),
    "drill": replace(FLAT, tip_angle=118),
    "t-slot": replace(FLAT, flute_length=2, shank_diameter=2),
    "thin": replace(FLAT, diameter=0.4, shank_diameter=0.4),
}
# Each with its resolution.
STOCKS = {
    "block": ((30, 24, 16), 0.3),
    "under 16 rays": ((3, 2.5, 16), 0.3),
    "long in x": ((4000, 6, 10), 2.0),
    "long in y": ((6, 4000, 10), 2.0),
    "tall": ((12, 12, 3000), 1.5),
}
HAIR = 2e-3
"""Single precision may move the tool by this much, in mm."""


def general(cutter, cores):
    """Parts that narrow upwards get no fast path."""
    shape = profile(cutter, cores)
    return shape._replace(parts=shape.parts | (0, 0, 0, 1))


def random_path(random, size):
    """Level moves, ramps, plunges, moves along and nearly along an axis; in the stock and over its ends."""
    low, high = np.array([-4, -4, size[2] - 13]), np.add(size, (4, 4, 1))
    points = [random.uniform(low, high)]
    for _ in range(14):
        kept = [(1, 1, 0), (1, 1, 1), (0, 0, 1), (1, 0, 0), (0, 1, 0), (1e-6, 1, 0), (1e-4, 1e-4, 1)]
        move = (random.uniform(low, high) - points[-1]) * kept[random.integers(len(kept))]
        points.append(points[-1] + move * random.choice([1, 1, 0.2, 0.002]))
    return np.stack([points[:-1], points[1:]], axis=1)


def left_after(uncut, cutter, path, axis):
    """The length of stock on each ray of each family."""
    stock = uncut.restore()
    stock.cut(cutter, path, axis, rapid=np.arange(len(path)) % 3 == 0)
    ends = [family.ends.astype(float) for family in stock._families]
    return np.concatenate([(each[:, ::2] - each[:, 1::2]).sum(axis=1).ravel() for each in ends])


@pytest.fixture(scope="module", params=STOCKS)
def blank(request):
    size, resolution = STOCKS[request.param]
    return size, Stock(solids.to_mesh(solids.box((0, 0, 0), size)), resolution).checkpoint()


@pytest.mark.parametrize("name", CUTTERS)
@pytest.mark.parametrize("seed", range(2))
def test_each_ray_loses_what_the_general_kernel_takes(blank, name, seed, monkeypatch):
    """An upright tool stands along two families and lies across two; one on its side lies across the fine."""
    (size, uncut), cutter = blank, CUTTERS[name]
    random = np.random.default_rng([seed, *name.encode()])
    for axis in ((0, 0, 1), (0, 0, 1), (1, 0, 0), (0.6, -0.8, 0)):
        path = random_path(random, size)
        fast = left_after(uncut, cutter, path, axis)
        with monkeypatch.context() as patch:
            patch.setattr(stock_module, "profile", general)
            slow = [left_after(uncut, cutter, path, axis)]
            if np.abs(fast - slow[0]).max() > 5 * HAIR:  # A ray that grazes the tool may go either way.
                shifts = HAIR * np.vstack([np.eye(3), -np.eye(3)])
                slow += [left_after(uncut, cutter, path + shift, axis) for shift in shifts]
        assert (np.min(slow, axis=0) - fast).max() < 5 * HAIR
        assert (fast - np.max(slow, axis=0)).max() < 5 * HAIR


def test_read_only_moves_compile_no_second_kernel():
    points = np.array([(10.0, 10, 5), (10, 10, -3), (40, 10, -3)])
    points.flags.writeable = False
    engraver = replace(FLAT, tip_angle=30)
    for count in (2, 3):
        moves = Moves.along(Track(points[:count]), 100.0, 1000.0)
        simulate(job(JobStep("#1", "step", moves, engraver), features=[]), 0.5)
    assert [len(each.signatures) for each in (sweep.cut, mesh_distance._measure)] == [1, 1]
