cimport cython
from libc.stdint cimport int16_t, int64_t

from solver.kernel.fuzzy.cost cimport Cost
from solver.kernel.fuzzy.gaps cimport Demand, Extent, Gap, GapBlock, Gaps
from solver.kernel.memory cimport Memory
from solver.kernel.fuzzy.moments cimport Moment
from solver.kernel.fuzzy.problem cimport Need, PlacementProblem, Unit, Task
from solver.kernel.times cimport Times

cdef enum:
    MOMENT_INTS = 4  # the integers that a Moment takes in memory

cdef enum:  # how much a need asks of a gap; each level includes the one before
    RULES_ONLY, FIXED_TIME, PREFERRED_UNIT

ctypedef struct Reservation:
    # A need with all that placing it reads side by side, and where it was last placed.
    Gaps gaps
    Demand demand
    int begin[4]
    int end[4]
    unsigned char* allows  # only for a pool that has no bit
    int need
    int role
    int preferred
    bint has_wishes  # a preferred unit, a fixed time, or a unit that it cannot share
    int gap
    int unit

@cython.final
cdef class Placer(Memory):
    cdef readonly PlacementProblem problem
    cdef readonly int64_t work, evaluations
    cdef Gaps* gaps
    cdef int* state  # all that placing changes, in one block
    cdef int state_size, restore_work
    cdef int* base_state
    cdef Times* last_leave
    cdef int* states
    cdef Cost* costs
    cdef int stride, remembered
    cdef int* remembered_order
    cdef int* remembered_waiting
    cdef int* waiting
    cdef int* capacities
    cdef int* outside  # by unit, as in a GapBlock
    cdef Reservation* reservations
    cdef int16_t* barred
    cdef int16_t* edge
    cdef int* not_before  # a Moment for each task
    cdef Times* starts
    cdef Cost cost, base_cost
    cdef bint waited

    cdef void _open_units(self) noexcept nogil
    cdef void restore(self, int* state, Cost cost) noexcept nogil
    cdef void store(self, int* state) noexcept nogil
    cdef void _copy(self, int* target, int* source) noexcept nogil
    cdef Cost evaluate(self, int* order, int count, int* parent) noexcept nogil
    cdef void _remember(self, int position, int task) noexcept nogil
    cdef void place(self, int task) noexcept nogil
    cdef inline Moment _settle(self, Task* task, Moment earliest, int only_room) noexcept nogil
    cdef inline int _best_key(self, Reservation* reservation, Moment start, int only_room) noexcept nogil
    cdef int _wished_key(self, Reservation* reservation, Moment begin, int only_unit) noexcept nogil
    cdef bint _taken_by_rival(self, int need, int unit) noexcept nogil
    cdef Moment _with_less_overtime(self, Task* task, Moment earliest, Moment start) noexcept nogil
    cdef Moment _added_overtime(self, int unit, Moment leave) noexcept nogil
    cdef inline void _occupy(self, Reservation* reservation, Moment start, Reservation* end) noexcept nogil
