"""The finishing of a wavy surface as a Part 21 file: passes of 100 to 400 points, with a rapid after each."""

import itertools
from collections.abc import Iterator

import numpy as np

from tests.ap238 import Draft, listed

_PASSES_IN_A_STEP = 130
_TRAJECTORIES = {
    False: "CUTTER_LOCATION_TRAJECTORY(.T.,.CONTACT.,$,$,$,$,{},$,$)",
    True: "CUTTER_LOCATION_TRAJECTORY(.T.,.CONNECT.,.RAPID.,$,$,$,{},$,$)",
}
_FRAME = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('Finishing'),'2;1');
FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('MACHINING_SCHEMA'));
ENDSEC;
DATA;
#1=PROJECT('Finish',#2,(#3),$,$,$);
#2=WORKPLAN('Main',{steps},$,$,$);
#3=WORKPIECE('Die',$,$,$,$,#4,());
#4=BLOCK('',$,200.,200.,20.);
#5=MILLING_CUTTING_TOOL('T1',#6,(),$,$,$);
#6=BALL_ENDMILL(#7,2,$,$,$);
#7=TOOL_DIMENSION(6.,$,$,$,3.,$,$);
#8=MILLING_TECHNOLOGY(0.02,.TCP.,$,-100.,$,.F.,.F.,.F.,$);
{lines}
ENDSEC;
END-ISO-10303-21;
"""


def _polylines(draft: Draft, count: int, random: np.random.Generator) -> Iterator[tuple[str, bool]]:
    """Each with whether it is a rapid. One starts at the very point at which the one before ends."""
    last = None
    for y in np.linspace(10, 190, count):
        x = np.linspace(10, 190, random.integers(100, 401))
        cut = np.column_stack([x, np.full_like(x, y), 15 + 3 * np.sin(x / 15) * np.cos(y / 20)]).tolist()
        link = [(190, y, 30), (10, y, 30), cut[0]]
        for points, rapid in ((link, True), (cut[1:], False)):
            names = [draft.add("CARTESIAN_POINT('',({:.4f},{:.4f},{:.4f}))".format(*at)) for at in points]
            names = [last, *names] if last else names
            last = names[-1]
            rows = (",".join(names[first : first + 8]) for first in range(0, len(names), 8))
            yield draft.add("POLYLINE('',({}))".format(",\n".join(rows))), rapid


def _steps(draft: Draft, size: int) -> Iterator[Iterator[tuple[str, bool]]]:
    """As many as bring the file to about `size` bytes."""
    random, written, counted = np.random.default_rng(0), 0, 0
    while (passes := min((size - written) // 16_000, _PASSES_IN_A_STEP)) > 0:
        yield _polylines(draft, passes, random)
        written += sum(len(line) + 1 for line in itertools.islice(draft.lines, counted, None))
        counted = len(draft.lines)


def iso14649(size: int) -> bytes:
    draft, steps = Draft(), []
    draft.lines.clear()  # AP238's own.
    for polylines in _steps(draft, size):
        paths = [draft.add(_TRAJECTORIES[rapid].format(curve)) for curve, rapid in polylines]
        listing = draft.add(f"TOOLPATH_LIST({listed(paths)})")
        operation = draft.add(f"FREEFORM_OPERATION({listing},$,'Finish {len(steps)}',$,$,#5,#8,$,$,$,$,$)")
        feature = draft.add(f"TOOLPATH_FEATURE('Face {len(steps)}',#3,({operation}),$,$)")
        steps.append(draft.add(f"MACHINING_WORKINGSTEP('Step {len(steps)}',$,{feature},{operation},$)"))
    return _FRAME.format(steps=listed(steps), lines="\n".join(draft.lines)).encode()


def ap238(size: int) -> bytes:
    draft = Draft()
    draft.block()
    for position, polylines in enumerate(_steps(draft, size)):
        paths = [draft.path(curve, rapid=rapid) for curve, rapid in polylines]
        draft.step(draft.operation(*paths), position=position)
    header = "HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
    return draft.text().replace("HEADER;", header).encode()
