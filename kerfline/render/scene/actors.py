"""Keeps a renderer's VTK actors in step with a drawing."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import VTK_TYPE_INT32, vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkRenderingCore import vtkActor, vtkPolyDataMapper

from kerfline.model.geometry.arrays import Floats
from kerfline.model.scene import Colour, Lines, Stroke
from kerfline.render.scene.batches import Batch, Drawing, Indices, Singles
from kerfline.render.scene.theme import STROKE_WIDTHS, Shading, Theme

_LONG_STROKE = 2000
_X_RAY = 0.14
_STEP_BACK = 1.1
"""In pixels of a face's slope. With less, a face hides one side of a line that lies in it."""


@dataclass(frozen=True)
class Look:
    theme: Theme
    pixel_ratio: float = 1.0
    tint: float | None = None
    """For a highlight, its opacity."""
    shading: Shading = Shading.EDGES


class ActorSet:
    """Actors are made only for the batches and lines that it has not shown before."""

    def __init__(self, renderer: Any) -> None:
        self._renderer = renderer
        self._actors: dict[Hashable, list[Any]] = {}
        self._shown: tuple[Drawing, Look] | None = None

    def show(self, drawing: Drawing, look: Look) -> None:
        if (drawing, look) == self._shown:
            return
        old, self._actors, self._shown = self._actors, {}, (drawing, look)
        for batch in drawing.batches:
            self._actors[batch, look] = old.pop((batch, look), []) or self._add(_solid(batch, look))
        for lines in _bundles(drawing.lines + drawing.guides):
            self._actors[lines, look] = old.pop((lines, look), []) or self._add([_stroked(lines, look)])
        for actors in old.values():
            for actor in actors:
                self._renderer.RemoveActor(actor)

    def _add(self, actors: list[Any]) -> list[Any]:
        for actor in actors:
            self._renderer.AddActor(actor)
        return actors


def _bundles(lines: tuple[Lines, ...]) -> list[tuple[Lines, ...]]:
    """The thousands of short strokes of one kind share an actor. A long one has its own, and so keeps it."""
    bundles: dict[Hashable, list[Lines]] = {stroke: [] for stroke in Stroke}
    for each in lines:
        bundles.setdefault(each if len(each.segments) >= _LONG_STROKE else each.stroke, []).append(each)
    return [tuple(bundle) for bundle in bundles.values() if bundle]


def _solid(batch: Batch, look: Look) -> list[Any]:
    theme, tinted = look.theme, look.tint is not None
    faces = _actor(batch.corners, batch.triangles, batch.origin)
    mapper, surface = faces.GetMapper(), faces.GetProperty()
    mapper.GetInput().GetPointData().SetNormals(numpy_to_vtk(batch.normals))
    if tinted:
        surface.SetColor(theme.tint)
    elif np.array_equal(batch.colours[1:], batch.colours[:-1]):
        surface.SetColor(*batch.colours[0] / 255)
    else:
        mapper.GetInput().GetPointData().SetScalars(numpy_to_vtk(batch.colours))
    opacity = min(batch.opacity, _X_RAY) if look.shading is Shading.X_RAY else batch.opacity
    surface.SetOpacity(look.tint or opacity)
    surface.SetAmbient(0.7 if tinted else 0.56)
    surface.SetDiffuse(0.4 if tinted else 0.58)
    see_through = tinted or opacity < 1
    # X-ray keeps the backs, or an open surface would vanish from one side.
    unseen_backs = opacity >= 1 and all(body.closed for body in batch.bodies)
    surface.SetBackfaceCulling(tinted or batch.opacity < 1 or unseen_backs)
    # Faces step back behind the lines on them; tints and ghosts step back less than the faces they share.
    mapper.SetRelativeCoincidentTopologyPolygonOffsetParameters(_STEP_BACK, 0 if see_through else 1)
    if look.shading is Shading.SHADED:
        return [faces]
    colour = theme.tint_edge if tinted else theme.edge if opacity >= 1 else theme.ghost_edge
    width = (1.5 if tinted else 1) * look.pixel_ratio
    return [faces, _segments(batch.points, batch.edges, colour, width)]


def _stroked(lines: tuple[Lines, ...], look: Look) -> Any:
    ends = np.vstack([each.segments.reshape(-1, 3) for each in lines])
    stroke = lines[0].stroke
    colour, width = look.theme.strokes[stroke], STROKE_WIDTHS.get(stroke, 1.0)
    if look.tint is not None:
        # A selected rapid must still be told from a feed.
        colour = colour if stroke in (Stroke.RAPID, Stroke.ALERT) else look.theme.tint_edge
        width += 0.75
    pairs = np.arange(len(ends), dtype=np.int32).reshape(-1, 2)
    actor = _segments(ends, pairs, colour, width * look.pixel_ratio)
    actor.GetMapper().SetRelativeCoincidentTopologyLineOffsetParameters(0, -1)
    return actor


def _segments(points: Floats, pairs: Indices, colour: Colour, width: float) -> Any:
    actor = _actor((points - points[0]).astype(np.float32), pairs, points[0])
    actor.GetProperty().SetColor(colour)
    actor.GetProperty().SetLineWidth(width)
    actor.GetProperty().LightingOff()
    return actor


def _actor(corners: Singles, rows: Indices, origin: Floats) -> Any:
    points, cells, data = vtkPoints(), vtkCellArray(), vtkPolyData()
    points.SetData(numpy_to_vtk(corners))
    size = rows.shape[1]
    offsets = np.arange(0, rows.size + 1, size, dtype=np.int32)
    cells.SetData(*(numpy_to_vtk(each, True, VTK_TYPE_INT32) for each in (offsets, rows.ravel())))
    data.SetPoints(points)
    (data.SetPolys if size == 3 else data.SetLines)(cells)
    mapper, actor = vtkPolyDataMapper(), vtkActor()
    mapper.SetInputData(data)
    mapper.SetResolveCoincidentTopologyToPolygonOffset()
    mapper.SetResolveCoincidentTopologyPolygonOffsetParameters(0, 0)
    mapper.SetResolveCoincidentTopologyLineOffsetParameters(0, 0)
    actor.SetMapper(mapper)
    actor.SetPosition(*origin)
    return actor
