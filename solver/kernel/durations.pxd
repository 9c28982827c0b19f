cimport cython
from libc.stdint cimport int32_t

from solver.kernel.dice cimport Dice
from solver.kernel.problem cimport Memory

ctypedef struct Curve:
    Dice dice
    int32_t elapsed
    int32_t least
    double likely
    double below
    double above
    bint straight_below
    bint straight_above

cdef double normal(Dice* dice) noexcept nogil
cdef int32_t minutes_at(Curve* curve, double score, int32_t most) noexcept nogil

@cython.final
cdef class Durations(Memory):
    cdef Curve* curves
    cdef int32_t count, most
    cdef void _fill(self, int32_t* minutes, int32_t runs) noexcept nogil
