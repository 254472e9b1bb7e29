"""The documents that one can start from nothing."""

import uuid
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from functools import partial

from kerfline.io.files import load_document
from kerfline.model.document import Document
from kerfline.model.errors import ReadError
from kerfline.resources import FOLDER


@dataclass(frozen=True, slots=True)
class Template:
    title: str
    file_name: str
    text: Callable[[], str]
    """It imports its format when it is called."""


def _header() -> str:
    from kerfline.io.header.template import empty_header

    return empty_header()


def _empty(name: str) -> str:
    text = (FOLDER / "templates" / name).read_text(encoding="utf-8")
    now = datetime.now().isoformat(timespec="seconds")
    return text.replace("{GUID}", f"{{{str(uuid.uuid4()).upper()}}}").replace("{NOW}", now)


TEMPLATES = {
    "btlx": Template("Timber Project (BTLx)", "project.btlx", partial(_empty, "project.btlx")),
    "iso14649": Template("Milling Programme (ISO 14649)", "programme.stp", partial(_empty, "programme.stp")),
    "iso13399-72": Template("Drawing Header (ISO/TS 13399-72)", "header.xml", _header),
}
"""By format."""


def new_document(format: str) -> Document:
    """An empty document that has no file yet. Raises `ReadError` for a format that has no template."""
    if format not in TEMPLATES:
        raise ReadError(f"there is no template for '{format}', only for {', '.join(TEMPLATES)}")
    return load_document(TEMPLATES[format].text().encode())
