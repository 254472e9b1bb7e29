import pytest

from kerfline.model.stepnc.execution import MAX_PASSES
from tests.programmes import FLAT, HOLE, opened
from tests.support import codes

PARTS = """#30=DISPLAY_MESSAGE('a','A');#31=DISPLAY_MESSAGE('b','B');#32=DISPLAY_MESSAGE('c','C');
#40=NC_VARIABLE('x',1.);#41=NC_CONSTANT('one',1.);#42=NC_CONSTANT('two',2.);
#43=COMPARISON_EQUAL(#40,#41);#44=COMPARISON_EQUAL(#40,#42);#45=ASSIGNMENT('x is 2',#40,#42);"""
CHANNELS = "#70=CHANNEL('left');#71=CHANNEL('right');#72=SET_MARK('set');#73=WAIT_FOR_MARK('wait',#71);"


def run(body, steps="#50"):
    return opened(HOLE + FLAT + PARTS + body, steps=f"#10,{steps}")


def said(document):
    return "".join(step.message for step in document.content.run.sequence)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("COMPARISON_EQUAL(#40,#42)", False),
        ("COMPARISON_NOT_EQUAL(#40,#42)", True),
        ("COMPARISON_GREATER(#40,#41)", False),
        ("COMPARISON_GREATER_EQUAL(#40,#41)", True),
        ("COMPARISON_GREATER_EQUAL(#40,#42)", False),
        ("COMPARISON_LESS(#40,#41)", False),
        ("COMPARISON_LESS(#40,#42)", True),
        ("COMPARISON_LESS_EQUAL(#40,#41)", True),
        ("NOT_EXPRESSION(#44)", True),
        ("AND_EXPRESSION((#43,#44))", False),
        ("OR_EXPRESSION((#43,#44))", True),
        ("XOR_EXPRESSION(#43,#43)", False),
        ("XOR_EXPRESSION(#43,#44)", True),
    ],
)
def test_conditions(condition, holds):
    document = run(f"#50=IF_STATEMENT('if',#51,#30,#31);#51={condition};")
    assert said(document) == ("A" if holds else "B")
    assert codes(document) == []


def test_a_loop_ends_through_another_variable_of_the_same_name():
    body = """#50=WHILE_STATEMENT('loop',#43,#51);#51=WORKPLAN('body',(#30,#52),$,$,$);
#52=ASSIGNMENT('end',#53,#42);#53=NC_VARIABLE('x',$);"""
    document = run(body, "#50,#31")
    assert (said(document), codes(document)) == ("AB", [])


def test_an_endless_loop_stops_at_the_limit():
    document = run("#50=WHILE_STATEMENT('loop',#43,#30);", "#50,#31")
    assert (said(document), codes(document, "#50")) == ("A" * MAX_PASSES + "B", ["loop-limit"])


def test_a_structure_may_call_itself_under_a_condition_that_changes():
    document = run(
        "#50=NON_SEQUENTIAL('n',(#30,#51));#51=IF_STATEMENT('if',#43,#52,$);#52=WORKPLAN('w',(#45,#50),$,$,$);"
    )
    assert (said(document), codes(document)) == ("AA", [])


def test_a_condition_that_contains_itself_costs_its_statement():
    document = run("#50=IF_STATEMENT('if',#51,#30,$);#51=NOT_EXPRESSION(#51);", "#50,#31")
    assert (said(document), codes(document, "#50")) == ("B", ["not-drawn"])


def test_the_user_picks_the_branch():
    document = run("#50=SELECTIVE('either',(#30,#31));")
    assert (said(document), codes(document)) == ("A", ["assumed"])
    document.set_option("branch50", "#31")
    assert said(document) == "B"


def test_a_channel_waits_for_the_mark():
    body = """#50=PARALLEL('both',(#51,#52));#51=WORKPLAN('l',(#30,#73,#32),#70,$,$);
#52=WORKPLAN('r',(#31,#72),#71,$,$);"""
    document = run(CHANNELS + body)
    assert (said(document), codes(document)) == ("ABC", [])
    assert [step.channel.path for step in document.content.run.sequence if step.message] == [
        "#70",
        "#71",
        "#70",
    ]


def test_a_mark_that_is_never_set():
    document = run(CHANNELS + "#50=PARALLEL('both',(#73,#30));", "#50,#31")
    assert (said(document), codes(document, "#73")) == ("AB", ["deadlock"])


def test_a_probe_result_is_a_stated_assumption():
    body = """#50=IF_STATEMENT('if',#43,#30,#31);#52=CARTESIAN_POINT('',(0.,0.,0.));
#51=TOOL_LENGTH_PROBING('probe',#9001,$,$,#40,#52,0.1,#9004);"""
    document = run(body, "#51,#50")
    assert (said(document), codes(document, "#50")) == ("B", ["assumed"])


def test_each_step_has_the_setup_in_force():
    body = "#50=WORKPLAN('back',(#52),$,#51,$);#51=SETUP('s',$,#9001,());#52=PROGRAM_STOP('stop');"
    sequence = run(body, "#50,#30").content.run.sequence
    assert [(step.setup and step.setup.path, step.stops) for step in sequence] == [
        (None, False),
        ("#51", True),
        (None, False),
    ]
