"""Draw the durations of simulated days."""

from typing import Any

import cython
from cython.cimports.libc.math import cos, exp, log, sqrt
from cython.cimports.libc.stdint import int32_t
from cython.cimports.solver.kernel.dice import chance

if not cython.compiled:
    from cython.cimports.solver.kernel.durations import Curve, Dice, Memory


def normal(dice: cython.pointer[Dice]) -> cython.double:
    """The Box-Muller transform."""
    radius: cython.double = sqrt(-2.0 * log(1.0 - chance(dice)))
    return radius * cos(6.283185307179586 * chance(dice))


def minutes_at(curve: cython.pointer[Curve], score: cython.double, most: int32_t) -> int32_t:
    """As `Spread.at`, in whole minutes and with the time already spent."""
    c: Curve = curve[0]
    step: cython.double = score * (c.below if score < 0 else c.above)
    straight: cython.bint = c.straight_below if score < 0 else c.straight_above
    minutes: cython.double = c.likely + step if straight else c.likely * exp(step)
    return max(c.least, c.elapsed + cython.cast(int32_t, max(0.0, min(minutes, most)) + 0.5))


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
            curve.below, curve.above = given.below, given.above
            curve.straight_below, curve.straight_above = not given.shortest, not given.likely

    def draw(self, runs: int32_t) -> bytearray:
        """32-bit minutes, by run and spread. The draws do not depend on how runs are batched."""
        buffer = bytearray(cython.sizeof(int32_t) * runs * self.count)
        minutes = cython.cast("int32_t*", cython.cast(cython.p_char, buffer))
        with cython.nogil:
            self._fill(minutes, runs)
        return buffer

    def _fill(self, minutes: cython.pointer[int32_t], runs: int32_t) -> cython.void:
        index: int32_t
        for index in range(runs * self.count):
            curve = cython.address(self.curves[index % self.count])
            minutes[index] = minutes_at(curve, normal(cython.address(curve.dice)), self.most)
