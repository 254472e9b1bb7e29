"""Keeps Open CASCADE in a child process, where a crash or an endless loop costs one body."""

import atexit
import threading
from collections.abc import Sequence
from contextlib import suppress
from importlib.util import find_spec
from typing import NamedTuple

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.runtime.child_process import GONE, ChildProcess, command_for

_COMMAND = command_for("kerfline.io.brep.open_cascade")


class Request(NamedTuple):
    text: str
    """A STEP file whose instances of faces have their numbers for names."""
    faces: list[int]
    seconds: float


class FaceMesh(NamedTuple):
    """The triangles of one face."""

    face: int
    """Its instance; 0 if that is not known."""
    points: Floats
    triangles: Integers


class Answer(NamedTuple):
    patches: list[FaceMesh]
    gap: float
    """The farthest, in mm, that an edge or a vertex lies from the faces that it bounds."""


class OpenCascadeProcess:
    """The child starts on first use, serves one body after another, and is replaced if it dies."""

    def __init__(self, command: Sequence[str] = _COMMAND) -> None:
        self._command = command
        self._child: ChildProcess | None = None
        self._lock = threading.Lock()
        atexit.register(self.stop)

    def start(self) -> None:
        """Ahead of the first body, as it takes over a second. That body reports any fault."""
        with self._lock, suppress(GeometryError):
            self._running()

    def run(self, request: Request) -> Answer:
        with self._lock:
            answer = self._exchange(self._running(), request)
        if isinstance(answer, str):
            raise GeometryError(answer)
        return answer

    def stop(self) -> None:
        child, self._child = self._child, None
        if child is not None:
            child.stop()

    def _running(self) -> ChildProcess:
        if self._child is None or not self._child.alive:
            self.stop()
            if find_spec("OCP") is None:
                raise GeometryError("Open CASCADE (the package cadquery-ocp-novtk) is not installed")
            try:
                self._child = ChildProcess(self._command)
            except OSError as fault:
                raise GeometryError(f"Open CASCADE cannot be started ({fault.strerror})") from fault
        return self._child

    def _exchange(self, child: ChildProcess, request: Request) -> Answer | str:
        late = threading.Event()

        def end() -> None:
            late.set()
            child.kill()

        timer = threading.Timer(request.seconds, end)
        timer.daemon = True
        timer.start()
        try:
            child.send(request)
            return child.receive()
        except GONE:
            self.stop()
            if late.is_set():
                return f"Open CASCADE did not finish it within {request.seconds:.0f} s"
            return "Open CASCADE crashed on it"
        except BaseException:
            self.stop()  # Or the next body would get this one's answer.
            raise
        finally:
            timer.cancel()


OPEN_CASCADE = OpenCascadeProcess()
