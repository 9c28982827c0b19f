cimport cython
from libc.stdint cimport int16_t, int64_t, uint64_t

from solver.kernel.lineup cimport Lineup
from solver.kernel.posting cimport Poster
from solver.kernel.problem cimport Memory
from solver.kernel.theatre cimport Case, Ints, Theatre

cdef enum:  # where a patient is
    ON_WARD, CALLED, IN_PREOP, IN_SURGERY, HOLDING_ROOM, GONE

cdef enum:
    DIARY_MINUTES = 2048
    DIARY_WORDS = 32
    MOST_POOLS = 80  # four cells of names, each at its limit
    BED_FREES = -1

ctypedef struct Link:  # between two cases that follow each other in a room, or with a person
    void* other
    int turnover
    bint is_room

ctypedef struct Patient:
    int state
    int blockers
    int free
    int due
    int called
    int prepared
    int start
    int end
    int left
    int bed
    int16_t* minutes
    Case* case
    int number
    int room
    int lead
    int floor
    int pause_since
    int pause_until
    int pause_end
    bint is_eager  # may be sent for before the case before it starts
    int before_count
    int after_count
    Link* before
    Link* after

ctypedef struct Event:
    int minute
    int what  # BED_FREES, or twice a patient's place, plus one for the end of surgery
    int next

ctypedef struct Queue:
    int size
    Patient** patients

@cython.final
cdef class Trial(Memory):
    cdef Theatre theatre
    cdef int64_t work, cost
    cdef Patient* patients
    cdef Link* links
    cdef int* last_with
    cdef int* free_at
    cdef int* room_ends
    cdef int now, pending, spare_event, event_count, bed_watch, to_go
    cdef bint is_overdue
    cdef Event* events
    cdef int diary[DIARY_MINUTES]
    cdef uint64_t marks[DIARY_WORDS]
    cdef Queue for_preop, for_recovery

    cdef void follow(self, Lineup lineup, Poster poster) noexcept nogil
    cdef void _link(self, Patient* first, Patient* second, int turnover, bint is_room) noexcept nogil
    cdef double play(self, int run) noexcept nogil
    cdef void _resume(self, int run) noexcept nogil
    cdef inline void _note(self, int minute, int what) noexcept nogil
    cdef inline void _next_minute(self) noexcept nogil
    cdef int _expected_ready(self, Patient* patient) noexcept nogil
    cdef void _consider_call(self, Patient* patient) noexcept nogil
    cdef inline void _tell_followers(self, Patient* patient) noexcept nogil
    cdef inline void _join(self, Queue* queue, Patient* patient) noexcept nogil
    cdef void _give_beds(self) noexcept nogil
    cdef inline int _free_bed(self, Ints beds) noexcept nogil
    cdef void _watch_beds(self, Ints beds, bint room_is_held) noexcept nogil
    cdef bint _give_way(self, Ints beds) noexcept nogil
    cdef inline void _begin_preop(self, Patient* patient, int bed, int minute) noexcept nogil
    cdef void _settle_surgery(self, Patient* patient) noexcept nogil
    cdef inline void _leave_bed(self, Patient* patient, int minute) noexcept nogil
    cdef void _leave_room(self, Patient* patient) noexcept nogil
    cdef inline void _unblock(self, Patient* patient, bint is_room, int minute) noexcept nogil
