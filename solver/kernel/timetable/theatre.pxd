cimport cython
from libc.stdint cimport int16_t, int32_t

from solver.kernel.timetable.loads cimport Load
from solver.kernel.memory cimport Memory
from solver.kernel.times cimport FAR, NONE

cdef enum:
    WHOLE = 1024  # the weight of a minute of overtime: fine enough for the others to be whole numbers
    ANY_TURN = -1  # the turn of a case that is exempt from first and last on the list
    SURGERY_BEGUN = 2  # the stages that a case has begun once it is in its room
    RECOVERY_BEGUN = 3  # the same, once it has left its room

ctypedef struct Ints:
    int count
    int* at

ctypedef struct Pause:  # a break, or a block for those who do not own it
    int since
    int until
    int block

ctypedef struct Pauses:
    int count
    Pause* at

ctypedef struct Case:  # as solver.encoding.timetable.theatre.TheatreCase
    int preop
    int surgery
    int recovery
    int turnover  # the room's after this case, if the case has its own, and otherwise NONE
    # As the simulation has them:
    int expected_surgery
    int expected_turnover
    int usual_lead
    bint may_start_late
    int begun
    int begun_at
    int release
    int earliest
    int fixed
    int due
    bint may_wait
    bint pinned
    int pinned_call
    int pinned_start
    int pinned_leave
    int held_load
    int list
    int list_size
    int turn
    int weight
    int surgeon_count
    int home_room
    int home_start
    int home_early
    int home_rank
    int least_call
    int least_start
    Ints people
    Ints rooms
    Ints preop_loads
    Ints recovery_loads
    Ints blocks
    int pool_count
    Ints* pools
    Pauses pauses
    float* room_costs  # negative where it may not go

ctypedef struct Room:
    int unit
    int opens
    int closes
    int fair_end
    int turnover
    Pauses pauses

ctypedef struct Holding:  # a bed, a person or a device, as a simulated day finds it
    int opens
    int turnover
    int last_room

ctypedef struct Weights:  # as solver.encoding.timetable.theatre.Weights
    int held
    int wait
    int room_minute
    int past_fair_end
    int into_pause
    double long_wait
    double extra_wait
    double room_change
    double interruption
    double idle
    double slip
    double last_list
    double change
    double new_call

ctypedef struct Clearance:  # a start that meets no pause, and the pauses on either side of it
    int start
    int floor  # the end of the last pause before it
    int next_since
    int next_until

@cython.final
cdef class Theatre(Memory):
    cdef readonly int case_count, all_count, room_count, load_count, unit_count, list_count
    cdef readonly int runs, whole_day_runs, now, most_changes
    cdef public double fair_wait
    cdef bint strict, turnovers_include_waits
    cdef Case* cases
    cdef Room* rooms
    cdef Load* loads
    cdef int* load_sizes
    cdef Holding* units
    cdef int recovery_bed_count
    cdef object simulation_input
    cdef Weights weights
    cdef int16_t* by_stage  # by case, draw and run
    cdef int32_t* by_run  # by whole day, case and draw

    cdef Ints _ints(self, object numbers) except *
    cdef Pauses _pauses(self, object pauses) except *
    cdef void* _copy_of(self, object array) except NULL

cdef inline bint binds(Case* case, Pause* pause) noexcept nogil:
    """Return True if the case must keep out of this pause, which is not a block that it owns."""
    cdef int index
    for index in range(case.blocks.count):
        if case.blocks.at[index] == pause.block:
            return False
    return True

cdef inline void pass_pauses(Case* case, Pauses pauses, Clearance* clear) noexcept nogil:
    """Delay the start in `clear` past the pauses that it meets, and note the first after it."""
    cdef int index
    cdef Pause* pause
    for index in range(pauses.count):
        pause = pauses.at + index
        if not binds(case, pause):
            continue
        if clear.start + case.surgery > pause.since:
            clear.floor = max(clear.floor, pause.until)
            clear.start = max(clear.start, pause.until)
        elif pause.since < clear.next_since:
            clear.next_since = pause.since
            # A late case runs on into another's block, but does not begin during a break.
            clear.next_until = pause.until if pause.block == NONE else pause.since

cdef inline Clearance clear_of_pauses(Case* case, Room* room, int start) noexcept nogil:
    """Return the first start from `start` on at which the surgery meets no break or block.

    The surgery is taken at its likely length.
    """
    cdef Clearance clear = Clearance(start, -FAR, case.due, case.due)
    while case.pauses.count or room.pauses.count:
        start, clear.next_since, clear.next_until = clear.start, case.due, case.due
        pass_pauses(case, case.pauses, &clear)
        pass_pauses(case, room.pauses, &clear)
        if clear.start == start:
            break
    return clear

cdef inline int pause_end(Clearance clear) noexcept nogil:
    """Return the minute before which a late surgery is charged for running into the next pause."""
    return clear.next_until if clear.next_until > clear.next_since else FAR

cdef inline int turnover_after(Case* case, Room* room) noexcept nogil:
    """Return the minutes that the timetable leaves in a room after this case."""
    return room.turnover if case.turnover == NONE else case.turnover

cdef inline bint waits_for_its_time(Case* case, int start) noexcept nogil:
    """Return True if the case is planned at `start` because it may not start sooner."""
    return not case.begun and start <= max(case.earliest, case.release + case.preop)

cdef inline int call_for(Case* case, int ready, int early, bint is_first) noexcept nogil:
    """Return when to send for a patient whose room and team will be ready at `ready`.

    That is `early` minutes before the last moment for a likely pre-op. A room's first patient, and
    one with a fixed time, is never sent for late.
    """
    if is_first or case.fixed != NONE:
        early = max(early, 0)
    if not case.may_wait:
        early = min(early, 0)
    return max(case.release, case.least_call, ready - case.preop - early)
