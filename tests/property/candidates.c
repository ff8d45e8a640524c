/* mdt-enum and mdt-thresholds against the ellipse property by brute force. */
#include "support/hunt.h"

static void check_thresholds(const struct plane *plane, const char *output)
{
    FOR_RECORDS (fields, output, "threshold") {
        const size_t *p = take_points(plane, &fields, 4).at;
        CHECK(plane_cross(plane, p[0], p[1], p[2], p[3]) && plane_counts(plane, p[2], p[3]));
    }
}

static void check_crossings(const struct plane *plane, const char *output)
{
    struct net candidates = read_net(plane, output, "candidate");
    size_t ordered = 0;
    FOR_EDGES (a, b, candidates)
        FOR_EDGES (c, d, candidates)
            ordered += plane_cross(plane, a, b, c, d);
    size_t listed = 0;
    FOR_RECORDS (fields, run("mdt-fold", output), "crossing") {
        const size_t *p = take_points(plane, &fields, 4).at;
        CHECK(net_has(candidates, p[0], p[1]) && net_has(candidates, p[2], p[3]));
        CHECK(plane_cross(plane, p[0], p[1], p[2], p[3]));
        listed++;
    }
    CHECKF(2 * listed == ordered, "%zu of %zu crossings", listed, ordered / 2);
}

static void candidates_are_complete(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct net delaunay = read_net(plane, run("mdt-delaunay", points), "edge");
    const char *bound = text_of(" %s\n", draw_bound(rng, plane, net_dilation(delaunay)));
    const char *edges = rng_below(rng, 2) ? net_records(delaunay, net_new(plane), "edge") : "";
    const char *input = text_of("%s%sbound%send\n", plane->header, edges, bound);
    struct limit limit = read_limit(plane, bound);
    struct net slow = read_net(plane, run("mdt-enum --brute-force", input), "candidate");
    const char *output = run("mdt-enum | mdt-thresholds", input);
    struct net fast = read_net(plane, output, "candidate");
    FOR_PAIRS (a, b, plane) {
        bool clear = plane_allows(plane, a, b);
        mpfr_srcptr threshold = true_threshold(plane, a, b);
        bool wanted = clear && (mpfr_cmp_ui(threshold, 1) == 0 || limit_admits(limit, threshold));
        CHECKF(net_has(slow, a, b) == wanted && (net_has(fast, a, b) ? clear : !wanted),
               "edge %u %u, threshold %s, bound%s", plane->id[a], plane->id[b],
               real_text(threshold), bound);
    }
    check_thresholds(plane, output);
    if (net_size(fast) < 300)
        check_crossings(plane, output);
}

/* Sets large enough for the tree and the dead sectors to prune. */
static void sectors_keep_all_that_brute_force_finds(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    const char *bound = text_of("--bound 1.%02u", 5 + rng_below(rng, 60));
    const char *slow = run(text_of("mdt-enum --brute-force %s", bound), points);
    const char *fast = run(text_of("mdt-enum %s", bound), points);
    CHECK_TEXT(net_records(read_net(plane, slow, "candidate"), read_net(plane, fast, "candidate"),
                           "missing"),
               "");
}

/* The edges may cross, pass through points and leave the domain. */
static void local_bound_holds(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct net edges = read_net(plane, run("mdt-delaunay", points), "edge");
    draw_edges(rng, edges, rng_below(rng, 2 * (uint32_t)plane->count), false);
    const char *output =
        run("mdt-thresholds --local",
            text_of("%s%send\n", plane->header, net_records(edges, net_new(plane), "edge")));
    CHECK(*records(output, "lower"));
    check_lower(plane, output, census_optimum(census_take(plane)));
}

int main(void)
{
    HUNT(candidates_are_complete, 80, 1, 14);
    HUNT(candidates_are_complete, 12, 15, 32);
    HUNT(sectors_keep_all_that_brute_force_finds, 12, 40, 100);
    HUNT(local_bound_holds, 80, 1, 8);
    HUNT_IN_DOMAINS(local_bound_holds, 40, 4, 9);
    HUNT_IN_DOMAINS(candidates_are_complete, 50, 4, 20);
    HUNT_WITH_LISTS(local_bound_holds, 40, 4, 9);
    HUNT_WITH_LISTS(candidates_are_complete, 30, 4, 16);
    HUNT_IN_DOMAINS(sectors_keep_all_that_brute_force_finds, 5, 40, 70);
}
