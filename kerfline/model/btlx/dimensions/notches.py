"""Laps, rafter notches, slots and pockets."""

from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.btlx.processings.lap import LapAxes, lead_normal
from kerfline.model.btlx.processings.rafter_notches import MouthAxes
from kerfline.model.btlx.processings.slot import SlotAxes
from kerfline.model.btlx.solids.reference_side import sense
from kerfline.model.geometry.arrays import Floats, X, Y, Z, cos, cot, cross, sin, unit
from kerfline.model.geometry.transforms import rotation
from kerfline.model.node import Node


def _lead(sketch: SideSketch, corner: Floats, floor_line: Floats, across: Floats, up: Floats) -> None:
    """The front wall's two angles, at the corner where it meets the floor and the first wall."""
    notch = sketch.node
    walled = notch["FaceLimitedFront"]
    if not walled and not notch["FaceLimitedBack"]:
        return
    if not notch["LeadAngleParallel"]:
        sketch.angle("LeadAngle", corner, floor_line, across, walled)
    if not notch["LeadInclinationParallel"]:
        normal = lead_normal(notch, floor_line, across, up)
        inward = unit(normal - (normal @ up) * up)
        foot = cross(inward, up)
        sketch.angle("LeadInclination", corner + foot / (foot @ across), inward, up, walled)


@draws("Lap")
def _lap(sketch: SideSketch, notch: Node) -> None:
    axes = LapAxes(notch)
    near, far = (sketch.limited(face) for face in ("Start", "End")[:: sense(notch)])
    point, floor_line, lead = sketch.start(near), axes.floor_line, axes.lead

    def level_with(anchor: Floats, place: Floats) -> Floats:
        """Slides a place along the floor until it is as far from the front wall as the anchor."""
        return place + floor_line * float((anchor - place) @ lead) / float(floor_line @ lead)

    middle = level_with(point + axes.top_edge / 2, axes.corner)
    opposite = level_with(middle, middle + notch["Length"] * axes.across)
    sketch.angle("Angle", point, -sketch.forward, Y, near)
    sketch.angle("Inclination", point + axes.top_edge / 2, -axes.level, -Z, near)
    sketch.length("Width", point, Y, point + axes.top_edge, near or sketch.limited("Back"))
    sketch.length("Length", middle, axes.across, opposite, far)
    if sketch.limited("Bottom"):
        sketch.depth("Depth", axes.corner)
        sketch.angle("Slope", axes.corner, axes.along, axes.down)
    _lead(sketch, level_with(point, axes.corner), floor_line, axes.across, axes.up)


@draws("BirdsMouth")
def _birds_mouth(sketch: SideSketch, notch: Node) -> None:
    top, axes = sketch.start() * (1, 1, 0), MouthAxes(notch, sketch.side)
    sketch.angle("Angle", top, -sketch.forward, Y, on_cut=False)
    sketch.angle("Inclination1", axes.middle, axes.level, axes.upright)
    sketch.angle("Inclination2", axes.middle, axes.level, axes.upright)
    sketch.depth("Depth", axes.far)
    if notch["Width"] > 0:
        sketch.length("Width", top, Y, axes.far)
    for name, normal, face in (
        ("HeightCounterPart", axes.off_seat, axes.second),
        ("WidthCounterPart", axes.off_second, axes.seat),
    ):
        if notch[f"{name}Limited"] and notch[name]:
            sketch.length(name, axes.middle, normal, axes.middle + face * notch[name] / float(face @ normal))
    _lead(sketch, axes.near, axes.crease, axes.seat, axes.off_seat)


@draws("HipValleyRafterNotch")
def _hip_valley_rafter_notch(sketch: SideSketch, notch: Node) -> None:
    corner, tilt = sketch.start(), notch["Inclination"]
    seat = cos(tilt) * sketch.forward + sin(tilt) * Z
    sketch.angle("Inclination", corner, sketch.forward, Z)
    for edge, across in (("RefEdge", -Y), ("OppEdge", Y)):
        turn, name = notch[f"Angle{edge}"], f"WidthCounterPart{edge}"
        sketch.angle(f"Angle{edge}", corner, seat, across)
        if notch[f"{name}Limited"] and notch[name]:
            # Where the plate's inner face leaves the part's flank.
            reach = corner[1] if edge == "RefEdge" else sketch.side.width - corner[1]
            run = (reach + notch[name] * cos(turn)) / sin(turn)
            start = corner + max(run, 0) * (cos(turn) * seat + sin(turn) * across)
            sketch.length(name, start, sin(turn) * seat - cos(turn) * across)


@draws("Slot")
def _slot(sketch: SideSketch, cut: Node) -> None:
    first, axes = sketch.start(sketch.limited("Start")), SlotAxes(cut)
    sketch.angle("Angle", first, axes.base, Y, on_cut=False)
    sketch.angle("Inclination", first, axes.level, -axes.outward, on_cut=False)
    sketch.centred("Thickness", first, axes.frontward, sketch.limited("Front"))
    sketch.angle("AngleRefPoint", first, axes.mouth, axes.down, sketch.limited("Start"))
    sketch.length_to("Length", axes.third, axes.across, sketch.limited("End"))
    if sketch.limited("Bottom"):
        sketch.length_to("Depth", axes.fourth, -axes.outward)
        sketch.angle("AngleOppPoint", axes.third, -axes.wall, -axes.across)
    if sketch.limited("End"):
        sketch.angle("AddAngleOppPoint", axes.third, -axes.wall, axes.across)


@draws("Pocket")
def _pocket(sketch: SideSketch, cut: Node) -> None:
    corner, inner = sketch.start(sketch.limited("Bottom")), cut["InternalAngle"]
    turned = rotation(Z, cut["Angle"])
    inclined = turned @ rotation(Y, cut["Inclination"])
    along, across, up = (inclined @ rotation(X, cut["Slope"]))[:3, :3].T
    endward = sin(inner) * along - cos(inner) * across
    front = along * cut["Length"] / sin(inner)
    start = (cot(inner) * along + across) * cut["Width"]
    sketch.angle("Angle", corner, X, Y, on_cut=False)
    sketch.angle("Inclination", corner, turned[:3, 0], -Z, sketch.limited("Bottom"))
    sketch.angle("Slope", corner + front / 2, inclined[:3, 1], inclined[:3, 2], sketch.limited("Bottom"))
    sketch.angle("InternalAngle", corner, along, across, sketch.limited("Start"))
    sketch.length("Length", corner, endward, corner + front, sketch.limited("End"))
    sketch.length("Width", corner, across, corner + start, sketch.limited("Back"))
    for name, face, foot, inward in (
        ("TiltRefSide", "Front", front / 2, across),
        ("TiltOppSide", "Back", front / 2 + start, -across),
        ("TiltStartSide", "Start", start / 2, endward),
        ("TiltEndSide", "End", start / 2 + front, -endward),
    ):
        if sketch.limited(face):
            sketch.angle(name, corner + foot, inward, up)
