"""The kernel that fills a family of rays from a closed mesh."""

import math

from kerfline.model.cam.stock.intervals import NOTHING
from kerfline.model.cam.stock.jit import Array, inlined, kernel


@inlined
def _span(corners: Array, face: int, y: float) -> tuple[float, float]:
    """From where to where in x a triangle covers a row."""
    west, east = 1e30, -1e30
    for corner in range(3):
        ax, ay = corners[face, corner, 0], corners[face, corner, 1]
        bx, by = corners[face, (corner + 1) % 3, 0], corners[face, (corner + 1) % 3, 1]
        if min(ay, by) - 1e-9 <= y <= max(ay, by) + 1e-9:
            if abs(by - ay) > 1e-6:
                ax = bx = ax + (bx - ax) * min(max((y - ay) / (by - ay), 0.0), 1.0)
            west, east = min(west, ax, bx), max(east, ax, bx)
    return (west, east) if west <= east else (0.0, 0.0)


@kernel
def fill(ends: Array, marks: Array, spacing: float, corners: Array, faces: Array) -> bool:
    """Enters where each ray crosses each triangle, with its mark from `faces`. False if a ray is full.

    The mesh may reach beyond the grid.
    """
    for face in range(len(corners)):
        ax, ay, az = corners[face, 0, 0], corners[face, 0, 1], corners[face, 0, 2]
        bx, by, bz = corners[face, 1, 0], corners[face, 1, 1], corners[face, 1, 2]
        cx, cy, cz = corners[face, 2, 0], corners[face, 2, 1], corners[face, 2, 2]
        if abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) < 1e-13:
            continue
        low, high = math.ceil(min(ay, by, cy) / spacing), math.floor(max(ay, by, cy) / spacing) + 1
        for row in range(max(low, 0), min(high, len(ends))):
            west, east = _span(corners, face, row * spacing)
            left, right = math.floor(west / spacing), math.ceil(east / spacing) + 1
            for column in range(max(left, 0), min(right, ends.shape[2])):
                x, y = column * spacing, row * spacing
                a = (bx - x) * (cy - y) - (by - y) * (cx - x)
                b = (cx - x) * (ay - y) - (cy - y) * (ax - x)
                c = (ax - x) * (by - y) - (ay - y) * (bx - x)
                # A ray through an edge belongs to just one of the two triangles.
                side = a > 0 if a else by > cy
                if side != (b > 0 if b else cy > ay) or side != (c > 0 if c else ay > by):
                    continue
                z, at = (a * az + b * bz + c * cz) / (a + b + c), ends.shape[1] - 1
                if ends[row, at, column] != NOTHING:
                    return False
                while at and ends[row, at - 1, column] < z:
                    ends[row, at, column] = ends[row, at - 1, column]
                    if marks.size:
                        marks[row, at, column] = marks[row, at - 1, column]
                    at -= 1
                ends[row, at, column] = z
                if marks.size:
                    marks[row, at, column] = faces[face]
    return True
