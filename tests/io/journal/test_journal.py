import random
import shutil
import sys
from pathlib import Path

import pytest

from kerfline import WriteError, open_document, save_document
from kerfline.io.btlx import btlz
from kerfline.io.journal import writing
from kerfline.io.journal.recovery import orphans
from kerfline.io.journal.writing import Journal
from kerfline.io.text import code_pages
from kerfline.model.editing.preview_edit import PreviewEdit
from kerfline.resources import examples
from tests.timber import part, project

FROZEN = (Path(__file__).parent / "version-1.journal").read_bytes()
TEXT = project(part(Length=600, Designation="Rähm"))


class Desk:
    """A document whose every change is journaled."""

    def __init__(self, folder, data=None, name="a.btlx"):
        self.file, self.journals = folder / name, folder / "journals"
        self.file.write_bytes(data or TEXT.encode())
        self.document = open_document(self.file)
        self.journal = Journal(self.journals, self.document, name)
        self.document.observers.append(self.record)

    def record(self):
        if self.journal.note():
            self.journal.flush()

    def set_length(self, length):
        self.document.set("Part[1]", {"Length": length})

    def left(self):
        """What a crash at this moment would leave."""
        (file,) = self.journals.glob("*/journal")
        return found(self.file.parent, file.read_bytes())


@pytest.fixture
def desk_with(tmp_path):
    desks = []

    def make(*arguments):
        desks.append(Desk(tmp_path, *arguments))
        return desks[-1]

    yield make
    for desk in desks:
        desk.journal.discard()


def found(folder, data):
    shutil.rmtree(folder / "left", ignore_errors=True)
    (folder / "left" / "one").mkdir(parents=True)
    (folder / "left" / "one" / "journal").write_bytes(data)
    (orphan,) = orphans(folder / "left")
    orphan.claim.release()
    return orphan


def test_a_journal_of_version_1_opens(tmp_path):
    document = found(tmp_path, FROZEN).recover()
    node = document.node("Part[1]")
    assert (node["Length"], node["Designation"]) == (1250, "Stütze")
    assert (document.path, document.modified) == (None, True)
    document.undo()
    assert (document.node("Part[1]")["Length"], document.modified) == (600, False)


def test_a_journal_cut_anywhere_gives_its_whole_records_or_says_why_not(tmp_path):
    ends = [at for at, byte in enumerate(FROZEN) if byte == ord("\n")]
    for size in [*range(0, ends[1], 37), *range(ends[1], ends[3])]:
        orphan = found(tmp_path, FROZEN[:size])
        assert orphan.obstacle == ("it is damaged" if size < ends[2] else "")
        if not orphan.obstacle:
            node = orphan.recover().node("Part[1]")
            assert (node["Length"], node["Designation"]) == (1250, "Rähm")
            assert orphan.entries.torn == (size > ends[2] + 1)


def test_a_changed_record_or_another_version_is_not_believed(tmp_path):
    assert found(tmp_path, FROZEN.replace(b'"1250"', b'"1350"')).obstacle == "it is damaged"
    assert "another version" in found(tmp_path, FROZEN.replace(b"journal 1", b"journal 3")).obstacle


@pytest.mark.parametrize(
    ("example", "kind", "field"),
    [("timber-frame", "Part", "Length"), ("milled-bracket", "round_hole", "diameter")],
)
def test_any_run_of_edits_comes_back(desk_with, example, kind, field):
    desk = desk_with(examples()[example].read_bytes(), examples()[example].name)
    document, chance = desk.document, random.Random(1)

    def some():
        return chance.choice([each.path for each in document.nodes.values() if each.kind == kind])

    def edit():
        document.set(some(), {field: chance.randrange(5, 5000)})

    def drag():
        preview_edit = PreviewEdit(document)
        preview_edit.attempt(edit), preview_edit.attempt(edit)

    def unrecorded():
        observer = document.observers.pop()
        document.undo(), edit(), edit()
        document.observers.append(observer)
        observer()

    steps = [edit, drag, unrecorded, document.undo, document.undo, document.redo]
    steps.append(lambda: save_document(document))
    if kind == "Part":
        steps.append(lambda: document.duplicate([some()]))
    for step in chance.sample(3 * steps, 3 * len(steps)):
        step()
        if document.modified:
            recovered = desk.left().recover()
            assert (recovered.to_bytes(), recovered.path) == (document.to_bytes(), desk.file)
        else:
            assert list(desk.journals.glob("*")) == []


@pytest.mark.parametrize("data", [TEXT.encode("utf-16"), btlz.packed(TEXT.encode(), "a.btlx")], ids=len)
def test_edits_to_a_file_that_changed_since_come_back_as_a_copy(desk_with, data):
    desk = desk_with(data)
    desk.set_length(900)
    desk.file.write_text(project(part(Length=7000)))
    orphan = desk.left()
    recovered = orphan.recover()
    assert (orphan.intact, recovered.path, recovered.to_bytes()) == (False, None, desk.document.to_bytes())


def test_a_code_page_that_was_chosen_is_remembered(desk_with):
    with code_pages.choosing("cp1251"):
        desk = desk_with(TEXT.replace("Rähm", "Брус").encode("cp1251"))
    desk.set_length(900)
    assert desk.left().recover().node("Part[1]")["Designation"] == "Брус"


def test_a_large_file_is_copied_only_once_it_changes_on_disk(desk_with, monkeypatch):
    monkeypatch.setattr(writing, "MOST_COPIED", 1000)
    desk = desk_with((TEXT + f"<!--{random.Random(1).randbytes(50_000).hex()}-->").encode())
    desk.set_length(900)
    assert desk.left().claim.file.stat().st_size < 1000
    assert desk.left().recover().to_bytes() == desk.document.to_bytes()
    desk.file.write_text(project(part(Length=7000)))
    assert "has changed" in desk.left().obstacle
    desk.journal.outdate()
    desk.record()
    assert desk.left().recover().to_bytes() == desk.document.to_bytes()


def test_a_live_journal_is_private_and_not_taken(desk_with):
    desk = desk_with()
    desk.set_length(900)
    assert orphans(desk.journals) == []
    modes = {each.stat().st_mode & 0o077 for each in [desk.journals, *desk.journals.rglob("*")]}
    assert modes == {0} or sys.platform == "win32"
    desk.journal.discard()
    assert list(desk.journals.iterdir()) == []


def test_a_journal_that_could_not_be_written_catches_up(desk_with):
    desk = desk_with()
    desk.journals.write_text("in the way")
    with pytest.raises(WriteError, match="journals: cannot be written"):
        desk.set_length(900)
    desk.journals.unlink()
    desk.document.set("Part[1]", {"Width": 77})
    assert desk.left().recover().to_bytes() == desk.document.to_bytes()
