"""Kerfline's Python API. Only the names listed here are stable; every submodule is internal."""

import importlib
from typing import TYPE_CHECKING, Any

from kerfline.runtime.gc_pause import gc_paused

if TYPE_CHECKING:
    from kerfline.io.files import open_document, save_document
    from kerfline.io.templates import new_document
    from kerfline.model.document import Document
    from kerfline.model.errors import EditError, KerflineError, ReadError, WriteError
    from kerfline.model.field import Field
    from kerfline.model.finding import Finding, Severity
    from kerfline.model.node import Node

__version__ = "0.1.0"

__all__ = [
    "Document",
    "EditError",
    "Field",
    "Finding",
    "KerflineError",
    "Node",
    "ReadError",
    "Severity",
    "WriteError",
    "new_document",
    "open_document",
    "save_document",
]

_MODULES = (
    "model.errors",
    "model.field",
    "model.finding",
    "model.node",
    "model.document",
    "io.files",
    "io.templates",
)


def __getattr__(name: str) -> Any:
    """The names load on first use, so that the command can set NumPy up before it is imported."""
    with gc_paused():
        for module in _MODULES if name in __all__ else ():
            if hasattr(loaded := importlib.import_module(f"kerfline.{module}"), name):
                return getattr(loaded, name)
    raise AttributeError(f"module 'kerfline' has no attribute '{name}'")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
