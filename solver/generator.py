"""Test days like the paper's. Its generator is partly lost, so this one is a reconstruction."""

import math
import random

from solver.model import Day, Fuzzy, Minutes, Patient, numbered_resources


def generate_day(rooms: int, beds: int, patients: int, seed: int) -> Day:
    return Day(generate_patients(patients, seed), numbered_resources(rooms, beds))


def generate_patients(count: int, seed: int) -> tuple[Patient, ...]:
    dice = random.Random(seed)
    digits = max(2, len(str(count)))
    return tuple(_patient(f"P{number:0{digits}d}", dice) for number in range(1, count + 1))


def _patient(patient_id: str, dice: random.Random) -> Patient:
    surgery = _lognormal(180, 60, dice)
    recovery = _lognormal(max(surgery - 10, 15), 15, dice)
    durations = (_spread(likely, dice) for likely in (dice.uniform(20, 60), surgery, recovery))
    return Patient(patient_id, next(durations), next(durations), next(durations))


def _lognormal(mean: float, deviation: float, dice: random.Random) -> float:
    variance = math.log(1 + (deviation / mean) ** 2)
    return dice.lognormvariate(math.log(mean) - variance / 2, math.sqrt(variance))


def _spread(likely: float, dice: random.Random) -> Minutes:
    below, above = dice.uniform(0, 0.2), dice.uniform(0, 0.3)
    return Fuzzy(round(likely * (1 - below)), round(likely), round(likely * (1 + above)))
