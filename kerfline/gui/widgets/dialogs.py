"""Messages, questions and the choice of a file."""

import os
import re
from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from kerfline.gui.text import tr, translated
from kerfline.gui.widgets.progress_dialog import awaited
from kerfline.model.errors import Cancelled, KerflineError

Button = QMessageBox.StandardButton
Icon = QMessageBox.Icon
FRAMES, PICTURES = "*.svg *.SVG *.dxf *.DXF", "*.png *.jpg *.jpeg *.svg"
# Not a name such as feed_rate or a.stp, whose spelling must stay.
_PLAIN_WORD = re.compile(r"[^\W\d_]+[ ,;']")


def message_box(parent: QWidget, icon: Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "Kerfline", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def tell(parent: QWidget, text: str, icon: Icon = Icon.Warning) -> None:
    """Shows a message without stopping the caller."""
    box = message_box(parent, icon, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def refuse(parent: QWidget, cause: str | KerflineError) -> None:
    tell(parent, as_sentence(str(cause)))


def as_sentence(cause: str) -> str:
    """A refusal is worded to follow `kerfline: `. A file that it starts with goes below it."""
    place, colon, rest = cause.partition(": ")
    if colon and (Path(place).is_absolute() or os.path.lexists(place)):
        return f"{as_sentence(rest)}\n\n{place}"
    cause = translated(cause)
    if _PLAIN_WORD.match(cause):
        cause = cause[0].upper() + cause[1:]
    return cause if cause.endswith((".", "?", "!")) else f"{cause}."


def answer_to(parent: QWidget, question: str, buttons: Button, default: Button = Button.NoButton) -> int:
    box = message_box(parent, Icon.Question, question)
    box.setStandardButtons(buttons)
    box.setDefaultButton(default)
    answer = box.exec()
    box.deleteLater()
    return answer


def agrees(parent: QWidget, warning: str, action: str, harmless: bool = False) -> bool:
    """Whether the user wants `action` all the same. Esc means Cancel, and so does Enter unless `harmless`."""
    box = message_box(parent, Icon.Warning, warning)
    agree = box.addButton(action, QMessageBox.ButtonRole.AcceptRole)
    cancel = box.addButton(Button.Cancel)
    box.setDefaultButton(agree if harmless else cancel)
    box.exec()
    box.deleteLater()
    return box.clickedButton() is agree


def or_any_file(kinds: str) -> str:
    return f"{kinds};;{tr('All files')} (*)"


def choose_readable(
    parent: QWidget, title: str, folder: Path | None, kinds: str, load: Callable[[Path], object]
) -> Path | None:
    """A file that `load` accepts. That runs on a thread, and its refusal is shown."""
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder or ""), or_any_file(kinds))
    if not name:
        return None
    path = Path(name)
    try:
        awaited(parent, tr("Reading {}").format(path.name), lambda _: load(path))
    except Cancelled:
        return None
    except KerflineError as refusal:
        refuse(parent, refusal)
        return None
    return path


def choose_target(
    parent: QWidget, title: str, start: Path, suffixes: Mapping[str, str]
) -> tuple[Path | None, str]:
    """The file to write and the filter chosen. `suffixes` has each filter's ending for a name without one."""
    dialog = QFileDialog(parent, title, str(start), ";;".join(suffixes))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(suffixes.values())))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes.get(chosen, "")))
    dialog.selectFile(start.name)
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return path, dialog.selectedNameFilter()
