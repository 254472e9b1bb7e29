"""A panel's Outline and its Apertures, as the cuts that would make them from the blank."""

from kerfline.model.btlx.contours import volumes
from kerfline.model.btlx.contours.wall import ContourWall
from kerfline.model.btlx.processings.contours import through, wall_of
from kerfline.model.btlx.solids.reference_side import Effect, Side
from kerfline.model.errors import GeometryError
from kerfline.model.node import Node


def outline(boundary: Node, side: Side) -> Effect:
    wall = _closed_wall(boundary)
    depths = through(wall, side)
    waste = volumes.beside(wall, not wall.anticlockwise, depths, side)
    return Effect(waste, island=volumes.enclosed(wall, depths), offcut=True, edging=True)


def aperture(boundary: Node, side: Side) -> Effect:
    wall = _closed_wall(boundary)
    return Effect(volumes.enclosed(wall, through(wall, side)), offcut=True)


def _closed_wall(boundary: Node) -> ContourWall:
    wall = wall_of(boundary)
    if not wall.closed:
        raise GeometryError("its contour is not closed")
    return wall


BOUNDARIES = {"Outline": outline, "Aperture": aperture}
