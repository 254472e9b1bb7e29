"""Tells a file's format from its content. A reader is imported when a file first needs it."""

import re

from kerfline.io.encoding import Encoding
from kerfline.model.content import Progress, Reading, no_progress
from kerfline.model.errors import ReadError

EXTENSIONS = {
    "btlx": (".btlx", ".btlz"),
    "iso14649": (".stp", ".step", ".p21", ".stpnc"),
    "ap238": (".stpnc", ".stp", ".step", ".p21", ".238"),
    "iso13399-72": (".xml",),
    "x3d": (".x3d",),
    "step": (".stp", ".step", ".p21"),
}
"""The usual ones for each format, for file dialogs and `export`."""

_MARKUP = re.compile(r"[\s\ufeff]*+<")
_PART21 = re.compile(r"ISO-10303-21\s*;|#\d+\s*=\s*[A-Z_(]", re.I)
_LEGACY_BTL = re.compile(r"""(?<![^\r\n])[ \t]*VERSION\s*:\s*"?BTL""", re.I | re.M)
# The second form is Heidenhain's conversational one.
_G_CODE = re.compile(
    r"(?<![^\r\n;])[ \t]*+(?:(?:N\d++[ \t]*+)?[GMT]\d++(?![a-z]{2})|\d++ ++(?:BEGIN PGM|TOOL CALL|L [XYZ]))",
    re.I,
)
_LOOK_AHEAD = 1 << 20
_READS = "Kerfline reads BTLx, ISO 14649, ISO/TS 13399-72, STEP and X3D files"


def read(text: str, encoding: Encoding, progress: Progress = no_progress) -> Reading:
    if _MARKUP.match(text):
        from kerfline.io.xml_source import root_name

        if (root := root_name(text)) is not None:
            return _read_xml(root, text, encoding, progress)
    start = text[:_LOOK_AHEAD]
    if _PART21.search(start):
        from kerfline.io.stepnc import read_programme

        return read_programme(text, encoding)
    if not start.strip():
        raise ReadError("the file is empty")
    if start.lstrip().startswith(("#VRML", "#X3D")):
        raise ReadError("this is VRML or classic X3D; export it again as X3D in the XML encoding")
    if _LEGACY_BTL.search(start):
        raise ReadError("this is a legacy BTL file; export it again as BTLx")
    if len(_G_CODE.findall(start)) > 1:
        raise ReadError(f"this is G-code; {_READS}")
    raise ReadError(f"the format is not known; {_READS}")


def _read_xml(root: str, text: str, encoding: Encoding, progress: Progress) -> Reading:
    if root.lower() == "btlx":
        from kerfline.io.btlx import read_project

        return read_project(text, encoding, progress=progress)
    if root.lower() == "tool_data":
        from kerfline.io.header import read_header

        return read_header(text, encoding)
    if root.lower() == "x3d":
        from kerfline.io.x3d.reading import X3dReading

        return X3dReading(text, encoding)
    if root.lower() == "tool-data":
        raise ReadError("this is a DIN 4000 property file (Tool-Data), not a drawing header (Tool_Data)")
    raise ReadError(f"this is XML with the root element {root}; {_READS}")
