"""What the user is told of a tessellation."""

from collections.abc import Iterator

from kerfline.model.finding import Finding, warning
from kerfline.model.geometry.brep import BrepMesh

_NAMED = 5


def mesh_findings(mesh: BrepMesh, what: str, path: str) -> Iterator[Finding]:
    if mesh.missing:
        names = ", ".join(f"#{face}" for face in mesh.missing[:_NAMED])
        more = f" and {len(mesh.missing) - _NAMED} more" if len(mesh.missing) > _NAMED else ""
        message = f"{what} has faces that cannot be tessellated and are not drawn: {names}{more}."
        yield warning("not-drawn", message, path)
    for doubt in mesh.doubts:
        yield warning("faulty-brep", f"{what} may be drawn wrongly: {doubt}.", path)
