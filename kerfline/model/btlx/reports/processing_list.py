"""A part's processings as a shop drawing lists them and points at them."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from kerfline.model.btlx.contours.path import SEGMENT_KINDS
from kerfline.model.btlx.processings.groups import GROUPS
from kerfline.model.btlx.schema.registry import is_processing
from kerfline.model.btlx.solids.cuts import plane_transform
from kerfline.model.btlx.solids.outlines import BOUNDARIES
from kerfline.model.btlx.solids.reference_side import reference_point, side_transform
from kerfline.model.errors import GeometryError
from kerfline.model.field import Field, FieldType, format_number
from kerfline.model.finding import Finding, note
from kerfline.model.geometry.arrays import Floats, floats
from kerfline.model.geometry.transforms import inverse, transformed
from kerfline.model.node import Node
from kerfline.model.sheet.dimensions import figure

_UNLISTED = ("ReferencePlaneID", "StartX", "StartY", "StartPoint", "Process", "Name", "ProcessID", "Priority")
_MOST_POINTS = 60


@dataclass(frozen=True, eq=False)
class ListedProcessing:
    node: Node
    plane: int
    processed: bool
    side: int | None
    """The view that shows it: its own side, or the one that its plane faces most like."""
    to_side: Floats
    """From its plane to that side."""
    owner: str = ""
    """The composite whose processing it is."""

    @property
    def on_its_side(self) -> bool:
        return self.plane == self.side and not self.owner

    @property
    def points(self) -> Floats:
        """(n, 3) on the view's side: its reference point, or the corners of its contour."""
        node = self.node
        corners = [
            node.get("StartPoint"),
            *(each["EndPoint"] for each in _segments(node) if each.get("EndPoint")),
        ]
        if node.get("StartX") is not None:
            corners = [reference_point(node)]
        stated = [each for each in corners if each is not None and self.side]
        return transformed(self.to_side, floats(stated).reshape(-1, 3))

    def row(self) -> tuple[str, str, str, str, str]:
        """Kind, side, x, y and sizes."""
        node, points = self.node, self.points
        x, y = map(figure, points[0, :2]) if len(points) else ("", "")
        if self.on_its_side and node.get("StartY") is None and node.get("StartPoint") is None:
            y = ""
        name = node.get("Name") or ""
        named = name.replace(" ", "").lower() not in ("", node.kind.lower())
        remarks = [
            *(() if self.processed else ["NOT TO BE CARRIED OUT"]),
            *_sizes(node),
            *_course(node, self.to_side),
        ]
        side = "" if self.side is None else f"{self.side}{'' if self.on_its_side else '*'}"
        return f"{node.kind} ({name})" if named else node.kind, side, x, y, "; ".join(remarks)

    def plane_remarks(self) -> Iterator[Finding]:
        if self.side and not self.on_its_side:
            plane = f"{'side' if self.plane <= 6 else 'plane'} {self.plane}"
            x, y = (_coordinates(axis) for axis in self.to_side[:3, :2].T)
            at = _coordinates(self.to_side[:3, 3], 2)
            owner = f" of {self.owner}" if self.owner else ""
            message = (
                f"* X, Y and contours are given on side {self.side}. Depths, angles and other sizes count on "
                f"{plane}{owner}, whose origin lies at {at} of that side, with X along {x} and Y along {y}."
            )
            yield note("other-plane", message, self.node.path)


def items_of(component: Node, size: Floats | None, pose: Floats | None = None) -> Iterator[ListedProcessing]:
    """`size` is the part's. For a composite's processings, `pose` leads from it to the part."""
    for node, plane, processed in _listed(component):
        side, to_side = None, np.eye(4)
        with suppress(GeometryError):  # The processing has the finding.
            if size is not None:
                matrix = (
                    plane_transform(component, plane)
                    if pose is None
                    else pose @ plane_transform(component, plane)
                )
                seen = [inverse(side_transform(number, size)) @ matrix for number in range(1, 7)]
                side = 1 + int(np.argmax([each[2, 2] for each in seen]))
                to_side = seen[side - 1]
        yield ListedProcessing(node, plane, processed, side, to_side, "" if pose is None else component.label)


def _listed(owner: Node, processed: bool = True) -> Iterator[tuple[Node, int, bool]]:
    for node in owner.children:
        if node.kind in GROUPS:
            yield from _listed(node, processed and node["Process"])
        elif is_processing(node) or node.kind in BOUNDARIES:
            plane = node.get("ReferencePlaneID") or 1
            done = processed and (node.kind in BOUNDARIES or node["Process"])
            yield from ((each, plane, done) for each in (node, *node.of_kind("Aperture")))


def _segments(node: Node) -> list[Node]:
    return node.of_kind(*SEGMENT_KINDS)


def _coordinates(point: Sequence[float] | Floats, decimals: int = 3) -> str:
    return "(" + ",\N{NO-BREAK SPACE}".join(format_number(each, decimals) for each in point) + ")"


def _sizes(node: Node) -> Iterator[str]:
    """All that the file states or the standard implies, but for the machine's own business and idle zeros."""
    for name, field in node.declared.items():
        value = node[name]
        if name in _UNLISTED or value in (None, "") or _is_idle(node, field):
            continue
        if isinstance(value, float):
            yield f"{name} {figure(value)}{'°' if field.unit == '°' else ''}"
        else:
            yield f"{name} {field.format(value)}"


def _is_idle(node: Node, field: Field) -> bool:
    if field.name == "Comment":
        return False
    if field.name == "Depth" and False in (node.get("DepthLimited"), node.get("DepthBounded")):
        return True
    if field.group == "General" or field.type is FieldType.LIST:
        return True
    telling = field.name in ("Orientation", "DepthLimited", "DepthBounded", "CounterSink", "ToolPosition")
    usual = node[field.name] == field.default and not telling
    return usual and (field.type is not FieldType.NUMBER or not field.default)


def _course(node: Node, to_side: Floats) -> Iterator[str]:
    def place(stated: Sequence[float]) -> str:
        point = transformed(to_side, stated)
        return _coordinates(point if round(point[2], 2) else point[:2], 2)

    if not (segments := _segments(node)) or node.get("StartPoint") is None:
        return
    words = [f"from {place(node['StartPoint'])}"]
    for segment in segments[:_MOST_POINTS]:
        end, through = segment.get("EndPoint"), segment.get("PointOnArc")
        words.append(f"arc through {place(through)}" if through else "")
        words.append(f"to {place(end)}" if end else "along a spline")
        words.append(f"inclined {figure(tilt)}°" if (tilt := segment.get("Inclination")) else "")
        words.append("not cut" if segment.get("Process") is False else "")
    if len(segments) > _MOST_POINTS:
        words.append(f"and {len(segments) - _MOST_POINTS} more segments, which are not listed")
    yield " ".join(filter(None, words))
