from kerfline.io.text import code_pages
from tests.timber import part, project


def test_choosing_a_code_page_reads_the_document_again(user, tmp_path, request):
    request.addfinalizer(lambda: code_pages.choose(None))
    (path := tmp_path / "a.btlx").write_bytes(project(part(Designation="Płatew")).encode("cp1250"))
    user.open(path)
    assert user.session.document.nodes["Part[1]"]["Designation"] == "P³atew"
    actions = user.window.menus.actions
    actions["code-page-cp1250"].trigger()
    user.qtbot.waitUntil(lambda: user.session.document.nodes["Part[1]"]["Designation"] == "Płatew")
    user.settle()
    assert len(user.window.tabs.views) == 1
    assert actions["code-page-cp1250"].isChecked() and not actions["code-page-detect"].isChecked()
