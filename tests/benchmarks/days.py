"""Days for the benchmarks, beyond the reference ones. The search was tuned on other seeds."""

import random
from dataclasses import replace

from solver.generator import generate_day
from solver.importing import new_hospital
from solver.model import BedUse, Day, Fuzzy, Kind, Patient, Resource, certain
from tests.shared_days import LARGE, REFERENCE, load_day


def fresh_days(first_seed=9001):
    """For each large reference day, another of the same size."""
    return {
        f"like {name}": generate_day(
            int(REFERENCE[name]["rooms"]),
            int(REFERENCE[name]["beds"]),
            len(load_day(name).patients),
            seed,
        )
        for seed, name in enumerate(LARGE, first_seed)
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


def day_of_lists(count, seed):
    """Surgeons' lists of the starter library's procedures, which fill the rooms to about 85%."""
    dice = random.Random(seed)
    entries = [entry for entry in new_hospital().library.entries if entry.cases[1] >= 20]
    patients = []
    while len(patients) < count:
        surgeon, minutes, most = f"Surgeon {len(patients)}", 0, dice.choice([150, 300, 500])
        while len(patients) < count:
            entry = dice.choices(entries, [entry.cases[1] for entry in entries])[0]
            if minutes and minutes + entry.surgery.likely > most:
                break
            minutes += entry.surgery.likely + 25
            recovery = Fuzzy(70, 115, 180) if entry.surgery.likely > 150 else Fuzzy(45, 75, 120)
            stages = Fuzzy(25, 40, 60), entry.surgery, recovery
            patients.append(Patient(f"C{len(patients)}", *stages, "", entry.procedure, (surgeon,)))
    rooms = round(sum(patient.surgery.likely + 25 for patient in patients) / (0.85 * 565))
    resources = [Resource(Kind.ROOM, f"OR {n + 1}", 1, 480, 1020, 25) for n in range(rooms)]
    resources += [Resource(Kind.BED, f"Bay {n + 1}", turnover=5) for n in range(rooms * 3 // 2)]
    return Day(tuple(patients), tuple(resources))
