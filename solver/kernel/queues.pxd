cimport cython
from libc.stdint cimport int64_t

from solver.kernel.dice cimport Dice
from solver.kernel.problem cimport Memory, Problem

cdef enum:
    MOST_DRAFTS = 2

ctypedef struct Position:
    int room
    int place

ctypedef struct Queued:
    # A task with all that timing it reads side by side. The arrays are Moments.
    int release[4]
    int enters[4]  # the room, from the task's start
    int leaves[4]
    int start[4]
    int start_value
    int length_value
    int weight
    int need
    Position position

ctypedef struct Queue:
    int* tasks
    int size
    int room
    double energy

@cython.final
cdef class Queues(Memory):
    cdef Problem problem
    cdef Dice dice
    cdef int64_t work
    cdef int count, drafted
    cdef int* by_length
    cdef Queued* queued  # by task
    cdef Queue* rooms  # by unit
    cdef Queue* drafts
    cdef double energy, drafted_energy

    cdef void store(self, Position* positions) noexcept nogil
    cdef void restore(self, Position* positions) noexcept nogil
    cdef bint draft_move(self) noexcept nogil
    cdef void exchange(self) noexcept nogil
    cdef inline void _time(self, Queue* queue, bint is_kept) noexcept nogil
    cdef inline Queue* _draft(self, int room) noexcept nogil
    cdef inline bint _put(self, int task, Queue* draft, int place) noexcept nogil
    cdef bint _swap(self, int rank) noexcept nogil
    cdef bint _move_across(self, int task, bint with_tail) noexcept nogil
