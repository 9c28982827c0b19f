"""The toolbar of the main window."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QLayout, QToolButton, QWidget

from surgsched_gui.widgets.commands import tool_button
from surgsched_gui.widgets.style import digits


class Toolbar(QFrame):
    """A row of tool buttons and planning controls that hides its labels in a narrow window.

    Qt's own toolbar would instead hide the last control, which is Plan the day.
    """

    def __init__(
        self, groups: Sequence[Sequence[QAction]], worded: Sequence[QAction], controls: QWidget
    ) -> None:
        """Add a button for each action in `groups`. Those in `worded` also show their text."""
        super().__init__()
        self.setProperty("tone", "toolbar")
        self._controls = controls
        self._worded: list[QToolButton] = []
        self._labels = controls.findChildren(
            QLabel, options=Qt.FindChildOption.FindDirectChildrenOnly
        )
        self._layout = QHBoxLayout(self)
        self._layout.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self._layout.setContentsMargins(8, 4, 8, 4)
        self._layout.setSpacing(2)
        for group in groups:
            for action in group:
                button = tool_button(action)
                button.setIconSize(QSize(1, 1) * digits(self, 2.5))
                self._layout.addWidget(button)
                if action in worded:
                    self._worded.append(button)
            self._layout.addSpacing(digits(self, 1))
        self._layout.addWidget(controls, 1)
        self._least_width = self._full_width = 0

    def showEvent(self, event: QShowEvent) -> None:
        """Measure the toolbar, since only now do its parts have their final fonts and margins."""
        self.measure()

    def measure(self) -> None:
        """Find the widths needed with and without labels, and show the labels if they fit."""
        self._least_width = self._show_words(False)
        self._full_width = self._show_words(True)
        self._show_words(self.width() >= self._full_width)
        self.updateGeometry()

    def minimumSizeHint(self) -> QSize:
        return QSize(self._least_width, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_words(self.width() >= self._full_width)

    def _show_words(self, shown: bool) -> int:
        """Show or hide the labels, and return the width in pixels that the toolbar then needs."""
        style = Qt.ToolButtonStyle
        for button in self._worded:
            button.setToolButtonStyle(
                style.ToolButtonTextBesideIcon if shown else style.ToolButtonIconOnly
            )
        for label in self._labels:
            label.setVisible(shown)
        for layout in self.findChildren(QLayout):
            layout.invalidate()
        self._controls.updateGeometry()
        return self._layout.sizeHint().width()
