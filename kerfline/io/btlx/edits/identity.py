"""Gives pieces numbers, GUIDs and places of their own."""

import itertools
import uuid
from collections.abc import Iterator

from kerfline.io.btlx.edits.pieces import put
from kerfline.io.btlx.elements import ElementReader
from kerfline.io.xml_source import Element
from kerfline.model.btlx.declaration import Declaration, Version
from kerfline.model.btlx.registry import is_processing
from kerfline.model.btlx.room import boxes_of, clear_shift
from kerfline.model.errors import EditError
from kerfline.model.node import Node


def new_guid() -> str:
    return f"{{{str(uuid.uuid4()).upper()}}}"


class Arrivals:
    """The pieces that one edit brings into a project."""

    def __init__(self, project: Node, version: Version) -> None:
        self._project, self._version = project, version
        self._elements: dict[Node, Element] = {}
        self._instances: list[tuple[Node, Node]] = []
        self._counters: dict[tuple[Node, str], Iterator[int]] = {}

    def admit(self, piece: Element, declaration: Declaration, component: Node) -> None:
        """`component` is the one that takes the piece; the project for a part."""
        reader = ElementReader(self._version)
        top = reader.record(piece, declaration, 1).node
        self._elements |= {node: reader.places[node.path][0] for node in top.walk()}
        part = top if top.kind == "Part" else component
        if top.kind == "Part":
            self._number(top, "SingleMemberNumber", self._project)
        elif top.kind == "UserReferencePlane":
            self._number(top, "ID", component)
        for node in top.walk():
            if node.kind == "Transformation":
                self._instances.append((part, node))
            elif is_processing(node):
                self._number(node, "ProcessID", part, keep=part is top)

    def settle(self) -> None:
        """The instances get their GUIDs, and move together until they are clear of the other parts."""
        guids = {(node["GUID"] or "").lower(): new_guid() for _, node in self._instances}
        fresh = dict(guids)
        boxes = [box for part, node in self._instances for box in boxes_of(part, [node])]
        shift = clear_shift(boxes, self._project) if boxes else None
        for _, node in self._instances:
            self._put(node, "GUID", fresh.pop((node["GUID"] or "").lower(), None) or new_guid())
            if shift is not None and shift.any() and node["ReferencePoint"]:
                self._put(node, "ReferencePoint", (node["ReferencePoint"] + shift).round(9))
        for node in self._elements:
            if guid := (node.get("PartRefGUID") or "").lower():
                if guid in guids:
                    self._put(node, "PartRefGUID", guids[guid])
                elif all((each.get("GUID") or "").lower() != guid for each in self._project.walk()):
                    raise EditError("the InsulationArea names a part that this file does not have")

    def _number(self, node: Node, name: str, scope: Node, keep: bool = False) -> None:
        """Counts on from the highest. A file that does without the number is not given it."""
        stated = name in node.stated
        if (keep and stated) or not (stated or node.declared[name].required):
            return
        if (scope, name) not in self._counters:
            peers = scope.children if scope is self._project else scope.walk()
            highest = max((each.get(name) or 0 for each in peers), default=0)
            self._counters[scope, name] = itertools.count(max(highest + 1, 100 if name == "ID" else 1))
        self._put(node, name, next(self._counters[scope, name]))

    def _put(self, node: Node, name: str, value: object) -> None:
        put(self._elements[node], node.declared[name], value)
