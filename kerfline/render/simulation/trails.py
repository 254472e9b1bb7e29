"""The paths of a run, split where the tool is into those done and those to come."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import transformed
from kerfline.model.scene import Lines, Stroke
from kerfline.render.simulation.timeline import Timeline

_STRETCH = 10_000
"""Segments in one piece. Only the piece that the tool is on is made anew for each frame."""
_DONE, _COMING = (Stroke.FEED, Stroke.RAPID), (Stroke.COMING_FEED, Stroke.COMING_RAPID)


@dataclass(frozen=True, eq=False)
class _Stretch:
    segments: Floats
    places: Floats
    rapid: NDArray[np.bool_]
    owner: str

    def at(self, place: float) -> list[Lines]:
        if not self.places[0] < place < self.places[-1]:
            return self._coming if place <= self.places[0] else self._done
        row = int(np.searchsorted(self.places, place)) - 1
        share = (place - self.places[row]) / (self.places[row + 1] - self.places[row])
        done, coming = self.segments[: row + 1].copy(), self.segments[row:].copy()
        done[-1, 1] = coming[0, 0] = (1 - share) * coming[0, 0] + share * coming[0, 1]
        return self._lines(done, self.rapid[: row + 1], _DONE) + self._lines(
            coming, self.rapid[row:], _COMING
        )

    @cached_property
    def _done(self) -> list[Lines]:
        return self._lines(self.segments, self.rapid, _DONE)

    @cached_property
    def _coming(self) -> list[Lines]:
        return self._lines(self.segments, self.rapid, _COMING)

    def _lines(
        self, segments: Floats, rapid: NDArray[np.bool_], strokes: tuple[Stroke, Stroke]
    ) -> list[Lines]:
        sorts = zip((segments[~rapid], segments[rapid]), strokes, strict=True)
        return [Lines(chosen, stroke, (self.owner,)) for chosen, stroke in sorts if len(chosen)]


class Trails:
    def __init__(self, timeline: Timeline) -> None:
        self._stretches: dict[int, list[_Stretch]] = {}
        for index, chords in timeline.chords.items():
            step = timeline.job.steps[index]
            placement = timeline.job.blanks[step.blank].placement
            segments = transformed(placement, chords.segments.reshape(-1, 3)).reshape(-1, 2, 3)
            self._stretches[index] = [
                _Stretch(
                    segments[at : at + _STRETCH],
                    chords.places[at : at + _STRETCH + 1],
                    chords.rapid[at : at + _STRETCH],
                    step.path,
                )
                for at in range(0, len(segments), _STRETCH)
            ]

    def at(self, place: float, step: int | None = None) -> tuple[Lines, ...]:
        """Of one step, or of all."""
        chosen = self._stretches.values() if step is None else [self._stretches.get(step, [])]
        return tuple(lines for stretches in chosen for each in stretches for lines in each.at(place))
