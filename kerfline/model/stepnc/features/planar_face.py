"""A planar face: a line along X, swept along a straight path, and everything under it down to the depth."""

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import depth_of, own_frame, remark_on_bosses
from kerfline.model.stepnc.remarks import Remarks


def planar_face(face: Entity, remarks: Remarks) -> solids.Solid:
    path, profile = (
        face.need("course_of_travel", "linear_path"),
        face.need("removal_boundary", "linear_profile"),
    )
    path_frame, profile_frame = own_frame(path, face, remarks), own_frame(profile, face, remarks)
    along = path_frame[:3, :3] @ path.direction("its_direction") * path.size("distance")
    if abs(along[2]) > 1e-3:
        raise GeometryError("its course of travel leaves its xy plane")
    across = profile_frame[:3, 0] * profile.size("profile_length")
    corner = path_frame[:3, 3] + profile_frame[:3, 3]
    remark_on_bosses(face, remarks)
    if face.value("face_boundary") is not None:
        remarks.not_drawn("The face boundary")
    outline = [corner, corner + across, corner + across + along, corner + along]
    return solids.prism(outline, -depth_of(face, remarks), 0)


BUILDS = {"planar_face": planar_face}
