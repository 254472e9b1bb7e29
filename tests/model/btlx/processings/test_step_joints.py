import math

import pytest
from pytest import approx

from kerfline.model.geometry import solids
from kerfline.model.geometry.transforms import transform, translation
from tests.timber import HEIGHT, WIDTH, beam, is_wood, on_side, processing, removed

SHAPES = ["step", "heel", "taperedheel", "double"]
DEPTHS = {"StepDepth": 22, "HeelDepth": 31}


def notch(inclination, shape, **more):
    values = {"StartX": 300, "StrutInclination": inclination, "StrutHeight": HEIGHT, "StepShape": shape}
    return beam(processing("StepJointNotch", Orientation="start", **values | DEPTHS | more))


def strut(inclination, shape, **more):
    values = {"StartX": 400, "StrutInclination": inclination, "StepShape": shape}
    return beam(processing("StepJoint", Orientation="start", **values | DEPTHS | more))


def standing(document, lean, toe_on_top):
    """The strut with its toe at x = 300 on the notched side, leaning towards +x."""
    c, s = math.cos(math.radians(lean)), math.sin(math.radians(lean))
    toe = (400, 0, 0) if toe_on_top else (400 - HEIGHT * c / s, WIDTH, -HEIGHT)
    pose = transform((300, 0, 0), (c, 0, s), (0, 1 if toe_on_top else -1, 0))
    return solids.placed(on_side(document), pose @ translation([-each for each in toe]))


@pytest.mark.parametrize("inclination", [38, 142])
@pytest.mark.parametrize("shape", SHAPES)
def test_a_notch_removes_its_triangles(shape, inclination):
    lean = math.radians(38)
    span, heel = HEIGHT / math.sin(lean), 31 / math.sin(lean) / math.cos(lean)
    bases = {"step": (span, 0), "heel": (0, heel), "taperedheel": (0, span), "double": (span - heel, heel)}
    document = notch(inclination, shape)
    assert removed(document) == approx(WIDTH * (22 * bases[shape][0] + 31 * bases[shape][1]) / 2)
    assert not document.findings


def test_the_toe_is_at_startx_only_below_a_right_angle():
    probes = (310, 60, 20), (550, 60, 20)
    assert is_wood(notch(38, "step"), *probes) == [False, True]
    assert is_wood(notch(142, "step"), *probes) == [True, False]


@pytest.mark.parametrize("toe_on_top", [True, False])
@pytest.mark.parametrize("lean", [33, 57])
@pytest.mark.parametrize("shape", SHAPES)
def test_the_strut_fills_its_notch(shape, lean, toe_on_top):
    foot = standing(strut(lean if toe_on_top else 180 - lean, shape), lean, toe_on_top)
    seat = notch(lean, shape)
    assert (foot ^ on_side(seat)).volume() == approx(0, abs=1)
    assert foot.trim_by_plane((0, 0, -1), 0).volume() == approx(removed(seat), abs=1)


@pytest.mark.parametrize("style", ["A", "B"])
@pytest.mark.parametrize("toe_on_top", [True, False])
@pytest.mark.parametrize("shape", SHAPES)
def test_the_tenon_reaches_the_floor_of_its_mortise(shape, toe_on_top, style):
    upper = strut(41 if toe_on_top else 139, shape, Tenon=True, TenonHeight=50)
    seat = notch(41, shape, Mortise=True, MortiseHeight=50)
    for document in (upper, seat):
        document.set_option("step_tenon_style", style)
        assert [f"as {style}." in each.message for each in document.findings] == [True]
    foot, wood = standing(upper, 41, toe_on_top), on_side(seat)
    assert (foot ^ wood).volume() == approx(0, abs=1)
    slab = solids.box((400, 41, -100), (450, 79, 0))
    assert (slab - foot - wood).volume() == approx(0, abs=1)
    assert is_wood(seat, (420, 60, 49), (420, 60, 55)) == [False, style == "A" or "heel" in shape]


def test_a_limited_notch_has_its_mortise_in_its_middle():
    seat = notch(45, "step", StartY=10, NotchLimited=True, NotchWidth=70, Mortise=True, MortiseWidth=30)
    assert is_wood(seat, *[(320, y, 10) for y in (9, 11, 79, 81)]) == [True, False, False, True]
    assert is_wood(seat, *[(320, y, 39) for y in (29, 31, 59, 61)]) == [True, False, False, True]


@pytest.mark.parametrize("inclination", [85, 90])
def test_a_heel_that_does_not_fit_is_reported(inclination):
    assert [each.code for each in strut(inclination, "double").findings] == ["not-drawn"]


def test_a_shape_whose_own_depth_is_zero_is_queried():
    assert [each.severity for each in strut(45, "step", StepDepth=0).findings] == ["warning"]


def test_a_notch_and_mortise_without_width_remove_nothing():
    assert removed(notch(45, "step", NotchLimited=True, NotchWidth=0, Mortise=True, MortiseWidth=0)) == 0
