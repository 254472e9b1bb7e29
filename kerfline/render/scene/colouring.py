"""Colours that say what a body is made of, which layer it is in, which tool cut a face, or what is wrong."""

import colorsys
from collections.abc import Sequence
from functools import cache

from kerfline.model.finding import Finding, Severity
from kerfline.model.membership import Membership
from kerfline.model.scene import ALERT, CAUTION, Body, Colour
from kerfline.render.scene.instances import SceneInstances

NEUTRAL: Colour = (0.78, 0.78, 0.76)
# No blue among the first, which would pass for the selection.
_PALETTE: tuple[Colour, ...] = (
    (0.90, 0.62, 0.0),
    (0.0, 0.62, 0.45),
    (0.80, 0.47, 0.65),
    (0.94, 0.89, 0.26),
    (0.55, 0.36, 0.22),
    (0.50, 0.38, 0.78),
    (0.62, 0.80, 0.35),
    (0.84, 0.37, 0.0),
    (0.45, 0.80, 0.80),
)
_SEVERITIES: dict[str, Colour] = {
    Severity.ERROR: ALERT,
    Severity.WARNING: CAUTION,
    Severity.NOTE: (0.45, 0.72, 0.62),
}


class Colouring:
    def __init__(self, aspect: str, instances: SceneInstances, findings: Sequence[Finding]) -> None:
        self._aspect, self._instances = aspect, instances
        self._worst: dict[str, str] = {}
        self._category = cache(self._look_up)
        if aspect == "finding":
            self._rate(findings)
        # From the whole scene, so that hiding something changes no colour.
        found = {
            name
            for body in instances.scene.bodies
            for membership in instances.memberships(body)
            for name in self._categories(body, membership)
        }
        names = sorted(found - {""}, key=lambda name: (len(name) * name[-1].isdigit(), name))
        self._colours = _SEVERITIES if aspect == "finding" else {n: _colour(i) for i, n in enumerate(names)}
        self._used: set[str] = set()

    @property
    def legend(self) -> list[tuple[Colour, str]]:
        """Of the bodies that were asked about. The neutral colour has no text."""
        entries = [*((colour, name) for name, colour in self._colours.items()), (NEUTRAL, "")]
        return [(colour, name) for colour, name in entries if name in self._used]

    def of(self, body: Body, membership: Membership) -> tuple[Colour, ...]:
        """For each of the body's owners, or one for all."""
        names = self._categories(body, membership)
        self._used.update(names)
        return tuple(self._colours.get(name, NEUTRAL) for name in names)

    def _categories(self, body: Body, membership: Membership) -> list[str]:
        if self._aspect == "tool":
            return [self._category(owner) for owner in body.owners] or [""]
        if self._aspect == "finding":
            own = _worst([self._worst.get(name, "") for name in (*membership.units[-1:], *body.owners[:1])])
            return [own, *(self._worst.get(owner, own) for owner in body.owners[1:])]
        return [next(filter(None, map(self._category, (*membership.units, *body.owners[:1]))), "")]

    def _look_up(self, path: str) -> str:
        content = self._instances.content
        return " ".join(content.colour_key(self._aspect, path).split()) if path in content.nodes else ""

    def _rate(self, findings: Sequence[Finding]) -> None:
        """A finding colours the nearest node at or above its own that has faces."""
        nodes, bodies = self._instances.content.nodes, self._instances.scene.bodies
        drawn = {owner for body in bodies for owner in body.owners}
        drawn.update(
            unit for body in bodies for each in self._instances.memberships(body) for unit in each.units[-1:]
        )
        for finding in findings:
            for path in (finding.path, *finding.also):
                while path and path not in drawn:
                    path = nodes[path].parent if path in nodes else None
                if path:
                    self._worst[path] = _worst([self._worst.get(path, ""), finding.severity])


def _worst(severities: Sequence[str]) -> str:
    return next((each for each in _SEVERITIES if each in severities), "")


def _colour(index: int) -> Colour:
    if index < len(_PALETTE):
        return _PALETTE[index]
    return colorsys.hsv_to_rgb(index * 0.381966 % 1, 0.35 + 0.2 * (index % 3), 0.9 - 0.25 * (index % 2))
