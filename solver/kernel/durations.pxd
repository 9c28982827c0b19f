cimport cython
from libc.stdint cimport int32_t

from solver.kernel.dice cimport Dice
from solver.kernel.memory cimport Memory

cdef enum:
    SINE_TERMS = 10  # enough for 15 digits within a quarter turn

ctypedef struct Curve:  # the distribution of one stage, as solver.simulation.spread.Spread
    Dice dice
    int32_t place  # among all of a day's draws
    int32_t elapsed
    int32_t least
    double likely
    # Below the likely time, and above:
    double slope[2]
    bint straight[2]

cdef double cosine(double turns) noexcept nogil
cdef int32_t minutes_at(Curve* curve, double score, int32_t most) noexcept nogil

@cython.final
cdef class Durations(Memory):
    cdef Curve* curves
    cdef int32_t count, varying, most
    cdef int32_t* certain  # a day's draws, with those filled in that never vary
    cdef double* radii
    cdef double* scores
    cdef void _draw_day(self, int32_t* minutes) noexcept nogil
