import pytest

from kerfline.io.files import load_document
from kerfline.model.editing.preview_edit import PreviewEdit
from kerfline.model.errors import EditError
from kerfline.resources import examples
from tests.joists import joists


@pytest.mark.parametrize(
    ("data", "name", "value"),
    [
        (joists(3, 3).encode(), "Diameter", "22.125"),
        (joists(3, 3).encode(), "Comment", "on parts and their drillings"),
        (joists(3, 3).encode(), "StartY", None),
        (examples()["milled-bracket"].read_bytes(), "its_id", "same"),
        (examples()["milled-bracket"].read_bytes(), "diameter", "7"),
        (examples()["milled-bracket"].read_bytes(), "depth", "3"),
    ],
    ids=range(6),
)
def test_setting_many_at_once_is_setting_each_in_turn(data, name, value):
    together, singly = load_document(data), load_document(data)
    paths = [node.path for node in together.nodes.values() if name in node.declared]
    assert len(paths) > 1
    together.edit([(path, name, value) for path in paths])
    for path in paths:
        singly.set(path, {name: value})
    assert together.to_bytes() == singly.to_bytes() != data
    afresh = load_document(together.to_bytes()).reading
    assert all(together.reading.span(path) == afresh.span(path) for path in afresh.content.nodes)
    together.undo()
    assert together.to_bytes() == data


def test_one_refusal_changes_nothing_and_names_the_node():
    document = load_document(joists(2, 1).encode())
    with pytest.raises(EditError, match=r"Part\[2\]/Drilling\[1\]: Diameter"):
        document.edit([("Part[1]/Drilling[1]", "Diameter", 5), ("Part[2]/Drilling[1]", "Diameter", -5)])
    assert not document.modified


def test_a_cancelled_trial_keeps_what_could_be_redone():
    document = load_document(joists(1, 1).encode())
    document.set("Part[1]", {"Length": 900})
    document.undo()
    preview_edit = PreviewEdit(document)
    for length in (700, 800):
        preview_edit.attempt(lambda length=length: document.set("Part[1]", {"Length": length}))
    with pytest.raises(EditError):
        preview_edit.attempt(lambda: document.set("Part[1]", {"Length": "long"}))
    assert (document.nodes["Part[1]"]["Length"], len(document.history.undos)) == (800, 1)
    preview_edit.cancel()
    assert not document.modified
    document.redo()
    assert document.nodes["Part[1]"]["Length"] == 900
