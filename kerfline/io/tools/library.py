"""The tool library's file, which several windows may be changing."""

import json
import os
import re
import time
import tomllib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from kerfline.io.atomic_write import cause_of
from kerfline.io.file_lock import lock
from kerfline.io.files import write_file
from kerfline.io.read_file import naming, read_regular
from kerfline.io.text.encoding import decode
from kerfline.model.cam.tool_library import FIELDS, LibraryTool, ToolLibrary
from kerfline.model.errors import EditError, ReadError, WriteError

VERSION = 1
PATIENCE_S = 3.0
"""How long a change waits for that of another window."""
_HEAD = "# Kerfline's tool library. Sizes are in mm and angles in degrees. Kerfline keeps no other comment."


def open_library(path: Path) -> ToolLibrary:
    """Empty if there is no file yet. Raises `ReadError`."""
    with naming(path):
        if not os.path.lexists(path):
            return ToolLibrary()
        text, encoding = decode(read_regular(path))
        # A guessed code page would be written back as if it were right.
        for doubt in encoding.findings:
            raise ReadError(f"line {doubt.line}: it is not UTF-8 text; save it as UTF-8")
        return read_library(text)


@contextmanager
def changing(path: Path) -> Iterator[ToolLibrary]:
    """The library as it is on disk now, which is written when the block ends without a fault.

    So no window undoes another's change, and a file that cannot be read is never overwritten.
    """
    with _locked(path):
        library = open_library(path)
        before = library.tools
        yield library
        if library.tools != before:
            write_file(path, library_text(library).encode())


def library_text(library: ToolLibrary) -> str:
    lines = [_HEAD, f"version = {VERSION}"]
    for tool in library.tools:
        lines += ["", "[[tool]]"]
        lines += [f"{name} = {_spelt(tool.values[name])}" for name in FIELDS if name in tool.values]
    return "\n".join([*lines, ""])


def read_library(text: str) -> ToolLibrary:
    lines = re.split(r"\r\n?|\n", text)
    try:
        table = tomllib.loads("\n".join(lines))
    except (ValueError, RecursionError) as fault:
        cause = str(fault).replace("end of document", f"line {len(text.splitlines())}")
        raise ReadError(f"it is not a tool library in TOML: {cause}") from None
    version, entries = table.pop("version", None), table.pop("tool", [])
    if type(version) is not int or version < 1:
        raise _fault(lines, 0, "version", f"a tool library starts with version = {VERSION}")
    if version > VERSION:
        cause = f"it is of version {version}, and this Kerfline reads version {VERSION}; update Kerfline"
        raise _fault(lines, 0, "version", cause)
    for key in table:
        raise _fault(lines, 0, key, f"a tool library has no '{key}'")
    if not isinstance(entries, list) or not all(isinstance(each, dict) for each in entries):
        raise _fault(lines, 0, "tool", "each tool is a [[tool]] table")
    starts = [index for index, line in enumerate(lines) if re.match(r"\s*\[\[", line)]
    tools: dict[str, LibraryTool] = {}
    for place, entry in enumerate(entries):
        start = starts[place] if place < len(starts) else 0
        tool = _tool(entry, lines, start)
        if tools.setdefault(tool.name, tool) is not tool:
            raise _fault(lines, start, "name", f"two tools are named '{tool.name}'")
    return ToolLibrary(tools.values())


def _tool(entry: dict[str, Any], lines: list[str], start: int) -> LibraryTool:
    values = {}
    for key, value in entry.items():
        if key not in FIELDS:
            raise _fault(lines, start, key, f"a tool has no '{key}'; it may have {', '.join(FIELDS)}")
        if isinstance(value, list | dict):
            raise _fault(lines, start, key, f"{key} must be a single value")
        try:
            values[key] = FIELDS[key].accept(value)
        except EditError as refusal:
            raise _fault(lines, start, key, str(refusal)) from None
    try:
        return LibraryTool.of(values)
    except EditError as refusal:
        raise ReadError(f"line {start + 1}: {refusal}") from None


def _fault(lines: list[str], start: int, key: str, cause: str) -> ReadError:
    """The parser keeps no lines, so a fault's line is looked up by its key."""
    spelt = re.compile(rf"[\s\[\"']*{re.escape(key)}[\s\"']*[=\].]")
    index = next((index for index in range(start, len(lines)) if spelt.match(lines[index])), start)
    return ReadError(f"line {index + 1}: {cause}")


def _spelt(value: object) -> str:
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """The lock has a file of its own, since each change puts a new file in the library's place."""
    with ExitStack() as stack:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            target = path.resolve()
            held = stack.enter_context(target.with_name(f".{target.name}.lock").open("ab"))
        except OSError as fault:
            raise WriteError(f"{path}: cannot be written: {cause_of(fault)}") from None
        deadline = time.monotonic() + PATIENCE_S
        while True:
            try:
                lock(held.fileno())
                break
            except OSError:
                if time.monotonic() > deadline:
                    raise WriteError(f"{path}: another Kerfline is changing it; try again") from None
                time.sleep(0.01)
        yield
