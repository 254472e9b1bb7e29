"""Workpieces with their material, stock and shape, and the setups that hold them."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from kerfline.io.ap238.aim import MEASURE, PLACEMENT, Aim, first, word
from kerfline.io.ap238.arm import Arm
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import inverse
from kerfline.model.internal_errors import contained, not_drawn
from kerfline.model.part21.instances import Reference
from kerfline.model.shapes import items
from kerfline.model.shapes.records import Item
from kerfline.model.shapes.units import scale_of

_BOUNDS = {"block_shape_representation", "cylindrical_shape_representation"}
_MOST_COMPONENTS = 10_000


def workpiece_of(arm: Arm, piece: Item, raw: Item | None = None, finished: Item | None = None) -> Reference:
    """`raw` and `finished` are what the workplan starts and ends with, for a workpiece that does not say."""
    if piece.number not in arm.records:
        arm.put(piece, "workpiece", its_id=arm.name(piece))  # It may be made from itself.
        try:
            with contained():
                _describe(arm, piece, raw, finished)
        except GeometryError as fault:
            arm.findings.append(not_drawn("The workpiece's own stock or shape", fault, piece.path))
    return Reference(piece.number)


def _describe(arm: Arm, piece: Item, raw: Item | None, finished: Item | None) -> None:
    properties = arm.aim.properties(piece)
    given: dict[str, Any] = {"its_id": arm.name(piece), "its_bounding_geometry": _bounds(arm, piece)}
    for source in arm.aim.across(piece, "make_from_usage_option", 3, 4):
        if material := _material(arm, source):
            given["its_material"] = material
        if source.value(2) is None and (bounds := _bounds(arm, source)):
            given["its_bounding_geometry"] = bounds
        elif source.value(2) is not None and (not material or _shape(arm, source) or _bounds(arm, source)):
            raw = source
    if raw and raw.number != piece.number:
        given["its_rawpiece"] = workpiece_of(arm, raw)
    given.setdefault("its_material", _material(arm, piece))
    given["its_geometry"] = _shape(arm, piece) or (_shape(arm, finished) if finished else None)
    clamps = (arm.shape(piece, each) for each in properties.get("clamping position", ()))
    arm.put(piece, "workpiece", properties, "", clamping_positions=list(filter(None, clamps)), **given)


def _material(arm: Arm, piece: Item) -> Reference | None:
    for material in arm.aim.users(piece, "material_designation", 1):
        documents = arm.aim.across(material, "applied_document_reference", 2, 0)
        standard = documents[0].text(0) if documents else ""
        return arm.put(
            material, "material", standard_identifier=standard, material_identifier=material.text(0)
        )
    return None


def _representations(aim: Aim, piece: Item) -> list[Item]:
    if "action_property_representation" in piece.kinds:
        return [aim.need(piece.value(-1))]  # A workplan's shape that belongs to no product.
    shapes = aim.users(piece, "product_definition_shape", 2)
    return [each for shape in shapes for each in aim.across(shape, "shape_definition_representation", 0, 1)]


def _bounds(arm: Arm, piece: Item) -> Reference | None:
    properties = arm.aim.properties(piece)
    for holder in _representations(arm.aim, piece):
        if "block_shape_representation" in holder.kinds:
            return arm.put(holder, "block", properties, name=holder.text(0))
        if "cylindrical_shape_representation" in holder.kinds:
            diameter = arm.number(holder, first(properties, MEASURE, "diameter"))
            placement = first(properties, PLACEMENT, "orientation")
            axis = None
            if placement and (scaled := arm.shape(holder, placement)):
                values = (arm.geometry.get(scaled) or placement.item.instance)[0].values
                axis = arm.geometry.made(holder.number, "axis1_placement", *values[:3])
            given = {"name": holder.text(0), "position": axis, "radius": diameter and diameter / 2}
            return arm.put(holder, "right_circular_cylinder", properties, "", **given)
    return None


def _shape(arm: Arm, piece: Item) -> Reference | None:
    own = [each for each in _representations(arm.aim, piece) if not each.kinds & _BOUNDS]
    try:
        empty = next(bodies_of(arm.aim, piece), None) is None
    except GeometryError:
        empty = False  # Drawing it gives the finding.
    if empty or not own:
        return None
    arm.shapes[own[0].number] = piece
    return arm.put(own[0], "advanced_brep_shape_representation", name=own[0].text(0))


def bodies_of(aim: Aim, piece: Item) -> Iterator[tuple[int, Floats]]:
    """The representations to draw, of a workpiece and its components, each with its transform."""
    tied, pieces = items.companions(aim), [(piece, np.eye(4))]
    for each, transform in pieces:
        seen: set[int] = set()
        for holder in _representations(aim, each):
            if not holder.kinds & _BOUNDS and holder.number not in seen:
                shape = items.shape_of(aim, [holder.number], tied)
                seen.update(items.group_of(holder.number, tied))
                if shape.bodies or any(omission.matters for omission in shape.omissions):
                    yield holder.number, transform
        for usage in aim.users(each, "next_assembly_usage_occurrence", 3):
            component = aim.need(usage.value(4))
            pieces.append((component, transform @ _placing(aim, usage, component, None)))
        if len(pieces) > _MOST_COMPONENTS:
            raise GeometryError(f"a workpiece holds itself, or more than {_MOST_COMPONENTS:,} components")


def _placing(aim: Aim, usage: Item, held: Item, scale: float | None) -> Floats:
    """Where a relationship puts what it holds. `scale` is for placements that have no representation."""
    for shape in aim.users(usage, "product_definition_shape", 2):
        for link in aim.across(shape, "context_dependent_shape_representation", 1, 0):
            move = aim.need(link.value(-1, items.WITH_TRANSFORMATION))
            transforms = []
            for place in (2, 3):
                holder = aim.follow(link, place, items.RELATIONSHIP)
                size = scale_of(aim, holder.number) if holder else scale or 1.0
                transforms.append(
                    np.eye(4) if move.value(place) is None else aim.transform(move.value(place), size)
                )
            # Some writers name the holder first.
            if link.value(3, items.RELATIONSHIP) in [each.number for each in _representations(aim, held)]:
                transforms.reverse()
            return transforms[1] @ inverse(transforms[0])
    return np.eye(4)


def clampings_of(arm: Arm, setup: Item) -> list[tuple[Item, Item, Floats]]:
    """Each relationship to a workpiece, the workpiece, and its transform in the setup."""
    found = []
    for link in arm.aim.users(setup, "machining_setup_workpiece_relationship", 3):
        piece = arm.aim.need(link.value(4))
        found.append((link, piece, _placing(arm.aim, link, piece, arm.geometry.main[0])))
    return found


def setup_of(arm: Arm, setup: Item, clampings: list[Reference]) -> Reference:
    properties = arm.aim.properties(setup)
    origin = first(properties, PLACEMENT, "orientation")
    product = arm.aim.follow(arm.aim.follow(setup, 2), 2)
    given = {"its_id": arm.name(setup, product), "its_origin": arm.shape(setup, origin) if origin else None}
    return arm.put(setup, "setup", properties, "", its_workpiece_setup=clampings, **given)


def clamping_of(arm: Arm, link: Item, workpiece: Reference, transform: Floats) -> Reference:
    if any("restricted" in word(each, 0) for each, _ in arm.aim.definitions(link)):
        arm.warn(
            "not-drawn",
            "The restricted area is kept, but neither drawn nor checked. Check yourself that the tools "
            "keep out of it.",
            link,
        )
    origin = arm.geometry.placement(link.number, transform)
    return arm.put(link, "workpiece_setup", its_workpiece=workpiece, its_origin=origin)
