from math import hypot, radians, tan

import numpy as np
import pytest
from pytest import approx

from kerfline.model.scene import ALERT, Stroke
from tests.support import codes, load
from tests.timber import (
    BLANK,
    beam,
    contour,
    drawn_volume,
    element,
    marks_of,
    part,
    position,
    processing,
    project,
    references,
    removed,
    solid_of,
    waste_of,
)

PANEL = (1000, 600, 40)
SQUARE = [(100, 100), (300, 100), (300, 300), (100, 300), (100, 100)]
SMALL = [(150, 150), (200, 150), (200, 200), (150, 200), (150, 150)]


def notch(x=0, **more):
    return processing("Lap", Orientation="start", StartX=x, Length=10, Width=10, Depth=10, **more)


@pytest.mark.parametrize("way", [1, -1])
def test_an_outline_with_an_aperture_bounds_the_panel_either_way_round(way):
    apertures = element("Apertures", element("Aperture", contour(*SMALL)))
    outline = element("Outline", contour(*SQUARE[::way]), apertures, ReferencePlaneID=1)
    document = beam(size=PANEL, before=element("Outlines", outline))
    assert solid_of(document).volume() == approx((200**2 - 50**2) * 40)
    (hole,) = document.content.highlight("Part[1]/Outline[1]/Aperture[1]").bodies[-1:]
    assert hole.mesh.mass_properties()[0] == approx(50**2 * 40)


def test_a_planing_area_takes_its_depth_off_but_for_its_apertures():
    apertures = element("Apertures", contour(*SMALL, name="Aperture"))
    area = processing("PlaningArea", contour(*SQUARE), apertures, attributes={"Depth": 3})
    assert removed(beam(area, size=PANEL)) == approx((200**2 - 50**2) * 3)
    old = processing("PlaningArea", contour(*SQUARE, Depth=3))
    assert removed(beam(old, size=PANEL, version="1.1")) == approx(200**2 * 3)


@pytest.mark.parametrize("kind", ["GlueArea", "PlasterArea", "InsulationArea", "LockoutArea"])
def test_other_areas_are_hatched_within_their_border_and_remove_nothing(kind):
    document = beam(processing(kind, contour(*SQUARE)), size=PANEL)
    points = marks_of(document, Stroke.AREA).reshape(-1, 3)
    assert len(points) > 40
    assert np.abs(points[:, [0, 2]] - 200).max(axis=1) == approx(100)
    assert removed(document) == 0


@pytest.mark.parametrize("upwards", [True, False])
def test_a_free_surface_clears_its_u_cross_v_side(upwards):
    # A parabolic trough, 15 deep in the middle, has two thirds of its box.
    rows = [
        [(x, y, z) for x, z in ((100, 0), (200, -30), (300, 0))] for y in (100, 400)[:: 1 if upwards else -1]
    ]
    net = element(
        "ControlPoints", *(element("ControlPoint", X=x, Y=y, Z=z, W=1) for r in rows for x, y, z in r)
    )
    knots = "<KnotsU>0 0 1 1</KnotsU><KnotsV>0 1</KnotsV>"
    patch = element("Surface", net, knots, DegreeU=2, DegreeV=1, CountU=3, CountV=2)
    document = beam(processing("FreeSurface", patch), size=PANEL)
    assert removed(document) == approx(200 * 300 * (10 if upwards else 30), rel=2e-3)
    assert codes(document) == ["guessed"]


@pytest.mark.parametrize("kind", ["ProcessingGroup", "Connector"])
def test_a_group_applies_its_children_unless_it_is_not_processed(kind):
    document = beam(processing(kind, element("Processings", notch(), notch(50))))
    assert removed(document) == approx(2000)
    assert len(document.content.highlight(f"Part[1]/{kind}[1]").bodies) == 2
    document.set(f"Part[1]/{kind}[1]", {"Process": False})
    assert removed(document) == 0


def test_a_pattern_repeats_its_processing_along_the_contour():
    patterns = element("InsertionPatterns", element("InsertionPattern", notch(), position((0, 5, 0))))
    way = element("Line", element("EndPoint", X=100, Y=420, Z=0), NodeSpacing=100, MinDistanceToEnd=30)
    document = beam(processing("PatternContour", patterns, contour((100, 100), way)), size=PANEL)
    corners = sorted(each.bounding_box()[:3] for each in waste_of(document).decompose())
    assert np.array(corners) == approx(np.array([(85, 0, y) for y in (100, 200, 300, 420)]))
    document.set("Part[1]/PatternContour[1]/Line[1]", {"NodeSpacing": 0.001})
    assert "not-drawn" in codes(document)


def test_a_variant_is_listed_with_its_parameters_and_reported():
    document = beam(processing("Variant", element("VariantParameter", "<Value>7</Value>", Name="Size")))
    assert document.nodes["Part[1]/Variant[1]/VariantParameter[1]"].fields == {"Name": "Size", "Value": 7}
    assert codes(document) == ["not-drawn"]


def l_shape(index=None):
    """A concave prism whose faces are wound at random."""
    plan = [(0, 0), (1000, 0), (1000, 80), (500, 80), (500, 160), (0, 160)]
    points = " ".join(f"{x} {y} {z}" for z in (0, 120) for x, y in plan)
    walls = [[n, (n + 1) % 6, (n + 1) % 6 + 6, n + 6][:: -1 if n % 3 else 1] for n in range(6)]
    faces = " ".join(f"{' '.join(map(str, face))} -1" for face in [range(6), range(6, 12), *walls])
    return element(
        "Shape", element("IndexedFaceSet", element("Coordinate", point=points), coordIndex=index or faces)
    )


def test_the_shape_can_replace_or_overlay_the_computed_solid():
    document = beam(after=l_shape())
    assert drawn_volume(document) == approx(BLANK)
    assert codes(document) == ["shape-differs"]
    document.set_option("solids", "shape")
    assert drawn_volume(document) == approx(0.75 * BLANK)
    assert document.content.scene().bodies[0].mesh.normals[:, 2].round().sum() == 0
    document.set_option("solids", "both")
    assert [body.opacity < 1 for body in document.content.scene().bodies] == [False, True]


@pytest.mark.parametrize("index", ["0 1 99 -1", "0 1 two"])
def test_a_broken_shape_is_reported(index):
    assert codes(beam(after=l_shape(index))) == ["not-drawn"]


def test_camber_bends_the_picture_only_when_asked():
    camber = element("Camber", ReferencePlaneID=4, StartingPoint=0, EndPoint=1000, CamberPoint=500, Camber=25)
    document = beam(after=camber)
    assert document.content.scene().bodies[0].mesh.bounds[1, 1] == approx(160)
    document.set_option("camber", True)
    mesh = document.content.scene().bodies[0].mesh
    radius = (500**2 + 25**2) / 50
    distances = np.hypot(mesh.points[:, 0] - 500, mesh.points[:, 1] - (105 - radius))
    assert (distances.min(), distances.max()) == approx((radius - 80, radius + 80))
    assert mesh.bounds[1, 1] == approx(185, abs=0.1)
    assert document.content.node_facts("Part[1]")["solid"]["bbox"][1][1] == 160


def test_colour_and_grain_are_shown():
    grain = element("GrainDirection", X=1, Y=0, Z=1, Align=True)
    document = beam(size=PANEL, before=element("Colour", Red=255, Green=0, Blue=51, Transparency=100) + grain)
    document.set_option("colours", "file")
    assert document.content.scene().bodies[0].colour == approx((1, 0, 0.2))
    start, end = marks_of(document, Stroke.GUIDE)[0]
    assert end - start == approx((300 / hypot(1, 1), 0, 300 / hypot(1, 1)))


def nested(second=(500, 0, 0)):
    cut = processing("JackRafterCut", Orientation="start", StartX=0, Angle=45)
    parts = part(cut, size=(400, 100, 40), poses={1: ((0, 0, 5000),), 2: ((0, 100, 5000),)})
    held = references("PartRef", {1: (), 2: (second,)})
    return load(project(parts, part(kind="Rawpart", size=PANEL, poses={9: ()}, after=held)))


def test_nesting_shows_parts_in_their_rawpart_with_its_yield():
    document = nested()
    assert document.content.node_facts("Rawpart[1]")["yield"] == approx(2 * 350 * 100 / (1000 * 600))
    assert [len(body.placements) for body in document.content.scene().bodies] == [2]
    document.set_option("layout", "nesting")
    raw, _, second = document.content.scene().bodies
    assert raw.opacity < 1
    assert (np.linalg.inv(raw.placements[0]) @ second.placements[0])[:3, 3] == approx((500, 0, 0))
    assert codes(document) == []


def test_a_part_that_leaves_its_rawpart_is_reported():
    assert codes(nested((700, 0, 0))) == ["outside-rawpart"]


def crossing(*cuts, lift=100):
    upper = ((500, lift, 500), (0, 0, -1), (0, 1, 0))
    return load(project(part(*cuts), part(poses={2: upper})))


def test_parts_that_overlap_are_reported_and_their_shared_wood_is_shown():
    document = crossing()
    (finding,) = document.findings
    assert (finding.code, finding.path, finding.concerns("Part[2]")) == ("overlap", "Part[1]", True)
    assert len(document.content.highlight("Part[2]").lines) == 1
    document.set_option("overlaps", True)
    (shared,) = (body for body in document.content.scene().bodies if body.colour == ALERT)
    assert shared.mesh.mass_properties()[0] == approx(120 * 120 * 60)


@pytest.mark.parametrize(("depth", "found"), [(60, []), (59.9, []), (59.5, ["overlap"])])
def test_a_joint_that_fits_is_no_overlap(depth, found):
    seat = processing("Lap", side=3, Orientation="start", StartX=500, Length=120, Width=120, Depth=depth)
    assert codes(crossing(seat)) == found


def test_skewed_neighbours_whose_boxes_meet_do_not_overlap():
    slope = tan(radians(30))
    poses = {n: ((0, 190 * n, 0), (1, slope, 0), (-slope, 1, 0)) for n in (1, 2)}
    assert codes(load(project(part(poses=poses)))) == []


def test_parts_that_all_stand_at_the_origin_are_not_taken_for_an_assembly():
    assert codes(load(project(*(part(poses={n: ()}) for n in range(20))))) == ["not-assembled"]
