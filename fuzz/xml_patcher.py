"""In any XML that can be read, each patch does what it says and can be taken back."""

import sys
from collections.abc import Sequence

import atheris

with atheris.instrument_imports(include=["kerfline.io.text.xml_source", "kerfline.model.source"]):
    from kerfline.io.text.xml_source import Element, XmlSource, name_of, text_of
    from kerfline.model.source import Patch, apply_patches

from kerfline.io.text.encoding import Encoding
from kerfline.model.errors import ReadError


def after(source: XmlSource, patches: Sequence[Patch]) -> list[Element]:
    text, inverse = apply_patches(source.text, patches)
    assert apply_patches(text, inverse)[0] == source.text
    return list(XmlSource(text, source.encoding).root.iter("{*}*"))


def check(data: bytes) -> None:
    text, _, value = data.decode("utf-8", "ignore").partition("|")
    value = "".join(each for each in value if each.isprintable() or each in "\t\r\n")
    try:
        source = XmlSource(text, Encoding())
    except ReadError:
        return
    elements = list(source.root.iter("{*}*"))
    for number, element in enumerate(elements[:6]):
        assert after(source, source.set_attribute(element, "a", value))[number].get("a") == value
        assert after(source, source.set_attribute(element, "a", None))[number].get("a") is None
        assert text_of(after(source, source.set_text(element, value))[number]) == value
        added = source.insert(element, source.markup(element, "Added", {"a": value}, value))
        assert [name_of(each) for each in after(source, added)[number].iterchildren("{*}*")][-1] == "Added"
        if number:
            assert len(after(source, source.remove(element))) == len(elements) - len(
                list(element.iter("{*}*"))
            )


atheris.Setup(sys.argv, check)
atheris.Fuzz()
