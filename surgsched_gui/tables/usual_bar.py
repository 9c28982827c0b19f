"""Says whether the day's rooms and beds are the usual ones, and offers to make them so."""

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from solver.language import tr
from surgsched_gui.hospital import UsualResources
from surgsched_gui.widgets.commands import push_button
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.style import set_tone


class UsualBar(QWidget):
    """Says whether the day has the default rooms and beds, with buttons to save or restore those.

    Its height is constant, so that the table below does not jump at the first edit.
    """

    def __init__(self, usual: UsualResources) -> None:
        super().__init__()
        self._usual = usual
        self.label = ElidedLabel()
        self.keep_button = push_button(usual.keep_action)
        self.restore_button = push_button(usual.restore_action, "link")
        buttons = QHBoxLayout()
        buttons.addWidget(self.keep_button)
        buttons.addWidget(self.restore_button)
        buttons.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 4)
        layout.setSpacing(2)
        layout.addWidget(self.label)
        layout.addLayout(buttons)
        usual.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        differs, described = self._usual.differs, self._usual.is_described
        if differs:
            text = tr("These apply to this day only, unless you keep them.")
        elif self._usual.is_shared:
            text = tr("This is your team's usual hospital. New days start with it.")
        elif described:
            text = tr("This is your usual hospital. New days start with it.")
        else:
            text = tr("Describe your hospital here, then keep it for new days.")
        self.label.setText(text)
        set_tone(self.label, "news" if differs else "muted")
        set_tone(self.keep_button, "primary" if differs and not described else "")
