import numpy as np
import pytest

from kerfline.io.part21.file import Part21File
from kerfline.io.part21.index import Index
from kerfline.model.errors import GeometryError
from kerfline.model.source import Patch


def test_a_long_run_of_points_is_indexed_like_any_other_instances():
    lines = [f"#{number}=CARTESIAN_POINT('',({number}.,-1.E-3,0.));" for number in range(1, 1500)]
    lines[700] = "#701=CARTESIAN_POINT('#9=;',(0.,0.,0.));"
    lines[1200] = "#1201=DIRECTION('',(0.,0.,1.));"
    text = "\r\n".join(lines)
    index = Index.scan(text)
    assert index.table[:, 0].tolist() == list(range(1, 1500))
    assert [text[start:end] for start, end in index.table[:, 1:3].tolist()] == lines
    assert index.table[:, 3].nonzero()[0].tolist() == [1200]


@pytest.mark.parametrize(
    "layout",
    [
        "#{}=CARTESIAN_POINT('',({},{},{}));",
        "#{} = CARTESIAN_POINT ( 'Über',  ( {}, {},\r\n  {} ) ) ;",
        "/* #1=CARTESIAN_POINT('',(9.,9.,9.));#2=CARTESIAN_POINT('',(9.,9.,9.)); */"
        "#{}=CARTESIAN_POINT('(a)',({},{},{}));",
    ],
)
@pytest.mark.parametrize("digits", [".0f", "#.0f", ".4f", ".10f", ".17f", ".6E"])
@pytest.mark.parametrize("step", [1, 1000])
def test_points_are_read_to_the_last_digit(layout, digits, step):
    written = [
        [f"{each:{digits}}" for each in row] for row in np.random.default_rng(1).normal(0, 90, (99, 3))
    ]
    numbers = step * np.arange(99, 0, -1)
    file = Part21File("\n".join(layout.format(*each) for each in np.column_stack([numbers, written])))
    assert file.index.table[:, 0].tolist() == numbers.tolist()
    assert file.points(numbers).tolist() == [list(map(float, row)) for row in written]


@pytest.mark.parametrize(
    "values",
    ["(1.,,3.)", "(1., ,3.)", "(1.,.,3.)", "(.-1,2.,3.)", "(1.,2-1.,3.)", "(1..,2,3.)", "(1. 5,2.,3.)",
     "(nan,2.,3.)", "(1.E999,2.,3.)", "(1_0.,2.,3.)", "4(1.,2.,3.)", "(1.,2.,3.)4"],
)  # fmt: skip
def test_a_spoilt_point_among_sound_ones_costs_only_itself(values):
    lines = [f"#{number}=CARTESIAN_POINT('',({number}.,2.,3.));" for number in range(1, 30)]
    file = Part21File("\n".join([*lines[:9], f"#10=CARTESIAN_POINT('',{values});", *lines[10:]]))
    assert file.points(np.array([9, 11])).tolist() == [[9, 2, 3], [11, 2, 3]]
    for number in (0, 10, 30, 99):
        with pytest.raises(GeometryError, match=f"#{number} is missing, broken or not a point"):
            file.points(np.array([9, number]))


def test_points_follow_an_edit():
    text = "".join(f"#{number}=CARTESIAN_POINT('',({number}.,2.,3.));" for number in range(1, 30))
    at = text.index("(7.") + 1
    file = Part21File(text).patched(
        f"{text[:at]}-0.{text[at:].replace('.', '', 1)}", [Patch(at, at + 2, "-0.7")]
    )
    assert file.points(np.arange(5, 10))[:, 0].tolist() == [5, 6, -0.7, 8, 9]
