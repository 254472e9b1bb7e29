from PySide6.QtCore import QPoint, Qt

from tests.gui.driver import LEFT
from tests.programmes import TWO_DRILLINGS, programme


def open_and_click(user, tmp_path, *route):
    path = tmp_path / "plate.stp"
    path.write_text(programme(TWO_DRILLINGS, steps="#40,#41"))
    user.window.settings.show_structure = True
    user.open(path)
    tree = user.window.tree.tree
    index = tree.nodes.index(0, 0)
    for step in route:
        tree.expand(index)
        rows = [tree.nodes.index(row, 0, index) for row in range(tree.nodes.rowCount(index))]
        index = next(row for row in rows if tree.nodes.path_at(row) == step)
    tree.scrollTo(index)
    user.qtbot.mouseClick(tree.viewport(), LEFT, pos=tree.visualRect(index).center())
    user.settle()
    return user.session.document


def test_a_feed_is_changed_only_for_the_operation_that_led_to_it(user, tmp_path):
    document = open_and_click(user, tmp_path, "#2", "#41", "#43", "#53")
    scope = user.window.properties.scope
    assert scope.currentText() == "Change for all 2 operations"
    user.qtbot.keyClick(scope, Qt.Key_Down)
    user.type("feedrate", "250")
    feeds = [document.node(document.node(each)["its_technology"])["feedrate"] for each in ("#42", "#43")]
    assert feeds == [600, 250]
    assert user.session.current == document.node("#43")["its_technology"]
    assert not scope.isVisible()


def test_a_link_selects_its_node_and_a_tolerance_stands_beside_its_size(user, tmp_path):
    document = open_and_click(user, tmp_path, "#2", "#40")
    link = user.rows["its_feature"].editor
    user.qtbot.mouseClick(link, LEFT, pos=QPoint(8, link.height() // 2))
    user.settle()
    assert user.session.current == "#20"
    user.type("diameter_tolerance", "H7")
    assert document.node("#20")["diameter_tolerance"] == "H7"
    assert user.rows["diameter_tolerance"].editor.y() == user.rows["diameter"].editor.y()


def test_stepping_a_shared_value_for_one_owner_makes_one_copy(user, tmp_path):
    document = open_and_click(user, tmp_path, "#2", "#41", "#43", "#53")
    count = len(document.nodes)
    user.qtbot.keyClick(user.window.properties.scope, Qt.Key_Down)
    user.rows["feedrate"].editor.setFocus()
    for key in (Qt.Key_Up, Qt.Key_Escape, Qt.Key_Up, Qt.Key_Up, Qt.Key_Return):
        user.press(key, Qt.NoModifier)
    feeds = [document.node(document.node(each)["its_technology"])["feedrate"] for each in ("#42", "#43")]
    assert feeds == [600, 620]
    assert (len(document.nodes), len(document.history.undos)) == (count + 1, 1)
    assert user.session.current == document.node("#43")["its_technology"]
