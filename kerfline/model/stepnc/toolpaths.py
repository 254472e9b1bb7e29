"""The toolpaths that a programme spells out."""

from collections.abc import Iterator

from kerfline.model.cam.toolpath import Toolpath
from kerfline.model.cam.track import Track
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding, note
from kerfline.model.stepnc.curves import track_of
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.execution import Step
from kerfline.model.stepnc.features import frames_of
from kerfline.model.stepnc.layout import Layout
from kerfline.model.stepnc.remarks import Remarks


def explicit_toolpaths(steps: list[Step], layout: Layout) -> tuple[list[Toolpath], list[Finding]]:
    """In the order of execution, in the scene's coordinates."""
    findings: list[Finding] = []
    of_step = {
        step: list(_of_step(step.entity, step.setup, layout, findings)) for step in dict.fromkeys(steps)
    }
    return [toolpath for step in steps for toolpath in of_step[step]], findings


def _of_step(
    step: Entity, setup: Entity | None, layout: Layout, findings: list[Finding]
) -> Iterator[Toolpath]:
    # A rapid movement is its own operation.
    operation, feature = step.get("its_operation") or step, step.get("its_feature")
    if (listing := operation.get("its_toolpath")) is None:
        return
    if feature and _is_repeated(feature):
        Remarks(step.path, findings).not_drawn("The toolpath at the pattern's further places")
    for path in listing.each("its_list") if listing.is_a("toolpath_list") else [listing]:
        if path.is_a("feedstop"):
            continue
        remarks = Remarks(path.path, findings)
        try:
            track = _track(path, remarks).placed(layout.step_in_scene(step, setup))
        except GeometryError as fault:
            remarks.not_drawn("The toolpath", fault)
            continue
        rapid = step.is_a("rapid_movement") or str(path.value("its_speed")) == "rapid"
        if not rapid and _is_bare_connection(path):
            rapid = True
            message = "A connecting path with no speed or technology of its own is taken to be rapid."
            findings.append(note("guessed", message, path.path))
        owners = tuple(each.path for each in (step, operation, feature, listing, path) if each)
        yield Toolpath(track, rapid, owners)


def _is_repeated(feature: Entity) -> bool:
    try:
        return len(frames_of(feature)) > 1
    except GeometryError:
        return False


def _is_bare_connection(path: Entity) -> bool:
    """NIST's interpreter traverses these, and a rapid is the safer thing to show."""
    own = (path.value("its_speed"), path.value("its_technology"))
    return str(path.value("its_type")) == "connect" and all(value is None for value in own)


def _track(path: Entity, remarks: Remarks) -> Track:
    if not path.is_a("cutter_location_trajectory"):
        raise GeometryError(f"a {path.kind} is not supported")
    if path.value("its_toolaxis") is not None:
        remarks.not_drawn("The tool's tilt along the path")
    track = track_of(path.need("basiccurve"), remarks)
    return track if path.flag("its_direction", True) else track.reversed()
