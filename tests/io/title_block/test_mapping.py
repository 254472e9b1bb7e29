import pytest

from kerfline.io.title_block.mapping import mapping_text, open_mapping, read_mapping
from kerfline.model.errors import ReadError
from kerfline.model.sheet.page import Align, Box
from kerfline.model.sheet.title_block.mapping import FrameMapping, Place, PlacedField

PLACE = '[[place]]\ntext = "{ID12001}"\nbox = [1, 2, 30, 4]\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_mapping_comes_back_in_any_encoding(tmp_path, encoding):
    placed = PlacedField('Ø "{ID12000}" 図', Place(Box(1.5, 2, 30, 4), 3.5, Align.RIGHT))
    mapping = FrameMapping({"Maß 1": "{ID12006}", "X": ""}, (placed,), ("ID13000",), Box(9, 9, 50, 50), False)
    (tmp_path / "m.toml").write_text(mapping_text(mapping), encoding=encoding, newline="\r\n")
    assert open_mapping(tmp_path / "m.toml") == mapping


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "line 1: .*version = 1"),
        ("# Tool room\nversion = 2\nother = 1", "line 2: .*version 2.*update"),
        ("version = 1\n[fields\n", "line 2"),
        ("version = 1\n[feilds]", "line 2: 'feilds'"),
        ('version = 1\n[fields]\nA = "id12001"\n"B 1" = "{ID99999}"', "line 4: 'ID99999'"),
        ("version = 1\n[fields]\nA = 12001", "line 3: A takes a text"),
        (f"version = 1\n{PLACE}{PLACE.replace('30', 'nan')}", "line 7: box"),
        (f'version = 1\n{PLACE}[[place]]\ntext = ""', "line 5: .*no box"),
        (f'version = 1\n{PLACE}align = "up"', "line 5: align"),
    ],
)
def test_faults_are_named_with_their_line(text, cause):
    with pytest.raises(ReadError, match=cause):
        read_mapping(text)


def test_a_guessed_encoding_is_told(tmp_path):
    (tmp_path / "m.toml").write_text('version = 1\nfields.A = "Maß"', encoding="cp1252")
    mapping = open_mapping(tmp_path / "m.toml")
    assert mapping.fields == {"A": "Maß"} and "m.toml" in mapping.findings[0].message
