"""A comparison as coloured bodies."""

from collections.abc import Iterator
from dataclasses import replace

from kerfline.model.compare.difference import ChangeKind, Comparison, Difference
from kerfline.model.content import Content
from kerfline.model.progress import Progress, no_progress
from kerfline.model.scene import ALERT, Body, Colour, Lines, Scene, Stroke

TINTS: dict[ChangeKind, Colour] = {
    ChangeKind.ADDED: (0.13, 0.66, 0.30),
    ChangeKind.REMOVED: (0.86, 0.16, 0.20),
    ChangeKind.CHANGED: (1.0, 0.62, 0.0),
}
_VEIL = 0.35


def tints(comparison: Comparison, progress: Progress = no_progress) -> Scene:
    """What was removed has its shape from the old revision; a click on it selects what held it."""
    content, differences = comparison.new.content, comparison.differences
    gone = comparison.old.diff_keys().shapes([each.node.path for each in comparison.of(ChangeKind.REMOVED)])
    holders = {path for each in differences for path in _above(each, content)}
    bodies: dict[object, Body] = {}
    lines: list[Lines] = []
    for done, each in enumerate(differences):
        progress(done, len(differences))
        scene = (
            gone[each.node.path] if each.change_kind is ChangeKind.REMOVED else _shape(each.anchor, content)
        )
        # A changed part must not hide the changed cuts in it.
        opacity = _VEIL if each.change_kind is ChangeKind.CHANGED and each.anchor in holders else 1.0
        for body in scene.bodies:
            if body.colour != ALERT:
                owners = (each.anchor,) * (int(body.mesh.tags.max(initial=0)) + 1)
                tinted = Body(body.mesh, owners, body.placements, TINTS[each.change_kind], opacity)
                bodies.setdefault((body.mesh, body.placements.tobytes()), tinted)
        drawn = (line for line in scene.lines if line.stroke is not Stroke.ALERT)
        if each.change_kind is not ChangeKind.REMOVED or not scene.bodies:
            lines += (replace(line, owners=(each.anchor,), tags=None) for line in drawn)
    return Scene(tuple(bodies.values()), tuple(lines))


def _above(difference: Difference, content: Content) -> Iterator[str]:
    path = difference.anchor if difference.change_kind is ChangeKind.REMOVED else difference.node.parent
    while path is not None:
        yield path
        path = content.nodes[path].parent


def _shape(path: str | None, content: Content) -> Scene:
    """A node without a shape, such as a technology, borrows that of the nearest owner that has one."""
    while path is not None and path != content.root.path:
        scene = content.highlight(path)
        if scene.bodies or scene.lines:
            return scene
        path = content.nodes[path].parent
    return Scene()
