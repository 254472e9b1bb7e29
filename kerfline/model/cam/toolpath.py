"""Stretches of tool motion, and how they are drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kerfline.model.cam.track import Track
from kerfline.model.geometry.curves import segments_of
from kerfline.model.scene import Lines, Stroke


@dataclass(frozen=True, slots=True, eq=False)
class Toolpath:
    """Moves of the tool's tip that share one speed."""

    track: Track
    rapid: bool
    owners: tuple[str, ...]
    """The nodes that it belongs to, its workingstep first."""


def total_length(toolpaths: Sequence[Toolpath], rapid: bool) -> float:
    return sum((float(each.track.lengths().sum()) for each in toolpaths if each.rapid == rapid), 0.0)


def lines_of(toolpaths: Sequence[Toolpath]) -> tuple[Lines, ...]:
    lines = []
    for stroke in (Stroke.FEED, Stroke.RAPID):
        if chosen := [each for each in toolpaths if each.rapid == (stroke is Stroke.RAPID)]:
            segments = [segments_of(each.track.polyline()) for each in chosen]
            tags = np.repeat(np.arange(len(chosen)), [len(each) for each in segments])
            lines.append(
                Lines(np.concatenate(segments), stroke, tuple(each.owners[0] for each in chosen), tags)
            )
    return tuple(lines)
