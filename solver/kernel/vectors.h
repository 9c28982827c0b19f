/* The two kinds of vector that placing needs: a Moment, which is a time in the three scenarios, and
   Eight 16-bit numbers. SSE2 and NEON are spelt out, so that the speed does not depend on a
   compiler's vectoriser. A Moment in memory is four ints, of which the last means nothing. */
#ifndef SURGSCHED_VECTORS_H
#define SURGSCHED_VECTORS_H

#include <stdint.h>

#if (defined(__SSE2__) || defined(_M_X64)) && !defined(SURGSCHED_SCALAR)
#include <emmintrin.h>

typedef __m128i Moment;
#define moment(a, b, c) _mm_setr_epi32(a, b, c, 0)
#define moment_of _mm_set1_epi32
#define moment_load(from) _mm_loadu_si128((const __m128i *)(from))
#define moment_store(to, a) _mm_storeu_si128((__m128i *)(to), a)
#define moment_plus _mm_add_epi32
#define moment_minus _mm_sub_epi32
#define moment_or _mm_or_si128
#define in_any_scenario(test) (_mm_movemask_ps(_mm_castsi128_ps(test)) & 7)
#define moment_no_later(a, b) (!in_any_scenario(_mm_cmpgt_epi32(a, b)))
#define moment_fits_bits(a, bits) moment_no_later(_mm_srli_epi32(a, bits), _mm_setzero_si128())

static inline Moment moment_later(Moment a, Moment b) {
    return _mm_add_epi32(a, _mm_and_si128(_mm_cmpgt_epi32(b, a), _mm_sub_epi32(b, a)));
}

/* The shortest, the shortest and the likely. */
#define moment_before(a) _mm_shuffle_epi32(a, 0x10)

#define HAS_EIGHT
typedef __m128i Eight;
#define eight_load moment_load
#define eight_of(number) _mm_set1_epi16(number)
#define eight_from(a, scenario) \
    _mm_shuffle_epi32(_mm_or_si128(a, _mm_slli_epi32(a, 16)), 0x55 * scenario)
#define eight_plus _mm_add_epi16
#define eight_minus _mm_sub_epi16
#define eight_max _mm_max_epi16
#define eight_min _mm_min_epi16
#define eight_above _mm_cmpgt_epi16
#define eight_equal _mm_cmpeq_epi16
#define eight_and _mm_and_si128
#define eight_or _mm_or_si128
#define eight_xor _mm_xor_si128
#define eight_any_negative(a) (_mm_movemask_epi8(a) & 0xAAAA)

/* An eighth of the least of high * 65536 + low, where each low is a multiple of 8. SSE2 has no
   minimum of ints, but as bits of ordinary floats they keep their order. */
static inline int eight_least(Eight high, Eight low) {
    const __m128i bias = _mm_set1_epi32(3 << 28);
    __m128 least = _mm_min_ps(
        _mm_castsi128_ps(_mm_add_epi32(_mm_srai_epi32(_mm_unpacklo_epi16(low, high), 3), bias)),
        _mm_castsi128_ps(_mm_add_epi32(_mm_srai_epi32(_mm_unpackhi_epi16(low, high), 3), bias))
    );
    least = _mm_min_ps(least, _mm_shuffle_ps(least, least, 0x4E));
    least = _mm_min_ps(least, _mm_shuffle_ps(least, least, 0xB1));
    return _mm_cvtsi128_si32(_mm_castps_si128(least)) - (3 << 28);
}

#elif defined(__aarch64__) && !defined(SURGSCHED_SCALAR)
#include <arm_neon.h>

typedef int32x4_t Moment;
#define moment(a, b, c) ((Moment){a, b, c, 0})
#define moment_of vdupq_n_s32
#define moment_load vld1q_s32
#define moment_store vst1q_s32
#define moment_plus vaddq_s32
#define moment_minus vsubq_s32
#define moment_or vorrq_s32
#define moment_later vmaxq_s32
#define in_any_scenario(test) (vget_lane_u64(vreinterpret_u64_u16(vmovn_u32(test)), 0) << 16)
#define moment_no_later(a, b) (!in_any_scenario(vcgtq_s32(a, b)))
#define moment_fits_bits(a, bits) (!in_any_scenario(vtstq_s32(a, vdupq_n_s32(-(1 << bits)))))
#define moment_before(a) vextq_s32(vdupq_laneq_s32(a, 0), a, 3)

#define HAS_EIGHT
typedef int16x8_t Eight;
#define eight_load vld1q_s16
#define eight_of vdupq_n_s16
#define eight_from(a, scenario) vdupq_laneq_s16(vreinterpretq_s16_s32(a), 2 * scenario)
#define eight_plus vaddq_s16
#define eight_minus vsubq_s16
#define eight_max vmaxq_s16
#define eight_min vminq_s16
#define eight_above(a, b) vreinterpretq_s16_u16(vcgtq_s16(a, b))
#define eight_equal(a, b) vreinterpretq_s16_u16(vceqq_s16(a, b))
#define eight_and vandq_s16
#define eight_or vorrq_s16
#define eight_xor veorq_s16
#define eight_any_negative(a) (vminvq_s16(a) < 0)

static inline int eight_least(Eight high, Eight low) {
    int32x4_t first = vreinterpretq_s32_s16(vzip1q_s16(low, high));
    return vminvq_s32(vminq_s32(first, vreinterpretq_s32_s16(vzip2q_s16(low, high)))) >> 3;
}

#else /* The plain twin, for other processors. It needs no Eight. */

typedef struct { int shortest, likely, longest; } Moment;

static inline Moment moment(int shortest, int likely, int longest) {
    Moment a = {shortest, likely, longest};
    return a;
}

static inline void moment_store(int *to, Moment a) {
    to[0] = a.shortest, to[1] = a.likely, to[2] = a.longest;
}

#define EACH(rule) \
    rule(a.shortest, b.shortest), rule(a.likely, b.likely), rule(a.longest, b.longest)
#define SUM(x, y) x + y
#define DIFFERENCE_OF(x, y) x - y
#define EITHER(x, y) x | y
#define LATER(x, y) x > y ? x : y
static inline Moment moment_of(int minute) { return moment(minute, minute, minute); }
static inline Moment moment_load(const int *from) { return moment(from[0], from[1], from[2]); }
static inline Moment moment_plus(Moment a, Moment b) { return moment(EACH(SUM)); }
static inline Moment moment_minus(Moment a, Moment b) { return moment(EACH(DIFFERENCE_OF)); }
static inline Moment moment_or(Moment a, Moment b) { return moment(EACH(EITHER)); }
static inline Moment moment_later(Moment a, Moment b) { return moment(EACH(LATER)); }
static inline Moment moment_before(Moment a) { return moment(a.shortest, a.shortest, a.likely); }

static inline int moment_no_later(Moment a, Moment b) {
    return (a.shortest <= b.shortest) & (a.likely <= b.likely) & (a.longest <= b.longest);
}

#endif
#endif
