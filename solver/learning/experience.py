"""What to expect of a case, going by the hospital's past days."""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from solver.language import tr
from solver.learning.past_days import KeptCase, PastDays
from solver.learning.pattern import USUAL_DIFFERENCE, Array, Grouping, Pattern, Prediction
from solver.model import (
    MAX_STAGE_MINUTES,
    Evidence,
    Expected,
    Experience,
    Fuzzy,
    Habit,
    Minutes,
    Patient,
    Stage,
    is_single,
    name_key,
)

_PROCEDURES_DIFFER = 0.5
"""The standard deviation of the logarithms of procedures' lengths, before any case is seen."""
_PAIRS_DIFFER = 0.08
"""The same for how one surgeon's cases of a procedure differ from what the rest would suggest."""
_DOUBT_OF_A_FIGURE = 0.25**2
"""The variance of the logarithm of a booked or library figure around the true median."""
_GAP_SHIFT = 10
"""Minutes added to a turnover or late start before its logarithm is taken, since it can be 0."""
_FEW_CASES = 3
"""The fewest like cases that are named as the reason for a forecast, if a wider group has more."""
_FEW_GAPS = 3
"""The fewest turnovers or late starts from which anything is learnt."""
_LATEST_SHARE = 0.95
"""The share of cases up to the month that counts as the present. Later dates may be mistakes."""
_EXAMPLE_BOOKING = 90
"""The booked minutes with which the user is shown how bookings compare with real times."""
_CACHED = 4096
"""How many cases' forecasts are remembered, since every edit of a day asks for them again."""


class _Likeness(NamedTuple):
    """What cases are compared by, each as `name_key` gives it. What is not known is empty."""

    procedure: str
    surgeon: str
    service: str
    room: str


def _duration_keys(case: _Likeness | KeptCase) -> tuple[Hashable, ...]:
    """Return the case's groups for durations: procedure, service, surgeon, and surgeon with it."""
    pair = (case.procedure, case.surgeon) if case.procedure and case.surgeon else ()
    return case.procedure, case.service, case.surgeon, pair


def _gap_keys(case: _Likeness | KeptCase) -> tuple[Hashable, ...]:
    """Return the case's groups for turnovers and late starts: service, room and surgeon."""
    # A room that a history gives as 3 is kept as OR 3, and a list may spell it either way.
    return case.service, case.room.removeprefix("or "), case.surgeon


class LearntExperience(Experience):
    """Forecasts cases from a hospital's past days. It learns each thing when first asked for it."""

    def __init__(self, past: PastDays, typed: frozenset[tuple[str, str]] = frozenset()) -> None:
        """`typed` holds the procedure and surgeon of each library figure that the user typed."""
        self._past, self._typed = past, typed
        self._expected = lru_cache(_CACHED)(self._work_out)

    @property
    def cases(self) -> int:
        return len(self._past.cases)

    @property
    def knows_turnovers(self) -> bool:
        return self._turnovers is not None

    def expected(self, patient: Patient, exact: bool) -> Expected:
        given = super().expected(patient, exact)
        likeness = _likeness(patient)
        typed = not self._typed.isdisjoint({likeness[:2], (likeness.procedure, "")})
        learnable = tuple(_is_learnable(patient, stage, exact, typed) for stage in Stage)
        booked = is_single(patient.surgery) and Stage.SURGERY not in patient.estimated
        return self._expected(likeness, given, learnable, booked)

    def usual_duration(self, patient: Patient, stage: Stage) -> Minutes | None:
        if (pattern := self._stages[stage]) is None:
            return None
        return _minutes(pattern.predict(_duration_keys(_likeness(patient))))

    def habits(self) -> list[Habit]:
        anyone, found = _Likeness("", "", "", ""), []
        if (bookings := self._bookings) is not None:
            minutes = _minutes(_by_booking(bookings, anyone, _EXAMPLE_BOOKING))
            label = tr("Booked for {minutes} min", minutes=_EXAMPLE_BOOKING)
            found.append(Habit(label, minutes, bookings.cases))
        for label, gaps in (tr("Turnover"), self._turnovers), (tr("Late start"), self._late_starts):
            if gaps is not None:
                minutes = _minutes(gaps.predict(_gap_keys(anyone)), _GAP_SHIFT)
                found.append(Habit(label, minutes, gaps.cases))
        return found

    def _work_out(
        self, case: _Likeness, given: Expected, learnable: tuple[bool, ...], booked: bool
    ) -> Expected:
        """Improve on what is expected without a history, for each stage that is `learnable`."""
        durations, evidence = list(given.durations), None
        for stage, pattern in zip(Stage, self._stages, strict=True):
            if pattern is None or not learnable[stage]:
                continue
            keys, listed = _duration_keys(case), durations[stage].likely
            found = pattern.predict(keys).with_opinion(math.log(listed), _DOUBT_OF_A_FIGURE)
            if stage is Stage.SURGERY and booked and (bookings := self._bookings) is not None:
                by_booking = _by_booking(bookings, case, listed)
                # Only a few of the past cases may have had booked minutes.
                if by_booking.doubt <= found.doubt or 2 * bookings.cases > pattern.cases:
                    found, pattern = by_booking, bookings
            if stage is Stage.SURGERY:
                evidence = _evidence(pattern, keys)
            durations[stage] = _minutes(found)
        turnover = _gap(self._turnovers, case) if given.turnover is None else given.turnover
        return Expected(tuple(durations), turnover, _gap(self._late_starts, case), evidence)

    @cached_property
    def _stages(self) -> list[Pattern | None]:
        """For each stage, the pattern of its minutes, which takes no notice of bookings."""
        return [self._learn_stage(stage) for stage in Stage]

    def _learn_stage(self, stage: Stage) -> Pattern | None:
        cases = [case for case in self._past.cases if (case.minutes(stage) or 0) > 0]
        if not cases:
            return None
        values = np.log([case.minutes(stage) or 0 for case in cases])
        usual = _PROCEDURES_DIFFER if stage is Stage.SURGERY else USUAL_DIFFERENCE
        groupings = _duration_groupings(cases, usual)
        return Pattern(values, self._ages(cases), groupings, float(np.median(values)))

    @cached_property
    def _bookings(self) -> Pattern | None:
        """The pattern of real minutes over booked minutes."""
        cases = [c for c in self._past.cases if (c.booked or 0) > 0 and (c.surgery or 0) > 0]
        if not cases:
            return None
        booked, real = np.log([(case.booked or 0, case.surgery or 0) for case in cases]).T
        groupings = _duration_groupings(cases, USUAL_DIFFERENCE)
        return Pattern(real - booked, self._ages(cases), groupings, 0.0, slope_on=booked)

    @cached_property
    def _turnovers(self) -> Pattern | None:
        return self._learn_gaps(lambda case: case.turnover)

    @cached_property
    def _late_starts(self) -> Pattern | None:
        return self._learn_gaps(lambda case: case.late_start)

    def _learn_gaps(self, gap_of: Callable[[KeptCase], int | None]) -> Pattern | None:
        """Learn the pattern of turnovers or of late starts. An early start counts as on time."""
        cases = [case for case in self._past.cases if gap_of(case) is not None]
        if len(cases) < _FEW_GAPS:
            return None
        values = np.log([max(0, gap_of(case) or 0) + _GAP_SHIFT for case in cases])
        groupings = [Grouping(keys) for keys in zip(*map(_gap_keys, cases), strict=True)]
        return Pattern(values, self._ages(cases), groupings, float(np.median(values)))

    def _ages(self, cases: Sequence[KeptCase]) -> Array:
        """Return how many months each case lies before the latest ones. With no date it is 0."""
        months = sorted(case.month for case in cases if case.month is not None)
        latest = months[int(_LATEST_SHARE * (len(months) - 1))] if months else 0
        return np.array([0.0 if c.month is None else max(0, latest - c.month) for c in cases])


def _is_learnable(patient: Patient, stage: Stage, exact: bool, typed: bool) -> bool:
    """True if past cases may correct this stage's duration. A range that the user gave stays.

    `exact` makes single durations certain. `typed` says that the library's figures are the user's.
    """
    duration = patient.duration(stage)
    if is_single(duration):
        return not exact
    return stage in patient.estimated and duration.likely > 0 and not typed


def _by_booking(bookings: Pattern, case: _Likeness, minutes: int) -> Prediction:
    """Predict the logarithm of a surgery's real minutes from the minutes that it is booked for."""
    booked = math.log(minutes)
    ratio = bookings.predict(_duration_keys(case), booked)
    return ratio._replace(median=booked + ratio.median)


def _likeness(patient: Patient) -> _Likeness:
    """Return what a patient is compared by. The room is the one that the hospital booked."""
    room = (patient.original_slot.room if patient.original_slot else patient.booked_room) or ""
    names = patient.procedure, next(iter(patient.surgeons), ""), patient.service, room
    return _Likeness._make(map(name_key, names))


def _duration_groupings(cases: Sequence[KeptCase], procedures_differ: float) -> list[Grouping]:
    procedures, services, surgeons, pairs = zip(*map(_duration_keys, cases), strict=True)
    return [
        Grouping(procedures, procedures_differ, is_large=False),
        Grouping(services),
        Grouping(surgeons),
        Grouping(pairs, _PAIRS_DIFFER, is_large=False),
    ]


def _evidence(pattern: Pattern, keys: Sequence[Hashable]) -> Evidence:
    """Return the narrowest group of past cases like this one that has more than a few."""
    procedure, service, surgeon, pair = pattern.cases_like(keys)
    narrowest_first = (
        Evidence(pair, same_procedure=True, same_surgeon=True),
        Evidence(procedure, same_procedure=True),
        Evidence(surgeon, same_surgeon=True),
        Evidence(service, same_service=True),
    )
    return next(
        (one for one in narrowest_first if one.cases >= _FEW_CASES), Evidence(pattern.cases)
    )


def _minutes(found: Prediction, shift: int = 0) -> Minutes:
    """Turn a predicted logarithm into whole minutes, less `shift`. A duration is at least 1."""
    least, most = (0 if shift else 1), math.log(MAX_STAGE_MINUTES)
    return Fuzzy(*(max(least, round(math.exp(min(v, most))) - shift) for v in found.percentiles()))


def _gap(pattern: Pattern | None, case: _Likeness) -> Minutes | None:
    """Return the minutes of turnover or lateness that a pattern predicts, if there is one."""
    return None if pattern is None else _minutes(pattern.predict(_gap_keys(case)), _GAP_SHIFT)
