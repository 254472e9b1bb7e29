"""Makes one of several equal pieces a part of its own."""

from kerfline.io.btlx.edits.fragments import lifted, put
from kerfline.io.btlx.edits.text_positions import TextPositions
from kerfline.io.btlx.elements import ElementReader
from kerfline.io.btlx.reading import ProjectReading
from kerfline.model.btlx.assembly.component import guid_of
from kerfline.model.errors import EditError
from kerfline.model.source import Patch


def separated(reading: ProjectReading, piece: str) -> tuple[list[Patch], str]:
    """The patches, and the new part's path. The piece keeps its GUID, and so its wall and its rawpart."""
    project = reading.content
    placement = project.nodes[piece]
    part = project.components[placement.parent or ""]
    parts = project.root.of_kind("Part")
    guid, others = guid_of(placement), [each for each in part.transformations if each is not placement]
    if piece in project.assembly.references and any(
        guid_of(each) == guid and each is not placement
        for node in parts
        for each in node.of_kind("Transformation")
    ):
        raise EditError(
            f"another piece has the same GUID as {project.title(piece)}, and would take its place in the "
            "wall or rawpart; delete that piece first, or change all of them"
        )
    places, reader = TextPositions(reading), ElementReader(reading.workshop.version)
    copy = lifted(places.element(part.node))
    reader.component(copy, part.path)
    for other in others:
        element = reader.places[other.path][0]
        next(element.iterancestors()).remove(element)
    put(copy, part.node.declared["Count"], 1)
    if part.node["SingleMemberNumber"] is not None:
        highest = max(each.get("SingleMemberNumber") or 0 for each in project.root.children)
        put(copy, part.node.declared["SingleMemberNumber"], highest + 1)
    patches = places.remove([placement])
    if part.node["Count"] > 1:
        patches += places.set(part.node, "Count", part.node["Count"] - 1)
    # An InsulationArea that names its own part goes on doing so, in both.
    own = {guid_of(each) for each in part.transformations} - {""}
    for node in (each for each in part.node.walk() if guid_of(each, "PartRefGUID") in own):
        put(reader.places[node.path][0], node.declared["PartRefGUID"], placement["GUID"])
        if guid_of(node, "PartRefGUID") == guid:
            patches += places.set(node, "PartRefGUID", others[0]["GUID"])
    # Last, so that no other part's path changes.
    patches += places.insert(project.root, "Parts", [copy], parts[-1])
    return patches, f"Part[{len(parts) + 1}]"
