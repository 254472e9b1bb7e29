"""The beams of `benchmarks.beams`, cut in Open CASCADE."""

import math

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepGProp import BRepGProp
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakeCylinder
from OCP.collections import List_TopoDS_Shape
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.GProp import GProp_GProps
from OCP.TopoDS import TopoDS_Shape

from benchmarks.beams import Beam

_REACH = 500.0


def solid(beam: Beam, facets: int) -> TopoDS_Shape:
    """Cut by all tools at once, which is the quicker way, then meshed with `facets` sides to a circle."""
    cut = BRepAlgoAPI_Cut()
    cut.SetArguments(_listed([BRepPrimAPI_MakeBox(beam.length, beam.height, beam.width).Shape()]))
    cut.SetTools(_listed(_tools(beam)))
    cut.Build()
    shape = cut.Shape()
    # The mesher keeps to half of the angle that it is given.
    BRepMesh_IncrementalMesh(shape, 1.0, False, 2 * math.tau / facets)
    return shape


def volume(shape: TopoDS_Shape) -> float:
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return float(properties.Mass())


def _listed(shapes: list[TopoDS_Shape]) -> List_TopoDS_Shape:
    listed = List_TopoDS_Shape()
    for shape in shapes:
        listed.Append(shape)
    return listed


def _tools(beam: Beam) -> list[TopoDS_Shape]:
    tools = []
    for sense, (x, angle) in zip((1, -1), beam.ends, strict=True):
        sine, cosine = math.sin(math.radians(angle)), math.cos(math.radians(angle))
        # The box's own z points into the waste, and its y along the cut's edge.
        corner = gp_Pnt(x - sense * cosine * _REACH, sense * _REACH, -sine * _REACH)
        axes = gp_Ax2(corner, gp_Dir(-sense * sine, 0, cosine), gp_Dir(0, -sense, 0))
        tools.append(BRepPrimAPI_MakeBox(axes, 2 * _REACH, 2 * _REACH, _REACH).Shape())
    for x, length, depth in beam.laps:
        tools.append(BRepPrimAPI_MakeBox(gp_Pnt(x, -1, -1), length, depth + 1, beam.width + 2).Shape())
    for x, across, diameter in beam.holes:
        axes = gp_Ax2(gp_Pnt(x, -1, across), gp_Dir(0, 1, 0))
        tools.append(BRepPrimAPI_MakeCylinder(axes, diameter / 2, beam.height + 2).Shape())
    return tools
