"""Which composites each drawn instance stands in."""

from collections import defaultdict

from kerfline.model.btlx.assembly.building import Building
from kerfline.model.btlx.assembly.component import Component, ComponentPlacement
from kerfline.model.btlx.assembly.members import Assembly
from kerfline.model.btlx.assembly.nesting import Nesting
from kerfline.model.btlx.schema.project_elements import COMPOSITES
from kerfline.model.geometry.arrays import Floats
from kerfline.model.membership import Membership, instance_key


class Memberships:
    def __init__(self, assembly: Assembly, layout: Building | Nesting) -> None:
        self._nested = isinstance(layout, Nesting)
        self._holders: dict[ComponentPlacement, list[tuple[Component, str]]] = defaultdict(list)
        self._of_holder: dict[Component, Membership] = {}
        self._placed: dict[tuple[str, bytes], tuple[Component, ComponentPlacement | None]] = {}
        for holder in assembly.components:
            for member in assembly.members(holder):
                self._holders[member.instance].append((holder, member.reference.path))
            if holder.node.kind in COMPOSITES:
                for own in holder.poses:
                    self._placed[instance_key(holder.path, own.matrix)] = holder, own
        for path, groups in layout.instances.items():
            for group in groups:
                for index, placement in enumerate(group.placements):
                    pose = group.poses[index] if group.poses else None
                    self._placed.setdefault(instance_key(path, placement), (group.component, pose))

    def of(self, component: Component, placement: Floats | None) -> Membership:
        found = None if placement is None else self._placed.get(instance_key(component.path, placement))
        return self._whole(component) if found is None else self._instance(*found)

    def _instance(self, component: Component, pose: ComponentPlacement | None) -> Membership:
        if pose is None:
            return Membership((component.path,))
        above: tuple[str, ...] = ()
        aliases = {component.path}
        for holder, reference in self._holders.get(pose, ()):
            outer = self._whole(holder)
            aliases |= {reference, *outer.names}
            # A part may be in a wall and in a rawpart: it moves with the one that the layout draws.
            if (holder.node.kind == "Rawpart") == self._nested:
                above = max(above, outer.units, key=len)
        return Membership((*above, pose.node.path), frozenset(aliases))

    def _whole(self, holder: Component) -> Membership:
        if holder not in self._of_holder:
            # Set first, so that composites which hold each other end here.
            self._of_holder[holder] = Membership((holder.path,))
            if holder.node.kind in COMPOSITES and holder.poses:
                each = [self._instance(holder, pose) for pose in holder.poses]
                self._of_holder[holder] = Membership(
                    each[0].units, frozenset().union(*(it.names for it in each))
                )
        return self._of_holder[holder]
