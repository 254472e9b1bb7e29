"""Writes small BTLx files for tests, and measures what Kerfline makes of them."""

import re

import numpy as np

from kerfline.model.btlx.solids.reference_side import side_transform
from kerfline.model.geometry import solids
from kerfline.model.geometry.transforms import inverse
from tests.support import ROOT, load

LENGTH, WIDTH, HEIGHT = 1000, 120, 160
BLANK = LENGTH * WIDTH * HEIGHT


def written(value):
    return {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)


def element(name, *inner, **attributes):
    pairs = "".join(f' {key}="{written(value)}"' for key, value in attributes.items() if value is not None)
    return f"<{name}{pairs}>\n" + "\n".join(inner) + f"\n</{name}>" if inner else f"<{name}{pairs}/>"


def point(name, x, y, z=0):
    return element(name, X=x, Y=y, Z=z)


def processing(kind, *inner, side=1, attributes=None, **parameters):
    """Parameters become child elements, in the order given; `inner` is further markup after them."""
    children = [f"<{name}>{written(value)}</{name}>" for name, value in parameters.items()]
    general = {"Name": kind, "ProcessID": 1, "ReferencePlaneID": side, **(attributes or {})}
    return element(kind, *children, *inner, **general)


def line(x, y, z=0, **attributes):
    return element("Line", point("EndPoint", x, y, z), **attributes)


def arc(through, end, **attributes):
    return element("Arc", point("EndPoint", *end), point("PointOnArc", *through), **attributes)


def contour(start, *segments, name="Contour", **attributes):
    """A segment is markup, or a tuple for a line to that point."""
    markup = [line(*each) if isinstance(each, tuple) else each for each in segments]
    return element(name, point("StartPoint", *start), *markup, **attributes)


def position(origin=(0, 0, 0), x=(1, 0, 0), y=(0, 1, 0)):
    return element("Position", point("ReferencePoint", *origin), point("XVector", *x), point("YVector", *y))


def guid(number):
    return f"{{00000000-0000-0000-0000-{number:012d}}}"


def references(kind, poses):
    """`poses` maps the number of a GUID to the arguments of `position`."""
    return element(f"{kind}s", *(element(kind, position(*pose), GUID=guid(n)) for n, pose in poses.items()))


def user_plane(number, *pose):
    return element("UserReferencePlanes", element("UserReferencePlane", position(*pose), ID=number))


def part(*processings, size=(LENGTH, WIDTH, HEIGHT), poses=None, before="", after="", kind="Part", **more):
    """`size` is Length, Width, Height. `before` and `after` are markup around the processings."""
    poses = {1: ()} if poses is None else poses
    inner = [references("Transformation", poses) if poses else "", before]
    inner += [element("Processings", *processings) if processings else "", after]
    sizes = dict(zip(("Length", "Width", "Height"), size, strict=True))
    return element(kind, *filter(None, inner), **{"Count": len(poses) or 1, **sizes, **more})


def project(*components, version="2.3.1"):
    """Each component goes into the list that is meant for it."""

    def listed(kind):
        own = [each for each in components if each.startswith(f"<{kind} ")]
        return [element(f"{kind}s", *own)] if own else []

    composites = [each for kind in ("Module", "Layer", "Element", "ElementCharge") for each in listed(kind)]
    lists = [
        *listed("Rawpart"),
        *listed("Part"),
        *([element("Composites", *composites)] if composites else []),
    ]
    namespace = f"http{'s' * (version >= '2')}://www.design2machine.com"
    root = element("BTLx", element("Project", *lists, Name="Test"), xmlns=namespace, Version=version)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n'


def beam(*processings, version="2.3.1", **more):
    """A document of one part."""
    return load(project(part(*processings, **more), version=version))


def solid_of(document, path="Part[1]"):
    """The part less its own processings, in part coordinates."""
    return document.content.components[path].workpiece.carving.solid


def waste_of(document, path="Part[1]"):
    workpiece = document.content.components[path].workpiece
    return workpiece.blank - workpiece.carving.solid


def removed(document, path="Part[1]"):
    return waste_of(document, path).volume()


def on_side(document, side=1, path="Part[1]"):
    """The finished part in a side's frame, where the wood lies at z < 0."""
    transform = side_transform(side, document.content.components[path].size)
    return solids.placed(solid_of(document, path), inverse(transform))


def is_wood(document, *points, side=1, path="Part[1]"):
    """For points given as (x, y, depth) on a side, whether wood stands there."""
    probes = np.array(points, dtype=float) * (1, 1, -1)
    return [bool(number) for number in on_side(document, side, path).winding_number(probes)]


def drawn_volume(document):
    """Of every opaque instance in the picture."""
    bodies = (body for body in document.content.scene().bodies if body.opacity == 1)
    return sum(body.mesh.mass_properties()[0] * len(body.placements) for body in bodies)


def marks_of(document, stroke=None):
    """(n, 2, 3) segments in the scene's coordinates."""
    chosen = [each.segments for each in document.content.scene().lines if stroke in (None, each.stroke)]
    return np.concatenate([np.empty((0, 2, 3)), *chosen])


def specimens():
    """The gallery's parts, each as the text of a file of its own, by the kind of its first processing."""
    found = {}
    for path in sorted((ROOT / "docs/gallery/btlx").glob("*.btlx")):
        for markup in re.findall(r"<Part .*?</Part>", path.read_text(encoding="utf-8"), re.S):
            if kind := re.search(r"<Processings>\s*(?:<!--.*?-->\s*)*<(\w+)", markup, re.S):
                found.setdefault(kind[1], []).append(project(markup))
    return found
