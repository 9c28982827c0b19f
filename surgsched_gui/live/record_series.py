"""Notices when one patient's times are entered one after another, such as a start and an end."""

from solver.model import Day, Project


class RecordSeries:
    """Remembers the project from before several actual times in a row were typed for one patient.

    A start may move other cases, which the end then moves back. The user is therefore told only
    what the whole series changed.
    """

    def __init__(self) -> None:
        self._patient_id: str | None = None
        self._start = Project()
        self._titles: list[str] = []

    def add(self, title: str, before: Project, day: Day) -> Project | None:
        """Note an edit, logged as `title`, that gives the project `before` the new `day`.

        If it and the previous edit both only enter actual times for the same patient, return the
        project from before the first such edit. Else return None.
        """
        who = _only_recorded_patient(before.day, day)
        titles = [entry.title for entry in before.log[len(self._start.log) :]]
        if who is not None and who == self._patient_id and self._leads_to(before, titles):
            self._titles = [*titles, title]
            return self._start
        self._patient_id, self._start, self._titles = who, before, [title]
        return None

    def forget(self) -> None:
        """Stop grouping edits, so that the next actual time entered begins a new series."""
        self._patient_id, self._start = None, Project()

    def _leads_to(self, project: Project, titles: list[str]) -> bool:
        """True if `project` results only from the current run of times entered for one patient.

        `titles` are the lines that its log has gained since that run began. The last edits of the
        run may have been undone.
        """
        start = self._start
        return (
            bool(titles)
            and titles == self._titles[: len(titles)]
            and start.plan is not None
            and project.log[: len(start.log)] == start.log
            and _same_apart_from_records(start.day, project.day)
        )


def _only_recorded_patient(before: Day, after: Day) -> str | None:
    """Return a patient's id if the days differ only in their actual times and places, or None."""
    if not _same_apart_from_records(before, after):
        return None
    ids = [p.id for p in after.listed if p.actual != before.patient_by_id[p.id].actual]
    return ids[0] if len(ids) == 1 else None


def _same_apart_from_records(one: Day, other: Day) -> bool:
    return one.now == other.now and one.before_it_began().plans_like(other.before_it_began())
