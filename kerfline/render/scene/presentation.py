"""From a scene to the scene as it is shown: hidden, ghosted, coloured, exploded and cut open, in that order.

A body that is treated as before stays the same object, so the renderer keeps its batch.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from kerfline.model.content import Content
from kerfline.model.finding import Finding
from kerfline.model.geometry.arrays import Floats
from kerfline.model.membership import Membership
from kerfline.model.progress import Progress, no_progress
from kerfline.model.scene import Body, Colour, Lines, Scene
from kerfline.render.scene.colouring import Colouring
from kerfline.render.scene.explosion import Explosion
from kerfline.render.scene.instances import Mask, SceneInstances, instance_of_segments
from kerfline.render.scene.section import Section, sectioned
from kerfline.runtime.memo import Memo

_GHOST = 0.12


@dataclass(frozen=True)
class Presentation:
    hidden: frozenset[str] = frozenset()
    isolated: frozenset[str] = frozenset()
    ghosted: frozenset[str] = frozenset()
    section: Section | None = None
    explosion: float = 0.0
    """From 0 to 1."""
    explode_parts: bool = False
    colour_by: str = ""
    """`material`, `layer`, `tool` or `finding`; empty for the bodies' own colours."""


@dataclass(frozen=True, eq=False)
class PresentationSummary:
    """What came of a presentation."""

    hidden: int = 0
    total: int = 0
    """Both count the instances of bodies."""
    legend: Sequence[tuple[Colour, str]] = ()
    bounds: Floats = field(default_factory=lambda: np.zeros((2, 3)))
    """Of what there is to cut open."""
    section: Section | None = None
    """With its position settled."""


class Presented:
    """`scene` as it is shown. Making one is heavy, and for the geometry's thread."""

    def __init__(
        self,
        content: Content,
        scene: Scene,
        wanted: Presentation,
        findings: Sequence[Finding] = (),
        memo: Memo | None = None,
        progress: Progress = no_progress,
    ) -> None:
        self._wanted, self._memo = wanted, memo or Memo()
        self._instances = instances = SceneInstances(content, scene)
        self._hidden, self._isolated = instances.share(wanted.hidden), instances.share(wanted.isolated)
        self._ghosted = instances.share(wanted.ghosted)
        self._visible = {body: self._shows(body) for body in scene.bodies + scene.ghosts}
        self._colouring = Colouring(wanted.colour_by, instances, findings) if wanted.colour_by else None
        self._explosion = None
        if wanted.explosion and content.explodes:
            self._explosion = Explosion(list(self._shown_boxes()), wanted.explosion, wanted.explode_parts)
        progress(0, 0)
        self.scene = self._arranged(scene)
        bounds = _bounds([_boxes(each, self._memo) for each in self.scene.bodies if not each.is_tool])
        section = wanted.section
        if section:
            if section.position is None:
                section = replace(section, position=float(bounds[:, section.axis].mean()))
            self.scene = sectioned(self.scene, section, self._memo, progress)
        masks = [mask for body, mask in self._visible.items() if not body.is_tool]
        total, shown = sum(map(len, masks)), sum(map(np.count_nonzero, masks))
        legend = self._colouring.legend if self._colouring else []
        self.facts = PresentationSummary(int(total - shown), total, legend, bounds, section)
        self._memo.age()

    def follow(self, highlight: Scene) -> Scene:
        """A highlight, moved and cut with what it lies on, and gone where that is hidden."""
        memberships = self._instances.memberships
        gone: set[Membership] = set()
        for body, shown in self._visible.items():
            if not shown.all():
                gone.update(each for each, stays in zip(memberships(body), shown, strict=True) if not stays)

        def left(thing: Body | Lines) -> Mask:
            return np.array([each not in gone for each in memberships(thing)], dtype=bool)

        bodies = (_placed(each, left(each), self._offsets(each)) for each in highlight.bodies)
        lines = (
            _moved(each, left(each)[instance_of_segments(each)], self._offsets(each))
            for each in highlight.lines
        )
        scene = Scene(tuple(each for each in bodies if len(each.placements)), tuple(lines))
        return sectioned(scene, self.facts.section, Memo()) if self.facts.section else scene

    def placements(self, owner: str, placements: Floats) -> Floats:
        """Where instances of a node are shown. Hidden ones are left out."""
        memberships = [self._instances.content.membership(owner, each) for each in placements]
        moved = placements.copy()
        if self._explosion and memberships:
            moved[:, :3, 3] += [self._explosion.offset(each) for each in memberships]
        hidden, isolated = self._hidden.names, self._isolated.names
        shown = [
            hidden.isdisjoint(each.names) and not (isolated and isolated.isdisjoint(each.names))
            for each in memberships
        ]
        return moved[shown]

    def _shows(self, thing: Body | Lines) -> Mask:
        shown = np.ones(len(thing.placements if isinstance(thing, Body) else thing.segments), dtype=bool)
        if isinstance(thing, Body) and thing.is_tool:
            return shown
        if self._wanted.isolated:
            shown &= self._instances.within(thing, self._isolated)
        if self._wanted.hidden:
            shown &= ~self._instances.within(thing, self._hidden)
        return shown

    def _shown_boxes(self) -> Iterator[tuple[Membership, Floats]]:
        for body, shown in self._visible.items():
            memberships, boxes = self._instances.memberships(body), _boxes(body, self._memo)
            yield from ((memberships[index], boxes[index]) for index in np.flatnonzero(shown))

    def _offsets(self, thing: Body | Lines) -> Floats | None:
        if self._explosion is None:
            return None
        return np.array(
            [self._explosion.offset(each) for each in self._instances.memberships(thing)]
        ).reshape(-1, 3)

    def _arranged(self, scene: Scene) -> Scene:
        bodies = [each for body in self._visible for each in self._bodies(body)]
        lines, guides = [], [self._lines(each, self._shows(each)) for each in scene.guides]
        for each in scene.lines:
            shown = self._shows(each)
            if self._wanted.ghosted and (faint := shown & self._instances.within(each, self._ghosted)).any():
                guides.append(self._lines(each, faint))
                shown &= ~faint
            lines.append(self._lines(each, shown))
        return Scene(tuple(bodies), tuple(lines), guides=tuple(each for each in guides if len(each.segments)))

    def _lines(self, lines: Lines, shown: Mask) -> Lines:
        offsets = self._offsets(lines)
        key = (lines, shown.tobytes(), None if offsets is None else offsets.tobytes())
        return self._memo.get(key, partial(_moved, lines, shown, offsets))

    def _bodies(self, body: Body) -> Iterator[Body]:
        """One for each look that its instances have."""
        shown, offsets = self._visible[body], self._offsets(body)
        ghosted = self._instances.within(body, self._ghosted) if self._wanted.ghosted else None
        looks = defaultdict(list)
        for index in np.flatnonzero(shown).tolist():
            colours = (
                self._colouring.of(body, self._instances.memberships(body)[index]) if self._colouring else ()
            )
            looks[ghosted is not None and ghosted[index] and not body.is_tool, colours].append(index)
        for (faint, colours), chosen in looks.items():
            key = (body, faint, colours, tuple(chosen), None if offsets is None else offsets.tobytes())
            yield self._memo.get(key, lambda: _dressed(_placed(body, chosen, offsets), faint, colours))  # noqa: B023


def _placed(body: Body, chosen: Mask | list[int], offsets: Floats | None) -> Body:
    placements = body.placements[chosen].astype(float)
    if offsets is not None:
        placements[:, :3, 3] += offsets[chosen]
    elif len(placements) == len(body.placements):
        return body
    return replace(body.only(np.arange(len(body.placements))[chosen]), placements=placements)


def _dressed(body: Body, faint: bool, colours: tuple[Colour, ...]) -> Body:
    if colours:
        by_tag = np.array(colours) if len(set(colours)) > 1 else None
        body = replace(body, colour=colours[0], colours=None, tag_colours=by_tag)
    return replace(body, opacity=min(body.opacity, _GHOST)) if faint else body


def _moved(lines: Lines, shown: Mask, offsets: Floats | None) -> Lines:
    if offsets is None and shown.all():
        return lines
    segments = lines.segments
    if offsets is not None:
        segments = segments + offsets[instance_of_segments(lines), np.newaxis]
    return Lines(
        segments[shown], lines.stroke, lines.owners, None if lines.tags is None else lines.tags[shown]
    )


def _boxes(body: Body, memo: Memo) -> Floats:
    """(n, 2, 3) bounds of each instance."""

    def measure() -> Floats:
        turns, (low, high) = body.placements[:, :3, :3], body.mesh.bounds
        middles = turns @ ((low + high) / 2) + body.placements[:, :3, 3]
        reach = np.abs(turns) @ ((high - low) / 2)
        return np.stack([middles - reach, middles + reach], axis=1)

    return memo.get(("boxes", body), measure)


def _bounds(boxes: Sequence[Floats]) -> Floats:
    if not boxes:
        return np.zeros((2, 3))
    corners = np.concatenate(boxes).reshape(-1, 3)
    return np.array([corners.min(axis=0), corners.max(axis=0)])
