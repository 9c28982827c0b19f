# Times are a moment or a duration in the three scenarios: shortest, likely and longest.

cdef enum:
    NONE = -1  # in place of the number of a task, unit or case
    SCENARIOS = 3  # shortest, likely and longest
    # A minute later than any plan within the limits, and small enough that sums of eight fit 32 bits.
    FAR = 1 << 26

ctypedef struct Times:
    int shortest
    int likely
    int longest

cdef inline Times times(int shortest, int likely, int longest) noexcept nogil:
    cdef Times t
    t.shortest = shortest
    t.likely = likely
    t.longest = longest
    return t

cdef inline Times from_fuzzy(object fuzzy):
    return times(fuzzy.shortest, fuzzy.likely, fuzzy.longest)

cdef inline list as_tuples(Times* t, int count):
    """Return an array of times as a Python list of (shortest, likely, longest)."""
    return [(t[index].shortest, t[index].likely, t[index].longest) for index in range(count)]

cdef inline int in_scenario(Times t, int scenario) noexcept nogil:
    """Return the shortest time for scenario 0, the likely for 1 and the longest for 2."""
    return t.shortest if scenario == 0 else t.likely if scenario == 1 else t.longest

cdef inline Times plus(Times a, Times b) noexcept nogil:
    return times(a.shortest + b.shortest, a.likely + b.likely, a.longest + b.longest)

cdef inline Times minus(Times a, Times b) noexcept nogil:
    return times(a.shortest - b.shortest, a.likely - b.likely, a.longest - b.longest)

cdef inline Times shifted(Times a, int by) noexcept nogil:
    return times(a.shortest + by, a.likely + by, a.longest + by)

cdef inline Times later(Times a, Times b) noexcept nogil:
    """Return the later of two times, in each scenario by itself."""
    return times(max(a.shortest, b.shortest), max(a.likely, b.likely), max(a.longest, b.longest))

cdef inline Times rising(Times a) noexcept nogil:
    """Return the earliest times from `a` on at which shortest <= likely <= longest."""
    cdef int likely = max(a.shortest, a.likely)
    return times(a.shortest, likely, max(likely, a.longest))

cdef inline Times past(Times a, int limit) noexcept nogil:
    """Return by how many minutes each scenario lies after `limit`, or zero where it does not."""
    return later(shifted(a, -limit), times(0, 0, 0))

cdef inline bint no_later(Times a, Times b) noexcept nogil:
    """Return True if `a` is no later than `b` in every scenario."""
    return ((b.shortest - a.shortest) | (b.likely - a.likely) | (b.longest - a.longest)) >= 0

cdef inline bint same(Times a, Times b) noexcept nogil:
    return ((a.shortest ^ b.shortest) | (a.likely ^ b.likely) | (a.longest ^ b.longest)) == 0

cdef inline int value(Times a) noexcept nogil:
    """Return four times the mean of the scenarios, in which the likely one counts twice."""
    return a.shortest + 2 * a.likely + a.longest
