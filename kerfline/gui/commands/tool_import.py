"""Choosing another program's tool list, and telling what came of it."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QFileDialog, QMessageBox, QWidget

from kerfline.gui.text import shortened, tr, translated
from kerfline.gui.widgets.dialogs import Button, Icon, message_box, or_any_file, refuse
from kerfline.gui.widgets.progress_dialog import awaited
from kerfline.io.tools.fusion import open_fusion_library
from kerfline.io.tools.imported import ImportedTools
from kerfline.io.tools.linuxcnc import open_tool_table
from kerfline.model.cam.tool_library import LibraryTool
from kerfline.model.errors import Cancelled, KerflineError

_LINES_SHOWN = 6


def choose_tools(parent: QWidget, folder: Path) -> ImportedTools | None:
    kinds = or_any_file(f"{tr('LinuxCNC and Fusion tools')} (*.tbl *.TBL *.json *.JSON *.tools)")
    name, _ = QFileDialog.getOpenFileName(parent, tr("Import Tools"), str(folder), kinds)
    if not name:
        return None
    path = Path(name)
    read = partial(open_fusion_library, path)
    if path.suffix.lower() not in (".json", ".tools"):
        if not (answer := _ask_about_table(parent, path)):
            return None
        read = partial(open_tool_table, path, *answer)
    try:
        return awaited(parent, tr("Reading {}").format(path.name), lambda _: read())
    except Cancelled:
        return None
    except KerflineError as refusal:
        refuse(parent, refusal)
        return None


def tell_of_import(parent: QWidget, found: ImportedTools, added: Sequence[LibraryTool]) -> None:
    counts = [
        (tr("Tools added: {}."), len(added)),
        (tr("Already in the library: {}."), len(found.tools) - len(added)),
        (tr("Skipped: {}."), len(found.skipped)),
    ]
    head = " ".join(text.format(count) for place, (text, count) in enumerate(counts) if count or not place)
    names = {tool.name for tool in found.tools}
    renamed = [
        tr('"{}" has a number after its name, as another tool has that name.').format(tool.name)
        for tool in added
        if tool.name not in names
    ]
    lines = [*map(translated, (*found.skipped, *found.remarks)), *renamed]
    box = message_box(parent, Icon.Information, "\n\n".join([head, *shortened(lines, _LINES_SHOWN)]))
    if len(lines) > _LINES_SHOWN:
        box.setDetailedText("\n".join(lines))
    box.setStandardButtons(Button.Ok)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def _ask_about_table(parent: QWidget, path: Path) -> tuple[bool, bool] | None:
    """Whether it is in inches, and whether Z is measured from the spindle nose."""
    question = tr("A LinuxCNC tool table does not state its unit. Which does the machine of {} use?")
    box = message_box(parent, Icon.Question, question.format(path.name))
    units = [box.addButton(each, QMessageBox.ButtonRole.AcceptRole) for each in (tr("&mm"), tr("&inch"))]
    box.setDefaultButton(box.addButton(Button.Cancel))
    box.setCheckBox(from_nose := QCheckBox(tr("&Z is the length from the spindle nose to the tool's tip")))
    box.exec()
    box.deleteLater()
    return (box.clickedButton() is units[1], from_nose.isChecked()) if box.clickedButton() in units else None
