"""Rational B-spline curves and patches, for every format."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, floats
from kerfline.model.geometry.curves import CHORD_TOLERANCE

MAX_DEGREE = 25
_MAX_HALVINGS = 9
# Refining for twist stops here; only a patch of many metres, or a crumpled one, gets that far.
_MAX_GRID = 40_000


@dataclass(frozen=True, eq=False)
class Basis:
    """The B-spline functions of one direction, on the textbook vector of count + degree + 1 knots."""

    degree: int
    knots: Floats

    @classmethod
    def of(cls, degree: int, count: int, knots: ArrayLike) -> "Basis":
        """Also takes a vector without its two outermost knots, as openNURBS writes it, or without one."""
        vector = floats(knots)
        if not 1 <= degree <= MAX_DEGREE or count <= degree:
            raise GeometryError(f"{count} control points cannot carry a spline of degree {degree}")
        lacking = count + degree + 1 - len(vector)
        if lacking not in (0, 1, 2):
            needed = f"{count + degree - 1} to {count + degree + 1}"
            raise GeometryError(f"it has {len(vector)} knots where {needed} are needed")
        at_start = lacking == 2 or (
            lacking == 1 and (vector == vector[0]).sum() <= (vector == vector[-1]).sum()
        )
        vector = np.pad(vector, (int(at_start), lacking - int(at_start)), mode="edge")
        if not np.isfinite(vector).all() or (np.diff(vector) < 0).any() or vector[degree] >= vector[count]:
            raise GeometryError("its knots do not rise")
        return cls(degree, vector)

    @property
    def count(self) -> int:
        return len(self.knots) - self.degree - 1

    @property
    def breaks(self) -> Floats:
        """The distinct knots, from the start of the domain to its end."""
        return np.unique(self.knots[self.degree : self.count + 1])

    def blend(self, controls: Floats, parameters: ArrayLike) -> Floats:
        """De Boor's algorithm along the first axis of `controls`, for all parameters at once."""
        degree, knots = self.degree, self.knots
        at = np.clip(floats(parameters), knots[degree], knots[self.count])
        last_span = np.searchsorted(knots, knots[self.count], "left") - 1
        spans = np.minimum(np.searchsorted(knots, at, "right") - 1, last_span)
        points = [controls[spans - degree + index] for index in range(degree + 1)]
        for level in range(1, degree + 1):
            for index in range(degree, level - 1, -1):
                low, high = knots[spans - degree + index], knots[spans + 1 + index - level]
                share = ((at - low) / (high - low)).reshape(-1, *[1] * (controls.ndim - 1))
                points[index] = (1 - share) * points[index - 1] + share * points[index]
        return points[degree]

    def parameters(self, evaluate: Callable[[Floats], Floats], tolerance: float) -> Floats:
        """Parameters so close that the chords between them keep within `tolerance`."""
        breaks = self.breaks
        steps = np.linspace(0, 1, 1 if self.degree == 1 else self.degree + 1, endpoint=False)
        at = np.append((breaks[:-1, np.newaxis] + np.diff(breaks)[:, np.newaxis] * steps).ravel(), breaks[-1])
        for _ in range(_MAX_HALVINGS):
            middles = (at[:-1] + at[1:]) / 2
            ends = evaluate(at)
            sag = np.linalg.norm(evaluate(middles) - (ends[:-1] + ends[1:]) / 2, axis=-1)
            coarse = sag.reshape(len(middles), -1).max(axis=1) > tolerance
            if not coarse.any():
                break
            at = np.sort(np.concatenate([at, middles[coarse]]))
        return at


def _homogeneous(points: Floats, weights: Floats | None) -> Floats:
    scale = np.ones(points.shape[:-1]) if weights is None else weights
    if scale.shape != points.shape[:-1] or not (scale > 0).all():
        raise GeometryError("each control point needs a weight above zero")
    return np.concatenate([points * scale[..., np.newaxis], scale[..., np.newaxis]], axis=-1)


@dataclass(frozen=True, eq=False)
class NurbsCurve:
    basis: Basis
    points: Floats
    """(count, dimensions), not multiplied by their weights."""
    weights: Floats | None = None

    def at(self, parameters: ArrayLike) -> Floats:
        blended = self.basis.blend(_homogeneous(self.points, self.weights), parameters)
        return blended[:, :-1] / blended[:, -1:]

    def polyline(self, tolerance: float = CHORD_TOLERANCE) -> Floats:
        return self.at(self.basis.parameters(self.at, tolerance))


@dataclass(frozen=True, eq=False)
class NurbsPatch:
    u: Basis
    v: Basis
    points: Floats
    """(u count, v count, 3), not multiplied by their weights."""
    weights: Floats | None = None

    def at(self, us: ArrayLike, vs: ArrayLike) -> Floats:
        """(len(us), len(vs), 3) points."""
        along_u = self.u.blend(_homogeneous(self.points, self.weights), us)
        blended = self.v.blend(along_u.swapaxes(0, 1), vs).swapaxes(0, 1)
        return blended[..., :3] / blended[..., 3:]

    def parameters(self, tolerance: float = CHORD_TOLERANCE) -> tuple[Floats, Floats]:
        """A grid whose triangles keep within `tolerance` of the patch."""
        probe_u, probe_v = (
            np.linspace(basis.breaks[0], basis.breaks[-1], 2 * basis.count + 1) for basis in (self.u, self.v)
        )
        us = self.u.parameters(lambda at: self.at(at, probe_v), tolerance / 3)
        vs = self.v.parameters(lambda at: self.at(probe_u, at).swapaxes(0, 1), tolerance / 3)
        # A twisted cell sags between its diagonals, though all four of its edges are straight.
        for _ in range(_MAX_HALVINGS):
            grid = self.at(us, vs)
            twist = grid[:-1, :-1] + grid[1:, 1:] - grid[1:, :-1] - grid[:-1, 1:]
            normals = np.cross(grid[1:, 1:] - grid[:-1, :-1], grid[:-1, 1:] - grid[1:, :-1])
            sag = np.abs((twist * normals).sum(axis=-1)) / 4
            coarse = sag > tolerance * np.linalg.norm(normals, axis=-1) / 3 + 1e-12
            if not coarse.any() or coarse.size > _MAX_GRID:
                break
            us = np.sort(np.concatenate([us, (us[:-1] + us[1:])[coarse.any(axis=1)] / 2]))
            vs = np.sort(np.concatenate([vs, (vs[:-1] + vs[1:])[coarse.any(axis=0)] / 2]))
        return us, vs

    def grid(self, tolerance: float = CHORD_TOLERANCE) -> Floats:
        return self.at(*self.parameters(tolerance))
