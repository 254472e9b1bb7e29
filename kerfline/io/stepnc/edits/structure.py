"""The structural edits of an ISO 14649 programme."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from kerfline.io.part21.file import Part21File
from kerfline.io.stepnc.edits.clipboard import InstanceClipping, copied
from kerfline.io.stepnc.edits.instances import closure, entries, links, listed
from kerfline.io.stepnc.edits.new_steps import FUNCTIONS, STEPS, StepDraft, function_text
from kerfline.io.stepnc.edits.pasting import Paste
from kerfline.io.stepnc.edits.removing import list_name, removed
from kerfline.model.content import Reading
from kerfline.model.editing.structure import Action, CatalogueEntry, StructuralEdit, Structure, moved_order
from kerfline.model.errors import EditError, GeometryError
from kerfline.model.progress import no_progress
from kerfline.model.scene import FacePoint
from kerfline.model.source import Patch
from kerfline.model.stepnc import schema
from kerfline.model.stepnc.content import ProgrammeContent
from kerfline.model.stepnc.entity import Entity, Programme
from kerfline.model.stepnc.execution import execute
from kerfline.model.stepnc.geometry.free_position import site_at, site_on
from kerfline.model.stepnc.geometry.placement import Placements
from kerfline.model.stepnc.geometry.workpieces import Workpieces
from kerfline.model.stepnc.tools import stated_number

_OFFERS = (
    *(CatalogueEntry(key, each.title, each.group, f"iso14649-{key}") for key, each in STEPS.items()),
    *(CatalogueEntry(key, title, "Programme", icon) for key, (title, icon) in FUNCTIONS.items()),
)
_USUAL_TOLERANCE = 0.1


class ProgrammeStructure(Structure):
    def __init__(self, file: Part21File, content: ProgrammeContent) -> None:
        self._file, self._content = file, content

    def catalogue(self, path: str) -> Sequence[CatalogueEntry]:
        return _OFFERS if self._main else ()

    def allows(self, action: Action, paths: Sequence[str]) -> bool:
        if action is Action.PASTE:
            return self._main is not None
        if not all(path in self._plans for path in paths):
            return False
        if action in (Action.MOVE_UP, Action.MOVE_DOWN):
            return any(order != sorted(order) for _, order in self._orders(paths, action is Action.MOVE_UP))
        return True

    def add(self, path: str, key: str) -> StructuralEdit:
        return self._added(path, key, None)

    def add_at(self, path: str, key: str, at: FacePoint) -> StructuralEdit:
        return self._added(path, key, at)

    def _added(self, path: str, key: str, at: FacePoint | None) -> StructuralEdit:
        plan, place = self._place(path)
        try:
            text = function_text(key) if key in FUNCTIONS else self._step_text(key, plan, place, at)
        except GeometryError as fault:
            raise EditError(f"the step cannot be placed: {fault}") from None
        return self._pasted(text, plan, place)

    def duplicate(self, paths: Sequence[str]) -> StructuralEdit:
        """The copies follow the last of their originals, and share its tools."""
        last = self._in_order(paths)[-1]
        if len({self._setup(self._plans[path]) for path in paths}) > 1:
            raise EditError("the steps are in different setups; duplicate those of one at a time")
        return self._pasted(self.copy(paths), *self._after(last))

    def delete(self, paths: Sequence[str]) -> StructuralEdit:
        chosen = self._in_order(paths)
        plan, place = self._after(chosen[0])
        listing = _elements(plan)
        near = (*listing[place:], *reversed(listing[:place]))
        left = (path for path in near if path not in paths and path in self._content.nodes)
        return StructuralEdit(
            removed(self._file, [self._content.entities[each] for each in paths]), [next(left, plan.path)]
        )

    def move(self, paths: Sequence[str], up: bool) -> StructuralEdit:
        patches = []
        for plan, order in self._orders(paths, up):
            spans, listing = entries(self._file, plan, list_name(plan) or ""), _elements(plan)
            patches += [Patch(*spans[place], listing[old]) for place, old in enumerate(order) if place != old]
        return StructuralEdit(patches, paths)

    def copy(self, paths: Sequence[str]) -> str:
        return copied(self._file, self._in_order(paths))

    def paste(self, path: str, text: str, field: str = "") -> StructuralEdit:
        return self._pasted(text, *self._place(path))

    @cached_property
    def _main(self) -> Entity | None:
        entities = self._content.entities.values()
        named = (plan for each in entities if (plan := each.get("main_workplan")))
        return next((each for each in (*named, *entities) if each.is_a("workplan")), None)

    @cached_property
    def _plans(self) -> dict[str, Entity]:
        """For each executable that stands in a list, what lists it: its parent in the tree, if several do."""
        plans: dict[str, Entity] = {}
        for plan in filter(list_name, self._content.entities.values()):
            for path in _elements(plan):
                node = self._content.nodes.get(path)
                if node and path != (self._main and self._main.path):
                    plans[path] = plan if node.parent == plan.path else plans.get(path, plan)
        return plans

    def _with_owners(self, path: str | None) -> Iterator[Entity]:
        while path in self._content.entities:
            yield self._content.entities[path]
            path = self._content.nodes[path].parent

    def _place(self, path: str) -> tuple[Entity, int]:
        """At the end of the workplan that is selected, or after the step."""
        for entity in self._with_owners(path):
            if list_name(entity):
                return entity, len(_elements(entity))
            if entity.path in self._plans:
                return self._after(entity)
        assert self._main
        return self._main, len(_elements(self._main))

    def _after(self, entity: Entity) -> tuple[Entity, int]:
        plan = self._plans[entity.path]
        return plan, _elements(plan).index(entity.path) + 1

    def _setup(self, plan: Entity) -> Entity | None:
        return next(
            (setup for each in self._with_owners(plan.path) if (setup := each.get("its_setup"))), None
        )

    def _in_order(self, paths: Sequence[str]) -> list[Entity]:
        """As the tree lists them, less those that another of them holds."""
        chosen = set(paths)
        outermost = {
            path for path in chosen if sum(each.path in chosen for each in self._with_owners(path)) == 1
        }
        return [
            self._content.entities[each.path] for each in self._content.root.walk() if each.path in outermost
        ]

    def _orders(self, paths: Sequence[str], up: bool) -> Iterator[tuple[Entity, list[int]]]:
        for plan in dict.fromkeys(self._plans[path] for path in paths):
            listing = _elements(plan)
            chosen = {listing.index(path) for path in paths if self._plans[path] is plan}
            yield plan, moved_order(len(listing), chosen, up)

    def _pasted(self, text: str, plan: Entity, place: int) -> StructuralEdit:
        setup = self._setup(plan)
        paste = Paste(self._file, self._content.programme, InstanceClipping.from_text(text))
        patch, paths = paste.written(
            self._content.layout.first_in(setup), setup and setup.get("its_secplane")
        )

        def with_tools(reading: Reading) -> StructuralEdit:
            entries = reading.content.job_entries()
            sizes = [(entries[path], values) for path, values in paste.tool_values.items() if path in entries]
            return StructuralEdit((), paths, job_changes=sizes)

        patches = [listed(self._file, plan, list_name(plan) or "", place, paths), patch]
        return StructuralEdit(patches, paths, with_tools)

    def _step_text(self, key: str, plan: Entity, place: int, at: FacePoint | None) -> str:
        # The content's own geometry is the worker's, so the stock is worked out from a second reading.
        programme = Programme(Part21File(self._file.text, self._file.index))
        programme.units = self._content.programme.units
        layout, run = Placements(programme), execute(programme, {})
        setup = (own := self._setup(plan)) and programme.get(own.number)
        workpiece = layout.first_in(setup)
        blanks = Workpieces(programme, run, layout, self._content.root.path, no_progress).blanks
        blank = next((each for each in blanks if each.workpiece is workpiece), None)
        if workpiece is None or blank is None:
            raise GeometryError("there is no workpiece with a stock")
        transform = np.eye(4)
        if setup:
            transform[:3, :3] = layout.in_setup(workpiece, setup)[:3, :3].T
        earlier = self._before(plan, place)
        steps, reach = [each for each in run.machining if each.path in earlier], STEPS[key].reach
        if at and at.owner == blank.path:
            site = site_at(blank, steps, transform, reach, at)
        elif at and any(each.path == at.owner for each in blanks):
            raise GeometryError(
                "that workpiece is not the first of this setup; select a step of its own setup"
            )
        else:
            site = site_on(blank, steps, transform, reach)
        published = any(each.layout.startswith(schema.PUBLISHED) for each in programme.all("machining_tool"))
        tolerance = stated_number(workpiece, "global_tolerance") or _USUAL_TOLERANCE
        draft = StepDraft(site, published, workpiece.value("its_id"), max(tolerance, 0.01))
        return STEPS[key].text(draft, STEPS[key].title)

    def _before(self, plan: Entity, place: int) -> set[str]:
        """The executables that come before a place in a workplan."""
        paths = _elements(plan)[:place]
        for entity in self._with_owners(plan.path):
            if entity.path in self._plans:
                outer, after = self._after(entity)
                paths += _elements(outer)[: after - 1]
        roots = (self._content.entities[each] for each in paths if each in self._content.entities)
        return {
            each.path for each in closure(roots, lambda each: [] if each.is_a("workingstep") else links(each))
        }


def _elements(plan: Entity) -> list[str]:
    return [f"#{number}" for number in plan.numbers(list_name(plan) or "").tolist()]
