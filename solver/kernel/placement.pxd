cimport cython
from libc.stdint cimport int64_t

from solver.kernel.cost cimport Cost
from solver.kernel.gaps cimport Gaps
from solver.kernel.problem cimport Memory, Need, Problem, Unit, Task
from solver.kernel.times cimport Times

@cython.final
cdef class Placer(Memory):
    cdef readonly Problem problem
    cdef readonly int64_t work, evaluations
    cdef Gaps* gaps
    cdef int* state  # all that placing changes, in one block
    cdef int state_size
    cdef int* base_state
    cdef Times* last_leave
    cdef int* states
    cdef Cost* costs
    cdef int stride, remembered
    cdef int* remembered_order
    cdef int* remembered_waiting
    cdef int* waiting
    cdef int* fussy
    cdef int* barred
    cdef int* none_barred
    cdef int* chosen_gap
    cdef int* preferred
    cdef int* units
    cdef Times* not_before
    cdef Times* starts
    cdef Cost cost, base_cost
    cdef bint waited

    cdef void _open_units(self) noexcept nogil
    cdef void restore(self, int* state, Cost cost) noexcept nogil
    cdef void store(self, int* state) noexcept nogil
    cdef Cost evaluate(self, int* order, int count, int* parent) noexcept nogil
    cdef void _remember(self, int position, int task) noexcept nogil
    cdef void place(self, int task) noexcept nogil
    cdef inline Times _settle(self, int task, Times earliest, int only_room) noexcept nogil
    cdef inline int _best_gap(self, int need, Times start, int only_unit) noexcept nogil
    cdef void _bar_gaps(self, int need, Times start, int only_unit) noexcept nogil
    cdef bint _taken_by_rival(self, int need, int unit) noexcept nogil
    cdef Times _with_less_overtime(self, int task, Times earliest, Times start) noexcept nogil
    cdef Times _added_overtime(self, int unit, Times leave) noexcept nogil
    cdef inline void _occupy(self, int need, Times start) noexcept nogil
