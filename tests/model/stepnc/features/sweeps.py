"""Features written as nested calls, which `numbered` turns into instances."""

import re

from tests.programmes import opened


def numbered(text, first=100):
    """Instances for all that is nested in `#20=...;`, with equal ones shared."""
    found = {}

    def refer(match):
        call = f"{match[1]}({match[2]})"
        return f"#{found.setdefault(call, first + len(found))}"

    while "{" in text:
        text = re.sub(r"\{(\w+):([^{}]*)\}", refer, text)
    return text + "".join(f"#{number}={call};" for call, number in found.items())


def new(entity, *values):
    return f"{{{entity}:{','.join(map(_written, values))}}}"


def _written(value):
    if isinstance(value, tuple | list):
        return f"({','.join(map(_written, value))})"
    return "$" if value is None else value if isinstance(value, str) else repr(float(value))


def size(value):
    return None if value is None else new("TOLERANCED_LENGTH_MEASURE", value, None)


def number(value, unit="mm"):
    return new("NUMERIC_PARAMETER", "''", value, f"'{unit}'")


def point(*xyz):
    return new("CARTESIAN_POINT", "''", xyz)


def way(*xyz):
    return new("DIRECTION", "''", xyz)


def at(x=0, y=0, z=0, axis=None, ref=None):
    return new("AXIS2_PLACEMENT_3D", "''", point(x, y, z), axis and way(*axis), ref and way(*ref))


def plane(depth, axis=None):
    return new("PLANE", "''", at(z=-depth, axis=axis))


def feature(entity, place, *values):
    return new(entity, f"'{entity.capitalize()}'", "#3", (), *([place] if place else []), *values)


def polyline(*points):
    return new("POLYLINE", "''", [point(*(*each, 0)[:3]) for each in points])


def line(length, direction=(1, 0, 0)):
    return new("LINEAR_PATH", None, size(length), way(*direction))


def bent(*points):
    return new("GENERAL_PATH", None, polyline(*points))


def bow(radius, sweep):
    return new("PARTIAL_CIRCULAR_PATH", None, size(radius), sweep)


def square_u(width, first=(0, 0), second=(0, 0), place=None):
    return new("SQUARE_U_PROFILE", place, size(width), size(first[0]), first[1], size(second[0]), second[1])


def end(kind, *sizes):
    return new(f"{kind}_SLOT_END_TYPE", *map(size, sizes))


def slot(path, profile, ends=(), place=None, depth=None):
    return feature("SLOT", place or at(40, 30), depth or plane(8), path, profile, ends)


def hole(diameter=10, depth=8, bottom=None, taper=None, place=None):
    bottom = bottom or new("FLAT_HOLE_BOTTOM")
    return feature("ROUND_HOLE", place or at(), plane(depth), size(diameter), taper, bottom)


def boss(diameter, height):
    circle = new("CIRCULAR_CLOSED_PROFILE", None, size(diameter))
    return feature("BOSS", at(40, 30), plane(height), circle, None)


def face(depth=2, bosses=()):
    return feature(
        "PLANAR_FACE",
        at(),
        plane(depth),
        line(80, (0, 1, 0)),
        new("LINEAR_PROFILE", None, number(100)),
        None,
        bosses,
    )


def thread(shape, place, inner=True, hand="right", defined=None, major=10, pitch=1.5, length=6):
    texts = [new("DESCRIPTIVE_PARAMETER", "''", f"'{each}'") for each in ("6H", "M", hand)]
    area = new("PARTIAL_AREA_DEFINITION", length, at(), None)
    own = defined or [new("SPECIFICATION", (), "'ISO 261'", None, None)]
    shared = area, [shape], ".T." if inner else ".F.", None, *texts[:2], major, number(pitch), texts[2]
    return feature("DEFINED_THREAD" if defined else "CATALOGUE_THREAD", place, plane(length), *shared, *own)


def machined(nested, *others):
    """A programme whose first feature is #20; each of the others has a workingstep too."""
    entity, values = nested[1:-1].split(":", 1)
    steps = [
        new("MACHINING_WORKINGSTEP", f"'Step {n}'", None, each, "#11", None) for n, each in enumerate(others)
    ]
    listed, body = numbered(f"{','.join([*steps, '#10'])}|#20={entity}({values});").split("|")
    return opened(body, steps=listed)
