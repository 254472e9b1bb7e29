"""The shop drawing of a part."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kerfline.model.btlx.assembly.component import Component
from kerfline.model.btlx.reports.processing_list import ListedProcessing, items_of
from kerfline.model.btlx.solids.carving import Applied, Carving
from kerfline.model.btlx.solids.reference_side import side_transform
from kerfline.model.finding import Finding
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats
from kerfline.model.geometry.hidden_lines import project
from kerfline.model.geometry.transforms import box_corners, inverse, transformed
from kerfline.model.node import Node
from kerfline.model.sheet.dimensions import figure
from kerfline.model.sheet.iso7200 import Panel
from kerfline.model.sheet.page import Align
from kerfline.model.sheet.paperwork import Paperwork, listing, notes_of, panel
from kerfline.model.sheet.table import Column
from kerfline.model.sheet.views import HIDDEN, MARKING, PHANTOM, VISIBLE, PartView

_COLUMNS = (
    Column("number", "No.", 9, Align.CENTRE),
    Column("kind", "Processing", 32),
    Column("side", "Side", 9, Align.CENTRE),
    Column("x", "X", 16, Align.RIGHT),
    Column("y", "Y", 16, Align.RIGHT),
    Column("sizes", "Sizes", 98),
)
# Sides 1 to 4 in a column are the part rolled over; a panel's broad sides fit better side by side.
_GRIDS = (((0, 1, 2, 3), (4, 5)), ((0, 1, 4), (2, 3, 5)), ((0, 1), (2, 3), (4, 5)), ((0, 1, 2, 3, 4, 5),))
_LEGEND = (
    "Sizes in mm. Each side is seen from outside; X and Y count from its marked origin. "
    "Overall dimensions are the blank's. Dashed: hidden. Chain line: blank."
)
_ON_THE_BLANK = 0.01


@dataclass(frozen=True, eq=False)
class Piece:
    """Those instances of a part that are cut alike."""

    part: Component
    count: int
    carving: Carving | None
    applied: Sequence[tuple[Component, Applied]] = ()
    """The cuts of its composites."""
    instance: str = ""


class ShopDrawing:
    def __init__(self, piece: Piece) -> None:
        self._piece, self._part, self._size = piece, piece.part, piece.part.size

    def paperwork(self, project: Node, findings: Sequence[Finding]) -> Paperwork:
        node, piece = self._part.node, self._piece
        name = f"Part {node.label}" if node.label.isdigit() else node.label
        heading = " · ".join(filter(None, (name, piece.instance)))
        number = node["SingleMemberNumber"]
        title = {
            "type": "Shop drawing",
            "title": heading,
            "subtitle1": project["Name"] or "",
            "subtitle2": f"{piece.count} off, {self._sizes} mm",
            "subtitle3": ", ".join(filter(None, (node["Material"], node["TimberGrade"]))),
            "number": "-".join(str(each) for each in (project["Number"], number) if each not in (None, "")),
            "creator": project["Editor"] or "",
            "customer": project["Customer"] or "",
            "material": node["Material"] or "",
        }
        names = {self._part.path: "Part"}
        for index, item in enumerate(self._items, 1):
            names |= {each.path: f"No.\N{NO-BREAK SPACE}{index}" for each in item.node.walk()}
        rows = [(str(index), *item.row()) for index, item in enumerate(self._items, 1)]
        table = listing(_COLUMNS, rows or [("", "None", "", "", "", "")])
        views = [self._view(side, piece.carving) for side in range(1, 7)] if piece.carving else []
        planes = (each for item in self._items for each in item.plane_remarks())
        facts, notes = [self._facts(project)], notes_of([*findings, *planes], names)
        return Paperwork(node.path, heading, title, _LEGEND, facts, views, _GRIDS, [table], notes)

    @property
    def _sizes(self) -> str:
        return " × ".join(figure(self._part.node[name] or 0) for name in ("Length", "Width", "Height"))

    def _facts(self, project: Node) -> Panel:
        node = self._part.node
        grades = ", ".join(filter(None, (node["TimberGrade"], node["QualityGrade"])))
        place = ", ".join({node[name]: None for name in ("Storey", "Group", "ElementNumber") if node[name]})
        remark = "; ".join(filter(None, (node["Annotation"], node["Comment"])))
        first = [
            ("Count", 16, str(self._piece.count)),
            ("Length × width × height", 56, self._sizes),
            ("Material", 68, node["Material"] or ""),
            ("Grade", 40, grades),
        ]
        second = [("Customer", 45, project["Customer"] or ""), ("Place", 55, place), ("Remark", 80, remark)]
        return panel(first, *([second] if any(text for _, _, text in second) else []))

    @cached_property
    def _items(self) -> list[ListedProcessing]:
        items = list(items_of(self._part.node, self._size))
        for holder in dict.fromkeys(holder for holder, _ in self._piece.applied):
            own = [applied for each, applied in self._piece.applied if each is holder]
            paths = {holder.path + path for applied in own for path in applied.cut.paths}
            foreign = items_of(holder.node, self._size, own[0].pose)
            items += [item for item in foreign if any(each.path in paths for each in item.node.walk())]
        return items

    def _view(self, side: int, carving: Carving) -> PartView:
        assert self._size is not None
        transform = side_transform(side, self._size)
        back = inverse(transform)
        far = transformed(back, box_corners(ORIGIN, self._size)).max(axis=0)[:2]
        seen = project(carving.mesh, transform)
        blank = project(solids.to_mesh(solids.box(ORIGIN, self._size)), transform).visible
        lines = [(PHANTOM, blank), (HIDDEN, seen.hidden), (VISIBLE, seen.visible)]
        caption = f"Side {side}" + {5: ", start", 6: ", end"}.get(side, "")
        view = PartView(caption, "XY", lines, np.array([(0, 0), far]))
        for number, item in enumerate(self._items, 1):
            if item.side == side:
                marks = [transformed(back, each)[..., :2] for each in self._marks(item)]
                lines += [(MARKING, each) for each in marks if _within(each, far, far.max() / 50).all()]
                _point_at(view, str(number), item, transformed(back, self._faces(item, carving))[:, :2])
        return view

    def _marks(self, item: ListedProcessing) -> Iterator[Floats]:
        assert self._part.workpiece
        for cut in self._part.workpiece.cuts:
            if cut.processed and f"{self._part.path}{cut.path}/".startswith(f"{item.node.path}/"):
                yield from (mark.segments for mark in cut.marks)

    def _faces(self, item: ListedProcessing, carving: Carving) -> Floats:
        """The corners of the faces that it has made."""
        path = item.node.path.removeprefix(self._part.path)
        tags = [tag for tag, owner in enumerate(carving.owners) if f"{owner}/".startswith(f"{path}/")]
        mesh = carving.mesh
        return mesh.points[np.unique(mesh.triangles[np.isin(mesh.tags, tags)])]


def _within(points: Floats, far: Floats, margin: float = _ON_THE_BLANK) -> NDArray[np.bool_]:
    return (points > -margin) & (points < far + margin)


def _point_at(view: PartView, number: str, item: ListedProcessing, faces: Floats) -> None:
    """Gives an item its balloon and its running dimensions."""
    points, far = item.points[:, :2], view.blank[1]
    inside = points[_within(points, far).all(axis=1)]
    if len(inside) or len(faces) or len(points):
        target = (
            inside[0] if len(inside) else faces[len(faces) // 2] if len(faces) else points[0].clip(0, far)
        )
        view.balloons.append((number, (float(target[0]), float(target[1]))))
    for axis, stations in enumerate(view.stations if item.processed else ()):
        values = _stations(points, axis, far[1 - axis])
        stations += [each for each in values if _ON_THE_BLANK < each < far[axis] - _ON_THE_BLANK]


def _stations(points: Floats, axis: int, breadth: float) -> Iterator[float]:
    """A composite's contour counts only where it has a corner on the part, or runs square across it."""
    along, across = points[:, axis].tolist(), points[:, 1 - axis].tolist()
    for index, value in enumerate(along):
        square = index > 0 and abs(value - along[index - 1]) < _ON_THE_BLANK
        ends = across[index - square : index + 1]
        if len(points) == 1 or (max(ends) > -_ON_THE_BLANK and min(ends) < breadth + _ON_THE_BLANK):
            yield value
