"""A program written from the Python API page of release 0.1.0."""

import shutil
from pathlib import Path

import pytest

import kerfline
from kerfline import (
    Document,
    EditError,
    Field,
    Finding,
    KerflineError,
    Node,
    ReadError,
    Severity,
    WriteError,
    new_document,
    open_document,
    save_document,
)
from tests.promises.released import BRACKET, FILES, TIMBER
from tests.support import run_python

LAP = "Part[1]/Lap[1]"


@pytest.fixture(params=["by position", "by keyword"])
def call(request):
    if request.param == "by keyword":
        return lambda function, **arguments: function(**arguments)
    return lambda function, **arguments: function(*arguments.values())


@pytest.fixture
def wall(tmp_path):
    return Path(shutil.copyfile(TIMBER, tmp_path / "wall.btlx"))


def test_the_example_on_the_page(wall, tmp_path):
    document = kerfline.open_document(str(wall))
    holes = [node for node in document.nodes.values() if node.kind == "Drilling"]
    document.edit([(hole.path, "Diameter", 22) for hole in holes])
    kerfline.save_document(document, str(tmp_path / "wall-22.btlx"))
    saved = kerfline.open_document(tmp_path / "wall-22.btlx")
    assert {saved.nodes[hole.path]["Diameter"] for hole in holes} == {22}


def test_importing_loads_neither_qt_nor_vtk():
    script = "import sys; from kerfline import *; print({'PySide6', 'vtkmodules'} & set(sys.modules))"
    assert run_python(script).stdout.strip() == "set()"


@pytest.mark.parametrize("format", FILES)
def test_the_members_of_document_node_and_field(call, format):
    file = FILES[format][0]
    document = call(open_document, path=file)
    assert isinstance(document, Document)
    assert (document.format, document.path, document.modified) == (format, file, False)
    assert document.to_bytes() == file.read_bytes()
    assert isinstance(document.options, dict)
    assert document.root.parent is None
    for path, node in document.nodes.items():
        assert isinstance(node, Node)
        assert node.path == path
        assert path == document.root.path or node.parent in document.nodes
        assert isinstance(node.kind, str) and isinstance(node.label, str)
        assert all(node[name] == value for name, value in node.fields.items())
        for name, field in node.declared.items():
            assert isinstance(field, Field)
            assert field.name == name
            assert all(isinstance(each, str) for each in (field.type, field.unit, field.help, *field.choices))
            assert isinstance(field.read_only, bool)


def test_a_field_gives_its_type_default_and_limits():
    declared = open_document(TIMBER).nodes[LAP].declared
    angle = declared["Angle"]
    assert (angle.type, angle.unit, angle.default) == ("number", "°", 90)
    assert 0 < angle.minimum < 90 < angle.maximum < 180
    assert (declared["Orientation"].type, set(declared["Orientation"].choices)) == (
        "choice",
        {"start", "end"},
    )


def test_the_members_of_a_finding(wall):
    wall.write_bytes(wall.read_bytes().replace(b"<StartX>", b"<StartX>x", 1))
    finding = next(each for each in open_document(wall).findings if each.code == "bad-value")
    assert isinstance(finding, Finding) and isinstance(finding.severity, Severity)
    assert finding.path.startswith("Part[1]/") and "x100" in finding.message
    assert finding.line > 1
    assert list(finding.also) == []
    assert (Severity.ERROR, Severity.WARNING, Severity.NOTE) == ("error", "warning", "note")


@pytest.mark.parametrize("format", ["btlx", "iso14649", "iso13399-72"])
def test_new_document(call, format):
    document = call(new_document, format=format)
    assert (document.format, document.path) == (format, None)


def test_set_edit_undo_and_redo(call):
    document = open_document(TIMBER)
    assert not document.undo() and not document.redo()
    call(document.set, path=LAP, values={"Depth": 31, "Name": "Seat"})
    assert (document.nodes[LAP]["Depth"], document.modified) == (31, True)
    call(document.edit, assignments=[(LAP, "Depth", 32), (LAP, "Name", None)])
    assert document.nodes[LAP]["Depth"] == 32 and not document.nodes[LAP]["Name"]
    with pytest.raises(EditError):
        document.edit([(LAP, "Depth", 33), (LAP, "Angle", 999)])
    assert document.undo() and document.nodes[LAP]["Depth"] == 31
    assert document.undo() and document.to_bytes() == TIMBER.read_bytes()
    assert document.redo() and document.nodes[LAP]["Name"] == "Seat"


def test_adding_and_removing(call):
    document = open_document(TIMBER)
    assert "Slot" in [offer.key for offer in call(document.catalogue, path="Part[1]")]
    (slot,) = call(document.add, path="Part[1]", key="Slot")
    (twin,) = call(document.duplicate, paths=[slot])
    (moved,) = call(document.move, paths=[twin], up=True)
    assert moved == slot != twin
    text = call(document.copy, paths=[moved])
    assert isinstance(text, str)
    (pasted,) = call(document.paste, path="Part[2]", text=text)
    assert (document.nodes[pasted].kind, document.nodes[pasted].parent) == ("Slot", "Part[2]")
    assert set(call(document.delete, paths=[pasted])) <= set(document.nodes)
    assert pasted not in document.nodes
    assert all(document.undo() for _ in range(5))
    assert document.to_bytes() == TIMBER.read_bytes()


def test_set_option(call):
    document = open_document(TIMBER)
    call(document.set_option, name="kerf", value=4)
    assert (document.options["kerf"], document.modified) == (4, False)


def test_saving_over_a_file_that_has_changed_takes_force(call, wall):
    document = open_document(wall)
    document.set(LAP, {"Depth": 31})
    call(save_document, document=document)
    assert (wall.read_bytes(), document.modified) == (document.to_bytes(), False)
    wall.write_bytes(b"another program's")
    with pytest.raises(WriteError):
        call(save_document, document=document, path=wall, force=False)
    call(save_document, document=document, path=None, force=True)
    assert wall.read_bytes() == document.to_bytes()


def test_saving_over_a_partly_read_file_takes_force(tmp_path):
    file = tmp_path / "short.stp"
    file.write_bytes(BRACKET.read_bytes()[:-300])
    document = open_document(file)
    assert document.partly_read
    with pytest.raises(WriteError):
        save_document(document)
    save_document(document, force=True)


def test_refusals(tmp_path):
    assert all(issubclass(each, KerflineError) for each in (ReadError, EditError, WriteError))
    with pytest.raises(ReadError, match="absent"):
        open_document(tmp_path / "absent.btlx")
    with pytest.raises(ReadError):
        new_document("no such format")
