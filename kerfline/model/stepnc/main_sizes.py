"""The few sizes by which a machinist tells one feature, step or tool from another of its kind."""

from kerfline.model.content import Content
from kerfline.model.editing.node_query import form_nodes, holder
from kerfline.model.field import FieldType
from kerfline.model.node import Node


def main_sizes(content: Content, node: Node) -> list[tuple[float, str]]:
    """A step has those of its feature and its tool, and an operation those of its tool."""
    category = content.category(node)
    if category == "Features":
        return _feature_sizes(content, node)
    if category == "Tools":
        return _diameter(content, node)
    parts = [_linked(content, node, "its_feature"), _tool(content, node)] if category else []
    return [size for part in parts if part and part is not node for size in main_sizes(content, part)]


def variety(content: Content, node: Node) -> tuple[str, ...]:
    """All steps have one kind, and so have all cutters, so their parts and counts tell them apart."""
    tool = node if content.category(node) == "Tools" else _tool(content, node)
    parts = [_linked(content, node, name) for name in ("its_feature", "its_operation")]
    parts.append(tool and _linked(content, tool, "its_tool_body"))
    feature = parts[0] or node
    counts = [f"{name} {value}" for name, value in feature.stated.items() if name.startswith("number_of_")]
    return (*(part.kind for part in parts if part), *counts)


def _feature_sizes(content: Content, feature: Node) -> list[tuple[float, str]]:
    """A hole goes by its diameter, however deep it is. A pattern or a stepped hole has its members' too."""
    if feature.kind == "round_hole":
        return _diameter(content, feature)
    sizes = [
        (each[name], field.unit)
        for each in form_nodes(content, feature)
        for name, field in each.declared.items()
        if field.type is FieldType.NUMBER and field.unit == "mm" and each[name] is not None
    ]
    for path in content.rows(feature.path):
        if content.category(member := content.nodes[path]) == "Features":
            sizes += _feature_sizes(content, member)
    return sizes


def _diameter(content: Content, node: Node) -> list[tuple[float, str]]:
    diameter = (holder(content, node, "diameter") or node).get("diameter")
    return [] if diameter is None else [(diameter, "mm")]


def _tool(content: Content, node: Node) -> Node | None:
    return _linked(content, _linked(content, node, "its_operation") or node, "its_tool")


def _linked(content: Content, node: Node, name: str) -> Node | None:
    path = node.get(name)
    return content.nodes.get(path) if isinstance(path, str) else None
