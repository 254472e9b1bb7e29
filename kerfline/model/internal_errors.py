"""Kerfline's own faults: exceptions that nobody foresaw."""

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager

from kerfline.model.errors import Cancelled, GeometryError, KerflineError
from kerfline.model.finding import Finding, error, warning

DEBUG = "KERFLINE_DEBUG"
"""With this environment variable set, as it is in tests, they are raised as they are."""


class InternalError(GeometryError):
    """It costs one shape, like any `GeometryError`, but the file is not to blame."""


def debugging() -> bool:
    return os.environ.get(DEBUG, "") not in ("", "0")


def described(fault: BaseException) -> str:
    if isinstance(fault, MemoryError):
        return "there is not enough memory"
    cause = ": ".join(filter(None, (type(fault).__name__, " ".join(str(fault).split())[:120])))
    return f"this is a fault in Kerfline, not in the file ({cause}); {DEBUG}=1 shows the traceback"


def not_drawn(what: str, cause: object, path: str) -> Finding:
    message = f"{what} is not drawn: {cause}." if cause else f"{what} is not drawn."
    return (error if isinstance(cause, InternalError) else warning)("not-drawn", message, path)


@contextmanager
def contained() -> Iterator[None]:
    """Around the making of one shape, inside the `try` that turns a `GeometryError` into its finding."""
    try:
        yield
    except (KerflineError, Cancelled):
        raise
    except Exception as fault:
        if debugging():
            raise
        logging.getLogger(__name__).info("a shape was not made", exc_info=fault)
        raise InternalError(described(fault)) from fault
