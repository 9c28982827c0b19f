# A gap is a span of time in which a unit is free. The gaps of each group of like units are kept twice:
# whole, and in blocks of 16-bit minutes that gaps.h scans eight at a time.

from libc.stdint cimport int16_t

from solver.kernel.fuzzy.moments cimport Moment, as_times, either, load, store
from solver.kernel.times cimport FAR, Times

cdef extern from "gaps.h" nogil:
    enum:
        UNUSABLE, DELAYS
    ctypedef struct Gap:
        int opens[4]
        int closes[4]
        int unit
    ctypedef struct GapBlock:
        int16_t opens[3][8]
        int16_t closes[3][8]
        int16_t opens_value[8]
        int16_t outside[8]
    ctypedef struct Demand:
        int length[4]
        int16_t lengths[3][8]
        int16_t pool_bit[8]
    ctypedef struct Extent:
        int count
        int bits[4]
    ctypedef struct Gaps:
        Gap* whole
        GapBlock* blocks
        Extent* extent
        int least[4]
    int best_key(Gaps* gaps, Moment begin, Demand* demand, int16_t* barred)

cdef enum:
    BLOCK = 8  # gaps that one vector instruction compares
    BARRED = -1  # all bits set: marks a gap that must not be chosen
    POOL_BITS = 15  # pools that the scan can test by a bit of a signed 16-bit number
    ENDLESS = FAR + 0x7FFF  # the end of a gap with no end; still the latest minute when cut to 16 bits

cdef inline void set_demand(Demand* demand, Moment length, int pool_bit) noexcept nogil:
    """Note how long a gap a stay needs and from which pool, in the form that the scan reads."""
    cdef int scenario, place
    store(demand.length, length)
    for place in range(BLOCK):
        demand.pool_bit[place] = <int16_t>pool_bit
        for scenario in range(3):
            demand.lengths[scenario][place] = <int16_t>demand.length[scenario]

cdef inline void note_bits(Gaps* gaps, Moment minutes) noexcept nogil:
    """Note how large these minutes are, so that the scan knows whether 16 bits hold them."""
    store(gaps.extent.bits, either(load(gaps.extent.bits), minutes))

cdef inline void set_opens(Gaps* gaps, size_t gap, Moment opens) noexcept nogil:
    """Set when a gap begins, in both of its copies."""
    cdef GapBlock* block = gaps.blocks + (gap >> 3)
    cdef Times t = as_times(opens)
    store(gaps.whole[gap].opens, opens)
    block.opens[0][gap & 7] = <int16_t>t.shortest
    block.opens[1][gap & 7] = <int16_t>t.likely
    block.opens[2][gap & 7] = <int16_t>t.longest
    block.opens_value[gap & 7] = <int16_t>(t.shortest + 2 * t.likely + t.longest)

cdef inline void set_closes(Gaps* gaps, size_t gap, Moment closes) noexcept nogil:
    """Set when a gap ends, in both of its copies."""
    cdef GapBlock* block = gaps.blocks + (gap >> 3)
    cdef Times t = as_times(closes)
    store(gaps.whole[gap].closes, closes)
    block.closes[0][gap & 7] = <int16_t>t.shortest
    block.closes[1][gap & 7] = <int16_t>t.likely
    block.closes[2][gap & 7] = <int16_t>t.longest

cdef inline void set_gap(Gaps* gaps, size_t gap, Moment opens, Moment closes, int unit, int16_t outside) noexcept nogil:
    """Overwrite a gap. `outside` has a bit for each pool that its unit does not belong to."""
    set_opens(gaps, gap, opens)
    set_closes(gaps, gap, closes)
    gaps.whole[gap].unit = unit
    gaps.blocks[gap >> 3].outside[gap & 7] = outside

cdef inline void add_gap(Gaps* gaps, Moment opens, Moment closes, int unit, int16_t outside) noexcept nogil:
    """Append a gap. `outside` has a bit for each pool that its unit does not belong to."""
    gaps.extent.count += 1
    set_gap(gaps, gaps.extent.count - 1, opens, closes, unit, outside)
