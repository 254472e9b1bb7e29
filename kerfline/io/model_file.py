"""The bodies of a STEP or STL file that a job file names, such as a vice."""

import re
from functools import lru_cache
from pathlib import Path

import numpy as np

from kerfline.io.atomic_write import cause_of
from kerfline.io.read_file import read_regular
from kerfline.io.text.encoding import decode
from kerfline.model.errors import ReadError
from kerfline.model.finding import Severity, condensed
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.transforms import transformed
from kerfline.model.job_file import ModelFile

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_HEADER = 84
_VERTEX = re.compile(rb"^[ \t]*vertex\b([^\n]*)", re.I | re.M)
_MOST_DOUBTS = 5


def read_model(path: Path) -> ModelFile:
    """The same object while the file stays as it is. Raises a `ReadError` that does not name the path."""
    try:
        if not path.is_file():
            raise ReadError("there is no such file")
        status = path.stat()
        return _read(path.absolute(), (status.st_mtime_ns, status.st_size))
    except OSError as fault:
        raise ReadError(cause_of(fault)) from None


@lru_cache(maxsize=16)
def _read(path: Path, _stamp: tuple[int, int]) -> ModelFile:
    data = read_regular(path)
    count = int.from_bytes(data[_HEADER - 4 : _HEADER], "little")
    # A binary STL may begin with any words, "solid" among them, so its length tells it best.
    whole = len(data) - _HEADER - count * _FACET.itemsize
    start = data[:1024].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    binary = b"\0" in data[:1024]
    if len(data) >= _HEADER and (whole == 0 or (binary and 0 < whole < _FACET.itemsize)):
        return _stl(np.frombuffer(data, _FACET, count, _HEADER)["corners"].astype(np.float64))
    if b"iso-10303-21" in start:
        return _step(data)
    if start.startswith(b"solid") and not binary:
        return _stl(_ascii_corners(data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")))
    if binary and len(data) >= _HEADER and path.suffix.lower() == ".stl":
        held = (len(data) - _HEADER) // _FACET.itemsize
        raise ReadError(f"it should hold {count:,} triangles, but has room for {held:,}")
    raise ReadError("it is neither a STEP nor an STL file" if data else "the file is empty")


def _ascii_corners(data: bytes) -> np.ndarray:
    corners = []
    for match in _VERTEX.finditer(data):
        try:
            x, y, z = map(float, match[1].split())
        except ValueError:
            line = data.count(b"\n", 0, match.start()) + 1
            raise ReadError(f"the vertex in line {line} is not three numbers") from None
        corners.append((x, y, z))
    if len(corners) % 3 or b"endsolid" not in data[-1024:].lower():
        raise ReadError("it is cut short, or a facet does not have three vertices")
    return np.array(corners, np.float64)


def _stl(corners: np.ndarray) -> ModelFile:
    if not len(points := corners.reshape(-1, 3)):
        raise ReadError("it holds no triangle")
    if not np.isfinite(points).all():
        raise ReadError("some of its coordinates are not numbers")
    triangles = np.arange(len(points)).reshape(-1, 3)
    return ModelFile((Mesh(points, triangles, np.zeros(len(triangles), np.int64)),), states_unit=False)


def _step(data: bytes) -> ModelFile:
    from kerfline.io.part21.file import Part21File
    from kerfline.io.step.reading import StepReading

    text, encoding = decode(data)
    content = StepReading(Part21File(text), encoding).content
    # Faces of different colours come as several bodies, which are closed only together.
    parts: dict[tuple[str, bytes], list[Mesh]] = {}
    for body in content.scene().bodies:
        for placement in body.placements if len(body.mesh.triangles) else ():
            mesh = Mesh(transformed(placement, body.mesh.points), body.mesh.triangles, body.mesh.tags)
            parts.setdefault((body.owners[0], placement.tobytes()), []).append(mesh)
    if not parts:
        raise ReadError("it holds no body that can be drawn")
    doubts = [each.message for each in condensed(content.findings()) if each.severity is not Severity.NOTE]
    if len(doubts) > _MOST_DOUBTS:
        doubts[_MOST_DOUBTS:] = ["There are more warnings; open the file to see them."]
    return ModelFile(tuple(map(_joined, parts.values())), states_unit=True, doubts=tuple(doubts))


def _joined(meshes: list[Mesh]) -> Mesh:
    starts = np.cumsum([0, *(len(each.points) for each in meshes)])
    triangles = np.vstack([each.triangles + start for each, start in zip(meshes, starts, strict=False)])
    used, triangles = np.unique(triangles, return_inverse=True)
    points, triangles = np.vstack([each.points for each in meshes])[used], triangles.reshape(-1, 3)
    return Mesh(points, triangles, np.zeros(len(triangles), np.int64))
