"""Makes the rooms' orders from which a search starts, by a rule of thumb or from an old plan.

A lineup is each room's order of cases, and how early each patient is sent for. A list is the cases
of one surgeon that can share a room.
"""

from collections import defaultdict
from collections.abc import Container, Mapping, Sequence

from solver.encoding.pauses import clear_of, pauses_for
from solver.encoding.times import NEVER
from solver.encoding.timetable.theatre import ANY_TURN, NONE, Home, Lineup, TheatreCase
from solver.encoding.timetable.theatre_encoder import TheatreEncoder
from solver.model import Kind, Patient, Plan, PlanKind, Stage, name_key

USUAL_EARLY = 5
"""The minutes to spare with which a patient is sent for, until a search finds a better figure."""
_SMALL_GAIN = 5
"""A start that is earlier by at most this many minutes is not worth telling a patient."""


def longest_list_first(encoder: TheatreEncoder) -> Lineup:
    """Return an order for each room, with each surgeon's cases together where most time is left.

    The surgeons with the most work are placed first, and all patients are sent for equally early.
    """
    orders: list[list[int]] = [[] for _ in encoder.rooms]
    _add_the_rest(encoder, orders)
    return Lineup(orders, [USUAL_EARLY] * len(encoder.patients))


def carried_over(
    encoder: TheatreEncoder, orders: Mapping[str, Sequence[str]], count_displaced: bool = False
) -> Lineup:
    """Return a starting point for a search that keeps `orders`, the patient ids by room, if it can.

    Each case's place is also noted in `encoder`, the search's input, so that changes can be
    counted. A case that must leave its room goes wherever suits, which counts only with
    `count_displaced`.
    """
    number_of = {patient.id: number for number, patient in enumerate(encoder.patients)}
    cases, old = encoder.spec.cases, encoder.old
    kept: list[list[int]] = [[] for _ in encoder.rooms]
    early = [USUAL_EARLY] * len(encoder.patients)
    sent = _sent_early(old) if old is not None and old.kind is PlanKind.TIMETABLE else {}
    for name, order in orders.items():
        room = encoder.room_number.get(name, NONE)
        for rank, who in enumerate(order):
            if (number := number_of.get(who)) is None:
                continue
            case, was = cases[number], old.case_by_id.get(who) if old else None
            if stays := room in case.rooms:
                kept[room].append(number)
                early[number] = sent.get(who, USUAL_EARLY)
            if case.begun <= Stage.SURGERY and (count_displaced or (stays and case.pinned is None)):
                start = was.surgery.start.likely if was else 0
                if (
                    count_displaced
                    and (booked := encoder.patients[number].booked_start) is not None
                ):
                    start = encoder.day.minute(booked)
                case.home = Home(room, rank, start, early[number])
    _add_the_rest(encoder, kept)
    return Lineup(kept, early)


def room_orders(plan: Plan) -> dict[str, list[str]]:
    """Return the ids of each room's patients in the order of their surgeries, by room name."""
    return {
        name: [occupancy.patient_id for occupancy in occupancies]
        for (kind, name), occupancies in plan.timelines.items()
        if kind is Kind.ROOM
    }


def around_set_times(encoder: TheatreEncoder, lineup: Lineup, fill: bool) -> Lineup:
    """Return the rooms' orders (`lineup`) with the cases whose start cannot move sorted by time.

    Those have a fixed time, have begun or are emergencies. The other cases come after them, or with
    `fill` before them where there is time.
    """
    cases, orders = encoder.spec.cases, []
    for room, order in zip(encoder.spec.rooms, lineup.orders, strict=True):
        times = {n: time for n in order if (time := _set_time(encoder, cases[n])) is not None}
        others, merged, free = [n for n in order if n not in times], [], room.opens
        for number in sorted(times, key=lambda n: (cases[n].begun <= Stage.SURGERY, times[n])):
            while fill and others and cases[number].begun <= Stage.SURGERY:
                case = cases[others[0]]
                start = max(free, case.earliest, case.release + case.likely[Stage.PREOP])
                free = start + case.likely[Stage.SURGERY] + room.turnover_after(case)
                if free > times[number]:
                    break
                merged.append(others.pop(0))
            merged.append(number)
            pinned = cases[number].pinned
            leave = pinned[2] if pinned else times[number] + cases[number].likely[Stage.SURGERY]
            free = leave + room.turnover_after(cases[number])
        orders.append(merged + others)
    return Lineup(orders, lineup.early)


def hold_times(encoder: TheatreEncoder, lineup: Lineup, free_rooms: Container[int] = ()) -> None:
    """Set limits in the search's input, so that no case starts earlier than in the old plan.

    A case may still come earlier if its room frees sooner in the new orders (`lineup`), but not
    before the room's first booked time. The rooms numbered in `free_rooms` get no limits.
    """
    old = encoder.old
    if old is None or old.has_scenarios or old.day.start != encoder.day.start:
        return
    for room, order in enumerate(lineup.orders):
        if room in free_rooms:
            continue
        _hold_list(encoder, old, room, order)
        first = _first_booked_start(encoder, old, encoder.rooms[room].name)
        for case in (encoder.spec.cases[number] for number in order):
            if case.fixed == NONE and case.least == (0, 0):
                call = first - case.likely[Stage.PREOP] - max(USUAL_EARLY, case.home.early)
                case.least = max(0, call), first


def _hold_list(encoder: TheatreEncoder, old: Plan, room_number: int, order: list[int]) -> None:
    """Keep a room's cases from starting before their old times, up to the first that is affected.

    A case is affected if its own timing was edited, or if the room is now free sooner for it.
    `order` holds the cases' indexes, and the limits are written into `encoder`.
    """
    room, was_free = encoder.rooms[room_number], {}
    free = max((unit.opens for unit in old.day.units_named(Kind.ROOM, room.name)), default=0)
    for occupancy in old.timelines.get((Kind.ROOM, room.name), []):
        was_free[occupancy.patient_id] = free
        free = max(
            free, occupancy.leave.likely + old.day.turnover_after(occupancy.patient_id, room)
        )
    free = encoder.spec.rooms[room_number].opens
    turns = [encoder.spec.cases[number].turn for number in order]
    for place, number in enumerate(order):
        patient, case = encoder.patients[number], encoder.spec.cases[number]
        if case.pinned is not None:
            free = case.pinned[2] + encoder.day.turnover_after(patient.id, room)
            continue
        if any(ANY_TURN < turn < case.turn for turn in turns[place:]):
            return  # A case marked first or last is misplaced, so the order changes from here on.
        if patient.id in was_free:
            before, was = old.day.patient_by_id[patient.id], old.case_by_id[patient.id]
            if _timed_by(before) != _timed_by(patient):
                return
            if free < was_free[patient.id] - _SMALL_GAIN or before.stages_started > case.begun:
                return
            is_called_anew = case.begun and case.release != was.preop.start.likely
            if case.fixed == NONE or not (old.kind is PlanKind.BOOKING or is_called_anew):
                case.least = was.preop.start.likely, was.surgery.start.likely
        start = max(free, case.least[1], case.earliest)
        free = start + case.likely[Stage.SURGERY] + encoder.day.turnover_after(patient.id, room)


def _first_booked_start(encoder: TheatreEncoder, old: Plan, room: str) -> int:
    """Return the minute of the room's first booked start, or 0 if it has no booked time.

    If the old plan starts the room sooner, that minute is returned, since it may be on purpose.
    """
    day = encoder.day
    booked = [
        day.minute(patient.booked_start)
        for patient in (*day.patients, *old.day.patients)
        if patient.booked_start is not None
        and name_key(patient.booked_room or "") == name_key(room)
    ]
    planned = [use.start.likely for use in old.timelines.get((Kind.ROOM, room), [])]
    return max(0, min(booked + planned)) if booked else 0


def _timed_by(patient: Patient) -> object:
    """Return the patient's fields that decide their start, to compare before and after an edit."""
    return patient.earliest, patient.fixed_time, patient.preop, patient.needs, patient.turn


def _set_time(encoder: TheatreEncoder, case: TheatreCase) -> int | None:
    """Return the minute at which the surgery has to start, or None if it is free to move."""
    if case.pinned is not None:
        return case.pinned[1]
    return case.fixed if encoder.spec.strict and case.fixed != NONE else None


def _add_the_rest(encoder: TheatreEncoder, orders: list[list[int]]) -> None:
    """Insert into `orders` every case that it lacks, keeping each surgeon's cases together.

    `orders` holds each room's cases as indexes. A case joins its surgeon's others if it may, and
    otherwise goes to the end of the best-suited room with the most time left.
    """
    cases, rooms = encoder.spec.cases, encoder.spec.rooms
    placed = {number for order in orders for number in order}
    lists = defaultdict(list)
    for number in range(len(encoder.patients)):
        if number not in placed:
            lists[cases[number].list].append(number)

    def length(numbers: list[int], room: int) -> int:
        return sum(
            cases[n].likely[Stage.SURGERY] + rooms[room].turnover_after(cases[n]) for n in numbers
        )

    latest = max((room.closes for room in rooms if room.closes < NEVER), default=0)
    over = [r.opens + length(orders[n], n) - min(r.closes, latest) for n, r in enumerate(rooms)]
    room_of_list = {cases[n].list: room for room, order in enumerate(orders) for n in order}
    for numbers in sorted(
        lists.values(), key=lambda ns: (len(cases[ns[0]].rooms) > 1, -length(ns, 0))
    ):
        numbers.sort(key=lambda n: (-cases[n].begun, max(cases[n].earliest, cases[n].release)))
        first = cases[numbers[0]]
        others = (cases[n].rooms for n in numbers if cases[n].rooms is not first.rooms)
        allowed = set(first.rooms).intersection(*others)
        if (room := room_of_list.get(first.list, NONE)) in allowed:
            place = 1 + max(p for p, n in enumerate(orders[room]) if cases[n].list == first.list)
        else:
            room = min(allowed, key=lambda n: (first.room_costs.get(n, 0), over[n], n))
            place = len(orders[room])
        orders[room][place:place] = numbers
        over[room] += length(numbers, room)


def _sent_early(plan: Plan) -> dict[str, int]:
    """Return, by patient id, the minutes to spare with which the plan sends for each patient.

    Zero means that a pre-op of likely length ends just as the room and team are ready.
    """
    day, early = plan.day, {}
    units = {(unit.kind, unit.name): unit for unit in day.units}
    free = {key: unit.opens for key, unit in units.items()}
    for case in sorted(plan.cases, key=lambda case: case.surgery.start.likely):
        patient, room = day.patient_by_id[case.patient_id], (Kind.ROOM, case.room)
        keys = [key for key in (room, *case.held) if key in units]
        if not patient.under_way:
            call, preop, release = (
                case.preop.start.likely,
                patient.preop.likely,
                day.release(patient),
            )
            ready = max(release + preop, *(free[key] for key in keys))
            pauses = pauses_for(patient, [units[key] for key in keys])
            early[patient.id] = clear_of(pauses, ready, patient.surgery.likely) - preop - call
            if call == release:  # It could be no earlier, which says little of how early is best.
                early[patient.id] = max(early[patient.id], USUAL_EARLY)
        for key in keys:
            left = case.surgery.leave if key == room else case.surgery.end
            free[key] = max(free[key], left.likely + day.turnover_after(patient.id, units[key]))
    return early
