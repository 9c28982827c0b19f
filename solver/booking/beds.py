"""Chooses beds for showing the hospital's own plan, since its list of patients names none."""

from collections import defaultdict
from dataclasses import replace

from solver.encoding import Pools
from solver.model import Case, Stage, Stay, certain


def with_beds(pools: Pools, cases: dict[str, Case]) -> dict[str, Case]:
    """Return the cases with each pre-op and recovery in the bed that has been free longest.

    `cases` are by patient id, and `pools` says which beds suit each stage. A pre-op or recovery for
    which no bed is free is left without one.
    """
    day, cases = pools.day, dict(cases)
    free = [unit.opens for unit in day.units]
    for start, stage, who in _stays_in_beds(pools, cases):
        bed = min(pools.beds(stage), key=free.__getitem__, default=None)
        if bed is not None and (
            stay := _starting_at(cases[who].stay(stage), max(start, free[bed]))
        ):
            free[bed] = stay.leave.likely + day.units[bed].turnover
            cases[who] = _with_stay(cases[who], stage, replace(stay, unit=day.units[bed].name))
    return cases


def with_beds_as_before(
    pools: Pools, cases: dict[str, Case], before: dict[str, Case]
) -> dict[str, Case] | None:
    """Return the cases with beds for pre-op and recovery, changing as few beds as possible.

    A case whose surgery starts when it did in `before` keeps its beds, and the others get free
    ones. The result is None if one of them finds no bed.
    """
    day, cases = pools.day, dict(cases)
    taken: dict[str, list[Stay]] = defaultdict(list)
    retimed = []
    for _, stage, who in _stays_in_beds(pools, cases):
        old = before[who].stay(stage) if who in before else None
        if old is None or before[who].surgery.start != cases[who].surgery.start:
            retimed.append((stage, who))
        else:
            cases[who] = _with_stay(cases[who], stage, old)
            taken[old.unit or ""].append(old)
    for stage, who in retimed:
        wanted, options = cases[who].stay(stage), []
        for bed in (day.units[index] for index in pools.beds(stage)):
            clear = wanted.leave.likely + bed.turnover
            ahead = (stay for stay in taken[bed.name] if stay.start.likely < clear)
            free = max([bed.opens, *(stay.leave.likely + bed.turnover for stay in ahead)])
            if stay := _starting_at(wanted, max(wanted.start.likely, free)):
                options.append((stay.start.likely, -free, bed.name, stay))
        if not options:
            return None
        *_, name, stay = min(options, key=lambda option: option[:3])
        cases[who] = _with_stay(cases[who], stage, replace(stay, unit=name))
        taken[name].append(stay)
    return cases


def _stays_in_beds(pools: Pools, cases: dict[str, Case]) -> list[tuple[int, Stage, str]]:
    """Return the start, stage and patient's id of each pre-op and recovery, in order of time."""
    return sorted(
        (case.stay(stage).start.likely, stage, who)
        for who, case in cases.items()
        for stage in (Stage.PREOP, Stage.RECOVERY)
        if pools.day.patient_by_id[who].duration(stage).likely
    )


def _starting_at(stay: Stay, start: int) -> Stay | None:
    """Return the pre-op or recovery delayed to `start`, or None if it would then end too late.

    It must end before the patient is due to leave the bed, so only one who was to wait there has
    time to spare.
    """
    late = start - stay.start.likely
    if late > stay.leave.likely - stay.end.likely:
        return None
    return replace(stay, start=certain(start), end=stay.end.shifted(late))


def _with_stay(case: Case, stage: Stage, stay: Stay) -> Case:
    """Return the case with the bed and times of its pre-op or recovery replaced by `stay`."""
    return replace(case, preop=stay) if stage is Stage.PREOP else replace(case, recovery=stay)
