cimport cython

from solver.kernel.dice cimport Dice
from solver.kernel.memory cimport Memory
from solver.kernel.timetable.theatre cimport Theatre

ctypedef struct Stretch:  # consecutive cases of one room
    int room
    int first
    int end

@cython.final
cdef class Lineup(Memory):
    cdef Theatre theatre
    cdef Dice dice
    cdef int* orders
    cdef int* sizes
    cdef int* room_of
    cdef int* early
    cdef int changed[2]
    cdef int changed_count
    cdef int old_sizes[2]
    cdef int* old_orders
    cdef int* old_early

    cdef void copy(self, Lineup other) noexcept nogil
    cdef bint change(self, bint may_split) noexcept nogil
    cdef void undo(self) noexcept nogil
    cdef void _remember_room(self, int room) noexcept nogil
    cdef int _place_of(self, int case) noexcept nogil
    cdef bint _change_call(self, int case) noexcept nogil
    cdef bint _reorder(self, Stretch within) noexcept nogil
    cdef Stretch _list_at(self, int room, int place) noexcept nogil
    cdef Stretch _grown(self, Stretch stretch) noexcept nogil
    cdef Stretch _part(self, Stretch stretch) noexcept nogil
    cdef Stretch _target(self, int room, bint may_split) noexcept nogil
    cdef bint _move_within(self, Stretch moved, int to) noexcept nogil
    cdef bint _may_go(self, Stretch moved, int room, bint may_split) noexcept nogil
    cdef void _splice(self, int side, Stretch out, Stretch into) noexcept nogil
    cdef void _keep_turns(self, int room) noexcept nogil

cdef inline int* order_of(Lineup lineup, int room) noexcept nogil:
    """Return a pointer to the cases of this room, in their order."""
    return lineup.orders + room * lineup.theatre.case_count
