"""Draw the duration of each stage of each patient on simulated days."""

from math import factorial
from typing import Any

import cython
from cython.cimports.libc.math import exp, fabs, log, sqrt
from cython.cimports.libc.stdint import int32_t
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.dice import chance

if not cython.compiled:
    from cython.cimports.solver.kernel.durations import SINE_TERMS, Curve, Memory

# Radians in a full turn.
FULL_TURN = cython.declare(cython.double, 6.283185307179586)
# The coefficients of the Taylor series of the sine.
SINE_SERIES = cython.declare(cython.double[SINE_TERMS])
SINE_SERIES[:] = [(-1 if n % 2 else 1) / factorial(2 * n + 1) for n in range(SINE_TERMS)]


def cosine(turns: cython.double) -> cython.double:
    """Return the cosine of an angle between 0 and 1 full turn, to 15 digits.

    It sums a series, which unlike the C library's function has no branch to mispredict.
    """
    angle: cython.double = FULL_TURN * (fabs(turns - 0.5) - 0.25)
    square: cython.double = angle * angle
    total: cython.double = 0
    term: cython.int
    for term in range(SINE_TERMS - 1, -1, -1):
        total = total * square + SINE_SERIES[term]
    return angle * total


def minutes_at(curve: cython.pointer[Curve], score: cython.double, most: int32_t) -> int32_t:
    """Return the whole minutes that a stage takes, `score` standard deviations from its median.

    `curve` is the stage's distribution, which is lognormal with its own slope on each side. The
    draw is cut off at `most`, and the time that the stage has already run is added.
    """
    half: cython.int = score >= 0
    step: cython.double = score * curve.slope[half]
    minutes = curve.likely + step if curve.straight[half] else curve.likely * exp(step)
    whole = cython.cast(int32_t, max(0.0, min(minutes, most)) + 0.5)
    return max(curve.least, curve.elapsed + whole)


class Durations(Memory):
    """A seeded source of random stage durations, with one of each for every simulated day."""

    def __init__(self, spreads: Any, most: int32_t, seeds: Any) -> None:
        """Prepare to draw from the distributions in `spreads`, with no draw above `most` minutes.

        Each has its own entry in `seeds`, so that its draws do not depend on the others.
        """
        self.most = most
        self.count, self.varying = len(spreads), 0
        self.certain = cython.cast("int32_t*", self.take(self.count, cython.sizeof(int32_t)))
        self.curves = cython.cast("Curve*", self.take(self.count, cython.sizeof(Curve)))
        for index in range(self.count):
            given, curve = spreads[index], cython.address(self.curves[self.varying])
            curve.elapsed, curve.least, curve.likely = given.elapsed, given.least, given.likely
            curve.place, curve.dice.state = index, seeds[index]
            curve.slope = given.below, given.above
            curve.straight = not given.shortest, not given.likely
            self.certain[index] = minutes_at(curve, 0, most)
            self.varying += curve.slope[0] != 0 or curve.slope[1] != 0
        self.radii, self.scores = self.doubles(self.count), self.doubles(self.count)

    def draw(self, runs: int32_t) -> bytearray:
        """Return the next `runs` days' durations, as 32-bit minutes by day and distribution.

        The draws are the same however the days are divided into calls.
        """
        buffer = bytearray(cython.sizeof(int32_t) * runs * self.count)
        minutes = cython.cast("int32_t*", cython.cast(cython.p_char, buffer))
        with cython.nogil:
            for run in range(runs):
                self._draw_day(minutes + run * self.count)
        return buffer

    def _draw_day(self, minutes: cython.pointer[int32_t]) -> cython.void:
        """Draw one day's durations, from normal scores made by the Box-Muller transform.

        It is split into short loops, because a processor can overlap many rounds of those.
        """
        radii, scores = self.radii, self.scores
        memcpy(minutes, self.certain, self.count * cython.sizeof(int32_t))
        for index in range(self.varying):
            dice = cython.address(self.curves[index].dice)
            radii[index] = log(1.0 - chance(dice))
            scores[index] = chance(dice)
        for index in range(self.varying):
            scores[index] = sqrt(-2.0 * radii[index]) * cosine(scores[index])
        for index in range(self.varying):
            curve = self.curves + index
            minutes[curve.place] = minutes_at(curve, scores[index], self.most)
