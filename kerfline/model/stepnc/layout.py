"""Where features and workpieces lie. The scene has the coordinates of the first workpiece."""

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.frames import inverse
from kerfline.model.stepnc.entity import Entity, Programme


class Layout:
    def __init__(self, programme: Programme) -> None:
        everything = list(programme.all("workpiece"))
        raw = {each.get("its_rawpiece") for each in everything}
        self.workpieces = [each for each in everything if each not in raw] or everything[:1]
        self._holders = {
            member: holder
            for holder in programme.all("compound_feature", "replicate_feature")
            for member in holder.each("elements") + holder.each("replicate_base_feature")
        }
        self._setups: dict[Entity | None, tuple[Entity, Entity]] = {}
        for setup in programme.all("setup"):
            for clamping in setup.each("its_workpiece_setup"):
                self._setups.setdefault(clamping.get("its_workpiece"), (setup, clamping))

    def workpiece_of(self, feature: Entity) -> Entity | None:
        named = feature.get("its_workpiece")
        return named if named in self.workpieces else next(iter(self.workpieces), None)

    def in_workpiece(self, feature: Entity) -> Floats:
        """The feature's frame, through the compound features that hold it."""
        frame, seen = feature.frame("feature_placement"), {feature}
        while holder := self._holders.get(feature):
            if holder in seen:
                raise GeometryError(f"{holder} contains itself")
            if holder.is_a("replicate_feature"):
                raise GeometryError(f"it is placed by a {holder.kind}, which is not supported")
            frame, feature = holder.frame("feature_placement") @ frame, holder
            seen.add(holder)
        return frame

    def in_scene(self, entity: Entity | None) -> Floats:
        """The frame of a workpiece, or of a feature's workpiece."""
        workpiece = entity if entity is None or entity.is_a("workpiece") else self.workpiece_of(entity)
        if workpiece is None or workpiece is self.workpieces[0]:
            return np.eye(4)
        return inverse(self._in_machine(self.workpieces[0])) @ self._in_machine(workpiece)

    def _in_machine(self, workpiece: Entity) -> Floats:
        if workpiece not in self._setups:
            return np.eye(4)
        setup, clamping = self._setups[workpiece]
        return setup.frame("its_origin") @ clamping.frame("its_origin")
