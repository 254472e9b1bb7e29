"""Scarfs and step joints."""

import numpy as np

from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.btlx.processings.scarfs import classic_sizes
from kerfline.model.btlx.processings.step_joints import TENON_STYLE, Foot
from kerfline.model.btlx.section import DOWN, middle_of, towards
from kerfline.model.btlx.side import sense
from kerfline.model.geometry.arrays import ORIGIN, Floats, X, Y, Z, cos, cot, floats, sin, unit, vector
from kerfline.model.node import Node


def _scarf(sketch: SideSketch, scarf: Node, shoulder: float, first_at_tip: bool) -> Floats:
    """Returns the root."""
    sketch.start(on_cut=scarf.get("ScarfShape") != "baseside")
    root = sketch.in_section((scarf["Length"], sketch.side.thickness - shoulder))
    sketch.length("Length", scarf["StartX"] * X, sketch.forward, root)
    sketch.length_to("DepthOppSide", root, Z)
    count = min(scarf["NumDrillHole"], 2)
    for number in range(1, count + 1):
        share = number / (count + 1) if first_at_tip else 1 - number / (count + 1)
        centre = sketch.in_section((share * scarf["Length"], 0), middle_of(sketch.side))
        sketch.centred(f"DrillHoleDiam{number}", centre, X)
    return root


@draws("SimpleScarf")
def _simple_scarf(sketch: SideSketch, scarf: Node) -> None:
    _scarf(sketch, scarf, scarf["DepthOppSide"], first_at_tip=True)
    sketch.depth("DepthRefSide", scarf["StartX"] * X)


@draws("ScarfJoint")
def _scarf_joint(sketch: SideSketch, scarf: Node) -> None:
    classic = scarf["ScarfShape"] == "classic"
    sizes = (
        classic_sizes(scarf["Length"], scarf["LapDepth"], sketch.side.thickness) if classic else scarf.fields
    )
    root = _scarf(sketch, scarf, sizes["DepthOppSide"], first_at_tip=sense(scarf) > 0)
    rising = sketch.heading(towards(sizes["Inclination"]))
    sketch.angle("Inclination", root, -sketch.forward, Z)
    sketch.length("LapLength", root, rising)
    hook = sketch.heading(towards(sizes["Inclination"] + DOWN))
    sketch.length("LapDepth", root + sizes["LapLength"] * rising, hook)
    if classic:
        sketch.omit(*sizes)


@draws("FrenchRidgeLap")
def _french_ridge_lap(sketch: SideSketch, lap: Node) -> None:
    breadth, turn = sketch.side.width, lap["Angle"]
    edge, inward = (ORIGIN, Y) if lap["RefPosition"] == "refedge" else (breadth * Y, -Y)
    corner, bottom = edge + lap["StartX"] * X, -sketch.side.thickness * Z
    sketch.length("StartX", edge, X, corner + bottom)
    sketch.angle("Angle", corner + bottom, sketch.forward, inward)
    if lap["Drillhole"]:
        centre = corner + (sketch.forward * (1 / sin(turn) + cot(turn)) + inward) * breadth / 2
        sketch.centred("DrillholeDiam", centre + bottom, X)


def _foot(
    sketch: SideSketch, foot: Foot, toe: Floats, axes: Floats, span: tuple[float, float], tongue: str
) -> None:
    """`axes` turn the foot's own points into the section's. `tongue` is Tenon or Mortise."""
    joint = sketch.node
    shape, deeper = joint["StepShape"], sketch.heading(axes[1])
    if shape in ("step", "double"):
        sketch.length_to("StepDepth", sketch.in_section(toe + foot.step @ axes, span[0]), deeper)
    if shape != "step":
        sketch.length_to("HeelDepth", sketch.in_section(toe + foot.heel @ axes, span[0]), deeper)
    if joint[tongue] and joint[f"{tongue}Height"]:
        style = sketch.side.machine.get(TENON_STYLE.name, TENON_STYLE.default)
        room = toe + foot.mortise(joint[f"{tongue}Height"], style) @ axes
        floor = sketch.in_section((room[3] + room[4]) / 2, sum(span) / 2)
        sketch.length_to(f"{tongue}Height", floor, sketch.heading(unit(room[3] - room[2])))
        sketch.centred(f"{tongue}Width", floor, Y)


@draws("StepJoint")
def _step_joint(sketch: SideSketch, strut: Node) -> None:
    foot, tilt = Foot(strut, sketch.side.thickness), strut["StrutInclination"]
    base, outward = vector(cos(tilt), sin(tilt)), vector(-sin(tilt), cos(tilt))
    toe, axes = (0 * base, [base, outward]) if tilt <= 90 else (foot.span * base, [-base, outward])
    sketch.angle("StrutInclination", sketch.start(on_cut=tilt <= 90), sketch.forward, -Z, on_cut=False)
    _foot(sketch, foot, toe, floats(axes), (sketch.side.low[1], sketch.side.high[1]), "Tenon")


@draws("StepJointNotch")
def _step_joint_notch(sketch: SideSketch, notch: Node) -> None:
    foot, tilt = Foot(notch, notch["StrutHeight"]), notch["StrutInclination"]
    point, span = sketch.start(), (sketch.side.low[1], sketch.side.high[1])
    if notch["NotchLimited"]:
        span = (notch["StartY"], notch["StartY"] + notch["NotchWidth"])
        sketch.length("NotchWidth", point, Y)
    else:
        point = point * (1, 0, 0)
        sketch.omit("StartY")
        sketch.length("StartX", ORIGIN, X)
    sketch.angle("StrutInclination", point, sketch.forward, Z)
    square = sin(tilt) * sketch.forward - cos(tilt) * Z
    if tilt <= 90:
        sketch.length_to("StrutHeight", point + foot.span * sketch.forward, square)
    else:
        sketch.length("StrutHeight", point, square, point + foot.span * sketch.forward)
    toe, flip = (vector(0, 0), 1) if tilt <= 90 else (vector(foot.span, 0), -1)
    _foot(sketch, foot, toe, np.diag([flip, 1.0]), span, "Mortise")
