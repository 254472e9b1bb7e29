"""Scarfs and step joints."""

from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.btlx.processings.scarfs import bolt_holes, classic_sizes, ridge_corner, root_thickness
from kerfline.model.btlx.processings.step_joints import TENON_STYLE, Foot
from kerfline.model.btlx.solids.cross_cuts import DOWN, towards
from kerfline.model.geometry.arrays import ORIGIN, Floats, X, Y, Z, cos, sin, unit
from kerfline.model.node import Node


def _scarf(sketch: SideSketch, scarf: Node, shoulder: float) -> Floats:
    """Returns the root."""
    sketch.start(on_cut=scarf.get("ScarfShape") != "baseside")
    root = sketch.in_section((scarf["Length"], root_thickness(scarf, sketch.side) - shoulder))
    sketch.length("Length", scarf["StartX"] * X, sketch.forward, root)
    sketch.length_to("DepthOppSide", root, Z)
    for name, mouth in bolt_holes(scarf, sketch.side).items():
        sketch.centred(name, mouth, X)
    return root


@draws("SimpleScarf")
def _simple_scarf(sketch: SideSketch, scarf: Node) -> None:
    _scarf(sketch, scarf, scarf["DepthOppSide"])
    sketch.depth("DepthRefSide", scarf["StartX"] * X)


@draws("ScarfJoint")
def _scarf_joint(sketch: SideSketch, scarf: Node) -> None:
    classic = scarf["ScarfShape"] == "classic"
    thickness = root_thickness(scarf, sketch.side)
    sizes = classic_sizes(scarf["Length"], scarf["LapDepth"], thickness) if classic else scarf.fields
    root = _scarf(sketch, scarf, sizes["DepthOppSide"])
    rising = sketch.heading(towards(sizes["Inclination"]))
    sketch.angle("Inclination", root, -sketch.forward, Z)
    sketch.length("LapLength", root, rising)
    hook = sketch.heading(towards(sizes["Inclination"] + DOWN))
    sketch.length("LapDepth", root + sizes["LapLength"] * rising, hook)
    if classic:
        sketch.omit(*sizes)


@draws("FrenchRidgeLap")
def _french_ridge_lap(sketch: SideSketch, lap: Node) -> None:
    corner, inward, centre = ridge_corner(lap, sketch.side)
    drop = -sketch.side.thickness / 2 * Z
    sketch.length("StartX", corner * Y, X, corner + drop)
    sketch.angle("Angle", corner + drop, sketch.forward, inward)
    if lap["Drillhole"]:
        sketch.centred("DrillholeDiam", centre + drop, X)


def _foot(sketch: SideSketch, foot: Foot, span: tuple[float, float], tongue: str) -> None:
    """`tongue` is Tenon or Mortise."""
    joint, (toe, axes) = sketch.node, foot.placement()
    shape, deeper = joint["StepShape"], sketch.heading(axes[1])
    if shape in ("step", "double"):
        sketch.length_to("StepDepth", sketch.in_section(toe + foot.step @ axes, span[0]), deeper)
    if shape != "step":
        sketch.length_to("HeelDepth", sketch.in_section(toe + foot.heel @ axes, span[0]), deeper)
    if joint[tongue] and joint[f"{tongue}Height"]:
        style = sketch.side.machine.get(TENON_STYLE.name, TENON_STYLE.default)
        room = toe + foot.mortise(joint[f"{tongue}Height"], style) @ axes
        middle = sum(span) / 2 if joint.get("NotchLimited") else foot.middle(sketch.side)
        floor = sketch.in_section((room[3] + room[4]) / 2, middle)
        sketch.length_to(f"{tongue}Height", floor, sketch.heading(unit(room[3] - room[2])))
        sketch.centred(f"{tongue}Width", floor, Y)


@draws("StepJoint")
def _step_joint(sketch: SideSketch, strut: Node) -> None:
    foot, tilt = Foot(strut, sketch.side.thickness), strut["StrutInclination"]
    sketch.angle("StrutInclination", sketch.start(on_cut=tilt <= 90), sketch.forward, -Z, on_cut=False)
    _foot(sketch, foot, sketch.side.edges, "Tenon")


@draws("StepJointNotch")
def _step_joint_notch(sketch: SideSketch, notch: Node) -> None:
    foot, tilt = Foot(notch, notch["StrutHeight"]), notch["StrutInclination"]
    point, span = sketch.start(), sketch.side.edges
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
    _foot(sketch, foot, span, "Mortise")
