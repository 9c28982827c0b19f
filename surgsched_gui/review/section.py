"""A heading and a short list of sentences, each about some patients and perhaps with a button."""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from solver.language import tr
from surgsched_gui.document import Document
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import heading, set_tone, toned_label

_MARGIN = 4
"""The pixels to the left of a row's text."""
_MEMBER_MARGIN = 24
"""The pixels to the left of a member of an opened group, which set it in under the group's text."""


def _do_nothing() -> None:
    """Do nothing. This is the callback of a line of advice that has no button."""


class Item(NamedTuple):
    """One sentence in a section, with the patients that it is about and an optional button."""

    text: str
    patient_ids: tuple[str, ...] = ()
    verb: str = ""
    """The text of the button. If it is empty, there is no button."""
    run: Callable[[], object] = _do_nothing
    """The function that the button calls."""
    members: Sequence["Item"] = ()
    """For a group, the items that it sums up. They are shown when the user opens it."""
    topic: Hashable = None
    """Tells a group from the others of its section, so that it stays open when its text changes."""


def link(text: str = "") -> QPushButton:
    """Return a button that looks like a link."""
    button = QPushButton(text)
    button.setProperty("tone", "link")
    return button


class Row(QFrame):
    """Shows one line of advice and its button. Each click selects the next patient it is about."""

    toggled = Signal(object)
    """Emitted with a group's topic when the user clicks its arrow, to open or close it."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.item = Item("")
        self.label, self.button = plain_label(wrap=True), QPushButton()
        self.label.setMinimumWidth(1)  # A long word must not push the button out of sight.
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.NoTextInteraction)
        self.arrow = QToolButton(autoRaise=True)
        self.arrow.setFixedWidth(_MEMBER_MARGIN - 2 * _MARGIN)
        self._layout = QHBoxLayout(self)
        self._layout.setSpacing(_MARGIN)
        self._layout.addWidget(self.arrow)
        self._layout.addWidget(self.label, 1)
        self._layout.addWidget(self.button)
        self.arrow.clicked.connect(lambda: self.toggled.emit(self.item.topic))
        self.button.clicked.connect(lambda: self.item.run())
        document.selection_changed.connect(self._follow_selection)

    def show_item(self, item: Item, *, is_open: bool = False, is_member: bool = False) -> None:
        """Show this line of advice.

        `is_open` marks an expanded group, and `is_member` a line that is indented within one.
        """
        self.item = item
        self._layout.setContentsMargins(_MEMBER_MARGIN if is_member else _MARGIN, 2, 2, 2)
        self.arrow.setVisible(bool(item.members))
        self.arrow.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self.arrow.setToolTip(tr("Show fewer") if is_open else tr("Show each"))
        self.arrow.setAccessibleName(self.arrow.toolTip())
        self.label.setText(item.text)
        self.setAccessibleName(item.text)
        self.button.setText(item.verb)
        self.button.setAccessibleDescription(item.text)
        self.button.setVisible(bool(item.verb))
        about_patients = bool(item.patient_ids)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus if about_patients else Qt.FocusPolicy.NoFocus)
        shapes = Qt.CursorShape
        self.label.setCursor(shapes.PointingHandCursor if about_patients else shapes.ArrowCursor)
        self._follow_selection()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._select_next()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return):
            self._select_next()
        else:
            super().keyPressEvent(event)

    def _select_next(self) -> None:
        if ids := self.item.patient_ids:
            selected = self._document.selected
            place = ids.index(selected) + 1 if selected in ids else 0
            self._document.select(ids[place % len(ids)])

    def _follow_selection(self) -> None:
        """Highlight the row while one of its patients is selected."""
        set_tone(self, "chosen" if self._document.selected in self.item.patient_ids else "row")


class Section(QWidget):
    """A titled list of problems or suggestions in the What to change panel."""

    def __init__(self, document: Document, most: int, tone: str = "") -> None:
        """Create an empty section that shows only `most` lines until the user asks for all.

        Lines that group many others are always shown. `tone` names a look in the style sheet.
        """
        super().__init__()
        self._document, self._most = document, most
        self._items: Sequence[Item] = ()
        self._rows: list[Row] = []
        self._for_all: Callable[[], object] = _do_nothing
        self.title, self.note = heading("", 1), toned_label("", "muted", wrap=True)
        self.title.setProperty("tone", tone)
        self.title.setWordWrap(True)
        self.all_button, self.more_button = link(), link()
        self._unfolded = False
        self._open_topics: set[Hashable] = set()
        bar = QHBoxLayout()
        bar.addWidget(self.title, 1)
        bar.addWidget(self.more_button)
        bar.addWidget(self.all_button)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        self._layout.addLayout(bar)
        self._layout.addWidget(self.note)
        self.more_button.clicked.connect(self._fold_or_unfold)
        self.all_button.clicked.connect(lambda: self._for_all())
        document.loaded.connect(self._close_groups)

    @property
    def rows(self) -> list[Row]:
        """The rows that are not hidden."""
        return [row for row in self._rows if not row.isHidden()]

    def show_items(
        self, title: str, items: Sequence[Item], note: str = "", for_all: Item | None = None
    ) -> None:
        """Replace the section's content, and hide the section if it has no items and no note.

        `for_all` adds a button beside the title that acts on all items.
        """
        self._items = items
        for label, text in (self.title, title), (self.note, note):
            label.setText(text)
            label.setVisible(bool(text))
        self.all_button.setVisible(for_all is not None)
        if for_all is not None:
            self.all_button.setText(for_all.verb)
            self.all_button.setToolTip(for_all.text)
            self._for_all = for_all.run
        self._show_rows()
        self.setVisible(bool(items or note))

    def _fold_or_unfold(self) -> None:
        self._unfolded = not self._unfolded
        self._show_rows()

    def _open_or_close(self, topic: Hashable) -> None:
        self._open_topics ^= {topic}
        self._show_rows()

    def _close_groups(self) -> None:
        self._open_topics.clear()
        self._show_rows()

    def _show_rows(self) -> None:
        """Show a row for each visible item.

        Rows are reused and never deleted, since a row's own button may be what changed the list.
        """
        first_singles = [item for item in self._items if not item.members][: self._most]
        folded = [item for item in self._items if item.members or item in first_singles]
        shown: list[tuple[Item, bool]] = []
        for item in self._items if self._unfolded else folded:
            shown.append((item, False))
            if item.topic in self._open_topics:
                shown += [(member, True) for member in item.members]
        while len(self._rows) < len(shown):
            self._rows.append(Row(self._document))
            self._rows[-1].toggled.connect(self._open_or_close)
            self._layout.addWidget(self._rows[-1])
        for number, row in enumerate(self._rows):
            row.setVisible(number < len(shown))
            item, is_member = shown[number] if number < len(shown) else (Item(""), False)
            row.show_item(item, is_open=item.topic in self._open_topics, is_member=is_member)
        self.more_button.setVisible(len(self._items) > len(folded))
        every = tr("Show all {count}", count=len(self._items))
        self.more_button.setText(tr("Show fewer") if self._unfolded else every)
