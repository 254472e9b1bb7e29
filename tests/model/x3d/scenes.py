"""Small X3D scenes of our own."""

from tests.support import load

CUBE_POINTS = '<Coordinate point="0 0 0, 1 0 0, 1 1 0, 0 1 0, 0 0 1, 1 0 1, 1 1 1, 0 1 1"/>'
CUBE_FACES = ["0 3 2 1", "4 5 6 7", "0 1 5 4", "1 2 6 5", "2 3 7 6", "3 0 4 7"]
BOX = "<Shape><Box/></Shape>"


def scene(nodes, head=""):
    return load(f'<X3D version="3.3"><head>{head}</head>\n<Scene>\n{nodes}\n</Scene></X3D>')


def shape(geometry):
    return scene(f"<Shape>{geometry}</Shape>")


def solid(document):
    return document.content.node_facts("Scene")["solid"]


def face_set(faces, points=CUBE_POINTS, attributes=""):
    return f'<IndexedFaceSet coordIndex="{" -1 ".join(faces)}" {attributes}>{points}</IndexedFaceSet>'


def drawn_points(document):
    picture = document.content.scene()
    return picture.bodies[0].mesh.points if picture.bodies else picture.lines[0].segments.reshape(-1, 3)
