"""The Advanced dialog, which sets the goal, the algorithm and the algorithm's parameters."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QGroupBox,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from solver.language import tr
from solver.model import Algorithm, Day, GeneticParameters, Objective, Plan, Settings
from surgsched_gui.compare import CompareDialog
from surgsched_gui.widgets.style import toned_label

_LARGEST_SEED = 2**31 - 1
"""The largest number that a Qt spin box can hold."""
_Role = QDialogButtonBox.ButtonRole


class AdvancedDialog(QDialog):
    """A dialog for the goal, algorithm, seed, threads, time limit and genetic parameters."""

    def __init__(
        self, day: Day, settings: Settings, parent: QWidget, plan: Plan | None = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Advanced"))
        self._settings = settings
        self.goal = QComboBox()
        for goal in Objective.SMOOTH, Objective.MEAN, Objective.OVERTIME:
            self.goal.addItem(goal.label, goal.value)
        self.goal_note = toned_label("", "muted", wrap=True)
        self.goal_note.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.goal_note.setMinimumHeight(4 * self.fontMetrics().lineSpacing())
        self.algorithm = QComboBox()
        for algorithm, name in _algorithm_names().items():
            self.algorithm.addItem(name, algorithm.value)
        self.seed = QSpinBox(minimum=min(0, max(settings.seed, -_LARGEST_SEED)))
        self.seed.setMaximum(_LARGEST_SEED)
        self.threads = QSpinBox(maximum=256)
        self.threads.setSpecialValueText(tr("All cores"))
        self.seconds = QDoubleSpinBox(maximum=86_400, decimals=1)
        self.seconds.setSpecialValueText(tr("None"))
        self.parameters: dict[str, QSpinBox | QDoubleSpinBox] = {}
        self._genetic = self._genetic_group()
        form = QFormLayout()
        form.addRow(tr("&Goal"), self.goal)
        form.addRow(self.goal_note)
        form.addRow(tr("&Algorithm"), self.algorithm)
        form.addRow(tr("&Seed"), self.seed)
        form.addRow(tr("&Threads"), self.threads)
        form.addRow(tr("Time &limit, seconds"), self.seconds)
        note = tr("With no time limit, the same day and seed give the same plan from scratch.")
        buttons = QDialogButtonBox()
        compare = buttons.addButton(tr("&Compare algorithms…"), _Role.ResetRole)
        defaults = buttons.addButton(tr("&Defaults"), _Role.ResetRole)
        for button in compare, defaults:
            button.setAutoDefault(False)
        buttons.addButton(tr("OK"), _Role.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), _Role.RejectRole)
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addWidget(toned_label(note, "muted", wrap=True))
        layout.addWidget(self._genetic)
        layout.addWidget(buttons)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        defaults.clicked.connect(lambda: self._show(Settings(objective=self._objective)))
        compare.clicked.connect(lambda: self._compare(day, plan))
        self.algorithm.currentIndexChanged.connect(self._enable_fields)
        self.goal.currentIndexChanged.connect(self._follow_goal)
        self._show(settings)
        self.goal.setFocus()

    @property
    def _objective(self) -> Objective:
        return Objective(self.goal.currentData())

    def settings(self) -> Settings:
        """Return the original settings, updated with the values now in the fields."""
        values = {name: field.value() for name, field in self.parameters.items()}
        return replace(
            self._settings,
            algorithm=Algorithm(self.algorithm.currentData()),
            objective=self._objective,
            seed=self.seed.value(),
            threads=self.threads.value() or None,
            seconds=self.seconds.value() or None,
            genetic=GeneticParameters(**values),  # type: ignore[arg-type]
        )

    def _compare(self, day: Day, plan: Plan | None) -> None:
        """Open the comparison of algorithms, with the settings now in the fields."""
        dialog = CompareDialog(day, self.settings(), self, plan)
        dialog.exec()
        dialog.deleteLater()

    def _genetic_group(self) -> QGroupBox:
        """Build the box of genetic parameters, and register its fields in `parameters`."""
        group = QGroupBox(tr("Genetic algorithms"))
        form = QFormLayout(group)
        for name, label, field in (
            ("generations", tr("Generations"), QSpinBox(minimum=1, maximum=1_000_000)),
            ("population", tr("Population"), QSpinBox(minimum=2, maximum=10_000)),
            ("crossover", tr("Crossover rate"), _fraction_field(0)),
            ("mutation", tr("Mutation rate"), _fraction_field(0)),
            ("rounds", tr("Neighbourhood searches a generation"), QSpinBox(maximum=10_000)),
            ("tries", tr("Failures that end a search"), QSpinBox(minimum=1, maximum=1_000)),
            ("epsilon", tr("Least roulette weight, ε"), _fraction_field(0.0001)),
        ):
            self.parameters[name] = field
            form.addRow(label, field)
        return group

    def _show(self, settings: Settings) -> None:
        """Put these settings into the fields."""
        self.algorithm.setCurrentIndex(self.algorithm.findData(settings.algorithm.value))
        self.goal.setCurrentIndex(self.goal.findData(settings.objective.value))
        self.seed.setValue(max(-_LARGEST_SEED, min(settings.seed, _LARGEST_SEED)))
        self.threads.setValue(settings.threads or 0)
        self.seconds.setValue(settings.seconds or 0)
        for name, field in self.parameters.items():
            field.setValue(getattr(settings.genetic, name))
        self._follow_goal()

    def _follow_goal(self) -> None:
        """Describe the chosen goal, and lock the algorithm to Automatic if the goal needs that."""
        sentences, smooth = [describe_goal(self._objective)], not self._objective.is_the_papers
        if smooth:
            self.algorithm.setCurrentIndex(self.algorithm.findData(Algorithm.AUTO.value))
            sentences.append(tr("The paper's algorithms cannot plan it: they need another goal."))
        self.algorithm.setEnabled(not smooth)
        self.goal_note.setText(" ".join(sentences))
        self._enable_fields()

    def _enable_fields(self) -> None:
        """Enable the genetic parameters only while a genetic algorithm is chosen."""
        self._genetic.setEnabled(
            self.algorithm.currentData() not in (Algorithm.AUTO, Algorithm.SST)
        )


def describe_goal(goal: Objective) -> str:
    """Return a sentence that tells the user what the goal aims for."""
    return {
        Objective.SMOOTH: tr("One timetable to post, with the least overtime on simulated days."),
        Objective.MEAN: tr("The earliest mean finish."),
        Objective.OVERTIME: tr("The least room overtime, then the earliest mean finish."),
    }[goal]


def _fraction_field(least: float) -> QDoubleSpinBox:
    """Return a spin box for a number between `least` and 1."""
    field = QDoubleSpinBox(decimals=4, singleStep=0.01)
    field.setRange(least, 1)
    return field


def _algorithm_names() -> dict[Algorithm, str]:
    return {
        Algorithm.AUTO: tr("Automatic (recommended)"),
        Algorithm.HGA_AVNS: tr("HGA-AVNS: genetic, with adaptive neighbourhoods"),
        Algorithm.GA_VNS: tr("GA-VNS: genetic, with neighbourhoods in turn"),
        Algorithm.GA: tr("GA: genetic"),
        Algorithm.SST: tr("SST: shortest surgery first"),
    }
