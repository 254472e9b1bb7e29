import math

import pytest

from kerfline.model.errors import EditError
from kerfline.model.field import Field, FieldType

LENGTH, ANGLE = Field("Depth", unit="mm"), Field("Angle", unit="°")


@pytest.mark.parametrize(
    ("text", "millimetres"),
    {
        "12,5": 12.5,
        "120/2": 60,
        "2 + 3*4": 14,
        "(2+3) × -4": -20,
        "10-2-3": 5,
        "3/4 in": 19.05,
        "3in": 76.2,
        '1 1/2"': 38.1,
        '-1 1/2"': -38.1,
        "5' 3 1/2\"": 1612.9,
        "1' 1/2\"": 317.5,
        "2.4 m": 2400,
        "2,4 M / 2": 1200,
        "100 + 2 in": 150.8,
        "(1 m - 200)/2": 400,
        "(1+2) cm": 30,
        "1e2mm": 100,
        "0.12345678901234567": 0.12345678901234567,
    }.items(),
)
def test_a_length_is_worked_out(text, millimetres):
    assert LENGTH.accept(text) == millimetres


def test_each_field_takes_the_units_of_its_own_family():
    assert ANGLE.accept("0.5 rad") == pytest.approx(math.degrees(0.5))
    assert Field("Feed", unit="mm/min").accept("2 m/min") == 2000
    assert Field("Count", FieldType.INTEGER).accept("2*6") == 12
    assert Field("Point", FieldType.VECTOR, unit="mm").accept("(1+1)/2; 1 in; 2*(1,5)") == (1, 25.4, 3)


@pytest.mark.parametrize(
    "text",
    [
        *("1/0", "2 rad", "2 in * 3 in", "1/(2 in)", "1,200", "1,200 mm", "1 200", '1-1/2"', "5'-3\""),
        *("2**3", "(1", "1)", "1 +", "mm", "nan", "1e999", "1e200*1e200", "abs(1)", "(" * 199, "1 m 20"),
    ],
)
def test_what_is_unclear_is_refused(text):
    with pytest.raises(EditError, match="Depth must be a number"):
        LENGTH.accept(text)


def test_limits_apply_to_the_result():
    with pytest.raises(EditError, match="at most 100 mm, not 1000"):
        Field("Depth", unit="mm", maximum=100).accept("1 m")


def test_a_files_text_is_not_worked_out():
    with pytest.raises(EditError):
        LENGTH.convert("120/2")
