cimport cython
from libc.stdint cimport int64_t

from solver.kernel.timetable.lineup cimport Lineup
from solver.kernel.timetable.loads cimport Load
from solver.kernel.memory cimport Memory
from solver.kernel.timetable.theatre cimport Case, Clearance, Ints, Theatre

ctypedef struct Slot:  # one case in the posted timetable
    int call
    int start
    int leave
    int preop_load
    int recovery_load
    int* pool_units
    int broken  # minutes by which it misses a time that it must keep
    Clearance clear

@cython.final
cdef class Poster(Memory):
    cdef Theatre theatre
    cdef int64_t work
    cdef Load* loads
    cdef Slot* slots
    cdef int* by_start
    cdef int* fixed
    cdef int fixed_count
    cdef int* placed
    cdef int* room_free
    cdef int* keys
    cdef int* last_room
    cdef int* last_case
    cdef int broken

    cdef double post(self, Lineup lineup) noexcept nogil
    cdef void _reset(self, Lineup lineup) noexcept nogil
    cdef int _head(self, Lineup lineup, int room) noexcept nogil
    cdef void _key_room(self, Lineup lineup, int room) noexcept nogil
    cdef int _next_room(self, Lineup lineup) noexcept nogil
    cdef void _place(self, Lineup lineup, int case, int free, bint is_first) noexcept nogil
    cdef int _with_team(self, int case, int room, int start) noexcept nogil
    cdef int _with_recovery_bed(self, int case, int start) noexcept nogil
    cdef int _with_preop_bed(self, int case, int call, int start) noexcept nogil
    cdef void _book(self, int case) noexcept nogil
    cdef double _cost_to_people(self, Lineup lineup) noexcept nogil
