"""Any bytes give a document with findings, or a refusal."""

import math
import os
import sys

import atheris

with atheris.instrument_imports(include=["kerfline.io"]):
    from kerfline.io.files import load_document
    from kerfline.io.part21.file import Part21File

from kerfline.model.errors import KerflineError


def check(data: bytes) -> None:
    file = Part21File(data.decode("latin-1"))
    for number in file.numbers_of(file.entities()):
        sound = file.is_sound(number)
        assert sound == (file.get(number) is not None)
        if instance := file.get(number):
            in_bulk = tuple(file.index.coordinates[file.index.row(number)].tolist())
            assert any(map(math.isnan, in_bulk)) or in_bulk == instance[0].values[-1]
            assert all(0 <= start < end <= len(data) for start, end in file.value_spans(number).values())
    try:
        document = load_document(data)
    except KerflineError:
        return
    assert document.to_bytes() == data
    # Geometry is left to mutate.py, since it would make this a hundred times slower.
    assert not document.partly_read or document.partly_read.startswith("line ")
    assert all(node.path == path for path, node in document.nodes.items())


os.environ["KERFLINE_DEBUG"] = "1"
atheris.Setup(sys.argv, check)
atheris.Fuzz()
