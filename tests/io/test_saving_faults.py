"""Each fault is real, and so comes about in a child process."""

import os
import signal
import sys
import tempfile
from pathlib import Path

import pytest

from kerfline import WriteError, open_document, save_document
from tests.support import run_python
from tests.timber import part, project

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the faults are brought about as on Unix")
TEXT = project(part(Length=600))
NOBODY = 65534
EDITED = """
import os, resource, signal, sys
from kerfline import *
os.chdir(sys.argv[1])
document = open_document("a.btlx")
document.set("Part[1]", {"Length": 900})
"""
REFUSED = """
try:
    save_document(document)
except WriteError as refusal:
    print(refusal, document.modified, document.node("Part[1]")["Length"])
"""
UNPRIVILEGED = f"""
if os.getuid() == 0:
    os.setgroups([4242]), os.setgid({NOBODY}), os.setuid({NOBODY})
"""
as_root = pytest.mark.skipif(sys.platform == "win32" or os.getuid() != 0, reason="only root gives files away")


@pytest.fixture
def file():
    """Not under `tmp_path`, which another user cannot enter."""
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder) / "a.btlx").write_text(TEXT)
        file.parent.chmod(0o777)
        file.chmod(0o666)
        yield file


def held(folder):
    return {each.name: each.read_text() for each in folder.iterdir()}


def test_a_full_disk_leaves_the_old_file_and_the_edits(file):
    limit = "resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))"
    result = run_python(EDITED + limit + REFUSED, file.parent)
    assert result.stdout == "a.btlx: cannot be written: file too large True 900.0\n"
    assert held(file.parent) == {"a.btlx": TEXT}


@pytest.mark.parametrize(("locked", "cause"), [(".", "its folder is"), ("a.btlx", "it is")])
def test_a_read_only_place_leaves_the_old_file_and_the_edits(file, locked, cause):
    (file.parent / locked).chmod(0o555)
    result = run_python(EDITED + UNPRIVILEGED + REFUSED, file.parent)
    assert result.stdout == f"a.btlx: cannot be written: {cause} read-only True 900.0\n"
    assert held(file.parent) == {"a.btlx": TEXT}


def test_kills_in_mid_save_leave_the_old_file_and_do_not_pile_up(file):
    # The limit stops the writing half way, and its signal brings the kill.
    killing = """
signal.signal(signal.SIGXFSZ, lambda *_: os.kill(os.getpid(), signal.SIGKILL))
resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
save_document(document)
"""
    file.chmod(0o600)
    for _ in range(2):
        assert run_python(EDITED + killing, file.parent).returncode == -signal.SIGKILL
        assert sorted(held(file.parent).values()) == [TEXT[:100], TEXT]
    assert {each.stat().st_mode & 0o777 for each in file.parent.iterdir()} == {0o600}
    save_document(open_document(file))
    assert held(file.parent) == {"a.btlx": TEXT}


def test_the_leftover_of_another_file_goes_only_once_it_is_old(file):
    old, recent = (file.with_name(f".kerfline-00000000-0000000{each}.stp") for each in "01")
    old.touch(), recent.touch()
    os.utime(old, (0, 0))
    save_document(open_document(file))
    assert set(file.parent.iterdir()) == {file, recent}


@as_root
@pytest.mark.parametrize(("user", "owner"), [("", 1234), (UNPRIVILEGED, NOBODY)], ids=["root", "colleague"])
def test_saving_keeps_the_group_and_where_it_may_the_owner(file, user, owner):
    os.chown(file, 1234, 4242)
    file.chmod(0o660)
    run_python(EDITED + user + "save_document(document)", file.parent)
    status = file.stat()
    assert (status.st_uid, status.st_gid, status.st_mode & 0o777) == (owner, 4242, 0o660)
    assert open_document(file).node("Part[1]")["Length"] == 900


def test_a_file_that_another_program_changed_is_saved_over_only_by_force(file):
    document = open_document(file)
    os.utime(file, (0, 0))
    save_document(document)
    file.write_text(theirs := project(part(Length=7000)))
    (link := file.with_name("link.btlx")).symlink_to(file)
    for target in (None, link):
        with pytest.raises(WriteError, match="changed on disk"):
            save_document(document, target)
    assert file.read_text() == theirs
    save_document(document, force=True)
    assert file.read_text() == TEXT
