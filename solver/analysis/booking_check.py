"""What is wrong with the hospital's own plan, at likely durations."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations, groupby
from typing import NamedTuple

from solver.analysis.booking import booked_room
from solver.encoding import Pools, pauses_for
from solver.language import tr
from solver.model import (
    Day,
    Kind,
    Patient,
    Plan,
    Stage,
    Turn,
    Unit,
    clock_text,
    format_clock,
    format_duration,
    join_phrases,
)


class Problem(NamedTuple):
    patient_ids: tuple[str, ...]
    cause: str
    """A sentence that names them."""


class _Use(NamedTuple):
    since: int
    until: int
    patient_id: str


def booking_problems(plan: Plan) -> list[Problem]:
    """`plan` is from `booked_plan`. Only booked times can clash, not those that follow on."""
    day, pools = plan.day, Pools(plan.day)
    timed = {
        patient.id: plan.case_by_id[patient.id].surgery.start.likely
        for patient in day.listed
        if patient.booked_start is not None and booked_room(day, patient) is not None
    }
    problems = [
        Problem((patient.id,), tr("{id}: {cause}", id=patient.id, cause=cause))
        for patient in day.listed
        for cause in (*_of_room(plan, pools, patient), *_of_time(plan, pools, patient, timed))
    ]
    problems += _before_the_day(day, timed)
    problems += _of_turns(plan)
    problems += _of_rooms_and_people(plan, pools, timed)
    problems += _of_beds(pools, timed)
    order = {case.patient_id: case.surgery.start.likely for case in plan.cases}
    return sorted(dict.fromkeys(problems), key=lambda problem: order[problem.patient_ids[-1]])


def _of_room(plan: Plan, pools: Pools, patient: Patient) -> Iterator[str]:
    room, shown = booked_room(plan.day, patient), plan.case_by_id[patient.id].room
    if patient.booked_room is None:
        yield tr("No room is booked. The case is shown in {room}.", room=shown)
    elif room is None:
        yield tr("No room is named {name}.", name=patient.booked_room)
    elif not pools.named(Kind.ROOM, room):
        yield tr("{room} is closed.", room=room)
    elif pools.index[Kind.ROOM, room] not in pools.rooms(patient):
        allowed = [patient.locked_room] if patient.locked_room else patient.rooms
        yield tr("Booked in {room}, but may only use {rooms}.", room=room, rooms=", ".join(allowed))
    for kind, name in patient.needs:
        if not pools.named(kind, name):
            yield tr("{name} is not available today.", name=name)


def _of_time(plan: Plan, pools: Pools, patient: Patient, timed: dict[str, int]) -> Iterator[str]:
    if patient.id not in timed:
        return
    day, start = plan.day, timed[patient.id]
    time, end = clock_text(day, start), start + patient.surgery.likely
    named = [day.units[pool[0]] for pool in pools.staff(patient) if len(pool) == 1]
    units = [day.units[pools.index[Kind.ROOM, plan.case_by_id[patient.id].room]], *named]
    for unit in units:
        if start < unit.opens and unit.opens:
            opens = clock_text(day, unit.opens)
            yield tr(
                "Booked at {time}, before {unit} opens at {opens}.",
                time=time,
                unit=unit.name,
                opens=opens,
            )
    for pause in pauses_for(patient, units):
        if start < pause.until and pause.since < end:
            fields = {"unit": pause.unit.name, "time": clock_text(day, max(start, pause.since))}
            if pause.block is None:
                yield tr("In surgery at {time}, when {unit} has a break.", **fields)
            else:
                owner = pause.block.owner
                yield tr(
                    "In surgery at {time}, when {unit} belongs to {owner}.", owner=owner, **fields
                )
    if patient.earliest is not None and start - patient.preop.likely < day.minute(patient.earliest):
        earliest = format_clock(patient.earliest)
        yield tr(
            "Booked at {time}, but pre-op cannot start before {earliest}.",
            time=time,
            earliest=earliest,
        )
    if patient.fixed_time is not None and day.minute(patient.fixed_time) != start:
        yield tr(
            "Booked at {time}, but fixed at {fixed}.",
            time=time,
            fixed=format_clock(patient.fixed_time),
        )


def _before_the_day(day: Day, timed: dict[str, int]) -> Iterator[Problem]:
    calls = {who: start - day.patient_by_id[who].preop.likely for who, start in timed.items()}
    if early := tuple(who for who, call in calls.items() if call < 0):
        cause = tr(
            "{ids} would be sent for from {call}, but the day starts at {start}.",
            ids=join_phrases(early),
            call=clock_text(day, min(calls.values())),
            start=format_clock(day.start),
        )
        yield Problem(early, cause)


def _of_turns(plan: Plan) -> Iterator[Problem]:
    rank = list(Turn).index
    for (kind, room), occupancies in plan.timelines.items():
        patients = [plan.day.patient_by_id[occupancy.patient_id] for occupancy in occupancies]
        patients = [p for p in patients if not p.emergency and booked_room(plan.day, p)]
        for place, patient in enumerate(patients if kind is Kind.ROOM else []):
            ahead = [p.id for p in patients[:place] if rank(p.turn) > rank(patient.turn)]
            behind = [p.id for p in patients[place:] if rank(p.turn) < rank(patient.turn)]
            fields = {"id": patient.id, "room": room}
            if patient.turn is Turn.FIRST and ahead:
                cause = tr(
                    "{id} should be first in {room}, but follows {other}.", other=ahead[0], **fields
                )
                yield Problem((ahead[0], patient.id), cause)
            elif patient.turn is Turn.LAST and behind:
                cause = tr(
                    "{id} should be last in {room}, but {other} follows.", other=behind[0], **fields
                )
                yield Problem((patient.id, behind[0]), cause)


def _of_rooms_and_people(plan: Plan, pools: Pools, timed: dict[str, int]) -> Iterator[Problem]:
    day = plan.day
    uses: dict[tuple[int, ...], list[_Use]] = defaultdict(list)
    for who, start in timed.items():
        patient = day.patient_by_id[who]
        room = (pools.index[Kind.ROOM, plan.case_by_id[who].room],)
        for pool in filter(None, (room, *pools.staff(patient))):
            uses[pool].append(_Use(start, start + patient.surgery.likely, who))
    for pool, own in uses.items():
        units = [day.units[unit] for unit in pool]
        if len(pool) == 1:
            yield from _of_one_unit(day, units[0], sorted(own))
            continue
        every = [use for other in uses if set(other) <= set(pool) for use in uses[other]]
        for ids, minute, count in _shortages(units, every):
            cause = tr(
                "At {time}, {ids} need {wanted} of {name}, but there are {count}.",
                time=clock_text(day, minute),
                ids=join_phrases(dict.fromkeys(ids)),
                wanted=len(ids),
                name=units[0].resource,
                count=count,
            )
            yield Problem(tuple(dict.fromkeys(ids)), cause)


def _of_one_unit(day: Day, unit: Unit, uses: list[_Use]) -> Iterator[Problem]:
    for first, second in combinations(uses, 2):
        gap, ids = second.since - first.until, (first.patient_id, second.patient_id)
        if gap >= unit.turnover:
            continue
        fields = {"unit": unit.name, "first": ids[0], "second": ids[1]}
        fields["time"] = clock_text(day, second.since)
        if unit.kind is Kind.PATIENT:
            cause = tr(
                "{first} and {second} are one patient, with no time to recover between.", **fields
            )
        elif gap >= 0:
            cause = tr(
                "{unit} has {gap} between {first} and {second}, but turnover takes {turnover}.",
                gap=format_duration(gap),
                turnover=format_duration(unit.turnover),
                **fields,
            )
        elif unit.kind is Kind.ROOM:
            overlap = format_duration(min(first.until, second.until) - second.since)
            cause = tr(
                "{first} and {second} overlap in {unit} by {overlap}.", overlap=overlap, **fields
            )
        else:
            cause = tr("{unit} is needed for both {first} and {second} at {time}.", **fields)
        yield Problem(ids, cause)


def _of_beds(pools: Pools, timed: dict[str, int]) -> Iterator[Problem]:
    """With no waiting, so that only a shortage which no call could avoid is named."""
    day = pools.day
    uses: dict[Stage, list[_Use]] = {Stage.PREOP: [], Stage.RECOVERY: []}
    for who, start in timed.items():
        preop, surgery, recovery = (day.patient_by_id[who].duration(s).likely for s in Stage)
        if preop and start > 0:
            uses[Stage.PREOP].append(_Use(max(0, start - preop), start, who))
        if recovery:
            uses[Stage.RECOVERY].append(_Use(start + surgery, start + surgery + recovery, who))
    told: set[str] = set()
    for stages in list(uses), [Stage.PREOP], [Stage.RECOVERY]:
        beds = [day.units[bed] for bed in sorted({bed for s in stages for bed in pools.beds(s)})]
        for ids, minute, count in _shortages(beds, [use for s in stages for use in uses[s]]):
            if len(stages) > 1 or not told.issuperset(ids):
                told.update(ids)
                cause = tr(
                    "At {time}, {ids} need {wanted} beds, but {count} can take them.",
                    time=clock_text(day, minute),
                    ids=join_phrases(dict.fromkeys(ids)),
                    wanted=len(ids),
                    count=count,
                )
                yield Problem(tuple(dict.fromkeys(ids)), cause)


def _shortages(units: list[Unit], uses: Iterable[_Use]) -> Iterator[tuple[list[str], int, int]]:
    """The patients, minute and units at the worst of each span in which there are too few."""
    turnover = min((unit.turnover for unit in units), default=0)
    uses = sorted(uses)
    pauses = [pause for unit in units for pause in unit.breaks]
    moments = []
    edges = {minute for use in uses for minute in (use.since, use.until + turnover)}
    for minute in sorted(edges | {pause.start for pause in pauses}):
        away = sum(pause.start <= minute < pause.end for pause in pauses)
        # A turnover may run into a break.
        present = [use for use in uses if use.since <= minute < use.until + turnover * (not away)]
        count = sum(unit.opens <= minute for unit in units) - away
        moments.append(([use.patient_id for use in present], minute, max(0, count)))
    for is_short, span in groupby(moments, key=lambda moment: len(moment[0]) > moment[2]):
        if is_short:
            span_moments = list(span)
            named: set[str] = set()
            for moment in sorted(span_moments, key=lambda m: m[2] - len(m[0])):
                if not named.issuperset(moment[0]):
                    named.update(moment[0])
                    yield moment
