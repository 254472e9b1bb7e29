"""A list to take away: a cut list, a tool list or a bill."""

from collections.abc import Sequence
from dataclasses import dataclass

ListValue = str | float | None


@dataclass(frozen=True)
class Listing:
    headings: Sequence[str]
    rows: Sequence[Sequence[ListValue]]
    caveats: Sequence[str] = ()
    """What the user should know before working from the list."""
