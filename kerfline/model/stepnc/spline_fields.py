"""The B-spline curves and patches that are nodes: who holds them, and their points and weights as fields."""

from collections.abc import Iterable, Iterator

import numpy as np

from kerfline.model.field import Field, FieldType
from kerfline.model.part21.values import untyped
from kerfline.model.stepnc.entity import Entity

SPLINES = ("b_spline_curve", "b_spline_surface")
WEIGHTS = "weights_data"
MOST_POINTS = 400
"""A larger net is shown, but has no fields for its points."""
# A B-rep's splines are not among them: its edges would not follow an edit.
_CARRIERS = (
    "composite_curve",
    "composite_curve_segment",
    "trimmed_curve",
    "pcurve",
    "definitional_representation",
    "swept_surface",
)
_GEOMETRY = (
    "curve",
    "bounded_curve",
    "b_spline_curve",
    "curve_with_surface_normal",
    "surface",
    "bounded_surface",
    "restricted_area_select",
)


def held_by(entity: Entity) -> list[Entity]:
    """The splines that it refers to, and the geometry that may lead to more."""
    carrier = entity.is_a(*_CARRIERS)
    names = [name for name, slot in entity.slots.items() if carrier or slot[2].type in _GEOMETRY]
    return [each for name in names for each in entity.each(name) if each.is_a(*SPLINES, *_CARRIERS)]


def geometry_under(entities: Iterable[Entity]) -> list[Entity]:
    """All that `held_by` leads to."""
    found = list(dict.fromkeys(each for entity in entities for each in held_by(entity)))
    seen = set(found)
    for each in found:
        fresh = [inner for inner in dict.fromkeys(held_by(each)) if inner not in seen]
        seen.update(fresh)
        found += fresh
    return found


def splines_under(entities: Iterable[Entity]) -> list[Entity]:
    return [each for each in geometry_under(entities) if each.is_a(*SPLINES)]


def listed_under(entity: Entity) -> list[Entity]:
    """The splines that a node holds through composite curves, pcurves and the like."""
    return splines_under(each for each in held_by(entity) if not each.is_a(*SPLINES))


def spline_fields(spline: Entity) -> Iterator[Field]:
    for name in ("degree", "u_degree", "v_degree"):
        if name in spline.slots:
            label = name.replace("_", " ").capitalize()
            yield Field(
                name,
                FieldType.INTEGER,
                "The spline's degree.",
                read_only=True,
                reason="The degree goes with the knots and the number of points.",
                label=label,
                key=name,
            )
    numbers, rows = spline.numbers("control_points_list"), spline.value("control_points_list")
    if not 0 < len(numbers) <= MOST_POINTS:
        return
    in_rows = spline.is_a("b_spline_surface") and isinstance(rows, tuple) and not len(numbers) % len(rows)
    for place, index in enumerate(
        np.ndindex((len(rows), len(numbers) // len(rows)) if in_rows else len(numbers))
    ):
        counts = [str(each + 1) for each in index]
        suffix, label = "_".join(counts), ", ".join(counts)
        size = _dimensions(spline, int(numbers[place]))
        yield Field(
            f"point_{suffix}",
            FieldType.VECTOR,
            "A control point.",
            "mm" if size == 3 else "",
            size=size,
            required=True,
            label=f"Point {label}",
            group="Control points",
            key=f"control_points_list.{'+'.join(map(str, _joined_places(spline, place)))}.coordinates",
        )
        if WEIGHTS in spline.slots:
            yield Field(
                f"weight_{suffix}",
                help="How strongly the control point pulls.",
                above=0,
                required=True,
                label=f"Weight {label}",
                group="Weights",
                key=f"{WEIGHTS}.{place}",
            )


def weight_of(spline: Entity, place: int) -> float | None:
    written = spline.value(WEIGHTS)
    rows = written if isinstance(written, tuple) else ()
    weights = [untyped(each) for row in rows for each in (row if isinstance(row, tuple) else (row,))]
    return weights[place] if place < len(weights) and isinstance(weights[place], float) else None


def _coordinates(spline: Entity, number: int) -> object:
    point = spline.programme.get(number)
    return point.value("coordinates") if point else None


def _dimensions(spline: Entity, number: int) -> int:
    coordinates = _coordinates(spline, number)
    return len(coordinates) if isinstance(coordinates, tuple) and len(coordinates) in (1, 2) else 3


def _joined_places(spline: Entity, place: int) -> list[int]:
    """A seam, a pole and the ends of a closed curve move as one."""
    numbers = spline.numbers("control_points_list")
    same = numbers == numbers[place]
    closed = len(numbers) > 2 and _coordinates(spline, numbers[0]) == _coordinates(spline, numbers[-1])
    if closed and spline.is_a("b_spline_curve") and (same[0] or same[-1]):
        same[[0, -1]] = True
    return [int(each) for each in np.flatnonzero(same)]
