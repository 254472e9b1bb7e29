import pytest
from hypothesis import given
from hypothesis import strategies as st

from kerfline import EditError, Field
from kerfline.model.field import FieldType, format_number
from kerfline.model.source import LineIndex, Patch, apply_patches
from tests.timber import beam


@given(st.text(min_size=8), st.lists(st.integers(0, 8), min_size=4, max_size=4), st.text(), st.text())
def test_the_inverse_of_patches_restores_the_text(text, cuts, first, second):
    a, b, c, d = sorted(cuts)
    patched, inverse = apply_patches(text, [Patch(a, b, first), Patch(c, d, second)])
    assert patched == text[:a] + first + text[b:c] + second + text[d:]
    assert apply_patches(patched, inverse)[0] == text


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_line_numbers(end):
    text = end.join(["α", "b", "c"])
    assert [LineIndex(text).line_at(text.index(letter)) for letter in "αbc"] == [1, 2, 3]


@pytest.mark.parametrize(
    ("value", "text"), [(24.0, "24"), (0.1 + 0.2, "0.3"), (-0.0, "0"), (1e-7, "0.0000001"), (1200.0, "1200")]
)
def test_numbers_are_written_plainly(value, text):
    assert format_number(value) == text


@pytest.mark.parametrize(
    ("kind", "entered", "value"),
    [
        (FieldType.NUMBER, " 2,5 ", 2.5),
        (FieldType.INTEGER, "3.0", 3),
        (FieldType.BOOLEAN, "True", True),
        (FieldType.VECTOR, "1,2,3", (1, 2, 3)),
        (FieldType.VECTOR, "1,5; 2; 3", (1.5, 2, 3)),
        (FieldType.DATE, "2026-1-5", "2026-01-05"),
    ],
)
def test_fields_accept_what_people_type(kind, entered, value):
    assert Field("F", kind).accept(entered) == value


@pytest.mark.parametrize("entered", ["nan", "inf", "1e999", "1_0", "wide", "1,200", True, "2000"])
def test_a_number_field_refuses_anything_else(entered):
    with pytest.raises(EditError, match="Depth"):
        Field("Depth", minimum=0, maximum=1500).accept(entered)


def test_undo_and_redo_move_whole_edits_and_track_the_modified_mark():
    document = beam()
    seen = []
    document.observers.append(lambda: seen.append((document.nodes["Part[1]"]["Width"], document.modified)))
    document.set("Part[1]", {"Length": 900, "width": 80})
    document.undo()
    assert document.undo() is None
    document.redo()
    assert seen == [(80, True), (120, False), (80, True)]


def test_a_wrong_name_is_refused_with_a_suggestion():
    with pytest.raises(EditError, match="did you mean Length"):
        beam().set("Part[1]", {"Lenght": 1})
