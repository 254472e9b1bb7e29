"""The rawparts laid out flat, each with the parts that are cut from it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from kerfline.model.btlx.assembly.building import AISLE, CompositeCuts, EqualInstances, arrangement, machined
from kerfline.model.btlx.assembly.component import Component, ComponentPlacement
from kerfline.model.btlx.assembly.members import Assembly, Member
from kerfline.model.btlx.assembly.overlaps import Overlap, Overlaps, amount_of_wood, lumps
from kerfline.model.btlx.solids.carving import Applied, Carving
from kerfline.model.btlx.solids.cut_blank import length_of
from kerfline.model.finding import Finding, error, note, warning
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import transform, transformed
from kerfline.runtime.memo import Memo

_OVERHANG = 0.5
_SAWN_UP = ("cut-apart", "too-short", "nothing-left")


class Nesting:
    def __init__(self, assembly: Assembly, memo: Memo) -> None:
        self.findings: list[Finding] = []
        self.machinings: dict[str, CompositeCuts] = {}
        self.instances: dict[str, Sequence[EqualInstances]] = {}
        self.yields: dict[Component, float] = {}
        """The share of each rawpart's volume that ends up in parts."""
        self.overlaps: list[Overlap] = []
        components = assembly.components if "Rawpart" in assembly.kinds else ()
        rawparts = (each for each in components if each.node.kind == "Rawpart")
        sizes = {each: each.size for each in rawparts if each.size is not None}
        nested: Counter[Component] = Counter()
        for rawpart, place in zip(sizes, _places(list(sizes.values())), strict=True):
            members = [each for each in assembly.members(rawpart) if each.component.workpiece]
            for member in members:
                nested[member.component] += rawpart.node["Count"]
            key = (rawpart, place.tobytes(), arrangement(members))
            instances, share, findings, overlaps = memo.get(key, lambda: _nested(rawpart, members, place))  # noqa: B023
            for each in instances:
                path = each.component.path
                self.instances[path] = (*self.instances.get(path, ()), each)
            self.yields[rawpart] = share
            self.findings += findings
            self.overlaps += overlaps
        if nested:
            self.findings += _miscounted(components, nested)


def _miscounted(components: Sequence[Component], nested: Counter[Component]) -> Iterator[Finding]:
    for part in components:
        if part.node.kind != "Part" or part.is_envelope or not part.workpiece:
            continue
        count, made = part.node["Count"], nested[part]
        if not made:
            # Many a file nests its boards and leaves its beams loose.
            yield note(
                "not-nested",
                f"No rawpart holds {part.name}, though others are nested. Check whether it is cut elsewhere.",
                part.path,
            )
        elif made != count:
            message = (
                f"The rawparts yield {made} of {part.name}, but its quantity is {count}. "
                f"Check whether it is {'nested twice' if made > count else 'missing from a rawpart'}."
            )
            yield warning("count-mismatch", message, part.path)


def _nested(
    rawpart: Component, members: list[Member], place: Floats
) -> tuple[list[EqualInstances], float, list[Finding], list[Overlap]]:
    assert rawpart.workpiece is not None
    workpiece = rawpart.workpiece
    # By their references, as a file may nest one instance twice.
    laid = [
        replace(each, instance=ComponentPlacement(each.reference, place @ each.matrix)) for each in members
    ]
    applied = machined(rawpart, laid).applied if workpiece.cuts else {}
    # A rawpart that is sawn up into its parts is as it should be.
    findings = [each for each in rawpart.solid_findings if each.code not in _SAWN_UP]
    pieces = [
        EqualInstances(
            each.component,
            _carving(each, applied.get(each.instance, ()), findings),
            (each.instance,),
            each.instance.matrix[np.newaxis],
        )
        for each in laid
    ]
    outside = list(_sticking_out(rawpart, laid, pieces))
    # An Outline cuts the parts that reach past it, which is told once.
    findings += [each for each in _spoilt(rawpart, laid, pieces) if all(each.path != o.path for o in outside)]
    overlaps = Overlaps([pieces], Memo(), None, rawpart)
    wood = [solids.placed(piece.carving.solid, each.matrix) for each, piece in zip(laid, pieces, strict=True)]
    # Wood that two parts claim counts once, and what sticks out is not the rawpart's.
    used = [solids.union(wood) ^ workpiece.blank] if outside or overlaps.found else wood
    instances = [
        EqualInstances(rawpart, workpiece.carving, (), place[np.newaxis]),
        *(replace(piece, poses=(each.instance,)) for each, piece in zip(members, pieces, strict=True)),
    ]
    share = sum(each.volume() for each in used) / float(workpiece.size.prod())
    return instances, share, [*findings, *outside, *overlaps.findings], overlaps.found


def _spoilt(rawpart: Component, members: list[Member], pieces: list[EqualInstances]) -> Iterator[Finding]:
    """The parts that the rawpart's processings saw through."""
    for member, piece in zip(members, pieces, strict=True):
        part, path, left = member.component, member.reference.path, piece.carving
        assert part.workpiece is not None
        if (own := part.workpiece.carving) is left or not own.pieces:
            continue
        cause = f"The processings of {rawpart.name}"
        if not left.pieces:
            found = error("nothing-left", f"{cause} leave nothing of {part.name}. Check the nesting.", path)
        elif left.pieces > own.pieces:
            found = warning(
                "cut-apart", f"{cause} cut {part.name} into {left.pieces} pieces. Check the nesting.", path
            )
        elif (lost := length_of(own) - length_of(left)) > _OVERHANG:
            found = warning(
                "too-short",
                f"{cause} take {lost:.1f} mm off the length of {part.name}. Check the nesting.",
                path,
            )
        else:
            continue
        yield replace(found, also=(part.path,))


def _sticking_out(
    rawpart: Component, members: list[Member], pieces: list[EqualInstances]
) -> Iterator[Finding]:
    assert rawpart.workpiece is not None
    # Where a board with an Outline has no wood. The pieces have lost that already.
    missing = solids.union(
        cut.solid for cut in rawpart.workpiece.cuts if cut.cuts_wood and cut.path.startswith("/Outline")
    )
    for member, piece in zip(members, pieces, strict=True):
        part, name = member.component, member.component.name
        assert part.workpiece is not None
        points = transformed(member.matrix, piece.carving.mesh.points)
        if (overhang := np.max([-points, points - rawpart.workpiece.size], initial=0)) > _OVERHANG:
            fault = f"sticks out of {rawpart.name} by {overhang:.1f} mm"
        elif not missing.is_empty() and (
            lost := lumps(solids.placed(part.workpiece.carving.solid, member.matrix) ^ missing)
        ):
            amount = amount_of_wood(sum(each.volume() for each in lost))
            fault = f"reaches past the outline of {rawpart.name}, or over an opening in it, by {amount}"
        else:
            continue
        message = f"{name[0].upper()}{name[1:]} {fault}, so it cannot be cut whole. Nest it again."
        yield replace(warning("outside-rawpart", message, member.reference.path), also=(part.path,))


def _carving(member: Member, more: Sequence[Applied], faults: list[Finding]) -> Carving:
    workpiece = member.component.workpiece
    assert workpiece is not None
    return workpiece.carved(more, member.reference.path, faults) if more else workpiece.carving


def _places(sizes: Sequence[Floats]) -> list[Floats]:
    """Side 3 up, in columns that together come out about square."""
    column_depth = np.sqrt(sum((size[0] + AISLE) * (size[2] + AISLE) for size in sizes))
    places = []
    x = y = longest = 0.0
    for size in sizes:
        if y > column_depth:
            x, y, longest = x + longest + AISLE, 0, 0
        places.append(transform((x, -y, 0), y=(0, 0, 1)))
        y, longest = y + size[2] + AISLE, max(longest, size[0])
    return places
