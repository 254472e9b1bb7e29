import pytest
from PySide6.QtWidgets import QMessageBox

from kerfline.gui.text import shortened
from kerfline.gui.widgets.dialogs import as_sentence


@pytest.mark.parametrize(
    ("cause", "shown"),
    [
        ("the printer reported an error", "The printer reported an error."),
        ("feed_rate is below 0", "feed_rate is below 0."),
        ("a.stp was only partly read", "a.stp was only partly read."),
        ("Nothing was written: it is in use.", "Nothing was written: it is in use."),
    ],
)
def test_a_refusal_is_a_sentence_that_respells_no_name(cause, shown):
    assert as_sentence(cause) == shown


def test_a_refused_file_is_named_below_the_cause(user, tmp_path):
    (path := tmp_path / "my wall.btlx").write_text("")
    user.open(path)
    assert user.window.findChild(QMessageBox).text() == f"The file is empty.\n\n{path}"


def test_a_long_list_counts_what_it_leaves_out():
    assert shortened("abcde", 2) == ["a", "b", "… and 3 more"]
    assert shortened("ab", 2) == ["a", "b"]
