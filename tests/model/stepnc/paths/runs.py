"""Jobs of small programmes, whose feature lies at (40, 30, 0) under a security plane at z = 15."""

import numpy as np

from kerfline.model.cam.moves import Motion
from tests.programmes import FLAT, HOLE, programme
from tests.support import load

FEATURE = np.array([40, 30, 0])
DRILLING = "DRILLING($,$,'Drill',$,$,#9004,#9007,#9008,$,$,$,$,$,$)"


def document_of(body=HOLE + FLAT, changes=(), **parts):
    text = programme(body, **parts)
    for old, new in dict(changes).items():
        assert old in text
        text = text.replace(old, new)
    return load(text)


def job_of(*arguments, **parts):
    return document_of(*arguments, **parts).content.job()


def curve(number, *points, kind="POLYLINE('',({}))"):
    """Its points take the numbers after its own."""
    numbers = [f"#{number + 1 + place}" for place in range(len(points))]
    written = [",".join(f"{float(value)}" for value in point) for point in points]
    instances = [f"{name}=CARTESIAN_POINT('',({text}));" for name, text in zip(numbers, written, strict=True)]
    return f"#{number}={kind.format(','.join(numbers))};{''.join(instances)}"


def fed(moves):
    """The ends of the feed moves, in the feature's coordinates."""
    return moves.ends[moves.kinds == Motion.FEED] - FEATURE


def codes_of(job):
    return [each.code for each in job.findings if each.severity != "note"]
