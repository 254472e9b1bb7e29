"""Generated milling paths against closed forms, and against the areas that they sweep."""

import math
from dataclasses import replace

import numpy as np
import pytest

from kerfline.model.cam.cutter import Cutter, ToolTooLargeError
from kerfline.model.cam.milling.plan import EntryKind, Lead, Pattern, Plan
from kerfline.model.cam.milling.sections import Sections
from kerfline.model.cam.moves import Motion
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.solids import Region, Solid, box, cylinder
from tests.model.cam.milling.milled import (
    BALL,
    FACE,
    FLAT,
    POCKET,
    STOCK,
    TEE,
    VOLUMES,
    chords,
    depths,
    descents,
    level,
    milled,
    slopes,
    strokes,
    swept,
    thin,
)


@pytest.mark.parametrize("pattern", Pattern)
# Only the names: a mark can outlive the interpreter's clean-up, and nanobind would call its solids leaked.
@pytest.mark.parametrize("name", list(VOLUMES))
def test_the_floor_is_covered_and_no_wall_is_touched(name, pattern):
    volume = VOLUMES[name]
    moves, outcome = milled(volume, pattern=pattern, overlap=0.05, approach=Lead())
    z, segments = solids.bounds(volume)[0, 2], chords(moves)
    area = volume.slice(z + 0.1)
    assert thin(area - swept(level(moves, z), 5))
    assert thin(swept(segments[segments[:, :, 2].min(axis=1) < 0], 5) ^ (STOCK.slice(-1) - area))
    assert segments[:, :, 2].min() == pytest.approx(z)
    rapids = moves.kinds == Motion.RAPID
    assert np.allclose([moves.starts[rapids, 2], moves.ends[rapids, 2]], 5)
    assert moves.ends[-1, 2] == 5
    assert not outcome.shortfalls


def test_layers_are_even_and_stop_at_the_allowances():
    moves, _ = milled(POCKET, axial_depth=2, side_allowance=1, bottom_allowance=0.6)
    assert depths(moves) == pytest.approx([-1.8, -3.6, -5.4])
    points = level(moves, -5.4).reshape(-1, 3)
    assert [*points.min(axis=0)[:2], *points.max(axis=0)[:2]] == pytest.approx([26, 26, 74, 54], abs=0.01)


def test_a_single_layer_ignores_the_depth_of_cut():
    assert depths(milled(POCKET, axial_depth=2, single_layer=True)[0]) == [-6]


def test_the_top_of_a_low_island_is_a_layer():
    moves, _ = milled(POCKET - box((45, 35, -7), (55, 45, -2.5)))
    assert depths(moves) == [-2.5, -6]
    assert thin(Region.square((10, 10)).translate((45, 35)) - swept(level(moves, -2.5), 5))


@pytest.mark.parametrize(("settings", "step"), [({"overlap": 0.2}, 8), ({"radial_depth": 3}, 3)])
def test_strokes_step_over_and_alternate(settings, step):
    found = strokes(milled(FACE, pattern=Pattern.ZIGZAG, **settings)[0], -2)
    assert len(found) == 80 // step + 1
    assert np.diff(found[:, 0, 1]) == pytest.approx(step)
    assert np.sign(found[:, 1, 0] - found[:, 0, 0]).tolist() == [(-1) ** row for row in range(len(found))]


def test_one_way_strokes_are_joined_by_rapids():
    moves, _ = milled(FACE, pattern=Pattern.ONE_WAY, direction=-1, step_left=False)
    found = strokes(moves, -2)
    assert (found[:, 1, 0] < found[:, 0, 0]).all()
    assert (np.diff(found[:, 0, 1]) > 0).all()
    assert (moves.kinds == Motion.RAPID).sum() == len(found)


def test_strokes_are_linked_along_a_round_wall():
    moves, _ = milled(VOLUMES["island"], pattern=Pattern.ZIGZAG, overlap=0.3)
    # To the start, to the far side of the island, and to each of the two walls.
    assert (moves.kinds == Motion.RAPID).sum() <= 4


def test_overcut_lengthens_only_open_sides():
    plain, over = (level(milled(VOLUMES["step"], overcut=each)[0], -6).reshape(-1, 3) for each in (0, 4))
    assert over[:, 1].min() == pytest.approx(plain[:, 1].min() - 4, abs=0.03)
    assert over[np.abs(over[:, 1] - 40) < 40.2][:, 0].max() == pytest.approx(18, abs=0.01)


def test_a_through_pocket_is_overcut_below():
    assert depths(milled(solids.prism(POCKET.slice(-1), -30, 0), through=True, overcut=2)[0])[-1] == -32
    assert depths(milled(POCKET, through=True, overcut=2)[0])[-1] == -6


@pytest.mark.parametrize(("left", "sense"), [(True, -1), (False, 1)])
def test_a_bore_is_cut_in_arcs_outwards_with_the_wall_on_the_side_asked_for(left, sense):
    moves, _ = milled(VOLUMES["bore"], wall_on_left=left)
    radii = np.linalg.norm(moves.ends[moves.arcs, :2] - (50, 40), axis=1)
    assert (np.diff(radii) > -0.02).all()
    assert moves.sweeps[radii > 15.9].sum() == pytest.approx(sense * 360, abs=8)
    assert radii.max() == pytest.approx(16, abs=0.01)
    assert len(moves) < 30


def test_outside_in_begins_at_the_wall():
    moves, _ = milled(VOLUMES["bore"], outside_in=True)
    assert np.linalg.norm(level(moves, -6)[0, 0, :2] - (50, 40)) == pytest.approx(16, abs=0.02)
    assert moves.sweeps[0] < 0 < moves.sweeps[-1]


def test_a_spiral_has_no_step_sideways():
    points = level(milled(VOLUMES["bore"], pattern=Pattern.SPIRAL)[0], -6)[:, :, :2] - (50, 40)
    radii = np.linalg.norm(points, axis=2)
    assert np.abs(np.diff(radii)).max() < 1  # Rings would be 5 apart.
    assert radii.max() == pytest.approx(16, abs=0.02)


@pytest.mark.parametrize("pattern", [Pattern.CENTRE, Pattern.CONTOURS])
def test_a_slot_as_wide_as_the_cutter_is_one_pass(pattern):
    slot = (cylinder((20, 40, -3), (20, 40, 0), 5) + cylinder((70, 40, -3), (70, 40, 0), 5)).hull()
    segments = level(milled(slot, pattern=pattern)[0], -3)
    assert np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1).sum() == pytest.approx(50, abs=0.1)
    assert segments[:, :, 1] == pytest.approx(40, abs=0.02)


def test_centre_milling_begins_on_the_centre_line():
    found = strokes(milled(box((0, 32, -3), (100, 48, 0)), pattern=Pattern.CENTRE)[0], -3)
    assert found[0, 0, 1] == pytest.approx(40, abs=0.03)
    assert sorted(found[1:, 0, 1]) == pytest.approx([37, 43], abs=0.01)


@pytest.mark.parametrize("end", [100, 60])
def test_a_tee_cutter_enters_and_leaves_by_the_open_end(end):
    tee = box((0, 30, -14), (end, 50, -8)) + box((0, 35, -8), (end, 45, 0))
    moves, _ = milled(tee, TEE, pattern=Pattern.CENTRE)
    assert depths(moves)[-2:] == [-12, -14]
    segments = chords(moves)
    upright = segments[np.abs(segments[:, 1, 2] - segments[:, 0, 2]) > 1e-9]
    assert thin(swept(upright, 9) ^ (STOCK - tee).slice(-4))
    assert thin(Region.square((45, 20)).translate((0, 30)) - swept(level(moves, -14), 9))
    assert thin(swept(level(moves, -14), 9) ^ (STOCK - tee).slice(-12))


@pytest.mark.parametrize(
    "lead",
    [
        Lead(EntryKind.RAMP, 20),
        Lead(EntryKind.RAMP, 2),
        Lead(EntryKind.HELIX, 4, 3),
        Lead(EntryKind.ZIGZAG, 7, 8),
    ],
)
def test_plunges_keep_their_angle_and_stay_in_the_pocket(lead):
    moves, outcome = milled(POCKET, approach=lead, axial_depth=3)
    assert slopes(moves) == pytest.approx(lead.angle)
    assert (moves.starts - moves.ends)[descents(moves), 2].sum() == pytest.approx(2 * 3.5)
    segments = chords(moves)
    assert thin(swept(segments[segments[:, :, 2].min(axis=1) < 0], 5) - POCKET.slice(-1))
    assert not outcome.shortfalls


def test_a_helix_has_its_radius_and_a_zigzag_its_width():
    moves, _ = milled(POCKET, approach=Lead(EntryKind.HELIX, 4, 3))
    assert moves.arcs[0] == descents(moves)[0]
    assert np.linalg.norm((moves.starts[moves.arcs[0]] - moves.centres[0])[:2]) == pytest.approx(3)
    moves, _ = milled(POCKET, approach=Lead(EntryKind.ZIGZAG, 7, 8))
    assert np.ptp(moves.ends[descents(moves), :2], axis=0).max() == pytest.approx(8)


def test_a_helix_with_no_room_is_reported():
    assert milled(POCKET, approach=Lead(EntryKind.HELIX, 4, 30))[1].shortfalls == {"approach"}


def test_a_straight_lead_rises_from_the_face():
    lead = Lead(EntryKind.STRAIGHT, 30, 8)
    moves, _ = milled(FACE, pattern=Pattern.ZIGZAG, walls=False, approach=lead, retract=lead)
    steps = moves.ends - moves.starts
    assert steps[descents(moves)] == pytest.approx(np.array([[8 * math.cos(math.pi / 6), 0, -4]]))
    assert (moves.lengths()[-2], steps[-2, 2]) == pytest.approx((8, 4))


@pytest.mark.parametrize(("floor", "normal"), [(True, (0, 1, 0)), (False, (0, 0, 1))])
def test_a_tangent_lead_is_a_quarter_circle_square_to_the_surface(floor, normal):
    lead = Lead(EntryKind.TANGENT, size=3)
    moves, _ = milled(FACE, pattern=Pattern.ZIGZAG, floor=floor, walls=not floor, approach=lead, retract=lead)
    assert moves.lengths()[moves.arcs] == pytest.approx([1.5 * math.pi] * 2)
    assert np.abs(moves.normals) == pytest.approx(np.array([normal] * 2))
    first = moves.arcs[0]
    assert moves.point_at(first, 1)[0] - moves.point_at(first, 0.999)[0] == pytest.approx(
        (0.0015 * math.pi, 0, 0), abs=1e-5
    )


@pytest.mark.parametrize("corner", [0, 2, 5])
def test_the_cutter_follows_a_sloped_wall_by_its_own_shape(corner):
    ramp = solids.trimmed(box((0, 0, -10), (40, 80, 0)), [((40, 0, 0), (-1, 0, 1))])
    points = chords(milled(ramp, replace(FLAT, corner_radius=corner))[0]).reshape(-1, 3)
    x, _, z = points[(np.abs(points[:, 1] - 40) < 40.2) & (points[:, 2] < -corner)].T
    # From the centre of the corner to the plane z = x - 40.
    gaps = (z + corner - (x + 5 - corner - 40)) / math.sqrt(2) - corner
    assert gaps.min() == pytest.approx(0, abs=0.02)
    drop = np.diff(np.unique(z[gaps < 0.02].round(4))).max() * math.sqrt(2)
    assert (drop**2 / (8 * corner) if corner else drop / 2) < 0.09


def test_a_tapered_cutter_stands_off_by_its_flank():
    moves, _ = milled(POCKET, replace(FLAT, diameter=6, taper_angle=10))
    assert level(moves, -6)[:, :, 0].min() == pytest.approx(23 + 6 * math.tan(math.radians(10)), abs=0.01)


def test_a_ball_steps_by_its_scallop():
    found = strokes(milled(FACE, BALL, pattern=Pattern.ZIGZAG)[0], -2)
    assert np.diff(found[:, 0, 1]) == pytest.approx(2 * math.sqrt(2 * 5 * 0.02), rel=0.02)


def test_finishing_cuts_only_what_roughing_left():
    rough = Plan(finishing=False, side_allowance=0.5, bottom_allowance=0.5)
    moves, _ = milled(POCKET, axial_depth=3, earlier=[(FLAT, rough)])
    wall = level(moves, -3)[:-1]  # The last move leads to the next layer's start.
    assert np.linalg.norm(wall[:, 1] - wall[:, 0], axis=1).sum() == pytest.approx(152 + 2 * math.pi, abs=0.1)
    assert thin(POCKET.slice(-1) - swept(level(moves, -6), 5))


def test_a_side_that_borders_on_a_machined_feature_is_run_over():
    ledge = box((10, 30, -3), (20, 50, 0))
    moves, _ = milled(ledge, gone=POCKET)
    assert thin(Region.square((5, 20)).translate((15, 30)) - swept(level(moves, -3), 5))


def test_rapids_rise_above_a_retract_plane_that_is_in_the_stock():
    moves, outcome = milled(POCKET.translate((0, 0, -4)), height=-2)
    assert outcome.shortfalls == {"covered"}
    assert outcome.clearance > 0
    assert (moves.ends[moves.kinds == Motion.RAPID, 2] > 0).all()


def test_a_cutter_that_does_not_fit_is_refused_or_reported():
    with pytest.raises(ToolTooLargeError):
        milled(box((20, 30, -3), (70, 39.9, 0)))
    assert milled(POCKET + box((10, 37, -6), (30, 43, 0)))[1].shortfalls == {"narrow"}
    assert not milled(box((20, 20, -3), (70, 50, 0)))[1].shortfalls


@pytest.mark.parametrize("settings", [{"axial_depth": 1e-6}, {"radial_depth": 1e-6}, {"bottom_allowance": 7}])
def test_settings_that_give_no_usable_path_are_refused(settings):
    with pytest.raises(GeometryError):
        milled(POCKET, **settings)


def test_a_dovetail_cutter_stands_off_by_its_tip():
    ends = [(x, 40 + side * half, z) for x in (0, 100) for side in (-1, 1) for half, z in ((12, -6), (6, 0))]
    dovetail = Cutter("Dovetail", "dovetail mill", 20, 6, 8, 60, 40, taper_angle=-45)
    moves, _ = milled(solids.hull(ends), dovetail)
    assert sorted(strokes(moves, -6)[:, 0, 1]) == pytest.approx([38, 42], abs=0.02)


@pytest.mark.parametrize(("low", "high"), [(-9, -4), (-9, math.inf), (-3, 2), (1, 5)])
def test_a_ball_covers_its_widest_circle_between_two_heights(low, high):
    nearest = min(max(0, low), high)
    area = Sections(Solid.sphere(10, 200)).between(low, high)
    assert area.area() == pytest.approx(math.pi * (100 - nearest**2), rel=2e-3)


def test_shadows_that_build_on_one_another_keep_what_overhangs():
    shape = Sections(Solid.sphere(10, 200))
    for z in (8, -2, 3, -9, -5):
        assert shape.above(z).area() == pytest.approx(math.pi * (100 - max(z, 0) ** 2), rel=3e-3)
