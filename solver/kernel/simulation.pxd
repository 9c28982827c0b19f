cimport cython
from libc.stdint cimport int32_t, int64_t

from solver.kernel.agenda cimport Agenda
from solver.kernel.expectation cimport Expectation
from solver.kernel.memory cimport Memory

cdef enum:  # as solver.model.Stage
    PREOP = 0
    SURGERY = 1
    RECOVERY = 2

cdef enum:  # the draws that follow those of the stages, as in solver.simulation.inputs
    TURNOVER = 3  # of the room, after the patient
    LATE_START = 4  # if the patient is the room's first
    DRAWS_A_PATIENT = 5

cdef enum:  # where a patient is
    ON_WARD, CALLED, IN_PREOP, READY, IN_SURGERY, HOLDING_ROOM, GONE
    GRANTED_BED  # only within one instant

ctypedef struct Record:  # as solver.simulation.inputs.RECORD
    int32_t called
    int32_t start[3]
    int32_t end[3]
    int32_t left_bed
    int32_t bed[3]

ctypedef struct Unit:  # a room, bed, surgeon or device
    int32_t opens
    int32_t turnover
    int32_t suits  # a bit for each stage that a bed takes
    int32_t free_at
    int32_t occupants  # in pre-op or surgery; a recovery or a device's use is entered in free_at
    int32_t turn_count
    int32_t turns_done
    int32_t holder
    int64_t stuck_in  # the last inquiry that found it waiting for a bed
    UnitTurn** order

ctypedef struct UnitTurn:  # a place in the order of a room or surgeon
    Unit* unit
    Patient* patient
    UnitTurn* following
    Expectation expected  # when the unit will be ready for this turn
    int32_t turnover  # what is expected after this turn; for a room, the real one once surgery ends
    int32_t place

ctypedef struct Device:
    int32_t planned
    int32_t chosen
    int32_t pool_size
    int32_t* pool

ctypedef struct Patient:
    int32_t index  # in the order that every room and person keeps
    int32_t row  # among the draws and the records
    int32_t state
    int32_t notice  # a turn that is further ahead decides neither this call nor a later patient's
    bint relays  # a later patient may be called before this surgery begins
    bint at_door  # in the queue for surgery
    int32_t call_after_ready
    int32_t earliest_call
    int32_t earliest_surgery
    int32_t earliest_ready
    int32_t break_since
    int32_t break_until
    int32_t usual_lead  # `call_after_ready` for a patient who is sent for as usual
    int32_t turnover  # expected of the room after this patient, or NONE for the room's own
    bint may_start_late
    bint is_hurried  # the drawn gap before this surgery includes the usual wait for the patient
    int32_t entry  # today's earliest start of surgery, with any late start
    int32_t likely[3]
    int32_t planned_bed[3]
    int32_t stages_begun
    int32_t begun_at[3]
    int32_t turn_count
    int32_t device_count
    UnitTurn* turns  # the room, then the surgeons
    Device* devices
    int32_t* minutes
    Record* record
    Unit* bed  # while in a pre-op bed

ctypedef struct Queue:
    int32_t size
    Patient** patients

cdef void join(Queue* queue, Patient* patient) noexcept nogil
cdef void release(Unit* unit, int32_t minute) noexcept nogil
cdef int32_t prepared_at_the_earliest(Patient* patient) noexcept nogil
cdef bint starts_late(Patient* patient) noexcept nogil
cdef Expectation expected_ready(Patient* patient) noexcept nogil
cdef Expectation expected_call(Patient* patient, Expectation ready) noexcept nogil
cdef Expectation expected_end(Patient* patient) noexcept nogil
cdef bint is_next_in_held_room(Patient* patient) noexcept nogil
cdef bint can_give_bed(Patient* patient, int32_t stage) noexcept nogil

@cython.final
cdef class Simulation(Memory):
    cdef int32_t patient_count, unit_count, first_minute, next_minute, first_present
    cdef int64_t inquiry
    cdef bint turnovers_include_waits
    cdef Agenda agenda
    cdef Patient* patients
    cdef Unit* units
    cdef UnitTurn** orders  # the orders of all units, one after another
    cdef int32_t* free_beds
    # For each stage:
    cdef int32_t* beds[3]
    cdef int32_t bed_count[3]
    cdef int32_t no_bed_before[3]
    cdef Queue waiting[3]

    cdef int32_t* _copy(self, object numbers) except NULL
    cdef void link_orders(self) noexcept nogil
    cdef bint play_day(self, int32_t* minutes, Record* records) noexcept nogil
    cdef int32_t _first_present(self) noexcept nogil
    cdef void _resume(self, Patient* patient) noexcept nogil
    cdef inline void _remind(self, Patient* patient, int32_t minute) noexcept nogil
    cdef inline bint _is_due(self, Patient* patient, int32_t minute) noexcept nogil
    cdef inline bint _has_come(self, int32_t minute) noexcept nogil
    cdef inline bint _is_free(self, int32_t unit) noexcept nogil
    cdef inline void _review(self) noexcept nogil
    cdef inline void _follow_approach(self, Patient* patient) noexcept nogil
    cdef inline void _follow_surgery(self, Patient* patient) noexcept nogil
    cdef inline void _announce_surgery(self, Patient* patient) noexcept nogil
    cdef inline void _announce(self, Patient* patient, int32_t first_turn, Expectation end) noexcept nogil
    cdef inline void _pass_on(self, UnitTurn* turn, Expectation end) noexcept nogil
    cdef inline void _go_to_door(self, UnitTurn* turn) noexcept nogil
    cdef void _hurry(self, Patient* patient) noexcept nogil
    cdef inline void _begin(self, Patient* patient, int32_t stage, int32_t bed, int32_t minute) noexcept nogil
    cdef inline void _end_surgery(self, Patient* patient) noexcept nogil
    cdef inline void _end_turn(self, UnitTurn* turn, int32_t minute) noexcept nogil
    cdef inline void _leave_room(self, Patient* patient, int32_t minute) noexcept nogil
    cdef inline void _leave_bed(self, Patient* patient, int32_t minute) noexcept nogil
    cdef inline void _move_patients(self) noexcept nogil
    cdef inline void _fill_rooms(self) noexcept nogil
    cdef inline bint _may_enter(self, Patient* patient, bint swapping) noexcept nogil
    cdef inline bint _choose_devices(self, Patient* patient) noexcept nogil
    cdef inline bint _fill_beds(self, int32_t stage) noexcept nogil
    cdef inline bint _has_planned_bed(self, Patient* patient, int32_t stage) noexcept nogil
    cdef inline int32_t _find_free_beds(self, int32_t stage, int32_t wanted) noexcept nogil
    cdef inline bint _break_standstill(self, int32_t stage) noexcept nogil
    cdef inline bint _bed_will_come(self, int32_t stage) noexcept nogil
    cdef inline bint _has_unoccupied_bed(self, int32_t stage) noexcept nogil
    cdef int32_t _beds_vacated(self, int32_t coming, int32_t wanted) noexcept nogil
