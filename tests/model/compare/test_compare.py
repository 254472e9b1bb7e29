import re

import numpy as np
import pytest

from kerfline.io.files import open_document
from kerfline.model.compare.colouring import TINTS, tints
from kerfline.model.compare.comparison import compare
from kerfline.model.compare.difference import ChangeKind
from kerfline.resources import examples
from tests.headers import bill_of, header_text
from tests.programmes import FLAT, HOLE, TWO_DRILLINGS, programme
from tests.support import each_sample, load
from tests.timber import HEIGHT, contour, element, part, processing, project


def compared(old, new):
    return compare(load(old).reading, load(new).reading)


def differences(old, new):
    """For each path its changed values, or its fate."""
    return {
        each.node.path: {value.name: (value.old, value.new) for value in each.values}
        if each.change_kind is ChangeKind.CHANGED
        else each.change_kind
        for each in compared(old, new).differences
    }


def drilling(x, diameter=20, number=1, **more):
    return processing(
        "Drilling", attributes={"ProcessID": number}, StartX=x, StartY=60, Depth=50, Diameter=diameter, **more
    )


def stud(number, *cuts, length=1000, **more):
    return part(*cuts, size=(length, 120, 160), poses={number: ()}, SingleMemberNumber=number, **more)


def renumbered(text):
    return re.sub(r"#(\d+)", lambda match: f"#{900_000 - int(match[1])}", text)


def test_order_of_parts_and_spelling_are_no_difference():
    old = project(stud(1, drilling(100), drilling(200, number=2)), stud(2))
    new = project(stud(2), stud(1, drilling("2e2", number=2), drilling("100.000", Inclination=90)))
    assert differences(old, new) == {}


def test_a_part_is_followed_by_its_guid():
    old = project(stud(1, drilling(100)), stud(2, length=700))
    new = project(stud(3, length=500), stud(1, drilling(100, 22))).replace('Number="1"', 'Number="2"')
    assert [(each.change_kind, each.old_path, each.node.path) for each in compared(old, new).differences] == [
        (ChangeKind.CHANGED, "Part[1]", "Part[2]"),
        (ChangeKind.CHANGED, "Part[1]/Drilling[1]", "Part[2]/Drilling[1]"),
        (ChangeKind.ADDED, None, "Part[1]"),
        (ChangeKind.REMOVED, "Part[2]", "Part[2]"),
    ]


def test_renumbered_processings_are_matched_by_content():
    old = project(stud(1, drilling(100)))
    new = project(stud(1, drilling(500), drilling(100, number=2)))
    assert differences(old, new) == {
        "Part[1]/Drilling[1]": ChangeKind.ADDED,
        "Part[1]/Drilling[2]": {"ProcessID": (1, 2)},
    }


def test_nameless_parts_are_matched_by_likeness():
    def parts(lengths, diameter):
        return project(*(part(drilling(100, diameter), size=(each, 120, 160), poses={}) for each in lengths))

    found = differences(parts(range(500, 600), 20), parts(range(599, 499, -1), 22))
    assert list(found.values()) == [{"Diameter": (20, 22)}] * 100


def test_the_order_of_a_contour_counts():
    def cut(*corners):
        return project(stud(1, processing("FreeContour", contour((0, 0), *corners))))

    (values,) = differences(cut((9, 0), (9, 9), (0, 9)), cut((0, 9), (9, 9), (9, 0))).values()
    assert list(values) == ["order"]


def test_a_shape_and_unknown_elements_count():
    def shaped(x, vendor="1"):
        faces = element(
            "IndexedFaceSet", element("Coordinate", point=f"0 0 0 {x} 0 0 0 1 0"), coordIndex="0 1 2"
        )
        return project(stud(1, after=element("Shape", faces) + f"<Vendor>{vendor}</Vendor>"))

    assert differences(shaped(-1), shaped("-1.0,", "1.0")) == {}
    assert list(differences(shaped(-1), shaped(-2))["Part[1]"]) == ["Shape"]
    assert differences(shaped(1), shaped(1, "2")) == {"Part[1]": {"Vendor": (1, 2)}}


def test_tints_are_the_cuts_that_differ():
    old = project(stud(1, drilling(100), drilling(300, 30, 2)), stud(2))
    new = project(
        stud(1, drilling(100, 22), processing("JackRafterCut", Orientation="end", StartX=900)), stud(2)
    )
    comparison = compared(old, new)
    volumes = {body.colour: body.mesh.mass_properties()[0] for body in tints(comparison).bodies}
    expected = {
        ChangeKind.CHANGED: np.pi * 11**2 * 50,
        ChangeKind.REMOVED: np.pi * 15**2 * 50,
        ChangeKind.ADDED: 100 * 120 * HEIGHT,
    }
    assert volumes == pytest.approx(
        {TINTS[change_kind]: volume for change_kind, volume in expected.items()}, rel=0.01
    )
    assert comparison.old.content._building is None


def test_instance_numbers_names_of_points_and_default_axes_are_no_difference():
    old = programme(TWO_DRILLINGS, "#40,#41")
    new = old.replace("#22,$,$);", "#22,#98,#99);#98=DIRECTION('z',(0,0,1));#99=DIRECTION('',(1.,0.,0.));")
    assert differences(old, renumbered(new.replace("POINT(''", "POINT('P'"))) == {}


def test_a_size_is_found_in_a_renumbered_programme():
    old = programme(HOLE + FLAT)
    assert differences(renumbered(old), old.replace("MEASURE(10.", "MEASURE(12.")) == {
        "#20": {"diameter": (10, 12)}
    }


def test_the_order_of_execution_counts():
    found = differences(programme(TWO_DRILLINGS, "#40,#41"), programme(TWO_DRILLINGS, "#41,#40"))
    assert found == {"#2": {"its_elements": (["#40", "#41"], ["#41", "#40"])}}


def test_another_tool_is_one_difference():
    old = programme(TWO_DRILLINGS, "#40,#41")
    assert differences(old, old.replace("'Again',$,$,#50", "'Again',$,$,#9004")) == {
        "#43": {"its_tool": ("#50", "#9004")}
    }


@pytest.mark.parametrize("count", [3, 100])
def test_a_point_of_a_toolpath_counts(count):
    def with_path(depth):
        points = "".join(
            f"#{100 + n}=CARTESIAN_POINT('',({n}.,0.,{depth if n == 1 else 0}.));" for n in range(count)
        )
        listed = ",".join(f"#{100 + n}" for n in range(count))
        path = (
            "#60=TOOLPATH_LIST((#61));#61=CUTTER_LOCATION_TRAJECTORY(.T.,.TRAJECTORY_PATH.,$,$,$,$,#62,$,$);"
        )
        return programme(f"{HOLE}{FLAT}{path}#62=POLYLINE('',({listed}));{points}", toolpaths="#60")

    assert differences(with_path(-1), renumbered(with_path(-1))) == {}
    assert list(differences(with_path(-1), with_path(-2))) == ["#61"]


def test_a_tilted_floor_and_unknown_instances_count():
    old = programme(HOLE + FLAT)
    assert list(differences(old, old.replace("#25,$,$);", "#25,#99,$);#99=DIRECTION('',(0.,1.,1.));"))) == [
        "#20"
    ]
    assert list(differences(old, programme(f"{HOLE}{FLAT}#99=VENDOR_NOTE(#20,3.);"))["#1"]) == ["other data"]


def test_rows_of_a_bill_survive_a_removal():
    old = header_text(bill=bill_of(3))
    new = re.sub("<BOM>.*?</BOM>", "", old, count=1).replace("PART-003", "PART-009")
    assert differences(old, new) == {
        "BOM[1]": ChangeKind.REMOVED,
        "BOM[2]": {"ID31004": ("PART-003", "PART-009")},
    }


def test_x3d():
    def world(*nodes):
        return f"<X3D><Scene>{''.join(nodes)}</Scene></X3D>"

    def cloud(last):
        return f"<Shape><PointSet><Coordinate point='{'0 ' * 599}{last}'/></PointSet></Shape>"

    box, ball = "<Shape><Box/></Shape>", "<Shape><Sphere/></Shape>"
    assert differences(world(box, ball), world(ball, box.replace("Box", "Box size='2,2,2.0'"))) == {}
    assert [list(each) for each in differences(world(cloud(1)), world(cloud(2))).values()] == [["point"]]
    assert differences(world(f"<Switch>{box}{ball}</Switch>"), world(f"<Switch>{ball}{box}</Switch>"))


@pytest.mark.parametrize("name", examples())
def test_an_example_equals_itself_respelt(name):
    text = open_document(examples()[name]).reading.text
    assert differences(text, renumbered(text) if text.startswith("ISO") else text.replace("><", "> <")) == {}


@each_sample("ap238/*cc3*")
def test_ap238_equals_itself_renumbered(sample):
    text = open_document(sample).reading.text
    assert differences(text, renumbered(text)) == {}
