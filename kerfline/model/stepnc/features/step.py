"""A step: all that lies to the right of a straight edge, along its length and down to the depth."""

import math

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.boss import around_bosses
from kerfline.model.stepnc.features.parameters import Floor, floor_of
from kerfline.model.stepnc.features.planar_face import straight_path
from kerfline.model.stepnc.features.profiles.open_areas import Surroundings, right_of, within
from kerfline.model.stepnc.features.profiles.walls import Wall, sunk
from kerfline.model.stepnc.remarks import Remarks


def step(feature: Entity, remarks: Remarks) -> solids.Solid:
    edge = straight_path(feature.need("open_boundary", "linear_path"), feature, remarks)
    around, floor = Surroundings(feature, edge), floor_of(feature, remarks)
    area = around.to_the_right(edge)
    wall = _wall(feature.optional("wall_boundary", "vee_profile"), edge, floor, remarks)
    wall = wall.fitted(area, floor, remarks)
    # The strip lies on both sides of the edge, since the wall may lean over.
    strip = around.to_the_right(edge, square_ends=True) + around.to_the_right(edge[::-1], square_ends=True)
    volume = within(sunk(area, floor, wall), around.limit(area ^ strip, remarks) ^ strip)
    return around_bosses(volume, feature, floor, remarks, wall.fillet)


def _wall(vee: Entity | None, edge: Floats, floor: Floor, remarks: Remarks) -> Wall:
    """One side of the V is the floor, so its angle fixes the other."""
    if vee is None:
        return Wall()
    rise = math.degrees(math.atan2(-floor.normal[:2] @ right_of(edge[1] - edge[0]), floor.normal[2]))
    lean = rise + vee.angle("profile_angle")
    tilt = abs(vee.angle("tilt_angle", 0.0))
    if all(abs(tilt - side) > 0.1 for side in (abs(rise), 180 - abs(rise), lean, 180 - lean)):
        remarks.guessed(
            "The tilt angle suits neither the floor nor the wall; the profile angle sets the wall."
        )
    return Wall(round(lean - 90, 6), vee.real("profile_radius", 0.0))


BUILDS = {"step": step}
