"""A Python process of our own that answers one pickled request after another."""

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

GONE = (OSError, EOFError, ValueError, pickle.UnpicklingError)
"""What `send` and `receive` raise if the child has died or was stopped."""
_WATCH_SECONDS = 0.5


def command_for(module: str) -> tuple[str, ...]:
    # Not multiprocessing, which would run the caller's script again.
    # -P keeps the working folder, which may be anybody's, off the module path.
    return sys.executable, "-P", "-m", module


def _module_path() -> str:
    """The parent's, led by our package if that came from the working folder: another may be installed."""
    paths, home = [str(each) for each in sys.path if each], str(Path(__file__).parents[2])
    return os.pathsep.join(paths if home in paths else [home, *paths])


class ChildProcess:
    def __init__(self, command: Sequence[str]) -> None:
        """May raise `OSError`."""
        self._process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": _module_path(), "OPENBLAS_NUM_THREADS": "1"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def send(self, request: object) -> None:
        assert self._process.stdin
        self._process.stdin.write(pickle.dumps(request, pickle.HIGHEST_PROTOCOL))
        self._process.stdin.flush()

    def receive(self) -> Any:
        """The answer to the oldest request that has had none."""
        assert self._process.stdout
        return pickle.load(self._process.stdout)

    def kill(self) -> None:
        """From any thread; one that waits for an answer gets a fault."""
        self._process.kill()

    def stop(self) -> None:
        self.kill()
        with suppress(OSError), self._process:  # Closes the pipes and waits.
            pass


def serve(answer: Callable[[Any], object]) -> None:
    """The child's side. It ends when the parent does."""
    from concurrent.futures import ThreadPoolExecutor

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches us too, but the window may carry on.
    # Libraries print to standard output, so the answers take a copy of it.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    requests = os.fdopen(0, "rb")

    def write(data: bytes) -> None:
        answers.write(data)
        answers.flush()

    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    # The next request need not wait until the parent has read the last answer.
    with ThreadPoolExecutor(1) as writer:
        while requests.peek(1):
            writer.submit(write, pickle.dumps(answer(pickle.load(requests)), pickle.HIGHEST_PROTOCOL))


def _end_with(parent: int) -> None:
    """A child that is at work does not see its requests end."""
    while os.getppid() == parent:
        time.sleep(_WATCH_SECONDS)
    os._exit(1)
