cimport cython
from libc.stdint cimport int32_t, int64_t

from solver.kernel.timetable.lineup cimport Lineup
from solver.kernel.memory cimport Memory
from solver.kernel.timetable.posting cimport Poster
from solver.kernel.simulation cimport Patient, Record, Simulation
from solver.kernel.timetable.theatre cimport Case, Pauses, Theatre

cdef void note_next_break(Patient* patient, Pauses pauses, int start) noexcept nogil

@cython.final
cdef class WholeDays(Memory):
    cdef Theatre theatre
    cdef Simulation simulation
    cdef Lineup lineup
    cdef Poster poster
    cdef int64_t work
    cdef Patient* by_case  # the simulation's patients, before they are put in a timetable's order
    cdef Record* records  # by case, of the day last played
    cdef int* order  # the cases, in the order in which the simulation serves them
    cdef int* ready_at  # by unit, when the timetable has it ready for its next case
    cdef int* room_ends

    cdef void follow_timetable(self) noexcept nogil
    cdef void _sort_cases(self) noexcept nogil
    cdef bint _goes_before(self, int one, int other) noexcept nogil
    cdef void _set_times(self, Patient* patient, int case) noexcept nogil
    cdef double cost_of_day(self, int run) noexcept nogil
    cdef int64_t _cost_of_case(self, int case) noexcept nogil
