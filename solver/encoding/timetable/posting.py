"""Turns the search's orders and times into a plan, and chooses each pre-op and recovery bed."""

from bisect import bisect_right, insort
from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from solver.encoding.timetable.theatre import NONE, Lineup, Slot
from solver.encoding.timetable.theatre_encoder import TheatreEncoder
from solver.model import Case, Kind, Patient, Plan, Stage, Stay, certain


class _BedStay(NamedTuple):
    """A patient's pre-op or recovery that still needs a particular bed."""

    start: int
    leave: int
    patient_id: str
    stage: Stage
    wanted: int | None
    """The bed that the old plan gave it."""


def posted_plan(encoder: TheatreEncoder, lineup: Lineup, slots: list[Slot]) -> Plan:
    """Return a search's result as a plan, with particular beds chosen.

    `lineup` holds each room's order of cases, and `slots` each case's times. The plan has not been
    checked, and does not yet say how early or late its times may fall.
    """
    settled, cases = encoder.settled, dict(encoder.settled.cases)
    load_of = {bed: load for load, beds in encoder.like_beds.items() for bed in beds}
    free_at, stays = list(settled.free_at), defaultdict(list)
    loads: dict[tuple[str, Stage], int] = {}
    for room, order in zip(encoder.rooms, lineup.orders, strict=True):
        for number in order:
            patient, slot = encoder.patients[number], slots[number]
            if settled.is_pinned(patient):
                continue
            cases[patient.id] = _case(encoder, number, room.name, slot)
            loads[patient.id, Stage.PREOP] = slot.preop_load
            loads[patient.id, Stage.RECOVERY] = slot.recovery_load
            if (bed := settled.waiting.get(patient.id)) is not None:
                free_at[bed] = max(free_at[bed], slot.start + encoder.day.units[bed].turnover)
    for case in cases.values():
        patient = encoder.day.patient_by_id[case.patient_id]
        for stage in Stage.PREOP, Stage.RECOVERY:
            bed = settled.unit_of(case, stage)
            load = loads.get((patient.id, stage), NONE if bed is None else load_of.get(bed, NONE))
            if load != NONE and stage >= patient.stages_started:
                start, leave = case.stay(stage).start.likely, case.stay(stage).leave.likely
                wanted = _old_bed(encoder, patient, stage)
                stays[load].append(_BedStay(start, leave, patient.id, stage, wanted))
    for load, to_seat in stays.items():
        for stay, bed in _seated(encoder, encoder.like_beds[load], free_at, sorted(to_seat)):
            case, name = cases[stay.patient_id], encoder.day.units[bed].name
            if stay.stage is Stage.PREOP:
                cases[stay.patient_id] = replace(case, preop=replace(case.preop, unit=name))
            else:
                cases[stay.patient_id] = replace(case, recovery=replace(case.recovery, unit=name))
    return Plan(encoder.day, tuple(cases[patient.id] for patient in encoder.day.listed), True)


def _case(encoder: TheatreEncoder, number: int, room: str, slot: Slot) -> Case:
    """Build the plan's case for `encoder.patients[number]`, with no beds chosen yet.

    `slot` holds the times and shared staff that the search gave it.
    """
    patient, given = encoder.patients[number], encoder.spec.cases[number]
    preop, surgery, recovery = given.likely
    start, end = certain(slot.start), certain(slot.start + surgery)
    stays = [
        Stay(None, certain(slot.call), certain(slot.call + preop), start),
        Stay(room, start, end, end),
        Stay(None, end, end.shifted(recovery), end.shifted(recovery)),
    ]
    if given.begun:
        stays[Stage.PREOP] = replace(encoder.settled.cases[patient.id].preop, leave=start)
    return encoder.pools.case(patient, stays, [*given.people, *slot.pool_units])


def _old_bed(encoder: TheatreEncoder, patient: Patient, stage: Stage) -> int | None:
    """Return the index of the bed that the old plan gave this stage of the patient, if any."""
    old = encoder.old.case_by_id.get(patient.id) if encoder.old else None
    return encoder.pools.index.get((Kind.BED, old.stay(stage).unit or "")) if old else None


def _seated(
    encoder: TheatreEncoder, beds: list[int], free_at: list[int], stays: list[_BedStay]
) -> list[tuple[_BedStay, int]]:
    """Pair each pre-op or recovery in `stays` with one of these interchangeable beds.

    They must be in order of start. Each keeps its old bed if that is free, and otherwise avoids
    beds that others will soon want back. `free_at`, the minute from which each bed is free, is
    updated.
    """
    turnover = encoder.day.units[beds[0]].turnover
    wanted_at: dict[int | None, list[int]] = defaultdict(list)
    for stay in reversed(stays):
        wanted_at[stay.wanted].append(stay.start)
    seats = []
    beds = sorted(beds, key=free_at.__getitem__)
    for stay in stays:
        wanted_at[stay.wanted].pop()
        bed, clear = stay.wanted, stay.leave + turnover
        if bed not in beds or bed is None or free_at[bed] > stay.start:
            free = beds[: bisect_right(beds, stay.start, key=free_at.__getitem__)]
            bed = next((b for b in free if not wanted_at[b] or wanted_at[b][-1] >= clear), None)
            bed = max(free, key=lambda b: wanted_at[b][-1]) if bed is None else bed
        beds.remove(bed)
        free_at[bed] = clear
        insort(beds, bed, key=free_at.__getitem__)
        seats.append((stay, bed))
    return seats
