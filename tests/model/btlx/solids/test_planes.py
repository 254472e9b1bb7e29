"""A processing is the same on whichever reference side or user plane it stands."""

import re

import numpy as np
import pytest
from pytest import approx

from kerfline.model.btlx.solids.reference_side import side_transform
from kerfline.model.geometry import solids
from kerfline.model.geometry.transforms import inverse, transformed
from tests.support import codes, load
from tests.timber import HEIGHT, beam, contour, processing, removed, solid_of, specimens, user_plane

# Chamfer and Planing name the part's own sides, and a few specimens have a user plane already.
ON_SIDE_3 = {
    kind: found
    for kind, texts in specimens().items()
    if (found := [text for text in texts if set(re.findall(r'ReferencePlaneID="(\d+)"', text)) == {"3"}])
}


def blank_for(side, length, width, thickness):
    """Length, Height and Width of the blank that has these sizes as seen on that side."""
    if side > 4:
        return thickness, width, length
    return (length, thickness, width) if side % 2 else (length, width, thickness)


def moved(text, side, *, as_user_plane):
    """The specimen's solid and the places of its marks, in the frame of the side that it is moved to."""
    part = re.search(r"<Part [^>]*>", text)[0]
    stated = {name: float(value) for name, value in re.findall(r' (Length|Width|Height)="([^"]*)"', part)}
    size = blank_for(side, stated["Length"], stated["Width"], stated["Height"])
    sizes = dict(zip(("Length", "Height", "Width"), size, strict=True))
    resized = re.sub(r' (Length|Width|Height)="[^"]*"', lambda each: f' {each[1]}="{sizes[each[1]]}"', part)
    transform = side_transform(side, np.array(size))
    plane = user_plane(100, *transform[:3, [3, 0, 1]].T) if as_user_plane else ""
    text = text.replace(part, resized).replace("<Processings>", f"{plane}<Processings>", 1)
    document = load(text.replace('PlaneID="3"', f'PlaneID="{100 if as_user_plane else side}"'))
    cuts = document.content.components["Part[1]"].workpiece.cuts
    marks = np.concatenate([np.empty((0, 2, 3)), *(mark.segments for cut in cuts for mark in cut.marks)])
    return solids.placed(solid_of(document), inverse(transform)), transformed(inverse(transform), marks)


@pytest.mark.parametrize("kind", sorted(ON_SIDE_3))
def test_every_side_and_an_equal_user_plane_give_the_same_part(kind):
    for number, text in enumerate(ON_SIDE_3[kind]):
        expected, expected_marks = moved(text, 3, as_user_plane=False)
        others = [(side, False) for side in (1, 2, 4, 5, 6)] if number == 0 else []
        for side, as_user_plane in [*others, (number % 6 + 1, True)]:
            solid, marks = moved(text, side, as_user_plane=as_user_plane)
            assert (solid - expected).volume() + (expected - solid).volume() == approx(0, abs=1), side
            assert marks == approx(expected_marks, abs=1e-6), side


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("SimpleScarf", {}),
        ("ScarfJoint", {"Inclination": 20}),
        ("FrenchRidgeLap", {}),
        ("StepJoint", {"StrutInclination": 45}),
        ("StepJointNotch", {"StrutInclination": 45, "Mortise": True}),
        ("LogHouseFront", {}),
    ],
)
def test_what_counts_from_the_far_faces_says_that_a_user_plane_has_none(kind, values):
    turned = user_plane(100, (0, 0, 0), (0.96, 0, 0.28), (-0.28, 0, 0.96))
    for side, told in ((1, False), (100, True)):
        document = beam(processing(kind, side=side, Orientation="start", StartX=100, **values), before=turned)
        assert any("no opposite edge" in each.message for each in document.findings) == told


def test_planing_on_a_sunk_plane_says_that_it_takes_the_wood_above():
    sunk = user_plane(100, (0, HEIGHT / 2, 0), (1, 0, 0), (0, 0, 1))
    square = contour((10, 10), (60, 10), (60, 60), (10, 60), (10, 10))
    document = beam(processing("PlaningArea", square, side=100, attributes={"Depth": 2}), before=sunk)
    assert removed(document) == approx(50 * 50 * (HEIGHT / 2 + 2))
    assert codes(document) == ["guessed"]
