"""The toolbar's radio buttons for the planning goal."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QRadioButton, QWidget

from solver.model import Objective
from surgsched_gui.planning.advanced import describe_goal

_USUAL_GOALS = Objective.SMOOTH, Objective.MEAN
"""The goals whose buttons are always shown. Any other is chosen in the Advanced dialog."""


class GoalSwitch(QWidget):
    """A row of radio buttons that emits `chosen` with the goal that the user clicks."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        goals = dict.fromkeys((*_USUAL_GOALS, *Objective))
        self.buttons = {goal: QRadioButton(goal.label) for goal in goals}
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for goal, button in self.buttons.items():
            button.setAutoExclusive(False)  # Or Tab may pass over the chosen one.
            button.setToolTip(describe_goal(goal))
            button.clicked.connect(lambda _=False, goal=goal: self._choose(goal))
            row.addWidget(button)

    def show_goal(self, chosen: Objective) -> None:
        """Check the chosen goal's button. An unusual goal is visible only while it is chosen."""
        for goal, button in self.buttons.items():
            button.setChecked(goal is chosen)
            button.setVisible(goal is chosen or goal in _USUAL_GOALS)

    def _choose(self, goal: Objective) -> None:
        self.show_goal(goal)
        self.chosen.emit(goal)
