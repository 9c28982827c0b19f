"""Draw the durations of simulated days."""

from math import factorial
from typing import Any

import cython
from cython.cimports.libc.math import exp, fabs, log, sqrt
from cython.cimports.libc.stdint import int32_t
from cython.cimports.solver.kernel.dice import chance

if not cython.compiled:
    from cython.cimports.solver.kernel.durations import SINE_TERMS, Curve, Memory

SINE_SERIES = cython.declare(cython.double[SINE_TERMS])
SINE_SERIES[:] = [(-1 if n % 2 else 1) / factorial(2 * n + 1) for n in range(SINE_TERMS)]


def cosine(turns: cython.double) -> cython.double:
    """Of an angle from 0 to 1 turn, to 15 digits. A series has no branch to mispredict."""
    angle: cython.double = 6.283185307179586 * (fabs(turns - 0.5) - 0.25)
    square: cython.double = angle * angle
    total: cython.double = 0
    term: cython.int
    for term in range(SINE_TERMS - 1, -1, -1):
        total = total * square + SINE_SERIES[term]
    return angle * total


def minutes_at(curve: cython.pointer[Curve], score: cython.double, most: int32_t) -> int32_t:
    """As `Spread.at`, in whole minutes and with the time already spent."""
    half: cython.int = score >= 0
    step: cython.double = score * curve.slope[half]
    minutes = curve.likely + step if curve.straight[half] else curve.likely * exp(step)
    whole = cython.cast(int32_t, max(0.0, min(minutes, most)) + 0.5)
    return max(curve.least, curve.elapsed + whole)


class Durations(Memory):
    def __init__(self, spreads: Any, most: int32_t, seeds: Any) -> None:
        """Each spread has a seed of its own, so its draws do not depend on the others."""
        self.most = most
        self.count = len(spreads)
        self.curves = cython.cast("Curve*", self.take(self.count, cython.sizeof(Curve)))
        for index in range(self.count):
            given, curve = spreads[index], cython.address(self.curves[index])
            curve.elapsed, curve.least, curve.likely = given.elapsed, given.least, given.likely
            curve.dice.state = seeds[index]
            curve.slope = given.below, given.above
            curve.straight = not given.shortest, not given.likely
        self.radii, self.scores = self.doubles(self.count), self.doubles(self.count)

    def draw(self, runs: int32_t) -> bytearray:
        """32-bit minutes, by run and spread. The draws do not depend on how runs are batched."""
        buffer = bytearray(cython.sizeof(int32_t) * runs * self.count)
        minutes = cython.cast("int32_t*", cython.cast(cython.p_char, buffer))
        with cython.nogil:
            for run in range(runs):
                self._draw_day(minutes + run * self.count)
        return buffer

    def _draw_day(self, minutes: cython.pointer[int32_t]) -> cython.void:
        """The Box-Muller transform, in short loops, of which a processor overlaps many rounds."""
        radii, scores = self.radii, self.scores
        for index in range(self.count):
            dice = cython.address(self.curves[index].dice)
            radii[index] = log(1.0 - chance(dice))
            scores[index] = chance(dice)
        for index in range(self.count):
            scores[index] = sqrt(-2.0 * radii[index]) * cosine(scores[index])
        for index in range(self.count):
            minutes[index] = minutes_at(self.curves + index, scores[index], self.most)
