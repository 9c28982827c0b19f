/* The search for a stay's best gap, where placing spends most of its time.

   Gaps are kept twice: whole, and in blocks of eight in 16-bit minutes, which are scanned at once.
   The plain twin gives the same answer, for other processors and for plans too long for 16 bits. */
#ifndef SURGSCHED_GAPS_H
#define SURGSCHED_GAPS_H

#include "vectors.h"

#ifdef _MSC_VER
#define ALWAYS_INLINE __forceinline
#else
#define ALWAYS_INLINE inline __attribute__((always_inline))
#endif

/* A gap's key is one of these two flags or none, and which gap it is. */
enum { UNUSABLE = 1 << 30, DELAYS = 1 << 29 };
/* Four times of so many bits still add up within 16. */
#define SHORT_BITS 13

typedef struct { int opens[4], closes[4], unit; } Gap;

typedef struct {
    int16_t opens[3][8], closes[3][8], opens_value[8];
    int16_t outside[8]; /* a bit for each of the group's pools that lacks the unit */
} GapBlock;

/* What a stay asks of a gap. The last two are the same eight times over. */
typedef struct {
    int length[4];
    int16_t lengths[3][8], pool_bit[8];
} Demand;

typedef struct {
    int count;
    int bits[4]; /* all that are set in a length, a gap's number or a time at which a gap opened */
} Extent;

typedef struct {
    Gap *whole;
    GapBlock *blocks;
    Extent *extent;
    int least[4]; /* no need is shorter, so shorter gaps are dropped */
} Gaps;

static int plain_best_key(
    const Gaps *gaps, Moment from, const Demand *demand, const int16_t *barred
) {
    int begin[4], best = UNUSABLE, least = INT32_MAX;
    moment_store(begin, from);
    for (int number = 0; number < gaps->extent->count; number++) {
        const Gap *gap = gaps->whole + number;
        int start[4];
        Moment fitted = moment_later(from, moment_load(gap->opens));
        Moment end = moment_plus(fitted, moment_load(demand->length));
        if (gaps->blocks[number / 8].outside[number % 8] & demand->pool_bit[0]) continue;
        if (barred[number] || !moment_no_later(end, moment_load(gap->closes))) continue;
        moment_store(start, fitted);
        int value = start[0] + 2 * start[1] + start[2];
        int delay = value - (begin[0] + 2 * begin[1] + begin[2]);
        int idle = value - (gap->opens[0] + 2 * gap->opens[1] + gap->opens[2]);
        int misfit = delay ? DELAYS + delay : idle;
        best = misfit < least ? (misfit & DELAYS) | number : best;
        least = misfit < least ? misfit : least;
    }
    return best;
}

#ifdef HAS_EIGHT
#define eight_value(a, b, c) eight_plus(eight_plus(a, b), eight_plus(b, c))
#define ends_late(start, scenario) eight_above( \
    eight_plus(start, eight_load(demand->lengths[scenario])), eight_load(block->closes[scenario]))

/* A misfit is negative for idle time, positive for a delay, and INT16_MAX for an unusable gap. */
static ALWAYS_INLINE int block_best_key(
    const Gaps *gaps, Moment begin, const Demand *demand, const int16_t *barred, int is_pooled
) {
    static const int16_t first_places[8] = {0, 8, 16, 24, 32, 40, 48, 56};
    const Eight begin_0 = eight_from(begin, 0), begin_1 = eight_from(begin, 1);
    const Eight begin_2 = eight_from(begin, 2), lowest = eight_of(INT16_MIN);
    const Eight begin_value = eight_value(begin_0, begin_1, begin_2);
    const Eight no_idle = eight_plus(begin_value, lowest);
    const GapBlock *block = gaps->blocks;
    const int16_t *end = barred + gaps->extent->count;
    Eight places = eight_load(first_places), best = eight_of(0), least = eight_of(INT16_MAX);
    for (; barred < end; barred += 8, block++) {
        Eight start_0 = eight_max(eight_load(block->opens[0]), begin_0);
        Eight start_1 = eight_max(eight_load(block->opens[1]), begin_1);
        Eight start_2 = eight_max(eight_load(block->opens[2]), begin_2);
        Eight start_value = eight_value(start_0, start_1, start_2);
        Eight refused = eight_load(barred);
        if (is_pooled) {
            Eight outside = eight_and(eight_load(block->outside), eight_load(demand->pool_bit));
            refused = eight_or(refused, eight_above(outside, eight_of(0)));
        }
        Eight unusable = eight_or(
            eight_or(ends_late(start_0, 0), ends_late(start_1, 1)),
            eight_or(ends_late(start_2, 2), refused)
        );
        Eight idle = eight_minus(no_idle, eight_load(block->opens_value));
        Eight misfit = eight_or(
            eight_and(eight_equal(start_value, begin_value), idle),
            eight_minus(start_value, begin_value)
        );
        misfit = eight_max(misfit, eight_xor(unusable, lowest));
        best = eight_max(best, eight_and(eight_above(least, misfit), places));
        least = eight_min(least, misfit);
        places = eight_plus(places, eight_of(64));
    }
    int key = eight_least(least, best), misfit = key >> SHORT_BITS;
    int number = key & ((1 << SHORT_BITS) - 1);
    /* Asked of the vector, so that a wrong guess of this branch is found out before the key is. */
    if (eight_any_negative(least)) return number;
    return number | (misfit == INT16_MAX ? UNUSABLE : DELAYS);
}
#endif

/* The key of the tightest gap that takes a stay as it is, or else of the one that delays it least;
   of equals, the first. `barred` is 0 or -1 for each gap, and -1 to the end of the last block. */
static ALWAYS_INLINE int best_key(
    const Gaps *gaps, Moment begin, const Demand *demand, const int16_t *barred
) {
#ifdef HAS_EIGHT
    if (moment_fits_bits(moment_or(begin, moment_load(gaps->extent->bits)), SHORT_BITS))
        return demand->pool_bit[0] ? block_best_key(gaps, begin, demand, barred, 1)
                                   : block_best_key(gaps, begin, demand, barred, 0);
#endif
    return plain_best_key(gaps, begin, demand, barred);
}

#endif
