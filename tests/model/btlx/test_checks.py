"""Faults that would spoil timber: each on its own, then planted in sound projects."""

import random
import re
from functools import cache

import pytest
from lxml import etree
from pytest import approx

from kerfline import open_document
from kerfline.resources import examples
from tests.support import ROOT, codes, each_sample, load
from tests.timber import (
    HEIGHT,
    LENGTH,
    WIDTH,
    beam,
    contour,
    element,
    guid,
    is_wood,
    part,
    position,
    processing,
    project,
    references,
    specimens,
    user_plane,
)

ALARMS = {
    "off-schema",
    "unknown-element",
    "misses-wood",
    "covered",
    "open-shape",
    "outside-rawpart",
    "overlap",
}
BOX_FACES = ("0 3 2 1", "4 5 6 7", "1 2 6 5", "3 0 4 7", "0 1 5 4", "2 3 7 6")
SQUARE = ((40, 40), (60, 40), (60, 60), (40, 60), (40, 40))


def case(name):
    return open_document(ROOT / f"tests/cases/timber/{name}.btlx")


def alarms(document):
    return [each for each in document.findings if each.code in ALARMS]


def rawpart(size, *origins, cuts=(), **more):
    """It holds the instance with GUID 1 at each origin."""
    held = element("PartRefs", *(element("PartRef", position(each), GUID=guid(1)) for each in origins))
    return part(*cuts, kind="Rawpart", size=size, poses={9: ()}, after=held, **more)


def shape(size, faces, *more_points):
    length, width, height = size
    corners = [(x, y, z) for z in (0, width) for x, y in ((0, 0), (length, 0), (length, height), (0, height))]
    points = " ".join(str(number) for point in (*corners, *more_points) for number in point)
    index = " -1 ".join(faces)
    return element("Shape", element("IndexedFaceSet", element("Coordinate", point=points), coordIndex=index))


def free_contour(points, side=1, sink=False, tool="left", **values):
    general = {"ToolPosition": tool, "CounterSink": sink}
    return processing("FreeContour", contour(*points, **values), side=side, attributes=general)


def idle_cuts(length):
    """They touch a blank of that length, or would but for a size of zero."""
    start, end = {"Orientation": "start"}, {"Orientation": "end"}
    return [
        processing("Lap", **start, StartX=length, Depth=10),
        processing("Lap", **end, StartX=0, Depth=10),
        processing("Lap", **start, StartX=50, Depth=0),
        processing("Drilling", StartX=50, StartY=20, Depth=0),
        processing("Drilling", StartX=50, StartY=20, Depth=0.005),
        processing("Drilling", StartX=50, StartY=20, Diameter=0),
        processing("Drilling", StartX=-10, StartY=20, Diameter=20),
        processing("Mortise", StartX=length, Shape="square"),
        processing("Slot", **start, StartX=length),
        processing("Pocket", StartX=50, StartDepth=0),
        processing("JackRafterCut", **start, StartX=0, Angle=135),
        processing("JackRafterCut", **end, StartX=length + 5),
        processing("Tenon", **start, StartX=0, Shape="square"),
        processing("PlaningArea", contour(*SQUARE), attributes={"Depth": 0}),
        free_contour(SQUARE, sink=True, DepthBounded=True, Depth=0),
    ]


def test_nested_parts_that_collide_share_wood_that_counts_once():
    document = case("nested_parts_collide")
    (finding,) = document.findings
    assert (
        finding.code == "overlap"
        and '"Part 2" and "Part 3" overlap by 1000.0 cm³ in "Rawpart 1"' in finding.message
    )
    assert all(map(finding.concerns, ("Rawpart[1]", "Part[2]", "Rawpart[1]/PartRef[2]")))
    assert document.content.node_facts("Rawpart[1]")["yield"] == approx(1900 / 3000)
    document.set_option("layout", "nesting")
    shared = document.content.highlight("Rawpart[1]").bodies[-1]
    assert shared.mesh.mass_properties()[0] == approx(100**3)


def test_a_heap_in_a_rawpart_is_an_overlap():
    document = load(project(part(), rawpart((4000, WIDTH, HEIGHT), *[(0, 0, 0)] * 10)))
    assert sorted(codes(document)) == ["count-mismatch", "overlap"]
    assert document.content.node_facts("Rawpart[1]")["yield"] == approx(1 / 4)


def test_what_sticks_out_is_not_yield():
    document = load(project(part(), rawpart((2000, WIDTH, HEIGHT), (1500, 0, 0))))
    assert codes(document) == ["outside-rawpart"]
    assert document.content.node_facts("Rawpart[1]")["yield"] == approx(500 / 2000)


@pytest.mark.parametrize(("x", "found"), [(500, []), (510, ["outside-rawpart"])])
def test_a_part_must_stay_within_the_outline_of_its_rawpart(x, found):
    edge = contour((0, 0), (1500, 0), (1500, WIDTH), (0, WIDTH), (0, 0))
    outlines = element("Outlines", element("Outline", edge, ReferencePlaneID=1))
    assert codes(load(project(part(), rawpart((2000, WIDTH, HEIGHT), (x, 0, 0), before=outlines)))) == found


def said(document, code):
    return " ".join(each.message for each in document.findings if each.code == code)


def test_a_part_is_nested_as_often_as_it_is_wanted():
    bar = (3 * LENGTH, WIDTH, HEIGHT)
    twice = load(project(part(), rawpart(bar, (0, 0, 0), (LENGTH, 0, 0))))
    assert 'yield 2 of "Part 1", but its quantity is 1' in said(twice, "count-mismatch")
    loose = part(poses={2: ((0, 500, 0),)})
    (finding,) = load(project(part(), loose, rawpart(bar, (0, 0, 0)))).findings
    assert (finding.code, finding.path) == ("not-nested", "Part[2]")


@pytest.mark.parametrize(
    ("cut", "found"),
    [
        (processing("JackRafterCut", Orientation="end", StartX=LENGTH), []),
        (processing("JackRafterCut", Orientation="end", StartX=LENGTH - 30), ["too-short"]),
        (processing("JackRafterCut", Orientation="start", StartX=LENGTH + 5), ["nothing-left"]),
        (processing("Drilling", StartX=500, StartY=50, DepthLimited=False, Diameter=20), []),
        (processing("Drilling", StartX=500, StartY=50, DepthLimited=False, Diameter=400), ["cut-apart"]),
    ],
)
def test_a_rawparts_cut_must_leave_its_parts_whole(cut, found):
    bar = rawpart((3 * LENGTH, WIDTH, HEIGHT), (0, 0, 0), cuts=[cut])
    assert codes(load(project(part(), bar))) == found


def test_an_end_cut_that_faces_the_wrong_way_leaves_a_stub():
    right, wrong = (
        beam(processing("JackRafterCut", Orientation=each, StartX=LENGTH - 80)) for each in ("end", "start")
    )
    assert codes(right) == []
    assert f"only 80 mm of its {LENGTH:g} mm" in said(wrong, "too-short")


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({}, ""),
        ({"StartX": 15}, "only 15.0 mm of its height of 40 mm"),
        ({"Height": 0}, "no tenon"),
        ({"StartY": 900}, "no tenon"),
    ],
)
def test_a_tenon_needs_wood_to_stand_in(values, words):
    tenon = processing("Tenon", **{"Orientation": "start", "StartX": 40, "Shape": "square", **values})
    found = said(beam(tenon), "too-short")
    assert words in found and bool(found) == bool(words)


@pytest.mark.parametrize(("diameter", "found"), [(16, set()), (0, {"not-drawn"}), (WIDTH, {"does-not-fit"})])
def test_a_bolt_hole_must_fit_its_scarf(diameter, found):
    scarf = processing("SimpleScarf", Orientation="start", NumDrillHole=1, DrillHoleDiam1=diameter)
    assert set(codes(beam(scarf))) - {"guessed", "cut-apart"} == found


@pytest.mark.parametrize(
    ("right", "wrong", "code", "words"),
    [
        (">40<", ">0.04<", "units", "was 40 mm meant"),
        (">90<", ">1.571<", "units", "was 90° meant"),
        ('Length="1000"', 'Length="1"', "units", "was 1000 mm meant"),
        (">40<", "><", "missing-value", "'Depth' is empty; it is taken as 50"),
        (">yes<", ">true<", "off-schema", "BTLx wants 'yes'"),
        (">end<", ">End<", "off-schema", "BTLx wants 'end'"),
        ("<Depth>40</Depth>", "40", "off-schema", "Drilling has the text '40'"),
        ('<YVector X="0"', '<YVector X="1"', "guessed", "meet at 45.0°"),
        ("<ReferencePoint X=", "<ReferencePoint x=", "bad-value", "' has no X"),
    ],
)
def test_a_doubtful_value_is_named(right, wrong, code, words):
    hole = processing("Drilling", StartX=300, StartY=50, DepthLimited=True, Depth=40)
    text = project(part(hole, processing("JackRafterCut", Orientation="end", StartX=900, Angle=90)))
    assert codes(load(text)) == []
    assert words in said(load(text.replace(right, wrong)), code)


def test_each_cut_that_removes_nothing_is_named():
    found = {(each.code, each.path) for each in case("misses_wood_silent").findings}
    assert found == {("misses-wood", f"Part[1]/{name}") for name in ("Lap[1]", "Lap[2]", "Drilling[1]")}


def on_a_layer(cut):
    return load(project(part(), part(cut, kind="Layer", poses={2: ()}, after=references("PartRef", {1: ()}))))


@pytest.mark.parametrize("made", [beam, on_a_layer])
@pytest.mark.parametrize("cut", idle_cuts(LENGTH), ids=lambda cut: cut[1:].split()[0])
def test_a_cut_that_only_touches_the_wood_misses_it(made, cut):
    assert [each.code for each in alarms(made(cut))] == ["misses-wood"]


@pytest.mark.parametrize("made", [beam, on_a_layer])
@pytest.mark.parametrize(
    "cut",
    [
        processing("JackRafterCut", Orientation="start", StartX=0),
        processing("JackRafterCut", side=2, Orientation="end", StartX=LENGTH + 0.004),
        processing("JackRafterCut", Orientation="end", StartX=LENGTH - 0.004),
        free_contour(((0, 0), (LENGTH, 0), (LENGTH, WIDTH), (0, WIDTH), (0, 0)), tool="right"),
        free_contour(((0, 0), (LENGTH, 0)), tool="right"),
        processing("Drilling", StartX=50, StartY=50, Depth=0.1),
        processing("Drilling", StartX=-500, attributes={"Process": False}),
    ],
    ids=lambda cut: cut[1:].split()[0],
)
def test_squaring_an_end_or_tracing_an_edge_is_no_fault(made, cut):
    assert alarms(made(cut)) == []


def test_a_hole_in_the_offcut_leaves_no_trace():
    ends = [processing("JackRafterCut", Orientation="start", StartX=x) for x in (195, 200)]
    (finding,) = beam(*ends, processing("Drilling", StartX=100, StartY=50)).findings
    assert (finding.code, finding.path) == ("covered", "Part[1]/Drilling[1]")


def test_a_contour_that_runs_through_the_wood_above_its_plane_says_so():
    (finding,) = (each for each in case("contour_runs_through").findings if each.code == "guessed")
    assert finding.message.startswith("The blank reaches above its reference plane")


@pytest.mark.parametrize("kind", ["Lap", "Slot", "Pocket", "Mortise"])
@pytest.mark.parametrize(("depth", "found"), [(0, []), (30, ["guessed"])])
def test_so_does_every_cut_that_is_open_at_the_top(kind, depth, found):
    values = {"Mortise": {"Shape": "square"}, "Pocket": {"StartDepth": 20}}.get(
        kind, {"Orientation": "start"}
    )
    cut = processing(kind, side=100, StartX=300, StartY=20, **values)
    assert codes(beam(cut, before=user_plane(100, (0, depth, 0), (1, 0, 0), (0, 0, 1)))) == found


def test_an_open_shape_has_no_volume():
    document = case("open_shape")
    facts = document.content.node_facts("Part[1]")["shape"]
    assert codes(document) == ["open-shape"]
    assert (facts["volume"], facts["centroid"], facts["bbox"][1]) == (None, None, [1000, 40, 600])


def test_a_shape_is_closed_though_a_corner_lies_on_an_edge():
    halves = ("0 3 9 8", "8 9 2 1", *BOX_FACES[1:])
    document = beam(after=shape((LENGTH, WIDTH, HEIGHT), halves, (400, 0, 0), (400, HEIGHT, 0)))
    assert "open-shape" not in codes(document)


def test_a_scarfs_bolts_go_through_the_middles_of_its_sloping_faces():
    # Holes of 16 at 277.8 and 441.8: the faces reach from 200 to 355.7, and from 363.5 to 520.
    probes = [(x + step, 60, 2) for x in (277.8, 441.8) for step in (-8.5, -7.5, 7.5, 8.5)]
    assert is_wood(case("scarf_bolt_holes"), *probes, side=3) == [True, False, False, True] * 2


@each_sample("btlx/[cl]*.[bB][tT][lL][xX]")
def test_real_exports_raise_no_false_alarm(sample):
    doubts = {*ALARMS, "too-short", "units"} - {"overlap", "outside-rawpart"}
    assert [each for each in open_document(sample).findings if each.code in doubts] == []


@cache
def sound_projects():
    return [text for texts in specimens().values() for text in texts]


def test_no_sound_project_is_alarmed():
    for path in (*(ROOT / "docs/gallery/btlx").glob("*.btlx"), examples()["timber-frame"]):
        assert alarms(open_document(path)) == [], path


def slip(name, chance):
    at = chance.randrange(len(name))
    return chance.choice([name.swapcase(), name[:at] + name[at] + name[at:], f"{name}x"])


@pytest.mark.parametrize("seed", range(4))
def test_planted_slips_of_the_pen_are_all_caught(seed):
    chance = random.Random(seed)
    for text in [
        *chance.sample(sound_projects(), 25),
        examples()["timber-frame"].read_text(encoding="utf-8"),
    ]:
        for fault in ("attribute", "element", "twice"):
            root = etree.fromstring(text.encode())
            inner = list(root[-1].iterdescendants(etree.Element))
            if fault == "attribute":
                victim = chance.choice([each for each in (root, root[-1], *inner) if each.attrib])
                right = chance.choice(victim.keys())
                victim.set(wrong := slip(right, chance), victim.attrib.pop(right))
            elif fault == "element":
                right = etree.QName(victim := chance.choice(inner)).localname
                victim.tag = victim.tag.replace(f"}}{right}", f"}}{(wrong := slip(right, chance))}")
            else:
                victim = chance.choice(
                    [
                        each
                        for each in inner
                        if each.tag.endswith(("Processings", "X", "Point")) and "Control" not in each.tag
                    ]
                )
                victim.addnext(etree.fromstring(etree.tostring(victim)))
                right, wrong = "2 times", etree.QName(victim).localname
            # A name of one letter has no likely spelling.
            words = [rf"\b{word}\b" for word in (wrong, right) if len(word) > 1 or word == wrong]
            told = [each.message for each in alarms(load(etree.tostring(root).decode()))]
            assert any(all(re.search(word, each) for word in words) for each in told), (wrong, right, told)


@pytest.mark.parametrize("seed", range(4))
def test_planted_faults_in_the_wood_are_all_caught(seed):
    chance = random.Random(seed)
    for text in chance.sample(sound_projects(), 8):
        markup = re.search(r"<Part .*</Part>", text, re.S)[0]
        size = length, width, height = [
            float(re.search(rf' {n}="(.*?)"', markup)[1]) for n in ("Length", "Width", "Height")
        ]

        def found(*components):
            return {each.code for each in alarms(load(project(*components)))}

        idle = chance.choice(idle_cuts(length))
        assert found(markup.replace("</Processings>", f"{idle}</Processings>", 1)) == {"misses-wood"}, idle

        faces = chance.sample(BOX_FACES, 6)
        for kept, faults in ((6, set()), (chance.randint(1, 5), {"open-shape"})):
            assert found(markup.replace("</Part>", f"{shape(size, faces[:kept])}</Part>")) == faults

        placed = markup.replace(">", ">" + references("Transformation", {1: ()}), 1)
        bar = (2 * length, width, height)
        assert found(placed, rawpart(bar, (0, 0, 0), (length, 0, 0))) == set()
        assert found(placed, rawpart(bar, (0, 0, 0), (chance.uniform(0, 10), 0, 0))) == {"overlap"}
        assert found(placed, rawpart(bar, (0, chance.choice([-0.9, 0.9]) * height, 0))) == {"outside-rawpart"}

        upside_down = user_plane(199, (0, 0, 0), (1, 0, 0), (0, 0, -1))
        points = [(x, -y / 4) for x, y in SQUARE]
        pocket = free_contour(points, side=199, sink=True, DepthBounded=True, Depth=chance.uniform(1, 20))
        planted = markup.replace("<Processings>", f"{upside_down}<Processings>{pocket}", 1)
        if "UserReferencePlanes" not in markup:
            told = (
                each for each in load(project(planted)).findings if each.concerns("Part[1]/FreeContour[1]")
            )
            assert any("reaches above its reference plane" in each.message for each in told)
