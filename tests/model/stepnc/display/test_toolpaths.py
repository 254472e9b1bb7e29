from math import hypot, pi

import numpy as np
import pytest

from kerfline.io.files import open_document
from kerfline.model.scene import Stroke
from tests.programmes import FLAT, HOLE, opened
from tests.support import codes

PATH = """#40=TOOLPATH_LIST((#41));#41=CUTTER_LOCATION_TRAJECTORY(.T.,.CONTACT.,{},$,$,$,#42,$,$);
#50=CARTESIAN_POINT('',(5.,0.,0.));#51=CARTESIAN_POINT('',(0.,5.,0.));#52=CARTESIAN_POINT('',(5.,0.,-6.));
#53=CIRCLE('',#55,5.);#54=HELIX('',#55,5.,2.);#55=AXIS2_PLACEMENT_3D('',#56,$,$);
#56=CARTESIAN_POINT('',(0.,0.,0.));#57=POLYLINE('',(#52,#50));#58=COMPOSITE_CURVE_SEGMENT($,.T.,#57);
#59=COMPOSITE_CURVE_SEGMENT($,.F.,#53);#42={};"""


@pytest.mark.parametrize(
    ("curve", "length"),
    [
        ("POLYLINE('',(#50,#52))", 6),
        ("TRIMMED_CURVE('',#53,(#50),(#51),.T.,.CARTESIAN.)", 2.5 * pi),
        ("TRIMMED_CURVE('',#53,(#50),(#51),.F.,.CARTESIAN.)", 7.5 * pi),
        ("TRIMMED_CURVE('',#53,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(180.)),.T.,.PARAMETER.)", 5 * pi),
        ("TRIMMED_CURVE('',#54,(#50),(#52),.F.,.CARTESIAN.)", hypot(30 * pi, 6)),
        ("COMPOSITE_CURVE('',(#58,#59),.F.)", 6 + 10 * pi),
    ],
)
@pytest.mark.parametrize(("speed", "stroke"), [("$", Stroke.FEED), (".RAPID.", Stroke.RAPID)])
def test_curves(curve, length, speed, stroke):
    document = opened(HOLE + FLAT + PATH.format(speed, curve), toolpaths="#40")
    (lines,) = document.content.scene().lines
    assert codes(document) == []
    assert lines.stroke is stroke
    assert lines.segments[0, 0, :2] == pytest.approx([45, 30])
    assert np.linalg.norm(np.diff(lines.segments, axis=1), axis=2).sum() == pytest.approx(length, rel=0.001)
    assert sum(document.content.facts()["explicit_toolpaths"].values()) == pytest.approx(length)


def test_a_bare_connection_is_rapid():
    path = PATH.format("$", "POLYLINE('',(#50,#52))").replace("CONTACT", "CONNECT")
    document = opened(HOLE + FLAT + path, toolpaths="#40")
    assert document.content.scene().lines[0].stroke is Stroke.RAPID
    assert codes(document) == ["guessed"]


def test_nist_feed_length(samples):
    content = open_document(samples / "iso14649/nist_ex1E.stp").content
    assert content.facts()["explicit_toolpaths"]["feed_length"] == pytest.approx(10_740, rel=0.005)
