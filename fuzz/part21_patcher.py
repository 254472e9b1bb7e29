"""After any patch the index is that of a fresh scan, and a value that is written reads back."""

import sys

import atheris

with atheris.instrument_imports(include=["kerfline.io.part21", "kerfline.model.source"]):
    from kerfline.io.part21.file import Part21File
    from kerfline.io.part21.index import ENTITY
    from kerfline.io.part21.values import written
    from kerfline.model.source import Patch, apply_patches

from kerfline.model.errors import ReadError


def check(data: bytes) -> None:
    text, _, value = data.decode("utf-8", "ignore").partition("|")
    file = Part21File(text)
    for number in file.numbers_of(file.entities())[:4]:
        spans = file.value_spans(number) if file.get(number) else {}
        for address, span in list(spans.items())[:4]:
            patches = [Patch(*span, written(value))]
            after, inverse = apply_patches(text, patches)
            assert apply_patches(after, inverse)[0] == text
            try:
                patched, fresh = file.patched(after, patches), Part21File(after)
            except ReadError:
                continue
            assert patched.index.table[:, :ENTITY].tolist() == fresh.index.table[:, :ENTITY].tolist()
            instance = patched.get(number)
            assert instance is not None, (text, after)
            if len(address) == 2:
                read = instance[address[0]].values[address[1]]
                assert read == value or not isinstance(read, str)


atheris.Setup(sys.argv, check)
atheris.Fuzz()
