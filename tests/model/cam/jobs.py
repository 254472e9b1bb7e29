"""Small jobs on a block of 60 x 40 x 20 mm whose top is at z = 0."""

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.job import Blank, Job, JobStep
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.geometry import solids

BLOCK = solids.box((0, 0, -20), (60, 40, 0))
MILL = Cutter("mill", "end mill", 10, 15, 10, 50, 30)
DRILL = Cutter("drill", "drill", 8, 40, 8, 70, 30, tip_angle=90)
SAFE = 10


def pen_at(x, y, z=SAFE):
    return MoveWriter((x, y, z), 600, 3000, 6000)


def stroke(*points):
    """Down at feed to the first point, through the others, and up at rapid."""
    pen = pen_at(*points[0][:2])
    pen.polyline(points)
    pen.rapid((*points[-1][:2], SAFE))
    return pen


def slot(depth=5, y=20):
    return stroke((-10, y, -depth), (70, y, -depth))


def step(pen, cutter=MILL, path="#1", **more):
    return JobStep(path, "step", pen.moves(), cutter, **more)


def job(*steps, features=None, **more):
    """`features` are the solids that the part lacks; without them there is no part to judge by."""
    part = None if features is None else solids.carve(BLOCK, features)[1]
    owners = ("#block", *(f"#feature{number}" for number in range(1, len(features or ()) + 1)))
    return Job("job", (Blank("#block", solids.to_mesh(BLOCK), part, owners, **more),), steps)
