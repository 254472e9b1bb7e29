"""One body of a file, with all that it refers to, as a STEP file of its own."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from kerfline.io.part21.index import END, START
from kerfline.io.part21.values import COMMENT, STRING
from kerfline.model.errors import GeometryError
from kerfline.model.shapes.items import FACES, SHELLS, SURFACES, TESSELLATED
from kerfline.model.shapes.units import Units

if TYPE_CHECKING:
    from kerfline.io.part21.file import Part21File

_WORDS = re.compile(rf"{STRING}|{COMMENT}", re.S)
_REFERENCE = re.compile(r"#(\d{1,18})")
_FACE = re.compile(rf"#\d+\s*=\s*(?:{'|'.join(sorted(FACES - {'oriented_face'}))})\s*\(", re.I)
_HEADER = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
ENDSEC;
DATA;
"""
# The reader starts from a product. `@n` is the nth instance after the body's own.
_PRODUCT = """@1=APPLICATION_CONTEXT('');
@2=PRODUCT_CONTEXT('',@1,'');
@3=PRODUCT('','','',(@2));
@4=PRODUCT_DEFINITION_FORMATION('','',@3);
@5=PRODUCT_DEFINITION_CONTEXT('',@1,'design');
@6=PRODUCT_DEFINITION('','',@4,@5);
@7=PRODUCT_DEFINITION_SHAPE('','',@6);
@8=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
@9=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
@10=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
@11=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
@12=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({length:.15E}),@8);
@13=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE({angle:.15E}),@9);
@14=(CONVERSION_BASED_UNIT('LENGTH',@12)LENGTH_UNIT()NAMED_UNIT(@10));
@15=(CONVERSION_BASED_UNIT('ANGLE',@13)NAMED_UNIT(@11)PLANE_ANGLE_UNIT());
@16=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-4),@8,'','');
@17=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((@16))
GLOBAL_UNIT_ASSIGNED_CONTEXT((@14,@15))REPRESENTATION_CONTEXT('',''));
@18=SHAPE_DEFINITION_REPRESENTATION(@7,@19);
@19={representation}('',({item}),@17);
{holders}
ENDSEC;
END-ISO-10303-21;
"""


@dataclass(frozen=True)
class Extract:
    """The instances are numbered from 1, and have lost their names and comments."""

    numbers: list[int]
    """The number that each has in the file; the body comes first."""
    lines: list[str]
    kind: str

    @property
    def faces(self) -> list[int]:
        return [index for index, line in enumerate(self.lines, 1) if _FACE.match(line)]

    @property
    def has_angles(self) -> bool:
        return any("CONICAL_SURFACE" in line or "PARAMETER_VALUE" in line for line in self.lines)

    def text(self, units: Units) -> str:
        holders = _holders(self.kind)
        product = _PRODUCT.format(
            length=units.length,
            angle=units.angle,
            representation=("TESSELLATED_" if self.kind in TESSELLATED else "") + "SHAPE_REPRESENTATION",
            item="@20" if holders else "#1",
            holders=holders,
        )
        product = re.sub(r"@(\d+)", lambda match: f"#{len(self.lines) + int(match[1])}", product)
        return _HEADER + "\n".join([*self.lines, product])


def _holders(kind: str) -> str:
    """What a representation needs around an item that is not a body by itself."""
    if kind in SURFACES:
        return "@20=GEOMETRIC_SET('',(#1));"
    if kind in SHELLS:
        return "@20=SHELL_BASED_SURFACE_MODEL('',(#1));"
    if kind in FACES and kind not in TESSELLATED:
        return "@20=SHELL_BASED_SURFACE_MODEL('',(@21));\n@21=OPEN_SHELL('',(#1));"
    return ""


def extract(file: "Part21File", number: int, kind: str) -> Extract:
    texts = closure(file, number)
    places = {old: f"#{new}" for new, old in enumerate(texts, 1)}
    lines = [_REFERENCE.sub(lambda match: places[int(match[1])], text).upper() for text in texts.values()]
    lines[0] = re.sub(r"=\s*CONNECTED_FACE_SET", "=OPEN_SHELL", lines[0])
    for index, line in enumerate(lines):
        if start := _FACE.match(line):
            lines[index] = f"{start[0]}'{index + 1}',{line.partition(',')[2]}"
    return Extract(list(texts), lines, kind)


def closure(file: "Part21File", number: int) -> dict[int, str]:
    """The text of an instance and of all that it leads to."""
    texts: dict[int, str] = {}
    wave = [number]
    while wave:
        rows = file.index.rows(np.array(wave))
        if rows.min() < 0:
            raise GeometryError(f"it needs #{wave[int(rows.argmin())]}, which is missing or broken")
        spans = file.index.table[rows][:, [START, END]].tolist()
        found = [_WORDS.sub(_blank, file.text[start:end]) for start, end in spans]
        texts.update(zip(wave, found, strict=True))
        targets = dict.fromkeys(map(int, _REFERENCE.findall("".join(found))))
        wave = [each for each in targets if each not in texts]
    return texts


def _blank(match: re.Match[str]) -> str:
    return "''" if match[0].startswith("'") else ""
