"""What tells one controller's G-code from another's, as data for the one writer."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

_UNSAFE = re.compile(r"[^A-Za-z0-9 #.,:+\-*/=_'\[\]]")
_STAND_INS = str.maketrans({"(": "[", ")": "]", "×": "x", "ß": "ss", "Ø": "D", "ø": "o", "°": " deg"})
_LONGEST_TEXT = 200


@dataclass(frozen=True)
class Dialect:
    """Templates are for `str.format`, and may hold several lines. Lengths are in mm."""

    name: str
    decimals: int
    start: str
    end: str
    comment: str
    message: str
    work_offsets: tuple[str, ...]
    home: str
    """Straight up to the machine's Z home."""
    park: str
    """From there to the home of X and Y."""
    tool_change: str
    tool_unload: str
    tool_entry: str
    """A line of the tool table's own file."""
    spindle: Mapping[int, str]
    """By the sign of the speed."""
    oriented_stop: str
    overrides: Mapping[str, str]
    """For `feed` and `spindle`; `allowed` is 1 or 0."""
    coolant: Mapping[str, str]
    stops: Mapping[str, str]
    dwell: str
    rapid: str
    line: str
    clockwise: str
    anticlockwise: str
    planes: tuple[str, str, str]
    """For arcs about X, Y and Z."""
    turns: str
    """The word for an arc of more than one turn. Without it, such an arc is written in pieces."""
    tapping: str
    """In and out again, in step with the spindle. Without it, the spindle is reversed between two feeds."""


LINUXCNC = Dialect(
    name="LinuxCNC",
    decimals=4,
    start="G17 G21 G40 G49 G80 G90 G91.1 G94 G97\nG64 P0.01",
    end="M2",
    comment="({text})",
    message="(MSG, {text})",
    work_offsets=("G54", "G55", "G56", "G57", "G58", "G59", "G59.1", "G59.2", "G59.3"),
    home="G53 G0 Z0",
    park="G53 G0 X0 Y0",
    tool_change="T{number} M6\nG43 H{number}",
    tool_unload="T0 M6\nG49",
    tool_entry="T{number} P{number} D{diameter} ;{text}",
    spindle={1: "S{speed} M3", -1: "S{speed} M4", 0: "M5"},
    # With Q, a machine that cannot orient its spindle stops with an error, and does not go on.
    oriented_stop="M19 R{angle} Q10",
    overrides={"feed": "M50 P{allowed}", "spindle": "M51 P{allowed}"},
    coolant={"flood": "M8", "mist": "M7", "flood and mist": "M7\nM8", "": "M9"},
    stops={"program": "M0", "optional": "M1"},
    dwell="G4 P{seconds}",
    rapid="G0",
    line="G1",
    clockwise="G2",
    anticlockwise="G3",
    planes=("G19", "G18", "G17"),
    turns="P{turns}",
    tapping="G33.1 Z{z} K{pitch}",
)


def harmless(text: str) -> str:
    """One short line of ASCII that can neither end a comment nor start another."""
    letters = unicodedata.normalize("NFKD", " ".join(text.translate(_STAND_INS).split()))
    plain = "".join(each for each in letters if not unicodedata.combining(each))
    return _UNSAFE.sub("_", plain)[:_LONGEST_TEXT]
