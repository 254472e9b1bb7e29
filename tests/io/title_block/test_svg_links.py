"""Each outside file would paint red. The SVG's own shape is blue."""

import base64

import numpy as np
import pytest
from PySide6.QtGui import QImage, QPainter

from kerfline.io.sheets.document_sheets import sheets_for
from kerfline.io.title_block.reading import open_frame
from kerfline.model.sheet.page import Fill
from kerfline.model.sheet.print_setup import PrintSetup
from kerfline.render.sheets.painter import paint_sheet
from tests.frames import A4, svg, written
from tests.headers import header

pytestmark = pytest.mark.usefixtures("qapp")

SIZE = f'{A4} xmlns:xlink="http://www.w3.org/1999/xlink"'
OWN = '<g fill="blue"><rect y="150" width="210" height="147"/></g>'
PICTURE = '<image xlink:href="{}" width="210" height="150"/>'
LINKS = {
    "path": ("", PICTURE.format("FOLDER/red.png"), "red.png"),
    "relative": ("", PICTURE.format("red.png"), "red.png"),
    "uri": ("", PICTURE.format("file://FOLDER/red.png"), "red.png"),
    "plain href": ("", PICTURE.format("red.png").replace("xlink:", ""), "red.png"),
    "svg": ("", PICTURE.format("red.svg"), "red.svg"),
    "use": ("", '<use xlink:href="red.svg#a"/>', "red.svg"),
    "paint": ("", '<path d="M0 0" style="fill:url(red.svg#a)"/>', "red.svg"),
    "import": ("", '<style>@import url("red.css");</style>', "red.css"),
    "style sheet": ('<?xml-stylesheet type="text/css" href="red.css"?>', "", "red.css"),
    "entity": ('<!DOCTYPE svg [<!ENTITY a SYSTEM "red.svg">]>', "&a;", "&a;"),
    "named by entity": ('<!DOCTYPE svg [<!ENTITY a "red.png">]>', PICTURE.format("&a;"), "red.png"),
}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    red = QImage(21, 15, QImage.Format.Format_RGB32)
    red.fill(0xFF0000)
    red.save("red.png")
    written(tmp_path, svg('<rect id="a" width="210" height="150" fill="red"/>'), "red.svg")
    written(tmp_path, "rect { fill: red }", "red.css")
    return tmp_path


def linking(folder, prolog, body):
    return written(folder, prolog + svg(body.replace("FOLDER", folder.as_posix()) + OWN, SIZE), "own.svg")


def embedded(kind, data):
    return PICTURE.format(f"data:image/{kind};base64,{base64.b64encode(data).decode()}")


def as_logo(path):
    """The colours on the painted sheet, and what is told of the logo."""
    (sheet,), findings = sheets_for(header(), PrintSetup(logo=path))
    image = QImage(int(sheet.width), int(sheet.height), QImage.Format.Format_RGBX8888)
    image.fill(0xFFFFFFFF)
    with QPainter(image) as painter:
        paint_sheet(painter, sheet)
    red, _, blue, _ = np.frombuffer(image.constBits(), np.uint8).reshape(-1, 4).astype(int).T
    seen = {name for name, excess in (("red", red - blue), ("blue", blue - red)) if (excess > 200).any()}
    return seen, " ".join(each.message for each in findings)


@pytest.mark.parametrize("link", LINKS)
def test_a_logo_reads_nothing_outside_and_says_so(folder, link):
    prolog, body, target = LINKS[link]
    seen, told = as_logo(linking(folder, prolog, body))
    assert seen == {"blue"} and target in told and "own.svg, line 1" in told


@pytest.mark.parametrize("link", LINKS)
def test_a_frame_reads_nothing_outside_and_says_so(folder, link):
    prolog, body, target = LINKS[link]
    frame = open_frame(linking(folder, prolog, body))
    (fill,) = frame.strokes
    assert isinstance(fill, Fill) and fill.shade == pytest.approx(1 - 0.114) and not frame.images
    assert any(target in each.message for each in frame.findings)


def test_an_embedded_svg_cannot_link_either(folder):
    inner = svg(PICTURE.format((folder / "red.png").as_posix()), SIZE)
    seen, told = as_logo(linking(folder, "", embedded("png", inner.encode())))
    assert seen == {"blue"} and "only if it is a PNG or JPEG" in told


def test_what_a_file_holds_itself_is_drawn_quietly(folder):
    body = embedded("png", (folder / "red.png").read_bytes())
    body += '<a xlink:href="page.html"><g id="b"/></a><use xlink:href="#b"/>'
    path = linking(folder, "", body)
    assert as_logo(path) == ({"red", "blue"}, "")
    assert len(open_frame(path).images) == 1 and not open_frame(path).findings


def test_a_logo_may_name_its_namespace_and_style_by_entities(folder):
    entities = '<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY st "fill:blue">'
    body = '<svg xmlns="&ns;" viewBox="0 0 2 1"><rect style="&st;" width="2" height="1"/></svg>'
    assert as_logo(written(folder, f"<!DOCTYPE svg [{entities}]>{body}")) == ({"blue"}, "")
