"""Test days like the paper's. Its generator is partly lost, so this one is a reconstruction."""

import math
import random

from solver.model import Day, Fuzzy, Minutes, Patient, numbered_resources

_SHORTEST_PREOP = 20
"""The lower end of the uniform range of likely pre-op durations, in minutes."""
_LONGEST_PREOP = 60
"""The upper end of that range, in minutes."""
_SURGERY_MEAN = 180
"""The mean of the likely durations of surgery, in minutes. They are log-normal."""
_SURGERY_DEVIATION = 60
"""The standard deviation of the likely durations of surgery, in minutes."""
_RECOVERY_BELOW_SURGERY = 10
"""The minutes by which the mean of a patient's log-normal recovery is below their surgery."""
_LEAST_RECOVERY_MEAN = 15
"""The lowest mean of a recovery, in minutes, which keeps it positive after a short surgery."""
_RECOVERY_DEVIATION = 15
"""The standard deviation of a patient's likely recovery, in minutes."""
_MOST_BELOW_LIKELY = 0.2
"""The largest share by which a shortest duration is below the likely one."""
_MOST_ABOVE_LIKELY = 0.3
"""The largest share by which a longest duration is above the likely one."""


def generate_day(rooms: int, beds: int, patients: int, seed: int) -> Day:
    """Return a random day with this many rooms, beds and patients. One seed gives one day."""
    return Day(generate_patients(patients, seed), numbered_resources(rooms, beds))


def generate_patients(count: int, seed: int) -> tuple[Patient, ...]:
    """Return this many patients with random durations and the ids `P01`, `P02` and so on."""
    dice = random.Random(seed)
    digits = max(2, len(str(count)))
    return tuple(_patient(f"P{number:0{digits}d}", dice) for number in range(1, count + 1))


def _patient(patient_id: str, dice: random.Random) -> Patient:
    surgery = _lognormal(_SURGERY_MEAN, _SURGERY_DEVIATION, dice)
    recovery_mean = max(surgery - _RECOVERY_BELOW_SURGERY, _LEAST_RECOVERY_MEAN)
    recovery = _lognormal(recovery_mean, _RECOVERY_DEVIATION, dice)
    preop = dice.uniform(_SHORTEST_PREOP, _LONGEST_PREOP)
    durations = (_spread(likely, dice) for likely in (preop, surgery, recovery))
    return Patient(patient_id, next(durations), next(durations), next(durations))


def _lognormal(mean: float, deviation: float, dice: random.Random) -> float:
    """Draw from the log-normal distribution that has this mean and standard deviation."""
    variance = math.log(1 + (deviation / mean) ** 2)
    return dice.lognormvariate(math.log(mean) - variance / 2, math.sqrt(variance))


def _spread(likely: float, dice: random.Random) -> Minutes:
    """Return the likely duration with a random shortest and longest one around it."""
    below, above = dice.uniform(0, _MOST_BELOW_LIKELY), dice.uniform(0, _MOST_ABOVE_LIKELY)
    return Fuzzy(round(likely * (1 - below)), round(likely), round(likely * (1 + above)))
