/* Kept edges are some of a random triangulation's. Forbidden ones are few or most of the others, or
 * those of the Delaunay triangulation, which is where a search starts. */
#include "support/hunt.h"

#include <string.h>

static property *inner;

static size_t root_of(const size_t *parents, size_t point)
{
    while (parents[point] != point)
        point = parents[point];
    return point;
}

static struct net spanning_forest(struct net net)
{
    struct net forest = net_new(net.plane);
    size_t *parents = check_alloc(net.plane->count, sizeof *parents);
    for (size_t i = 0; i < net.plane->count; i++)
        parents[i] = i;
    FOR_EDGES (a, b, net) {
        net_set(forest, a, b, root_of(parents, a) != root_of(parents, b));
        parents[root_of(parents, a)] = root_of(parents, b);
    }
    return forest;
}

char *draw_lists(struct rng *rng, const struct plane *plane, bool connected)
{
    static const double keep_shares[] = {0, 0, 0.1, 0.3};
    static const double forbid_shares[] = {0, 0.1, 0.3, 0.6, 0.9};
    double keep = keep_shares[rng_below(rng, COUNT_OF(keep_shares))];
    double forbid = connected ? forbid_shares[rng_below(rng, COUNT_OF(forbid_shares))]
                              : 0.6 + 0.3 * rng_unit(rng);
    struct net net = draw_triangulation(rng, plane);
    struct net spared = connected ? spanning_forest(net) : net_new(plane);
    for (size_t i = 0; i < plane->fence_count; i++)
        net_set(spared, plane->fences[i].from, plane->fences[i].to, true);
    const char *stream = text_of("%send\n", plane->header);
    struct net delaunay = read_net(plane, run("mdt-delaunay", stream), "edge");
    bool only_delaunay = connected && rng_below(rng, 2);
    struct text text = {0};
    text_add(&text, "mdt 3%s", strchr(plane->header, '\n'));
    FOR_PAIRS (a, b, plane)
        if (net_has(net, a, b) && rng_unit(rng) < keep)
            text_add(&text, "keep %u %u\n", plane->id[a], plane->id[b]);
        else if (!net_has(spared, a, b) && plane_clear(plane, a, b) &&
                 (!only_delaunay || net_has(delaunay, a, b)) && rng_unit(rng) < forbid)
            text_add(&text, "forbid %u %u\n", plane->id[a], plane->id[b]);
    return text_of("%send\n", plane_read(text.at)->header);
}

static void holds_with_lists(struct rng *rng, const char *points)
{
    if (!rng_below(rng, 3))
        points = draw_domain(rng, plane_read(points));
    const char *stream = draw_lists(rng, plane_read(points), true);
    text_to_file("lists", stream);
    inner(rng, stream);
}

void hunt_with_lists(property *holds, const char *name, size_t cases, uint32_t least, uint32_t most)
{
    inner = holds;
    hunt(holds_with_lists, name, cases, least, most);
}
