"""STEP files that Open CASCADE writes for shapes of known volume."""

import re
import tempfile
from pathlib import Path

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBuilderAPI import BRepBuilderAPI_NurbsConvert
from OCP.BRepPrimAPI import (
    BRepPrimAPI_MakeBox,
    BRepPrimAPI_MakeCone,
    BRepPrimAPI_MakeCylinder,
    BRepPrimAPI_MakeSphere,
    BRepPrimAPI_MakeTorus,
)
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.Interface import Interface_Static
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer


def box(low, high):
    return BRepPrimAPI_MakeBox(gp_Pnt(*low), gp_Pnt(*high)).Shape()


def cylinder(foot, radius, height):
    return BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(*foot), gp_Dir(0, 0, 1)), radius, height).Shape()


def cone(radius, top_radius, height):
    return BRepPrimAPI_MakeCone(radius, top_radius, height).Shape()


def sphere(radius):
    return BRepPrimAPI_MakeSphere(radius).Shape()


def torus(major, minor):
    return BRepPrimAPI_MakeTorus(major, minor).Shape()


def as_nurbs(shape):
    return BRepBuilderAPI_NurbsConvert(shape).Shape()


def less(shape, cut):
    return BRepAlgoAPI_Cut(shape, cut).Shape()


def step_text(shape, unit="MM"):
    writer = STEPControl_Writer()
    Interface_Static.SetCVal_s("write.step.unit", unit)
    writer.Model(True)
    writer.Transfer(shape, STEPControl_AsIs)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "shape.stp")
        writer.Write(str(path))
        return path.read_text()


def number_of(text, entity):
    return int(re.search(rf"#(\d+) ?= ?{entity}\b", text)[1])


def bare(shape, number):
    """Instances with no product and no units, as ISO 14649 has them. The representation is `#number`."""
    text = step_text(shape)
    statements = dict(re.findall(r"#(\d+) = (.*?;)", text, re.S))
    solid = str(number_of(text, "(?:MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS)"))
    used = [solid]
    for each in used:
        used += [
            other for other in dict.fromkeys(re.findall(r"#(\d+)", statements[each])) if other not in used
        ]
    body = "".join(f"#{each}={statements[each]}" for each in used)
    body = f"#0=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#{solid}),#1);{body}"
    body += "#1=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);"
    return re.sub(r"#(\d+)", lambda match: f"#{int(match[1]) + number}", body)
