"""Using widgets as a person does."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

ENTER = "Enter"
"""As an answer to a message box: its default button."""


def show(qtbot, widget, width, height):
    widget.showNormal()
    widget.resize(width, height)
    widget.activateWindow()
    qtbot.waitUntil(widget.isActiveWindow)
    return widget


def press(keys):
    target = QApplication.activePopupWidget() or QApplication.focusWidget()
    QTest.keySequence(target or QApplication.activeWindow(), QKeySequence(keys))
    QApplication.processEvents()


def type_text(text):
    for letter in text:
        QTest.keyClicks(QApplication.focusWidget(), letter)


def click(button):
    assert button.isVisible() and button.isEnabled()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def cell(sheet, row, key):
    return sheet.rows.index(row, [column.key for column in sheet.rows.columns].index(key))


def click_cell(sheet, row, key, modifier=Qt.KeyboardModifier.NoModifier):
    index = cell(sheet, row, key)
    sheet.scrollTo(index)
    sheet.setFocus()
    place = sheet.visualRect(index).center()
    QTest.mouseClick(sheet.viewport(), Qt.MouseButton.LeftButton, modifier, place)


def enter(sheet, row, key, text):
    sheet.setFocus()
    sheet.setCurrentIndex(cell(sheet, row, key))
    type_text(text)
    press("Return")


def count_pixels(widget, colour, tolerance=12):
    image = widget.grab().toImage()
    wanted = colour.getRgb()
    return sum(
        max(abs(a - b) for a, b in zip(image.pixelColor(x, y).getRgb(), wanted, strict=True))
        <= tolerance
        for x in range(0, image.width(), 8)
        for y in range(image.height())  # every row, or a thin line could slip through
    )
