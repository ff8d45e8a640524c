/* Comparisons of lengths, ratios and bounds agree with MPFR, ties and near ties included. */
#include "support/subject.h"

#include "core/paths/astar.h"

#include <math.h>

struct route {
    struct mdt_path path;
    mpfr_ptr ratio, length;
};

static struct route route_of(struct subject s, struct walk walk)
{
    uint32_t *at = check_alloc(walk.count, sizeof *at);
    for (size_t i = 0; i < walk.count; i++)
        at[i] = s.index[walk.at[i]];
    struct route route = {{at, walk.count}, walk_ratio(s.plane, walk), real_new(s.plane)};
    mpfr_mul(route.length, route.ratio, plane_length(s.plane, walk.at[0], walk.at[walk.count - 1]),
             MPFR_RNDN);
    return route;
}

static struct walk draw_walk(struct rng *rng, uint32_t count)
{
    uint32_t most = rng_below(rng, 4) ? 3 : 2 * count + 2;
    struct walk walk = {check_alloc(most + 1, sizeof(size_t)), 2 + rng_below(rng, most)};
    for (size_t i = 0; i < walk.count; i++)
        walk.at[i] = rng_below(rng, count);
    walk.at[walk.count - 1] = (walk.at[0] + 1 + rng_below(rng, count - 1)) % count;
    return walk;
}

static struct walk reversed(struct walk walk)
{
    struct walk back = {check_alloc(walk.count, sizeof(size_t)), walk.count};
    for (size_t i = 0; i < walk.count; i++)
        back.at[i] = walk.at[walk.count - 1 - i];
    return back;
}

static void compare_routes(struct subject s, struct route a, struct route b)
{
    CHECK(mdt_compare_lengths(s.points, a.path, b.path) == real_compare(a.length, b.length));
    int order = real_compare(a.ratio, b.ratio);
    CHECK(mdt_compare_ratios(s.points, a.path, b.path) == order);
    struct mdt_bound first = {0};
    struct mdt_bound second = {0};
    for (int strict = 0; strict < 4; strict++) {
        mdt_bound_set_path(&first, s.points, a.path, strict & 1);
        mdt_bound_set_path(&second, s.points, b.path, strict & 2);
        CHECK(mdt_bound_admits(s.points, &second, a.path) == (order ? order < 0 : !second.strict));
        CHECK(mdt_bound_covers(s.points, &second, &first) == (order ? order < 0 : strict != 2));
    }
    mdt_bound_release(&first);
    mdt_bound_release(&second);
}

/* The range, the printed digits, and decimals that share `places` digits with the ratio. */
static void check_route(struct subject s, struct route route, int places)
{
    struct mdt_ratio_range range = mdt_ratio_range(s.points, route.path);
    mpfr_ptr value = real_new(s.plane);
    mpfr_set_d(value, range.low, MPFR_RNDN);
    CHECK(real_compare(value, route.ratio) <= 0);
    mpfr_set_d(value, range.high, MPFR_RNDN);
    CHECK(real_compare(value, route.ratio) >= 0);

    struct mdt_output out = {0};
    mdt_put_char(&out, ' ');
    mdt_put_ratio_digits(&out, s.points, route.path);
    mdt_put_char(&out, '\0');
    check_digits(s.plane, out.text.at, route.ratio);
    mdt_output_close(&out);

    char digits[100];
    struct mdt_bound bound = {0};
    CHECK(mpfr_snprintf(digits, sizeof digits, "%.*RNe", places, route.ratio) > 0);
    if (!mdt_bound_set_decimal(&bound, mdt_span_of(digits), true)) {
        CHECK(mpfr_cmp_d(route.ratio, 1e99) > 0);
        return;
    }
    mpfr_set_str(value, digits, 10, MPFR_RNDN);
    CHECK(mdt_compare_with_bound(s.points, route.path, &bound) == real_compare(route.ratio, value));
    mdt_bound_release(&bound);
}

static void awkward_sets(struct rng *rng, const char *points)
{
    struct subject s = subject_of(points);
    struct route routes[16];
    if (s.points->count < 2)
        return;
    for (size_t i = 0; i < COUNT_OF(routes); i += 2) {
        struct walk walk = draw_walk(rng, s.points->count);
        routes[i] = route_of(s, walk);
        routes[i + 1] = route_of(s, reversed(walk));
        check_route(s, routes[i], (int)rng_between(rng, 0, 40));
    }
    for (size_t i = 0; i < COUNT_OF(routes); i++)
        for (size_t j = 0; j <= i; j++)
            compare_routes(s, routes[i], routes[j]);
}

/* The longest path allowed, with every addition rounded the same way: one long step, then steps of
 * about half a unit in the last place of the sum. Taken backwards, nothing is lost. */
static void longest_paths(struct rng *rng, const char *points)
{
    (void)points;
    struct text text = {0};
    text_add(&text, "-1 0\n0 0\n0 %.17g\n", 0x1p-53 * (1 + 0x1p-20 * (rng_unit(rng) - 0.5)));
    for (int i = (int)rng_between(rng, 0, 400); i > 0; i--)
        text_add(&text, "%d 1\n", i);
    struct subject s = subject_of(text.at);
    struct walk walk = {check_alloc(2 * (size_t)s.points->count + 3, sizeof(size_t)), 1};
    for (; walk.count < 2 * (size_t)s.points->count + 3; walk.count++)
        walk.at[walk.count] = 2 - walk.count % 2;
    struct route forward = route_of(s, walk);
    for (int places = 12; places < 20; places++)
        check_route(s, forward, places);
    for (size_t shorter = 0; shorter < 3; shorter++) {
        struct route back = route_of(s, reversed((struct walk){walk.at, walk.count - shorter}));
        compare_routes(s, forward, back);
        compare_routes(s, back, forward);
    }
}

/* From outside a steep spiral, rounded lengths cannot tell its inner points apart. A search must
 * still be exact, and visit each point only a few times. */
static void steep_spirals(struct rng *rng, const char *unused)
{
    enum { COUNT = 150, MOST_VISITS = 60 };
    (void)unused;
    struct text text = {0};
    double angle = M_PI * rng_unit(rng);
    for (int i = 0; i < COUNT; i++)
        text_add(&text, "%.17g %.17g\n", pow(1.56, i) * cos(angle * i),
                 pow(1.56, i) * sin(angle * i));
    const char *stream = run("mdt-delaunay", text.at);
    struct subject s = subject_of(stream);
    struct net net = read_net(s.plane, stream, "edge");
    size_t source = COUNT - 1 - rng_below(rng, 10);
    mpfr_ptr *distances = reals_new(s.plane);
    net_distances(net, source, distances);
    struct mdt_astar search;
    mdt_astar_init(&search, s.points);
    for (size_t target = rng_below(rng, 7); target < source; target += 7) {
        CHECK(
            mdt_astar_target(&search, &s.state->graph, s.index[source], s.index[target], INFINITY));
        CHECKF(search.nodes.count <= (size_t)MOST_VISITS * COUNT, "%zu nodes", search.nodes.count);
        mdt_indices path = {0};
        mdt_astar_append(&search, mdt_astar_node_at(&search, s.index[target]), &path);
        mpfr_ptr length = real_new(s.plane);
        mpfr_set_zero(length, 1);
        for (size_t i = 1; i < path.count; i++)
            mpfr_add(length, length,
                     plane_length(s.plane,
                                  plane_index(s.plane, mdt_point_id(s.points, path.at[i - 1])),
                                  plane_index(s.plane, mdt_point_id(s.points, path.at[i]))),
                     MPFR_RNDN);
        CHECK(real_compare(length, distances[target]) == 0);
    }
}

int main(void)
{
    HUNT(awkward_sets, 150, 2, 12);
    HUNT(longest_paths, 12, 1, 1);
    HUNT(steep_spirals, 8, 1, 1);
}
