"""The names that may be one person or two, each with the user's answer."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QScrollArea, QWidget

from solver.importing import NameQuestion
from solver.language import tr
from solver.tables import quoted
from surgsched_gui.importing.choices import Choice
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits, toned_label

_LONGEST_SUBJECT = 70
"""The most characters of a question's names that are shown."""


class NameList(QScrollArea):
    """Lists similar names, and asks of each whether it is one person or two."""

    answered = Signal(str, bool)
    """Emitted with the question's key, and True if the user says that it is one person."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.choices: list[Choice] = []
        self._keys: list[str] = []

    def show_questions(self, questions: Sequence[NameQuestion]) -> None:
        if self._keys != [question.key for question in questions]:
            self._build(questions)
        answers = [(True, tr("One person")), (False, tr("Two people"))]
        for question, choice in zip(questions, self.choices, strict=True):
            choice.offer(answers, question.one_person if question.answered else None)

    def _build(self, questions: Sequence[NameQuestion]) -> None:
        self._keys = [question.key for question in questions]
        self.choices = [Choice() for _ in questions]
        page = QWidget()
        grid = QGridLayout(page)
        grid.setHorizontalSpacing(digits(self, 3))
        why = tr("One person is never planned in two rooms at once. Your answers are remembered.")
        grid.addWidget(toned_label(why, "muted"), 0, 0, 1, 3)
        grid.setColumnStretch(2, 1)
        grid.setRowStretch(len(questions) + 1, 1)
        for row, (question, choice) in enumerate(zip(questions, self.choices, strict=True), 1):
            choice.setPlaceholderText(tr("Choose…"))
            choice.setAccessibleName(question.subject)
            choice.chosen.connect(partial(self.answered.emit, question.key))
            grid.addWidget(plain_label(quoted(question.subject, _LONGEST_SUBJECT)), row, 0)
            grid.addWidget(choice, row, 1)
        self.setWidget(page)
