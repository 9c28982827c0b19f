"""Whether the plan was made for the goal and the calls that are now asked for."""

from PySide6.QtCore import QObject

from solver.language import tr
from solver.model import Case, Objective, Settings
from surgsched_gui.document import Document


class MadeFor(QObject):
    """An edited plan keeps the settings of its search. One from a file has those of the file."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._settings: Settings | None = None
        # For undo. The cases are held, so that their identity is not given to others.
        self._by_plan: dict[int, tuple[tuple[Case, ...], Settings]] = {}
        document.loaded.connect(self._forget)
        document.changed.connect(self._follow_plan)
        self._follow_plan()

    def note(self, settings: Settings) -> None:
        """The document's plan comes from a search with these."""
        if (plan := self._document.project.plan) is not None:
            self._settings = settings
            self._by_plan[id(plan.cases)] = plan.cases, settings

    def describe_mismatch(self) -> str:
        plan, wanted = self._document.project.plan, self._document.project.settings
        if plan is None or (used := self._settings) is None:
            return ""
        smooth = wanted.objective is Objective.SMOOTH
        same_model = plan.posted == smooth
        if not same_model or (
            not smooth and used.objective not in (wanted.objective, Objective.SMOOTH)
        ):
            return tr("This plan was made for another goal.")
        if smooth and used.send_early != wanted.send_early:
            return tr(
                "This plan was made for other settings: it sends for patients at other times."
            )
        return ""

    def _forget(self) -> None:
        self._settings, self._by_plan = None, {}

    def _follow_plan(self) -> None:
        project = self._document.project
        if project.plan is None:
            self._settings = None
        elif known := self._by_plan.get(id(project.plan.cases)):
            self._settings = known[1]
        else:
            self.note(self._settings or project.settings)
