# A load says how many of a set of like units are taken at each time, as a list of steps.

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
    """Return the index of the step that begins at this minute, inserting one if there is none.

    It looks from the end, where most changes are made.
    """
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
    """Mark so many more units as taken from `since` until `until`. A negative number frees them."""
    if since >= until:
        return
    cdef int step, first = step_at(load, since)
    for step in range(first, step_at(load, until)):
        load.steps[step].taken += units

cdef inline int short_until(Load* load, int since, int until, int wanted) noexcept nogil:
    """Return when the last shortage within this span ends, or `since` if there is none.

    There is a shortage whenever fewer than `wanted` units are free.
    """
    cdef int ends = FAR, step = load.count - 1
    while ends > since:
        if load.steps[step].since < until and load.steps[step].taken + wanted > load.capacity:
            return ends
        ends = load.steps[step].since
        step -= 1
    return since

cdef inline int first_free(Load* load, int since, int minutes) noexcept nogil:
    """Return the first minute from `since` on at which a unit is free for so many minutes.

    The unit must also stay free for its turnover afterwards.
    """
    cdef int tried = NONE - FAR
    while tried != since and since < FAR:
        tried = since
        since = short_until(load, since, since + minutes + load.turnover, 1)
    return since

cdef inline int first_free_once_left(Load* load, int left, int since, int minutes) noexcept nogil:
    """Return when a unit is first free for so long, if one more is given up at `left`.

    That one is the bed in which a patient waits, which until then counts as taken for good.
    """
    cdef int step, count = load.count
    take(load, left, FAR, -1)
    since = first_free(load, since, minutes)
    take(load, left, FAR, 1)
    if load.count > count:
        # The array has room only for the steps of real stays, so the one made here is removed.
        for step in range(step_at(load, left), count):
            load.steps[step] = load.steps[step + 1]
        load.count = count
    return since
