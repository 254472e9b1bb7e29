"""Kerfline's Python API. Only the names listed here are stable; every submodule is internal."""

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
