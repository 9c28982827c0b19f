"""The file's columns, each with what it is read as."""

from collections.abc import Collection
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtWidgets import QComboBox, QFrame, QGridLayout, QScrollArea, QWidget

from solver.columns import Layout, next_repeat
from solver.language import tr
from surgsched_gui.importing.choices import Choice
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.style import digits, set_tone, toned_label

_MOST_COLUMNS = 200
"""The most columns of a file that are listed, since each needs its own widgets."""
_LEAVE_OUT = "leave out"
"""The value, in place of a field's name, of the choice to leave a column out."""


class ColumnList(QScrollArea):
    """Lists the file's columns, each with a drop-down list of the field that it is read as."""

    changed = Signal(object, object)
    """Emitted with a dict from each field to its column or None, and the columns to leave out."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumWidth(digits(self, 46))
        self.choices: list[Choice] = []
        self._labels: list[ElidedLabel] = []
        self._titles: list[str] = []
        self._columns: dict[str, int | None] = {}
        self._left_out: frozenset[int] = frozenset()
        self._repeatable: Collection[str] = ()

    def show_layout(self, layout: Layout) -> None:
        """Show the table's columns and the field that each is now read as."""
        titles = [layout.title(column) for column in range(len(layout.headers))][:_MOST_COLUMNS]
        if titles != self._titles:
            self._build(titles)
        vocabulary = layout.vocabulary
        labels = vocabulary.labels()
        self._columns = dict.fromkeys((*labels, *self._columns)) | layout.columns
        self._left_out, self._repeatable = layout.left_out, vocabulary.repeatable
        fields = dict.fromkeys(layout.left_out, _LEAVE_OUT)
        fields |= {column: vocabulary.base(field) for field, column in layout.columns.items()}
        derived = vocabulary.derived(layout.headers)
        for column, choice in enumerate(self.choices):
            others: dict[str | None, str] = {None: tr("(not used)")}
            if vocabulary.keeps_others:
                others = {} if column in derived else {None: tr("(keep as text)")}
                others[_LEAVE_OUT] = tr("(leave out)")
            choice.offer([*others.items(), *labels.items()], fields.get(column))
            set_tone(self._labels[column], "" if column in layout.columns.values() else "muted")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Keep the mouse wheel from changing the choices that scroll past under the pointer."""
        if event.type() == QEvent.Type.Wheel and isinstance(watched, Choice):
            event.ignore()
            return True
        return super().eventFilter(watched, event)

    def _build(self, titles: list[str]) -> None:
        self._titles = titles
        self._labels = [ElidedLabel() for _ in titles]
        self.choices = [Choice() for _ in titles]
        page = QWidget()
        grid = QGridLayout(page)
        grid.setContentsMargins(0, 0, digits(self, 1), 0)
        grid.setVerticalSpacing(3)
        grid.addWidget(toned_label(tr("Column"), "muted"), 0, 0)
        grid.addWidget(toned_label(tr("Read as"), "muted"), 0, 1)
        grid.setColumnStretch(0, 1)
        grid.setRowStretch(len(titles) + 1, 1)
        for column, (label, choice) in enumerate(zip(self._labels, self.choices, strict=True)):
            label.setText(titles[column])
            choice.setAccessibleName(tr("Read the column {name} as", name=titles[column]))
            choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            choice.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            choice.installEventFilter(self)
            choice.chosen.connect(partial(self._choose, column))
            grid.addWidget(label, column + 1, 0)
            grid.addWidget(choice, column + 1, 1)
        self.setWidget(page)

    def _choose(self, column: int, field: str | None) -> None:
        """Read the column as this field from now on, and emit the new choices."""
        self._columns = {f: None if c == column else c for f, c in self._columns.items()}
        self._left_out -= {column}
        if field == _LEAVE_OUT:
            self._left_out |= {column}
        elif field in self._repeatable:
            taken = [name for name, c in self._columns.items() if c is not None]
            self._columns[next_repeat(str(field), taken)] = column
        elif field is not None:
            self._columns[field] = column
        self.changed.emit(self._columns, self._left_out)
