"""A vice of three boxes: two jaws of 6,000 mm³, which are one product, and a base of one cubic inch."""

import pytest

from kerfline.io.export.formats import export
from kerfline.model.finding import Severity
from tests import breps
from tests.model.step.test_content import assembly, solid
from tests.support import load

BASE = 25.4**3
_BASE = breps.bare(breps.box((0, 0, 0), (1, 1, 1)), 5000)
BODY, SHELL, FACE = (
    breps.number_of(_BASE, kind) for kind in ("MANIFOLD_SOLID_BREP", "CLOSED_SHELL", "ADVANCED_FACE")
)
JAW = breps.number_of(assembly(), "MANIFOLD_SOLID_BREP")


def vice(more):
    return load(assembly(items=f"#30,#32,#{BODY}", more=_BASE + more))


def styled(target, transparency=0.0, assignment="PRESENTATION_STYLE_ASSIGNMENT((#82))"):
    return f"""#80=STYLED_ITEM('',(#81),#{target});#81={assignment};
#82=SURFACE_STYLE_USAGE(.BOTH.,#83);#83=SURFACE_SIDE_STYLE('',(#84));
#84=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#87,(#85));
#85=SURFACE_STYLE_TRANSPARENT({transparency});#87=COLOUR_RGB('',1.,0.5,0.);"""


def layer(item):
    return f"#91=PRESENTATION_LAYER_ASSIGNMENT('Stock','',(#{item}));"


def hiding(*numbers):
    return f"#90=INVISIBILITY(({','.join(f'#{each}' for each in numbers)}));"


def told(document):
    return [(each.code, each.path) for each in document.findings if each.severity is Severity.WARNING]


@pytest.mark.parametrize(
    "more",
    [
        styled(BODY) + hiding(80),
        styled(SHELL) + hiding(80),
        layer(BODY) + hiding(91),
        styled(BODY) + layer(80) + hiding(91),
        hiding(40),
    ],
)
def test_a_hidden_body_is_left_out_and_told(more):
    document, path = vice(more), f"#1/#{BODY}"
    assert len(document.content.scene().bodies) == 2 and solid(document)["volume"] == pytest.approx(12000)
    assert told(document) == [("not-drawn", path)]
    assert len(document.content.highlight(path).bodies) == 1
    document.set_option("show_hidden", True)
    assert solid(document)["volume"] == pytest.approx(12000 + BASE) and not told(document)


@pytest.mark.parametrize(
    "more",
    [styled(FACE) + hiding(80), styled(JAW, 0.0, "PRESENTATION_STYLE_BY_CONTEXT((#82),#62)") + hiding(80)],
)
def test_a_hidden_face_or_instance_is_drawn_and_told(more):
    document = vice(more)
    assert solid(document)["volume"] == pytest.approx(12000 + BASE)
    assert told(document) == [("invisible", None)]


@pytest.mark.parametrize("more", [layer(BODY), layer(30) + hiding(91), layer(91) + hiding(91)])
def test_layers_that_hide_no_material_are_quiet(more):
    document = vice(more)
    assert len(document.content.scene().bodies) == 3 and not document.findings


def test_a_file_that_hides_everything_is_drawn():
    document = vice(hiding(40, 1000))
    assert len(document.content.scene().bodies) == 3
    assert [each.code for each in document.findings] == ["invisible"]


@pytest.mark.parametrize(("transparency", "opacity"), [(0.0, 1), (0.25, 0.75), (1.0, 0.15)])
def test_transparency_is_drawn_unless_it_is_switched_off(transparency, opacity):
    document = vice(styled(BODY, transparency))
    base = document.content.scene().bodies[0]
    assert (base.colour, base.opacity) == ((1, 0.5, 0), opacity) and not document.findings
    document.set_option("transparency", False)
    assert document.content.scene().bodies[0].opacity == 1


def test_a_see_through_face_shows_from_both_sides_and_is_exported(tmp_path):
    document = vice(styled(FACE, 0.5))
    (pane,) = (each for each in document.content.scene().bodies if each.opacity < 1)
    assert len(pane.mesh.triangles) == 4 and pane.mesh.normals.sum(axis=0) == pytest.approx([0, 0, 0])
    assert export(document.reading, document.options, tmp_path / "a.stl") == []
    assert (tmp_path / "a.stl").stat().st_size == 84 + 50 * 3 * 12
