/* The diagonals of a turned grid alternate afterwards, and on any set they fit the triangulation.
 */
#include "support/subject.h"

#include "algorithms/mesh/chessboard.h"

/* Each diagonal replaces the one edge that it crosses. */
static struct net alternate(const char *points)
{
    const char *stream = run("mdt-delaunay", points);
    struct subject s = subject_of(stream);
    struct net net = read_net(s.plane, stream, "edge");
    struct net before = net_copy(net);
    mdt_edges diagonals = {0};
    mdt_list_alternating_diagonals(s.points, &s.state->graph, &diagonals);
    for (size_t i = 0; i < diagonals.count; i++) {
        size_t p = plane_index(s.plane, mdt_point_id(s.points, diagonals.at[i].a));
        size_t q = plane_index(s.plane, mdt_point_id(s.points, diagonals.at[i].b));
        FOR_EDGES (a, b, before)
            if (plane_cross(s.plane, a, b, p, q))
                net_set(net, a, b, false);
        net_set(net, p, q, true);
    }
    check_triangulation(net);
    return net;
}

static void awkward_sets(struct rng *rng, const char *points)
{
    (void)rng;
    (void)alternate(points);
}

static void turned_grids(struct rng *rng, const char *unused)
{
    size_t width = 5 + rng_below(rng, 6);
    struct net net = alternate(
        run(text_of("mdt-gen oblong %zu --seed %u", width, rng_below(rng, 1000)), unused));
    for (size_t y = 0; y + 1 < width; y++)
        for (size_t x = 0, p = y * width; x + 1 < width; x++, p++)
            CHECK(net_has(net, p, p + width + 1) == (net_has(net, 0, width + 1) ^ (x + y) % 2));
}

int main(void)
{
    HUNT(awkward_sets, 60, 1, 40);
    HUNT(turned_grids, 10, 1, 1);
}
