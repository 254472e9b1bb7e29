"""The names that may stand in an element: in the file's own version of BTLx, and in any other."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache

from kerfline.model.btlx.schema.declaration import (
    Children,
    Declaration,
    ElementLayout,
    Kept,
    Version,
    keys_of,
)
from kerfline.model.btlx.schema.versions import other_name
from kerfline.model.field import Field, FieldType

_AXES = ("X", "Y", "Z")
_SEGMENTS = ("Line", "Arc", "NURBS")
_FASTENING = ("CrampAngle", "CrampAngleRef", "ScrewDiameter")
# Up to version 2.0 all kinds of contour share these attributes, whether or not they have a use for them.
_UNUSED = {
    **dict.fromkeys(
        _SEGMENTS, (*_FASTENING, "FaceLimited", "Inclination", "NailSpacing", "Process", "Recess")
    ),
    "StartPoint": _FASTENING,
    "Aperture": ("Process",),
    "MachiningLimits": tuple(
        f"FaceLimited{face}" for face in ("Start", "End", "Front", "Back", "Top", "Bottom")
    ),
}


@cache
def attribute_names(layout: ElementLayout) -> Mapping[str, frozenset[str]]:
    """The attributes that are read, for the element ("") and each element in it that is no node."""
    names: dict[str, set[str]] = {container: set() for container in layout.order}
    for field in layout.fields.values():
        holder, _, attribute = field.key.partition("@")
        is_point = field.type is FieldType.VECTOR and field.size == 3
        known = names.setdefault(holder.rstrip("/"), set())
        known.update([attribute] if attribute else _AXES if is_point else ())
    if "CenterOfGravity" in layout.order[""]:
        names["CenterOfGravity"] = set(_AXES)
    return {holder: frozenset(known) for holder, known in names.items()}


def is_unused(element: str, attribute: str) -> bool:
    """Whether some version allows the attribute where it means nothing."""
    return attribute in _UNUSED.get(element, ())


def may_repeat(group: Children, kind: str) -> bool:
    is_list = group.container.endswith("s") or group.others is not None
    return is_list or kind in _SEGMENTS or kind.endswith("Parameter")


@cache
def all_keys(declaration: Declaration) -> tuple[str, ...]:
    """Of every version and every choice of children, with the containers on the way."""
    entries = declaration.in_force(None, declaration.choices)
    paths = [key.split("/") for entry in entries for key in keys_of(entry) if key]
    return tuple(dict.fromkeys("/".join(steps[: n + 1]) for steps in paths for n in range(len(steps))))


@lru_cache(maxsize=256)
def widened(
    declaration: Declaration, version: Version, chosen: frozenset[str], stated: frozenset[str]
) -> ElementLayout:
    """The layout with what other versions have under the `stated` keys.

    A value that was only renamed or moved keeps this version's name, and is read where the file has it.
    """
    own = list(declaration.in_force(version, chosen))
    own_keys = {key for entry in own for key in keys_of(entry)}
    names = {entry.name for entry in own if isinstance(entry, Field)}
    entries: list[Field | Children | Kept] = []
    moved: dict[str, str] = {}
    for entry in declaration.in_force(None, chosen):
        if any(entry is each for each in own):
            entries.append(entry)
        elif own_keys.isdisjoint(keys_of(entry)) and not stated.isdisjoint(_with_containers(keys_of(entry))):
            twins = (entry.name, other_name(declaration.kind, entry.name)) if isinstance(entry, Field) else ()
            if twin := next((name for name in twins if name in names), None):
                moved[twin] = keys_of(entry)[0]
            else:
                entries.append(entry)
    for place, entry in enumerate(entries):
        if isinstance(entry, Field) and entry.name in moved and entry.key not in stated:
            entries[place] = replace(entry, key=moved[entry.name])
    return Declaration(declaration.kind, *entries).layout(version)


def _with_containers(keys: Iterable[str]) -> Iterator[str]:
    for key in keys:
        while key:
            yield key
            key = key.rpartition("/")[0]
