"""What the user is told about a document."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

# Up to this many findings of one sort are listed one by one. A gap in the picture deserves more room.
_REPEAT_LIMIT = 8
_NOT_DRAWN_LIMIT = 60
# A node's label, in double quotes, counts as one of a message's figures.
_FIGURE = re.compile(r'"[^"]*"|-?\b\d+(\.\d+)?\b')

# Faults by which a part of the file is not read, not reached or not drawn.
_GAPS = {
    *("syntax", "cut-short", "duplicate", "entity", "attribute-count", "wrong-type", "required"),
    *("dangling", "dangling-reference", "cyclic-reference", "bad-position"),
    *("no-workplan", "cycle", "deadlock", "loop-limit"),
    *("not-drawn", "no-toolpath", "faulty-brep"),
}


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True, slots=True)
class Finding:
    """Something that is wrong, or was guessed, repaired, approximated or not drawn."""

    severity: Severity
    code: str
    message: str
    path: str | None = None
    line: int | None = None
    also: tuple[str, ...] = ()
    """Further nodes of which the same is true."""
    move: int | None = None
    """Of a simulation's finding: the move of the whole run, counted from 0, at which it shows."""
    left_out: bool = False
    """Something in the file was passed over that the picture might have shown."""
    members: tuple["Finding", ...] = field(default=(), repr=False, hash=False)
    """Of a group: every finding that it stands for, the first too, each with its own message."""

    @property
    def leaves_gap(self) -> bool:
        """Whether the picture may lack something because of it."""
        return self.severity is not Severity.NOTE and (self.left_out or self.code in _GAPS)

    def concerns(self, path: str) -> bool:
        return path == self.path or path in self.also


def error(code: str, message: str, path: str | None = None, line: int | None = None) -> Finding:
    return Finding(Severity.ERROR, code, message, path, line)


def warning(code: str, message: str, path: str | None = None, line: int | None = None) -> Finding:
    return Finding(Severity.WARNING, code, message, path, line)


def note(code: str, message: str, path: str | None = None, line: int | None = None) -> Finding:
    return Finding(Severity.NOTE, code, message, path, line)


def condensed(findings: Iterable[Finding]) -> list[Finding]:
    """Worst first, with a fault that repeats, but for its figures, told once."""
    groups: dict[tuple[Severity, str, str], list[Finding]] = {}
    for finding in dict.fromkeys(findings):
        groups.setdefault(gist(finding), []).append(finding)
    result: list[Finding] = []
    for first, *rest in groups.values():
        if len(rest) < (_NOT_DRAWN_LIMIT if first.code == "not-drawn" else _REPEAT_LIMIT):
            result += [first, *rest]
            continue
        result.append(grouped([first, *rest]))
    return worst_first(result)


def gist(finding: Finding) -> tuple[Severity, str, str]:
    """What findings that differ only in their figures have in common."""
    return finding.severity, finding.code, _FIGURE.sub("0", finding.message)


def grouped(findings: Sequence[Finding]) -> Finding:
    """The first, standing for them all."""
    first, *rest = findings
    if not rest:
        return first
    paths = (*first.also, *(path for other in rest for path in (other.path, *other.also) if path))
    members = tuple(member for each in findings for member in each.members or (each,))
    message = f"{first.message} (and {len(rest)} more like it)"
    return replace(first, message=message, also=tuple(dict.fromkeys(paths)), members=members)


class FindingsByNode(dict[str, Sequence[Finding]]):
    """Findings by the node whose working out gave them, so that an edit replaces only its own."""

    def listed(self) -> list[Finding]:
        return [finding for findings in self.values() for finding in findings]


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: list(Severity).index(finding.severity))


def some_of(names: Sequence[str], most: int = 5) -> str:
    """For a message, such as "#1, #2 and 7 more"."""
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def tally(findings: Iterable[Finding]) -> str:
    """Such as "1 error, 3 warnings"; empty if there are none."""
    counts = Counter(finding.severity for finding in findings)
    return ", ".join(f"{count} {severity}{'s' * (count > 1)}" for severity, count in counts.items())
