"""Code pages: their names, the one that the user chose, and which of two a file's bytes speak for."""

import codecs
import re
import string
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from kerfline.model.errors import ReadError

WESTERN, JAPANESE = "cp1252", "cp932"

_ALIASES = {"ansi": WESTERN, "windows-31j": JAPANESE, "x-sjis": JAPANESE, "windows-932": JAPANESE}
# Windows writes its own supersets under these names.
_SUPERSETS = {"iso8859-1": WESTERN, "shift_jis": JAPANESE, "gb2312": "gbk", "euc_kr": "cp949"}
_ASCII = string.ascii_letters + string.digits + "<>=\"'#;&+ \n"

_WORD = re.compile(rb"[\x80-\xff][\x40-\xff]{0,80}")
_WORDS_WEIGHED = 500
_KANJI, _HALF_WIDTH = "\u4e00-\u9fff", "\uff61-\uff9f"
_LETTERS = "À-ÖØ-öø-ÿ"
# What text seldom holds when it is read in the right code page, and how much each counts against it.
_ODDITIES = {
    WESTERN: (
        (f"[^\0-\x7f{_LETTERS}\xa0°±²³µ×·€–—‘’“”„…«»§©®™¼½¾ºª£œŠšŽž]", 2.0),
        (f"[^\0-\x7f{_LETTERS}](?=[^\0-\x7f])|[{_LETTERS}](?=[^\0-\x7f{_LETTERS}])", 1.0),
        (f"[{_LETTERS}](?=[{_LETTERS}])", 0.5),
        ("[œŠšŽž]", 0.5),
        ("[^\0-\x7f][@\\[-`{-~]", 1.0),
    ),
    JAPANESE: (
        ("[\x80-\x9f\ue000-\uf8ff]", 4.0),
        (f"(?<=[A-Za-z])[{_KANJI}{_HALF_WIDTH}]", 1.0),
        (f"[{_KANJI}{_HALF_WIDTH}](?=[A-Za-z])", 1.0),
        (f"(?<![{_HALF_WIDTH}])[{_HALF_WIDTH}](?![{_HALF_WIDTH}])", 1.0),
    ),
}
_FIRST_RARE_KANJI = b"\x98\x9f"

_chosen: str | None = None


def codec_named(name: str) -> str | None:
    """Python's name for an encoding, or for the superset that Windows means by it."""
    try:
        codec = codecs.lookup(_ALIASES.get(name.lower(), name)).name
        if codec.startswith(("utf-16", "utf-32")):
            return codec
        plain = "escape" not in codec and codec != "idna" and _ASCII.encode(codec) == _ASCII.encode()
    except (LookupError, ValueError):
        return None
    return _SUPERSETS.get(codec, codec) if plain else None


def choose(name: str | None) -> None:
    """Names the code page of every file read from here on that is not Unicode. `None` has it detected."""
    global _chosen
    if name and codec_named(name) is None:
        raise ReadError(f"'{name}' is not a known encoding; try one such as windows-1250 or shift_jis")
    _chosen = codec_named(name) if name else None


@contextmanager
def choosing(codec: str | None) -> Iterator[None]:
    """For one reading, and by Python's own name."""
    global _chosen
    before, _chosen = _chosen, codec
    try:
        yield
    finally:
        _chosen = before


def chosen() -> str | None:
    return _chosen


def likeliest(data: bytes, declared: str | None) -> list[str]:
    """Code pages in the order in which to try them. Only strong evidence overrules a declaration."""
    words = islice(_WORD.finditer(data), _WORDS_WEIGHED)
    sample = b" ".join(data[max(word.start() - 1, 0) : word.end()] for word in words)
    oddness = {name: _oddness(sample.decode(name, "ignore"), name) for name in (WESTERN, JAPANESE)}
    best, other = sorted(oddness, key=oddness.__getitem__)
    if declared is None or (declared == other and oddness[other] >= 2 + 3 * oddness[best]):
        return [best, other]
    return [declared, best, other]


def _oddness(text: str, name: str) -> float:
    oddness = sum(weight * len(re.findall(pattern, text)) for pattern, weight in _ODDITIES[name])
    if name == JAPANESE:
        # Most accented letters, with the letter after them, make a rare kanji.
        oddness += sum(each.encode(name) >= _FIRST_RARE_KANJI for each in re.findall(f"[{_KANJI}]", text))
    return oddness
