"""Keeps the best schedule of a search for one of the paper's goals."""

from solver.encoding import EncodedDay, Schedule
from solver.model import Plan, Settings
from solver.search.tracker import OnProgress, Stop, Tracker


class SearchTracker(Tracker):
    """Keeps the best schedule of a search for a plan without waiting, and reports progress."""

    def __init__(
        self,
        encoded: EncodedDay,
        settings: Settings,
        stop: Stop | None = None,
        on_progress: OnProgress | None = None,
    ) -> None:
        super().__init__(settings, stop, on_progress)
        self._encoded = encoded
        self._built: tuple[Schedule, Plan] | None = None
        self._weight = sum(patient.priority for patient in encoded.day.listed)
        self._best: Schedule | None = None
        self._constant = 0.0

    @property
    def best(self) -> Schedule:
        """The best schedule so far."""
        assert self._best is not None, "a search finds a schedule before anything else"
        return self._best

    @property
    def score(self) -> float:
        return self._constant + self.best.finish / self._weight

    def keep_if_best(self, schedule: Schedule) -> None:
        """Keep the schedule if it is better than every one before it."""
        if self._best is None:
            self._best = schedule
            # Patients with no stage left to start are in the score but not in a schedule.
            self._constant = self.plan().score - schedule.finish / self._weight
        elif schedule.rank < self._best.rank:
            self._best = schedule
        else:
            return
        self._record()

    def plan(self) -> Plan:
        if self._built is None or self._built[0] is not self.best:
            self._built = self.best, self._encoded.plan(self.best)
        return self._built[1]
