/* Eight simulated days at once, in 16-bit minutes that saturate and so never wrap.
   SSE2 and NEON are spelt out, so that the speed does not depend on a compiler's vectoriser. */
#ifndef SURGSCHED_LANES_H
#define SURGSCHED_LANES_H

#include <stdint.h>

#if (defined(__SSE2__) || defined(_M_X64)) && !defined(SURGSCHED_SCALAR)
#include <emmintrin.h>

typedef __m128i Lanes;
typedef __m128 Sums;

#define lanes_load(minutes) _mm_loadu_si128((const __m128i *)(minutes))
#define lanes_plus _mm_adds_epi16
#define lanes_minus _mm_subs_epi16
#define lanes_max _mm_max_epi16
#define lanes_min _mm_min_epi16
#define lanes_if_later(a, b, value) _mm_and_si128(_mm_cmpgt_epi16(a, b), value)
#define no_sums _mm_setzero_ps
#define sums_add(sums, minutes, weight) \
    _mm_add_ps(sums, _mm_cvtepi32_ps(_mm_madd_epi16(minutes, weight)))

static inline double sums_total(Sums sums) {
    float part[4];
    _mm_storeu_ps(part, sums);
    return (double)part[0] + part[1] + part[2] + part[3];
}

#elif defined(__aarch64__) && !defined(SURGSCHED_SCALAR)
#include <arm_neon.h>

typedef int16x8_t Lanes;
typedef float32x4_t Sums;

#define lanes_load vld1q_s16
#define lanes_plus vqaddq_s16
#define lanes_minus vqsubq_s16
#define lanes_max vmaxq_s16
#define lanes_min vminq_s16
#define lanes_if_later(a, b, value) vandq_s16(vreinterpretq_s16_u16(vcgtq_s16(a, b)), value)
#define no_sums() vdupq_n_f32(0)

static inline Sums sums_add(Sums sums, Lanes minutes, Lanes weight) {
    int32x4_t low = vmull_s16(vget_low_s16(minutes), vget_low_s16(weight));
    return vaddq_f32(sums, vcvtq_f32_s32(vpaddq_s32(low, vmull_high_s16(minutes, weight))));
}

static inline double sums_total(Sums sums) {
    float part[4];
    vst1q_f32(part, sums);
    return (double)part[0] + part[1] + part[2] + part[3];
}

#else /* The plain twin, for other processors. */

typedef struct { int16_t day[8]; } Lanes;
typedef struct { float pair[4]; } Sums;

#define EACH_DAY(value) { \
    Lanes out; \
    for (int i = 0; i < 8; i++) { \
        int wide = (value); \
        out.day[i] = (int16_t)(wide > 32767 ? 32767 : wide < -32768 ? -32768 : wide); \
    } \
    return out; \
}
static inline Lanes lanes_load(const int16_t *minutes) EACH_DAY(minutes[i])
static inline Lanes lanes_plus(Lanes a, Lanes b) EACH_DAY(a.day[i] + b.day[i])
static inline Lanes lanes_minus(Lanes a, Lanes b) EACH_DAY(a.day[i] - b.day[i])
static inline Lanes lanes_max(Lanes a, Lanes b) EACH_DAY(a.day[i] > b.day[i] ? a.day[i] : b.day[i])
static inline Lanes lanes_min(Lanes a, Lanes b) EACH_DAY(a.day[i] < b.day[i] ? a.day[i] : b.day[i])
static inline Lanes lanes_if_later(Lanes a, Lanes b, Lanes value)
    EACH_DAY(a.day[i] > b.day[i] ? value.day[i] : 0)

static inline Sums no_sums(void) {
    Sums sums = {{0, 0, 0, 0}};
    return sums;
}

static inline Sums sums_add(Sums sums, Lanes minutes, Lanes weight) {
    for (int i = 0; i < 8; i += 2)
        sums.pair[i / 2] +=
            (float)(minutes.day[i] * weight.day[i] + minutes.day[i + 1] * weight.day[i + 1]);
    return sums;
}

static inline double sums_total(Sums sums) {
    return (double)sums.pair[0] + sums.pair[1] + sums.pair[2] + sums.pair[3];
}

#endif

/* The same minute for all eight days. */
static inline void lanes_fill(int16_t *minutes, int minute) {
    minute = minute > 32767 ? 32767 : minute < -32768 ? -32768 : minute;
    for (int i = 0; i < 8; i++) minutes[i] = (int16_t)minute;
}

#ifdef _MSC_VER
#include <intrin.h>
static inline int lowest_bit(uint64_t bits) {
    unsigned long place;
    _BitScanForward64(&place, bits);
    return (int)place;
}
#else
#define lowest_bit __builtin_ctzll
#endif

#endif
