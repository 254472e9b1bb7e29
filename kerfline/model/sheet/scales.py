"""Scales: how they are written, and the series of ISO 5455."""

import re

_RATIO = re.compile(r"(\d+(?:[.,]\d+)?)\s*[:/]\s*(\d+(?:[.,]\d+)?)")
_STEPS = [digit * 10**power for power in range(8) for digit in (1, 2, 5)]

STANDARD_SCALES = {
    **{f"{step}:1": float(step) for step in reversed(_STEPS[:7])},
    **{f"1:{step}": 1 / step for step in _STEPS[1:]},
}
"""The factor of each, largest first."""


def scale_factor(text: str) -> float | None:
    """2 for `2:1`."""
    if not (match := _RATIO.search(text)):
        return None
    drawn, real = (float(each.replace(",", ".")) for each in match.groups())
    return drawn / real if drawn and real else None
