"""A floor of beams that all differ, each with two end cuts, two laps and four drillings."""

import random
from dataclasses import dataclass
from uuid import UUID

_IN_A_ROW = 100


@dataclass(frozen=True)
class Beam:
    """All cuts are measured on side 1, which is y = 0 with the wood at y > 0; sizes are in mm."""

    length: float
    height: float
    width: float
    ends: tuple[tuple[float, float], ...]
    """StartX and Angle of the cuts at the start and at the end."""
    laps: tuple[tuple[float, float, float], ...]
    """StartX, Length and Depth."""
    holes: tuple[tuple[float, float, float], ...]
    """StartX, StartY and Diameter."""


def beams(count: int) -> list[Beam]:
    chance = random.Random(1)

    def between(low: float, high: float) -> float:
        return round(chance.uniform(low, high), 2)

    return [
        Beam(
            length := between(3000, 5000),
            between(160, 240),
            between(80, 140),
            ((between(90, 120), between(60, 120)), (round(length - between(90, 120), 2), between(60, 120))),
            tuple((between(x, x + 200), between(80, 140), between(20, 60)) for x in (800, 1800)),
            tuple(
                (between(x, x + 100), between(30, 50), chance.choice((12, 16, 20)))
                for x in (300, 500, 1400, 2500)
            ),
        )
        for _ in range(count)
    ]


def project(floor: list[Beam]) -> str:
    parts = "".join(_part(beam, number) for number, beam in enumerate(floor, 1))
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<BTLx xmlns="https://www.design2machine.com" Version="2.0.0" Language="en">\n'
        f'<Project Name="Floor"><Parts>\n{parts}</Parts></Project>\n</BTLx>\n'
    )


def _part(beam: Beam, number: int) -> str:
    cuts = [
        _cut("JackRafterCut", Orientation=end, StartX=x, Angle=angle)
        for end, (x, angle) in zip(("start", "end"), beam.ends, strict=True)
    ]
    cuts += [
        _cut("Lap", Orientation="start", StartX=x, Length=length, Width=beam.width, Depth=depth)
        for x, length, depth in beam.laps
    ]
    cuts += [_cut("Drilling", StartX=x, StartY=y, Diameter=diameter) for x, y, diameter in beam.holes]
    row, place = divmod(number - 1, _IN_A_ROW)
    return (
        f'<Part SingleMemberNumber="{number}" Count="1" '
        f'Length="{beam.length}" Height="{beam.height}" Width="{beam.width}">\n'
        f'<Transformations><Transformation GUID="{{{UUID(int=number)}}}"><Position>'
        f'<ReferencePoint X="{5200 * row}" Y="{600 * place}" Z="0"/>'
        '<XVector X="1" Y="0" Z="0"/><YVector X="0" Y="0" Z="1"/>'
        "</Position></Transformation></Transformations>\n"
        f"<Processings>\n{''.join(cuts)}</Processings>\n</Part>\n"
    )


def _cut(kind: str, **values: object) -> str:
    body = "".join(f"<{name}>{value}</{name}>" for name, value in values.items())
    return f'<{kind} Name="{kind}" ReferencePlaneID="1">{body}</{kind}>\n'
