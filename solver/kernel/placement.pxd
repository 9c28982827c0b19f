cimport cython
from libc.stdint cimport int64_t

from solver.kernel.cost cimport Cost
from solver.kernel.problem cimport Memory, Need, Problem, Unit, Visit
from solver.kernel.times cimport Times

ctypedef struct Gaps:
    # The free spans of one group of units, one array a field so that a scan vectorises.
    int* from_shortest
    int* from_likely
    int* from_longest
    int* until_shortest
    int* until_likely
    int* until_longest
    int* unit
    int* count
    int index_bits
    int dropped_bits
    Times least  # no need is shorter, so shorter gaps are dropped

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
    cdef void _remember(self, int position, int visit) noexcept nogil
    cdef void place(self, int visit) noexcept nogil
    cdef inline Times _settle(self, int visit, Times earliest, int only_room) noexcept nogil
    cdef inline int _best_gap(self, int need, Times start, int only_unit) noexcept nogil
    cdef void _bar_gaps(self, int need, Times start, int only_unit) noexcept nogil
    cdef bint _taken_by_rival(self, int need, int unit) noexcept nogil
    cdef Times _with_less_overtime(self, int visit, Times earliest, Times start) noexcept nogil
    cdef Times _added_overtime(self, int unit, Times leave) noexcept nogil
    cdef inline void _book(self, int need, Times start) noexcept nogil

cdef inline Times gap_from(Gaps* gaps, int gap) noexcept nogil:
    return Times(gaps.from_shortest[gap], gaps.from_likely[gap], gaps.from_longest[gap])

cdef inline Times gap_until(Gaps* gaps, int gap) noexcept nogil:
    return Times(gaps.until_shortest[gap], gaps.until_likely[gap], gaps.until_longest[gap])

cdef inline void set_gap(Gaps* gaps, int gap, Times start, Times until, int unit) noexcept nogil:
    gaps.from_shortest[gap] = start.shortest
    gaps.from_likely[gap] = start.likely
    gaps.from_longest[gap] = start.longest
    gaps.until_shortest[gap] = until.shortest
    gaps.until_likely[gap] = until.likely
    gaps.until_longest[gap] = until.longest
    gaps.unit[gap] = unit
