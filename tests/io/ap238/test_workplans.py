import math

import numpy as np
import pytest

from kerfline.model.cam.checked_simulation import simulate
from tests import breps
from tests.ap238 import DEGREE, IMPERIAL, INCH, METRIC, MINUTE, MM, NO_UNITS, PIECE, PLAN, RADIAN, SECOND
from tests.support import codes, load


def lengths(document):
    found = document.content.facts()["explicit_toolpaths"]
    return found["feed_length"], found["rapid_length"]


def ends(document):
    return document.content.toolpaths[-1].moves.ends


def test_a_sound_file_is_quiet_and_saves_unchanged(draft):
    draft.block()
    step = draft.cut()
    document = draft.open()
    assert (document.format, document.root.kind, document.root.label) == ("ap238", "project", "Clamp")
    assert document.nodes[step].kind == "machining_workingstep"
    assert document.nodes["#99"]["effective_cutting_diameter"] == pytest.approx(6.35)
    assert document.findings == []
    assert document.to_bytes() == draft.text().encode()
    assert load(draft.text().replace("INTEGRATED_CNC", "OTHER")).format == "ap238"


def test_steps_run_by_their_positions_through_nested_plans_less_the_disabled(draft):
    inner = draft.add("MACHINING_WORKPLAN('Inner','','','')")
    last, middle, first = draft.cut(position=9), draft.cut(plan=inner), draft.cut(position=1)
    draft.relate("PROCESS_SEQUENCE", PLAN, inner, position=2)
    draft.give(draft.cut(position=3), "enabled", draft.words("disabled"))
    document = draft.open()
    assert document.content.facts()["sequence"] == [first, middle, last]
    assert "disabled" in codes(document, PLAN)


def test_nc_functions_and_a_rapid_movement(draft):
    message = draft.add("MACHINING_NC_FUNCTION('','display message','','')")
    legacy = draft.add("MACHINING_NC_FUNCTION('','legacy function','','')")
    draft.relate(
        "PROCESS_SEQUENCE", PLAN, draft.give(message, "message text", draft.words("Turn over")), "", 0
    )
    draft.relate("PROCESS_SEQUENCE", PLAN, legacy, "", 5)
    path = draft.path(draft.polyline((0, 0, 0), (0, 0, 7)))
    draft.step(draft.operation(path, entity="MACHINING_RAPID_MOVEMENT"))
    document = draft.open()
    assert document.content.run.sequence[0].message == "Turn over"
    assert lengths(document) == (0, 7)
    assert "not-drawn" in codes(document, legacy)


def test_a_plan_that_holds_itself_is_a_finding(draft):
    draft.relate("PROCESS_SEQUENCE", PLAN, PLAN, position=1)
    assert "cycle" in codes(draft.open())


@pytest.mark.parametrize(
    ("above", "below", "expected"), [(INCH, MINUTE, 254), (MM, SECOND, 600), (INCH, SECOND, 15240)]
)
def test_feeds_come_in_their_stated_units(draft, above, below, expected):
    speed = draft.measure("rotational speed", -2 * math.pi, draft.per(RADIAN, SECOND))
    technology = draft.technology(draft.measure("feed speed", 10, draft.per(above, below)), speed)
    draft.step(draft.operation(draft.path(draft.polyline((0, 0, 0), (1, 0, 0))), technology=technology))
    document = draft.open()
    assert document.nodes[technology]["spindle"] == pytest.approx(-60)
    assert document.content.toolpaths[0].moves.feeds == pytest.approx([expected])
    assert "units" not in codes(document)


def test_named_units_and_a_feed_for_each_turn(draft):
    feed, speed = (draft.add(f"CONTEXT_DEPENDENT_UNIT($,'{name}')") for name in ("inch/revolution", "rpm"))
    measures = (
        draft.measure("feed per revolution", 0.01, feed),
        draft.measure("rotational speed", -500, speed),
    )
    draft.usual = draft.technology(*measures)
    draft.cut()
    assert draft.open().nodes[draft.usual]["feedrate"] == pytest.approx(0.254 * 500)


def test_a_feed_in_a_unit_of_something_else_is_not_used(draft):
    draft.usual = draft.technology(draft.measure("feed speed", 10, DEGREE))
    draft.cut()
    assert {"units", "no-feed"} <= set(codes(draft.open(), draft.usual))


def test_an_operation_needs_no_feed_where_its_paths_have_their_own(draft):
    path = draft.path(draft.polyline((0, 0, 0), (1, 0, 0)))
    draft.relate("TECHNOLOGY", path, draft.usual)
    still = draft.technology(draft.measure("feed speed", 0, draft.per(MM, MINUTE)))
    draft.step(draft.operation(path, technology=still))
    assert "no-feed" not in codes(draft.open())


def test_a_spindle_that_never_turns_is_told_in_the_run(draft):
    speed = draft.measure("rotational speed", 0, draft.per(None, MINUTE))
    draft.usual = draft.technology(draft.measure("feed speed", 9, draft.per(MM, MINUTE)), speed)
    path = draft.path(draft.polyline((0, 0, 0), (1, 0, 0)))
    draft.relate("TECHNOLOGY", path, draft.usual)
    draft.step(draft.operation(path))
    assert "no-speed" in [each.code for each in draft.open().content.job().findings]


@pytest.mark.parametrize(("context", "size", "quarter"), [(METRIC, 1, 90), (IMPERIAL, 25.4, math.pi / 2)])
def test_curves_have_the_units_of_their_context(draft, context, size, quarter):
    circle = draft.add(f"CIRCLE('',{draft.placement()},2.)")
    trims = f"(PARAMETER_VALUE(0.)),(PARAMETER_VALUE({float(quarter)}))"
    curves = [
        draft.polyline((5, 0, 0), (2, 0, 0)),
        draft.add(f"TRIMMED_CURVE('',{circle},{trims},.T.,.PARAMETER.)"),
    ]
    segments = [draft.add(f"COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,{each})") for each in curves]
    cut = draft.path(draft.add(f"COMPOSITE_CURVE('',({','.join(segments)}),.F.)"), context)
    draft.step(draft.operation(cut, draft.path(draft.polyline((0, 2, 0), (0, 2, 4)), context, rapid=True)))
    assert lengths(draft.open()) == pytest.approx(((3 + math.pi) * size, 4 * size))


def test_geometry_with_no_unit_is_a_guess_in_a_file_with_two(draft):
    path = draft.path(draft.polyline((0, 0, 0), (1, 0, 0)), NO_UNITS)
    draft.step(draft.operation(path))
    assert "units" in codes(draft.open(), path)


@pytest.mark.parametrize(("context", "size"), [(METRIC, 1), (IMPERIAL, 25.4)])
def test_a_via_point_makes_an_arc(draft, context, size):
    via = draft.point(-1, 0, 0, entity="VIA_ARC_POINT")
    points = [draft.point(3, 0, 0), draft.point(1, 0, 0), via, draft.point(0, 1, 0), draft.point(0, 5, 0)]
    draft.step(draft.operation(draft.path(draft.add(f"POLYLINE('',({','.join(points)}))"), context)))
    assert lengths(draft.open())[0] == pytest.approx((6 + 1.5 * math.pi) * size)


def test_a_long_path_with_tool_axes_stays_arrays(draft):
    path = draft.path(draft.polyline(*[(at, 0, 0) for at in range(2000)]), IMPERIAL)
    draft.give(path, "tool axis", draft.polyline(*[(at / 1999, 0, 1) for at in range(2000)]))
    draft.step(draft.operation(path))
    document = draft.open()
    assert lengths(document)[0] == pytest.approx(1999 * 25.4)
    assert document.content.toolpaths[0].moves.end_axes[-1] == pytest.approx([0.5**0.5, 0, 0.5**0.5])
    assert len(document.reading.file._decoded) < 200


def test_a_toolpath_orientation_moves_the_paths(draft):
    draft.give(PLAN, "toolpath orientation", draft.placement((100, 0, 0)))
    draft.give(draft.cut(), "toolpath orientation", draft.placement(across=draft.direction(0, 1, 0)))
    assert ends(draft.open())[-1] == pytest.approx([100, 9, 0])


def test_a_missing_toolpath_stops_its_step(draft):
    draft.block()
    draft.step(draft.operation(draft.path(draft.polyline((0, 0, 0), (1, 0, 0))), "#9999"))
    assert "no-toolpath" in [each.code for each in draft.open().content.job().findings]


def test_a_setup_places_its_workpiece(draft):
    product = draft.add("MACHINING_SETUP('Vice','',$,())")
    setup = draft.add(
        f"PRODUCT_DEFINITION('','',{draft.add(f'''PRODUCT_DEFINITION_FORMATION($,$,{product})''')},$)"
    )
    draft.describe(setup, draft.placement((100, 0, 0)))
    draft.attach(PLAN, "setup", setup)
    clamping = draft.add(f"MACHINING_SETUP_WORKPIECE_RELATIONSHIP('','','',{setup},{PIECE})")
    draft.place(clamping, draft.placement((0, 5, 0)))
    draft.cut()
    content = draft.open().content
    assert content.nodes[setup].label == "Vice"
    transform = content.layout.in_machine(content.entities[PIECE], content.run.sequence[0].setup)
    assert transform[:3, 3] == pytest.approx([100, 5, 0])


def test_the_shape_that_the_plan_starts_with_is_the_stock(draft):
    raw = draft.product("Bar")
    draft.block(raw)
    draft.attach(PLAN, "as-is shape", raw)
    draft.cut((-9, 20, -2), (69, 20, -2))
    run = simulate(draft.open().content.job(), 0.2)
    assert run.total.removed_volume == pytest.approx(60 * 6.35 * 2, rel=0.03)


def test_stock_is_inferred_from_level_cuts_and_proves_no_collision(draft):
    down = draft.path(draft.polyline((0, 0, 9), (0, 0, 3), (0, 0, 0)), rapid=True)
    draft.step(draft.operation(down, draft.path(draft.polyline((0, 0, 0), (30, 0, 0)))))
    job = draft.open().content.job()
    assert job.blanks[0].stock.bounds[1, 2] == pytest.approx(3)
    severities = {each.code: str(each.severity) for each in simulate(job, 0.5).findings}
    assert severities["stock-inferred"] == severities["rapid-in-stock"] == "warning"


def test_a_workpiece_is_its_placed_components_and_the_rawpiece_its_stock(draft):
    component, raw = draft.product("Body"), draft.product("Bar")
    draft.describe(PIECE, draft.placement(), entity="SHAPE_REPRESENTATION")
    draft.describe(component, holder="#5000")
    draft.describe(raw, holder="#7000")
    draft.add(f"MAKE_FROM_USAGE_OPTION('','','',{PIECE},{raw},0,'',$)")
    usage = draft.add(f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',{PIECE},{component},'')")
    draft.place(usage, draft.placement((0, 0, -9)), "#5000")
    draft.cut((-9, 5, -3), (29, 5, -3))
    draft.lines.append(breps.bare(breps.box((0, 0, 0), (20, 10, 8)), 5000))
    draft.lines.append(breps.bare(breps.box((0, 0, -9), (20, 10, 0)), 7000))
    job = draft.open().content.job()
    assert np.allclose(job.blanks[0].part.bounds, [(0, 0, -9), (20, 10, -1)])
    assert np.allclose(job.blanks[0].stock.bounds, [(0, 0, -9), (20, 10, 0)])
    assert "gouge" in [each.code for each in simulate(job, 0.5).findings]
