"""Ornamental profiles, drawn on the flank at the reference edge, and the sphere."""

import math

import numpy as np

from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.btlx.processings.profiles import cubic, head_chord
from kerfline.model.btlx.solids.cross_cuts import towards
from kerfline.model.geometry.arrays import Floats, X, Y, Z, unit, vector
from kerfline.model.node import Node


@draws("ProfileFront")
def _profile_front(sketch: SideSketch, profile: Node) -> None:
    first, second, lead = profile["Radius1"], profile["Radius2"], profile["StartRotation"]
    flip, turn = 1 if profile["ArcShape"] == "convex" else -1, lead + profile["Rotation1"]

    def spoke(heading: float) -> Floats:
        return sketch.heading(towards(heading) * (1, flip))

    centre = sketch.in_section((first, profile["Depth"] + flip * first))
    sketch.start(on_cut=False)
    sketch.depth("Depth", centre, on_cut=lead <= 90 <= turn)
    sketch.angle("StartRotation", centre, spoke(0), spoke(90), radius=first)
    sketch.angle("Rotation1", centre, spoke(lead), spoke(lead + 90), radius=first)
    sketch.length("Radius1", centre, spoke((lead + turn) / 2))
    if second and profile["Rotation2"]:
        centre = centre + (first + second) * spoke(turn)
        sketch.angle("Rotation2", centre, -spoke(turn), -spoke(turn - 90), radius=second)
        sketch.length("Radius2", centre, -spoke(turn - profile["Rotation2"] / 2))


@draws("ProfileCambered")
def _profile_cambered(sketch: SideSketch, profile: Node) -> None:
    line, sharp = cubic(profile), profile["Premill"] == "angular"
    falling = np.flatnonzero(np.diff(line[:, 1]) < 0)
    trough, crest = (falling[0], falling[-1] + 1) if len(falling) else (0, -1)
    sketch.length("Length", sketch.start() * (1, 0, 0), sketch.forward, sketch.in_section(line[-1]), sharp)
    sketch.depth("MaxDepth", sketch.in_section(line[trough]))
    sketch.depth("MinDepth", sketch.in_section(line[crest]))
    sketch.depth("EndDepth", sketch.in_section(line[-1]), sharp)


@draws("RoundArch")
def _round_arch(sketch: SideSketch, arch: Node) -> None:
    hollow = arch["ArcShape"] == "concave"
    middle, sharp = sketch.start(on_cut=not hollow), hollow or arch["Premill"] == "angular"
    sketch.centred("Length", middle if hollow else middle - arch["Camber"] * Z, X, sharp)
    sketch.depth("Camber", middle if hollow else middle + X * arch["Length"] / 2, sharp)


@draws("ProfileHead", "Arc1", "Arc2")
def _profile_head(sketch: SideSketch, node: Node) -> None:
    head = node if node.kind == "ProfileHead" else sketch.parent
    whole = SideSketch(head, sketch.side, head)
    pieces = [head, *head.of_kind("Arc1"), *head.of_kind("Arc2")]
    steps = [
        vector(each["LapLength"] + (each.get("Displacement") or 0), -each["LapHeight"]) for each in pieces
    ]
    steps[1:] = [step + head_chord(bow) for step, bow in zip(steps[1:], pieces[1:], strict=True)]
    at = vector(0, -sum(step[1] for step in steps)) + sum(steps[: pieces.index(node)])
    point = whole.in_section(at)
    if node is head:
        sketch.length("StartX", point * (0, 0, 1), X)
    else:
        sketch.length("Displacement", point, whole.forward)
        point = _head_arc(sketch, whole, point + node["Displacement"] * whole.forward)
    sketch.length("LapLength", point, whole.forward)
    sketch.length("LapHeight", point + node["LapLength"] * whole.forward, Z)


def _head_arc(sketch: SideSketch, whole: SideSketch, start: Floats) -> Floats:
    """Returns the arc's end."""
    bow, chord = sketch.node, head_chord(sketch.node)
    end, hollow = start + whole.heading(chord), bow["ArcShape"] == "convex"
    if chord.any():
        bulge = whole.heading(unit((-chord[1], chord[0]))) * (1 if hollow else -1)
        sketch.length_to("Radius", (start + end) / 2 + bulge * chord[0] * (1 - math.sqrt(0.5)), bulge)
        sketch.length("Camber", (start + end) / 2, bulge)
        sketch.length("Length", start, whole.forward, end)
        sketch.length_to("Height", end, Z)
    return end


@draws("Sphere")
def _sphere(sketch: SideSketch, ball: Node) -> None:
    pole, radius, offset = sketch.start(on_cut=ball["StartOffset"] == 0), ball["Radius"], ball["StartOffset"]

    def surface(x: float) -> Floats:
        return pole + x * sketch.forward - Y * math.sqrt(max(x * (2 * radius - x), 0))

    centre = pole + radius * sketch.forward
    sketch.length("StartOffset", pole, sketch.forward, surface(offset))
    sketch.length("Length", surface(offset), sketch.forward, surface(offset + ball["Length"]))
    sketch.length("Radius", centre, unit(surface(offset + ball["Length"] / 2) - centre))
