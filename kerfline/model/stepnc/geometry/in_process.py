"""The shapes that a programme states for the workpiece before and after a step or a workplan."""

from dataclasses import replace

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding
from kerfline.model.scene import Body, Scene
from kerfline.model.stepnc.entity import Entity, Programme
from kerfline.model.stepnc.geometry import breps
from kerfline.model.stepnc.geometry.placement import Placements
from kerfline.model.stepnc.remarks import Remarks

_GHOST = 0.2
_SHAPES = {"as_is": "The shape before", "to_be": "The shape after", "removal": "The removed shape"}


class InProcess:
    def __init__(self, programme: Programme, layout: Placements) -> None:
        self.findings: list[Finding] = []
        self._layout = layout
        self._bodies: dict[Entity, dict[str, Body]] = {}
        users = {each.get("its_effect"): each for each in programme.all("executable")}
        for effect in programme.all("in_process_geometry"):
            self._bodies[effect] = self._build(effect, users.get(effect))

    def scene_at(self, entity: Entity) -> Scene | None:
        """For an effect, the shape after within a ghost of that before. For its owner, the shape after."""
        if bodies := self._bodies.get(entity):
            main = bodies.get("to_be") or bodies.get("as_is") or bodies["removal"]
            before = bodies.get("as_is", main)
            return Scene((main,), ghosts=() if before is main else (replace(before, opacity=_GHOST),))
        after = self._of_owner(entity).get("to_be")
        return Scene((after,)) if after else None

    def removal(self, entity: Entity) -> tuple[Body, ...]:
        body = self._bodies.get(entity, {}).get("removal")
        return (body,) if body else ()

    def _of_owner(self, entity: Entity) -> dict[str, Body]:
        effect = entity.get("its_effect")
        return self._bodies.get(effect, {}) if effect else {}

    def _build(self, effect: Entity, user: Entity | None) -> dict[str, Body]:
        remarks, layout = Remarks(effect.path, self.findings), self._layout
        held = user and (user.get("its_feature") or layout.first_in(user.get("its_setup")))
        try:
            placement = layout.in_scene(held)[np.newaxis]
        except GeometryError as fault:
            remarks.not_drawn("The in-process geometry", fault)
            return {}
        meshes = {name: breps.drawn_mesh(effect, name, what, remarks) for name, what in _SHAPES.items()}
        return {
            name: Body(mesh, (effect.path,) * (len(mesh.faces) + 1), placement)
            for name, mesh in meshes.items()
            if mesh
        }
