"""Drawing headers for tests."""

import io

import ezdxf
import pypdf

from kerfline.io.files import open_document
from kerfline.model.field import FieldType
from kerfline.model.header.fields import FIELDS, GROUP_OF
from kerfline.model.sheet.page import Text
from kerfline.resources import examples
from tests.support import load

EXAMPLE = examples()["tool-header"]


def example():
    return open_document(EXAMPLE)


def header_text(drawing="", main="", bill=""):
    """In the lower-case spelling of Annex A, with few groups."""
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<Tool_Data>
  <Tool>
    <Main-Data>
      <id10001>Tool works</id10001>{main}
      <Drawing-data>
        <id12000> 00417</id12000>{drawing}
      </Drawing-data>
    </Main-Data>{bill}
  </Tool>
</Tool_Data>
"""


def header(**parts):
    return load(header_text(**parts))


def write_dxf(path, draw=lambda space: space.add_line((0, 0), (100, 0)), units=4):
    drawing = ezdxf.new(units=units)
    draw(drawing.modelspace())
    drawing.saveas(path)
    return path


def header_naming(folder, name="tool.dxf", scale="1:1", unit="mm"):
    """Written to `folder`, and opened."""
    drawing = f"<id12005>A3</id12005><id12006>{scale}</id12006><id12007>{unit}</id12007>"
    (folder / "tool.xml").write_text(header_text(drawing, f"<id10002>{name}</id10002>"), encoding="utf-8")
    return open_document(folder / "tool.xml")


def bill_of(count):
    rows = (f"<BOM><id31000>{n}</id31000><id31004>PART-{n:03}</id31004></BOM>" for n in range(1, count + 1))
    return f"<Sparepart-Data>{''.join(rows)}</Sparepart-Data>"


def filled_header():
    """Every field set by an edit, with the values by id. Free texts are each different."""
    document = load("<Tool_Data>\n  <BOM/>\n</Tool_Data>")
    values = {}
    for number, (name, group) in enumerate(reversed(GROUP_OF.items())):
        field = FIELDS[group][name]
        if field.type is FieldType.DATE:
            values[name] = f"19{number:02}-02-03"
        else:
            values[name] = field.choices[0] if field.choices else f"x{number:02}"
        values[name] = {"ID12005": "A3", "ID12006": "5:1"}.get(name, values[name])
        document.set("BOM[1]" if group == "BOM" else group, {name: values[name]})
    return document, values


def pages_of(data):
    return pypdf.PdfReader(io.BytesIO(data), strict=True).pages


def size_in_mm(page):
    return float(page.mediabox.width) * 25.4 / 72, float(page.mediabox.height) * 25.4 / 72


def texts_on(sheet):
    return [mark for mark in sheet.marks if isinstance(mark, Text)]
