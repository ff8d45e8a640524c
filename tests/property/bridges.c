/* The bridge kernels at the very edge of what they accept: MPFR agrees that the point is bridged,
 * and the vector kernels give the bits of the portable ones. The same for the cost of a bend. */
#include "support/check.h"
#include "support/rng.h"

#include "algorithms/dilation/bridges.h"
#include "core/geometry/bend.h"

#include <mpfr.h>

enum { PRECISION = 1200 };

/* The least margin of a set of points. The length of a path takes up to a quarter of it. */
static const double margin = 80 * MDT_ROUNDOFF;

struct bridge {
    struct mdt_xy source, via;
    double length, ratio;
};

static void add_distance(mpfr_t total, struct mdt_xy a, struct mdt_xy b, long weight)
{
    MPFR_DECL_INIT(x, PRECISION);
    MPFR_DECL_INIT(y, PRECISION);
    mpfr_set_d(x, a.x, MPFR_RNDN);
    mpfr_set_d(y, a.y, MPFR_RNDN);
    mpfr_sub_d(x, x, b.x, MPFR_RNDN);
    mpfr_sub_d(y, y, b.y, MPFR_RNDN);
    mpfr_hypot(x, x, y, MPFR_RNDN);
    mpfr_mul_si(x, x, weight, MPFR_RNDN);
    mpfr_add(total, total, x, MPFR_RNDN);
}

static bool truly_bridged(const struct bridge *bridge, struct mdt_xy target, double ratio)
{
    MPFR_DECL_INIT(gain, PRECISION);
    mpfr_set_zero(gain, 1);
    add_distance(gain, bridge->source, target, 1);
    add_distance(gain, bridge->via, target, -1);
    mpfr_mul_d(gain, gain, ratio, MPFR_RNDN);
    mpfr_div_d(gain, gain, 1 + margin / 4, MPFR_RNDN);
    return mpfr_cmp_d(gain, bridge->length) > 0;
}

static struct mdt_xy towards(struct mdt_xy from, double angle, double distance)
{
    return (struct mdt_xy){from.x + distance * cos(angle), from.y + distance * sin(angle)};
}

/* Every kernel must agree, on the box that is only the point and on each place of a bucket. The
 * other points there are the source, which nothing covers. */
static bool covered(const struct mdt_bridges sets[2], struct mdt_xy source, struct mdt_xy target)
{
    struct mdt_xy t = mdt_vector(source, target);
    bool verdict = sets[0].kernels->cover_box(sets[0].groups.at, 1, t, t);
    CHECK(sets[1].kernels->cover_box(sets[1].groups.at, 1, t, t) == verdict);
    uint64_t bits = 0;
    memcpy(&bits, &t.x, sizeof bits);
    struct mdt_bucket bucket = {.count = 1 + bits % MDT_BUCKET_SIZE};
    size_t place = (size_t)(bits / MDT_BUCKET_SIZE) % bucket.count;
    bucket.x[place] = t.x;
    bucket.y[place] = t.y;
    uint64_t left = (UINT64_C(1) << bucket.count) - 1 - ((uint64_t)verdict << place);
    for (int i = 0; i < 2; i++)
        CHECK(sets[i].kernels->sift(sets[i].groups.at, 1, &bucket) == left);
    return verdict;
}

static void check_cones(const struct bridge *bridge, const struct mdt_bridges sets[2])
{
    for (int cone = 0; cone < MDT_CONES; cone++) {
        CHECK(sets[0].closure[cone] == sets[1].closure[cone]);
        struct bridge moved = *bridge;
        moved.via = mdt_vector(bridge->source, bridge->via);
        moved.source = (struct mdt_xy){0, 0};
        for (int side = 0; side < 2 && sets[0].closure[cone] > 0; side++)
            CHECK(truly_bridged(&moved,
                                towards(moved.source,
                                        M_PI * ((cone + side) / (double)MDT_CONES - 0.5),
                                        1 / sets[0].closure[cone]),
                                bridge->ratio));
    }
}

/* Returns whether there was an edge to find. */
static bool try_bridge(struct rng *rng)
{
    double size = ldexp(1, (int)rng_between(rng, -180, 100));
    double angle = M_PI * (rng_unit(rng) - 0.5);
    struct bridge bridge = {0};
    bridge.source = towards((struct mdt_xy){0, 0}, 7 * rng_unit(rng), size);
    bridge.via = towards(bridge.source, angle, size * (0.1 + 4 * rng_unit(rng)));
    double span = sqrt(mdt_squared_distance(bridge.source, bridge.via));
    bridge.ratio = 1 + ldexp(rng_unit(rng), rng_below(rng, 2) ? 0 : (int)rng_between(rng, -45, 45));
    double spare = ldexp(rng_unit(rng), rng_below(rng, 2) ? 0 : -(int)rng_below(rng, 45));
    bridge.length = span * (1 + (bridge.ratio - 1) * (1 - spare));

    struct mdt_bridges sets[2] = {{.kernels = mdt_portable_kernels(), .margin = margin},
                                  {.kernels = mdt_best_kernels(), .margin = margin}};
    uint32_t lane = rng_below(rng, MDT_BRIDGE_LANES);
    for (int i = 0; i < 2; i++) {
        mdt_bridges_reset(&sets[i], bridge.ratio);
        for (uint32_t k = 0; k < lane; k++)
            mdt_bridges_add(&sets[i], (struct mdt_xy){0, 0}, 0);
        mdt_bridges_add(&sets[i], mdt_vector(bridge.source, bridge.via), bridge.length);
        mdt_bridges_update(&sets[i], bridge.ratio);
    }
    check_cones(&bridge, sets);

    double far = span * ldexp(1 + rng_unit(rng), (int)rng_below(rng, rng_below(rng, 2) ? 3 : 130));
    double inside = angle;
    double outside = angle + (rng_below(rng, 2) ? M_PI : -M_PI);
    bool found = covered(sets, bridge.source, towards(bridge.source, inside, far));
    for (int step = 0; step < 70; step++) {
        double middle = (inside + outside) / 2;
        *(covered(sets, bridge.source, towards(bridge.source, middle, far)) ? &inside : &outside) =
            middle;
    }
    struct mdt_xy target = towards(bridge.source, inside, far);
    CHECK(!found || truly_bridged(&bridge, target, bridge.ratio));
    double level = mdt_bridge_level(mdt_vector(bridge.source, bridge.via), bridge.length,
                                    mdt_vector(bridge.source, target),
                                    sqrt(mdt_squared_distance(bridge.source, target)), margin);
    CHECK(isinf(level) || truly_bridged(&bridge, target, level));
    MDT_RELEASE(&sets[0].groups);
    MDT_RELEASE(&sets[1].groups);
    return found;
}

/* The cost of a bend is never too low, and not far too high, down to the slightest that rounding a
 * straight line leaves. Returns whether the path was straight enough to have one. */
static bool try_bend(struct rng *rng)
{
    double size = ldexp(1, (int)rng_between(rng, -120, 160));
    double angle = rng_below(rng, 8) ? 7 * rng_unit(rng) : 0;
    double turn = rng_below(rng, 3) ? ldexp(rng_unit(rng), -(int)rng_below(rng, 70)) : 0;
    struct mdt_xy s = towards((struct mdt_xy){0, 0}, angle, -size * rng_unit(rng));
    struct mdt_xy t = towards(s, angle, ldexp(size, (int)rng_between(rng, -20, 20)));
    struct mdt_xy u = towards(t, angle + turn, ldexp(size, (int)rng_between(rng, -20, 40)));
    double cost = mdt_bend_cost(s, t, u);
    MPFR_DECL_INIT(truth, PRECISION);
    mpfr_set_zero(truth, 1);
    add_distance(truth, s, t, 1);
    add_distance(truth, t, u, 1);
    add_distance(truth, s, u, -1);
    double share = mpfr_get_d(truth, MPFR_RNDN) / sqrt(mdt_squared_distance(s, t));
    CHECKF(cost >= share * 1.01 && (isinf(cost) || cost < 1.03 * share + 0x1p-180), "%a for %a",
           cost, share);
    CHECK(isinf(mdt_bend_cost(s, u, t)));
    return !isinf(cost);
}

int main(void)
{
    struct rng rng = rng_seeded(4);
    size_t cases = check_cases(10000);
    size_t edges = 0;
    size_t bends = 0;
    for (size_t i = 0; i < cases; i++) {
        edges += try_bridge(&rng);
        bends += try_bend(&rng);
    }
    CHECKF(2 * edges > cases && 2 * bends > cases, "only %zu edges and %zu bends", edges, bends);
}
