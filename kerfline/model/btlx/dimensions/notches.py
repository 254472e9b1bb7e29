"""Laps, rafter notches, slots and pockets."""

from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.btlx.processings.lap import lead_normal
from kerfline.model.btlx.processings.rafter_notches import far_corner
from kerfline.model.btlx.side import sense
from kerfline.model.geometry.arrays import Floats, X, Y, Z, cos, cot, cross, sin, unit
from kerfline.model.geometry.frames import rotation
from kerfline.model.geometry.solids import SKIN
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
    turn, tilt, slope = notch["Angle"], notch["Inclination"], notch["Slope"]
    along, level = sin(turn) * Y - cos(turn) * sketch.forward, sin(turn) * sketch.forward + cos(turn) * Y
    down, across = -cos(tilt) * level - sin(tilt) * Z, sin(tilt) * level - cos(tilt) * Z
    floor_line, up = cos(slope) * along + sin(slope) * down, sin(slope) * along - cos(slope) * down
    near, far = (sketch.limited(face) for face in ("Start", "End")[:: sense(notch)])
    point, lead = sketch.start(near), lead_normal(notch, floor_line, across, up)
    edge = along * notch["Width"] / sin(turn)

    def level_with(anchor: Floats, place: Floats) -> Floats:
        """Slides a place along the floor until it is as far from the front wall as the anchor."""
        return place + floor_line * float((anchor - place) @ lead) / float(floor_line @ lead)

    foot, floored = point + down * notch["Depth"] / sin(tilt), sketch.limited("Bottom")
    middle = level_with(point + edge / 2, foot)
    sketch.angle("Angle", point, -sketch.forward, Y, near)
    sketch.angle("Inclination", point + edge / 2, -level, -Z, near)
    sketch.length("Width", point, Y, point + edge, near or sketch.limited("Back"))
    sketch.length("Length", middle, across, level_with(middle, middle + notch["Length"] * across), far)
    if floored:
        sketch.depth("Depth", foot, on_cut=bool((foot - point) @ lead > -SKIN))
        sketch.angle("Slope", level_with(point, foot), along, down)
    _lead(sketch, level_with(point, foot), floor_line, across, up)


@draws("BirdsMouth")
def _birds_mouth(sketch: SideSketch, notch: Node) -> None:
    near, far = sketch.start(), far_corner(notch, sketch.side)[0]
    first, second, crease = notch["Inclination1"], notch["Inclination2"], unit(far - near)
    level = sin(notch["Angle"]) * sketch.forward + cos(notch["Angle"]) * Y
    upright, middle = sense(notch) * cross(level, crease), (near + far) / 2
    opening = 1 if first < second else -1
    seat, wall = (cos(tilt) * level + sin(tilt) * upright for tilt in (first, second))
    off_seat = opening * (cos(first) * upright - sin(first) * level)
    off_wall = opening * (sin(second) * level - cos(second) * upright)
    sketch.angle("Angle", near * (1, 1, 0), -sketch.forward, Y, on_cut=False)
    sketch.angle("Inclination1", middle, level, upright)
    sketch.angle("Inclination2", middle, level, upright)
    sketch.depth("Depth", far)
    if notch["Width"] > 0:
        sketch.length("Width", near * (1, 1, 0), Y, far)
    for name, normal, face in (("HeightCounterPart", off_seat, wall), ("WidthCounterPart", off_wall, seat)):
        if notch[f"{name}Limited"] and notch[name]:
            sketch.length(name, middle, normal, middle + face * notch[name] / float(face @ normal))
    _lead(sketch, near, crease, seat, off_seat)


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
    turn, tilt, near, far = (cut[name] for name in ("Angle", "Inclination", "AngleRefPoint", "AngleOppPoint"))
    first, in_end = sketch.start(sketch.limited("Start")), abs(cut["StartDepth"]) > SKIN
    base, outward = (Z, -sketch.forward) if in_end else (X, Z)
    mouth, level = cos(turn) * base + sin(turn) * Y, sin(turn) * base - cos(turn) * Y
    down = cos(tilt) * level - sin(tilt) * outward
    wall, across = cos(near) * mouth + sin(near) * down, sin(near) * mouth - cos(near) * down
    fourth = first + wall * cut["Depth"] / (sin(tilt) * sin(near))
    third = fourth + (cot(far) * wall + across) * cut["Length"]
    sketch.angle("Angle", first, base, Y, on_cut=False)
    sketch.angle("Inclination", first, level, -outward, on_cut=False)
    sketch.centred("Thickness", first, sin(tilt) * level + cos(tilt) * outward, sketch.limited("Front"))
    sketch.angle("AngleRefPoint", first, mouth, down, sketch.limited("Start"))
    sketch.length_to("Length", third, across, sketch.limited("End"))
    if sketch.limited("Bottom"):
        sketch.length_to("Depth", fourth, -outward)
        sketch.angle("AngleOppPoint", third, -wall, -across)
    if sketch.limited("End"):
        sketch.angle("AddAngleOppPoint", third, -wall, across)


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
