"""Executables with all that they need, as Part 21 text that another programme can take."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from kerfline.io.part21.file import Part21File
from kerfline.io.part21.values import written
from kerfline.io.stepnc.edits.instances import closure, referred_to, span_of, unlisted
from kerfline.io.stepnc.writing import body_of
from kerfline.model.errors import EditError
from kerfline.model.source import Patch
from kerfline.model.stepnc.entity import Entity, Programme
from kerfline.model.stepnc.features.occurrences import GROUPS, held_by
from kerfline.model.stepnc.units.profile import FACTORS, UnitProfile

_VERSION = 1
_HEAD = re.compile(r"\s*/\* Kerfline ISO 14649 clipping (\{.*?\}) \*/")


@dataclass(frozen=True)
class InstanceClipping:
    file: Part21File
    programme: Programme
    roots: Sequence[Entity]
    setup_planes: Sequence[int]
    """The security planes that are a setup's, and so stand for that of the setup which takes the steps."""
    tool_values: Mapping[int, Mapping[str, Any]]
    """What the job file said of each tool."""

    @property
    def tops(self) -> list[Entity]:
        """The instances that lead to all the others."""
        return [*self.roots, *self.programme.all(*GROUPS)]

    @classmethod
    def from_text(cls, text: str) -> "InstanceClipping":
        if not (match := _HEAD.match(text)):
            raise EditError("the clipboard holds nothing that was copied from an ISO 14649 programme")
        file = Part21File(text)
        programme = Programme(file)
        try:
            head = json.loads(match[1])
            if head["version"] != _VERSION:
                raise EditError("the clipboard was filled by another version of Kerfline")
            programme.units = UnitProfile(**head["units"])
            known = all(unit in FACTORS[name] for name, unit in programme.units.units.items())
            roots = [each for each in map(programme.get, head["roots"]) if each and each.is_a("executable")]
            if known and roots and len(roots) == len(head["roots"]):
                tools = {int(number): dict(values) for number, values in dict(head.get("tools", {})).items()}
                return cls(file, programme, roots, list(map(int, head["planes"])), tools)
        except (ValueError, KeyError, TypeError):
            pass
        raise EditError("the clipboard's text is damaged")


def clipping_text(
    bodies: Mapping[int, str],
    roots: Sequence[int],
    units: UnitProfile,
    planes: Sequence[int],
    tools: Mapping[int, Mapping[str, Any]] | None = None,
) -> str:
    facts = {"version": _VERSION, "units": units.units, "roots": roots, "planes": planes}
    head = json.dumps({**facts, "tools": tools} if tools else facts)
    lines = (f"#{number}={body};\n" for number, body in sorted(bodies.items()))
    return f"/* Kerfline ISO 14649 clipping {head} */\n{''.join(lines)}"


def copied(file: Part21File, roots: Sequence[Entity]) -> str:
    """A feature goes without the operations of the steps that stay, and a workpiece by its name alone."""
    programme = roots[0].programme
    steps = closure(
        roots, lambda each: [] if each.is_a("workingstep") else referred_to(body_of(file, each.number))
    )
    left_behind = _operations(list(programme.all("machining_workingstep"))) - _operations(steps)
    bodies: dict[int, str] = {}

    def follow(entity: Entity) -> list[int]:
        patches = []
        if len(entity.numbers("its_operations")):
            patches += unlisted(file, entity, "its_operations", left_behind)
        if entity.value("its_effect") is not None:
            # It shows the part at the original's turn.
            patches.append(Patch(*span_of(file, entity, "its_effect"), "$"))
        bodies[entity.number] = body_of(file, entity.number, patches)
        targets = referred_to(bodies[entity.number])
        for number in targets:
            if (target := programme.get(number)) is None:
                raise EditError(f"{entity} refers to #{number}, which is missing or broken")
            if target.is_a("workpiece"):
                bodies[number] = f"WORKPIECE({written(target.value('its_id'))},$,$,$,$,$,())"
        return targets

    taken = set(closure([*roots, *_holders(steps)], follow))
    setups = set(programme.all("setup")) - taken
    planes = {number for each in setups for number in each.numbers("its_secplane").tolist()}
    # A tool's number is its place in one programme's tool table, where another may have a tool already.
    tools = {
        number: sizes
        for number, values in programme.tool_values.items()
        if number in bodies and (sizes := {name: each for name, each in values.items() if name != "number"})
    }
    numbers = [each.number for each in roots]
    return clipping_text(bodies, numbers, programme.units, sorted(planes & {*bodies}), tools)


def _holders(steps: Sequence[Entity]) -> list[Entity]:
    """The compounds and patterns that place the steps' features, which would land elsewhere without them."""
    groups = list(steps[0].programme.all(*GROUPS))
    found = list(dict.fromkeys(feature for step in steps for feature in step.each("its_feature")))
    for member in found:
        found += [group for group in groups if group not in found and member in held_by(group)]
    return [each for each in found if each in groups]


def _operations(entities: Sequence[Entity]) -> set[int]:
    return {number for each in entities for number in each.numbers("its_operation").tolist()}
