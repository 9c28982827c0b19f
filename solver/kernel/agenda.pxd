# The agenda says which patients a simulated day must look at in each coming minute. It has one bit
# for each patient and minute, in a ring of minutes that is used again as the clock moves on.

from libc.stdint cimport int32_t, uint64_t

from solver.kernel.lanes cimport lowest_bit
from solver.kernel.times cimport FAR, NONE

cdef enum:
    WHEEL = 1024  # minutes in the ring: longer than almost any stage, and a power of two
    PATIENTS_A_WORD = 64  # one bit each

ctypedef struct Agenda:
    int32_t now
    int32_t words  # of 64 patients, for each minute
    uint64_t* due
    uint64_t busy[WHEEL >> 6]  # a bit for each minute

cdef inline void remind(Agenda* agenda, int32_t patient, int32_t minute) noexcept nogil:
    """Note that the patient must be looked at in this minute.

    A minute too far ahead for the ring comes up early, and must then be asked for again.
    """
    cdef int32_t slot = min(max(minute, agenda.now), agenda.now + WHEEL - 1) & (WHEEL - 1)
    agenda.due[slot * agenda.words + (patient >> 6)] |= <uint64_t>1 << (patient & 63)
    agenda.busy[slot >> 6] |= <uint64_t>1 << (slot & 63)

cdef inline int32_t next_due(Agenda* agenda, int32_t* word) noexcept nogil:
    """Remove and return the first patient who is due now, or NONE if nobody is.

    The search starts at the group of 64 patients that `word` points to, and advances it.
    """
    cdef int32_t slot = agenda.now & (WHEEL - 1)
    cdef uint64_t* due = agenda.due + slot * agenda.words
    cdef uint64_t bits
    while word[0] < agenda.words:
        bits = due[word[0]]
        if bits:
            due[word[0]] = bits & (bits - 1)
            return 64 * word[0] + lowest_bit(bits)
        word[0] += 1
    agenda.busy[slot >> 6] &= ~(<uint64_t>1 << (slot & 63))
    return NONE

cdef inline int32_t next_busy_minute(Agenda* agenda) noexcept nogil:
    """Return the next minute in which any patient is due, or FAR if there is none."""
    cdef int32_t slot, minute = agenda.now
    cdef uint64_t bits
    while minute < agenda.now + WHEEL:
        slot = minute & (WHEEL - 1)
        bits = agenda.busy[slot >> 6] >> (slot & 63)
        if bits:
            return minute + lowest_bit(bits)
        minute += 64 - (slot & 63)
    return FAR
