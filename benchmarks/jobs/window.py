"""Orbiting and editing a floor of many parts in the real window."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from benchmarks.beams import beams, project
from benchmarks.harness import Bench, Row, Side, agree, slower, tenfold
from benchmarks.side import timed

_DIFFERENT = 100
_TURNS = (40, 45, 50, 55, 60)
_ELEVATION = 28
_LAP = "Part[50]/Lap[1]"


def orbit(path: str) -> dict[str, object]:
    from benchmarks.live_window import window_with

    with window_with(path) as window:
        view = window.tabs.view
        for azimuth in _TURNS:
            with timed():
                view.move_camera(view.camera.turned(azimuth, _ELEVATION))
                view.repaint()
        camera, batches = view.camera, view.drawing.batches
        drawn = [sum(len(each.triangles) for each in batches), sum(len(each.edges) for each in batches)]
    return {"drawn": drawn, "camera": [camera.width, camera.height, camera.scale, camera.target.tolist()]}


def bare_mesh(path: str, width: int, height: int, scale: float, target: list[float]) -> list[int]:
    """Shared points, no normals, no colours and no multisampling."""
    import vtkmodules.vtkRenderingOpenGL2  # noqa: F401
    from vtkmodules.vtkRenderingCore import vtkActor, vtkPolyDataMapper, vtkRenderer, vtkRenderWindow

    from kerfline.render.scene.camera import Camera

    mapper, actor, renderer, window = vtkPolyDataMapper(), vtkActor(), vtkRenderer(), vtkRenderWindow()
    mapper.SetInputData(mesh := _one_mesh(path))
    actor.SetMapper(mapper)
    renderer.AddActor(actor)
    window.AddRenderer(renderer)
    window.SetSize(width, height)
    window.SetMultiSamples(0)
    eye = renderer.GetActiveCamera()
    eye.ParallelProjectionOn()
    eye.SetParallelScale(scale * height / 2)
    eye.SetFocalPoint(*target)
    for azimuth in _TURNS:
        _, up, back = Camera(azimuth=azimuth, elevation=_ELEVATION).axes
        with timed():
            eye.SetPosition(*(target + back * mesh.GetLength()))
            eye.SetViewUp(*up)
            renderer.ResetCameraClippingRange()
            window.Render()
            window.WaitForCompletion()
    return [mesh.GetNumberOfPolys(), mesh.GetNumberOfLines()]


def _one_mesh(path: str) -> object:
    import numpy as np
    from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray
    from vtkmodules.vtkCommonCore import vtkPoints
    from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData

    import kerfline
    from kerfline.model.geometry.transforms import transformed

    points, triangles, edges, first = [], [], [], 0
    for body in kerfline.open_document(path).content.scene().bodies:
        for placement in body.placements:
            points.append(transformed(placement, body.mesh.points))
            triangles.append(body.mesh.triangles + first)
            edges.append(body.mesh.edges + first)
            first += len(body.mesh.points)
    mesh, corners = vtkPolyData(), vtkPoints()
    corners.SetData(numpy_to_vtk(np.vstack(points).astype(np.float32)))
    mesh.SetPoints(corners)
    for rows, put in ((np.vstack(triangles), mesh.SetPolys), (np.vstack(edges), mesh.SetLines)):
        cells = vtkCellArray()
        cells.SetData(rows.shape[1], numpy_to_vtkIdTypeArray(rows.astype(np.int64).ravel(), deep=True))
        put(cells)
    return mesh


def edit(path: str) -> None:
    """Until the solid, its highlight, their actors, the tree and the docks follow. No frame is drawn."""
    from PySide6.QtWidgets import QApplication

    from benchmarks.live_window import run_until, settle, window_with
    from kerfline.render.scene.offscreen import OffscreenRenderer

    with window_with(path) as window:
        session, offscreen = window.session, OffscreenRenderer()
        window.tabs.view.setUpdatesEnabled(False)
        session.select(_LAP)
        for depth in range(21, 30):
            settle(window)
            with timed():
                session.document.set(_LAP, {"Depth": depth})
                run_until(lambda old=session.highlight: not session.building and session.highlight is not old)
                offscreen.drawing, offscreen.highlight = session.drawing, session.highlight
                offscreen.arrange()
                QApplication.processEvents()
        offscreen.close()


def _floor(bench: Bench, parts: int) -> Path:
    different = [replace(beam, holes=beam.holes[:1]) for beam in beams(_DIFFERENT)]
    return bench.input(f"floor-{parts}.btlx", lambda: project(different * (parts // _DIFFERENT)).encode())


def rows(bench: Bench) -> Iterator[Row]:
    most = 1000 if bench.quick else 10_000
    large, tenth = _floor(bench, most), _floor(bench, most // 10)
    ours = Side(orbit, large, display=True)
    bare = Side(bare_mesh, large, *bench.run(ours).result["camera"], display=True)
    we, they, fewer = bench.in_turn(ours, bare, Side(orbit, tenth, display=True), runs=3)
    agree(we.result["drawn"], they.result)
    yield slower(f"A frame while orbiting {most:,} parts; one bare VTK mesh", we, they, 1.3)
    yield tenfold(f"A frame of {most:,} parts, beside {most // 10:,}", we, fewer)

    sides = (Side(edit, path, display=True) for path in (large, tenth, _floor(bench, 100)))
    we, fewer, few = bench.in_turn(*sides, runs=3)
    yield slower(f"One edit to the updated scene in {most:,} parts; in 100", we, few, 2)
    yield tenfold(f"One edit in {most:,} parts, beside {most // 10:,}", we, fewer)
