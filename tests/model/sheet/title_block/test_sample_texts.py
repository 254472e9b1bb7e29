import pytest

from kerfline.io.title_block.reading import open_frame
from kerfline.model.sheet.page import Box
from kerfline.model.sheet.title_block.mapping import FrameMapping, Place, PlacedField
from tests.frames import field, framed
from tests.headers import header


def text(words, x=22, y=282, size=3):
    return f'<text x="{x}" y="{y}" font-size="{size}">{words}</text>'


def caption(words):
    return text(words, y=271)


def warned(folder, body, *placed):
    """The title is a field in the right cell; `body` is in the left."""
    mapping = FrameMapping(placed=placed)
    return framed(header(), folder, field("Title", 122) + body, mapping)[1].get("sample-text", "")


@pytest.mark.parametrize(
    ("above", "sample"),
    [
        (caption("Zeichnungsnummer"), text("A-17")),
        (caption("Drawn by"), text("Tool room", size=5)),
        (caption("Rysunek"), text("12-345-67")),
        ("", text("TA-063-0417")),
        ("", text("02.05.16")),
        ("", text("M 1:5")),
        ("", text("Drawing no.: A-17")),
        ("", text("DD/MM/YYYY")),
        ("", text("Rev. ${REVISION}", y=100)),
    ],
)
def test_a_sample_is_told_until_a_field_covers_it(tmp_path, above, sample):
    words = sample.partition(">")[2].partition("<")[0]
    assert f"drawing's: '{words}'." in warned(tmp_path, above + sample)
    assert not warned(tmp_path, above + sample, PlacedField("", Place(Box(21, 90, 90, 196))))


def test_a_field_placed_beside_a_sample_does_not_settle_it(tmp_path):
    beside = PlacedField("{ID12000}", Place(Box(70, 275, 40, 10)))
    assert "'4711-A'" in warned(tmp_path, caption("Drawing number") + text("4711-A"), beside)


@pytest.mark.parametrize(
    "body",
    [
        caption("Drawing number"),
        caption("Zeichnungsnummer") + text("Numero disegno"),
        caption("Benennung 2") + text("Title 2"),
        caption("Legal owner") + text("Tool works 2000", size=6),
        caption("Customer number") + text("0042100"),
        caption("Unit") + text("mm", size=5),
        text("General tolerances ISO 2768-mK"),
        text("ISO2768-mK"),
        text("400-1000") + text("±0.8", 60) + text("2000", 80),
        text("Date: ________"),
        text("QF-0120", y=293) + text("2019-01-01", 60, 293),
        text("Break edges 0.2 to 0.5", y=100),
    ],
)
def test_a_sound_frame_is_quiet(tmp_path, body):
    assert not warned(tmp_path, body)


def test_of_the_real_frames_only_the_filled_one_has_samples(samples):
    paths = [path for start in ("freecad", "kicad", "qcad") for path in samples.glob(f"drawing/{start}*")]
    found = {path.name: {each.text for each in open_frame(path).samples} for path in paths}
    filled = found.pop("qcad_din6771_a4.dxf")
    assert {"01-05-2016-Qcad-Vorlage-001", "02.05.16", "M 1:1"} <= filled and "Gewicht" not in filled
    assert found and not any(found.values())
