"""Whether a tap suits its thread, and follows that thread in and out."""

from collections.abc import Iterator, Mapping

import numpy as np

from kerfline.model.cam.checks.tool_marks import TOLERANCE
from kerfline.model.cam.checks.wording import found_at, millimetres, named, place
from kerfline.model.cam.job import JobStep, Thread
from kerfline.model.cam.moves import Motion
from kerfline.model.field import format_number
from kerfline.model.finding import Finding, Severity
from kerfline.model.geometry.arrays import Floats
from kerfline.model.naming import sentence

RIGID, FLOATING = 0.01, 0.06
"""The share by which the feed may miss the pitch."""
_FINEST, _COARSEST = 1 / 100, 1 / 3
"""The pitch of any tap, as a share of its diameter."""


def tap_pitch(step: JobStep) -> float:
    """The tap's own, else its thread's, else what its first way in makes of feed and speed."""
    assert step.cutter
    if known := step.cutter.pitch or (step.thread and step.thread.pitch):
        return known
    moves = step.moves
    turning = np.flatnonzero((moves.kinds == Motion.FEED) & (moves.spindles != 0))
    usual = step.cutter.diameter / 6
    return (
        min(float(moves.feeds[turning[-1]] / abs(moves.spindles[turning[-1]])), 2 * usual)
        if len(turning)
        else usual
    )


def tapping_findings(step: JobStep, mouths: Mapping[int, Floats], first_move: int) -> Iterator[Finding]:
    """`mouths` are the points at which the tap meets a hole, by the move in which it does."""
    for message in _misfits(step):
        yield found_at(first_move, Severity.ERROR, "wrong-tap", message, step.path)
    assert step.cutter
    if step.cutter.kind != "tap" or not mouths:
        return
    known = step.cutter.pitch or (step.thread.pitch if step.thread else 0.0)
    for row, mouth in mouths.items():
        if fault := _follow(step, row, mouth, known):
            yield found_at(first_move + fault[0], Severity.ERROR, "tap-not-synchronised", fault[1], step.path)
            return
    if not known:
        message = (
            f"The pitch of {named(step.cutter)} is not given. Feed and speed make it "
            f"{millimetres(tap_pitch(step))}: check that against the tap, or enter its pitch."
        )
        yield found_at(first_move + next(iter(mouths)), Severity.WARNING, "not-checked", message, step.path)


def no_tap(step: JobStep, first_move: int) -> Iterator[Finding]:
    """A tapping cycle drags any other tool backwards out of its hole."""
    cutter, thread = step.cutter, step.thread
    if not step.tapping or cutter is None or cutter.kind == "tap" or len(step.moves.arcs):
        return
    # A tool of no known kind counts as an end mill, and may well be the tap.
    possible = cutter.kind == "end mill" and (thread is None or not _other_size(cutter.diameter, thread))
    message = (
        f"The step taps, but {named(cutter)} is no tap: its kind is {cutter.kind}. "
        "Choose a tap, or correct the tool's kind."
    )
    yield found_at(
        first_move, Severity.WARNING if possible else Severity.ERROR, "wrong-tap", message, step.path
    )


def _other_size(diameter: float, thread: Thread) -> bool:
    return abs(diameter - thread.diameter) > 2 * TOLERANCE + thread.pitch / 10


def _misfits(step: JobStep) -> Iterator[str]:
    cutter, thread = step.cutter, step.thread
    if cutter is None or thread is None:
        return
    tool = sentence(named(cutter))
    if cutter.pitch and abs(cutter.pitch / thread.pitch - 1) > RIGID:
        pitches = millimetres(cutter.pitch), millimetres(thread.pitch)
        yield f"{tool} has a pitch of {pitches[0]}, but the thread has {pitches[1]}. Choose another tool."
    # A tool that circles in the hole cuts any size and either hand.
    if cutter.kind != "tap" or len(step.moves.arcs):
        return
    if cutter.hand not in (thread.hand, "neutral"):
        yield f"{tool} is a {cutter.hand}-hand tap, but the thread is {thread.hand}-hand. Choose another tap."
    if _other_size(cutter.diameter, thread):
        sizes = format_number(cutter.diameter, 2), format_number(thread.diameter, 2)
        yield f"{tool} is Ø{sizes[0]} mm, but the thread is Ø{sizes[1]} mm. Choose another tap."


def _follow(step: JobStep, first: int, mouth: Floats, pitch: float) -> tuple[int, str] | None:
    """The first move, until the tap is out again, that does not advance by one pitch for each turn."""
    assert step.cutter
    moves, tool, axis = step.moves, sentence(named(step.cutter)), step.moves.start_axes[first]
    if not (spindle_in := float(moves.spindles[first])):
        return None  # It has its own finding.
    if not pitch:
        pitch = float(moves.feeds[first]) / abs(spindle_in)
        if not _FINEST < pitch / step.cutter.diameter < _COARSEST:
            return (
                first,
                f"Feed and speed give {named(step.cutter)} a pitch of {millimetres(pitch)}, which no such "
                "tap has. Check feed and speed.",
            )
    for row in range(first, len(moves)):
        rise, spindle = float((moves.ends[row] - moves.starts[row]) @ axis), float(moves.spindles[row])
        where = place(moves.starts[row])
        if moves.kinds[row] == Motion.DWELL:
            if spindle and not step.floating_tap:
                turns = format_number(abs(spindle) * moves.dwells[row] / 60, 1)
                return row, f"{tool} turns {turns} times at {where} while Z stands still. Take the dwell out."
        elif moves.kinds[row] == Motion.RAPID or spindle * spindle_in * rise >= 0:
            how = "at rapid" if moves.kinds[row] == Motion.RAPID else "without the spindle turning to match"
            return (
                row,
                f"{tool} is moved in its thread {how}, from {where}. "
                "That strips the thread or breaks the tap.",
            )
        elif abs(moves.feeds[row] / abs(spindle) / pitch - 1) > (FLOATING if step.floating_tap else RIGID):
            feed, right = (format_number(float(each), 1) for each in (moves.feeds[row], pitch * abs(spindle)))
            return row, (
                f"{tool} is fed at {feed} mm/min, but a pitch of {millimetres(pitch)} at "
                f"{format_number(abs(spindle), 1)} rpm needs {right} mm/min. Correct the feed."
            )
        if (moves.ends[row] - mouth) @ axis > 0:
            return None
    return len(
        moves
    ) - 1, f"{tool} is still in its thread at the end of the step. Reverse it out before it moves on."
