"""Using widgets as a person does."""

from contextlib import contextmanager

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from surgsched_gui.widgets.difference_table import COLUMN_OF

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


def table_rows(differences):
    """The texts of a table of differences."""
    model = differences.model
    columns = range(model.columnCount())
    return [tuple(model.index(r, c).data() for c in columns) for r in range(model.rowCount())]


def tick(differences, row, side):
    """Click on one side's value in a table of differences."""
    view = differences.view
    index = differences.model.index(row, COLUMN_OF[side])
    view.scrollTo(index)
    place = view.visualRect(index).center()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)


@contextmanager
def answering(kind, answer):
    """While this lasts, `answer` is called with each dialog of this kind, once it is ready."""

    def look():
        dialog = QApplication.activeModalWidget()
        is_reading = getattr(dialog, "busy", False) or getattr(dialog, "examined", True) is None
        if isinstance(dialog, kind) and not is_reading:
            try:
                answer(dialog)
            except Exception:
                dialog.reject()  # A failing test must not hang.
                raise

    timer = QTimer(interval=2)
    timer.timeout.connect(look)
    timer.start()
    try:
        yield
    finally:
        timer.stop()


def count_pixels(widget, colour, tolerance=12):
    image = widget.grab().toImage()
    wanted = colour.getRgb()
    return sum(
        max(abs(a - b) for a, b in zip(image.pixelColor(x, y).getRgb(), wanted, strict=True))
        <= tolerance
        for x in range(0, image.width(), 8)
        for y in range(image.height())  # every row, or a thin line could slip through
    )
