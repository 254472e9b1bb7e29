"""Draws with VTK into memory.

The window shows these pixels in a plain widget. VTK never gets a native window of Qt's, which is what breaks
on Wayland, on macOS, between screens of different density, and on closing.
"""

import ctypes.util
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
import vtkmodules.vtkRenderingOpenGL2  # noqa: F401  (registers the OpenGL classes)
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkLogger, vtkObject, vtkUnsignedCharArray
from vtkmodules.vtkRenderingCore import vtkLight, vtkRenderer, vtkRenderWindow

from kerfline.model.errors import KerflineError
from kerfline.render.scene.actors import ActorSet, Look
from kerfline.render.scene.batches import Drawing
from kerfline.render.scene.camera import FIELD_OF_VIEW, Camera
from kerfline.render.scene.theme import LIGHT, Shading

Pixels = NDArray[np.uint8]
"""(height, width, 3), top row first."""

_SOFTWARE = ("llvmpipe", "softpipe", "swiftshader", "software", "gdi generic", "basic render")
# Direction as the viewer sees it, and strength. Off to one side, so that the faces of a box all differ.
_LIGHTS = (((-0.45, 0.8, 0.55), 0.72), ((0.0, 0.0, 1.0), 0.36), ((0.8, -0.4, 0.3), 0.08))


class OffscreenRenderer:
    """Raises `KerflineError` where there is no usable OpenGL."""

    def __init__(self) -> None:
        self.drawing = Drawing()
        self.highlight = Drawing()
        self.theme = LIGHT
        self.shading = Shading.EDGES
        self._window = _open_window()
        driver = self._window.ReportCapabilities().lower()
        self.software = any(name in driver for name in _SOFTWARE)
        self._window.SetNumberOfLayers(2)
        self._main, self._overlay = self._add_renderer(0), self._add_renderer(1)
        self._main.GradientBackgroundOn()
        self._overlay.SetActiveCamera(self._main.GetActiveCamera())
        # The highlight is drawn twice: in its place, and faintly over whatever hides it.
        self._layers = ActorSet(self._main), ActorSet(self._main), ActorSet(self._overlay)

    def arrange(self, pixel_ratio: float = 1.0) -> None:
        """Brings the actors in step with the drawing and the highlight, as each picture does first."""
        look = Look(self.theme, pixel_ratio)
        self._layers[0].show(self.drawing, replace(look, shading=self.shading))
        self._layers[1].show(self.highlight, replace(look, tint=0.4))
        self._layers[2].show(self.highlight, replace(look, tint=0.38))

    def picture(self, camera: Camera, pixel_ratio: float = 1.0, smooth: bool = True) -> Pixels:
        width, height = (max(1, round(side * pixel_ratio)) for side in (camera.width, camera.height))
        self.arrange(pixel_ratio)
        self._main.SetBackground(self.theme.ground)
        self._main.SetBackground2(self.theme.sky)
        self._aim(camera)
        self._window.SetMultiSamples(8 if smooth else 0)
        self._window.SetSize(width, height)
        self._window.Render()
        pixels = vtkUnsignedCharArray()
        self._window.GetPixelData(0, 0, width - 1, height - 1, 1, pixels, 0)
        return vtk_to_numpy(pixels).reshape(height, width, 3)[::-1].copy()

    def close(self) -> None:
        for layer in self._layers:
            layer.show(Drawing(), Look(self.theme))
        self._window.Finalize()

    def _add_renderer(self, layer: int) -> Any:
        renderer = vtkRenderer()
        renderer.SetLayer(layer)
        # Order-independent transparency does not go together with multisampling.
        renderer.SetUseOIT(False)
        for direction, strength in _LIGHTS:
            light = vtkLight()
            light.SetLightTypeToCameraLight()
            light.SetPosition(direction)
            light.SetIntensity(strength)
            renderer.AddLight(light)
        self._window.AddRenderer(renderer)
        return renderer

    def _aim(self, camera: Camera) -> None:
        bounds = np.reshape(self._main.ComputeVisiblePropBounds(), (3, 2)).T
        radius = 0.51 * float(np.linalg.norm(bounds[1] - bounds[0])) + 1
        _, up, back = camera.axes
        middle = camera.target + back * ((bounds.mean(axis=0) - camera.target) @ back)
        eye = self._main.GetActiveCamera()
        eye.SetViewUp(*up)
        eye.SetParallelProjection(not camera.perspective)
        if camera.perspective:
            depth, least = camera.distance - (middle - camera.target) @ back, camera.distance - camera.nearest
            eye.SetFocalPoint(*camera.target)
            eye.SetPosition(*(camera.target + camera.distance * back))
            eye.SetViewAngle(FIELD_OF_VIEW)
            eye.SetClippingRange(max(depth - radius, least), max(depth + radius, 2 * least))
            return
        eye.SetFocalPoint(*middle)
        eye.SetPosition(*(middle + 2 * radius * back))
        eye.SetParallelScale(camera.scale * camera.height / 2)
        eye.SetClippingRange(radius, 3 * radius)


def png(pixels: Pixels) -> bytes:
    from vtkmodules.util.numpy_support import numpy_to_vtk
    from vtkmodules.vtkCommonDataModel import vtkImageData
    from vtkmodules.vtkIOImage import vtkPNGWriter

    image, writer = vtkImageData(), vtkPNGWriter()
    image.SetDimensions(pixels.shape[1], pixels.shape[0], 1)
    image.GetPointData().SetScalars(numpy_to_vtk(pixels[::-1].reshape(-1, 3), deep=True))
    writer.SetInputData(image)
    writer.WriteToMemoryOn()
    writer.Write()
    return vtk_to_numpy(writer.GetResult()).tobytes()


def _open_window() -> Any:
    # VTK tries X, EGL and OSMesa in turn, and complains of each that it does not find.
    vtkObject.GlobalWarningDisplayOff()
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    window = vtkRenderWindow()
    window.SetOffScreenRendering(True)
    # It settles on OSMesa even where that is missing or has no driver, and would crash in it.
    missing = window.IsA("vtkOSOpenGLRenderWindow") and not _osmesa_works()
    if missing or not window.SupportsOpenGL() or _version(window) < (3, 2):
        raise KerflineError(
            "there is no usable OpenGL; install a graphics driver, or Mesa (Debian: libegl1 libgl1-mesa-dri)"
        )
    return window


@cache
def _osmesa_works() -> bool:
    """Tried in a child process, where a crash costs no document."""
    if not ctypes.util.find_library("OSMesa"):
        return False
    preview_edit = (
        "import vtkmodules.vtkRenderingOpenGL2; from vtkmodules.vtkRenderingCore import vtkRenderWindow;"
        "window = vtkRenderWindow(); window.SetOffScreenRendering(True);"
        "window.Initialize(); window.ReportCapabilities()"
    )
    return subprocess.run([sys.executable, "-P", "-c", preview_edit], capture_output=True).returncode == 0


def _version(window: Any) -> tuple[int, int]:
    window.Initialize()
    match = re.search(r"OpenGL version string:\D*(\d+)\.(\d+)", window.ReportCapabilities() or "")
    return (int(match[1]), int(match[2])) if match else (0, 0)
