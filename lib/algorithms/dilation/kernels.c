/* The inner loops of bridges.h. They are written once, as loops over a fixed number of lanes, and
 * compiled for each instruction set. No operation is fused or reordered, so the bits agree.
 * AVX2 pays on all sets.
 *
 * Error bound. The margin m is at least 64 roundoffs, and covers the error of a path's length, so
 * g = length * (1 + m) / ratio is at least its true value. Computing the left side of the test,
 * with the offsets from the source, errs by less than 12 roundoffs of |v||t|; the slope is g plus
 * m|v| to cover that. The right side errs by less than 6 roundoffs of |v|^2; the offset has m|v|^2
 * added. */
#include "algorithms/dilation/bridges.h"

#define KERNEL static inline __attribute__((always_inline))

enum { LANES = MDT_BRIDGE_LANES };

typedef double lanes
    __attribute__((vector_size(LANES * sizeof(double)), aligned(sizeof(double)), may_alias));
typedef int64_t verdicts __attribute__((vector_size(LANES * sizeof(int64_t))));

#define LANES_AT(array) (*(const lanes *)(array))
#define ANY(mask) (((mask)[0] | (mask)[1] | (mask)[2] | (mask)[3]) != 0)
#define COVERS(group, tx, ty, distance)                                                            \
    (LANES_AT((group)->x) * (tx) +                                                                 \
         LANES_AT((group)->y) * (ty)-LANES_AT((group)->slope) * (distance) >                       \
     LANES_AT((group)->offset))

KERNEL void derive(struct mdt_bridge_group *groups, size_t count, double ratio, double margin)
{
    double factor = (1 + margin) / ratio;
    for (struct mdt_bridge_group *group = groups; group < groups + count; group++)
        for (int i = 0; i < LANES; i++) {
            double square = group->x[i] * group->x[i] + group->y[i] * group->y[i];
            double g = group->length[i] * factor;
            group->slope[i] = g + margin * sqrt(square);
            /* If g >= |v|, the left side is negative, and the offset must not be. */
            group->offset[i] = mdt_max(square - g * g, 0) / 2 + margin * square;
        }
}

/* The sines of the multiples of pi / 16 from -pi / 2 to pi, to within a roundoff. */
static const double sines[] = {
    -1,
    -0.9807852804032304,
    -0.9238795325112867,
    -0.8314696123025452,
    -0.7071067811865476,
    -0.5555702330196022,
    -0.3826834323650898,
    -0.19509032201612828,
    0,
    0.19509032201612828,
    0.3826834323650898,
    0.5555702330196022,
    0.7071067811865476,
    0.8314696123025452,
    0.9238795325112867,
    0.9807852804032304,
    1,
    0.9807852804032304,
    0.9238795325112867,
    0.8314696123025452,
    0.7071067811865476,
    0.5555702330196022,
    0.3826834323650898,
    0.19509032201612828,
    0,
};

/* A bridge covers the ray in the unit direction e beyond offset / (v . e - slope). If v . e is
 * positive on both sides of a cone, it is least on one of them. */
KERNEL void close_cones(const struct mdt_bridge_group *groups, size_t first, size_t end,
                        double *restrict closure)
{
    const double *cosines = sines + MDT_CONES / 2;
    for (size_t i = first; i < end; i++) {
        const struct mdt_bridge_group *group = &groups[i / LANES];
        double x = group->x[i % LANES];
        double y = group->y[i % LANES];
        double slope = group->slope[i % LANES];
        if (!(group->offset[i % LANES] > 0))
            continue;
        double scale = 1 / group->offset[i % LANES];
        for (int cone = 0; cone < MDT_CONES; cone++) {
            double along = mdt_min(x * cosines[cone] + y * sines[cone],
                                   x * cosines[cone + 1] + y * sines[cone + 1]);
            closure[cone] = mdt_max(closure[cone], (along - slope) * scale);
        }
    }
}

/* Here the lanes are points. */
KERNEL uint64_t sift(const struct mdt_bridge_group *groups, size_t count, struct mdt_bucket *bucket)
{
    for (size_t i = bucket->count; i < bucket->count + LANES; i++)
        bucket->x[i] = bucket->y[i] = 0;
    uint64_t left = 0;
    for (size_t first = 0; first < bucket->count; first += LANES) {
        lanes x = LANES_AT(bucket->x + first);
        lanes y = LANES_AT(bucket->y + first);
        lanes distance = x * x + y * y;
        for (int i = 0; i < LANES; i++)
            distance[i] = sqrt(distance[i]);
        verdicts covered = {0};
        for (const struct mdt_bridge_group *group = groups; group < groups + count; group++) {
#pragma GCC unroll 4
            for (int i = 0; i < LANES; i++)
                covered |= group->x[i] * x + group->y[i] * y - group->slope[i] * distance >
                           group->offset[i];
        }
        verdicts bits = ~covered & (verdicts){1, 2, 4, 8};
        left |= (uint64_t)(bits[0] | bits[1] | bits[2] | bits[3]) << first;
    }
    return left & ~(UINT64_MAX << bucket->count);
}

KERNEL bool cover_box(const struct mdt_bridge_group *groups, size_t count, struct mdt_xy low,
                      struct mdt_xy high)
{
    const double x[] = {low.x, high.x, low.x, high.x};
    const double y[] = {low.y, low.y, high.y, high.y};
    double distance[4];
    for (int i = 0; i < 4; i++)
        distance[i] = sqrt(x[i] * x[i] + y[i] * y[i]);
    verdicts covered = {0};
    for (const struct mdt_bridge_group *group = groups; group < groups + count; group++)
        covered |= COVERS(group, x[0], y[0], distance[0]) & COVERS(group, x[1], y[1], distance[1]) &
                   COVERS(group, x[2], y[2], distance[2]) & COVERS(group, x[3], y[3], distance[3]);
    return ANY(covered);
}

#define KERNEL_SET(name, attribute)                                                                \
    static __attribute__((attribute)) void name##_derive(                                          \
        struct mdt_bridge_group *groups, size_t count, double ratio, double margin)                \
    {                                                                                              \
        derive(groups, count, ratio, margin);                                                      \
    }                                                                                              \
    static __attribute__((attribute)) void name##_close(const struct mdt_bridge_group *groups,     \
                                                        size_t first, size_t end,                  \
                                                        double closure[MDT_CONES])                 \
    {                                                                                              \
        close_cones(groups, first, end, closure);                                                  \
    }                                                                                              \
    static __attribute__((attribute)) uint64_t name##_sift(                                        \
        const struct mdt_bridge_group *groups, size_t count, struct mdt_bucket *bucket)            \
    {                                                                                              \
        return sift(groups, count, bucket);                                                        \
    }                                                                                              \
    static __attribute__((attribute)) bool name##_box(const struct mdt_bridge_group *groups,       \
                                                      size_t count, struct mdt_xy low,             \
                                                      struct mdt_xy high)                          \
    {                                                                                              \
        return cover_box(groups, count, low, high);                                                \
    }                                                                                              \
    static const struct mdt_bridge_kernels name = {name##_derive, name##_close, name##_sift,       \
                                                   name##_box};

KERNEL_SET(portable, )

#ifdef __x86_64__
KERNEL_SET(avx2, target("avx2"))
#endif

const struct mdt_bridge_kernels *mdt_portable_kernels(void)
{
    return &portable;
}

const struct mdt_bridge_kernels *mdt_best_kernels(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return &avx2;
#endif
    return &portable;
}
