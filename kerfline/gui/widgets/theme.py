"""Light, dark, or as the system has it."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from kerfline.gui.widgets.style import ACCENT

# Window, base, text and disabled text.
_COLOURS = {
    "light": ("#efefef", "#ffffff", "#1b1f26", "#a4a9b1"),
    "dark": ("#2d3036", "#222429", "#e4e7ec", "#70757e"),
}


def apply_theme(theme: str) -> None:
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QApplication.styleHints().setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    # Many X11 desktops ignore the scheme. An empty palette gives way to the system's.
    QApplication.setPalette(_palette(*_COLOURS[theme]) if theme in _COLOURS else QPalette())


def _palette(window: str, base: str, text: str, disabled: str) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(window), QColor(window))
    for each in (role.WindowText, role.Text, role.ButtonText, role.ToolTipText):
        palette.setColor(each, text)
        palette.setColor(QPalette.ColorGroup.Disabled, each, disabled)
    for each in (role.Highlight, role.Link, role.Accent):
        palette.setColor(each, ACCENT)
    for each in (role.Base, role.ToolTipBase):
        palette.setColor(each, base)
    palette.setColor(role.AlternateBase, window)
    palette.setColor(role.HighlightedText, "white")
    palette.setColor(role.PlaceholderText, "#858b95")
    return palette
