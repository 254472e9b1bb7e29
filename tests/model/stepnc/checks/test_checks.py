import pytest

from tests.programmes import FLAT, HOLE, opened, programme
from tests.support import codes, load

SECOND = """#12=MACHINING_WORKINGSTEP('Ream',#9001,#20,#13,$);
#13=REAMING($,$,'Ream',$,$,#9004,#9007,#9008,$,$,$,$,$,$,.F.,$,$);"""


def found(document):
    return [f"{each.severity} {each.code}" for each in document.findings]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("'Bore'", "$", []),
        ("(0.003,", "($,", ["error no-feed"]),
        ("(0.003,", "(0.,", ["error no-feed"]),
        ("0.003,.TCP.,$,-20.,$", "$,.TCP.,$,-20.,0.1", []),
        ("$,-20.,$", "$,-20.,0.1", ["warning rule"]),
        ("$,-20.,$", "$,$,$", ["error no-speed"]),
        ("$,-20.,$", "$,20.,$", ["error spindle-direction"]),
        (".RIGHT.", ".LEFT.", ["error spindle-direction"]),
        ("$,#9004,", "$,$,", ["error required"]),
        ("#9007,#9008", "#9007,$", ["note required"]),
        ("'Step'", "'Main'", ["note duplicate-id"]),
        ("(40.,30.,0.)", "(140.,30.,0.)", ["warning outside-stock"]),
        ("(40.,30.,0.)", "(40.,30.)", ["note rule"]),
        (FLAT, FLAT + "#28=DIRECTION('',(0.,0.,1.));", ["note unused"]),
        (FLAT, FLAT + "#28=CALENDAR_DATE(2025,29,2);", ["note rule"]),
        (FLAT, FLAT + "#28=CALENDAR_DATE(2024,29,2);", []),
        (FLAT, FLAT + "#28=DRILLING_TYPE_STRATEGY(0.5,$,$,$,$,$);", ["warning rule"]),
    ],
)
def test_planted_faults(old, new, expected):
    text = programme(HOLE + FLAT)
    assert old in text
    assert found(load(text.replace(old, new))) == expected


@pytest.mark.parametrize(
    ("listed", "expected"),
    [("#11,#13", []), ("#13,#11", ["operation-order"]), ("#11", ["operation-unlisted"])],
)
def test_a_feature_orders_its_operations(listed, expected):
    assert codes(opened(HOLE.replace("()", f"({listed})") + FLAT + SECOND, steps="#10,#12")) == expected


@pytest.mark.parametrize(("order", "expected"), [("#33,#34", []), ("#34,#33", ["rule"])])
def test_a_profile_that_crosses_itself(order, expected):
    corners = enumerate([(0, 0), (9, 0), (9, 9), (0, 9)], 32)
    points = "".join(f"#{number}=CARTESIAN_POINT('',({x}.,{y}.,0.));" for number, (x, y) in corners)
    profile = f"#30=GENERAL_CLOSED_PROFILE($,#31);#31=POLYLINE('',(#32,{order},#35,#32));"
    assert codes(opened(HOLE + FLAT + profile + points), "#30") == expected


SURFACE = "#30=B_SPLINE_SURFACE_WITH_KNOTS();"
CIRCLE = "#31=CIRCLE('',#21,5.);"
SHELL = "#32=CLOSED_SHELL('',());"


@pytest.mark.parametrize(
    ("more", "needed"), [("", 2), (SURFACE, 3), (CIRCLE, 4), (SHELL, 5), (CIRCLE + SHELL, 6)]
)
def test_conformance_class(more, needed):
    assert opened(HOLE + FLAT + more).content.facts()["conformance_class"] == needed


def test_a_workplan_with_no_features_needs_class_1():
    data = "#1=PROJECT('p',#2,(),$,$,$);#2=WORKPLAN('w',(#3),$,$,$);#3=PROGRAM_STOP('s');"
    text = f"ISO-10303-21;DATA;{data}ENDSEC;"
    assert load(text).content.facts()["conformance_class"] == 1
