cimport cython
from libc.stdint cimport int16_t, int64_t

from solver.kernel.lanes cimport LANES
from solver.kernel.timetable.lineup cimport Lineup
from solver.kernel.memory cimport Memory
from solver.kernel.timetable.theatre cimport Theatre

ctypedef struct CaseInLanes:  # one case, with each figure once for every lane
    int16_t after_start[LANES]  # from the start of the case before to the call, if that runs on
    int16_t after_end[LANES]  # from its end to the call
    int16_t first_call[LANES]
    int16_t first_start[LANES]
    int16_t pause_since[LANES]
    int16_t pause_until[LANES]
    int16_t pause_end[LANES]
    int16_t weight[LANES]
    int16_t most_delay[LANES]  # by which a hurried patient can hold up a room that is ready
    int16_t first_prepared[LANES]  # a hurried pre-op may last until then in any case
    int16_t* preop
    int16_t* surgery
    int16_t* turnover  # NULL if it is the room's own
    int16_t* late_start  # NULL if the case does not start late
    bint is_hurried
    int begun
    bint is_special

ctypedef struct Verdict:  # what one room costs, in minutes of overtime
    double played  # the mean over all runs
    double chosen  # what the choice of room costs by itself
    double guessed  # stands in for what only the whole timetable shows
    int changes
    double waited  # by all its patients, on a mean day

@cython.final
cdef class Screen(Memory):
    cdef Theatre theatre
    cdef int64_t work
    cdef double waited
    cdef CaseInLanes* in_lanes
    cdef int* list_ends
    cdef int* ranks

    cdef Verdict judge(self, Lineup lineup, int room) noexcept nogil
    cdef double play(self, int room, int count, double* by_batch) noexcept nogil
    cdef double _post(self, Lineup lineup, int room) noexcept nogil
    cdef void _prepare_draws(self, CaseInLanes* lanes, int case, bint is_first) noexcept nogil
    cdef int _last_list(self, Lineup lineup, int room) noexcept nogil
    cdef double _splits(self, Lineup lineup, int room) noexcept nogil
    cdef int _changes(self, Lineup lineup, int room) noexcept nogil

cdef enum:
    BROKEN = 10000  # minutes of overtime for each minute by which a rule is broken: more than any gain
