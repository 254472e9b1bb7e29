"""The job file as TOML, and its place on disk."""

import os
import re
import shutil
import tomllib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from kerfline.io.atomic_write import cause_of, replacing
from kerfline.model.errors import EditError, WriteError
from kerfline.model.field import Field
from kerfline.model.job_file import JobChange, JobFile, JobKey, JobSection

VERSION = 1
SUFFIX = ".kerfline.toml"
_FIRST_LINE = f"version = {VERSION}\n"
_MOST_BYTES = 1 << 20
_BOM = "\ufeff"
_PLACE = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)$")
_KEY = re.compile(r"""\s*((?:[\w\-. \t]|"(?:[^"\\]|\\.)*"|'[^']*')+)=""")


def job_path(document: Path) -> Path:
    return document.absolute().with_name(document.name + SUFFIX)


class TomlJobFile(JobFile):
    def __init__(self, text: str = "", path: Path | None = None, unreadable: str = "") -> None:
        self.text, self.path = text, path
        if unreadable:
            self.fault = f"it cannot be read: {unreadable}", None
        elif text:
            self._parse()

    def _parse(self) -> None:
        if stray := re.search("[\0\udc80-\udcff]", self.text):
            self.fault = "it is not UTF-8 text; save it as UTF-8", self.text.count("\n", 0, stray.start()) + 1
            return
        try:
            data = tomllib.loads(self.text.removeprefix(_BOM))
        except (ValueError, RecursionError) as fault:
            cause, place = str(fault), _PLACE.search(str(fault))
            line = int(place[1]) if place and place[1] else self.text.rstrip().count("\n") + 1
            self.fault = f"it is not valid TOML: {_PLACE.sub('', cause[0].lower() + cause[1:]):.200}", line
            return
        version = data.get("version", VERSION)
        if type(version) is not int or version < VERSION:
            self.fault = f"version must be {VERSION}, not {version!r:.40}", self.line_of(("version",))
        elif version > VERSION:
            cause = f"it is of version {version}, from a newer Kerfline; this one reads version {VERSION}"
            self.fault = cause, self.line_of(("version",))
        else:
            self.data = data

    def changed(self, changes: Sequence[JobChange]) -> "TomlJobFile":
        if self.fault:
            cause, line = self.fault
            raise EditError(f"{self.place(line)}: {cause}. Mend or remove that file, then reload")
        import tomlkit  # It is slow to load, and only an edit needs it.

        text = self.text.removeprefix(_BOM).replace("\r\n", "\n")
        text = text if "version" in self.data else _FIRST_LINE + text
        for key, value in changes:
            try:
                table = tomlkit.parse(text if text.endswith("\n") else text + "\n")
                _put(table, key, value)
                text = tomlkit.dumps(table).rstrip("\n") + "\n"
                # tomlkit misplaces a key in some unusual layouts, which must not pass unseen.
                done = TomlJobFile(text)
                sound = not done.fault and (value is None or done.at(key) == _plain(value))
            except (ValueError, TypeError, LookupError, AttributeError, tomlkit.exceptions.TOMLKitError):
                sound = False
            if not sound:
                place = self.place(self.line_of(key))
                raise EditError(f"{place}: '{key[0]}' is not laid out as a section; mend it, then reload")
        if text == _FIRST_LINE:
            return TomlJobFile("", self.path)
        text = text.replace("\n", "\r\n") if "\r\n" in self.text else text
        return TomlJobFile(_BOM * self.text.startswith(_BOM) + text, self.path)

    def moved(self, path: Path | None, sections: Sequence[JobSection]) -> "TomlJobFile":
        if path == self.path:
            return self
        moved, changes = TomlJobFile(self.text, path), []
        moved.fault = self.fault
        for section in sections:
            for entry in self.entries(section):
                fields = {name: each for name, each in section.declared(*entry).items() if each.is_path}
                for name, written in self.stated(fields).items():
                    there = moved.kept(fields[name], str(self.file(written).absolute()))
                    changes += [(fields[name].job_key, there)] if there != written else []
        return moved.changed(changes) if changes else moved

    def kept(self, field: Field, value: Any) -> Any:
        if not (field.is_path and value and self.path and Path(value).is_absolute()):
            return value
        # Links are followed first, since `..` leads out of the real folder.
        real = Path(os.path.realpath(Path(value).parent), Path(value).name)
        with suppress(ValueError):  # No relative path leads to another drive.
            return Path(os.path.relpath(real, os.path.realpath(self.path.parent))).as_posix()
        return value

    def line_of(self, key: JobKey) -> int | None:
        return next((self._lines[key[:n]] for n in range(len(key), 0, -1) if key[:n] in self._lines), None)

    @cached_property
    def _lines(self) -> dict[JobKey, int]:
        """Neither TOML library tells where a key is written."""
        lines: dict[JobKey, int] = {}
        table: JobKey = ()
        counts = Counter[JobKey]()
        for number, line in enumerate(self.text.removeprefix(_BOM).split("\n"), 1):
            key: JobKey = ()
            with suppress(ValueError, RecursionError):
                if line.lstrip().startswith("["):
                    key = table = _only_key(tomllib.loads(line + "\n"))
                    if line.lstrip().startswith("[["):
                        counts[table] += 1
                        key = table = (*table, counts[table] - 1)
                elif start := _KEY.match(line):
                    key = (*table, *_only_key(tomllib.loads(f"{start[1]}=0")))
            for length in range(1, len(key) + 1):
                lines.setdefault(key[:length], number)
        return lines


def _only_key(data: Any) -> JobKey:
    key: JobKey = ()
    while isinstance(data, dict) and data:
        name, data = next(iter(data.items()))
        key += (name,)
    return key


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {name: _plain(each) for name, each in value.items() if each is not None}
    if isinstance(value, tuple | list):
        return [_plain(each) for each in value]
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 1e15 else float(value)
    return value


def _put(holder: Any, key: JobKey, value: Any) -> None:
    import tomlkit

    step, rest = key[0], key[1:]
    present = step < len(holder) if isinstance(step, int) else step in holder
    if value is None:
        if present and rest:
            _put(holder[step], rest, None)
        # An entry of a list stays though it is empty, or the others would shift.
        emptied = present and rest and isinstance(step, str) and not holder[step]
        if (present and not rest) or (emptied and "#" not in _body(holder[step])):
            del holder[step]
    elif present and rest:
        _put(holder[step], rest, value)
    else:
        for inner in reversed(rest):
            value = [value] if isinstance(inner, int) else {inner: value}
        if isinstance(step, int) and not present:
            entry = tomlkit.item(_plain(value))
            entry.trivia.indent = "" if _body(holder).endswith("\n\n") else "\n"
            holder.append(entry)
        else:
            holder[step] = _plain(value)


def _body(item: Any) -> str:
    return str(item.as_string()) if hasattr(item, "as_string") else ""


def read_job_file(document: Path) -> TomlJobFile:
    """The one beside a document. What goes wrong becomes its `fault`."""
    path = job_path(document)
    try:
        if not os.path.lexists(path):
            return TomlJobFile("", path)
        if not path.is_file():
            return TomlJobFile("", path, "it is not a regular file")
        if path.stat().st_size > _MOST_BYTES:
            return TomlJobFile("", path, f"it is larger than {_MOST_BYTES >> 20} MB")
        return TomlJobFile(path.read_bytes().decode("utf-8", "surrogateescape"), path)
    except OSError as fault:
        return TomlJobFile("", path, cause_of(fault))


@contextmanager
def writing_job_file(job_file: JobFile, document: Path, saved: JobFile) -> Iterator[None]:
    """Around the writing of the document, so that neither is replaced unless both can be written.

    A job file there that is not the `saved` one belongs to whatever the document replaces. It must not
    pass for this document's, nor be lost, so it is kept as `.bak`.
    """
    path, present = job_path(document), read_job_file(document)
    here = saved.path is not None and os.path.realpath(saved.path) == os.path.realpath(path)
    own = here and (present.text, present.fault) == (saved.text, saved.fault)
    if present.text == job_file.text and (own or not present.fault or present.text):
        yield
        return
    foreign, backup = not own and path.exists(), path.with_name(path.name + ".bak")
    try:
        if job_file.text:
            with replacing(path) as temporary:
                temporary.write_bytes(job_file.text.encode("utf-8", "surrogateescape"))
                yield
                if foreign:
                    shutil.copyfile(path, backup)
            return
        yield
        if foreign:
            path.replace(backup)
        path.unlink(missing_ok=True)
    except OSError as fault:
        raise WriteError(f"{path}: cannot be removed: {cause_of(fault)}") from None
