# When something is expected on a simulated day. An overrun pushes it along with the clock, so it is
# kept as a rule that holds until the next event: at a minute, but never sooner than so far ahead.

from libc.stdint cimport int32_t

from solver.kernel.times cimport FAR

ctypedef struct Forecast:
    int32_t minute
    int32_t ahead

cdef inline Forecast at(int32_t minute) noexcept nogil:
    return Forecast(minute, -FAR)

cdef inline Forecast from_now(int32_t minutes) noexcept nogil:
    return Forecast(-FAR, minutes)

cdef inline Forecast delayed(Forecast forecast, int32_t minutes) noexcept nogil:
    return Forecast(forecast.minute + minutes, forecast.ahead + minutes)

cdef inline Forecast latest(Forecast a, Forecast b) noexcept nogil:
    return Forecast(max(a.minute, b.minute), max(a.ahead, b.ahead))
