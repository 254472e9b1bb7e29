"""The journal's syntax: a line with the version, then one checked JSON record on each line."""

import base64
import hashlib
import json
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from kerfline.model.errors import ReadError
from kerfline.model.source import Patch

VERSION = 2
"""Version 1 has no job file."""
_FIRST_LINE = b"kerfline-journal %d"
_CHUNK = 1 << 20

Rounds = Sequence[Sequence[Patch]]


@dataclass(frozen=True)
class BaseText:
    """The text that the edits start from."""

    name: str
    path: str | None
    encoding: str
    sha256: str
    copy: bytes | None
    """The file's bytes, if the journal holds them."""
    job: str | None = None
    """The text of its job file."""


@dataclass(frozen=True)
class Entries:
    origin: BaseText
    rounds: Rounds
    torn: bool
    """Whether more follows that cannot be read."""
    job: str | None = None
    """The text of the job file after the edits."""


def digest(text: str) -> str:
    hashed = hashlib.sha256()
    for start in range(0, len(text), _CHUNK):
        hashed.update(text[start : start + _CHUNK].encode("utf-8", "surrogatepass"))
    return hashed.hexdigest()


def opening(origin: BaseText) -> bytes:
    copy = None if origin.copy is None else base64.b64encode(zlib.compress(origin.copy, 1)).decode()
    return _FIRST_LINE % VERSION + b"\n" + _line({**vars(origin), "copy": copy})


def step(rounds: Iterable[Sequence[Patch]], job: str | None = None) -> bytes:
    """A job file is short, so each step holds the whole of it."""
    listed = [[[int(p.start), int(p.end), p.text] for p in patches] for patches in rounds]
    return _line({"rounds": listed, "job": job})


def parse(data: bytes) -> Entries:
    """All up to the first damaged record. Raises `ReadError`."""
    first, *lines = data.removesuffix(b"\n").split(b"\n")
    if first not in (_FIRST_LINE % 1, _FIRST_LINE % VERSION):
        other = first.startswith(b"kerfline-journal ") and lines
        raise ReadError("another version of Kerfline wrote it" if other else "it is damaged")
    try:
        head = _record(lines[0])
        copy = None if head["copy"] is None else zlib.decompress(base64.b64decode(head["copy"]))
        origin = BaseText(head["name"], head["path"], head["encoding"], head["sha256"], copy, head.get("job"))
    except (ValueError, LookupError, TypeError, zlib.error):
        raise ReadError("it is damaged") from None
    rounds: list[list[Patch]] = []
    job = origin.job
    for line in lines[1:]:
        try:
            record = _record(line)
            rounds += [[Patch(*each) for each in patches] for patches in record["rounds"]]
            job = record.get("job")
        except (ValueError, LookupError, TypeError):
            return Entries(origin, rounds, torn=True, job=job)
    return Entries(origin, rounds, torn=False, job=job)


def _line(record: dict[str, Any]) -> bytes:
    body = json.dumps(record, separators=(",", ":")).encode("ascii")
    return b"%08x %s\n" % (zlib.crc32(body), body)


def _record(line: bytes) -> Any:
    checksum, _, body = line.partition(b" ")
    if int(checksum, 16) != zlib.crc32(body):
        raise ValueError("the checksum is wrong")
    return json.loads(body)
