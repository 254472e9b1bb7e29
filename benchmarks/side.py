"""One side of a comparison, in a process of its own. `Side.measure` starts it.

A peer's Python runs this too, so it needs only the standard library.
"""

import contextlib
import importlib
import json
import resource
import sys
import time
from collections.abc import Iterator

_timed: list[tuple[float, float]] = []


@contextlib.contextmanager
def timed() -> Iterator[None]:
    """Marks the part to be timed. Of several, the quickest counts; with none, the whole process."""
    wall, cpu = time.perf_counter(), time.process_time() + children_cpu()
    yield
    _timed.append((time.perf_counter() - wall, time.process_time() + children_cpu() - cpu))


def children_cpu() -> float:
    """Of those that have ended."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _peak_bytes() -> int:
    # On Linux getrusage starts from the parent's peak.
    with contextlib.suppress(OSError), open("/proc/self/status") as status:  # noqa: PTH123
        return next(int(line.split()[1]) * 1024 for line in status if line.startswith("VmHWM"))
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def main() -> None:
    module, function, arguments, answer = sys.argv[1:]
    result = getattr(importlib.import_module(module), function)(*json.loads(arguments))
    times = [min(clock) for clock in zip(*_timed, strict=True)]
    with open(answer, "w") as file:  # noqa: PTH123
        json.dump({"result": result, "times": times, "peak": _peak_bytes()}, file)
