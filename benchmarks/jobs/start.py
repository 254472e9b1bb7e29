"""From the start to the first frame of each example, beside a bare PySide6 window with one VTK cone."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack

from benchmarks.harness import Bench, Row, Side, slower
from benchmarks.side import timed

_EXAMPLES = ("timber-frame", "milled-bracket", "mould-insert")


def ours(example: str) -> None:
    with tempfile.TemporaryDirectory() as folder, ExitStack() as clock:
        os.environ.update(XDG_CONFIG_HOME=folder, KERFLINE_STATE=folder)
        clock.enter_context(timed())
        from PySide6.QtCore import QTimer

        from kerfline.__main__ import main
        from kerfline.gui.viewport.scene_view import SceneView

        paint = SceneView.paintEvent

        def paint_and_stop(view: SceneView, event: object) -> None:
            paint(view, event)
            if view.drawing.batches and not view.session.building:
                clock.close()
            # A window that closes on a busy worker ends the process.
            if not view.session.checking:
                QTimer.singleShot(0, view.window().close)

        SceneView.paintEvent = paint_and_stop
        sys.argv[1:] = "--example", example
        main()


def cone() -> None:
    with timed():
        import vtkmodules.vtkInteractionStyle
        import vtkmodules.vtkRenderingOpenGL2  # noqa: F401
        from PySide6.QtWidgets import QApplication, QMainWindow
        from vtkmodules.qt.QVTKRenderWindowInteractor import QVTKRenderWindowInteractor
        from vtkmodules.vtkFiltersSources import vtkConeSource
        from vtkmodules.vtkRenderingCore import vtkActor, vtkPolyDataMapper, vtkRenderer

        application, window = QApplication([]), QMainWindow()
        window.setCentralWidget(view := QVTKRenderWindowInteractor(window))
        source, mapper, actor, renderer = vtkConeSource(), vtkPolyDataMapper(), vtkActor(), vtkRenderer()
        mapper.SetInputConnection(source.GetOutputPort())
        actor.SetMapper(mapper)
        renderer.AddActor(actor)
        view.GetRenderWindow().AddRenderer(renderer)
        frames = []
        view.GetRenderWindow().AddObserver("EndEvent", lambda *_: frames.append(True))
        window.resize(1440, 900)
        window.show()
        view.Initialize()
        while not frames:
            application.processEvents()
        view.GetRenderWindow().WaitForCompletion()
    view.Finalize()


def rows(bench: Bench) -> Iterator[Row]:
    sides = [Side(ours, example, display=True) for example in _EXAMPLES]
    bare, *measures = bench.in_turn(Side(cone, display=True), *sides, runs=5)
    for example, we in zip(_EXAMPLES, measures, strict=True):
        yield slower(f"Start to the first frame of {example}; a window with a cone", we, bare, 1.5)
