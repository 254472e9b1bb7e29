"""An edit does not lay the tree out again, yet each row's arrow must follow it."""

from PySide6.QtCore import QPoint

from tests.gui.driver import LEFT
from tests.joists import joists


def test_a_row_out_of_sight_that_gains_its_first_child_can_be_opened(user, tmp_path):
    (path := tmp_path / "floor.btlx").write_text(joists(100, 0))
    user.open(path)
    tree, document = user.window.tree.tree, user.session.document
    document.add("Part[100]", next(each.key for each in document.catalogue("Part[100]")))
    user.settle()
    index = tree.nodes.index_of("Part[100]")
    tree.scrollTo(index)
    tree.grab()
    row = tree.visualRect(index)
    user.qtbot.mouseClick(tree.viewport(), LEFT, pos=QPoint(row.left() - 8, row.center().y()))
    assert tree.isExpanded(index)
