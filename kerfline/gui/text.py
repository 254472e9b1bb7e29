"""Words on the screen. A file's text is always shown as it stands, never as markup."""

import html

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QApplication, QLabel, QLineEdit, QMessageBox, QWidget


def tr(text: str) -> str:
    """`lupdate` files a bare `tr` under the empty context."""
    return QCoreApplication.translate("", text)


def tooltip(*lines: str) -> str:
    """Qt guesses whether a tooltip is markup, so it is given markup that spells the text."""
    shown = [html.escape(line) for line in lines if line]
    return f"<qt>{'<br>'.join(shown)}</qt>" if shown else ""


def without_mnemonic(text: str) -> str:
    return text.replace("&", "&&")


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """`role` chooses its look in the style sheet."""
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setWordWrap(wrap)
    widget.setProperty("role", role)
    return widget


def message_box(parent: QWidget, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "Kerfline", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def tell(parent: QWidget, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Warning) -> None:
    """Shows a message without stopping the caller."""
    box = message_box(parent, icon, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def clock(seconds: float, tenths: bool = False) -> str:
    """As m:ss, or h:mm:ss."""
    whole, tenth = divmod(round(10 * seconds), 10) if tenths else (round(seconds), 0)
    hours, minutes = divmod(whole // 60, 60)
    text = f"{hours}:{minutes:02}:{whole % 60:02}" if hours else f"{minutes}:{whole % 60:02}"
    return f"{text}.{tenth}" if tenths else text


def is_typing() -> bool:
    editor = QApplication.focusWidget()
    return isinstance(editor, QLineEdit) and editor.isModified()
