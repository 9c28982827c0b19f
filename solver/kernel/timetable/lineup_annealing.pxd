cimport cython
from libc.stdint cimport int64_t

from solver.kernel.dice cimport Dice
from solver.kernel.timetable.lineup cimport Lineup
from solver.kernel.memory cimport Memory
from solver.kernel.timetable.posting cimport Poster
from solver.kernel.timetable.screen cimport Screen, Verdict
from solver.kernel.timetable.theatre cimport Theatre
from solver.kernel.timetable.whole_days cimport WholeDays

@cython.final
cdef class LineupAnnealer(Memory):
    cdef Theatre theatre
    cdef readonly Lineup lineup, best
    cdef readonly Poster poster
    cdef readonly WholeDays whole_days
    cdef Screen screen
    cdef Dice dice
    cdef bint whole_day
    cdef readonly double cost, best_cost, waited
    cdef int batches, changes
    cdef Verdict* verdicts
    cdef Verdict new_verdicts[2]
    cdef double* by_room  # the quick model's cost, by room and batch of the runs played whole
    cdef double* new_by_room
    cdef double* alone  # the same, summed over the rooms
    cdef double* together  # the whole day's cost, by batch
    cdef double* new_together
    cdef double posted, new_posted  # what the posted timetable costs by itself
    cdef double guessed  # the quick model's guess at that
    cdef double interplay, new_interplay  # what whole days add to the quick model's cost

    cdef int64_t _work(self) noexcept nogil
    cdef double _too_long(self, double waited) noexcept nogil
    cdef void _try_change(self, double temperature) noexcept nogil
    cdef double _screen(self, double most) noexcept nogil
    cdef double _play_whole_days(self, double rooms_worse, double most) noexcept nogil
    cdef double _play_batch(self, int batch) noexcept nogil
    cdef void _keep(self, double worse) noexcept nogil
