cimport cython
from libc.stdint cimport int64_t

from solver.kernel.memory cimport Memory
from solver.kernel.fuzzy.problem cimport PlacementProblem
from solver.kernel.fuzzy.timelines cimport Timelines
from solver.kernel.times cimport Times

@cython.final
cdef class ExhaustiveSearch(Memory):
    cdef Timelines lines
    cdef PlacementProblem problem
    cdef readonly int64_t nodes, work
    cdef int64_t best, most_work
    cdef bint found
    cdef int depth
    cdef int* order
    cdef int* placed
    cdef int* twin_before
    cdef int* first_open
    cdef int* by_length
    cdef int* free
    cdef int* best_units
    cdef Times* best_starts
    cdef Times* saved

    cdef void _add_task(self, int task) noexcept nogil
    cdef void _seat(self, int need) noexcept nogil
    cdef void _try_after(self, int need, int before) noexcept nogil
    cdef void _go_on(self) noexcept nogil
    cdef bint _is_empty(self, int unit) noexcept nogil
    cdef bint _retime(self) noexcept nogil
    cdef int _surgery_start(self, int task) noexcept nogil
    cdef int64_t _least_total(self) noexcept nogil
    cdef int64_t _least_for_the_rest(self, int scenario) noexcept nogil
