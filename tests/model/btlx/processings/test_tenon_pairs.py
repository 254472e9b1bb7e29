"""Tenons put into their mortises."""

from math import radians, sqrt

import numpy as np
import pytest
from pytest import approx

from kerfline.model.btlx.solids.cuts import plane_transform
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import X, Y, Z
from kerfline.model.geometry.transforms import inverse, rotation, transform, translation
from tests.support import load
from tests.timber import HEIGHT, WIDTH, beam, on_side, processing, solid_of

HUB = {"StartX": 500, "StartY": 60}


def start_of(values):
    return translation((values["StartX"], values["StartY"], -values["StartDepth"]))


def tenon_transform(values):
    """x down the centre line and z out of the shoulder, by turning a square tenon step by step."""
    s = 1 if values["Orientation"] == "start" else -1
    skew = rotation(Z, s * (values["Angle"] - 90)) @ rotation(Y, s * (values["Inclination"] - 90))
    return start_of(values) @ skew @ rotation(X, values["Rotation"] - 90) @ transform(x=-Z, y=-s * Y)


def mortise_transform(values):
    tilt = rotation(Y, 90 - values["Slope"]) @ rotation(X, 90 - values["Inclination"])
    return start_of(values) @ rotation(Z, values["Angle"]) @ tilt @ transform(y=-Y)


def house_or_plain(kinds, values, inner_values):
    inner = [processing(kinds[1], **inner_values)] if len(kinds) > 1 else []
    return processing(kinds[0], *inner, **values)


@pytest.mark.parametrize("orientation", ["start", "end"])
@pytest.mark.parametrize("skew", [0, 1])
@pytest.mark.parametrize("shape", ["square", "round", "automatic"])
@pytest.mark.parametrize("kinds", [[""], ["Dovetail"], ["House", ""], ["House", "Dovetail"]], ids="+".join)
def test_a_tenon_fills_its_mortise(kinds, shape, skew, orientation):
    male = {**HUB, "Orientation": orientation, "StartDepth": 50}
    male |= {"Angle": 90 - 14 * skew, "Inclination": 90 + 11 * skew, "Rotation": 90 - 8 * skew}
    female = {
        **HUB,
        "StartDepth": 20,
        "Angle": 12 * skew,
        "Slope": 90 - 9 * skew,
        "Inclination": 90 + 7 * skew,
    }

    def markup(values, place, names, height):
        sizes = [{"Length": 60, "Width": 30, height: 25, "Shape": shape} for _ in kinds]
        sizes[-1] |= {"ConeAngle": 6} if "Dovetail" in kinds else {}
        sizes[0] |= {"Length": 80, "Width": 64, height: 15} if "House" in kinds else {}
        x, y, z, _ = place @ (8, 0, 15, 1)
        inner = values | sizes[-1] | {"StartX": x, "StartY": y, "StartDepth": -z}
        return solids.placed(on_side(beam(house_or_plain(names, values | sizes[0], inner))), inverse(place))

    tenon_names = [kind if kind == "House" else f"{kind}Tenon" for kind in kinds]
    tenon = markup(male, tenon_transform(male), tenon_names, "Height")
    mortise = markup(female, mortise_transform(female), [f"{kind}Mortise" for kind in kinds], "Depth")
    joint = solids.box((-5, -36, 0), (85, 36, 45))
    assert (tenon ^ joint).volume() > 30_000
    assert (tenon ^ mortise ^ joint).volume() == approx(0, abs=1)
    assert (joint - tenon - mortise).volume() == approx(0, abs=1)


@pytest.mark.parametrize(("male", "female"), [("start", "end"), ("end", "start")])
@pytest.mark.parametrize("values", [{}, {"UseLap": False}, {"ConeAngle": 4, "MiddlePlane": 9, "Width3": 33}])
def test_a_japanese_splice_makes_a_whole_beam(male, female, values):
    tenon = solid_of(beam(processing("JapaneseTenon", Orientation=male, StartX=400, **values)))
    mortise = solid_of(beam(processing("JapaneseMortise", Orientation=female, StartX=400, **values)))
    assert (tenon ^ mortise).volume() == approx(0, abs=1)
    assert (tenon + mortise).volume() == approx(1000 * WIDTH * HEIGHT, abs=1)


def test_compas_dovetails_fit_but_for_the_rounding_of_their_placements(samples):
    """The file gives its axes to three decimals, which moves a joint at a beam's far end by up to 0.7 mm.

    So as placed the parts do overlap. Each misfit is within that rounding; without it the joint is tight.
    """
    document = load((samples / "btlx/compas_dovetails.btlx").read_text(encoding="utf-8"))
    girder, *joists = document.content.components.values()

    def joint_transform(part, node, local):
        return plane_transform(part.node, node["ReferencePlaneID"]) @ local(node)

    seats = [
        joint_transform(girder, node, mortise_transform) for node in girder.node.of_kind("DovetailMortise")
    ]
    assert len(seats) == len(joists) == 7
    for joist in joists:
        root = joint_transform(joist, joist.node.of_kind("DovetailTenon")[0], tenon_transform)
        placed = inverse(girder.poses[0].matrix) @ joist.poses[0].matrix @ root
        seat = min(seats, key=lambda each: np.linalg.norm((each - placed)[:3, 3]))
        misfit = inverse(seat) @ placed
        assert np.linalg.norm(misfit[:3, 3]) < 0.0005 * sqrt(3) * joist.size[0]
        assert misfit[:3, :3] == approx(np.eye(3), abs=radians(0.05))

        tenon, mortise = joist.workpiece.carving.solid, girder.workpiece.carving.solid
        mortise = solids.placed(mortise, root @ inverse(seat))
        both_blanks = joist.workpiece.blank ^ solids.placed(girder.workpiece.blank, root @ inverse(seat))
        joint = both_blanks ^ solids.placed(solids.box((0, -60, 0), (90, 60, 40)), root)
        assert (tenon ^ joint).volume() > 30_000
        assert (tenon ^ mortise).volume() == approx(0, abs=1)
        assert (joint - tenon - mortise).volume() == approx(0, abs=1)
