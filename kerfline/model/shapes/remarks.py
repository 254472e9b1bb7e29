"""What the user is told of a tessellation."""

from collections.abc import Iterator

from kerfline.model.finding import Finding, some_of, warning
from kerfline.model.geometry.brep import BrepMesh


def mesh_findings(mesh: BrepMesh, what: str, path: str) -> Iterator[Finding]:
    if mesh.missing:
        names = some_of([f"#{face}" for face in mesh.missing])
        message = f"{what} has faces that cannot be tessellated and are not drawn: {names}."
        yield warning("not-drawn", message, path)
    for doubt in mesh.doubts:
        yield warning("faulty-brep", f"{what} may be drawn wrongly: {doubt}.", path)
