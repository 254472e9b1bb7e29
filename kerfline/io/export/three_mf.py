"""3MF of the core specification, in mm: an object for each solid, coloured by base materials."""

import io
import zipfile
from collections.abc import Iterator, Sequence
from xml.sax.saxutils import quoteattr

from kerfline.io.export.solids import PlacedSolid

_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_MODEL = "3D/3dmodel.model"
_CORE = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02"
_TYPES = (
    '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>'
    "</Types>"
)
_RELATIONSHIPS = (
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    f'<Relationship Id="model" Target="/{_MODEL}" '
    'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>'
)


def three_mf(solids: Sequence[PlacedSolid]) -> bytes:
    parts = {"[Content_Types].xml": _TYPES, "_rels/.rels": _RELATIONSHIPS, _MODEL: "\n".join(_model(solids))}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), _XML + text, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _model(solids: Sequence[PlacedSolid]) -> Iterator[str]:
    codes = [
        [bytes((255 * row).round().astype("u1")).hex().upper() for row in each.palette] for each in solids
    ]
    materials = {code: index for index, code in enumerate(dict.fromkeys(c for own in codes for c in own))}
    yield f'<model xmlns="{_CORE}" unit="millimeter" xml:lang="en">'
    yield '<metadata name="Application">Kerfline</metadata><resources><basematerials id="1">'
    yield from (f'<base name="{code}" displaycolor="#{code}"/>' for code in materials)
    yield "</basematerials>"
    for number, (solid, own) in enumerate(zip(solids, codes, strict=True), 2):
        yield from _object(solid, number, [materials[code] for code in own])
    yield "</resources><build>"
    yield from (f'<item objectid="{number + 2}"/>' for number in range(len(solids)))
    yield "</build></model>"


def _object(solid: PlacedSolid, number: int, materials: list[int]) -> Iterator[str]:
    yield f'<object id="{number}" type="model" name={quoteattr(solid.name)} pid="1" pindex="{materials[0]}">'
    yield "<mesh><vertices>"
    yield from (f'<vertex x="{x:.12g}" y="{y:.12g}" z="{z:.12g}"/>' for x, y, z in solid.points.tolist())
    yield "</vertices><triangles>"
    for (a, b, c), paint in zip(solid.triangles.tolist(), solid.paints.tolist(), strict=True):
        own = f' pid="1" p1="{materials[paint]}"' if paint else ""
        yield f'<triangle v1="{a}" v2="{b}" v3="{c}"{own}/>'
    yield "</triangles></mesh></object>"
