"""Checks that a booking, which assigns no beds, pooled staff or devices, has enough of each."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from solver.language import tr
from solver.model.day import Day, clock_text
from solver.model.log import join_phrases
from solver.model.patient import Stage
from solver.model.plan import Case
from solver.model.resource import BedUse, Kind, Unit
from solver.model.rules.broken_rule import BrokenRule, Rule


class _Use(NamedTuple):
    """The minutes during which one patient needs one of several like beds, people or devices."""

    since: int
    until: int
    patient_id: str


class _Demand(NamedTuple):
    """Who needs one of several like beds, people or devices at a minute, and how many there are."""

    patient_ids: list[str]
    minute: int
    supply: int

    @property
    def lack(self) -> int:
        """How many more beds, people or devices are needed than there are."""
        return len(self.patient_ids) - self.supply


def pool_shortages(day: Day, cases: Iterable[Case]) -> Iterator[BrokenRule]:
    """Yield a broken rule whenever cases need more interchangeable staff or devices than exist."""
    uses: dict[tuple[Unit, ...], list[_Use]] = defaultdict(list)
    for case in cases:
        use = _Use(case.surgery.start.likely, case.surgery.end.likely, case.patient_id)
        for need in day.patient_by_id[case.patient_id].needs:
            if pool := tuple(day.in_service(*need)):
                uses[pool].append(use)
    for pool in (pool for pool in uses if len(pool) > 1):
        members = set(pool)
        every = [use for other in uses if members.issuperset(other) for use in uses[other]]
        for demand in _shortages(list(pool), every):
            ids = tuple(dict.fromkeys(demand.patient_ids))
            cause = tr(
                "At {time}, {ids} need {wanted} of {name}, but there are {count}.",
                time=clock_text(day, demand.minute),
                ids=join_phrases(ids),
                wanted=len(demand.patient_ids),
                name=pool[0].resource,
                count=demand.supply,
            )
            yield BrokenRule(
                Rule.ENOUGH_OF_A_POOL,
                ids,
                cause,
                pool[0].resource,
                demand.minute,
                supply=demand.supply,
            )


def bed_shortages(day: Day, cases: Iterable[Case]) -> Iterator[BrokenRule]:
    """Yield a broken rule whenever there are too few beds, even if nobody is sent for early."""
    uses: dict[Stage, list[_Use]] = {Stage.PREOP: [], Stage.RECOVERY: []}
    for case in cases:
        patient = day.patient_by_id[case.patient_id]
        start, end = case.surgery.start.likely, case.surgery.end.likely
        if patient.preop.likely and start > 0:
            uses[Stage.PREOP].append(_Use(max(0, start - patient.preop.likely), start, patient.id))
        if patient.recovery.likely:
            uses[Stage.RECOVERY].append(_Use(end, end + patient.recovery.likely, patient.id))
    already_named: set[str] = set()
    for stages in list(uses), [Stage.PREOP], [Stage.RECOVERY]:
        suitable = {BedUse.BOTH, *(BedUse(stage.key) for stage in stages)}
        beds = [b for b in day.units_of_kind(Kind.BED) if b.use in suitable and not b.closed]
        for demand in _shortages(beds, [use for stage in stages for use in uses[stage]]):
            ids = tuple(dict.fromkeys(demand.patient_ids))
            if len(stages) > 1 or not already_named.issuperset(ids):
                already_named.update(ids)
                cause = tr(
                    "At {time}, {ids} need {wanted} beds, but {count} can take them.",
                    time=clock_text(day, demand.minute),
                    ids=join_phrases(ids),
                    wanted=len(demand.patient_ids),
                    count=demand.supply,
                )
                yield BrokenRule(
                    Rule.ENOUGH_OF_A_POOL, ids, cause, minute=demand.minute, supply=demand.supply
                )


def _shortages(units: list[Unit], uses: Iterable[_Use]) -> Iterator[_Demand]:
    """Yield the worst moments of each period in which `uses` need more than there are `units`.

    Those are interchangeable beds, people or devices. Moments are yielded until every patient in
    the shortage has been named.
    """
    turnover = min((unit.turnover for unit in units), default=0)
    uses = sorted(uses)
    pauses = [pause for unit in units for pause in unit.breaks]
    demands = []
    edges = {minute for use in uses for minute in (use.since, use.until + turnover)}
    for minute in sorted(edges | {pause.start for pause in pauses}):
        away = sum(pause.start <= minute < pause.end for pause in pauses)
        # A turnover may run into a break.
        after = 0 if away else turnover
        ids = [use.patient_id for use in uses if use.since <= minute < use.until + after]
        supply = sum(unit.opens <= minute for unit in units) - away
        demands.append(_Demand(ids, minute, max(0, supply)))
    for is_short, span in groupby(demands, key=lambda demand: demand.lack > 0):
        named: set[str] = set()
        for demand in sorted(span, key=lambda demand: -demand.lack) if is_short else ():
            if not named.issuperset(demand.patient_ids):
                named.update(demand.patient_ids)
                yield demand
