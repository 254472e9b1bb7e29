"""What must hold for every processing, tried on the gallery's parts and on random variations of them."""

import random

import numpy as np
import pytest
from pytest import approx

from kerfline.model.btlx import processings  # noqa: F401
from kerfline.model.btlx.schema.declaration import NEWEST
from kerfline.model.btlx.schema.registry import DECLARATIONS, is_processing
from kerfline.model.field import FieldType
from kerfline.model.geometry import solids
from tests.support import load
from tests.timber import marks_of, on_side, solid_of, specimens

SPECIMENS = specimens()
ORIENTED = {kind for kind, each in DECLARATIONS.items() if "Orientation" in each.layout(NEWEST).fields}
each_kind = pytest.mark.parametrize("kind", sorted(SPECIMENS))

# These tell the machine how to work, or only name things; they shape nothing.
NOT_GEOMETRIC = {"ToolID", "Recess", "ReferencePlaneID", "GlueType", "GlueAmount", "StackedMarking", "Type"}
NOT_GEOMETRIC |= {"Knots", "KnotsU", "KnotsV", "Degree", "DegreeU", "DegreeV", "Name", "Value", "StringValue"}
# The schema gives every contour these, though only a sunk or a cleared one has such a face.
SHOWN_BY_FREE_CONTOUR = {
    ("SawContour", "FaceLimitedTop"),
    ("MillContour", "FaceLimitedTop"),
    ("Line", "FaceLimited"),
}
SYMBOLS_ONLY = ("LockoutArea", "Variant", "Connector", "ProcessingGroup")


def parameters(document, kind):
    """(node, field) for the processing and for what is nested in it."""
    first = next(node for node in document.nodes["Part[1]"].children if node.kind == kind)
    return [
        (node, field)
        for node in first.walk()
        if "/InsertionPattern[1]/" not in node.path
        for field in node.declared.values()
        if field.name not in NOT_GEOMETRIC and field.group != "General" and not field.read_only
    ]


def random_value(field, present, chance):
    if field.type is FieldType.BOOLEAN:
        return chance.random() < 0.5
    if field.type is FieldType.CHOICE:
        return chance.choice(field.choices)
    if field.type is FieldType.INTEGER:
        return chance.randint(int(field.minimum or 0), int(field.maximum or 3))
    if field.type is FieldType.VECTOR:
        return tuple(round(each + chance.uniform(-40, 40), 3) for each in present or (0, 0, 0))
    if field.type is not FieldType.NUMBER:
        return present
    low = field.minimum if field.minimum is not None else -1000 if field.above is None else field.above + 0.01
    high = 1000 if field.maximum is None else field.maximum
    near = (present or 0) + chance.uniform(-1, 1) * (abs(present or 0) + 20)
    value = chance.choice([low, high, 0, chance.uniform(low, high), near, near, near, near])
    return round(min(max(value, low), high), 3)


def other_values(field, present):
    if field.type is FieldType.BOOLEAN:
        return [present is False]
    if field.type is FieldType.CHOICE:
        return [choice for choice in field.choices if choice != present]
    if field.type is FieldType.VECTOR:
        return [tuple(np.add(present or (0, 0, 0), (7, 5, 3 * (not field.unit))))]
    if field.type is FieldType.TEXT:
        return [f"{present}W"]
    step = 1 if field.type is FieldType.INTEGER else 7
    return [value for value in ((present or 0) + step, (present or 0) - step, 25) if not field.fault(value)]


def fingerprint(document):
    volume, centroid = document.content.components["Part[1]"].workpiece.carving.mesh.mass_properties()
    marks = marks_of(document)
    spread = np.abs((marks[:, 1] - marks[:, 0]) @ (1, 2, 3)).sum()
    return np.array(
        [volume, *(centroid * 1e3), solid_of(document).surface_area(), *marks.sum(axis=(0, 1)), spread]
    )


def test_the_gallery_shows_every_processing():
    assert set(SPECIMENS) == set(DECLARATIONS)


@each_kind
def test_gallery_parts_are_sound(kind):
    for text in SPECIMENS[kind]:
        findings = [each for each in load(text).findings if each.severity != "note"]
        assert [each.code for each in findings] == ["not-drawn"] * (kind == "Variant"), findings


@each_kind
def test_any_allowed_values_give_a_closed_solid_inside_the_blank_or_a_finding(kind):
    chance = random.Random(kind)
    for _ in range(40):
        document = load(chance.choice(SPECIMENS[kind]))
        pairs = parameters(document, kind)
        chosen = chance.sample(pairs, min(len(pairs), chance.choice([1, 2, 4, 12])))
        edits = [
            (node.path, field.name, random_value(field, node[field.name], chance)) for node, field in chosen
        ]
        edits.append((f"Part[1]/{kind}[1]", "ReferencePlaneID", chance.choice([1, 2, 3, 3, 3, 4, 5, 6])))
        document.edit([edit for edit in edits if edit[1] in document.nodes[edit[0]].declared])
        workpiece = document.content.components["Part[1]"].workpiece
        mesh = workpiece.carving.mesh
        told = any(each.severity != "note" for each in document.findings)
        assert (workpiece.cuts and len(mesh.triangles)) or told or kind in SYMBOLS_ONLY, edits
        if len(mesh.triangles):
            assert solids.from_triangles(mesh.points, mesh.triangles).volume() > 0, edits
            assert (mesh.bounds[0] > -1e-4).all() and (mesh.bounds[1] < workpiece.size + 1e-4).all(), edits
        assert np.isfinite(marks_of(document)).all(), edits


@each_kind
def test_every_geometric_parameter_changes_the_result(kind):
    bases = [load(text) for text in SPECIMENS[kind]]
    untried = {(node.kind, field.name) for base in bases for node, field in parameters(base, kind)}
    # Some parameters count only with a flag or a choice set another way.
    for switching in (False, True):
        for base in bases:
            pairs = parameters(base, kind)
            switches = [
                [(node.path, field.name, value)]
                for node, field in pairs
                if field.type in (FieldType.BOOLEAN, FieldType.CHOICE)
                for value in other_values(field, node[field.name])
            ]
            for switch in switches if switching else [[]]:
                untried -= effective(
                    base.reading.text, switch, [p for p in pairs if (p[0].kind, p[1].name) in untried]
                )
    if kind in ("SawContour", "MillContour"):
        untried -= SHOWN_BY_FREE_CONTOUR
    assert not untried or kind in SYMBOLS_ONLY


def effective(text, switch, pairs):
    found = set()
    if not pairs:
        return found
    document = load(text)
    document.edit(switch)
    before = fingerprint(document)
    for node, field in pairs:
        for value in other_values(field, document.nodes[node.path][field.name]):
            if (node.kind, field.name) not in found and value != document.nodes[node.path][field.name]:
                document.set(node.path, {field.name: value})
                drawn = not any(each.code == "not-drawn" for each in document.findings)
                if drawn and np.abs(fingerprint(document) - before).max() > 1e-3:
                    found.add((node.kind, field.name))
                document.undo()
    return found


@pytest.mark.parametrize("kind", sorted(ORIENTED.intersection(SPECIMENS) - set(SYMBOLS_ONLY)))
def test_end_mirrors_start(kind):
    compared = 0
    for text in SPECIMENS[kind]:
        original, mirrored = load(text), load(text)
        part = original.nodes["Part[1]"]
        cuts = [node for node in part.walk() if is_processing(node)]
        if not all("Orientation" in node.declared for node in cuts):
            continue
        if kind == "Slot" and cuts[0]["StartDepth"] == 0:
            continue  # Only a slot in an end has two orientations.
        for node in cuts:
            values = {"Orientation": "end" if node["Orientation"] == "start" else "start"}
            values["StartX"] = part["Length"] - node["StartX"]
            if "FaceLimitedStart" in node.declared and kind == "Lap":
                # A lap's Start is its wall towards smaller x in either orientation.
                values |= {
                    "FaceLimitedStart": node["FaceLimitedEnd"],
                    "FaceLimitedEnd": node["FaceLimitedStart"],
                }
            mirrored.set(node.path, values)
        first = on_side(original, 3)
        second = on_side(mirrored, 3).mirror((1, 0, 0)).translate((part["Length"], 0, 0))
        assert (first - second).volume() + (second - first).volume() == approx(0, abs=1e-5 * first.volume())
        compared += 1
    assert compared
