"""Sound ISO 14649 programmes of seeded sizes: a plate that is faced, pocketed, slotted, tapped and reamed."""

import random
from dataclasses import dataclass

_THREADS = [(6, 1.0, 5.0), (8, 1.25, 6.8), (10, 1.5, 8.5)]
"""Metric coarse threads: diameter, pitch and tapping drill."""


@dataclass
class Tool:
    kind: str
    diameter: float
    flutes: float
    length: float
    rpm: float
    feed: float
    hand: str = "RIGHT"


@dataclass
class Plate:
    """Lengths in mm, from the top of the sawn plate. A test plants a fault by changing one of these."""

    size: tuple
    face: float
    pocket_depth: float
    slot_depth: float
    thread: tuple
    thread_depth: float
    tap_hole: tuple
    reamed_hole: tuple
    tools: dict
    order: list
    neighbour_gap: float
    clamp: tuple
    reaming_depth: float = 0.0
    slot_at_rapid: bool = False
    slot_plunges: bool = False
    pocket: tuple = (26, 32, 7)
    """Its sides and its corner radius."""


def sound_plate(seed):
    chance = random.Random(seed)
    size = chance.uniform(90, 120), chance.uniform(60, 80), chance.uniform(30, 40)
    diameter, pitch, drill = chance.choice(_THREADS)
    mill, reamer, rpm = chance.choice([8, 10, 12]), chance.choice([8, 10, 12]), chance.choice([300, 400, 500])
    depth, deep = chance.uniform(10, 14), chance.uniform(14, 18)
    tools = {
        "face": Tool("FACEMILL", chance.choice([40, 50, 63]), 6, 70, 1500, 600),
        "pocket": Tool("ENDMILL", mill, 25, chance.uniform(70, 100), 4000, 500),
        "slot": Tool("ENDMILL", 6, 15, 75, 6000, 400),
        "tap drill": Tool("TWIST_DRILL", drill, 45, 110, 2500, 250),
        "tap": Tool("TAP", diameter, 25, 100, rpm, rpm * pitch),
        "reamer drill": Tool("TWIST_DRILL", reamer - 0.2, 50, 120, 1800, 200),
        "reamer": Tool("REAMER", reamer, 35, 120, 400, 150),
    }
    return Plate(
        size=size,
        face=chance.uniform(0.5, 2),
        pocket_depth=chance.uniform(12, 18),
        slot_depth=chance.uniform(3, 6),
        thread=(diameter, pitch),
        thread_depth=depth,
        tap_hole=(drill, depth + 5),
        reamed_hole=(reamer, deep),
        tools=tools,
        order=list(tools),
        neighbour_gap=chance.uniform(120, 150),
        clamp=(10, -130, -size[2], 30, 20, size[2] + 15),
    )


class _Text:
    def __init__(self):
        self.lines = []

    def add(self, entity, *values):
        self.lines.append(f"#{len(self.lines) + 1}={entity}({','.join(map(_spelt, values))});")
        return f"#{len(self.lines)}"

    def point(self, *at):
        return self.add("CARTESIAN_POINT", "''", at)

    def at(self, *at):
        return self.add("AXIS2_PLACEMENT_3D", "''", self.point(*at), None, None)

    def level(self, z):
        return self.add("PLANE", "''", self.at(0, 0, z))

    def size(self, size):
        return self.add("TOLERANCED_LENGTH_MEASURE", size, None)

    def block(self, x, y, z, *sides):
        return self.add("BLOCK", "''", self.at(x, y, z), *sides)

    def operation(self, kind, name, tool, *rest, paths=None):
        point = 59 if tool.kind == "TWIST_DRILL" else None
        sizes = self.add("TOOL_DIMENSION", tool.diameter, point, None, tool.flutes, None, None, None)
        body = self.add(tool.kind, sizes, "4" if "MILL" in tool.kind else "2", f".{tool.hand}.", ".F.", None)
        assembly = self.add("MILLING_CUTTING_TOOL", f"'{name}'", body, (), tool.length, None, None)
        # The standard counts in m/s and rev/s, and a negative speed is clockwise.
        speeds = tool.feed / 60_000, ".TCP.", None, -tool.rpm / 60
        technology = self.add("MILLING_TECHNOLOGY", *speeds, None, ".F.", ".F.", ".F.", None)
        functions = self.add("MILLING_MACHINE_FUNCTIONS", ".T.,$,$,.F.,$,(),.T.,$,$,()")
        return self.add(kind, paths, None, f"'{name}'", 5, None, assembly, technology, functions, *rest)


def _spelt(value):
    if isinstance(value, tuple | list):
        return f"({','.join(map(_spelt, value))})"
    return "$" if value is None else value if isinstance(value, str) else f"{value:.10f}"


def text_of(plate):
    text, (length, width, height), tools = _Text(), plate.size, plate.tools
    add, unset = text.add, [None] * 6
    piece, neighbour = (
        add("WORKPIECE", name, None, None, None, None, text.block(0, 0, -height, length, width, tall), ())
        for name, tall in (("'Plate'", height), ("'Next'", height + 20))
    )
    steps = {}

    def feature(kind, operations, x, y, depth, *rest):
        made = add(
            kind,
            f"'{kind} {x:.0f}'",
            piece,
            list(operations.values()),
            text.at(x, y, 0),
            text.level(-depth),
            *rest,
        )
        steps.update({name: (made, operation) for name, operation in operations.items()})
        return made

    def drilling(kind, name, depth=None, *rest):
        return {
            name: text.operation(kind, name, tools[name], None, depth or None, None, None, None, None, *rest)
        }

    facing = text.operation("PLANE_FINISH_MILLING", "face", tools["face"], *unset)
    course = add("LINEAR_PATH", None, text.size(width), add("DIRECTION", "''", (0, 1, 0)))
    line = add("LINEAR_PROFILE", None, add("NUMERIC_PARAMETER", "''", length, "'mm'"))
    feature("PLANAR_FACE", {"face": facing}, 0, 0, plate.face, course, line, None, ())

    milling = text.operation(
        "BOTTOM_AND_SIDE_FINISH_MILLING", "pocket", tools["pocket"], *unset[:4], 6, None, None, None
    )
    outline = add("RECTANGULAR_CLOSED_PROFILE", None, *map(text.size, plate.pocket[:2]))
    floor = add("PLANAR_POCKET_BOTTOM_CONDITION")
    feature(
        "CLOSED_POCKET",
        {"pocket": milling},
        25,
        22,
        plate.pocket_depth,
        (),
        None,
        floor,
        None,
        plate.pocket[2] and text.size(plate.pocket[2]),
        outline,
    )

    start, deep = (40 if plate.slot_plunges else -40), -plate.slot_depth
    corners = [(start, 0, 10), (start, 0, deep), (length + 40, 0, deep), (length + 40, 0, 10)]
    curve = add("POLYLINE", "''", [text.point(*each) for each in corners])
    speed = ".RAPID." if plate.slot_at_rapid else None
    path = add(
        "CUTTER_LOCATION_TRAJECTORY", ".T.", ".TRAJECTORY_PATH.", speed, None, None, ".T.", curve, None, None
    )
    slotting = text.operation(
        "FREEFORM_OPERATION", "slot", tools["slot"], *unset[:4], paths=add("TOOLPATH_LIST", [path])
    )
    feature("TOOLPATH_FEATURE", {"slot": slotting}, 0, width - 8, plate.slot_depth)

    def hole(operations, x, y, diameter, depth):
        return feature(
            "ROUND_HOLE",
            operations,
            x,
            y,
            depth,
            text.size(diameter),
            None,
            add("CONICAL_HOLE_BOTTOM", 31, None),
        )

    core = hole(drilling("DRILLING", "tap drill"), 60, 15, *plate.tap_hole)
    fit, form, hand = (add("DESCRIPTIVE_PARAMETER", "''", word) for word in ("'6H'", "'metric'", "'right'"))
    area = add("PARTIAL_AREA_DEFINITION", plate.thread_depth, text.at(0, 0, 0), None)
    diameter, pitch = plate.thread
    sizes = fit, form, diameter, add("NUMERIC_PARAMETER", "'pitch'", pitch, "'mm'"), hand, *unset[:3]
    feature(
        "DEFINED_THREAD",
        drilling("TAPPING", "tap", None, ".F."),
        60,
        15,
        plate.thread_depth,
        area,
        [core],
        ".T.",
        None,
        *sizes,
    )
    reaming = drilling("REAMING", "reamer", plate.reaming_depth, ".F.", None, None)
    hole(drilling("DRILLING", "reamer drill") | reaming, 78, 35, *plate.reamed_hole)

    plane = text.level(60)
    plan = [add("MACHINING_WORKINGSTEP", f"'{name}'", plane, *steps[name], None) for name in plate.order]
    clampings = [
        add("WORKPIECE_SETUP", piece, text.at(0, 0, 0), None, text.block(*plate.clamp), ()),
        add("WORKPIECE_SETUP", neighbour, text.at(length + plate.neighbour_gap, 0, 0), None, None, ()),
    ]
    workplan = add("WORKPLAN", "'Main'", plan, None, add("SETUP", "'Setup'", None, plane, clampings), None)
    add("PROJECT", "'Plate'", workplan, [piece, neighbour], None, None, None)
    return "\n".join(
        ["ISO-10303-21;", "HEADER;", "ENDSEC;", "DATA;", *text.lines, "ENDSEC;", "END-ISO-10303-21;", ""]
    )
