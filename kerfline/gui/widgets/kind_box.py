"""The choice of a category or a kind of node."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from kerfline.gui.text import kind_title, tr
from kerfline.gui.widgets.drop_down import DropDown
from kerfline.model.editing.node_query import NodeIndex


class KindBox(DropDown):
    def __init__(self, everything: str = "") -> None:
        """`everything` is the title of a first entry that stands for all nodes."""
        super().__init__(maxVisibleItems=24, minimumContentsLength=7)
        self._everything = everything
        self.setAccessibleName(tr("Kind"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)

    @property
    def group(self) -> str:
        return self.currentData() or ""

    def show_index(self, index: NodeIndex | None) -> None:
        """The choice stays if the document has its like."""
        chosen = self.group
        self.clear()
        if self._everything:
            self.addItem(self._everything, "")
        if index is None:
            return
        for category in sorted(index.categories, key=_titles_order):
            self.addItem(_titles().get(category, category), category)
        if self.count():
            self.insertSeparator(self.count())
        for kind in sorted(index.kinds, key=lambda each: kind_title(each).casefold()):
            self.addItem(f"{kind_title(kind)} ({len(index.kinds[kind])})", kind)
        self.setCurrentIndex(max(self.findData(chosen), 0))


def _titles() -> dict[str, str]:
    return {
        "Parts": tr("Parts"),
        "Processings": tr("Processings"),
        "Composites": tr("Composites"),
        "Workingsteps": tr("Workingsteps"),
        "Features": tr("Features"),
        "Operations": tr("Operations"),
        "Tools": tr("Tools"),
    }


def _titles_order(category: str) -> int:
    return [*_titles(), category].index(category)
