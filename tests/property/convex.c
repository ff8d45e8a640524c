/* Trials on points in convex position, against every triangulation: on lattices, where ratios tie
 * and sides are straight, and on rounded circles, where they nearly tie. */
#include "algorithms/dilation/dilation.h"
#include "proof/verify/proof.h"
#include "stages/separate/convex/search.h"
#include "support/census.h"
#include "support/subject.h"

/* The sides of a convex polygon are its steps in order of direction. */
static void draw_lattice_polygon(struct rng *rng, struct mdt_output *out)
{
    static const int steps[][2] = {{1, 0}, {2, 1},  {1, 1},  {1, 2},
                                   {0, 1}, {-1, 2}, {-1, 1}, {-2, 1}};
    uint32_t times[COUNT_OF(steps)] = {0};
    for (uint32_t i = 2 + rng_below(rng, 4); i > 0; i--)
        times[rng_below(rng, COUNT_OF(steps))]++;
    int x = 0;
    int y = 0;
    for (int sign = 1; sign >= -1; sign -= 2)
        for (size_t i = 0; i < COUNT_OF(steps); i++)
            for (uint32_t k = 0; k < times[i]; k++)
                mdt_put_format(out, "%d %d\n", x += sign * steps[i][0], y += sign * steps[i][1]);
}

static void draw_round_polygon(struct rng *rng, struct mdt_output *out)
{
    uint32_t count = 4 + rng_below(rng, 7);
    bool regular = rng_below(rng, 2);
    double stretch = rng_below(rng, 2) ? 1 : 1 + 3 * rng_unit(rng);
    double turn = rng_below(rng, 2) ? 0 : rng_unit(rng);
    for (uint32_t i = 0; i < count; i++) {
        double angle = 2 * M_PI * (regular ? turn + (double)i / count : rng_unit(rng));
        mdt_put_format(out, "%.17g %.17g\n", stretch * cos(angle), sin(angle));
    }
}

/* Whether each point has another so that none is right of the line to it, and some is left. */
static bool is_convex(const struct plane *plane)
{
    bool convex = plane->count >= 4;
    for (size_t a = 0; convex && a < plane->count; a++) {
        convex = false;
        for (size_t b = 0; b < plane->count; b++) {
            bool seen[3] = {0};
            for (size_t c = 0; c < plane->count; c++)
                seen[1 + plane_orient(plane, a, b, c)] = true;
            convex |= !seen[0] && seen[2];
        }
    }
    return convex;
}

/* If the bound is met, `worst` becomes the worst path over the required edges. */
static bool is_met(struct subject s, struct mdt_hull *hull, const struct mdt_bound *bound,
                   struct mdt_bound *worst, struct net *net)
{
    mdt_edges required = {0};
    enum mdt_convex_verdict verdict = MDT_CONVEX_OPEN;
    while (verdict == MDT_CONVEX_OPEN)
        verdict = mdt_hull_decide(hull, bound, 1, &required);
    if (verdict == MDT_CONVEX_REFUTED)
        return false;
    *net = net_new(s.plane);
    for (size_t i = 0; i < required.count; i++) {
        size_t a = plane_index(s.plane, mdt_point_id(s.points, required.at[i].a));
        size_t b = plane_index(s.plane, mdt_point_id(s.points, required.at[i].b));
        CHECK(net_fits(*net, a, b));
        net_set(*net, a, b, true);
    }
    struct mdt_graph graph = {0};
    mdt_graph_build(&graph, s.points->count, required.at, required.count);
    struct mdt_dilation *dilation = mdt_dilation_new(s.points, 1);
    CHECK(mdt_dilation_update(dilation, &graph, &(struct mdt_bound){0}, 0));
    CHECK(mdt_bound_admits(s.points, bound, mdt_dilation_worst(dilation)));
    mdt_bound_set_path(worst, s.points, mdt_dilation_worst(dilation), true);
    return true;
}

static void draw_tree(struct rng *rng, uint32_t corners, int depth, mdt_splits *tree)
{
    if (!depth || !rng_below(rng, 5)) {
        MDT_PUSH(tree) = MDT_LEAF;
        return;
    }
    struct mdt_split split = {0};
    uint32_t turn = rng_below(rng, corners);
    for (uint32_t corner = 0, taken = 0; taken < 4; corner++)
        if (rng_below(rng, corners - corner) < 4 - taken)
            split.starts[taken++] = (int16_t)((corner + turn) % corners);
    MDT_PUSH(tree) = split;
    draw_tree(rng, corners, depth - 1, tree);
    draw_tree(rng, corners, depth - 1, tree);
}

/* The search's tree proves the optimum, and no tree proves that it cannot be reached. */
static void proves_just_that(struct rng *rng, struct subject s, struct mdt_certificate *proof,
                             const char *points)
{
    struct mdt_error error;
    CHECKF(mdt_check_certificate(s.points, proof, "proof", 1, &error), "%s on\n%s", error.message,
           points);
    proof->bound.strict = false;
    for (int i = 0; i < 8 && !mdt_bound_is_one(s.points, &proof->bound); i++) {
        CHECKF(!mdt_check_certificate(s.points, proof, "proof", 2, &error), "on\n%s", points);
        proof->tree.count = 0;
        draw_tree(rng, s.points->count, 2 + i + i / 7 * 3, &proof->tree);
    }
}

static void finds_the_optimum(struct rng *rng, const char *points)
{
    struct subject s = subject_of(points);
    struct mdt_hull *hull = mdt_hull_new(s.points, &mdt_default_tuning, 1);
    CHECKF((hull != NULL) == (s.points->tame && is_convex(s.plane)), "on\n%s", points);
    if (!hull)
        return;
    struct mdt_bound bound = {0};
    struct net net = {0};
    struct mdt_certificate proof = {0};
    mdt_hull_keep_proofs(hull, &proof.hull, &proof.tree);
    CHECK(mdt_bound_set_decimal(&bound, mdt_span_of("1e100"), true));
    CHECK(is_met(s, hull, &bound, &bound, &net));
    while (is_met(s, hull, &bound, &bound, &net))
        continue;
    CHECKF(real_compare(net_dilation(net), census_optimum(census_take(s.plane))) == 0, "on\n%s",
           points);
    mdt_bound_copy(&proof.bound, &bound);
    proves_just_that(rng, s, &proof, points);
    bound.strict = false;
    CHECKF(is_met(s, hull, &bound, &bound, &net), "on\n%s", points);
    mdt_hull_free(hull);
}

/* Few of the usual random sets are convex, so this draws its own. */
static void finds_it_on_polygons(struct rng *rng, const char *unused)
{
    (void)unused;
    struct mdt_output out = {0};
    (rng_below(rng, 3) ? draw_round_polygon : draw_lattice_polygon)(rng, &out);
    mdt_put_char(&out, '\0');
    finds_the_optimum(rng, rng_below(rng, 2) ? out.text.at
                                             : draw_lists(rng, plane_read(out.text.at), true));
}

int main(void)
{
    HUNT(finds_the_optimum, check_cases(60), 3, 7);
    HUNT(finds_it_on_polygons, check_cases(60), 1, 1);
}
