/* A box that walls hide has no point that an edge from their centre may still go to. */
#include "support/subject.h"

#include "proof/verify/walls.h"

/* Whether the edge passes through a point, or cuts off one of the pairs that were used. */
static bool is_left_out(const struct plane *plane, size_t a, size_t b, const mdt_edges *pairs,
                        const bool *used, mpfr_srcptr ratio)
{
    for (size_t i = 0; i < pairs->count; i++) {
        struct mdt_edge pair = pairs->at[i];
        if (used[i] && plane_cross(plane, a, b, pair.a, pair.b) &&
            real_compare(plane_detour(plane, pair.a, a, pair.b), ratio) >= 0 &&
            real_compare(plane_detour(plane, pair.a, b, pair.b), ratio) >= 0)
            return true;
    }
    return !plane_clear(plane, a, b);
}

/* Each point is tried as a box of its own, and together with one other. Returns how many of those
 * were hidden. */
static size_t check_walls(struct rng *rng, const char *points)
{
    struct subject s = subject_of(points);
    uint32_t count = s.points->count;
    struct net net = read_net(s.plane, run("mdt-delaunay", points), "edge");
    drop_edges(rng, net, 0.2 * rng_unit(rng));
    draw_edges(rng, net, rng_below(rng, count), false);
    mdt_edges own = {0};
    mdt_edges pairs = {0};
    FOR_EDGES (a, b, net) {
        MDT_PUSH(&own) = (struct mdt_edge){(uint32_t)a, (uint32_t)b};
        MDT_PUSH(&pairs) = mdt_edge_of(s.index[a], s.index[b]);
    }
    const char *value = text_of("%.2f", 1 + rng_unit(rng) * rng_unit(rng));
    mpfr_ptr ratio = real_new(s.plane);
    mpfr_set_str(ratio, value, 10, MPFR_RNDN);
    struct mdt_bound bound = {0};
    CHECK(mdt_bound_set_decimal(&bound, mdt_span_of(value), true));
    struct mdt_walls walls;
    mdt_walls_init(&walls, s.points, &pairs, &bound);
    size_t hidden = 0;
    for (int centres = 0; centres < 4; centres++) {
        uint32_t v = rng_below(rng, count);
        mdt_walls_start(&walls, s.index[v]);
        for (uint32_t p = 0; p < count; p++)
            if (net_has(net, v, p) || !rng_below(rng, count / 3 + 1))
                mdt_walls_add(&walls, s.index[p]);
        for (uint32_t p = 0; p < count; p++) {
            uint32_t q = rng_below(rng, 2) ? p : rng_below(rng, count);
            struct mdt_box box = mdt_box_around(s.points->xy[s.index[p]], s.points->xy[s.index[q]]);
            bool *used = check_alloc(pairs.count + 1, sizeof *used);
            if (!mdt_walls_hide(&walls, &box, used))
                continue;
            CHECK(is_left_out(s.plane, v, p, &own, used, ratio));
            CHECK(is_left_out(s.plane, v, q, &own, used, ratio));
            hidden++;
        }
    }
    return hidden;
}

static void awkward_sets(struct rng *rng, const char *points)
{
    (void)check_walls(rng, points);
}

static void lattices(struct rng *rng, const char *unused)
{
    static const char *const kinds[] = {"staggered", "hexagonal", "rotated", "holes"};
    CHECK(check_walls(rng, run(text_of("mdt-gen %s 11", kinds[rng_below(rng, 4)]), unused)) > 0);
}

int main(void)
{
    HUNT(awkward_sets, 80, 3, 60);
    HUNT(lattices, 12, 1, 1);
}
