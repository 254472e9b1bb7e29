"""The parts to cut, one row for each."""

from collections import Counter
from collections.abc import Iterator, Sequence

from kerfline.model.btlx.assembly.component import Component
from kerfline.model.btlx.assembly.members import Assembly
from kerfline.model.btlx.schema.registry import is_processing
from kerfline.model.listing import Listing, ListValue

_SIZES = ("Length", "Width", "Height")
_TEXTS = {
    "Material": "Material",
    "TimberGrade": "Timber grade",
    "QualityGrade": "Quality grade",
    "Storey": "Storey",
    "Group": "Group",
    "Package": "Package",
    "ElementNumber": "Element",
    "AssemblyNumber": "Assembly",
    "Annotation": "Annotation",
    "Comment": "Comment",
}
_HEADINGS = (
    *("Number", "Designation", "Count"),
    *(f"{name} (mm)" for name in _SIZES),
    "Total blank volume (m³)",
    *_TEXTS.values(),
    *("Processings", "Path"),
)


def cut_list(assembly: Assembly, select: Sequence[str]) -> Listing:
    counts = _counts(assembly, select)
    rows = [_row(part, count) for part, count in counts.items() if not part.is_envelope]
    return Listing(_HEADINGS, rows, list(_caveats(counts)))


def _counts(assembly: Assembly, select: Sequence[str]) -> dict[Component, int]:
    """A composite counts the instances that it holds. A file of rawparts alone lists those."""
    tops = {path.partition("/")[0] for path in select}
    chosen = [each for each in assembly.components if not select or each.path in tops]
    holders = (each for each in chosen if select and each.node.kind != "Part")
    held = {member.instance: member.component for each in holders for member in assembly.parts(each)}
    counts = dict(Counter(held.values()))
    counts |= {each: each.node["Count"] for each in chosen if each.node.kind == "Part"}
    counts = counts or {each: each.node["Count"] for each in chosen if each.node.kind == "Rawpart"}
    return {each: counts[each] for each in assembly.components if each in counts}


def _row(part: Component, count: int) -> list[ListValue]:
    node = part.node
    volume = None if part.size is None else count * float(part.size.prod()) / 1e9
    return [
        *(node["SingleMemberNumber"], node["Designation"], count),
        *(node[name] for name in _SIZES),
        volume,
        *(node.get(name) for name in _TEXTS),
        sum(map(is_processing, node.walk())),
        part.path,
    ]


def _caveats(counts: dict[Component, int]) -> Iterator[str]:
    for part in counts:
        placed = len(part.transformations)
        if part.is_envelope:
            yield f"{part.path} is left out: its material marks it as an envelope and not as timber."
        elif part.size is None:
            yield f"{part.path} has no usable size."
        elif placed and placed != part.node["Count"]:
            yield f"{part.path} has a Count of {part.node['Count']}, but {placed} Transformations."
