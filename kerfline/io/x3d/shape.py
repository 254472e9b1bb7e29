"""The X3D Shapes in a BTLx part, as one mesh."""

from collections.abc import Sequence

import numpy as np

from kerfline.io.text.xml_source import Element
from kerfline.io.x3d.elements import ItemReader
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Severity
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.polygons import oriented
from kerfline.model.x3d.drawable import welded
from kerfline.model.x3d.measures import joined
from kerfline.model.x3d.scene_graph import PlacedDrawable, Placing


def shape_mesh(shapes: Sequence[Element]) -> Mesh:
    """Raises `GeometryError` unless all of it can be drawn: a part of a part would mislead."""
    placed: list[PlacedDrawable] = []
    for shape in shapes:
        placing = Placing(ItemReader(shape).root, "auto", {})
        for finding in placing.findings:
            if finding.severity is not Severity.NOTE and finding.code != "bad-value":
                raise GeometryError(finding.message.replace(" is not drawn:", ":").rstrip("."))
        placed += placing.placed
    if any(len(each.figure.segments) for each in placed):
        raise GeometryError("it holds lines")
    figure = joined(placed)
    kept, triangles = welded(figure.points, figure.triangles)
    points = figure.points[kept]
    # Exporters wind a part's faces either way.
    return Mesh(points, oriented(points, triangles), np.zeros(len(triangles), np.int64))
