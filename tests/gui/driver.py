"""Works the window as a user does, by mouse and keys."""

import numpy as np
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QWheelEvent
from PySide6.QtWidgets import QApplication

LEFT, CONTROL, PLAIN = Qt.MouseButton.LeftButton, Qt.ControlModifier, Qt.NoModifier
LAP = "Part[1]/Lap[1]"
LAP_FLOOR = (300, 50, 70)
BEAM = """<?xml version="1.0" encoding="UTF-8"?>
<BTLx xmlns="https://www.design2machine.com" Version="2.0.0" Language="en">
 <Project Name="Shed"><Parts>
  <Part SingleMemberNumber="1" Designation="&lt;b&gt;Sill" Count="1" Length="600" Height="100" Width="100">
   <Processings>
    <Lap Name="Lap" ProcessID="1" ReferencePlaneID="3">
     <Orientation>start</Orientation><StartX>200</StartX><StartY>0</StartY>
     <Length>200</Length><Width>100</Width><Depth>30</Depth>
    </Lap>
   </Processings>
  </Part>
 </Parts></Project>
</BTLx>
"""


class Driver:
    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window

    @property
    def view(self):
        return self.window.tabs.view

    @property
    def session(self):
        return self.window.session

    @property
    def rows(self):
        return self.window.properties.form.rows

    def activate(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow, timeout=30_000)

    def settle(self):
        self.qtbot.waitUntil(lambda: not self.window.activity.jobs, timeout=120_000)
        QApplication.processEvents()

    def open(self, path):
        """By dropping the file on the window."""
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path))])
        for kind in (QDragEnterEvent, QDropEvent):
            QApplication.sendEvent(self.window, kind(QPointF(400, 300), Qt.CopyAction, data, LEFT, PLAIN))
        self.settle()

    def pixel_of(self, point):
        x, y, _ = self.view.camera.project(np.array(point, float))
        return QPoint(round(x), round(y))

    def click(self, point):
        self.qtbot.mouseClick(self.view, LEFT, pos=self.pixel_of(point))
        self.settle()

    def drag(self, button, start, step):
        self.qtbot.mousePress(self.view, button, pos=start)
        self.qtbot.mouseMove(self.view, start + step)
        self.qtbot.mouseRelease(self.view, button, pos=start + step)

    def wheel(self, widget, position):
        at, turn = QPointF(position), QPoint(0, 120)
        event = QWheelEvent(at, at, QPoint(), turn, Qt.NoButton, PLAIN, Qt.NoScrollPhase, False)
        QApplication.sendEvent(widget, event)

    def type(self, editor, text, enter=True):
        if isinstance(editor, str):
            self.window.properties.form.focus_field(editor)
            editor = self.rows[editor].editor
        editor.setFocus()
        editor.selectAll()
        self.qtbot.keyClick(editor, Qt.Key_Delete)
        self.qtbot.keyClicks(editor, text)
        if enter:
            self.qtbot.keyClick(editor, Qt.Key_Return)
        self.settle()

    def press(self, key, modifiers=CONTROL):
        self.activate()
        self.qtbot.keyClick(QApplication.focusWidget() or self.window, key, modifiers)
        self.settle()

    def choose_in_menu(self, title):
        """Clicks an entry of the open menu."""
        menu = QApplication.activePopupWidget()
        entry = next(each for each in menu.actions() if each.iconText() == title)
        self.qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())
        self.settle()

    def on_dialog(self, act):
        """Calls `act` with the next modal dialog."""
        timer = QTimer(self.window, interval=10)

        def look():
            if dialog := QApplication.activeModalWidget():
                timer.stop()
                act(dialog)

        timer.timeout.connect(look)
        timer.start()

    def picture(self):
        return self.view.grab().toImage()


def button(box, text):
    return next(each for each in box.buttons() if each.text().replace("&", "") == text)


def position_of(sheet_view, path, field):
    """The middle of a field's box."""
    return next(
        box.center() for box, each in sheet_view.field_boxes() if (each.path, each.field) == (path, field)
    )
