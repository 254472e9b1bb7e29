"""The few sizes by which a carpenter tells one piece or cut from another of its kind."""

from kerfline.model.field import Field, FieldType
from kerfline.model.node import Node

# A drilling goes by its drill, however deep it is.
_NAMED = {"Drilling": ("Diameter",), "Part": ("Length", "Width", "Height")}


def main_sizes(node: Node) -> list[tuple[float, str]]:
    """A cut that has no size, such as a saw cut across the piece, goes by its angles."""
    declared = node.declared
    if node.kind in _NAMED:
        fields = [declared[name] for name in _NAMED[node.kind]]
    else:
        fields = _numbers(node, "Size") or _numbers(node, "Angles")
    return [(value, field.unit) for field in fields if (value := node[field.name]) is not None]


def _numbers(node: Node, group: str) -> list[Field]:
    numbers = [
        each for each in node.declared.values() if each.group == group and each.type is FieldType.NUMBER
    ]
    values = node.fields if any(each.hidden_when for each in numbers) else {}
    return [each for each in numbers if each.has_effect(values)]
