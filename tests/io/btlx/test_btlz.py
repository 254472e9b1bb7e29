import io
import zipfile

import pytest

from kerfline import ReadError, open_document, save_document
from kerfline.cli import main
from kerfline.io.btlx import btlz
from kerfline.io.files import load_document
from tests.timber import part, project

PROJECT = project(part()).encode()


def archive(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as writer:
        for name, content in members.items():
            writer.writestr(name, content)
    return data.getvalue()


def test_an_archive_saves_unchanged_and_keeps_its_other_members_when_edited():
    others = {"job/": b"", "job/notes.txt": b"dry", "__MACOSX/job/._Roof.BTLX": b"\0"}
    data = archive({**others, "job/Roof.BTLX": PROJECT})
    document = load_document(data)
    assert document.to_bytes() == data
    document.set("Part[1]", {"Length": 900})
    saved = zipfile.ZipFile(io.BytesIO(document.to_bytes()))
    edited = PROJECT.replace(b'Length="1000"', b'Length="900"')
    assert {name: saved.read(name) for name in saved.namelist()} == {**others, "job/Roof.BTLX": edited}


def test_export_turns_each_into_the_other(tmp_path):
    plain, zipped, back = (str(tmp_path / name) for name in ("a.btlx", "b.btlz", "c.btlx"))
    (tmp_path / "a.btlx").write_bytes(PROJECT)
    assert main(["export", plain, "-o", zipped]) == main(["export", zipped, "-o", back]) == 0
    assert zipfile.ZipFile(zipped).read("b.btlx") == (tmp_path / "c.btlx").read_bytes() == PROJECT


def test_a_document_saved_as_an_archive_stays_one(tmp_path):
    (tmp_path / "a.btlx").write_bytes(PROJECT)
    document = open_document(tmp_path / "a.btlx")
    save_document(document, tmp_path / "a.btlz")
    document.set("Part[1]", {"Length": 900})
    save_document(document)
    assert b'Length="900"' in zipfile.ZipFile(tmp_path / "a.btlz").read("a.btlx")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (archive({}), "holds 0"),
        (archive({"a.btlx": PROJECT, "b.btlx": PROJECT}), "holds 2"),
        (archive({"a.btlx": PROJECT})[:-30], "damaged"),
    ],
    ids=["empty", "two", "cut short"],
)
def test_a_faulty_archive_is_refused(data, cause):
    with pytest.raises(ReadError, match=cause):
        load_document(data)


def test_an_archive_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(btlz, "MAX_UNPACKED", 1 << 20)
    with pytest.raises(ReadError, match="more than 1 MB"):
        load_document(archive({"a.btlx": PROJECT + b" " * (1 << 20)}))
