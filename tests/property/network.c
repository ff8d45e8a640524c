/* mdt-sparsify, mdt-flip and mdt-stats against all-pairs Dijkstra. */
#include "support/hunt.h"
#include "support/near_ties.h"

#include <math.h>
#include <string.h>

static char *stream_of(struct net net)
{
    return text_of("%s%send\n", net.plane->header, net_records(net, net_new(net.plane), "edge"));
}

static struct net any_triangulation(struct rng *rng, const struct plane *plane)
{
    return rng_below(rng, 2) && plane->count <= 70
               ? draw_triangulation(rng, plane)
               : read_net(plane, run("mdt-delaunay", text_of("%send\n", plane->header)), "edge");
}

/* It need not be plane, connected, or inside the domain. */
static struct net any_graph(struct rng *rng, const struct plane *plane)
{
    struct net net = any_triangulation(rng, plane);
    if (plane->kept)
        return net;
    if (!rng_below(rng, 2))
        drop_edges(rng, net, 0.6 * rng_unit(rng) * rng_unit(rng));
    if (!rng_below(rng, 3))
        draw_edges(rng, net, plane->count, false);
    return net;
}

static bool is_fence(const struct plane *plane, size_t a, size_t b)
{
    for (size_t i = 0; i < plane->fence_count; i++)
        if (plane->fences[i].from + plane->fences[i].to == a + b &&
            (plane->fences[i].from == a || plane->fences[i].from == b))
            return true;
    return plane_keeps(plane, a, b);
}

/* Whether a face beside the edge is no triangle, or has a point inside. */
static bool borders_open_face(struct net net, size_t a, size_t b)
{
    size_t apex = net_apex(net, a, b);
    bool open = apex == a;
    for (size_t p = 0; !open && p < net.plane->count; p++)
        open = plane_orient(net.plane, a, b, p) > 0 && plane_orient(net.plane, b, apex, p) > 0 &&
               plane_orient(net.plane, apex, a, p) > 0;
    return open;
}

/* Runs the tool with or without a stretch. False if it had to refuse. */
static bool run_filter(struct rng *rng, const char *tool, struct net *net, mpfr_ptr *limit)
{
    static const char *const stretches[] = {"1", "1.25", "1.4", "1.5", "2", "3", "1e9"};
    const struct plane *plane = net->plane;
    mpfr_ptr before = *limit = net_dilation(*net);
    if (rng_below(rng, 2)) {
        const char *stretch = stretches[rng_below(rng, COUNT_OF(stretches))];
        mpfr_set_str(*limit = real_new(plane), stretch, 10, MPFR_RNDN);
        tool = text_of("%s --stretch %s", tool, stretch);
    }
    const char *input = stream_of(*net);
    struct outcome outcome = try_command(text_of("%s --threads 1", tool), input);
    bool above = mpfr_inf_p(before) || real_compare(before, *limit) > 0;
    CHECKF(outcome.code == above, "%s: %s", tool, outcome.err);
    if (above)
        return false;
    CHECK_TEXT(run(text_of("%s --threads 3", tool), input), outcome.out);
    *net = read_net(plane, outcome.out, "edge");
    mpfr_ptr after = net_dilation(*net);
    check_dilation(*net, outcome.out, after);
    CHECKF(real_compare(after, *limit) <= 0, "%s", tool);
    return true;
}

static bool is_above(struct net net, mpfr_srcptr limit)
{
    mpfr_ptr dilation = net_dilation(net);
    return mpfr_inf_p(dilation) || real_compare(dilation, limit) > 0;
}

static void no_edge_can_go(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct net input = any_graph(rng, plane);
    struct net net = input;
    mpfr_ptr limit = NULL;
    if (!run_filter(rng, "mdt-sparsify", &net, &limit))
        return;
    FOR_PAIRS (a, b, plane) {
        CHECK(is_fence(plane, a, b) ? net_has(net, a, b) == net_has(input, a, b)
                                    : net_has(net, a, b) <= net_has(input, a, b));
        if (!net_has(net, a, b) || is_fence(plane, a, b))
            continue;
        net_set(net, a, b, false);
        CHECKF(is_above(net, limit), "edge %u %u can go", plane->id[a], plane->id[b]);
        net_set(net, a, b, true);
    }
}

static void no_flip_is_left(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct net net = rng_below(rng, 2) || plane->count > 16
                         ? draw_triangulation(rng, plane)
                         : read_net(plane, run("mdt-loop", points), "edge");
    mpfr_ptr limit = NULL;
    if (!run_filter(rng, "mdt-flip", &net, &limit))
        return;
    check_triangulation(net);
    FOR_EDGES (a, b, net) {
        size_t left = net_apex(net, a, b);
        size_t right = net_apex(net, b, a);
        if (is_fence(plane, a, b) || borders_open_face(net, a, b) || borders_open_face(net, b, a) ||
            !plane_allows(plane, left, right) || plane_incircle(plane, a, b, left, right) <= 0)
            continue;
        struct net flipped = net_copy(net);
        net_set(flipped, a, b, false);
        net_set(flipped, left, right, true);
        CHECKF(is_above(flipped, limit), "edge %u %u can flip", plane->id[a], plane->id[b]);
    }
}

struct pair {
    uint32_t from, to;
    mpfr_srcptr ratio, distance;
};

static int by_rank(const void *first, const void *second)
{
    const struct pair *a = first;
    const struct pair *b = second;
    int order = mpfr_inf_p(a->ratio) || mpfr_inf_p(b->ratio) ? mpfr_cmp(b->ratio, a->ratio)
                                                             : real_compare(b->ratio, a->ratio);
    order = order ? order : real_compare(a->distance, b->distance);
    return order                ? order
           : a->from != b->from ? (a->from > b->from ? 1 : -1)
           : a->to > b->to      ? 1
                                : -1;
}

static size_t rank_pairs(struct net net, struct pair *pairs)
{
    const struct plane *plane = net.plane;
    size_t count = 0;
    for (size_t a = 0; a < plane->count; a++) {
        mpfr_ptr *ratios = reals_new(plane);
        net_distances(net, a, ratios);
        for (size_t b = 0; b < plane->count; b++) {
            if (plane->id[a] >= plane->id[b] || !plane_counts(plane, a, b))
                continue;
            mpfr_div(ratios[b], ratios[b], plane_length(plane, a, b), MPFR_RNDN);
            pairs[count++] =
                (struct pair){plane->id[a], plane->id[b], ratios[b], plane_length(plane, a, b)};
        }
    }
    qsort(pairs, count, sizeof *pairs, by_rank);
    return count;
}

static void check_worst(struct rng *rng, struct net net)
{
    const struct plane *plane = net.plane;
    struct pair *pairs = check_alloc(plane->count * plane->count, sizeof *pairs);
    size_t count = rank_pairs(net, pairs);
    const size_t sizes[] = {1, 2 + rng_below(rng, 3), 5 + rng_below(rng, 20),
                            rng_below(rng, 300) + 1};
    for (size_t k = 0; k < COUNT_OF(sizes); k++) {
        const char *row = run(text_of("mdt-stats --worst %zu", sizes[k]), stream_of(net));
        for (size_t i = 0; i < sizes[k] && i < count; i++) {
            row = strchr(row, '\n') + 1;
            const char *start = text_of("%u\t%u\t", pairs[i].from, pairs[i].to);
            CHECKF(strncmp(row, start, strlen(start)) == 0, "row %zu of %zu is not %s: %.60s",
                   i + 1, sizes[k], start, row);
            const char *digits = row + strlen(start);
            if (mpfr_inf_p(pairs[i].ratio))
                CHECK(strncmp(digits, "inf\t", 4) == 0);
            else
                check_digits(plane, text_of(" %.*s\n", (int)strcspn(digits, "\t"), digits),
                             pairs[i].ratio);
        }
        CHECK_TEXT(strchr(row, '\n'), "\n");
    }
}

static void worst_pairs_are_worst(struct rng *rng, const char *points)
{
    check_worst(rng, any_graph(rng, plane_read(points)));
}

/* In a sparse graph many pairs are close to the limit, and many of those are bridged. */
static void worst_pairs_of_a_spanner(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    const char *sparse = run("mdt-sparsify", stream_of(any_triangulation(rng, plane)));
    check_worst(rng, read_net(plane, sparse, "edge"));
}

static void worst_near_ties(struct rng *rng, const char *points)
{
    (void)points;
    worst_pairs_are_worst(rng, draw_near_ties(rng));
}

static const char *value_of(const char *stats, const char *key)
{
    const char *line = strstr(stats, text_of("\n%s\t", key));
    CHECKF(line, "%s", key);
    return line + strlen(key) + 2;
}

/* Prim's method over the allowed edges. */
static mpfr_ptr spanning_length(const struct plane *plane)
{
    mpfr_ptr total = real_new(plane);
    mpfr_set_zero(total, 1);
    bool *reached = check_alloc(plane->count, sizeof *reached);
    for (size_t step = 0; step < plane->count; step++) {
        mpfr_srcptr least = NULL;
        size_t next = 0;
        while (reached[next])
            next++;
        FOR_PAIRS (a, b, plane)
            if (reached[a] != reached[b] && plane_counts(plane, a, b) &&
                (!least || mpfr_less_p(plane_length(plane, a, b), least))) {
                least = plane_length(plane, a, b);
                next = reached[a] ? b : a;
            }
        reached[next] = true;
        if (least)
            mpfr_add(total, total, least, MPFR_RNDN);
    }
    return total;
}

static void check_pieces(struct net net, const char *stats)
{
    const struct plane *plane = net.plane;
    bool *seen = check_alloc(plane->count, sizeof *seen);
    unsigned long count = 0;
    unsigned number = 0;
    for (size_t first = 0; first < plane->count; first++) {
        if (seen[first])
            continue;
        count++;
        mpfr_ptr *reach = reals_new(plane);
        mpfr_ptr *ratios = reals_new(plane);
        mpfr_ptr worst = real_new(plane);
        mpfr_set_ui(worst, 1, MPFR_RNDN);
        net_distances(net, first, reach);
        size_t size = 0;
        for (size_t a = 0; a < plane->count; a++) {
            if (mpfr_inf_p(reach[a]))
                continue;
            seen[a] = true;
            size++;
            net_distances(net, a, ratios);
            for (size_t b = 0; b < a; b++)
                if (!mpfr_inf_p(reach[b]) && plane_counts(plane, a, b)) {
                    mpfr_div(ratios[b], ratios[b], plane_length(plane, a, b), MPFR_RNDN);
                    mpfr_max(worst, worst, ratios[b], MPFR_RNDN);
                }
        }
        if (size > 1 && size < plane->count)
            check_digits(plane, value_of(stats, text_of("piece-%u-dilation", ++number)) - 1, worst);
    }
    CHECK(strtoul(value_of(stats, "components"), NULL, 10) == count);
}

static void figures_are_right(struct rng *rng, const char *points)
{
    const struct plane *plane = plane_read(points);
    struct net net = any_graph(rng, plane);
    for (size_t lone = rng_below(rng, 2 * (uint32_t)plane->count), p = 0;
         lone < plane->count && p < plane->count; p++)
        net_set(net, lone, p, false);
    const char *stats = run("mdt-stats", stream_of(net));
    check_pieces(net, stats);
    bool is_plane = true;
    bool is_full = true;
    mpfr_ptr length = real_new(plane);
    mpfr_set_zero(length, 1);
    FOR_PAIRS (a, b, plane) {
        bool fits = (net_has(net, a, b) || is_full) && net_fits(net, a, b);
        is_plane &= fits || !net_has(net, a, b);
        is_full &= fits == net_has(net, a, b);
        if (net_has(net, a, b))
            mpfr_add(length, length, plane_length(plane, a, b), MPFR_RNDN);
    }
    CHECK((*value_of(stats, "plane") == 'y') == is_plane);
    CHECK((*value_of(stats, "triangulation") == 'y') == is_full);
    if (!net_size(net))
        return;
    mpfr_div(length, length, spanning_length(plane), MPFR_RNDN);
    CHECK(fabsl(strtold(value_of(stats, "length-over-mst"), NULL) / mpfr_get_ld(length, MPFR_RNDN) -
                1) < 1e-5L);
}

int main(void)
{
    HUNT(no_edge_can_go, 60, 1, 14);
    HUNT(no_edge_can_go, 6, 20, 40);
    HUNT_IN_DOMAINS(no_edge_can_go, 40, 3, 16);
    HUNT_WITH_LISTS(no_edge_can_go, 20, 3, 14);
    HUNT(no_flip_is_left, 50, 1, 16);
    HUNT(no_flip_is_left, 8, 17, 45);
    HUNT_IN_DOMAINS(no_flip_is_left, 40, 3, 24);
    HUNT_WITH_LISTS(no_flip_is_left, 40, 3, 20);
    HUNT(worst_pairs_are_worst, 50, 1, 40);
    HUNT(worst_pairs_of_a_spanner, 15, 20, 90);
    HUNT(worst_near_ties, 10, 1, 1);
    HUNT_IN_DOMAINS(worst_pairs_are_worst, 50, 3, 40);
    HUNT_IN_DOMAINS(worst_pairs_of_a_spanner, 15, 20, 70);
    HUNT(figures_are_right, 40, 1, 25);
    HUNT(figures_are_right, 6, 55, 70);
    HUNT_IN_DOMAINS(figures_are_right, 30, 3, 25);
    HUNT_IN_DOMAINS(figures_are_right, 6, 55, 70);
}
