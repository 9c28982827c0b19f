cimport cython
from libc.stdint cimport int64_t

from solver.kernel.cost cimport Cost
from solver.kernel.dice cimport Dice
from solver.kernel.placement cimport Placer
from solver.kernel.problem cimport Memory
from solver.kernel.queues cimport Position, Queues
from solver.kernel.times cimport Times

@cython.final
cdef class QueueAnnealer(Memory):
    cdef Placer placer
    cdef Queues queues
    cdef Dice dice
    cdef int64_t evaluations
    cdef double margin
    cdef readonly double energy
    cdef int* order
    cdef Position* first_positions
    cdef Position* best_positions
    cdef Cost best_cost
    cdef Times* best_starts
    cdef int* best_units

    cdef void _cool_unplaced(self, int64_t work, double hot, double cold) noexcept nogil
    cdef void _begin_placing(self) noexcept nogil
    cdef void _try_move(self, double temperature) noexcept nogil
    cdef void _sort_by_start(self) noexcept nogil
    cdef bint _places_within(self, double most) noexcept nogil
    cdef void _remember(self) noexcept nogil
