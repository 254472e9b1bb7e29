"""Whatever a field accepts, a saved file gives back: for each type of field in each format."""

from functools import cache

import pytest
from hypothesis import assume, given, reject, settings
from hypothesis import strategies as st

from kerfline import EditError
from kerfline.io.files import load_document
from kerfline.io.text.spelling import spelt_like
from kerfline.io.title_block.mapping import mapping_text, read_mapping
from kerfline.model.field import Field, FieldType
from kerfline.model.sheet.title_block.mapping import FrameMapping
from kerfline.resources import examples

SCENE = """<X3D><Scene><Transform DEF="A" translation="1 2 3"><Shape><Cylinder radius="2" top="true"/></Shape>
</Transform><Switch whichChoice="0"/><CADPart name="A"/></Scene></X3D>"""
TYPES = {
    "timber-frame": "number integer boolean choice text date vector",
    "milled-bracket": "number integer boolean choice text vector reference",
    "tool-header": "choice text texts date",
    "x3d": "number integer boolean text vector",
}
# Headers and X3D drop the spaces around a text, and a header's # stands for no value.
CHARACTERS = st.characters(exclude_categories=["Cs", "Cc", "Cn"]) | st.sampled_from("'\"\\&<>;#/*\n\tä梁")
TEXTS = st.text(CHARACTERS, min_size=1, max_size=12).map(str.strip).filter(lambda text: text not in ("", "#"))
seeded = settings(derandomize=True, deadline=None, max_examples=20, database=None)


@cache
def text_of(example):
    return SCENE if example == "x3d" else examples()[example].read_text("utf-8")


@cache
def fields_of(example, type):
    """One node for each field of a kind. Others refer to an identifier, so it is not free."""
    nodes = load_document(text_of(example).encode()).nodes.values()
    found = {
        (node.kind, field.name): (node.path, field)
        for node in nodes
        for field in node.declared.values()
        if field.type == type
        # A derived field is rounded for reading, and is tested with the fields that it follows.
        and not (field.read_only or field.job_key or field.derived)
        and not field.name.endswith(("ID", "USE"))
    }
    return list(found.values())


def values_of(field):
    low = next(each for each in (field.minimum, field.above, -1e5) if each is not None)
    high = 1e5 if field.maximum is None else field.maximum
    numbers = st.floats(low, high, exclude_min=field.above is not None)
    choices = [each for each in field.choices if field.type != "reference" or each.startswith("#")]
    if choices:
        return st.sampled_from(choices).map(field.convert)
    return {
        "number": numbers,
        "integer": st.integers(int(low) + (field.above is not None), int(high)),
        "boolean": st.booleans(),
        "text": TEXTS.map(lambda text: text[: field.max_length].strip()).filter(lambda text: text != "#"),
        "texts": st.dictionaries(st.sampled_from(["en", "de", "ja"]), TEXTS, min_size=1),
        "date": st.dates().map(lambda date: date.isoformat()),
        "vector": st.tuples(*[numbers] * (field.size or 3)),
    }.get(field.type, st.nothing())


@pytest.mark.parametrize(
    ("example", "type"), [(example, type) for example, types in TYPES.items() for type in types.split()]
)
@seeded
@given(st.data(), st.sampled_from(["utf-8", "utf-16", "cp1252", "cp932"]))
def test_a_value_comes_back(example, type, data, encoding):
    path, field = data.draw(st.sampled_from(fields_of(example, type)))
    value = data.draw(values_of(field))
    text = text_of(example).replace('encoding="UTF-8"', f'encoding="{encoding}"')
    document = load_document(text.encode(encoding, "replace"))
    try:
        document.set(path, {field.name: value})
    except EditError:
        reject()
    # A number can be so far out that the file seems to be in other units; a finding says so.
    assume(example != "milled-bracket" or not document.content.programme.units_drifted)
    read = load_document(document.to_bytes()).nodes[path][field.name]
    assert read == (pytest.approx(value, abs=1e-6, rel=1e-12) if type in ("number", "vector") else value)


@seeded
@given(st.integers(-(10**9), 10**9), st.integers(0, 6), st.sampled_from(["1,5", " 2.5 ", "3", "1,200"]))
def test_a_number_comes_back_in_any_spelling(digits, decimals, old):
    field, number = Field("Depth"), digits / 10**decimals
    assert field.convert(spelt_like(old, field.format(number), FieldType.NUMBER)) == number


@seeded
@given(st.dictionaries(TEXTS, TEXTS.filter(lambda text: "{" not in text)), st.booleans())
def test_a_mapping_comes_back(fields, extra_block):
    mapping = FrameMapping(fields, extra_block=extra_block)
    assert read_mapping(mapping_text(mapping)) == mapping
