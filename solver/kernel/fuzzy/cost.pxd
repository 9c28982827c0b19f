# What a schedule costs under the paper's goals, in minutes of each of the three scenarios.

from libc.stdint cimport int64_t

from solver.kernel.times cimport Times

ctypedef struct Total:
    int64_t shortest
    int64_t likely
    int64_t longest

ctypedef struct Cost:
    Total overtime  # zero unless overtime is the goal
    Total finish    # weighted by priority

cdef inline void add(Total* total, Times t, int64_t weight) noexcept nogil:
    """Add a time, multiplied by its weight, to the total of each scenario."""
    total.shortest += weight * t.shortest
    total.likely += weight * t.likely
    total.longest += weight * t.longest

cdef inline Cost no_cost() noexcept nogil:
    cdef Cost cost
    cost.finish.shortest = cost.finish.likely = cost.finish.longest = 0
    cost.overtime = cost.finish
    return cost

cdef inline int64_t total_value(Total t) noexcept nogil:
    """Return four times the mean of the scenarios, in which the likely one counts twice."""
    return t.shortest + 2 * t.likely + t.longest

cdef inline int64_t compare_totals(Total a, Total b) noexcept nogil:
    """Return a negative number if `a` is better, a positive one if `b` is, and else zero.

    The lower weighted mean wins, then the lower likely total, then the narrower range.
    """
    if total_value(a) != total_value(b):
        return total_value(a) - total_value(b)
    if a.likely != b.likely:
        return a.likely - b.likely
    return (a.longest - a.shortest) - (b.longest - b.shortest)

cdef inline bint better(Cost a, Cost b) noexcept nogil:
    """Return True if `a` has less overtime than `b`, or as much and earlier finishes."""
    cdef int64_t difference = compare_totals(a.overtime, b.overtime)
    return (difference if difference else compare_totals(a.finish, b.finish)) < 0

cdef inline double energy(Cost cost, double overtime_weight) noexcept nogil:
    """Return finishes and overtime as one number to minimise, for roulette and annealing."""
    return total_value(cost.finish) + overtime_weight * total_value(cost.overtime)

cdef inline tuple rank(Cost cost):
    """Return a tuple by which Python sorts costs from the best to the worst."""
    return (
        total_value(cost.overtime),
        cost.overtime.likely,
        cost.overtime.longest - cost.overtime.shortest,
        total_value(cost.finish),
        cost.finish.likely,
        cost.finish.longest - cost.finish.shortest,
    )
