cimport cython
from libc.stdint cimport int64_t

from solver.kernel.fuzzy.cost cimport Cost
from solver.kernel.dice cimport Dice
from solver.kernel.memory cimport Memory
from solver.kernel.fuzzy.moves cimport Mover
from solver.kernel.fuzzy.timelines cimport Timelines
from solver.kernel.times cimport Times

@cython.final
cdef class TimelineAnnealer(Memory):
    cdef Timelines lines
    cdef int64_t evaluations
    cdef readonly double energy, best_energy
    cdef Mover mover
    cdef Dice dice
    cdef bint steady
    cdef Cost best_cost
    cdef Times* best_starts
    cdef int* best_units
    cdef double margin

    cdef void _try_move(self, double temperature) noexcept nogil
    cdef bint _retimes_within(self, double most) noexcept nogil
    cdef double _energy(self) noexcept nogil
    cdef int64_t _disturbance(self) noexcept nogil
    cdef void _remember(self) noexcept nogil
