from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from kerfline.model.x3d import scene_graph
from kerfline.render.scene.batches import prepare
from tests.model.x3d.scenes import BOX, scene, shape, solid
from tests.support import codes

SMALL = '<Shape><Box size="1 1 1"/></Shape>'


def test_a_transform_scales_and_turns_about_its_centre():
    fields = f'translation="0 0 5" rotation="0 0 1 {pi / 2}" scale="3 1 1" center="1 0 0"'
    facts = solid(scene(f"<Transform {fields}>{BOX}</Transform>"))
    assert facts["bbox"] == approx(np.array([(0, -6, 4), (2, 0, 6)]))
    assert (facts["volume"], *facts["centroid"]) == approx((24, 1, -3, 5))


def test_scale_orientation_turns_the_axes_of_the_scale():
    fields = f'scale="3 1 1" scaleOrientation="0 0 1 {pi / 4}"'
    line = '<Shape><Polyline2D lineSegments="0 0 1 1"/></Shape>'
    assert solid(scene(f"<Transform {fields}>{line}</Transform>"))["bbox"][1] == approx([3, 3, 0])


def test_the_unit_of_angle_counts_and_that_of_length_does_not():
    units = f'<unit category="angle" conversionFactor="{pi / 180}"/>'
    units += '<unit category="length" conversionFactor="2"/>'
    document = scene(f'<Transform rotation="0 0 1 45">{BOX}</Transform>', units)
    assert solid(document)["bbox"][1] == approx([sqrt(2), sqrt(2), 1])
    assert codes(document) == ["units"]


@pytest.mark.parametrize("factor", [4, -4])
def test_a_stretched_or_mirrored_sphere_has_an_ellipsoids_normals(factor):
    document = scene(f'<Transform scale="{factor} 1 1"><Shape><Sphere/></Shape></Transform>')
    (batch,) = prepare(document.content.scene()).batches
    gradient = (batch.corners + batch.origin) / (16, 1, 1)
    gradient /= np.linalg.norm(gradient, axis=1, keepdims=True)
    assert (gradient * batch.normals).sum(axis=1).min() > 0.99
    assert solid(document)["volume"] == approx(16 * pi / 3, rel=3e-3)


@pytest.mark.parametrize(
    ("nodes", "volume"),
    [
        (f'<Switch whichChoice="1"><MetadataString/>{BOX}{SMALL}</Switch>', 1),
        (f"<Switch>{BOX}</Switch>{SMALL}", 1),
        (f"<LOD>{BOX}{SMALL}</LOD>", 8),
        (f'<CADLayer visible="false true">{BOX}{SMALL}</CADLayer>', 1),
        (f'<Collision><Group containerField="proxy">{BOX}</Group>{SMALL}</Collision>', 1),
        (f'<Group visible="false">{BOX}</Group><Anchor>{SMALL}</Anchor>', 1),
        (f'<ProtoDeclare name="P"><ProtoBody>{BOX}</ProtoBody></ProtoDeclare>{SMALL}', 1),
    ],
)
def test_groups_choose_what_is_drawn(nodes, volume):
    assert solid(scene(nodes))["volume"] == approx(volume)
    assert codes(scene(nodes)) == []


def test_copies_share_a_mesh_and_are_tinted_one_by_one():
    document = scene(
        f'<Group DEF="G">{BOX}</Group><Transform translation="5 0 0"><Group USE="G"/></Transform>'
    )
    (body,) = document.content.scene().bodies
    assert body.owners == ("Group[1]/Shape[1]/Box[1]",)
    assert body.placements[:, 0, 3].tolist() == [0, 5]
    (tinted,) = document.content.highlight("Transform[1]/Group[1]").bodies
    assert tinted.placements[:, 0, 3].tolist() == [5]
    assert document.content.node_facts("Group[1]")["placements"] == 2


@pytest.mark.parametrize(
    "nodes",
    [
        '<Group DEF="A"><Group USE="A"/></Group>',
        '<Group DEF="A"><Group USE="B"/></Group><Group DEF="B"><Group USE="A"/></Group>',
        '<Group USE="Missing"/>',
        "<Group>" * 200 + BOX + "</Group>" * 200,
        f'<Transform translation="1 x 0">{BOX}</Transform>',
        f'<Transform rotation="0 0 0 1">{BOX}</Transform>',
        f'<Mover translation="1 0 0">{BOX}</Mover>',
        '<Inline url="other.x3d"/>',
        '<ProtoInstance name="P"/>',
    ],
    ids=lambda nodes: nodes[:30],
)
def test_what_cannot_be_placed_is_reported_and_the_rest_is_drawn(nodes):
    document = scene(nodes + SMALL)
    assert "not-drawn" in codes(document)
    assert solid(document)["volume"] == approx(1)


@pytest.mark.parametrize("limit", ["MOST_COPIES", "MOST_TRIANGLES"])
def test_copies_of_copies_stop_at_a_limit(monkeypatch, limit):
    monkeypatch.setattr(scene_graph, limit, 500)
    levels = (f'<Group DEF="G{at + 1}"><Group USE="G{at}"/><Group USE="G{at}"/></Group>' for at in range(40))
    (finding,) = scene(f'<Group DEF="G0">{BOX}</Group>' + "".join(levels)).findings
    assert "no more than 500" in finding.message


def test_known_shapes_in_an_unknown_node_are_drawn_once():
    document = scene('<Shell><Face DEF="F"><Box/></Face></Shell><Shape><Face USE="F"/></Shape>')
    assert codes(document) == ["unknown-element"] * 2
    assert solid(document)["volume"] == approx(8)


def test_a_misspelt_field_is_reported():
    (finding,) = scene(f'<Transform translaton="1 0 0">{BOX}</Transform>').findings
    assert "did you mean translation" in finding.message


def test_a_clear_open_surface_has_its_colour_and_two_sides():
    look = '<Appearance><Material diffuseColor="0 0.5 1" transparency="0.25"/></Appearance>'
    (body,) = shape(look + "<Rectangle2D/>").content.scene().bodies
    assert (body.colour, body.opacity) == ((0, 0.5, 1), 0.75)
    assert sorted(body.mesh.normals[:, 2]) == approx([-1, -1, 1, 1])
