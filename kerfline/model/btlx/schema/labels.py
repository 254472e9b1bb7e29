"""What a node is called in the tree."""

from collections.abc import Mapping
from typing import Any

from kerfline.model.btlx.schema.project_elements import COMPONENTS


def label(kind: str, number: int, values: Mapping[str, Any]) -> str:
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
        return _joined(kind, values.get("ID"))
    plane, name = values.get("ReferencePlaneID"), values.get("Name", "")
    if plane is None and not name:
        return f"{kind} {number}" if number > 1 or "GUID" in values or "EndPoint" in values else kind
    own_name = name if name.replace(" ", "").lower() != kind.lower() else None
    place = plane and f"{'side' if plane <= 6 else 'plane'} {plane}"
    return " · ".join(filter(None, (kind, own_name, place)))


def _joined(*words: Any) -> str:
    return " ".join(str(word) for word in words if word not in (None, ""))
