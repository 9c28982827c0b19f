"""Notices when one patient's times are entered one after another, such as a start and an end."""

from solver.model import Day, Project


class RecordSeries:
    """Remembers how the project stood before the latest series of one patient's records.

    Half of such a series can move other cases that the other half moves back. The user is therefore
    told only what the whole series changed.
    """

    def __init__(self) -> None:
        self._patient_id: str | None = None
        self._start = Project()
        self._titles: list[str] = []

    def add(self, title: str, before: Project, day: Day) -> Project | None:
        """Note the entry called `title`, which edits the project `before` so that it has `day`.

        If it continues a series, return the project as it was before that series. Else return None.
        """
        who = _only_recorded_patient(before.day, day)
        titles = [entry.title for entry in before.log[len(self._start.log) :]]
        if who is not None and who == self._patient_id and self._leads_to(before, titles):
            self._titles = [*titles, title]
            return self._start
        self._patient_id, self._start, self._titles = who, before, [title]
        return None

    def forget(self) -> None:
        """End the series, so that the next record begins a new one."""
        self._patient_id, self._start = None, Project()

    def _leads_to(self, project: Project, titles: list[str]) -> bool:
        """True if only this series has led to the project, whose log has gained these titles.

        The last entries of the series may have been undone.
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
    """Return a patient's id if their records are all that differs between the days, or None."""
    if not _same_apart_from_records(before, after):
        return None
    ids = [p.id for p in after.listed if p.actual != before.patient_by_id[p.id].actual]
    return ids[0] if len(ids) == 1 else None


def _same_apart_from_records(one: Day, other: Day) -> bool:
    return one.now == other.now and one.before_it_began().plans_like(other.before_it_began())
