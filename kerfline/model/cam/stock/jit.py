"""How the kernels are compiled."""

import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numba

Array = Any
Triple = tuple[float, float, float]
Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
# No infinity or NaN reaches a kernel, which makes minima cheap.
_HELPER = {
    **_OPTIONS,
    "no_cpython_wrapper": True,
    "_nrt": False,
    "fastmath": {"nnan", "ninf", "nsz", "contract", "arcp"},
}
_FOLDER = Path(__file__).parent
# The constants of cutter_zones are compiled into kernels too.
_FILES = [*sorted(_FOLDER.glob("*.py")), _FOLDER.parent / "cutter_zones.py"]
_SOURCES = zlib.crc32(b"".join(path.read_bytes() for path in _FILES))


def kernel(function: Function) -> Function:
    """Called from Python, and cached on disk."""
    # Numba watches only the kernel's own file. The cache's name has to tell when a helper changes,
    # so a helper that several files share belongs in this folder.
    function.__qualname__ += f"_{_SOURCES:08x}"
    compile_with: Any = numba.njit
    try:
        return compile_with(cache=True, **_OPTIONS)(function)
    except RuntimeError:  # There is no folder to write the cache in.
        return compile_with(**_OPTIONS)(function)


def helper(function: Function) -> Function:
    """Called from kernels only. It cannot allocate, and so pays nothing for counting references."""
    compile_with: Any = numba.njit
    return compile_with(**_HELPER)(function)


def inlined(function: Function) -> Function:
    """A helper that is too small or too busy to be worth a call."""
    compile_with: Any = numba.njit
    return compile_with(forceinline=True, **_HELPER)(function)
