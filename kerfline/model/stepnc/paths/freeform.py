"""The paths that we make for a free-form operation which has none of its own."""

from dataclasses import replace

import numpy as np

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.freeform.finishing import finish_surface, floor_of
from kerfline.model.cam.freeform.plan import Finish, Guide
from kerfline.model.cam.milling.plan import SCALLOP
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.errors import GeometryError
from kerfline.model.finding import note
from kerfline.model.geometry.arrays import Floats, length
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.geometry.solids import Solid
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.regions import SURFACE_REGIONS, sheets_of
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.nouns import noun
from kerfline.model.stepnc.paths.milling_plan import NOT_HONOURED, is_right_handed
from kerfline.model.stepnc.remarks import Remarks

_FINEST = 0.001
_SHORTFALLS = {
    "outline": "The tool is set on the surface as if it had no taper and no point, and leaves some material.",
    "steep": "Where the surface runs nearly along the planes or upright, the scallops are higher than asked.",
}


def freeform_paths(
    operation: Entity,
    feature: Entity,
    solid: Solid,
    material: Solid,
    cutter: Cutter,
    pen: MoveWriter,
    retract: float,
    remarks: Remarks,
) -> None:
    """All is in the feature's coordinates. A feature that is no region of surfaces has its floor finished."""
    own = feature.is_a(*SURFACE_REGIONS)
    sheets = sheets_of(feature, Remarks(feature.path)) if own else [floor_of(solid)]
    finish = _finish_of(operation, remarks)
    if finish.guide is Guide.PARAMETER_LINES and any(each.parameters is None for each in sheets):
        remarks.warn(NOT_HONOURED, "The feature has no parameter lines; u and v are taken as its x and y.")
        finish = replace(finish, guide=Guide.CONTACT_PLANES)
    for name in ("approach", "retract"):
        if (lead := operation.get(name)) and not lead.is_a("plunge_toolaxis"):
            remarks.warn(
                NOT_HONOURED, f"The {noun(name)} of a free-form operation runs along the tool's axis."
            )
    for shortfall in sorted(finish_surface(sheets, solid, material, cutter, finish, pen, retract)):
        remarks.warn(NOT_HONOURED, _SHORTFALLS[shortfall])


def _finish_of(operation: Entity, remarks: Remarks) -> Finish:
    strategy = operation.optional("its_machining_strategy", "freeform_strategy")
    right_handed = is_right_handed(operation)
    if strategy is None:
        return Finish(step_left=right_handed)
    tolerances = strategy.get("its_milling_tolerances")
    chordal = _size(tolerances, "chordal_tolerance", remarks) or CHORD_TOLERANCE
    if chordal < CHORD_TOLERANCE:
        message = f"The path follows facets that lie up to {CHORD_TOLERANCE:g} mm from the true surface."
        remarks.findings.append(note("approximated", message, remarks.path))
    finish = Finish(
        step_left=right_handed != (strategy.value("cutmode") == "climb"),
        zigzag=strategy.value("pathmode") != "forward",
        stepover=_size(strategy, "stepover", remarks),
        scallop=_size(tolerances, "scallop_height", remarks) or SCALLOP,
        tolerance=min(max(chordal, _FINEST), CHORD_TOLERANCE),
    )
    if strategy.is_a("uv_strategy"):
        return _in_parameters(finish, strategy, remarks)
    if strategy.is_a("leading_line_strategy"):
        line = track_of(strategy.need("its_line"), remarks).polyline()[:, :2]
        if length(np.ptp(line, axis=0)) < _FINEST:
            raise GeometryError("its leading line runs along the tool's axis")
        if finish.stepover is None:
            remarks.guessed("No stepover is given, so the leading line is the only pass.")
        return replace(finish, guide=Guide.LEADING_LINE, line=line)
    guide = Guide.CONTACT_PLANES if strategy.is_a("plane_cc_strategy") else Guide.LOCATION_PLANES
    return replace(finish, guide=guide, across=strategy.direction("its_plane_normal"))


def _in_parameters(finish: Finish, strategy: Entity, remarks: Remarks) -> Finish:
    """Both directions are given, so the cut mode has nothing left to say."""
    forward, sideward = (strategy.direction(f"{name}_direction")[:2] for name in ("forward", "sideward"))
    turn = float(forward[0] * sideward[1] - forward[1] * sideward[0])
    if abs(turn) < 1e-6:
        remarks.warn(NOT_HONOURED, "The two directions do not span u and v; the passes run along u.")
        return replace(finish, guide=Guide.PARAMETER_LINES)
    across: Floats = np.array([-forward[1], forward[0], 0]) * np.sign(turn) / length(forward)
    return replace(finish, guide=Guide.PARAMETER_LINES, across=across, step_left=turn > 0)


def _size(entity: Entity | None, name: str, remarks: Remarks) -> float | None:
    if entity is None or entity.value(name) is None:
        return None
    if (value := entity.real(name)) <= 0:
        remarks.warn(NOT_HONOURED, f"The {noun(name)} is not above zero, and is taken as not given.")
    return value if value > 0 else None
