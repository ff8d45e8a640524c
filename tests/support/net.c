#include "support/net.h"

#include <stdlib.h>
#include <string.h>

struct net net_new(const struct plane *plane)
{
    return (struct net){plane, check_alloc(plane->count * plane->count, sizeof(bool))};
}

struct net net_copy(struct net net)
{
    struct net copy = net_new(net.plane);
    memcpy(copy.matrix, net.matrix, net.plane->count * net.plane->count * sizeof(bool));
    return copy;
}

size_t net_size(struct net net)
{
    size_t size = 0;
    FOR_PAIRS (a, b, net.plane)
        size += net_has(net, a, b);
    return size;
}

char *net_records(struct net net, struct net less, const char *tag)
{
    struct text text = {0};
    text_add(&text, "%s", "");
    FOR_EDGES (a, b, net)
        if (!net_has(less, a, b))
            text_add(&text, "%s %u %u\n", tag, net.plane->id[a], net.plane->id[b]);
    return text.at;
}

mpfr_ptr *reals_new(const struct plane *plane)
{
    mpfr_ptr *reals = check_alloc(plane->count, sizeof(mpfr_ptr));
    for (size_t i = 0; i < plane->count; i++)
        reals[i] = real_new(plane);
    return reals;
}

void net_distances(struct net net, size_t source, mpfr_ptr *distances)
{
    size_t count = net.plane->count;
    size_t *open = check_alloc(count, sizeof *open);
    mpfr_t sum;
    mpfr_init2(sum, net.plane->precision);
    for (size_t v = 0; v < count; v++)
        mpfr_set_inf(distances[v], 1);
    mpfr_set_zero(distances[source], 1);
    open[0] = source;
    for (size_t waiting = 1; waiting;) {
        size_t least = 0;
        for (size_t i = 1; i < waiting; i++)
            if (mpfr_less_p(distances[open[i]], distances[open[least]]))
                least = i;
        size_t u = open[least];
        open[least] = open[--waiting];
        for (size_t v = 0; v < count; v++) {
            if (!net_has(net, u, v))
                continue;
            if (mpfr_inf_p(distances[v]))
                open[waiting++] = v;
            mpfr_add(sum, distances[u], plane_length(net.plane, u, v), MPFR_RNDN);
            mpfr_min(distances[v], distances[v], sum, MPFR_RNDN);
        }
    }
    mpfr_clear(sum);
    free(open);
}

mpfr_ptr net_dilation(struct net net)
{
    mpfr_ptr worst = real_new(net.plane);
    mpfr_ptr *distances = reals_new(net.plane);
    mpfr_set_ui(worst, 1, MPFR_RNDN);
    for (size_t s = 0; s < net.plane->count; s++) {
        net_distances(net, s, distances);
        for (size_t t = 0; t < s; t++) {
            if (!plane_counts(net.plane, s, t))
                continue;
            mpfr_div(distances[t], distances[t], plane_length(net.plane, s, t), MPFR_RNDN);
            mpfr_max(worst, worst, distances[t], MPFR_RNDN);
        }
    }
    return worst;
}

bool net_fits(struct net net, size_t a, size_t b)
{
    FOR_EDGES (c, d, net)
        if (plane_cross(net.plane, a, b, c, d))
            return false;
    return plane_allows(net.plane, a, b);
}

/* Whether all points are on one side of the line. */
static bool supports(const struct plane *plane, size_t a, size_t b)
{
    bool sides[3] = {false};
    for (size_t p = 0; p < plane->count && !(sides[0] && sides[2]); p++)
        sides[plane_orient(plane, a, b, p) + 1] = true;
    return !(sides[0] && sides[2]);
}

/* A plane graph is a triangulation if it has 3n - 3 - h edges, where h points are on the hull's
 * boundary. Points on one line give n - 1. In a domain or with lists, no edge can be added. */
void check_triangulation(struct net net)
{
    const struct plane *plane = net.plane;
    FOR_PAIRS (a, b, plane)
        CHECKF(!(plane->fence_count || plane->kept) || net_has(net, a, b) == net_fits(net, a, b),
               "edge %u %u", plane->id[a], plane->id[b]);
    if (plane->bounded || plane->kept)
        return;
    size_t hull = 0;
    bool flat = true;
    for (size_t p = 2; p < plane->count; p++)
        flat &= plane_orient(plane, 0, 1, p) == 0;
    FOR_PAIRS (a, b, plane) {
        CHECKF(!net_has(net, a, b) || net_fits(net, a, b), "edge %u %u", plane->id[a],
               plane->id[b]);
        hull += supports(plane, a, b) && plane_clear(plane, a, b);
    }
    size_t expected = flat ? plane->count - 1 : 3 * plane->count - 3 - hull;
    CHECKF(net_size(net) == expected, "%zu edges, not %zu", net_size(net), expected);
}

size_t net_apex(struct net net, size_t a, size_t b)
{
    size_t best = a;
    for (size_t c = 0; c < net.plane->count; c++)
        if (net_has(net, a, c) && net_has(net, b, c) && plane_orient(net.plane, a, b, c) > 0 &&
            (best == a || plane_orient(net.plane, a, c, best) > 0))
            best = c;
    return best;
}

void check_delaunay(struct net net, struct net required)
{
    const struct plane *plane = net.plane;
    check_triangulation(net);
    required = net_copy(required);
    for (size_t i = 0; i < plane->fence_count; i++)
        net_set(required, plane->fences[i].from, plane->fences[i].to, true);
    FOR_EDGES (a, b, required)
        CHECKF(net_has(net, a, b), "required edge %u %u", plane->id[a], plane->id[b]);
    /* Where a forbidden edge is left out, others stand in for it. */
    if (find_record(plane->header, "forbid"))
        return;
    FOR_EDGES (a, b, net) {
        size_t left = net_apex(net, a, b);
        size_t right = net_apex(net, b, a);
        CHECKF(net_has(required, a, b) || plane_keeps(plane, a, b) || left == a || right == b ||
                   plane_incircle(plane, a, b, left, right) <= 0,
               "edge %u %u", plane->id[a], plane->id[b]);
    }
}

mpfr_ptr true_threshold(const struct plane *plane, size_t a, size_t b)
{
    mpfr_ptr threshold = real_new(plane);
    mpfr_set_ui(threshold, 1, MPFR_RNDN);
    FOR_PAIRS (l, r, plane) {
        if (!plane_cross(plane, a, b, l, r) || !plane_counts(plane, l, r))
            continue;
        mpfr_ptr ratio = plane_detour(plane, l, a, r);
        mpfr_min(ratio, ratio, plane_detour(plane, l, b, r), MPFR_RNDN);
        mpfr_max(threshold, threshold, ratio, MPFR_RNDN);
    }
    return threshold;
}
