"""The rawparts laid out flat, each with the parts that are cut from it."""

from collections.abc import Sequence

import numpy as np

from kerfline.model.btlx.assembly.building import AISLE, CompositeCuts, EqualInstances, arrangement, machined
from kerfline.model.btlx.assembly.component import Component
from kerfline.model.btlx.assembly.members import Assembly, Member
from kerfline.model.btlx.solids.carving import Applied, Carving
from kerfline.model.finding import Finding, warning
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import transform, transformed
from kerfline.runtime.memo import Memo

_OVERHANG = 0.5


class Nesting:
    def __init__(self, assembly: Assembly, memo: Memo) -> None:
        self.findings: list[Finding] = []
        self.machinings: dict[str, CompositeCuts] = {}
        self.instances: dict[str, Sequence[EqualInstances]] = {}
        self.yields: dict[Component, float] = {}
        """The share of each rawpart's volume that ends up in parts."""
        components = assembly.components if "Rawpart" in assembly.kinds else ()
        rawparts = (each for each in components if each.node.kind == "Rawpart")
        sizes = {each: each.size for each in rawparts if each.size is not None}
        for rawpart, place in zip(sizes, _places(list(sizes.values())), strict=True):
            members = [each for each in assembly.parts(rawpart) if each.component.workpiece]
            key = (rawpart, place.tobytes(), arrangement(members))
            instances, share, findings = memo.get(key, lambda: _nested(rawpart, members, place))  # noqa: B023
            for each in instances:
                path = each.component.path
                self.instances[path] = (*self.instances.get(path, ()), each)
            self.yields[rawpart] = share
            self.findings += findings


def _nested(
    rawpart: Component, members: list[Member], place: Floats
) -> tuple[list[EqualInstances], float, list[Finding]]:
    assert rawpart.workpiece is not None
    size = rawpart.workpiece.size
    applied = machined(rawpart, members).applied if rawpart.workpiece.cuts else {}
    instances = [EqualInstances(rawpart, rawpart.workpiece.carving, (), place[np.newaxis])]
    # A rawpart that is sawn up into its parts is as it should be.
    findings = [each for each in rawpart.solid_findings if each.code not in ("cut-apart", "nothing-left")]
    for member in members:
        carving = _carving(member, applied.get(member.instance, ()), findings)
        instances.append(
            EqualInstances(member.component, carving, (member.instance,), (place @ member.matrix)[np.newaxis])
        )
        points = transformed(member.matrix, carving.mesh.points)
        if (overhang := np.max([-points, points - size], initial=0)) > _OVERHANG:
            message = f"{member.component.path} sticks out of the rawpart by {overhang:.1f} mm."
            findings.append(warning("outside-rawpart", message, member.reference.path))
    return (
        instances,
        sum(each.carving.solid.volume() for each in instances[1:]) / float(size.prod()),
        findings,
    )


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
