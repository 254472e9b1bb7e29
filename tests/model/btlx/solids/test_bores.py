"""Holes that are put straight into the mesh, against the kernel's own."""

import random

import numpy as np
import pytest
from pytest import approx

from kerfline.model.geometry import solids
from kerfline.model.geometry.bores import Faces
from tests.timber import beam, processing


def carving_of(*processings):
    return beam(*processings).content.components["Part[1]"].workpiece.carving


def hole(x=500, y=60, **more):
    return processing("Drilling", StartX=x, StartY=y, **{"DepthLimited": False, "Diameter": 20, **more})


def random_cuts(chance):
    between = chance.uniform
    yield processing("JackRafterCut", Orientation="start", StartX=150, Angle=between(50, 130), Inclination=70)
    yield processing("Lap", Orientation="start", StartX=400, Length=200, Width=120, Depth=between(10, 90))
    yield processing("Slot", side=2, Orientation="start", StartX=650, StartY=70, Length=300, Depth=100)
    for _ in range(5):
        yield processing(
            "Drilling",
            side=chance.randint(1, 6),
            StartX=chance.choice([between(0, 1000), between(0, 120)]),
            StartY=between(0, 120),
            Angle=between(0, 360),
            Inclination=chance.choice([90, between(30, 150)]),
            DepthLimited=chance.random() < 0.5,
            Depth=between(5, 150),
            Diameter=chance.choice([8, 20, between(4, 110)]),
        )


@pytest.mark.parametrize("seed", range(25))
def test_the_mesh_is_the_kernels_solid(seed):
    workpiece = beam(*random_cuts(random.Random(seed))).content.components["Part[1]"].workpiece
    expected, tagged = solids.carve(workpiece.blank, [cut.removed for cut in workpiece.cuts])
    carving = workpiece.carving
    assert carving.solid.volume() == approx(expected.volume(), rel=1e-7)
    assert carving.solid.genus() == expected.genus()
    # A triangle that is turned over or laid twice would add to the area.
    assert areas(carving.mesh) == approx(areas(tagged), abs=0.1)


def areas(mesh):
    a, b, c = mesh.points[mesh.triangles].swapaxes(0, 1)
    return np.bincount(mesh.tags, np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2, 9)


@pytest.mark.parametrize(
    ("holes", "clean"),
    [
        ([hole(), hole(600, DepthLimited=True, Depth=40), hole(800, 30, Angle=90, Inclination=75)], True),
        ([hole(y=5)], False),
        ([hole(), hole(510)], False),
        ([hole(DepthLimited=True, Depth=160)], True),
    ],
)
def test_only_clean_holes_do_without_the_kernel(holes, clean, monkeypatch):
    bored, calls = Faces.bored, []
    monkeypatch.setattr(Faces, "bored", lambda faces, bores: calls.extend(bores) or bored(faces, bores))
    carving_of(*holes)
    assert len(calls) == (len(holes) if clean else 0)


@pytest.mark.parametrize(("depth", "genus"), [(159.9, 0), (159.9999, 1), (160, 1)])
def test_a_hole_as_deep_as_the_wood_goes_through(depth, genus):
    assert carving_of(hole(DepthLimited=True, Depth=depth)).solid.genus() == genus


def test_a_hole_draws_its_two_circles_and_no_other_edge():
    assert len(carving_of(hole()).mesh.edges) == 12 + 2 * 96


def test_the_solid_of_a_bored_mesh_keeps_its_tags():
    carving = carving_of(hole(), hole(700))
    assert areas(solids.to_mesh(carving.solid, carving.tags)) == approx(areas(carving.mesh))
