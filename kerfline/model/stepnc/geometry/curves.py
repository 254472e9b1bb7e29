"""The curves of toolpaths and profiles, as tracks."""

import math
from itertools import pairwise

import numpy as np

from kerfline.model.cam.move_limit import MoveLimit, moves_in
from kerfline.model.cam.track import GAP, Track
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import ORIGIN, Floats, Z, cos, length, sin, vector
from kerfline.model.geometry.transforms import inverse, transformed
from kerfline.model.naming import with_article
from kerfline.model.part21.values import untyped
from kerfline.model.stepnc.entity import FARTHEST, Entity
from kerfline.model.stepnc.geometry.parametric import parametric, through
from kerfline.model.stepnc.remarks import Remarks

MAX_TURNS = 10_000
_MAX_NESTING = 8

Trim = Floats | float
"""A point on a curve, or its parameter there."""


_Traced = dict[Entity, Track]


def track_of(curve: Entity, remarks: Remarks, level: int = 0, traced: _Traced | None = None) -> Track:
    """`traced` holds the curves that the outermost one has used so far; it may use each many times."""
    if level > _MAX_NESTING:
        raise GeometryError(f"{curve} contains itself or is nested too deeply")
    traced = {} if traced is None else traced
    if curve not in traced:
        traced[curve] = _traced(curve, remarks, level, traced)
    return traced[curve]


def without_repeats(points: Floats, gap: float) -> Floats:
    """Less each point that lies within `gap` of the one before."""
    return points[np.append(True, np.linalg.norm(np.diff(points, axis=0), axis=1) > gap)]


def _traced(curve: Entity, remarks: Remarks, level: int, traced: _Traced) -> Track:
    if curve.is_a("polyline"):
        known = curve.programme.polylines
        if curve.number not in known:
            points = curve.programme.store.points(curve.numbers("points"))
            if len(points) < 2 or not np.abs(points).max() <= FARTHEST:
                raise GeometryError(f"{curve} does not have two or more usable points")
            points.flags.writeable = False
            known[curve.number] = points
        return Track(known[curve.number])
    if curve.is_a("composite_curve"):
        return _composite(curve, remarks, level, traced)
    if curve.is_a("trimmed_curve"):
        return _trimmed(curve, remarks, level, traced)
    if curve.is_a("circle"):
        start = vector(curve.size("radius"), 0, 0)
        return Track.arc(start, start, ORIGIN, Z, 360).placed(curve.transform("position"))
    if curve.is_a("pcurve"):
        from kerfline.model.stepnc.geometry.surfaces import (
            pcurve_points,  # Surfaces are swept from curves in turn.
        )

        return Track(pcurve_points(curve, remarks)[1])
    if curve.is_a("parabola", "hyperbola", "line"):
        raise GeometryError(f"{curve} has no ends: it must be trimmed")
    return Track(parametric(curve, remarks).points())


def _composite(curve: Entity, remarks: Remarks, level: int, traced: _Traced) -> Track:
    segments = curve.each("segments")
    if not segments or len(segments) < len(curve.numbers("segments")):
        raise GeometryError(f"{curve} lacks segments")
    tracks, budget = [], MoveLimit(str(curve))
    for segment in segments:
        # Some files list the curves themselves.
        parent = segment.need("parent_curve") if segment.is_a("composite_curve_segment") else segment
        track = track_of(parent, remarks, level + 1, traced)
        budget.spend(moves_in(track))
        tracks.append(track if segment.flag("same_sense", True) else track.reversed())
    if not all(before.meets(after) for before, after in pairwise(tracks)):
        remarks.guessed(f"The segments of {curve} do not meet; straight lines join them.")
    return Track.joined(tracks)


def _trimmed(curve: Entity, remarks: Remarks, level: int, traced: _Traced) -> Track:
    basis = curve.need("basis_curve")
    trims = [_trim(curve, name) for name in ("trim_1", "trim_2")]
    if basis.is_a("line"):
        return Track(np.array([_on_line(basis, trim) for trim in trims]))
    if not basis.is_a("circle", "helix"):
        return _stretch(curve, basis, trims, remarks, level, traced)
    transform = basis.transform("position")
    start, end = (_on_circle(basis, transform, trim) for trim in trims)
    turn = math.degrees(math.atan2(end[1], end[0]) - math.atan2(start[1], start[0]))
    if pitch := basis.real("pitch", 0.0):
        # The angles fix the part of a turn, and the rise how many whole ones there are.
        turns = (end[2] - start[2]) / pitch
        if abs(turns) > MAX_TURNS:
            raise GeometryError(f"{curve} has more than {MAX_TURNS:,} turns")
        sweep = turn + 360 * round(turns - turn / 360)
    else:
        sense = 1 if curve.flag("sense_agreement", True) else -1
        sweep = sense * (360 if length(end - start) < 1e-6 else sense * turn % 360)
    astray = max(abs(length(point[:2]) - basis.size("radius")) for point in (start, end))
    if max(astray, abs(end[2] - start[2] - pitch * sweep / 360)) > 5 * GAP:
        remarks.guessed(f"The ends of {curve} do not lie on its {basis.noun}; it is drawn through them.")
    return Track.arc(start, end, ORIGIN, Z, sweep).placed(transform)


def _stretch(
    curve: Entity, basis: Entity, trims: list[Trim], remarks: Remarks, level: int, traced: _Traced
) -> Track:
    """The part between two trims of a curve that is drawn as chords."""
    if basis.is_a("polyline", "composite_curve", "trimmed_curve", "pcurve"):
        if not basis.is_a("polyline") and any(isinstance(trim, float) for trim in trims):
            raise GeometryError(
                f"{curve} trims {with_article(basis.noun)} by parameter, which is not supported"
            )
        shape = through(track_of(basis, remarks, level + 1, traced).polyline())
    else:
        shape = parametric(basis, remarks)
    ends = []
    for trim in trims:
        if isinstance(trim, float):
            ends.append(math.radians(basis.programme.degrees(trim)) if basis.is_a("ellipse") else trim)
            if not shape.holds(ends[-1]):
                raise GeometryError(f"a trim of {curve} lies beyond the ends of {basis}")
        else:
            ends.append(shape.parameter_at(trim))
            if length(shape.at(np.array(ends[-1:]))[0] - trim) > 5 * GAP:
                remarks.guessed(f"An end of {curve} does not lie on {basis}; the nearest point is taken.")
    return Track(shape.between(ends[0], ends[1], curve.flag("sense_agreement", True)))


def _trim(curve: Entity, name: str) -> Trim:
    written = curve.value(name)
    values = map(untyped, written if isinstance(written, tuple) else [written])
    parameters = [value for value in values if isinstance(value, float) and abs(value) < FARTHEST]
    points = curve.each(name)
    if parameters and (not points or curve.value("master_representation") == "parameter"):
        return parameters[0]
    if not points:
        raise GeometryError(f"an end of {curve} is not given")
    return points[0].triple("coordinates")


def _on_line(line: Entity, trim: Trim) -> Floats:
    if not isinstance(trim, float):
        return trim
    along = line.need("dir", "vector")
    return line.point("pnt") + trim * along.real("magnitude") * along.direction("orientation")


def _on_circle(circle: Entity, transform: Floats, trim: Trim) -> Floats:
    """In the circle's or helix's own coordinates."""
    if not isinstance(trim, float):
        return transformed(inverse(transform), trim)
    angle, radius = circle.programme.degrees(trim), circle.size("radius")
    return vector(radius * cos(angle), radius * sin(angle), circle.real("pitch", 0.0) * angle / 360)
