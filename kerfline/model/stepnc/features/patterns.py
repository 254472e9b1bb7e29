"""The places of a pattern's members, in the pattern's coordinates."""

import numpy as np

from kerfline.model.cam.track import GAP
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import ORIGIN, Floats, X, Z, cross, length
from kerfline.model.geometry.transforms import rotation, transform_about, translation
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.nouns import noun
from kerfline.model.stepnc.remarks import Remarks

MAX_MEMBERS = 10_000
"""Of one pattern, with all that is nested in it."""
MAX_TRIANGLES = 400_000
"""Of all the copies that are cut from the stock: about a thousand plain holes."""


def places_in(pattern: Entity, remarks: Remarks) -> Floats:
    """(n, 4, 4), in machining order. The base feature's own placement comes on top of each."""
    if pattern.is_a("circular_pattern"):
        places = _circular(pattern, remarks)
    elif pattern.is_a("rectangular_pattern"):
        places = _rectangular(pattern, remarks)
    else:
        places = [transform_of(each, remarks) for each in _listed(pattern, "replicate_locations", remarks)]
    if not places:
        raise GeometryError(f"{pattern} has no members")
    check_count(len(places))
    return np.array(places)


def check_count(count: int) -> None:
    if count > MAX_MEMBERS:
        raise GeometryError(f"patterns are expanded to {MAX_MEMBERS:,} members at most")


def transform_of(placement: Entity | None, remarks: Remarks) -> Floats:
    if placement is None:
        return np.eye(4)
    if placement.get("axis") and placement.get("ref_direction"):
        axis = placement.direction("axis")
        if length(cross(axis, placement.direction("ref_direction"))) < 1e-9:
            remarks.guessed("A placement's X direction lies along its own axis, and is ignored.")
            return transform_about(placement.point("location"), axis)
    return placement.as_transform()


def _listed(pattern: Entity, name: str, remarks: Remarks) -> list[Entity]:
    entries = pattern.each(name)
    if len(entries) < len(pattern.numbers(name)):
        remarks.not_drawn(f"An entry of the {noun(name)}", "it is missing or broken")
    return entries


def _count(pattern: Entity, name: str, default: float | None = None) -> int:
    count = pattern.real(name, default)
    if count < 1 or count % 1:
        raise GeometryError(f"the {noun(name)} of {pattern} is not a whole number above zero")
    return int(count)


def _remark_on_strays(named: set[object], present: set[object], remarks: Remarks) -> None:
    if named - present:
        remarks.guessed("An omitted or relocated member has an index outside the pattern, and is ignored.")


def _circular(pattern: Entity, remarks: Remarks) -> list[Floats]:
    omitted = {each.real("index") for each in _listed(pattern, "missing_base_feature", remarks)}
    moved = _listed(pattern, "relocated_base_feature", remarks)
    offsets = {each.real("index"): each.angle("angular_offset") for each in moved}
    count = _count(pattern, "number_of_feature")
    check_count(count)
    # The stated number leaves the omitted members out.
    for index in sorted(omitted):
        count += 1 <= index <= count + 1
    _remark_on_strays({*omitted, *offsets}, {*range(1, count + 1)}, remarks)
    step, turn = pattern.angle("angle_increment"), pattern.angle("base_feature_rotation", 0.0)
    if (count - 1) * abs(step) > 360 - 1e-3:
        remarks.guessed("The pattern goes round more than once; omitted members come on top of its number.")
    spoke, base = _spoke(pattern, remarks)
    places = []
    for index in range(1, count + 1):
        if index not in omitted:
            offset = offsets.get(index, 0.0)
            position = rotation(Z, (index - 1) * step + offset)[:3, :3] @ spoke
            heading = turn * (index - 1 + (offset / step if step else 0))
            places.append(translation(position) @ rotation(Z, heading) @ translation(-base))
    return places


def _spoke(pattern: Entity, remarks: Remarks) -> tuple[Floats, Floats]:
    """From the centre to the first member, and how much of that the base feature's placement holds."""
    placement = pattern.need("replicate_base_feature").get("feature_placement")
    base = placement.point("location") * (1, 1, 0) if placement else ORIGIN
    radius = pattern.real("base_feature_diameter", 0.0) / 2
    if radius < 0:
        raise GeometryError(f"the circle's diameter of {pattern} is negative")
    if radius and abs(length(base) - radius) > GAP:
        return radius * X, ORIGIN
    if radius:
        remarks.guessed("The base feature already lies on the pattern's circle, and is not moved out again.")
    return base, base


def _rectangular(pattern: Entity, remarks: Remarks) -> list[Floats]:
    rows, columns = _count(pattern, "number_of_rows", 1.0), _count(pattern, "number_of_columns")
    check_count(rows * columns)
    along = pattern.direction("its_direction") * pattern.real("spacing") if columns > 1 else ORIGIN
    across = pattern.direction("row_layout_direction") * pattern.real("row_spacing") if rows > 1 else ORIGIN
    omitted = {_cell(each) for each in _listed(pattern, "missing_base_feature", remarks)}
    offsets = {
        _cell(each): each.direction("offset_direction") * each.real("offset_distance")
        for each in _listed(pattern, "relocated_base_feature", remarks)
    }
    cells = [(row + 1, column + 1) for row in range(rows) for column in range(columns)]
    _remark_on_strays({*omitted, *offsets}, {*cells}, remarks)
    return [
        translation((row - 1) * across + (column - 1) * along + offsets.get((row, column), ORIGIN))
        for row, column in cells
        if (row, column) not in omitted
    ]


def _cell(entry: Entity) -> tuple[float, float]:
    return entry.real("row_index"), entry.real("column_index")
