# How many of some like units are taken, as steps over time.

from solver.kernel.times cimport FAR, NONE

ctypedef struct Step:
    int since
    int taken

ctypedef struct Load:
    int capacity
    int turnover
    int count
    Step* steps  # the first is since the beginning of time

cdef inline int step_at(Load* load, int minute) noexcept nogil:
    """The step that begins at this minute, made if need be. Work is mostly near the end."""
    cdef int later, step = load.count - 1
    while load.steps[step].since > minute:
        step -= 1
    if load.steps[step].since == minute:
        return step
    for later in range(load.count, step, -1):
        load.steps[later] = load.steps[later - 1]
    load.count += 1
    load.steps[step + 1].since = minute
    return step + 1

cdef inline void take(Load* load, int since, int until, int units) noexcept nogil:
    if since >= until:
        return
    cdef int step, first = step_at(load, since)
    for step in range(first, step_at(load, until)):
        load.steps[step].taken += units

cdef inline int short_until(Load* load, int since, int until, int wanted) noexcept nogil:
    """The end of the last step in this span with fewer than `wanted` free, or else `since`."""
    cdef int ends = FAR, step = load.count - 1
    while ends > since:
        if load.steps[step].since < until and load.steps[step].taken + wanted > load.capacity:
            return ends
        ends = load.steps[step].since
        step -= 1
    return since

cdef inline int first_free(Load* load, int since, int minutes) noexcept nogil:
    """The first minute from which one unit is free for so long, and then its turnover."""
    cdef int tried = NONE - FAR
    while tried != since and since < FAR:
        tried = since
        since = short_until(load, since, since + minutes + load.turnover, 1)
    return since

cdef inline int first_free_once_left(Load* load, int left, int since, int minutes) noexcept nogil:
    """As `first_free`, if one unit that is held for good were free from `left` on."""
    cdef int step, count = load.count
    take(load, left, FAR, -1)
    since = first_free(load, since, minutes)
    take(load, left, FAR, 1)
    if load.count > count:
        # Only bookings have room for steps.
        for step in range(step_at(load, left), count):
            load.steps[step] = load.steps[step + 1]
        load.count = count
    return since
