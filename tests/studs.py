"""A wall with two of three equal studs. It notches the first, and the second is nested in a rawpart."""

from math import pi

from tests.timber import HEIGHT, WIDTH, element, part, processing, project, references

FIRST, SECOND, LOOSE = (f"Part[1]/Transformation[{number}]" for number in (1, 2, 3))
HOLE, NOTCH = pi * 10**2 * 50, 100 * WIDTH * 20


def studs():
    held = {1: (), 2: ((0, 500, 0),)}
    hole = processing("Drilling", StartX=700, StartY=WIDTH / 2, DepthLimited=True, Depth=50, Diameter=20)
    colour = element("Colour", Red=200, Green=150, Blue=100, Transparency=0)
    lap = processing("Lap", Orientation="start", StartX=100, Length=100, Width=WIDTH, Depth=20)
    wall = {"size": (1000, WIDTH, 500 + HEIGHT)}
    return project(
        part(
            hole, poses={**held, 3: ((0, 1500, 0),)}, before=colour, SingleMemberNumber=7, Designation="Stud"
        ),
        part(kind="Rawpart", poses={6: ()}, after=references("PartRef", {2: ()}), SingleMemberNumber=8),
        part(
            lap,
            kind="Layer",
            poses={4: ()},
            after=references("PartRef", held),
            SingleMemberNumber=9,
            Layer=0,
            **wall,
        ),
        part(
            kind="Element",
            poses={5: ()},
            after=references("LayerRef", {4: ()}),
            SingleMemberNumber=10,
            **wall,
        ),
    )
