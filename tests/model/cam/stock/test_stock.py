"""Removal against closed forms, and against Manifold's hull of the tool at both ends of a move."""

import math
from dataclasses import replace

import numpy as np
import pytest

from kerfline.model.cam.stock import Stock
from kerfline.model.errors import GeometryError, KerflineError
from kerfline.model.geometry import solids
from kerfline.model.geometry.mesh import Mesh
from tests.model.cam.stock.cutters import BLOCK, CUTTERS, DEPTH, FLAT, PI, T_SLOT, tan

each_cutter = pytest.mark.parametrize("name", CUTTERS)


@pytest.fixture(scope="module")
def uncut():
    return Stock(solids.to_mesh(BLOCK), 0.08)


@pytest.fixture
def stock(uncut):
    return uncut.checkpoint().restore()


def through(*points):
    points = np.array(points, dtype=float)
    return np.stack([points[:-1], points[1:]], axis=1)


def helix(radius, top, bottom, turns=1):
    angles = np.linspace(0, 2 * PI * turns, 120 * turns + 1)
    heights = np.linspace(top, bottom, len(angles))
    return through(*np.stack([radius * np.cos(angles), radius * np.sin(angles), heights], axis=1))


def outlines(cutter):
    """The convex parts below the holder, as radii and heights."""
    radius, corner, top = cutter.diameter / 2, cutter.corner_radius, cutter.flute_length
    nose = [
        (radius - corner * (1 - math.sin(a)), corner * (1 - math.cos(a))) for a in np.linspace(0, PI / 2, 40)
    ]
    if cutter.tip_angle < 180:
        nose = [(0, 0), (radius, radius / tan(cutter.tip_angle / 2))]
    shank = cutter.shank_diameter / 2
    return [*nose, (radius + top * tan(cutter.taper_angle), top)], [(shank, top), (shank, cutter.length)]


def left_by_hulls(cutter, start, end, axis):
    axis = np.divide(axis, np.linalg.norm(axis))
    across = np.linalg.svd([axis])[2][1:]
    angles = np.linspace(0, 2 * PI, 180, endpoint=False)
    ring = np.stack([np.cos(angles), np.sin(angles)], axis=1) @ across
    left = BLOCK
    for outline in outlines(cutter):
        tool = np.vstack([radius * ring + height * axis for radius, height in sorted(set(outline))])
        left -= solids.hull(np.vstack([tool + start, tool + end]))
    return left


@each_cutter
def test_a_plunge_takes_the_tools_volume(stock, name):
    cutter, volume, _ = CUTTERS[name]
    assert stock.cut(cutter, through((1, 2, 3), (1, 2, -DEPTH))).removed == pytest.approx([volume], rel=2e-3)


@each_cutter
def test_a_level_cut_takes_the_tools_section(stock, name):
    cutter, _, section = CUTTERS[name]
    removal = stock.cut(cutter, through((-45, 0, -DEPTH), (45, 0, -DEPTH)))
    assert removal.removed == pytest.approx([60 * section], rel=1e-3)


@pytest.mark.parametrize("uphill", [False, True])
@each_cutter
def test_a_ramp_takes_the_tools_shadow_along_it(name, uphill):
    """Through a slab square to the ramp. By Cauchy, a part's shadow is half of ∫|n·d| over its surface."""
    cutter = CUTTERS[name][0]
    slope = math.radians(12)
    sin, cos = math.sin(slope), math.cos(slope)
    outline = np.array([(0, 0), *outlines(cutter)[0], (0, cutter.flute_length)])
    radii, (out, up) = (outline[1:, 0] + outline[:-1, 0]) / 2, np.diff(outline, axis=0).T
    angles = np.linspace(0, 2 * PI, 720, endpoint=False)[:, np.newaxis]
    shadow = PI * (radii * np.abs(up * np.cos(angles) * cos + out * sin)).mean(axis=0).sum()
    transform = np.array([[cos, 0, sin, 0], [0, 1, 0, 0], [-sin, 0, cos, 0], [0, 0, 0, 1]])
    slab = Stock(solids.to_mesh(solids.placed(solids.box((-5, -12, -5), (5, 12, 25)), transform)), 0.04)
    ends = [-30 * transform[:3, 0], 30 * transform[:3, 0]]
    bare = replace(cutter, shank_diameter=0, length=100)
    assert slab.cut(bare, through(*ends[:: -1 if uphill else 1])).removed == pytest.approx(
        [10 * shadow], rel=2e-3
    )


@pytest.mark.parametrize(
    ("start", "end", "axis"),
    [
        ((-15, -5, -1), (12, 6, -9), (0, 0, 1)),
        ((0, 0, -8), (2, 1, 1), (0, 0, 1)),
        ((-15, -5, -4), (12, 6, -9), (0.4, -0.3, 1)),
        ((22, -8, -15), (26, 8, -10), (1, 0, 0)),
        ((-9, -13, -12), (9, -13, -12), (0, -1, 0)),
        ((-9, 3, -22), (9, 0, -18), (0, 0, -1)),
    ],
)
@each_cutter
def test_any_move_from_any_side_takes_the_hull_of_its_ends(stock, name, start, end, axis):
    cutter = CUTTERS[name][0]
    expected = BLOCK.volume() - left_by_hulls(cutter, start, end, axis).volume()
    assert stock.cut(cutter, through(start, end), axis).removed == pytest.approx([expected], rel=3e-3)
    shown = BLOCK.volume() - stock.mesh().mass_properties()[0]
    assert shown == pytest.approx(expected, rel=0.015)


@pytest.mark.parametrize("end", [(14, 9, -4), (-14, 9, -1), (-14, 9.5, -4.5)])
def test_a_sloping_ball_leaves_a_capsule(stock, end):
    start = np.array([-14, -8, -2.5])
    stock.cut(CUTTERS["ball"][0], through(start, end), ids=3)
    points, normals, ids = stock.samples()
    offsets, move = points[ids == 3] - start - (0, 0, 5), end - start
    inwards = np.outer((offsets @ move / (move @ move)).clip(0, 1), move) - offsets
    assert len(inwards) > 100
    assert np.linalg.norm(inwards, axis=1) == pytest.approx(5, abs=1e-3)
    assert normals[ids == 3] == pytest.approx(inwards / 5, abs=0.01)


def test_a_full_circle_is_cut_whole(stock):
    assert stock.cut(FLAT, helix(12, -4, -4)).removed.sum() == pytest.approx(
        4 * PI * (17**2 - 7**2), rel=2e-3
    )


def test_a_whole_helix_bores_through(stock):
    removal = stock.cut(FLAT, helix(4, 0, -30, turns=6))
    assert removal.removed.sum() == pytest.approx(25 * PI * 9**2, rel=2e-3)
    assert not removal.shank.any()


def test_a_tool_that_turns_about_its_ball_cuts_a_fan():
    stock = Stock(solids.to_mesh(BLOCK), 0.15)
    angles = np.radians(np.linspace(-30, 30, 21))
    axes = through(*np.stack([np.sin(angles), 0 * angles, np.cos(angles)], axis=1))
    removal = stock.cut(CUTTERS["ball"][0], (0, 0, -6) - 5 * axes, axes)
    tilted = np.array([[1, 0, 3**0.5], [-1, 0, 3**0.5]]) / 2
    ball = solids.to_mesh(solids.Solid.sphere(5, 100)).points
    fan = solids.hull(
        np.vstack([ball + centre for centre in np.vstack([[0, 0, 0], 20 * tilted]) - (0, 0, 6)])
    )
    assert removal.removed.sum() == pytest.approx((BLOCK ^ fan).volume(), rel=5e-3)


def test_an_undercut_leaves_its_roof(stock):
    stock.cut(T_SLOT, through((-45, 0, -12), (45, 0, -12)), ids=7)
    points, normals, ids = stock.samples()
    roof = (ids == 7) & (normals[:, 2] < -0.99)
    assert points[roof, 2] == pytest.approx(-8, abs=1e-4)
    assert np.ptp(np.abs(points[roof, 1])) == pytest.approx(5, abs=2 * stock.spacing)
    assert stock.cut(FLAT, through((0, 15, 1), (0, 15, -1))).removed == pytest.approx([25 * PI], rel=2e-3)


def test_many_undercuts_on_one_ray(stock):
    saw = replace(T_SLOT, flute_length=1)
    moves = [[(-45, -24, -2 * level), (45, -24, -2 * level)] for level in range(1, 12)]
    assert stock.cut(saw, moves).removed == pytest.approx([60 * 4] * 11, rel=2e-3)


def test_stock_of_any_closed_shape():
    tube = solids.cylinder((-30, 0, 0), (30, 0, 0), 9) - solids.cylinder((-31, 0, 0), (31, 0, 0), 6)
    removal = Stock(solids.to_mesh(tube)).cut(FLAT, through((0, -20, -10), (0, 20, -10)))
    assert removal.removed == pytest.approx([tube.volume() / 6], rel=2e-3)


def test_shank_and_holder_report_what_they_meet(stock):
    stub = replace(FLAT, flute_length=4, length=7)
    removal = stock.cut(stub, through((-50, 0, -9), (50, 0, -9)))
    assert removal.shank == pytest.approx([60 * 10 * 3], rel=0.02)
    assert removal.holder == pytest.approx([60 * 30 * 2], rel=0.02)
    assert removal.removed == pytest.approx([60 * (10 * 7 + 30 * 2)], rel=1e-3)


def test_an_assumed_holder_cuts_nothing(stock):
    stub = replace(FLAT, length=1, flute_length=1, stated=frozenset())
    assert stock.cut(stub, through((-50, 0, -9), (50, 0, -9))).removed == pytest.approx([5400], rel=1e-3)


@each_cutter
def test_leaving_a_hole_at_rapid_meets_nothing(stock, name):
    axis = np.array([0.2, 0.1, 1])
    removal = stock.cut(CUTTERS[name][0], through(9 * axis, -15 * axis, 9 * axis), axis, rapid=[False, True])
    assert removal.flutes[1] == removal.shank[1] == removal.holder[1] == 0


@pytest.mark.parametrize(("aside", "hit"), [(0, False), (0.015, False), (0.1, True)])
def test_sliding_along_a_wall_is_no_contact(stock, aside, hit):
    short = replace(FLAT, flute_length=5)
    assert not stock.cut(short, [[(-40, 0, z), (40, 0, z)] for z in (-5, -10)]).shank.any()
    removal = stock.cut(short, through((40, aside, -10), (-40, aside, -10)), rapid=True)
    assert (removal.shank[0] > 0, removal.flutes[0] > 0) == (hit, hit)


def test_a_rising_shank_meets_the_stock_before_the_flutes_do(stock):
    thick = replace(FLAT, flute_length=5)
    removal = stock.cut(replace(thick, length=100), through((0, 0, -31), (0, 0, 5)))
    assert removal.shank == pytest.approx([25 * PI * 25], rel=0.02)


@pytest.mark.parametrize("name", ["ball", "bull", "drill"])
def test_samples_and_normals_lie_on_the_cut(stock, name):
    cutter, start, end = CUTTERS[name][0], (-15, -5, -1), (12, 6, -9)
    stock.cut(cutter, through(start, end), ids=3)
    points, normals, ids = stock.samples()
    assert set(ids) == {-1, 3}
    # The cut is convex, so the plane at each sample has all the others on the side of its normal.
    points, normals = points[ids == 3][::7], normals[ids == 3][::7]
    assert np.einsum("ijk,ik->ij", points - points[:, np.newaxis], normals).min() > -0.1


def test_a_slot_is_drawn_with_its_own_edges_and_few_triangles(stock):
    stock.cut(FLAT, through((-45, 0, -5), (45, 0, -5)))
    mesh = stock.mesh()
    lengths = np.linalg.norm(np.diff(mesh.points[mesh.edges], axis=1), axis=2)
    assert lengths.sum() == pytest.approx(8 * 60 + 2 * (2 * 40 + 2 * 25 + 2 * 5), rel=1e-3)
    assert len(mesh.triangles) < 500


def test_a_floor_thinner_than_a_cell_is_drawn(stock):
    stock.cut(replace(FLAT, flute_length=30), through((0, 0, 1), (0, 0, -24.97)))
    mesh = stock.mesh()
    assert np.abs(mesh.normals[:, 2]).max() > 0.99
    corners = mesh.points[mesh.triangles]
    areas = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])[:, 2] / 2
    assert areas[areas > 0].sum() == pytest.approx(60 * 40, rel=2e-3)


def test_a_checkpoint_gives_the_stock_back_and_shares_what_was_not_cut(stock):
    slot = through((-45, 0, -12), (45, 0, -12))
    first = stock.checkpoint()
    removed = stock.cut(T_SLOT, slot).removed
    second = stock.checkpoint()
    assert first.restore().cut(T_SLOT, slot).removed == pytest.approx(removed)
    assert second.restore().cut(T_SLOT, slot).removed == [0]
    assert np.array_equal(second.restore().mesh().points, stock.mesh().points)
    assert first.families[0][1][0] is second.families[0][1][0]


@pytest.mark.parametrize(
    ("resolution", "cause"), [(1e-4, "memory"), (0, "above 0"), (math.nan, "above 0"), (99, "coarse")]
)
def test_an_unusable_resolution_is_refused(resolution, cause):
    with pytest.raises(KerflineError, match=cause):
        Stock(solids.to_mesh(BLOCK), resolution)


def test_open_stock_and_unsound_moves_are_refused(stock):
    mesh = solids.to_mesh(BLOCK)
    with pytest.raises(GeometryError, match="not closed"):
        Stock(Mesh(mesh.points, mesh.triangles[1:], mesh.tags[1:]))
    with pytest.raises(GeometryError, match="finite"):
        stock.cut(FLAT, through((0, 0, 0), (math.nan, 0, 0)))
    with pytest.raises(GeometryError, match="T1"):
        stock.cut(replace(FLAT, diameter=0), through((0, 0, 0), (1, 0, 0)))


@each_cutter
def test_a_path_cuts_the_same_whole_as_move_by_move(stock, name):
    """Within a path, the kernels skip what the move before has cut."""
    steps = np.random.default_rng(1).normal(size=(40, 3)) * (2, 2, 0.5)
    steps[::3, 2] = 0
    path = through(*(np.cumsum(steps, axis=0) + np.array([0, 0, -9])))
    cutter, twin = replace(CUTTERS[name][0], flute_length=7), stock.checkpoint().restore()
    singly = [twin.cut(cutter, move).removed[0] for move in path]
    assert stock.cut(cutter, path).removed == pytest.approx(singly, rel=1e-4, abs=0.02)
    assert np.allclose(stock.samples().points, twin.samples().points, atol=2e-3)
