# When something is expected to happen on a simulated day. An overrun pushes it along with the clock,
# so it is kept as a rule: at `minute`, but never sooner than `ahead` minutes from now.

from libc.stdint cimport int32_t

from solver.kernel.times cimport FAR

ctypedef struct Expectation:
    int32_t minute
    int32_t ahead

cdef inline Expectation at(int32_t minute) noexcept nogil:
    """Return the expectation of a fixed minute, which does not move with the clock."""
    return Expectation(minute, -FAR)

cdef inline Expectation from_now(int32_t minutes) noexcept nogil:
    """Return an expectation that always lies so many minutes ahead of the clock."""
    return Expectation(-FAR, minutes)

cdef inline Expectation delayed(Expectation expected, int32_t minutes) noexcept nogil:
    """Return the same expectation, so many minutes later."""
    return Expectation(expected.minute + minutes, expected.ahead + minutes)

cdef inline Expectation latest(Expectation a, Expectation b) noexcept nogil:
    """Return when two things that are expected will both have happened."""
    return Expectation(max(a.minute, b.minute), max(a.ahead, b.ahead))
