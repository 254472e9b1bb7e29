"""A scene's bodies and lines, instance by instance, and which of them a node stands for."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from kerfline.model.content import Content
from kerfline.model.geometry.arrays import Integers
from kerfline.model.membership import Membership
from kerfline.model.scene import Body, Lines, Scene

Mask = NDArray[np.bool_]


@dataclass
class SceneSubset:
    """The part of a scene that some nodes stand for."""

    names: set[str] = field(default_factory=set)
    bodies: set[Body] = field(default_factory=set)
    strokes: set[str] = field(default_factory=set)
    """Owners of lines."""


class SceneInstances:
    """Holds for one content, whatever scenes it is asked about."""

    def __init__(self, content: Content, scene: Scene) -> None:
        self.content, self.scene = content, scene
        self._memberships: dict[Body | Lines, list[Membership]] = {}

    def memberships(self, thing: Body | Lines) -> list[Membership]:
        """One for each placement; for lines that have none, one for each owner."""
        if thing not in self._memberships:
            owners = thing.owners or ("",)
            if thing.placements is None:
                self._memberships[thing] = [self.content.membership(owner, None) for owner in owners]
            else:
                self._memberships[thing] = [
                    self.content.membership(owners[0], each) for each in thing.placements
                ]
        return self._memberships[thing]

    def share(self, paths: Iterable[str]) -> SceneSubset:
        share = SceneSubset()
        for path in paths:
            if path in self.content.nodes:
                self._add(path, share)
        return share

    def within(self, thing: Body | Lines, share: SceneSubset) -> Mask:
        """For each placement of a body, or each segment of lines."""
        whole = thing in share.bodies
        named = np.array(
            [whole or not share.names.isdisjoint(each.names) for each in self.memberships(thing)]
        )
        if isinstance(thing, Body):
            return named.astype(bool)
        chosen: Mask = named[instance_of_segments(thing)]
        if not share.strokes.isdisjoint(thing.owners):
            chosen |= np.array([owner in share.strokes for owner in thing.owners])[_tags(thing)]
        return chosen

    def _add(self, path: str, share: SceneSubset) -> None:
        """Its instances; else its lines; else the bodies that it cuts; else what it is a part of."""
        if path in self._names or path == self.content.root.path:
            share.names |= self._names if path == self.content.root.path else {path}
            return
        if strokes := self._strokes.get(path):
            share.strokes |= strokes
            return
        tinted = self.content.highlight(path)
        if strokes := {owner for each in tinted.lines for owner in each.owners if owner in self._strokes}:
            share.strokes |= strokes
            return
        cutters = {
            path,
            *(owner for each in tinted.bodies for owner in each.owners[:1] if owner not in self._names),
        }
        if bodies := {each for each in self.scene.bodies if not cutters.isdisjoint(each.owners)}:
            share.bodies |= bodies
            return
        parent = self.content.nodes[path].parent
        if parent and (tinted.bodies or tinted.lines) and parent != self.content.root.path:
            self._add(parent, share)

    @cached_property
    def _names(self) -> set[str]:
        things: tuple[Body | Lines, ...] = (*self.scene.bodies, *self.scene.lines, *self.scene.guides)
        return {name for thing in things for each in self.memberships(thing) for name in each.names}

    @cached_property
    def _strokes(self) -> dict[str, set[str]]:
        """The owners of lines at or below each path."""
        below: dict[str, set[str]] = {}
        for owner in {owner for each in self.scene.lines for owner in each.owners}:
            for path in accumulate(owner.split("/"), "{}/{}".format):
                below.setdefault(path, set()).add(owner)
        return below


def instance_of_segments(lines: Lines) -> Integers:
    """For each segment, its index in `SceneInstances.lineages`."""
    if lines.placements is None:
        return _tags(lines)
    return np.arange(len(lines.segments)) * len(lines.placements) // max(len(lines.segments), 1)


def _tags(lines: Lines) -> Integers:
    return np.zeros(len(lines.segments), dtype=np.int64) if lines.tags is None else lines.tags
