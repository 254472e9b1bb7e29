"""The stock: one fine family of rays for volumes and contacts, and three coarser ones for its shape."""

from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.cutter_zones import CONTACT_DEPTH, FLUTES, HOLDER, SHANK, profile
from kerfline.model.cam.stock import sweep
from kerfline.model.cam.stock.dual_contouring import contour
from kerfline.model.cam.stock.intervals import NOTHING
from kerfline.model.cam.stock.ray_grid import Band, GridLayout, RayGrid
from kerfline.model.cam.stock.resolution import fine_grid, surface_grids
from kerfline.model.cam.stock.segments import Segments, strokes
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, Integers, Vector, Z, floats, unit
from kerfline.model.geometry.mesh import Mesh
from kerfline.runtime.process_pool import CORES

_POOL = ThreadPoolExecutor(CORES, thread_name_prefix="stock")


class Removal(NamedTuple):
    """Volumes in mm³ for each segment.

    The contacts count only stock that lay deeper in the tool than `CONTACT_DEPTH`. They are exactly 0 where
    the tool slides along a wall or leaves a hole, so anything more is a hit.
    """

    removed: Floats
    """By the whole tool."""
    shank: Floats
    holder: Floats
    flutes: Floats
    """Measured on rapids only."""


class Samples(NamedTuple):
    """Points that lie exactly on the surface, about `Stock.spacing` apart."""

    points: Floats
    normals: Floats
    """Out of the stock."""
    ids: Integers
    """Of the segment that made each; -1 where the stock is uncut."""


@dataclass(frozen=True, eq=False)
class Checkpoint:
    """A stock, compressed. It shares the rows that were not cut with the checkpoint before it."""

    families: tuple[tuple[GridLayout, dict[int, Band]], ...]
    bounds: Floats

    def restore(self) -> "Stock":
        stock = Stock.__new__(Stock)
        stock._families = [RayGrid.unpacked(grid, bands) for grid, bands in self.families]
        stock._bounds, stock._mesh = self.bounds, None
        return stock

    def coarse(self) -> list["Checkpoint"]:
        """Each grid of the shape as a stock that can only be cut. They soon tell what a wide tool meets."""
        return [
            Checkpoint(((replace(grid, marked=False), bands),), self.bounds)
            for grid, bands in self.families[1:]
        ]


class Stock:
    """Made from a closed mesh. Tools that stand along `axis` are cut fastest."""

    def __init__(self, mesh: Mesh, resolution: float | None = None, axis: Vector = Z) -> None:
        sound = len(mesh.triangles) and np.isfinite(mesh.points).all()
        if not sound or abs(mesh.mass_properties()[0]) < 1e-9:
            raise GeometryError("the stock has no volume")
        fine = fine_grid(mesh, unit(axis), resolution)
        self._families = [RayGrid.filled(grid, mesh) for grid in (fine, *surface_grids(mesh, fine.spacing))]
        self._bounds = mesh.bounds
        self._mesh: Mesh | None = None

    @property
    def resolution(self) -> float:
        """Between the rays that measure volumes and contacts."""
        return self._families[0].grid.spacing

    @property
    def spacing(self) -> float:
        """Between the rays that give `mesh` and `samples`."""
        return self._families[1].grid.spacing

    def cut(
        self,
        cutter: Cutter,
        segments: ArrayLike,
        axes: ArrayLike = Z,
        ids: ArrayLike = 0,
        rapid: ArrayLike = False,
    ) -> Removal:
        """Moves the tip along `segments` (m, 2, 3), in order.

        `axes` is (m, 2, 3), (m, 3) or one direction. `ids` and `rapid` are (m,) or one value.
        """
        lines = floats(segments).reshape(-1, 2, 3)
        path = strokes(cutter, lines, floats(axes), self._bounds, max(CONTACT_DEPTH, self.resolution / 4))
        marks = np.broadcast_to(np.asarray(ids, dtype=np.int64), len(lines))[path.segments]
        probed = np.broadcast_to(np.asarray(rapid, dtype=bool), len(lines))[path.segments]
        self._mesh = None if len(marks) else self._mesh
        lengths = self._sweep(cutter, path, marks, probed).T
        volumes = (
            np.array([np.bincount(path.segments, each, len(lines)) for each in lengths]) * self.resolution**2
        )
        return Removal(volumes.sum(axis=0), volumes[SHANK], volumes[HOLDER], volumes[FLUTES])

    def checkpoint(self) -> Checkpoint:
        families = tuple((family.grid, family.packed()) for family in self._families)
        return Checkpoint(families, self._bounds)

    def mesh(self) -> Mesh:
        """With sharp edges, and few triangles on flat faces."""
        if self._mesh is None:
            self._mesh = contour(self._families[1:])
        return self._mesh

    def samples(self) -> Samples:
        found = [family.surface(*np.nonzero(family.ends != NOTHING)) for family in self._families[1:]]
        return Samples(*(np.concatenate(each) for each in zip(*found, strict=True)))

    def lacking(self, part: Mesh, least: float) -> Floats:
        """(n, 2, 3) the stretches of fine ray, longer than `least`, that a part has and the stock lacks."""
        fine = self._families[0]
        return fine.lacking(RayGrid.filled(fine.grid, part), least)

    def _sweep(self, cutter: Cutter, path: Segments, ids: Integers, probed: NDArray[np.bool_]) -> Floats:
        """The length of fine ray that each stroke takes, by role."""
        fine, *coarse = self._families
        shares = [_Task(fine, cutter, path, ids, probed, (share, CORES)) for share in range(CORES)]
        # The longest go first, so that the threads finish together.
        waiting = [*shares, *(_Task(family, cutter, path, ids, probed, (0, 1)) for family in coarse)]
        while len(ids) and (waiting := _stopped(waiting)):
            fine.deepen()
        return np.sum([task.lengths for task in shares], axis=0)


class _Task:
    """One thread's share of a family's rows."""

    def __init__(
        self,
        family: RayGrid,
        cutter: Cutter,
        path: Segments,
        ids: Integers,
        probed: NDArray[np.bool_],
        share: tuple[int, int],
    ) -> None:
        self.lengths = np.zeros((len(ids), 4))
        self._family, self._path, self._share = family, path, share
        self._fine = not family.grid.marked
        self._tool = (*profile(cutter, self._fine), 2 if self._fine else 1)
        self._marks = ids, probed
        self._done = 0

    def run(self) -> bool:
        """True if it stopped because a fine ray needs more room, which waits for the other shares."""
        family, grid, path = self._family, self._family.grid, self._path
        local = grid.local(path.tips), grid.turned(path.moves), grid.turned(path.axes)
        work = self._tool, (*local, path.depths, path.joined, *self._marks), self._share
        while True:
            rays = family.ends, family.marks, grid.spacing
            self._done = sweep.cut(rays, family.changed, *work, self._done, self.lengths)
            if self._fine or self._done == len(self.lengths):
                return self._done < len(self.lengths)
            family.deepen()


def _stopped(tasks: list[_Task]) -> list[_Task]:
    """Runs them all to their end, even if one raises, and gives those that wait for room."""
    futures = [_POOL.submit(task.run) for task in tasks]
    wait(futures)
    return [task for task, future in zip(tasks, futures, strict=True) if future.result()]
