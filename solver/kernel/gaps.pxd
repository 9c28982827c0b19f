# The free spans of one group of units.

from libc.stdint cimport int16_t

from solver.kernel.moments cimport Moment, as_times, either, load, store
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
    BLOCK = 8
    BARRED = -1
    POOL_BITS = 15
    ENDLESS = FAR + 0x7FFF  # also the latest minute when cut to 16 bits

cdef inline void set_demand(Demand* demand, Moment length, int pool_bit) noexcept nogil:
    cdef int scenario, place
    store(demand.length, length)
    for place in range(BLOCK):
        demand.pool_bit[place] = <int16_t>pool_bit
        for scenario in range(3):
            demand.lengths[scenario][place] = <int16_t>demand.length[scenario]

cdef inline void note_bits(Gaps* gaps, Moment minutes) noexcept nogil:
    store(gaps.extent.bits, either(load(gaps.extent.bits), minutes))

cdef inline void set_opens(Gaps* gaps, size_t gap, Moment opens) noexcept nogil:
    cdef GapBlock* block = gaps.blocks + (gap >> 3)
    cdef Times t = as_times(opens)
    store(gaps.whole[gap].opens, opens)
    block.opens[0][gap & 7] = <int16_t>t.shortest
    block.opens[1][gap & 7] = <int16_t>t.likely
    block.opens[2][gap & 7] = <int16_t>t.longest
    block.opens_value[gap & 7] = <int16_t>(t.shortest + 2 * t.likely + t.longest)

cdef inline void set_closes(Gaps* gaps, size_t gap, Moment closes) noexcept nogil:
    cdef GapBlock* block = gaps.blocks + (gap >> 3)
    cdef Times t = as_times(closes)
    store(gaps.whole[gap].closes, closes)
    block.closes[0][gap & 7] = <int16_t>t.shortest
    block.closes[1][gap & 7] = <int16_t>t.likely
    block.closes[2][gap & 7] = <int16_t>t.longest

cdef inline void set_gap(Gaps* gaps, size_t gap, Moment opens, Moment closes, int unit, int16_t outside) noexcept nogil:
    set_opens(gaps, gap, opens)
    set_closes(gaps, gap, closes)
    gaps.whole[gap].unit = unit
    gaps.blocks[gap >> 3].outside[gap & 7] = outside

cdef inline void add_gap(Gaps* gaps, Moment opens, Moment closes, int unit, int16_t outside) noexcept nogil:
    gaps.extent.count += 1
    set_gap(gaps, gaps.extent.count - 1, opens, closes, unit, outside)
