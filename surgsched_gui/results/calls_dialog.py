"""The was → now list by surgeon, from which the manager makes the phone calls."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from solver.booking import NewSlot, by_surgeon, describe_comparison, print_last_told
from solver.language import tr
from surgsched_gui.document import Document
from surgsched_gui.tables import Line, Text, TextTable
from surgsched_gui.widgets.commands import push_button
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits


class CallsDialog(QDialog):
    """Lists the cases that have a new room or time. It is accepted if the user wants it printed."""

    def __init__(
        self, document: Document, slots: list[NewSlot], go_back: QAction, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Whom to call"))
        columns = [
            (tr("Surgeon"), 14),
            (tr("Patient"), 18),
            (tr("Was → now"), 26),
            (tr("Change"), 16),
            (tr("Why"), 30),
        ]
        self.table = TextTable(document, self.windowTitle(), columns)
        self.table.empty_text = tr("No case has a new room or time.")
        self.table.rows.show_lines(
            [_line(surgeon, slot) for surgeon, own in by_surgeon(slots) for slot in own]
        )
        self.table.resizeColumnsToContents()
        self.back_button = push_button(go_back, "link")
        self.print_button, close = QPushButton(tr("Print…")), QPushButton(tr("Close"), default=True)
        self.print_button.setEnabled(bool(slots))
        for button in self.back_button, self.print_button:
            button.setAutoDefault(False)
        self.print_button.clicked.connect(self.accept)
        for button in self.back_button, close:
            button.clicked.connect(self.reject)

        buttons, layout = QHBoxLayout(), QVBoxLayout(self)
        buttons.addWidget(self.back_button)
        buttons.addStretch()
        buttons.addWidget(self.print_button)
        buttons.addWidget(close)
        plan = document.project.current_plan
        told = None if plan is None else print_last_told(plan, document.project.printed)
        self.intro = plain_label(describe_comparison(told), wrap=True)
        layout.addWidget(self.intro)
        layout.addWidget(self.table, 1)
        layout.addLayout(buttons)
        self.resize(digits(self, 130), digits(self, 60))


def _line(surgeon: str, slot: NewSlot) -> Line:
    """Return the table's line for one changed case of this surgeon."""
    patient = slot.patient
    cells = [
        Text(surgeon),
        Text(f"{patient.id} {patient.name}".strip(), tip=patient.procedure),
        Text(f"{slot.was_text} → {slot.now_text}", slot.was.start),
        Text(slot.shift_text),
        Text(slot.cause),
    ]
    return Line(patient.id, cells)
