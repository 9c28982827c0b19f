"""The one control for how early patients are sent for."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QHBoxLayout, QSlider, QWidget

from solver.language import tr
from solver.model import MOST_SEND_EARLY, Objective
from surgsched_gui.document import Document
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import digits, toned_label


class SendEarly(QWidget):
    """Empty under the paper's goals, where nobody waits."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        # Without tracking, a pull across is one step to undo.
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setTracking(False)
        self.slider.setPageStep(1)
        self.slider.setRange(0, MOST_SEND_EARLY)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setFixedWidth(digits(self, 11))
        self.slider.setAccessibleName(tr("How early patients are sent for"))
        meaning = tr(
            "How early patients are sent for. Later, they wait less in pre-op. Earlier, a room "
            "seldom waits for them, so there is less overtime."
        )
        self.setToolTip(plain_tooltip(meaning))
        self.slider.setAccessibleDescription(meaning)
        self._parts = (
            toned_label(tr("Patients wait less"), "muted"),
            self.slider,
            toned_label(tr("Rooms wait less"), "muted"),
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 8, 2)
        for part in self._parts:
            layout.addWidget(part)
        self.slider.valueChanged.connect(self._choose)
        document.changed.connect(self._refresh)
        self._refresh()

    def _choose(self, step: int) -> None:
        settings = replace(self._document.project.settings, send_early=step)
        self._document.edit_settings(self.slider.accessibleName(), settings)

    def _refresh(self) -> None:
        settings = self._document.project.settings
        if self.slider.value() != settings.send_early:
            with QSignalBlocker(self.slider):
                self.slider.setValue(settings.send_early)
        for part in self._parts:
            part.setVisible(settings.objective is Objective.SMOOTH)
