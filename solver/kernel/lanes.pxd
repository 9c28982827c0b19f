# Arithmetic on eight simulated days at once. Each day has one lane of a vector register.

from libc.stdint cimport int16_t, uint64_t

cdef enum:
    LANES = 8  # the 16-bit minutes that fit a register of 128 bits

cdef extern from "lanes.h" nogil:
    ctypedef struct Lanes:
        pass
    ctypedef struct Sums:
        pass
    Lanes lanes_load(const int16_t* minutes)
    void lanes_fill(int16_t* minutes, int minute)
    Lanes lanes_plus(Lanes a, Lanes b)
    Lanes lanes_minus(Lanes a, Lanes b)
    Lanes lanes_max(Lanes a, Lanes b)
    Lanes lanes_min(Lanes a, Lanes b)
    Lanes lanes_if_later(Lanes a, Lanes b, Lanes value)
    Sums no_sums()
    Sums sums_add(Sums sums, Lanes minutes, Lanes weight)
    double sums_total(Sums sums)
    int lowest_bit(uint64_t bits)

cdef inline Lanes every_lane(int minute) noexcept nogil:
    """Return a vector that holds the same minute for each of the eight days."""
    cdef int16_t minutes[LANES]
    lanes_fill(minutes, minute)
    return lanes_load(minutes)
