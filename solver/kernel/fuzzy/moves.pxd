cimport cython

from solver.kernel.dice cimport Dice
from solver.kernel.memory cimport Memory
from solver.kernel.fuzzy.timelines cimport Timelines
from solver.kernel.times cimport Times

@cython.final
cdef class Mover(Memory):
    cdef Timelines lines
    cdef Dice dice
    cdef bint homing
    cdef int* unseated

    cdef bint make(self) noexcept nogil
    cdef int _any_stay(self) noexcept nogil
    cdef int _other_unit(self, int stay) noexcept nogil
    cdef int _task_near(self, int task) noexcept nogil
    cdef int _last_before(self, int unit, int middle) noexcept nogil
    cdef int _middle(self, int stay) noexcept nogil
    cdef void _swap_places(self, int one, int two) noexcept nogil
    cdef void _seat(self, int stay) noexcept nogil
    cdef void _aim(self, int task, Times start) noexcept nogil
    cdef bint _exchange_tasks(self, bint keep_beds) noexcept nogil
    cdef bint _relocate_task(self) noexcept nogil
    cdef bint _move_stay(self) noexcept nogil
    cdef bint _swap_stays(self) noexcept nogil
    cdef bint _swap_with_next(self) noexcept nogil
    cdef bint _swap_tails(self) noexcept nogil
    cdef bint _give_tail(self, int first, int unit) noexcept nogil
