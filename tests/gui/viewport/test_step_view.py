from math import pi

import pytest

from tests.programmes import FLAT, HOLE, programme


def test_selecting_a_step_shows_the_part_as_it_stands(user, tmp_path):
    def shown():
        user.settle()
        (part,) = (batch for batch in user.session.drawing.batches if batch.opacity == 1)
        return part.bodies[0].mesh.facts()["volume"]

    path = tmp_path / "plate.stp"
    path.write_text(programme(HOLE + FLAT + "#30=PROGRAM_STOP('Clamp');", steps="#30,#10"))
    user.open(path)
    user.session.select("#30")
    assert shown() == pytest.approx(160_000)
    user.session.select()
    assert shown() == pytest.approx(160_000 - 200 * pi, abs=1)
