import math
import re
import sys

import numpy as np
import pytest

from kerfline import new_document
from kerfline.io.brep import meshing
from kerfline.io.brep.process import OpenCascadeProcess, Request
from kerfline.io.part21.file import Part21File
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.brep import CHORD
from tests import breps
from tests.support import load

SOLID = "(?:MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS)"


def mesh_of(text, entity=SOLID):
    return Part21File(text).brep_mesh(breps.number_of(text, entity))


@pytest.mark.parametrize(
    ("shape", "volume", "faces"),
    [
        (lambda: breps.box((0, 0, 0), (10, 20, 30)), 6000, 6),
        (lambda: breps.cylinder((0, 0, 0), 1, 5), 5 * math.pi, 3),
        (lambda: breps.cone(10, 0, 12), 400 * math.pi, 2),
        (lambda: breps.torus(10, 2), 80 * math.pi**2, 1),
        (lambda: breps.less(breps.box((-9, -9, -9), (9, 9, 9)), breps.box((0, 0, 0), (5, 5, 5))), 5707, 12),
    ],
)
def test_a_solid_is_closed_and_has_its_volume(shape, volume, faces):
    mesh = mesh_of(breps.step_text(shape()))
    assert mesh.closed and not mesh.doubts and not mesh.missing
    assert mesh.mass[0] == pytest.approx(volume, rel=0.005)
    assert len(mesh.faces) == len(set(mesh.tags)) == faces


def test_a_nurbs_sphere_keeps_to_the_chord_tolerance():
    mesh = mesh_of(breps.step_text(breps.as_nurbs(breps.sphere(10))))
    assert np.linalg.norm(mesh.points, axis=1) == pytest.approx(10, abs=1e-6)
    assert np.linalg.norm(mesh.points[mesh.triangles].mean(axis=1), axis=1).min() > 10 - 2 * CHORD
    assert mesh.closed and not len(mesh.edges)


def test_a_thin_pin_turns_by_less_than_eight_degrees_and_shows_only_its_rims():
    mesh = mesh_of(breps.step_text(breps.cylinder((0, 0, 0), 0.5, 5)))
    ends = mesh.points[mesh.edges]
    assert np.ptp(ends[:, :, 2], axis=1).max() == 0
    assert np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1).max() < math.sin(math.radians(4))


@pytest.mark.parametrize("unit", ["INCH", "M"])
@pytest.mark.parametrize("entity", [SOLID, "CLOSED_SHELL", "ADVANCED_BREP_SHAPE_REPRESENTATION"])
def test_lengths_come_in_millimetres(unit, entity):
    text = breps.step_text(breps.box((0, 0, 0), (254, 127, 25.4)), unit)
    assert "254." not in text
    assert mesh_of(text, entity).bounds[1] == pytest.approx([254, 127, 25.4])


def test_a_face_alone_is_open():
    text = breps.step_text(breps.box((0, 0, 0), (1, 1, 1)))
    mesh = mesh_of(text, "ADVANCED_FACE")
    assert not mesh.closed and mesh.faces == (breps.number_of(text, "ADVANCED_FACE"),)


@pytest.mark.parametrize("convert", [float, math.degrees])
@pytest.mark.parametrize("top", [4, 9.8])
def test_angles_with_no_unit_are_read_so_that_a_cone_meets_its_edges(convert, top):
    text = re.sub(
        r"(CONICAL_SURFACE\([^;]*,\s*)([^,;]+)\)",
        lambda match: f"{match[1]}{convert(float(match[2])):.12f})",
        breps.bare(breps.cone(10, top, 12), 100),
    )
    mesh = Part21File(text).brep_mesh(100)
    assert mesh.mass[0] == pytest.approx(4 * math.pi * (100 + 10 * top + top**2), rel=0.005)
    assert not mesh.doubts


def test_a_body_is_tessellated_again_only_if_its_own_text_changes():
    text = breps.bare(breps.box((0, 0, 0), (7, 8, 9)), 100)
    first = Part21File(text).brep_mesh(100)
    assert Part21File("#1=PROJECT('');" + text).brep_mesh(100) is first
    assert Part21File(re.sub(r"\b9\.", "5.", text)).brep_mesh(100).mass[0] == pytest.approx(280)


def test_a_missing_or_unreadable_point_is_named():
    text = breps.bare(breps.box((0, 0, 0), (7, 8, 9)), 100)
    point = breps.number_of(text, "CARTESIAN_POINT")
    for damaged in ("", f"#{point}=CARTESIAN_POINT('',(0.,x,0.));"):
        with pytest.raises(GeometryError, match=f"#{point}"):
            Part21File(re.sub(rf"#{point}=[^;]*;", damaged, text)).brep_mesh(100)


def test_a_solid_that_lacks_a_face_is_doubted():
    text = re.sub(r"(CLOSED_SHELL\('',\()#\d+,", r"\1", breps.bare(breps.box((0, 0, 0), (7, 8, 9)), 100))
    assert Part21File(text).brep_mesh(100).doubts == ("its faces do not close",)


@pytest.mark.parametrize(
    ("child", "seconds", "cause"),
    [("import os; os._exit(1)", 60, "crashed"), ("import time; time.sleep(99)", 0.1, "did not finish")],
)
def test_a_kernel_that_dies_or_stalls_costs_one_body(child, seconds, cause):
    kernel = OpenCascadeProcess([sys.executable, "-c", child])
    for _ in range(2):
        with pytest.raises(GeometryError, match=cause):
            kernel.run(Request("", [], seconds))


def test_the_kernel_is_started_again_after_it_has_died():
    assert mesh_of(breps.step_text(breps.box((0, 0, 0), (1, 2, 11)))).closed
    meshing.OPEN_CASCADE.stop()
    assert mesh_of(breps.step_text(breps.box((0, 0, 0), (1, 2, 12)))).mass[0] == pytest.approx(24)


def test_the_kernel_starts_ahead_only_for_a_file_with_faces(monkeypatch):
    started = []
    monkeypatch.setattr(meshing.OPEN_CASCADE, "start", lambda: started.append(True))
    new_document("iso14649").reading.warm_up()
    assert not started
    load(breps.step_text(breps.box((0, 0, 0), (1, 2, 3)))).reading.warm_up()
    assert started
