# A moment is a time in the three scenarios, held in one vector register. In memory it is four ints.

from solver.kernel.times cimport Times, times

cdef extern from "vectors.h" nogil:
    ctypedef struct Moment:
        pass
    Moment moment(int shortest, int likely, int longest)
    Moment certain "moment_of"(int minute)
    Moment load "moment_load"(const int* source)
    void store "moment_store"(int* target, Moment a)
    Moment plus "moment_plus"(Moment a, Moment b)
    Moment minus "moment_minus"(Moment a, Moment b)
    Moment later "moment_later"(Moment a, Moment b)
    Moment either "moment_or"(Moment a, Moment b)
    Moment moment_before(Moment a)
    bint no_later "moment_no_later"(Moment a, Moment b)

cdef inline Moment from_times(Times t) noexcept nogil:
    return moment(t.shortest, t.likely, t.longest)

cdef inline Times as_times(Moment a) noexcept nogil:
    cdef int parts[4]
    store(parts, a)
    return times(parts[0], parts[1], parts[2])

cdef inline bint is_rising(Moment a) noexcept nogil:
    """Return True if shortest <= likely <= longest."""
    return no_later(moment_before(a), a)

cdef inline Moment rising(Moment a) noexcept nogil:
    """Return the earliest times from `a` on at which shortest <= likely <= longest."""
    while not is_rising(a):
        a = later(a, moment_before(a))
    return a

cdef inline Moment past(Moment a, int limit) noexcept nogil:
    """Return by how many minutes each scenario lies after `limit`, or zero where it does not."""
    return later(minus(a, certain(limit)), certain(0))

cdef inline int value(Moment a) noexcept nogil:
    """Return four times the mean of the scenarios, in which the likely one counts twice."""
    cdef Times t = as_times(a)
    return t.shortest + 2 * t.likely + t.longest
