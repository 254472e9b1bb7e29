"""Our declarations, held against the standard's XSDs."""

import random
from functools import cache
from itertools import takewhile

import pytest
from lxml import etree

from kerfline import open_document
from kerfline.model.btlx.schema.declaration import NEWEST, Children
from kerfline.model.btlx.schema.project_elements import COMPONENTS, PROJECT
from kerfline.model.btlx.schema.registry import DECLARATIONS
from kerfline.model.btlx.schema.vocabulary import all_keys, is_unused, may_repeat
from kerfline.model.field import FieldType
from tests.conftest import SHARED
from tests.support import each_sample, load
from tests.timber import specimens

XS = "{http://www.w3.org/2001/XMLSchema}"
SCHEMAS = {(1, 0, 0): "1_0", (1, 1, 0): "1_1", (2, 0, 0): "2_0_0", NEWEST: "2_3_1"}
EITHER_OR = ("Value", "StringValue")
pytestmark = pytest.mark.usefixtures("shared")


@cache
def schema_root(version):
    return etree.parse(SHARED / f"standards/btlx/BTLx_{SCHEMAS[version]}.xsd").getroot()


@cache
def validator(version):
    """Without the X3D schema, which the XSD would fetch: a Shape may hold anything."""
    root = etree.fromstring(etree.tostring(schema_root(version)))
    for each in root.findall(f"{XS}include") + root.findall(f"{XS}import"):
        root.remove(each)
    for shape in root.findall(f"{XS}complexType[@name='ShapeType']"):
        shape[:] = []
        sequence = etree.SubElement(shape, f"{XS}sequence")
        etree.SubElement(sequence, f"{XS}any", minOccurs="0", maxOccurs="unbounded", processContents="skip")
    return etree.XMLSchema(root)


def members(definition, version):
    """The elements and attributes of a type by name, `@` before an attribute's, inherited ones first."""
    found = {}
    named = {(each.tag, each.get("name")): each for each in schema_root(version)}
    if (
        parent := named.get((f"{XS}complexType", definition.get("type") or definition.get("base")))
    ) is not None:
        found |= members(parent, version)
    for child in definition.iterchildren(etree.Element):
        if child.tag in (f"{XS}element", f"{XS}attribute"):
            found["@" * child.tag.endswith("attribute") + child.get("name")] = child
        else:
            found |= members(named.get((child.tag, child.get("ref")), child), version)
    return found


def facets(definition, version):
    restriction = definition.find(f"{XS}simpleType/{XS}restriction")
    if restriction is None:
        restriction = schema_root(version).find(
            f"{XS}simpleType[@name='{definition.get('type')}']/{XS}restriction"
        )
    found = {}
    for facet in [] if restriction is None else restriction.iterchildren(etree.Element):
        found.setdefault(facet.tag.removeprefix(XS), []).append(facet.get("value"))
    return found


def lookup(definition, key, version):
    for step in filter(None, key.split("/")):
        definition = members(definition, version).get(step)
        if definition is None:
            return None
    return definition


def differences(declaration, definition, version, place):
    """Where a declaration and its children depart from the schema."""
    layouts = [declaration.layout(version, frozenset([choice])) for choice in declaration.choices or [""]]
    offered = members(definition, version)
    for layout in layouts:
        for field in layout.fields.values():
            stated = lookup(definition, field.key, version)
            if stated is None:
                yield f"{place}: the schema has no {field.key}"
            else:
                yield from (
                    f"{place}/{field.key}: {why}" for why in field_differences(field, stated, version)
                )
        for container, ours in layout.order.items():
            holder = lookup(definition, container, version)
            theirs = [] if holder is None else [name for name in members(holder, version) if name in ours]
            if "JackRafterCut" not in ours and theirs != [n for n in ours if n in theirs]:
                yield f"{place}/{container}: the order is {theirs}"
        for group in (group for group in layout.children if not group.others):
            for kind, child in group.kinds.items():
                if (stated := lookup(definition, f"{group.container}/{kind}", version)) is not None:
                    yield from differences(child, stated, version, f"{place}/{kind}")
    known = {
        name for layout in layouts for name in (*layout.order[""], *(f.key for f in layout.fields.values()))
    }
    if version == NEWEST or "/" not in place:
        yield from (
            f"{place}: {name} is not declared"
            for name in offered.keys() - known - {*DECLARATIONS, "@X", "@Y", "@Z"}
        )


def field_differences(field, stated, version):
    limits = facets(stated, version)
    inherited = field.default is None and field.name in ("Inclination", "CrampAngleRef")
    if (
        stated.get("default") is not None
        and field.default != field.convert(stated.get("default"))
        and not inherited
    ):
        yield f"the default is {stated.get('default')}"
    if field.type is FieldType.CHOICE and set(field.choices) != set(
        limits.get("enumeration", field.choices)
    ) - {""}:
        yield f"the choices are {limits['enumeration']}"
    for facet, ours in (
        ("minInclusive", field.minimum),
        ("maxInclusive", field.maximum),
        ("minExclusive", field.above),
    ):
        if facet in limits and ours != float(limits[facet][0]):
            yield f"{facet} is {limits[facet][0]}"


def definition_of(kind, version):
    """Some kinds share their name with a parameter."""
    stated = schema_root(version).iterfind(f".//{XS}element[@name='{kind}']")
    return next((each for each in stated if each.get("type") not in ("BooleanType", "xs:string")), None)


@pytest.mark.parametrize("kind", [*DECLARATIONS, *COMPONENTS, "Project"])
def test_a_declaration_agrees_with_each_schema(kind):
    declaration = {**DECLARATIONS, **COMPONENTS, "Project": PROJECT}[kind]
    found = []
    for version in SCHEMAS:
        if (definition := definition_of(kind, version)) is not None:
            found += differences(declaration, definition, version, f"{SCHEMAS[version]} {kind}")
    assert not found, "\n".join(sorted(set(found)))


def repeats(stated):
    above = takewhile(lambda each: each.tag != f"{XS}complexType", stated.iterancestors())
    return any(each.get("maxOccurs", "1") != "1" for each in (stated, *above))


def false_alarms(declaration, definition, version, holder=""):
    """What the schema allows, but the reader would report."""
    groups = [each for each in declaration.in_force(None, declaration.choices) if isinstance(each, Children)]
    for name, stated in members(definition, version).items():
        key = f"{holder}/{name}".lstrip("/")
        if group := next((each for each in groups if each.container == holder and name in each.kinds), None):
            if repeats(stated) and not may_repeat(group, name):
                yield f"{declaration.kind}: {key} may repeat"
            if not group.others:
                yield from false_alarms(group.kinds[name], stated, version)
        elif key in all_keys(declaration):
            if name[0] != "@" and key not in ("Shape", "Parts", "Rawparts", "Composites"):
                yield from false_alarms(declaration, stated, version, key)
        elif name not in ("@X", "@Y", "@Z") and not is_unused(
            holder.rpartition("/")[2] or declaration.kind, name[1:]
        ):
            yield f"{declaration.kind}: {key}"


@pytest.mark.parametrize("version", SCHEMAS)
def test_every_name_that_a_schema_allows_is_known(version):
    for kind, declaration in {**DECLARATIONS, **COMPONENTS, "Project": PROJECT}.items():
        if (definition := definition_of(kind, version)) is not None:
            assert list(false_alarms(declaration, definition, version)) == []


def test_every_processing_of_the_schema_is_declared():
    group = schema_root(NEWEST).find(f"{XS}group[@name='ProcessingElements']")
    assert set(members(group, NEWEST)) | {"ProcessingGroup", "Connector"} == set(DECLARATIONS)


def state_everything(document, nodes):
    """Gives every field a value, in random order, so that each element has to find its place."""
    edits = []
    for node in nodes:
        for field in node.declared.values():
            fallback = {FieldType.TEXT: "1", FieldType.DATE: "2026-01-31", FieldType.BOOLEAN: True}.get(
                field.type
            )
            numbers = [n for n in (10, 1) if field.type in ("number", "integer") and not field.fault(n)]
            value = next(
                (v for v in (field.default, *field.choices, *numbers, fallback) if v is not None), None
            )
            if field.name not in node.stated and not field.read_only and field.name not in EITHER_OR:
                edits.append((node.path, field.name, value))
    random.Random(1).shuffle(edits)
    document.edit(edits)
    return len(edits)


def assert_valid(document, version):
    assert validator(version).validate(etree.fromstring(document.to_bytes())), validator(version).error_log


@pytest.mark.parametrize("kind", sorted(specimens()))
def test_a_valid_part_is_still_valid_with_every_field_stated(kind):
    for text in specimens()[kind]:
        document = load(text)
        assert_valid(document, NEWEST)
        assert state_everything(document, list(document.root.walk()))
        assert_valid(document, NEWEST)


@each_sample("btlx/c*.btlx")
def test_a_sample_is_no_less_valid_with_every_field_stated(sample):
    document = open_document(sample)
    version = document.reading.workshop.version
    if version not in SCHEMAS:
        pytest.skip("this version's XSD is not public")

    def faults():
        validator(version).validate(etree.fromstring(document.to_bytes()))
        return {each.message for each in validator(version).error_log}

    before = faults()
    assert state_everything(document, {node.kind: node for node in document.root.walk()}.values())
    assert faults() <= before
