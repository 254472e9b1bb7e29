from tests import breps
from tests.headers import header_naming


def entries(user, name, tmp_path):
    user.open(header_naming(tmp_path).path)
    user.window.session.document.set("Main-Data", {"ID10003": name})
    menu = user.window.tabs.view.drawing_bar.models
    menu.aboutToShow.emit()
    return menu.actions()


def test_the_model_opens_from_the_header_whatever_its_letter_case(user, tmp_path, qtbot):
    (tmp_path / "drill.stp").write_text(breps.step_text(breps.cylinder((0, 0, 0), 5, 60)))
    (entry,) = entries(user, r"C:\Models\DRILL.STP", tmp_path)
    entry.trigger()
    qtbot.waitUntil(lambda: bool(user.window.session.drawing.batches), timeout=60_000)
    assert user.window.session.document.path == tmp_path / "drill.stp"


def test_a_url_is_shown_and_cannot_be_opened(user, tmp_path):
    (entry,) = entries(user, "https://example.invalid/drill.stp", tmp_path)
    assert "https://example.invalid/drill.stp" in entry.text() and not entry.isEnabled()
