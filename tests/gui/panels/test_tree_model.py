from types import SimpleNamespace

from PySide6.QtCore import QPersistentModelIndex

from kerfline.gui.panels.tree.model import TreeModel
from kerfline.model.node import Node


def content(**rows):
    paths = {"root", *"".join(rows.values())}
    nodes = {path: Node(path, "kind", path, None if path == "root" else "root") for path in paths}
    return SimpleNamespace(root=nodes["root"], nodes=nodes, rows=lambda path: list(rows.get(path, "")))


def test_rows_that_stay_keep_their_identity(qapp, qtmodeltester):
    model = TreeModel(content(root="abc", a="t", c="t"), None)
    qtmodeltester.check(model)
    kept = QPersistentModelIndex(model.index_of("c"))
    model.show_content(content(root="xyac", c="t"))
    assert (kept.row(), model.path_at(kept)) == (3, "c")
    assert model.path_at(model.index_of("t").parent()) == "c"
