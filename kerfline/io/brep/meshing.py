"""Tessellates the bodies of a file, each only once for as long as its text stays the same."""

import hashlib
import math
from collections import OrderedDict
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from kerfline.io.brep.extract import Extract, closure, extract
from kerfline.io.brep.process import OPEN_CASCADE, Answer, Request
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.brep import BrepMesh, joined
from kerfline.model.geometry.mesh import uncollapsed, weld
from kerfline.model.shapes import items, units
from kerfline.model.shapes.records import Records

if TYPE_CHECKING:
    from kerfline.io.part21.file import Part21File

_SECONDS = 60.0
_SECONDS_PER_FACE = 0.1
_WIDE_GAP = 0.1
_KEPT_TRIANGLES = 5_000_000
_CACHE: OrderedDict[bytes, BrepMesh | str] = OrderedDict()


def brep_mesh(file: "Part21File", number: int, representation: int | None = None) -> BrepMesh:
    records = Records(file)
    record = records.need(number)
    if not items.is_representation(record):
        return _body(file, records, number, representation or _representation_of(file, records, number))
    shape = items.shape_of(records, [number])
    if not shape.bodies:
        raise GeometryError(
            shape.omissions[0].cause if shape.omissions else f"{record} holds no solid or face"
        )
    mesh = joined(
        [(_body(file, records, each.item, each.representation), each.transform) for each in shape.bodies]
    )
    left_out = tuple(f"{each.what} is left out: {each.cause}" for each in shape.omissions if each.matters)
    return replace(mesh, doubts=mesh.doubts + left_out) if left_out else mesh


def _representation_of(file: "Part21File", records: Records, item: int) -> int | None:
    """One whose units hold for the item."""
    every = [each.number for each in items.shape_representations(records)]
    if len({units.units_of(records, each) for each in every}) > 1:
        for each in every:
            with suppress(GeometryError):
                if item in closure(file, each):
                    return each
    return next((each for each in every if units.units_of(records, each)), None)


def _body(file: "Part21File", records: Records, number: int, representation: int | None) -> BrepMesh:
    record = records.need(number)
    if (kind := items.body_kind(record)) is None:
        raise GeometryError(f"{record} is not a solid, shell or face")
    body, stated = extract(file, number, kind), units.units_of(records, representation)
    key = hashlib.sha256(repr((body.numbers, body.lines, stated)).encode(errors="replace")).digest()
    if key not in _CACHE:
        try:
            _check(file, body)
            _CACHE[key] = _mesh(body, _answer(body, stated))
        except GeometryError as fault:
            _CACHE[key] = str(fault)
        _trim_cache()
    _CACHE.move_to_end(key)
    if isinstance(result := _CACHE[key], str):
        raise GeometryError(result)
    return result


def _check(file: "Part21File", body: Extract) -> None:
    """Open CASCADE would put zero in the place of a coordinate that it cannot read."""
    points = set(file.numbers_of(["cartesian_point"])).intersection(body.numbers)
    file.points(np.array(sorted(points), dtype=np.int64))
    for number in body.numbers:
        if number not in points and not file.is_sound(number):
            raise GeometryError(f"it needs #{number}, which is broken")


def _trim_cache() -> None:
    sizes = [len(each.triangles) if isinstance(each, BrepMesh) else 1 for each in _CACHE.values()]
    total = sum(sizes)
    for size in sizes[:-1]:
        if total <= _KEPT_TRIANGLES:
            return
        _CACHE.popitem(last=False)
        total -= size


def _answer(body: Extract, stated: units.Units | None) -> Answer:
    def run(assumed: units.Units) -> Answer:
        faces = body.faces
        return OPEN_CASCADE.run(Request(body.text(assumed), faces, _SECONDS + _SECONDS_PER_FACE * len(faces)))

    if stated or not body.has_angles:
        return run(stated or units.Units())
    # With no unit stated, the right one is that in which the cones meet their edges.
    answers = []
    for angle in (1.0, math.radians(1)):
        with suppress(GeometryError):
            answers.append(run(units.Units(angle=angle)))
    if not answers:
        raise GeometryError("it cannot be tessellated with its angles in degrees or in radians")
    return min(answers, key=lambda each: (not _mesh(body, each).closed, each.gap))


def _mesh(body: Extract, answer: Answer) -> BrepMesh:
    patches = [each for each in answer.patches if len(each.triangles)]
    if not patches:
        raise GeometryError("none of its faces can be tessellated")
    owners = [body.numbers[max(each.face - 1, 0)] for each in patches]
    tag_of = {face: tag for tag, face in enumerate(dict.fromkeys(owners), 1)}
    firsts = np.cumsum([0, *(len(each.points) for each in patches)])
    points = np.vstack([each.points for each in patches])
    if not np.isfinite(points).all() or np.abs(points).max() > 1e9:
        raise GeometryError("a face has no bounds")
    kept, same = weld(points)
    corners = np.vstack([each.triangles + first for each, first in zip(patches, firsts, strict=False)])
    triangles = same[corners]
    tags = np.repeat([tag_of[owner] for owner in owners], [len(each.triangles) for each in patches])
    whole = uncollapsed(triangles)
    failed = {body.numbers[max(each.face - 1, 0)] for each in answer.patches if not len(each.triangles)}
    if body.numbers[0] not in tag_of and body.kind not in items.TESSELLATED:
        failed |= {body.numbers[face - 1] for face in body.faces} - set(tag_of)
    mesh = BrepMesh(points[kept], triangles[whole], tags[whole], tuple(tag_of), tuple(sorted(failed)))
    doubts = []
    if body.kind in items.SOLIDS and not failed and not mesh.closed:
        doubts.append("its faces do not close")
    if answer.gap > _WIDE_GAP:
        doubts.append(f"its edges lie up to {answer.gap:.2f} mm off its faces")
    return replace(mesh, doubts=tuple(doubts))
