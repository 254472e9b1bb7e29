"""The child process: it reads a STEP text of one body and answers with triangles."""

import faulthandler
import math
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IFSelect import IFSelect_RetDone
from OCP.IMeshTools import IMeshTools_Parameters
from OCP.ShapeAnalysis import ShapeAnalysis_ShapeTolerance
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_FACE, TopAbs_REVERSED
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS

from kerfline.io.brep.process import Answer, FaceMesh, Request
from kerfline.model.geometry.brep import CHORD
from kerfline.runtime.child_process import serve

_ANGLE = math.radians(15)
"""The mesher keeps the angle between two segments under half of this."""
_LOOK_UPS = 200
_COARSEST = 2e-5
"""A body so large that `CHORD` is a smaller share of its diagonal than this gets that share."""


def tessellate(request: Request) -> Answer:
    reader = STEPControl_Reader()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "body.stp")
        path.write_text(request.text, encoding="ascii", errors="replace")
        if reader.ReadFile(str(path)) != IFSelect_RetDone:
            raise ValueError("its instances cannot be read")
    reader.TransferRoots()
    shape = reader.OneShape()
    if shape.IsNull() or not (faces := _faces(shape)):
        raise ValueError("its instances describe no face")
    BRepMesh_IncrementalMesh(shape, _parameters(shape))
    owners = _owners(reader.WS().TransferReader(), faces, request.faces)
    patches = list(map(_patch, faces, owners))
    return Answer(patches, ShapeAnalysis_ShapeTolerance().Tolerance(shape, 1))


def _parameters(shape: Any) -> Any:
    box = Bnd_Box()
    BRepBndLib.Add_s(shape, box)
    parameters = IMeshTools_Parameters()
    parameters.Deflection = parameters.DeflectionInterior = max(CHORD, _COARSEST * box.SquareExtent() ** 0.5)
    parameters.Angle = parameters.AngleInterior = _ANGLE
    parameters.InParallel = True
    return parameters


def _faces(shape: Any) -> list[Any]:
    explorer, faces = TopExp_Explorer(shape, TopAbs_FACE), []
    while explorer.More():
        faces.append(TopoDS.Face(explorer.Current()))
        explorer.Next()
    return faces


def _owners(transfer: Any, faces: list[Any], listed: list[int]) -> list[int]:
    """Each look-up searches the whole body, so of many faces a sample shows that they kept their order."""
    sample = range(0, len(faces), len(faces) // _LOOK_UPS + 1)
    if len(faces) == len(listed) and all(_owner(transfer, faces[each]) == listed[each] for each in sample):
        return listed
    return [_owner(transfer, face) for face in faces]


def _owner(transfer: Any, face: Any) -> int:
    """The instance that a face came from, which has its number for a name."""
    entity = transfer.EntityFromShapeResult(face, 1)
    name = entity.Name() if hasattr(entity, "Name") else None
    return int(text) if name and (text := name.ToCString()).isdecimal() else 0


def _patch(face: Any, owner: int) -> FaceMesh:
    location = TopLoc_Location()
    mesh = BRep_Tool.Triangulation_s(face, location)
    if mesh is None or not mesh.NbTriangles():
        return FaceMesh(owner, np.zeros((0, 3)), np.zeros((0, 3), dtype=np.int64))
    move = location.Transformation()
    points = np.array([mesh.Node(index + 1).Transformed(move).Coord() for index in range(mesh.NbNodes())])
    triangles = (
        np.array([mesh.Triangle(index + 1).Get() for index in range(mesh.NbTriangles())], np.int64) - 1
    )
    return FaceMesh(owner, points, triangles[:, ::-1] if face.Orientation() == TopAbs_REVERSED else triangles)


def _answer(request: Request) -> Answer | str:
    # Ends a run that never returns, should the parent be gone by then.
    faulthandler.dump_traceback_later(2 * request.seconds, exit=True)
    try:
        return tessellate(request)
    except ValueError as fault:
        return str(fault)
    except Exception as fault:  # Open CASCADE's exceptions have no common base.
        return f"Open CASCADE gave up on it ({type(fault).__name__})"
    finally:
        faulthandler.cancel_dump_traceback_later()


if __name__ == "__main__":
    serve(_answer)
