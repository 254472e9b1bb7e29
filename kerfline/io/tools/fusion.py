"""Autodesk Fusion's tool libraries: JSON, which a `.tools` file holds zipped."""

import io
import json
import lzma
import zipfile
import zlib
from pathlib import Path
from typing import Any

from kerfline.io.read_file import naming, read_regular
from kerfline.io.text.encoding import decode
from kerfline.io.tools.imported import INCH, ImportedTools, encoding_remarks, one_line
from kerfline.model.cam.cutter import point_length
from kerfline.model.errors import ReadError
from kerfline.model.field import format_number, to_number

Table = dict[str, Any]

_KINDS = {
    "flat end mill": "end mill",
    "ball end mill": "ball mill",
    "bull nose end mill": "bullnose mill",
    "face mill": "end mill",
    "tapered mill": "end mill",
    "chamfer mill": "end mill",
    "dovetail mill": "dovetail mill",
    "slot mill": "t-slot mill",
    "thread mill": "thread mill",
    "drill": "drill",
    "spot drill": "centre drill",
    "center drill": "centre drill",
    "counter sink": "countersink",
    "counter bore": "counterbore",
    "reamer": "reamer",
    "boring bar": "boring tool",
    "tap right hand": "tap",
    "tap left hand": "tap",
}
_ROUNDED = ("bull nose end mill", "face mill", "tapered mill", "dovetail mill", "slot mill")
_SCALES = {"millimeters": 1.0, "inches": INCH}
_MOST_UNZIPPED = 256 << 20
_CLOSE = 0.01
"""In mm. Fusion rounds the sizes that it works out."""


class _UnusableError(Exception):
    """Why one tool is skipped."""


def open_fusion_library(path: Path) -> ImportedTools:
    """Raises `ReadError`."""
    with naming(path):
        data = read_regular(path)
        text, encoding = decode(_unzipped(data) if data.startswith(b"PK") else data)
        entries = _entries(text)
    found = ImportedTools(remarks=encoding_remarks(encoding))
    for number, entry in enumerate(entries, 1):
        name = _name(entry) if isinstance(entry, dict) else ""
        place = f'"{name}"' if name else f"Entry {number}"
        try:
            tool = _FusionTool(entry)
            found.add(place, tool.values(name), tool.remarks)
        except _UnusableError as cause:
            found.skip(place, str(cause))
    if found.tools and any(isinstance(each, dict) and each.get("start-values") for each in entries):
        found.remarks.append("Feeds and speeds are left out: a programme states its own.")
    return found


def _unzipped(data: bytes) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # The Finder adds a hidden twin of each file.
            names = [each for each in archive.namelist() if not Path(each).name.startswith(".")]
            names = [each for each in names if each.lower().endswith(".json")]
            if len(names := [each for each in names if each == "tools.json"] or names) != 1:
                raise ReadError("it is not a Fusion tool library: the archive holds no tools.json")
            with archive.open(names[0]) as member:
                unzipped = member.read(_MOST_UNZIPPED + 1)
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError):
        raise ReadError("the archive is damaged or has a password; export it from Fusion again") from None
    if len(unzipped) > _MOST_UNZIPPED:
        raise ReadError(f"it unpacks to more than {_MOST_UNZIPPED >> 20} MB")
    return unzipped


def _entries(text: str) -> list[Any]:
    try:
        library = json.loads(text)
    except json.JSONDecodeError as fault:
        raise ReadError(
            f"line {fault.lineno}: it is not a Fusion tool library in JSON: {fault.msg}"
        ) from None
    except (ValueError, RecursionError):
        library = None
    entries = library.get("data") if isinstance(library, dict) else None
    if not isinstance(entries, list):
        raise ReadError('it is not a Fusion tool library: it has no list of tools under "data"')
    return entries


def _name(entry: Table) -> str:
    maker = f"{entry.get('vendor') or ''} {entry['product-id']}" if entry.get("product-id") else ""
    return one_line(str(entry.get("description") or "")) or one_line(maker)


def _table(owner: Table, key: str) -> Table:
    if not isinstance(table := owner.get(key) or {}, dict):
        raise _UnusableError(f'its "{key}" is not what Fusion writes')
    return table


def _number(table: Table, key: str) -> float:
    """0 if it is not stated, as in Fusion's own files."""
    if (value := table.get(key)) in (None, ""):
        return 0.0
    try:
        if (number := to_number(value)) >= 0:
            return number
    except (ValueError, TypeError, OverflowError):
        pass
    raise _UnusableError(f"its {key} must be a number of 0 or more, not {value!r:.30}")


def _scale(table: Table, inherited: float | None = None) -> float:
    unit = table.get("unit")
    if scale := _SCALES.get(str(unit).strip().lower()) if unit else inherited:
        return scale
    raise _UnusableError(f"its unit {unit!r:.30} is not millimeters or inches" if unit else "it has no unit")


def _mm(size: float) -> str:
    return f"{format_number(size, 3)} mm"


class _FusionTool:
    def __init__(self, entry: Any) -> None:
        if not isinstance(entry, dict) or not entry.get("type"):
            raise _UnusableError("it does not say what type of tool it is")
        self._entry, self._type = entry, str(entry["type"]).strip().lower()
        if self._type not in _KINDS:
            raise _UnusableError(f"Kerfline has no cutter of the type '{self._type:.40}'")
        self._geometry, self._scale = _table(entry, "geometry"), _scale(entry)
        self.remarks: list[str] = []

    def values(self, name: str) -> Table:
        if not (diameter := self._size("DC")):
            raise _UnusableError("it gives no diameter")
        overall, threads = self._size("OAL"), _KINDS[self._type] in ("tap", "thread mill")
        values: Table = {
            "name": name or f"{self._type} {_mm(diameter)}",
            "kind": _KINDS[self._type],
            "diameter": diameter,
            "number": _number(_table(self._entry, "post-process"), "number"),
            "flute_length": self._size("LCF"),
            "stick_out": self._size("LB"),
            "teeth": _number(self._geometry, "NOF"),
            "pitch": self._size("TP") if threads else 0,
            "hand": self._hand(),
            # OAL is the cutter's alone, of which some is inside the holder.
            "note": f"Overall length without the holder {_mm(overall)}" if overall else "",
        }
        values |= self._end(diameter)
        values |= {"shank_diameter": self._shank(values["flute_length"]), **self._holder()}
        stated = {name: value for name, value in values.items() if value}
        return stated | ({"centre_cutting": False} if self._type == "face mill" else {})

    def _size(self, key: str) -> float:
        return _number(self._geometry, key) * self._scale

    def _hand(self) -> str:
        if self._type.startswith("tap "):
            return self._type.split()[1]
        hand = self._geometry.get("HAND")
        if hand is None:
            return ""
        if (right := {"true": True, "1": True, "false": False, "0": False}.get(str(hand).lower())) is None:
            raise _UnusableError(f"its HAND must be true or false, not {hand!r:.30}")
        return "right" if right else "left"

    def _end(self, diameter: float) -> Table:
        """TA lies between flank and axis, and SIG is the whole point's angle."""
        kind, taper = _KINDS[self._type], _number(self._geometry, "TA")
        if self._type == "chamfer mill":
            return self._chamfer(diameter, taper)
        if kind in ("drill", "centre drill", "countersink"):
            return self._point()
        if kind == "thread mill":
            self.remarks.append("Its teeth are taken as a plain cylinder.")
        radius = min(self._size("RE"), diameter / 2) if self._type in _ROUNDED else 0
        if kind == "ball mill" or self._entry.get("tapered-type") == "tapered_ball":
            radius = diameter / 2
        if kind in ("end mill", "bullnose mill") and radius:
            kind = "ball mill" if radius > diameter / 2 - 1e-6 else "bullnose mill"
        sense = {"tapered mill": 1, "face mill": 1, "dovetail mill": -1}.get(self._type, 0)
        if self._type == "face mill" and (taper or self._size("upper-radius")):
            self.remarks.append("Its inserts are taken as one straight flank up to the flute length.")
        return {"kind": kind, "corner_radius": radius, "taper_angle": sense * taper}

    def _point(self) -> Table:
        if self._type == "center drill":
            self.remarks.append("Its pilot is left out: it is taken as one point of the full diameter.")
        elif self._size("tip-diameter"):
            self.remarks.append(
                f"The flat of {_mm(self._size('tip-diameter'))} at its tip is taken as a sharp point."
            )
        if not (angle := _number(self._geometry, "SIG")):
            self.remarks.append("It gives no point angle, so the usual one is assumed.")
        return {"point_angle": angle}

    def _chamfer(self, diameter: float, taper: float) -> Table:
        if not 0 < taper < 90:
            raise _UnusableError("a chamfer mill needs a taper angle TA between 0° and 90°")
        if not 0 < (tip := self._size("tip-diameter")) < diameter:
            self.remarks.append("A pointed chamfer mill is listed as a countersink, which has its shape.")
            return {"kind": "countersink", "point_angle": 2 * taper, "centre_cutting": True}
        cone = point_length(diameter - tip, 2 * taper)
        self.remarks.append(
            f"It is taken as a tapered mill with a tip of {_mm(tip)}, whose flutes end with the cone."
        )
        return {"diameter": tip, "taper_angle": taper, "flute_length": min(cone, self._size("LCF") or cone)}

    def _shank(self, flutes: float) -> float:
        """The widest of what shows between flutes and holder, so that no collision is missed."""
        shoulder, below = self._size("shoulder-length"), self._size("LB") or float("inf")
        widths = []
        if shoulder > flutes + _CLOSE:
            necked = self._type in ("slot mill", "dovetail mill", "counter sink", "thread mill")
            widths.append(self._size("shoulder-diameter") or self._size("SFDM" if necked else "DC"))
        if shoulder < below - _CLOSE or not widths:
            shaft = _table(self._entry, "shaft")
            steps, height = _segments(shaft, _scale(shaft, self._scale), below - max(shoulder, flutes))
            widths += steps
            if not steps or max(shoulder, flutes) + height < below - _CLOSE:
                widths.append(self._size("SFDM"))
        if not all(widths):
            return 0
        if max(widths) > min(widths) + _CLOSE:
            self.remarks.append(
                f"Its shank has steps from {_mm(min(widths))} to {_mm(max(widths))}. "
                "The widest is taken all the way from the flutes to the holder."
            )
        return max(widths)

    def _holder(self) -> Table:
        holder = _table(self._entry, "holder")
        scale = _scale(holder, self._scale)
        gauge = _number(holder, "gaugeLength") * scale
        widths, height = _segments(holder, scale, gauge or float("inf"))
        if not (gauge := gauge or height):
            # Fusion then gives the stick-out as the assembly's length.
            self.remarks.append(
                "It has no holder, so a holder and the length to the spindle nose are assumed."
            )
            return {}
        if widths and max(widths) > min(widths) + _CLOSE:
            self.remarks.append(
                f"Its holder has steps from {_mm(min(widths))} to {_mm(max(widths))}. "
                "The widest is taken all the way."
            )
        below = self._size("LB")
        lengths = [each for each in (self._size("assemblyGaugeLength"), below and below + gauge) if each]
        if lengths and max(lengths) > min(lengths) + _CLOSE:
            self.remarks.append(
                f"Its length is given as {_mm(lengths[0])}, but stick-out and holder add up to "
                f"{_mm(lengths[1])}. The shorter is taken."
            )
        return {"holder_diameter": max(widths, default=0), "length": min(lengths, default=0)}


def _segments(owner: Table, scale: float, limit: float) -> tuple[list[float], float]:
    """The diameters of the segments that start below `limit`, and their height. They run from the tip up."""
    segments = owner.get("segments") or []
    if not isinstance(segments, list) or not all(isinstance(each, dict) for each in segments):
        raise _UnusableError('its "segments" are not what Fusion writes')
    widths, height = [], 0.0
    for segment in segments:
        if height < limit - _CLOSE:
            widths += [_number(segment, key) * scale for key in ("lower-diameter", "upper-diameter")]
            height += _number(segment, "height") * scale
    return widths, height
