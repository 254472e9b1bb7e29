"""manifold3d crashes on an empty operand, so it is used only through `Solid`."""

import ast
from pathlib import Path

import manifold3d
import pytest

from kerfline.model.geometry import solids
from tests.support import ROOT, run_python

# Cubes of side 2 at x = 0 and x = 1. Turned about x, the second only touches the first; moved back, it is
# half inside. The fault needs the operands to be temporaries, and then takes all the memory that it can get.
CUT_AFTER_AN_EMPTY_OPERAND = """
import sys
from kerfline.model.geometry.solids import Solid, box, difference, union
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_DATA, (2**29, 2**29))
cube = lambda x: box((x, 0, 0), (x + 2, 2, 2))
with_empty = lambda solid: {}
first = with_empty(cube(0))
first.volume()
print((with_empty(cube(1)).rotate((90, 0, 0)) - first).volume())
print((with_empty(cube(1)).rotate((90, 0, 0)).translate((0, 2, 0)) - first).volume())
"""


@pytest.mark.parametrize(
    "expression",
    [
        "solid - Solid()",
        "solid + Solid()",
        "Solid() + solid",
        "difference(solid, [Solid(), Solid()])",
        "union([solid, Solid()])",
    ],
)
def test_a_solid_can_be_moved_and_cut_after_an_empty_operand(expression):
    done = run_python(CUT_AFTER_AN_EMPTY_OPERAND.format(expression), OPENBLAS_NUM_THREADS="1")
    assert done.returncode == 0, done.stderr
    assert [float(volume) for volume in done.stdout.split()] == pytest.approx([2 * 2 * 2, 1 * 2 * 2])


def test_no_other_module_gets_hold_of_a_manifold():
    """The import contract bars the plain way. A region's `extrude`, for one, would be another."""
    stub = ast.parse(Path(manifold3d.__file__).with_name("manifold3d.pyi").read_text(encoding="utf-8"))
    region = next(each for each in stub.body if getattr(each, "name", "") == "CrossSection")
    methods = [each for each in region.body if isinstance(each, ast.FunctionDef) and each.returns]
    makers = {each.name for each in methods if "Manifold" in ast.unparse(each.returns)}
    assert "extrude" in makers
    uses = [
        f"{path.relative_to(ROOT)}:{node.lineno}"
        for path in (ROOT / "kerfline").rglob("*.py")
        if not path.samefile(solids.__file__)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Attribute) and node.attr in {*makers, "_manifold"}
    ]
    assert uses == []
