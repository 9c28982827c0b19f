# Seeded random numbers (the SplitMix64 generator), the same on every platform.

from libc.math cimport log
from libc.stdint cimport uint64_t

ctypedef struct Dice:
    uint64_t state

cdef inline uint64_t roll(Dice* dice) noexcept nogil:
    """Return the next 64 random bits. The constants are those of SplitMix64."""
    dice.state += 0x9E3779B97F4A7C15ULL
    cdef uint64_t bits = dice.state
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9ULL
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBULL
    return bits ^ (bits >> 31)

cdef inline int below(Dice* dice, int limit) noexcept nogil:
    """Return a random whole number from 0 up to, but not including, `limit`."""
    return <int>(((roll(dice) >> 32) * <uint64_t>limit) >> 32)

cdef inline int other_than(Dice* dice, int taken, int limit) noexcept nogil:
    """Return a random whole number below `limit` that is not `taken`."""
    cdef int drawn = below(dice, limit - 1)
    return drawn + (drawn >= taken)

cdef inline double chance(Dice* dice) noexcept nogil:
    """Return a random number from 0 up to, but not including, 1, made of 53 random bits."""
    return <double>(roll(dice) >> 11) / 9007199254740992.0

cdef inline double tolerance(Dice* dice, double temperature) noexcept nogil:
    """Draw by how much a move may raise the cost and still be accepted at this temperature.

    It is drawn before the move is evaluated, so that evaluating a bad move can end early.
    """
    return -temperature * log(1.0 - chance(dice))
