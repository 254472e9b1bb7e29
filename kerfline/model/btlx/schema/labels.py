"""What a node is called in the tree."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from kerfline.model.btlx.schema.project_elements import COMPONENTS
from kerfline.model.btlx.schema.registry import is_processing
from kerfline.model.field import Field, format_number
from kerfline.model.node import Node

# The sizes that a label gives, where they are not the first two of Length, Width and Depth.
_SIZES = {
    "Drilling": "Ø{Diameter}",
    "Sphere": "R{Radius}",
    "JackRafterCut": "{Angle}°/{Inclination}°",
    "DoubleCut": "{Angle1}°/{Angle2}°",
    "SawCut": "{Angle}°/{Inclination}°",
    "LongitudinalCut": "{Inclination}°",
    "RidgeValleyCut": "{InclinationRefSide}°/{InclinationOppSide}°",
    "HipValleyRafterNotch": "{Inclination}°",
    "FrenchRidgeLap": "{Angle}°",
    "BirdsMouth": "{Depth} deep",
    "StepJoint": "{StepDepth} deep",
    "StepJointNotch": "{StepDepth} deep",
    "Chamfer": "{Depth} deep",
    "Planing": "{Depth} deep",
    "PlaningArea": "{Depth} deep",
    "Lap": "{Length} × {Depth}",
    "Slot": "{Length} × {Thickness}",
    "LogHouseHalfLap": "{Length} × {DepthRefSide}",
    "LogHouseJoint": "{LengthRefSide} × {DepthRefSide}",
    "JapaneseTenon": "{Length1} × {Width1}",
    "JapaneseMortise": "{Length1} × {Width1}",
    "ProfileHead": "{LapLength} × {LapHeight}",
    "Marking": "{Angle}°",
    "Text": "“{Text}”",
}
_WORDS = {"BirdsMouth": "Bird's mouth", "UserReferencePlane": "Reference plane"}
_NO_DIFFERENCE = ("ProcessID", "Name")


def label(
    kind: str, number: int, values: Mapping[str, Any], fields: Mapping[str, Field], children: Sequence[Node]
) -> str:
    """`number` counts the nodes of that kind under one parent."""
    if kind == "Part":
        return _joined(values.get("SingleMemberNumber"), values.get("Designation")) or f"Part {number}"
    if kind in COMPONENTS:
        name = values.get("Designation") or values.get("ElementNumber") or values.get("SingleMemberNumber")
        return _joined(kind, values.get("Layer") if kind == "Layer" else None, name or number)
    if kind == "Project":
        return values.get("Name") or kind
    if kind == "UserAttribute":
        return f"{values.get('Name', '')} = {values.get('Value', '')}"
    if kind == "UserReferencePlane":
        return _joined(kind_in_words(kind), values.get("ID"))
    if "Priority" in fields:
        return _processing(kind, values, fields, children)
    if isinstance(end := values.get("EndPoint"), tuple):  # A Camber's is one number.
        return f"{kind} {number} to {_point(end)}"
    name = f"{kind} {number}" if number > 1 or "GUID" in values else kind
    return " · ".join(filter(None, (name, _place(values))))


def told_apart(siblings: tuple[Node, ...]) -> tuple[Node, ...]:
    """Processings with equal labels also give a value in which they differ, or else their turn."""
    if len({node.label for node in siblings}) == len(siblings):
        return siblings
    alike: dict[str, list[Node]] = {}
    for node in filter(is_processing, siblings):
        alike.setdefault(node.label, []).append(node)
    labels = {}
    for nodes in (each for each in alike.values() if len(each) > 1):
        names = (name for name in nodes[0].declared if name not in _NO_DIFFERENCE)
        name = next((each for each in names if len({_shown(node, each) for node in nodes}) > 1), None)
        texts = [f"{node.label} · {_shown(node, name)}" if name else node.label for node in nodes]
        counts, turns = Counter(texts), Counter[str]()
        for node, text in zip(nodes, texts, strict=True):
            turns[text] += 1
            labels[node] = f"{text} ({turns[text]})" if counts[text] > 1 else text
    return tuple(replace(node, label=labels[node]) if node in labels else node for node in siblings)


def _processing(
    kind: str, values: Mapping[str, Any], fields: Mapping[str, Field], children: Sequence[Node]
) -> str:
    def value(name: str) -> Any:
        return values.get(name, fields[name].default if name in fields else None)

    pattern = _SIZES.get(kind) or " × ".join(
        [f"{{{name}}}" for name in ("Length", "Width", "Depth") if name in fields][:2]
    )
    sizes = {name: value(name) for name in _names(pattern)}
    # A contour's Depth of 0 goes through.
    known = all(each not in (None, "") for each in sizes.values()) and (kind in _SIZES or any(sizes.values()))
    size = pattern.format_map({name: _figure(each) for name, each in sizes.items()}) if known else ""
    if start := values.get("StartPoint"):
        end = next(
            (each.stated["EndPoint"] for each in reversed(children) if "EndPoint" in each.stated), start
        )
        at = f"from {_point(start)}" + (f" to {_point(end)}" if _point(end) != _point(start) else "")
    else:
        at = "" if value("StartX") is None else f"at {_figure(value('StartX'))}"
    name = values.get("Name", "")
    own_name = name if name.replace(" ", "").lower() != kind.lower() else None
    return " · ".join(filter(None, (_joined(kind_in_words(kind), size, at), _place(values), own_name)))


def _place(values: Mapping[str, Any]) -> str:
    plane = values.get("ReferencePlaneID")
    return f"{'side' if plane <= 6 else 'plane'} {plane}" if plane else ""


def _shown(node: Node, name: str) -> str:
    value = node.get(name)
    if value is None:
        return "–"
    field = node.declared[name]
    if name == "StartY":
        return f"{_figure(value)} across"
    return f"{field.title} {_figure(value) if isinstance(value, float) else field.format(value)}"


@cache
def _names(pattern: str) -> list[str]:
    return re.findall(r"{(\w+)}", pattern)


@lru_cache(maxsize=256)
def kind_in_words(kind: str) -> str:
    return _WORDS.get(kind) or re.sub(r"(?<=[a-z])[A-Z](?=[a-z])", lambda at: f" {at[0].lower()}", kind)


@lru_cache(maxsize=4096)
def _figure(value: Any) -> str:
    return format_number(value, 1) if isinstance(value, float) else str(value)[:30]


def _point(point: Sequence[float]) -> str:
    return f"({_figure(point[0])}, {_figure(point[1])})"


def _joined(*words: Any) -> str:
    return " ".join(str(word) for word in words if word not in (None, ""))
