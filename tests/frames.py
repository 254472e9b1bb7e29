"""Customers' frames for tests."""

from kerfline.io.sheets.document_sheets import sheets_for
from kerfline.model.sheet.print_setup import PrintSetup

NAMESPACE = "https://www.freecad.org/wiki/index.php?title=Svg_Namespace"
A4 = 'width="210mm" height="297mm" viewBox="0 0 210 297"'
# A border, and along its foot a block with cells from x = 20 to 120 and from 120 to 200.
RULES = """<g fill="none" stroke="black" stroke-width="0.5">
<rect x="20" y="10" width="180" height="277"/><path d="M20 267H200M120 267V287"/></g>"""


def svg(body="", size=A4, namespace=NAMESPACE):
    return f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:fc="{namespace}" {size}>{body}</svg>'


def field(name, x=22, y=280, more=""):
    return f'<text fc:editable="{name}" x="{x}" y="{y}" font-size="5" {more}><tspan>SAMPLE</tspan></text>'


def written(folder, text, name="frame.svg"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def framed(document, folder, body, mapping=None):
    """The sheets, and the findings' messages by code."""
    setup = PrintSetup(frame=written(folder, svg(RULES + body)), mapping=mapping)
    sheets, findings = sheets_for(document, setup)
    return sheets, {each.code: each.message for each in findings}
