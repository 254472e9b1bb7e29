"""Edits of an AP238 file. What other owners share is copied first, so that they stay as they are."""

from itertools import pairwise
from typing import Any

from kerfline.io.ap238 import operations
from kerfline.io.ap238.aim import Aim
from kerfline.io.ap238.arm import Origin
from kerfline.io.ap238.store import Ap238Store
from kerfline.io.part21.file import Part21File
from kerfline.io.part21.values import Address, written
from kerfline.io.stepnc.writing import Writer, free_name
from kerfline.model.errors import EditError
from kerfline.model.field import Field
from kerfline.model.part21.instances import Reference, Typed
from kerfline.model.part21.values import references_in
from kerfline.model.shapes.records import Item
from kerfline.model.source import Patch

_SETTINGS = (operations.TECHNOLOGY, operations.FUNCTIONS, operations.STRATEGY)


class Ap238Writer(Writer):
    def put(self, number: int, address: Address, text: str) -> Patch:
        return Patch(*self.file.value_spans(number)[address], text)

    def point(self, number: int, old: int, new: str) -> Patch:
        """Makes an instance refer to `new` in the place of `old`."""
        for record, each in enumerate(self.file.get(number) or ()):
            for place, value in enumerate(each.values):
                if old in (numbers := references_in(value).tolist()):
                    names = ",".join(new if at == old else f"#{at}" for at in numbers)
                    return self.put(
                        number, (record, place), new if isinstance(value, Reference) else f"({names})"
                    )
        raise EditError(f"#{number} does not refer to #{old}")


def value_patches(file: Part21File, origin: Origin, field: Field, value: Any) -> list[Patch]:
    return _patches(file, origin, _text(file, origin, field, value))


def depth_patches(file: Part21File, floor: Origin, depth: float) -> list[Patch]:
    return _patches(file, floor, written(-depth / floor.factor))


def _patches(file: Part21File, origin: Origin, text: str) -> list[Patch]:
    writer, chain = Ap238Writer(file), origin.chain
    patch = writer.put(chain[-1], origin.address, text)
    shared = next((at for at in range(1, len(chain)) if file.uses(chain[at]) > 1), len(chain))
    for holder, held in reversed(list(pairwise(chain[shared - 1 :]))):
        patch = writer.point(holder, held, writer.clone(held, patch))
    return writer.finished(patch)


def _text(file: Part21File, origin: Origin, field: Field, value: Any) -> str:
    if not origin.type:
        return written(value or "")
    if value is None:
        raise EditError(f"{field.name} cannot be unset: a measure of AP238 needs its number")
    number = written(float(value) / field.scale / origin.factor)
    record, place = origin.address
    old = (file.get(origin.chain[-1]) or ())[record].values[place]
    return number if isinstance(old, Typed | float) else f"{origin.type}({number})"


def separated(store: Ap238Store, number: int, owner: int) -> tuple[list[Patch], str]:
    """Gives an operation or a toolpath its own copy of a tool, technology, strategy or machine functions."""
    aim, writer = store.arm.aim, Ap238Writer(store.file)
    item, user = aim.need(number), aim.need(owner)
    links = [each for kind in _SETTINGS for each in aim.users(user, kind, 2) if each.value(3) == number]
    if "machining_tool" in item.kinds and owner in item.numbers(2):
        copy, patches = _own_tool(store, writer, item, owner)
    elif links and not aim.users(item, "machining_toolpath_sequence_relationship", 2):
        copy = writer.clone(number)
        patches = [writer.point(link.number, number, copy) for link in links]
    else:
        raise EditError(f"{item.path} cannot be changed for one owner alone in an AP238 file")
    _describe_alike(aim, writer, item, copy)
    return [*patches[1:], *writer.finished(patches[0])], copy


def copy_of(aim: Aim, writer: Ap238Writer, item: Item, links: str = "") -> str:
    """With the same properties. `links` are further relationships by which it has parts."""
    copy = writer.clone(item.number)
    _describe_alike(aim, writer, item, copy, links)
    return copy


def _describe_alike(aim: Aim, writer: Ap238Writer, item: Item, copy: str, links: str = "") -> None:
    for definition, representations in aim.definitions(item):
        own = writer.clone(definition.number, writer.point(definition.number, item.number, copy))
        for link in representations:
            writer.clone(link.number, writer.point(link.number, definition.number, own))
    for link in aim.users(
        item, f"action_resource_relationship machining_adaptive_control_relationship {links}", 2
    ):
        writer.clone(link.number, writer.point(link.number, item.number, copy))


def _own_tool(store: Ap238Store, writer: Ap238Writer, tool: Item, owner: int) -> tuple[str, list[Patch]]:
    """A controller finds a tool by its id, so the copy needs its own."""
    taken = {each.text(0) for each in store.arm.aim.all(["machining_tool"])}
    name = writer.put(tool.number, (0, 0), written(free_name(tool.text(0), taken)))
    copy = writer.clone(tool.number, name, writer.put(tool.number, (0, 2), f"(#{owner})"))
    others = tuple(Reference(each) for each in tool.numbers(2) if each != owner)
    return copy, [writer.put(tool.number, (0, 2), written(others))]
