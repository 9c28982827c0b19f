/* Prints what the kernel's vector operations make of seeded numbers. All builds must agree. */
#include <stdio.h>

#include "gaps.h"
#include "lanes.h"

enum { ROUNDS = 3000, MOST_GAPS = 40, ENDLESS = (1 << 26) + 0x7FFF };

static int below(int limit) {
    static uint64_t state = 1;
    state = state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (int)((state >> 33) % (uint64_t)limit);
}

/* Coarse steps make ties. The fourth int must never matter. */
static void draw(int *minutes, int least, int steps, int step) {
    for (int place = 0; place < 4; place++) minutes[place] = least + step * below(steps);
}

static void print_moment(Moment a) {
    int minutes[4];
    moment_store(minutes, a);
    printf("%d %d %d ", minutes[0], minutes[1], minutes[2]);
}

static void try_moments(void) {
    int one[4], two[4];
    draw(one, -ENDLESS, 3, ENDLESS), draw(two, -ENDLESS, 3, ENDLESS);
    Moment a = moment_load(one), b = moment_load(two);
    print_moment(moment_plus(a, moment_of(two[0])));
    print_moment(moment_minus(a, moment(two[0], two[1], two[2])));
    print_moment(moment_or(a, b));
    print_moment(moment_later(a, b));
    print_moment(moment_before(a));
    printf("%d ", moment_no_later(a, b));
}

static void try_gaps(void) {
    static Gap whole[MOST_GAPS];
    static GapBlock blocks[MOST_GAPS / 8];
    /* Times up to 8,190 are the last that fit 16 bits. */
    static const int steps[] = {1, 10, 2730, 4000};
    int16_t barred[MOST_GAPS + 8];
    int step = steps[below(4)], begin[4];
    Extent extent = {below(MOST_GAPS + 1), {0}};
    Gaps gaps = {whole, blocks, &extent, {0}};
    Demand demand;
    int pool_bit = (1 << below(20)) & 0x7FFF;
    draw(begin, 0, 4, step), draw(demand.length, 0, 3, step);
    for (int gap = 0; gap < MOST_GAPS + 8; gap++) barred[gap] = -(gap >= extent.count || !below(5));
    for (int gap = 0; gap < MOST_GAPS; gap++) {
        GapBlock *block = blocks + gap / 8;
        int *opens = whole[gap].opens, *closes = whole[gap].closes;
        draw(opens, 0, 4, step);
        below(4) ? draw(closes, 2 * step, 2, step) : draw(closes, ENDLESS, 1, 0);
        block->outside[gap % 8] = (int16_t)below(1 << 15);
        demand.pool_bit[gap % 8] = (int16_t)pool_bit;
        block->opens_value[gap % 8] = (int16_t)(opens[0] + 2 * opens[1] + opens[2]);
        for (int scenario = 0; scenario < 3; scenario++) {
            block->opens[scenario][gap % 8] = (int16_t)opens[scenario];
            block->closes[scenario][gap % 8] = (int16_t)closes[scenario];
            demand.lengths[scenario][gap % 8] = (int16_t)demand.length[scenario];
            extent.bits[scenario] |= opens[scenario] | demand.length[scenario];
        }
    }
    printf("%x ", best_key(&gaps, moment_load(begin), &demand, barred));
}

static void try_lanes(void) {
    int16_t minutes[3][8];
    for (int row = 0; row < 3; row++)
        for (int day = 0; day < 8; day++) minutes[row][day] = (int16_t)(below(61) * 1000 - 30000);
    Lanes a = lanes_load(minutes[0]), b = lanes_load(minutes[1]), c = lanes_load(minutes[2]);
    Sums sums = sums_add(no_sums(), lanes_max(lanes_plus(a, b), c), a);
    sums = sums_add(sums, lanes_if_later(a, b, lanes_min(lanes_minus(a, c), b)), c);
    printf("%.0f\n", sums_total(sums));
}

int main(void) {
    for (int round = 0; round < ROUNDS; round++) try_moments(), try_gaps(), try_lanes();
    return 0;
}
