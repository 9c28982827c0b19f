"""Random days for property tests."""

import random
from dataclasses import replace

from hypothesis import strategies as st

from solver.encoding import find_obstacles
from solver.model import (
    ZERO,
    Actual,
    BedUse,
    Block,
    Break,
    Day,
    Fuzzy,
    Kind,
    ListPosition,
    Patient,
    Resource,
    Stage,
    Status,
    numbered_resources,
)

SEEDS = st.integers(0, 2**32)


def days(rules=True, most=10, locks=False, spread=True):
    """Days that can be planned."""
    return SEEDS.map(lambda seed: random_day(seed, rules, most, locks, spread))


def random_day(seed, rules=True, most=10, locks=False, spread=True):
    dice = random.Random(seed)
    while True:
        day = _plain_day(dice, most, spread)
        day = _with_rules(day, dice) if rules else day
        day = _with_locks(day, dice) if locks else day
        if not find_obstacles(day):
            return day


def _plain_day(dice, most, spread):
    # Round numbers make many events coincide, which is where mistakes hide.
    step = dice.choice([1, 10])
    width = dice.choice([0, 0.3, 1]) if spread else 0

    def duration(longest, may_be_zero):
        if may_be_zero and dice.random() < 0.15:
            return ZERO
        likely = dice.randint(1, longest // step)
        below, above = (round(likely * width * dice.random()) for _ in range(2))
        return Fuzzy(step * (likely - below), step * likely, step * (likely + above))

    patients = tuple(
        Patient(f"P{number}", duration(60, True), duration(180, False), duration(150, True))
        for number in range(dice.randint(1, most))
    )
    return Day(patients, numbered_resources(dice.randint(1, 4), dice.randint(1, 4)))


def _with_rules(day, dice):
    def maybe(value, otherwise=None, chance=0.3):
        return value if dice.random() < chance else otherwise

    def clock(first, last):
        return day.start + 10 * dice.randint(first // 10, last // 10)

    resources = [
        *day.resources,
        Resource(Kind.SURGEON, "Surgeon A"),
        Resource(Kind.EQUIPMENT, "Tower", dice.randint(1, 2)),
        Resource(Kind.EQUIPMENT, "Laser"),
    ]
    resources = [
        replace(
            resource,
            opens=maybe(clock(0, 120)),
            closes=maybe(clock(180, 480), chance=0.7),
            turnover=maybe(dice.choice([5, 10, 30]), chance=0.4),
            use=maybe(dice.choice(list(BedUse)), BedUse.BOTH, 0.4 * (resource.kind is Kind.BED)),
        )
        for resource in resources
    ]
    rooms = [resource.name for resource in resources if resource.kind is Kind.ROOM]
    surgeons, devices = ["Surgeon A", "Surgeon B", "Surgeon C"], ["Tower", "Tower", "Laser"]
    patients = [
        replace(
            patient,
            surgeons=maybe(tuple(dice.sample(surgeons, dice.choice([1, 1, 1, 2]))), (), 0.7),
            rooms=maybe(tuple(dice.sample(rooms, dice.randint(1, len(rooms)))), ()),
            equipment=maybe(tuple(dice.sample(devices, dice.choice([1, 1, 1, 2]))), ()),
            earliest=maybe(clock(0, 240), chance=0.2),
            priority=maybe(dice.randint(2, 5), 1),
        )
        for patient in day.patients
    ]
    return replace(day, patients=tuple(patients), resources=tuple(resources))


def _with_locks(day, dice):
    rooms = [unit.name for unit in day.units_of_kind(Kind.ROOM)]
    for patient in day.patients:
        if dice.random() < 0.2:
            day = day.with_patient(patient.id, locked_room=dice.choice(patient.rooms or rooms))
        if dice.random() < 0.2:
            day = day.with_patient(patient.id, fixed_time=day.start + 10 * dice.randint(6, 60))
    return day


def theatre_days(most=10):
    """Days with every rule, those that only a posted plan can honour included."""
    return SEEDS.map(lambda seed: random_theatre_day(seed, most))


def random_theatre_day(seed, most=10):
    dice = random.Random(seed)
    day = random_day(seed, most=most)

    def span():
        start = day.start + 10 * dice.randint(0, 45)
        return start, start + 10 * dice.randint(1, 15)

    def with_pauses(resource):
        breaks = [Break(*span()) for _ in range(dice.choice([0, 0, 1, 2]))]
        owners = dice.choices(["Urology", "Eyes", "Surgeon A"], k=dice.choice([0, 0, 1, 2]))
        blocks = [Block(owner, *span()) for owner in owners if resource.kind is Kind.ROOM]
        breaks = [] if resource.kind is Kind.BED else breaks
        return replace(resource, breaks=tuple(breaks), blocks=tuple(blocks))

    def with_team(patient):
        return replace(
            patient,
            service=dice.choice(["", "Urology", "Eyes"]),
            anaesthetists=dice.choice([(), (), ("Anaesthetist A",), ("Anaesthetist B",)]),
            staff=dice.choice([(), (), ("Nurse",), ("Nurse", "Nurse"), ("Nurse 1",)]),
            turn=dice.choice([ListPosition.FIRST, ListPosition.LAST, *[ListPosition.ANY] * 5]),
            person=dice.choice(["4411", *[""] * 6]),
            turnover=dice.choice([0, 10, 60, *[None] * 6]),
        )

    team = Resource(Kind.STAFF, "Nurse", 3), Resource(Kind.STAFF, "Anaesthetist A", turnover=5)
    resources = tuple(map(with_pauses, (*day.resources, *team)))
    return replace(day, resources=resources, patients=tuple(map(with_team, day.patients)))


def upset(day, dice, number):
    """The day after one surprise, which may well contradict the other records."""
    patient, surprise = dice.choice(day.listed), dice.randrange(6)
    records = list(patient.actual)
    stage = patient.stages_started - 1
    if surprise == 0:
        times = dice.choice([ZERO, Fuzzy(5, 10, 20)]), Fuzzy(20, 40, 90), Fuzzy(10, 30, 40)
        emergency = Patient(f"E{number}", *times, surgeons=patient.surgeons, emergency=True)
        return replace(day, patients=(*day.patients, emergency))
    if surprise == 1:
        shut = dice.choice(day.resources)
        resources = (replace(r, closed=True) if r is shut else r for r in day.resources)
        return replace(day, resources=tuple(resources))
    if surprise == 2:
        return day.with_patient(patient.id, status=Status.CANCELLED)
    if surprise == 3 and stage >= 0:
        end = dice.choice([None, day.now + dice.randint(0, 120)])
        records[stage] = replace(records[stage], end=None, expected_end=end)
    elif surprise == 4:
        stage, start = dice.choice(list(Stage)), day.now + dice.randint(-90, 10)
        units = day.units_of_kind(Kind.ROOM if stage is Stage.SURGERY else Kind.BED)
        end = dice.choice([None, start + dice.randint(-10, 60)])
        records[stage] = Actual(start, end, dice.choice([None, dice.choice(units).name]))
    else:
        return replace(day, now=day.now + dice.randint(1, 60))
    return day.with_patient(patient.id, actual=tuple(records))
