from hypothesis import given, settings
from hypothesis import strategies as st

from kerfline.io.part21.values import BrokenInstance, Parser, is_flat, read_instance
from kerfline.model.stepnc.fields import shown

WORDS = "#7 1. -.5 2E3 1.E999 'a' 'it''s' '#1;' '\\S\\' .T. $ * () (#1) (1,2) (1,#2) ((1)) A(1.) /**/ ( ) ' ;"
VALUES = st.lists(st.sampled_from([*WORDS.split(), " "]), min_size=1, max_size=2).map("".join)


def outcome(read):
    try:
        return [(record.entity, shown(record.values), list(map(type, record.values))) for record in read()]
    except BrokenInstance as fault:
        return str(fault)


@settings(deadline=None, max_examples=300)
@given(st.lists(VALUES, max_size=3))
def test_the_short_cuts_agree_with_the_token_parser(values):
    text = f"#1=THING({','.join(values)});"
    expected = outcome(Parser(text, 0, len(text)).instance)
    assert outcome(lambda: read_instance(text, 0, len(text))) == expected
    assert not (is_flat(text, 0, len(text)) and isinstance(expected, str))
