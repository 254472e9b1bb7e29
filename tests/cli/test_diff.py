import json
from pathlib import Path

import kerfline
from kerfline.cli import main
from tests.programmes import FLAT, HOLE, programme
from tests.support import run_kerfline
from tests.timber import part, project


def files(folder, *texts):
    for number, text in enumerate(texts):
        (folder / str(number)).write_text(text)
    return [str(folder / str(number)) for number in range(len(texts))]


def test_differences_are_printed_without_qt_or_vtk(tmp_path):
    pair = files(tmp_path, project(part()), project(part(size=(900, 120, 160))))
    done = run_kerfline("diff", *pair, PYTHONPROFILEIMPORTTIME="1")
    assert done.returncode == 1
    assert "    Length: 1000 mm -> 900 mm\n0 added, 0 removed, 1 changed\n" in done.stdout
    assert "kerfline.model.compare" in done.stderr
    assert "PySide6" not in done.stderr
    assert "vtk" not in done.stderr


def test_json(tmp_path, capsys):
    old = programme(HOLE + FLAT)
    assert main(["diff", *files(tmp_path, old, old.replace("MEASURE(10.", "MEASURE(12.")), "--json"]) == 1
    found = json.loads(capsys.readouterr().out)
    assert found["added"] == found["removed"] == []
    assert [(each["path"], each["fields"]) for each in found["changed"]] == [
        ("#20", {"diameter": {"old": 10, "new": 12}})
    ]


def test_equal_files_and_different_formats(tmp_path, capsys):
    timber, metal = files(tmp_path, project(part()), programme(HOLE + FLAT))
    assert main(["diff", timber, timber]) == 0
    assert capsys.readouterr().out == "No differences.\n"
    assert main(["diff", timber, metal]) == 2
    assert "btlx and the second iso14649" in capsys.readouterr().err


def test_a_feed_that_one_step_no_longer_shares_is_given_old_and_new(tmp_path, capsys):
    old = Path(kerfline.__file__).parent / "resources" / "examples" / "milled-bracket.stp"
    document = kerfline.open_document(old)
    document.set(document.node("#127").fields["its_technology"], {"feedrate": 800}, "#127")
    (new := tmp_path / "new.stp").write_bytes(document.to_bytes())
    assert main(["diff", str(old), str(new)]) == 1
    assert "    Feed [its_technology.feedrate]: 1200 mm/min -> 800 mm/min\n" in capsys.readouterr().out
