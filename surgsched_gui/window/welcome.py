"""What the window shows before a day is open."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from solver.language import tr
from surgsched_gui.saving import ProjectFiles, recent_files
from surgsched_gui.widgets.commands import push_button
from surgsched_gui.widgets.icons import app_icon, icon
from surgsched_gui.widgets.messages import menu_text, plain_tooltip
from surgsched_gui.widgets.style import digits, heading, toned_label

_CENTRE = Qt.AlignmentFlag.AlignHCenter
_MOST_RECENT = 4
"""The number of recent files that the welcome page links to."""


class Welcome(QWidget):
    """The first page, with buttons to import a list, start a day, or open the example or a file."""

    file_chosen = Signal(object)

    def __init__(self, files: ProjectFiles, import_action: QAction, set_up_action: QAction) -> None:
        super().__init__()
        self.import_card = _Card(
            import_action,
            "import",
            tr("Import a list"),
            tr("An Excel or CSV file, just as your hospital's system exports it."),
        )
        self.empty_card = _Card(
            files.new_action,
            "new",
            tr("Start an empty day"),
            tr("Type the patients in, or paste them from Excel."),
        )
        self.set_up_card = _Card(
            set_up_action,
            "new",
            tr("Set up your hospital"),
            tr("From an export of past days, or three questions. An empty day follows."),
        )
        self.set_up_card.hide()
        self.example_card = _Card(
            files.example_action,
            "chart",
            tr("Open the example"),
            tr("A fictional day, to see what SurgSched does."),
        )
        logo = QLabel()
        logo.setPixmap(app_icon().pixmap(digits(self, 9)))
        cards = QHBoxLayout()
        cards.setSpacing(digits(self, 2))
        cards.addStretch()
        for card in self.import_card, self.empty_card, self.set_up_card, self.example_card:
            cards.addWidget(card)
        cards.addStretch()
        tagline = tr("Plan a day of surgery: rooms, beds, surgeons and uncertain durations.")
        layout = QVBoxLayout(self)
        layout.addStretch(3)
        layout.addWidget(logo, alignment=_CENTRE)
        layout.addWidget(heading("SurgSched", 2.4), alignment=_CENTRE)
        layout.addWidget(toned_label(tagline, "muted"), alignment=_CENTRE)
        layout.addSpacing(digits(self, 3))
        layout.addLayout(cards)
        layout.addSpacing(digits(self, 2))
        self.recent_links = [self._link(path) for path in recent_files()[:_MOST_RECENT]]
        for link in *self.recent_links, push_button(files.open_action, "link"):
            layout.addWidget(link, alignment=_CENTRE)
        link.setText(tr("Open a saved day…"))
        layout.addStretch(4)
        foot = tr("You can also drop a file here. Patient data never leaves this computer.")
        layout.addWidget(toned_label(foot, "muted"), alignment=_CENTRE)
        self.file_chosen.connect(files.open)

    def offer_set_up(self) -> None:
        """Put the offer to set up the hospital in the place of the one to start an empty day."""
        self.empty_card.hide()
        self.set_up_card.show()

    def _link(self, path: Path) -> QPushButton:
        """Return a link that opens this recent file."""
        link = QPushButton(icon("clock"), menu_text(path.stem))
        link.setProperty("tone", "link")
        link.setToolTip(plain_tooltip(str(path)))
        link.clicked.connect(lambda: self.file_chosen.emit(path))
        return link


class _Card(QPushButton):
    """A large button with an icon, a title and a description, which triggers an action."""

    def __init__(self, action: QAction, picture: str, title: str, words: str) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self.setAccessibleName(title)
        self.setAccessibleDescription(words)
        self.setAutoDefault(True)  # so that Enter presses it
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFixedSize(digits(self, 30), self.fontMetrics().height() * 10)
        self.clicked.connect(action.trigger)
        symbol = QLabel()
        symbol.setPixmap(icon(picture).pixmap(digits(self, 4)))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(*[digits(self, 2)] * 4)
        for label in symbol, heading(title, 1.2), toned_label(words, "muted", wrap=True):
            label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            layout.addWidget(label)
        layout.addStretch()
