"""What the commands write. A file's text may hold anything, and a terminal obeys control characters."""

import json
import math
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from kerfline.model.finding import Finding, Severity

# With those that reverse the direction of writing.
_CONTROL = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def plain(text: str) -> str:
    """As one line, with control characters spelt out."""
    return _CONTROL.sub(lambda match: ascii(match[0])[1:-1], " ".join(text.splitlines()))


def tell(words: str) -> None:
    """A refusal or a caveat, on standard error."""
    print(f"kerfline: {plain(words)}", file=sys.stderr)


def finding_line(path: Path, finding: Finding) -> str:
    place = f"{finding.path}: " if finding.path else ""
    move = "" if finding.move is None else f" (move {finding.move + 1})"
    start = f"{path}:{finding.line or 1}: {finding.severity}"
    return plain(f"{start}: {place}{finding.message}{move} [{finding.code}]")


def exit_status(findings: Iterable[Finding]) -> int:
    return int(any(finding.severity is Severity.ERROR for finding in findings))


def as_json(data: Any) -> str:
    """JSON has no NaN and no infinity, so they are null."""
    try:
        return json.dumps(data, allow_nan=False)
    except ValueError:
        return json.dumps(_finite(data))


def _finite(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _finite(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return list(map(_finite, data))
    return None if isinstance(data, float) and not math.isfinite(data) else data
