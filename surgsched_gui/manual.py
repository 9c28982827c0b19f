"""The manual, in a window of its own."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QDialog, QTextBrowser, QVBoxLayout, QWidget

from resources import resource_path
from solver.language import tr
from surgsched_gui.language import current_language
from surgsched_gui.widgets.style import digits

_WIDTH_DIGITS = 112
"""The width of the manual's window, in widths of a digit, so that it grows with the font."""
_MARGIN = 20
"""The margin around the text, in pixels."""


def show_manual(window: QWidget) -> "Manual":
    """Bring the manual to the front and return it. It is created on first use."""
    manual = window.findChild(Manual) or Manual(window)
    manual.show()
    manual.raise_()
    manual.activateWindow()
    return manual


class Manual(QDialog):
    """A window that shows the user manual in the current language."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("SurgSched manual"))
        self.page = _Page(self)
        self.page.setAccessibleName(self.windowTitle())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.page)
        screen = self.screen().availableSize()
        self.resize(min(digits(self, _WIDTH_DIGITS), screen.width()), screen.height() * 5 // 6)
        self.page.show_page(self.width() - 2 * _MARGIN - digits(self, 4))


class _Page(QTextBrowser):
    """A text browser that shrinks the manual's pictures to fit the window."""

    _picture_width = 0

    def show_page(self, picture_width: int) -> None:
        """Load the manual, with no picture wider than `picture_width` pixels."""
        self._picture_width = picture_width
        page = resource_path("manual", current_language(), "index.html")
        self.document().setDocumentMargin(_MARGIN)
        self.setSource(QUrl.fromLocalFile(page))

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Load pictures scaled smoothly, since Qt's own scaling is too coarse for their text."""
        if kind != QTextDocument.ResourceType.ImageResource:
            return super().loadResource(kind, name)
        picture = QImage(resource_path("manual", current_language(), QUrl(name).fileName()))
        ratio = self.devicePixelRatioF()
        width = round(min(picture.width(), self._picture_width) * ratio)
        picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        picture.setDevicePixelRatio(ratio)
        return picture
