"""Days for the benchmarks, beyond the reference ones. The search was tuned on other seeds."""

import random
from dataclasses import replace

from solver.generator import generate_day
from solver.model import BedUse, Kind, Resource, certain
from tests.shared_days import LARGE, REFERENCE, load_day


def fresh_days():
    """For each large reference day, another of the same size."""
    return {
        f"like {name}": generate_day(
            int(REFERENCE[name]["rooms"]),
            int(REFERENCE[name]["beds"]),
            len(load_day(name).patients),
            seed,
        )
        for seed, name in enumerate(LARGE, 9001)
    }


def without_spread(day):
    patients = (
        replace(
            p,
            preop=certain(p.preop.likely),
            surgery=certain(p.surgery.likely),
            recovery=certain(p.recovery.likely),
        )
        for p in day.patients
    )
    return replace(day, patients=tuple(patients))


def with_all_rules(day):
    """Turnover, surgeons, equipment, allowed rooms, bed uses, hours, earliest times, priority."""
    dice = random.Random(1)
    rooms = [r for r in day.resources if r.kind is Kind.ROOM]
    beds = [replace(r, turnover=5) for r in day.resources if r.kind is Kind.BED]
    rooms = [replace(room, opens=8 * 60, closes=17 * 60, turnover=25) for room in rooms]
    rooms[-1] = replace(rooms[-1], opens=10 * 60)
    beds[0], beds[-1] = replace(beds[0], use=BedUse.PREOP), replace(beds[-1], use=BedUse.RECOVERY)
    few_rooms = tuple(room.name for room in rooms[: max(2, len(rooms) // 4)])
    patients = [
        replace(
            patient,
            surgeons=(f"Surgeon {number % (len(day.patients) // 3)}",),
            equipment=("Tower",) if dice.random() < 0.2 else (),
            rooms=few_rooms if dice.random() < 0.2 else (),
            earliest=9 * 60 + 30 if dice.random() < 0.15 else None,
            priority=3 if dice.random() < 0.15 else 1,
        )
        for number, patient in enumerate(day.patients)
    ]
    tower = Resource(Kind.EQUIPMENT, "Tower", count=len(few_rooms), turnover=10)
    return replace(day, patients=tuple(patients), resources=(*rooms, *beds, tower))
