"""Deletes executables, and all that only they used."""

from collections.abc import Sequence

from kerfline.io.part21.file import Part21File
from kerfline.io.stepnc.edits.instances import closure, links, removal, unlisted
from kerfline.model.errors import EditError
from kerfline.model.source import Patch
from kerfline.model.stepnc.entity import Entity

LISTS = ("its_elements", "branches")


def list_name(entity: Entity) -> str | None:
    """The attribute in which a workplan or the like lists executables."""
    return next((name for name in LISTS if name in entity.slots), None)


def removed(file: Part21File, chosen: Sequence[Entity]) -> list[Patch]:
    programme, numbers = chosen[0].programme, {each.number for each in chosen}
    candidates = closure(chosen)
    within = set(candidates)
    others = file.numbers_of([name for name in file.entities() if name != "cartesian_point"])
    outside = [each for each in map(programme.get, others) if each and each not in within]
    operations = {number for each in candidates for number in each.numbers("its_operation").tolist()}

    def held(entity: Entity) -> list[int]:
        """A list does not keep what is deleted from it, nor a feature the operation of a deleted step."""
        if list_name(entity):
            return [each for each in links(entity) if each not in numbers]
        if entity in within and entity.is_a("manufacturing_feature"):
            return [each for each in links(entity) if each not in operations]
        return links(entity)

    kept = closure(outside, held)
    for entity in kept:
        if needed := numbers.intersection(held(entity)):
            raise EditError(f"{entity} needs {entity.programme.get(min(needed))}")
    doomed = within.difference(kept)
    gone = {each.number for each in doomed}
    patches = [removal(file, each) for each in doomed]
    for entity in kept:
        for name in (*LISTS, "its_operations"):
            if name in entity.slots and not gone.isdisjoint(entity.numbers(name).tolist()):
                patches += unlisted(file, entity, name, gone)
    return patches
