"""A script that imports Kerfline keeps its process as it was. Our own processes limit their threads."""

import os
from pathlib import Path

import pytest

from tests.support import ROOT, run_python

EXAMPLES = ROOT / "kerfline/resources/examples"
TIMBER = EXAMPLES / "timber-frame.btlx"

USE_AS_A_LIBRARY = """
import gc, locale, logging, os, signal, sys, threading, warnings
os.environ.pop("OPENBLAS_NUM_THREADS", None)
import manifold3d, numpy

def settings():
    return {
        "operators": (dict(vars(manifold3d.Manifold)), dict(vars(manifold3d.CrossSection))),
        "affinity": os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else None,
        "switch interval": sys.getswitchinterval(),
        "collector": (gc.isenabled(), gc.get_threshold(), gc.get_freeze_count(), list(gc.callbacks)),
        "environment": dict(os.environ),
        "warnings": list(warnings.filters),
        "logging": [(log.level, list(log.handlers)) for log in map(logging.getLogger, ("", "ezdxf"))],
        "hooks": (sys.excepthook, threading.excepthook, signal.getsignal(signal.SIGINT)),
        "interpreter": (sys.getrecursionlimit(), list(sys.path), os.getcwd()),
        "locale": locale.setlocale(locale.LC_ALL),
        "NumPy": (numpy.geterr(), numpy.get_printoptions()),
    }

# A setting that is changed and put back still reaches the script's other threads.
changed = []
gc.disable = lambda: changed.append("collector")
os.sched_setaffinity = lambda *_: changed.append("affinity")
before = settings()
import kerfline
document = kerfline.open_document(sys.argv[1])
document.findings
kerfline.save_document(document, sys.argv[2])
print(changed + [name for name, value in settings().items() if value != before[name]])
"""

COUNT_THREADS = """
import os
from manifold3d import Manifold
ball = Manifold.sphere(1, 200)
(ball - ball.translate((0.5, 0, 0))).volume()
print(len(os.listdir("/proc/self/task")))
"""

with_several_cores = pytest.mark.skipif(
    not Path("/proc/self/task").is_dir() or len(os.sched_getaffinity(0)) < 2,
    reason="needs Linux and two cores",
)


def last_line(script, *words):
    done = run_python(script, *words, OPENBLAS_NUM_THREADS="1")
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()[-1]


@pytest.mark.parametrize("name", [TIMBER.name, "milled-bracket.stp", "mould-insert.stp", "tool-header.xml"])
def test_opening_checking_and_saving_change_no_setting_of_the_process(name, tmp_path):
    assert last_line(USE_AS_A_LIBRARY, EXAMPLES / name, tmp_path / name) == "[]"


@with_several_cores
def test_a_scripts_own_cuts_keep_their_threads():
    opening = "import sys, kerfline; kerfline.open_document(sys.argv[1]).findings"
    assert int(last_line(opening + COUNT_THREADS, TIMBER)) > 1


@with_several_cores
def test_the_command_cuts_on_one_thread():
    command = "from kerfline.__main__ import main; main()"
    assert last_line(command + COUNT_THREADS, "check", TIMBER) == "1"


def test_the_command_loads_no_solids_for_a_file_without_geometry():
    command = "import sys; from kerfline.__main__ import main; main(); print('manifold3d' in sys.modules)"
    assert last_line(command, "info", EXAMPLES / "tool-header.xml") == "False"
