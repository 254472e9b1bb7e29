"""How the kernels are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
# No infinity or NaN reaches a kernel, so sums and minima may be vectorised.
_FAST = {"nnan", "ninf", "nsz", "contract", "reassoc"}


def kernel(function: Function) -> Function:
    """Called from Python. The cache follows only the kernel's own file, so its helpers live there too."""
    compile_with: Any = numba.njit
    try:
        return compile_with(cache=True, **_OPTIONS)(function)
    except RuntimeError:  # There is no folder to write the cache in.
        return compile_with(**_OPTIONS)(function)


def helper(function: Function) -> Function:
    """Called from kernels only. It cannot allocate, and so pays nothing for counting references."""
    compile_with: Any = numba.njit
    return compile_with(no_cpython_wrapper=True, _nrt=False, fastmath=_FAST, **_OPTIONS)(function)
