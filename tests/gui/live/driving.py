"""Using the During the day tab as a user does who waits for each re-plan."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from solver.model import Stage
from tests.gui.chart_tools import settle, type_into


def agree(box):
    next(button for button in box.buttons() if button is not box.escapeButton()).click()


def press_enter(box):
    QTest.keyClick(box, Qt.Key.Key_Return)


class _Answerer(QObject):
    """Answers before any timer can, so before the `boxes` fixture."""

    shown = Signal(object)

    def __init__(self, answer):
        super().__init__()
        self.question = ""
        self.shown.connect(answer, Qt.ConnectionType.QueuedConnection)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Show and isinstance(watched, QMessageBox):
            self.question = watched.text()
            self.shown.emit(watched)
        return False


def set_now(panel, text, answer=agree):
    """Returns the question, if one was asked."""
    answerer = _Answerer(answer)
    QApplication.instance().installEventFilter(answerer)
    type_into(panel.now if panel.now.isVisible() else panel.start_page.time, text)
    QApplication.instance().removeEventFilter(answerer)
    settle(panel.follower.document)
    return answerer.question


def click(panel, button):
    button.click()
    settle(panel.follower.document)


def type_surgery(live, who, *times):
    """A start and an end. None leaves the field alone."""
    document, row = live.follower.document, live.card.rows[Stage.SURGERY]
    document.select(who)
    for field, text in zip((row.start, row.end), times, strict=False):
        if text is not None:
            type_into(field, text)
            settle(document)


def close_for_a_time(panel, room, times):
    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.who.setCurrentIndex(dialog.who.findText(room, Qt.MatchFlag.MatchStartsWith))
        type_into(dialog.times, times)

    rooms = panel.day_actions.rooms
    rooms.aboutToShow.emit()
    QTimer.singleShot(0, answer)
    rooms.actions()[0].trigger()
    settle(panel.follower.document)
