"""The steps that can be added. Each is drafted as a clipping in the standard's units, and then pasted."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from kerfline.io.part21.values import written
from kerfline.io.stepnc.edits.clipboard import clipping_text
from kerfline.model.geometry.arrays import X, Y, Z, floats
from kerfline.model.part21.instances import Reference, Symbol
from kerfline.model.stepnc import schema
from kerfline.model.stepnc.geometry.free_position import FreePosition
from kerfline.model.stepnc.units.profile import UnitProfile

_RETRACT, _SECURITY = 5.0, 30.0
_POINT_ANGLE = 118.0
# Cautious enough for steel and a carbide tool: m/min, and feed for each tooth as a share of the diameter.
_MILLING, _DRILLING = (100, 0.004), (50, 0.007)
_MOST_RPM = 8000
_BLANKS = {"text": "", "boolean": False}


class Draft:
    def __init__(self) -> None:
        self._bodies: dict[int, str] = {}
        self._planes: list[int] = []

    def new(self, entity: str, **values: Any) -> Reference:
        attributes = schema.attributes(entity)
        assert values.keys() <= {each.name for each in attributes}
        blanks = {a.name: None if a.optional else () if a.lists else _BLANKS.get(a.type) for a in attributes}
        number = len(self._bodies) + 1
        name = entity.removeprefix(schema.PUBLISHED).upper()
        self._bodies[number] = name + written(tuple((blanks | values).values()))
        return Reference(number)

    def text(self, root: Reference) -> str:
        return clipping_text(self._bodies, [int(root)], UnitProfile(), self._planes)


class StepDraft(Draft):
    def __init__(self, site: FreePosition, published: bool, workpiece: str | None, tolerance: float) -> None:
        """`published` chooses the layout of tools."""
        super().__init__()
        self.site, self._published, self._tolerance = site, published, tolerance
        self.diameter = site.diameter
        self.height = float(site.high[2] - site.low[2])
        self.depth = round(site.skin + min(site.diameter, (self.height - site.skin) / 3), 1)
        self._workpiece = self.new("workpiece", its_id=workpiece or "")

    def size(self, value: float) -> Reference:
        limit = self._tolerance
        limits = self.new("plus_minus_value", upper_limit=limit, lower_limit=limit, significant_digits=3)
        size = round(float(value), 4)
        return self.new("toleranced_length_measure", theoretical_size=size, implicit_tolerance=limits)

    def path(self, length: float, direction: Any) -> Reference:
        return self.new("linear_path", distance=self.size(length), its_direction=self._direction(direction))

    def milling(self, kind: str, diameter: float, depth: float, **values: Any) -> Reference:
        cutting = self._cutting("endmill", diameter, max(2 * diameter, math.ceil(depth + 1)))
        return self.new(kind, **cutting, axial_cutting_depth=min(self.diameter, diameter) / 2, **values)

    def clearing(self, diameter: float, depth: float, strategy: str = "contour_parallel") -> Reference:
        passes = self.new(strategy, overlap=0.4, allow_multiple_passes=True)
        entry = self.new("plunge_zigzag", angle=5.0, width=diameter) if strategy != "bidirectional" else None
        kind = "bottom_and_side_finish_milling"
        return self.milling(kind, diameter, depth, its_machining_strategy=passes, approach=entry)

    def drilling(self, depth: float, overcut: float | None) -> Reference:
        cutting = self._cutting("twist_drill", self.diameter, math.ceil(depth + self.diameter + 2))
        return self.new("drilling", **cutting, overcut_length=overcut)

    def step(self, title: str, kind: str, operation: Reference, at: Any, depth: float, **values: Any) -> str:
        """`at` is the feature's origin, on the top of the stock."""
        origin = self.site.transform[:3, :3] @ floats([*at, self.site.high[2]])
        axes = {"axis": self.site.transform[:3, 2], "ref_direction": self.site.transform[:3, 0]}
        values |= {"its_id": title, "its_workpiece": self._workpiece, "its_operations": (operation,)}
        feature = self.new(
            kind, feature_placement=self._placement(origin, axes), depth=self._plane(-depth), **values
        )
        self._planes.append(int(plane := self._plane(_SECURITY + self.site.sunk)))
        links = {"its_secplane": plane, "its_feature": feature, "its_operation": operation}
        return self.text(self.new("machining_workingstep", its_id=title, **links))

    def _cutting(self, kind: str, diameter: float, flutes: float) -> dict[str, Any]:
        drills = kind == "twist_drill"
        (speed, chip), teeth = (_DRILLING, 2) if drills else (_MILLING, 3)
        rpm = min(_MOST_RPM, 60 * round(speed * 1000 / math.pi / diameter / 60))
        feed = max(6, 6 * round(rpm * teeth * chip * diameter / 6))
        speeds = {
            "feedrate": feed / 60_000,
            "spindle": -float(rpm // 60),
            "feedrate_reference": Symbol("tcp"),
        }
        return {
            "its_id": "Drill" if drills else "Mill",
            "retract_plane": _RETRACT + self.site.sunk,
            "its_tool": self._tool(kind, float(diameter), float(flutes + math.ceil(self.site.sunk)), teeth),
            "its_technology": self.new("milling_technology", **speeds),
            "its_machine_functions": self.new("milling_machine_functions", coolant=True, chip_removal=True),
        }

    def _tool(self, kind: str, diameter: float, flutes: float, teeth: int) -> Reference:
        drills, length = kind == "twist_drill", flutes + 60
        own = {
            "its_id": f"{'Drill' if drills else 'End mill'} {diameter:g}",
            "overall_assembly_length": length,
        }
        prefix = schema.PUBLISHED if self._published else ""
        edges = (self.new(f"{prefix}cutting_component", tool_offset_length=length),)
        if self._published:
            own |= {"effective_cutting_diameter": diameter, "maximum_depth_of_cut": flutes}
            mill = {"number_of_effective_teeth": teeth, "tool_cutting_edge_angle": 0.0}
            own |= {"point_angle": _POINT_ANGLE} if drills else mill
            return self.new(prefix + kind, its_cutting_edges=edges, hand_of_cut=Symbol("right"), **own)
        tip = _POINT_ANGLE / 2 if drills else None
        sizes = self.new("tool_dimension", diameter=diameter, tool_top_angle=tip, cutting_edge_length=flutes)
        body = self.new(kind, dimension=sizes, number_of_teeth=teeth, hand_of_cut=Symbol("right"))
        return self.new("milling_cutting_tool", its_tool_body=body, its_cutting_edge=edges, **own)

    def _direction(self, ratios: Any) -> Reference:
        return self.new("direction", direction_ratios=tuple(np.round(floats(ratios), 9).tolist()))

    def _placement(self, origin: Any, axes: dict[str, Any]) -> Reference:
        point = self.new("cartesian_point", coordinates=tuple(np.round(floats(origin), 4).tolist()))
        directions = {name: self._direction(each) for name, each in axes.items()}
        return self.new("axis2_placement_3d", location=point, **directions)

    def _plane(self, z: float) -> Reference:
        return self.new("plane", position=self._placement(z * Z, {"axis": Z, "ref_direction": X}))


def _face(draft: StepDraft, title: str) -> str:
    (width, length, _), depth = draft.site.high - draft.site.low, min(1.0, round(draft.height / 10, 2))
    passes = draft.new("bidirectional", overlap=0.3, allow_multiple_passes=True)
    operation = draft.milling(
        "plane_finish_milling", 2 * draft.diameter, depth, its_machining_strategy=passes
    )
    across = draft.new(
        "numeric_parameter", its_parameter_value=round(float(width), 4), its_parameter_unit="mm"
    )
    shape = {
        "course_of_travel": draft.path(length, Y),
        "removal_boundary": draft.new("linear_profile", profile_length=across),
    }
    return draft.step(title, "planar_face", operation, draft.site.low[:2], depth, **shape)


def _step(draft: StepDraft, title: str) -> str:
    low, high = draft.site.low, draft.site.high
    operation = draft.clearing(draft.diameter, draft.depth, "bidirectional")
    edge = draft.path(high[1] - low[1], Y)
    at = (high[0] - draft.diameter, low[1])
    return draft.step(title, "step", operation, at, draft.depth, open_boundary=edge)


def _pocket(draft: StepDraft, title: str, boundary: Reference, corner: Reference | None = None) -> str:
    floor = draft.new("planar_pocket_bottom_condition")
    shape = {"feature_boundary": boundary, "bottom_condition": floor, "orthogonal_radius": corner}
    operation = draft.clearing(draft.diameter, draft.depth)
    return draft.step(title, "closed_pocket", operation, draft.site.centre, draft.depth, **shape)


def _rectangular_pocket(draft: StepDraft, title: str) -> str:
    sides = {
        "profile_width": draft.size(3 * draft.diameter),
        "profile_length": draft.size(3 * draft.diameter),
    }
    boundary = draft.new("rectangular_closed_profile", **sides)
    return _pocket(draft, title, boundary, draft.size(0.6 * draft.diameter))


def _round_pocket(draft: StepDraft, title: str) -> str:
    return _pocket(
        draft, title, draft.new("circular_closed_profile", diameter=draft.size(3 * draft.diameter))
    )


def _slot(draft: StepDraft, title: str) -> str:
    diameter, square = draft.diameter, {"first_angle": 0.0, "second_angle": 0.0}
    corners = {"first_radius": draft.size(0), "second_radius": draft.size(0)}
    shape = {
        "course_of_travel": draft.path(3 * diameter, X),
        "swept_shape": draft.new("square_u_profile", width=draft.size(1.2 * diameter), **corners, **square),
        "end_conditions": (draft.new("radiused_slot_end_type"), draft.new("radiused_slot_end_type")),
    }
    at = draft.site.centre - (1.5 * diameter, 0)
    return draft.step(title, "slot", draft.clearing(diameter, draft.depth), at, draft.depth, **shape)


def _through_hole(draft: StepDraft, title: str) -> str:
    shape = {
        "diameter": draft.size(draft.diameter),
        "bottom_condition": draft.new("through_bottom_condition"),
    }
    operation = draft.drilling(draft.height, 1.0)
    return draft.step(title, "round_hole", operation, draft.site.centre, draft.height, **shape)


def _blind_hole(draft: StepDraft, title: str) -> str:
    bottom = draft.new("conical_hole_bottom", tip_angle=90 - _POINT_ANGLE / 2)
    shape = {"diameter": draft.size(draft.diameter), "bottom_condition": bottom}
    operation = draft.drilling(draft.height, None)
    return draft.step(title, "round_hole", operation, draft.site.centre, draft.depth, **shape)


@dataclass(frozen=True)
class NewStep:
    title: str
    group: str
    text: Callable[[StepDraft, str], str]
    reach: tuple[float, float] = (0, 0)
    """From its centre, in tool diameters."""


STEPS = {
    "face": NewStep("Face", "Milling", _face),
    "pocket": NewStep("Pocket", "Milling", _rectangular_pocket, (1.5, 1.5)),
    "round-pocket": NewStep("Round pocket", "Milling", _round_pocket, (1.5, 1.5)),
    "slot": NewStep("Slot", "Milling", _slot, (2.1, 0.6)),
    "step": NewStep("Step", "Milling", _step),
    "through-hole": NewStep("Through hole", "Drilling", _through_hole, (0.5, 0.5)),
    "blind-hole": NewStep("Blind hole", "Drilling", _blind_hole, (0.5, 0.5)),
}
FUNCTIONS = {
    "program_stop": ("Programme stop", "pause"),
    "optional_stop": ("Optional stop", "pause"),
    "display_message": ("Message", "note"),
    "workplan": ("Workplan", "plan"),
}
"""By entity, the title and the icon."""


def function_text(entity: str) -> str:
    draft = Draft()
    text = {"its_text": "Check the part"} if entity == "display_message" else {}
    return draft.text(draft.new(entity, its_id=FUNCTIONS[entity][0], **text))
