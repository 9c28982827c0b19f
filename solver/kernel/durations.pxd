cimport cython
from libc.stdint cimport int32_t

from solver.kernel.dice cimport Dice
from solver.kernel.problem cimport Memory

cdef enum:
    SINE_TERMS = 10

ctypedef struct Curve:
    Dice dice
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
    cdef int32_t count, most
    cdef double* radii
    cdef double* scores
    cdef void _draw_day(self, int32_t* minutes) noexcept nogil
