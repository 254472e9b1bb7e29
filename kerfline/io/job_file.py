"""The job file as TOML, and its place on disk."""

import os
import re
import shutil
import tomllib
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from kerfline.io.atomic_write import cause_of, replacing
from kerfline.io.text.encoding import decode
from kerfline.model.errors import EditError, ReadError, WriteError
from kerfline.model.field import Field
from kerfline.model.job_file import CopyOf, JobChange, JobFile, JobKey, JobSection, ModelFile

VERSION = 1
SUFFIX = ".kerfline.toml"
_FIRST_LINE = f"version = {VERSION}\n"
_MOST_BYTES = 1 << 20
_BOM = "\ufeff"
_PLACE = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)$")
_HARD_SPACE = re.compile(r"""("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*)|\xa0""")
_CRAMPED = re.compile(r"^[^#\n].*\n(?=\[)", re.M)
"""A line with no blank one between it and the next heading."""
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

    @cached_property
    def _toml(self) -> str:
        """Without what editors and web pages put in, and TOML does not allow."""
        text = re.sub(r"\r\n?", "\n", self.text.removeprefix(_BOM))
        return _HARD_SPACE.sub(lambda match: match[1] or " ", text)

    def _parse(self) -> None:
        try:
            data = tomllib.loads(self._toml)
        except (ValueError, RecursionError) as fault:
            cause, place = str(fault), _PLACE.search(str(fault))
            line = int(place[1]) if place and place[1] else self._toml.rstrip().count("\n") + 1
            self.fault = f"it is not valid TOML: {_PLACE.sub('', cause[0].lower() + cause[1:]):.200}", line
            return
        version = data.get("version", VERSION)
        version = VERSION if version == str(VERSION) else version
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
        before = self._toml if "version" in self.data else _FIRST_LINE + self._toml
        text = before = before.rstrip("\n") + "\n"
        for key, value in changes:
            copied = value.key if isinstance(value, CopyOf) else None
            value = self.at(copied) if copied else _plain(value)
            if (edited := _edited(text, key, value, (before, copied) if copied else None)) is None:
                place = self.place(self.line_of(key))
                raise EditError(f"{place}: '{key[0]}' is not laid out as a section; mend it, then reload")
            text = edited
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

    def model(self, written: str) -> ModelFile:
        from kerfline.io.model_file import read_model

        return read_model(self.file(written))

    def line_of(self, key: JobKey) -> int | None:
        return next((self._lines[key[:n]] for n in range(len(key), 0, -1) if key[:n] in self._lines), None)

    @cached_property
    def _lines(self) -> dict[JobKey, int]:
        """Neither TOML library tells where a key is written."""
        lines: dict[JobKey, int] = {}
        table: JobKey = ()
        counts = Counter[JobKey]()
        for number, line in enumerate(self._toml.split("\n"), 1):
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


def _edited(text: str, key: JobKey, value: Any, original: tuple[str, JobKey] | None) -> str | None:
    """`None` if no way leaves all else as it is. `original` is where `value` is written with its comments."""
    import tomlkit  # It is slow to load, and only an edit needs it.

    def in_place(item: Any) -> str:
        table = tomlkit.parse(text)
        _put(table, key, item)
        return tomlkit.dumps(table)

    several_lines = isinstance(value, str) and "\n" in value
    ways: list[Callable[[], str]] = [
        lambda: in_place(tomlkit.string(value, multiline=True) if several_lines else value),
        # tomlkit misplaces a new table among dotted keys.
        lambda: f"{text}\n{tomlkit.dumps(_nested(key, value))}",
    ]
    if original:
        ways.insert(0, lambda: in_place(_item(tomlkit.parse(original[0]), original[1])))
    for way in ways:
        with suppress(ValueError, TypeError, LookupError, AttributeError, tomlkit.exceptions.TOMLKitError):
            wanted, edited = tomllib.loads(text), way().rstrip("\n") + "\n"
            _put(wanted, key, value)
            spaced = edited if _CRAMPED.search(text) else _CRAMPED.sub(r"\g<0>\n", edited)
            for each in (spaced, edited):
                if _said(tomllib.loads(each)) == _said(wanted):
                    return each
    return None


def _said(data: Any) -> Any:
    """For comparing: without empty tables, and with values as text, since NaN equals nothing."""
    if isinstance(data, dict):
        return {name: said for name, each in data.items() if (said := _said(each))}
    return list(map(_said, data)) if isinstance(data, list) else repr(data)


def _item(holder: Any, key: JobKey) -> Any:
    return _item(holder[key[0]], key[1:]) if key else holder


def _nested(key: JobKey, value: Any) -> Any:
    for step in reversed(key):
        value = [value] if isinstance(step, int) else {step: value}
    return value


def _put(holder: Any, key: JobKey, value: Any) -> None:
    """Into tomlkit's tables, or plain ones."""
    step, rest = key[0], key[1:]
    present = step < len(holder) if isinstance(step, int) else step in holder
    if present and rest:
        _put(holder[step], rest, value)
        # An entry of a list stays though it is empty, or the others would shift.
        if isinstance(step, str) and not holder[step] and "#" not in _written(holder[step]):
            del holder[step]
    elif value is None:
        if present:
            del holder[step]
    elif isinstance(step, int) and not present:
        holder.append(_nested(rest, value))
    else:
        holder[step] = _nested(rest, value)


def _written(item: Any) -> str:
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
        data = path.read_bytes()
        text, encoding = decode(data)
    except OSError as fault:
        return TomlJobFile("", path, cause_of(fault))
    except ReadError as fault:
        return TomlJobFile("", path, str(fault))
    job_file = TomlJobFile(_BOM * data.startswith(_BOM.encode()) + text.removeprefix(_BOM), path)
    job_file.remarks = tuple(encoding.findings_in(path.name))
    return job_file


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
                temporary.write_bytes(job_file.text.encode("utf-8", "replace"))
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
