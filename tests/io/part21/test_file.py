import numpy as np
import pytest

from kerfline.io.part21.file import Part21File
from kerfline.io.part21.strings import decode_string, encode_string
from kerfline.model.source import Patch, apply_patches


def file_of(body):
    return Part21File(f"ISO-10303-21;HEADER;ENDSEC;DATA;\n{body}\nENDSEC;END-ISO-10303-21;")


@pytest.mark.parametrize(
    ("written", "text"),
    [("'it''s'", "it's"), (r"'\S\D\X\E9'", "Äé"), (r"'\X2\03A9\X0\\\'", "Ω\\"), ("'a\r\nb'", "ab")],
)
def test_escapes(written, text):
    assert decode_string(written) == text
    assert decode_string(encode_string(text)) == text


def test_comments_lower_case_typed_values_and_complex_instances():
    file = file_of("/* #1=OLD('); */ #1 = a('x;/*', /* ; */ length(2), .t., $);\n#2=(B(1.)C((#1,#1)));")
    text, typed, symbol, unset = file.get(1)[0].values
    assert (text, typed.value, symbol, unset) == ("x;/*", 2, "t", None)
    assert [record.entity for record in file.get(2)] == ["b", "c"]
    assert file.uses(1) == 2
    assert file.findings() == []


@pytest.mark.parametrize(
    ("line", "code"),
    [("#2=A('x);", "syntax"), ("#2=A(1.)", "syntax"), ("#2=A(1. 2.);", "syntax"), ("#1=A();", "duplicate")],
)
def test_a_fault_costs_one_instance(line, code):
    file = file_of(f"#1=A('a');\n{line}\n#3=A('c');")
    assert [(each.code, each.line) for each in file.findings()] == [(code, 3)]
    assert file.get(3)[0].values == ("c",)


def test_dangling_and_cut_short():
    assert {each.code for each in Part21File("#1=A(#9);").findings()} == {"header", "cut-short", "dangling"}


@pytest.mark.parametrize("name", ["", "(1,2,3));"])
def test_points_in_bulk(name):
    file = file_of("\n".join(f"#{n}=CARTESIAN_POINT('{name}',({n}., -2, 1.E1));" for n in range(1, 30)))
    assert file.points(np.arange(29, 0, -1)).tolist() == [[n, -2, 10] for n in range(29, 0, -1)]


def test_a_patched_index_equals_a_fresh_one():
    file = file_of("#1=A(1.);\n#2=A(2.);\n#3=A(3.);\n#4=A(4.);")
    file.get(2)
    end = file.span(4)[1]
    patches = [Patch(*file.value_spans(2)[0, 0], "22.5"), Patch(end, end, "\n#5=B();")]
    text, _ = apply_patches(file.text, patches)
    patched = file.patched(text, patches)
    assert patched.index.table.tolist() == Part21File(text).index.table.tolist()
    assert patched.get(2)[0].values == (22.5,)


def test_a_symbol_that_starts_with_a_digit_has_a_place():
    file = Part21File("#1=A(.5.,.5,.3AXIS.);")
    assert file.get(1)[0].values == ("5", 0.5, "3axis")
    assert [file.text[slice(*span)] for span in file.value_spans(1).values()] == [".5.", ".5", ".3AXIS."]
