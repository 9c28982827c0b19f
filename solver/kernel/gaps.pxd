# The free spans of one group of units.

from solver.kernel.times cimport Times

cdef enum:
    # A gap's key is, from the highest bit down: unusable, delays the stay, by how much, which gap.
    UNUSABLE = 1 << 30
    DELAYS = 1 << 29

ctypedef struct Gaps:
    # One array a field so that a scan vectorises.
    int* from_shortest
    int* from_likely
    int* from_longest
    int* until_shortest
    int* until_likely
    int* until_longest
    int* unit
    int* count
    int index_bits
    int dropped_bits
    Times least  # no need is shorter, so shorter gaps are dropped

cdef inline Times gap_from(Gaps* gaps, int gap) noexcept nogil:
    return Times(gaps.from_shortest[gap], gaps.from_likely[gap], gaps.from_longest[gap])

cdef inline Times gap_until(Gaps* gaps, int gap) noexcept nogil:
    return Times(gaps.until_shortest[gap], gaps.until_likely[gap], gaps.until_longest[gap])

cdef inline void set_gap(Gaps* gaps, int gap, Times start, Times until, int unit) noexcept nogil:
    gaps.from_shortest[gap] = start.shortest
    gaps.from_likely[gap] = start.likely
    gaps.from_longest[gap] = start.longest
    gaps.until_shortest[gap] = until.shortest
    gaps.until_likely[gap] = until.likely
    gaps.until_longest[gap] = until.longest
    gaps.unit[gap] = unit

cdef inline int best_key(Gaps* gaps, Times begin, Times end, int* barred) noexcept nogil:
    """The key of the tightest gap that takes the stay as it is, or else of the one that delays it
    least. Branch-free, so that it vectorises."""
    cdef Gaps g = gaps[0]
    cdef int gap, early_0, early_1, early_2, delay_0, delay_1, delay_2
    cdef int spare, delay, idle, misfit, key, best = UNUSABLE
    cdef int past_any_idle = <int>DELAYS >> g.index_bits << g.dropped_bits
    for gap in range((g.count[0] + 3) & ~3):
        early_0 = g.from_shortest[gap] - begin.shortest
        early_1 = g.from_likely[gap] - begin.likely
        early_2 = g.from_longest[gap] - begin.longest
        delay_0 = early_0 & ~(early_0 >> 31)
        delay_1 = early_1 & ~(early_1 >> 31)
        delay_2 = early_2 & ~(early_2 >> 31)
        spare = (
            (g.until_shortest[gap] - end.shortest - delay_0)
            | (g.until_likely[gap] - end.likely - delay_1)
            | (g.until_longest[gap] - end.longest - delay_2)
        )
        delay = delay_0 + delay_1 + delay_1 + delay_2
        idle = -(early_0 + early_1 + early_1 + early_2)
        misfit = delay + past_any_idle if delay else idle
        key = (misfit >> g.dropped_bits << g.index_bits) & (<int>UNUSABLE - 1) | gap
        key |= ((spare >> 31) | barred[gap]) & <int>UNUSABLE
        best = key if key < best else best
    return best
