/* The verifier's floating-point tests, pushed to the last double that they accept. */
#include "support/check.h"
#include "support/rng.h"

#include "core/geometry/predicates.h"
#include "proof/verify/bridge.h"
#include "proof/verify/ellipse.h"

enum { PRECISION = 2400, COUNT = 5 };

/* The points' numbers, less one. */
enum { SOURCE, THROUGH, RIGHT, LEFT, BRIDGE };

struct scene {
    struct mdt_points points;
    uint32_t at[COUNT];
};

/* Points of very different sizes, often far from the origin or nearly on a line. */
static bool draw_scene(struct rng *rng, struct scene *scene)
{
    static const int spreads[] = {0, 3, 30, 400};
    int spread = spreads[rng_below(rng, COUNT_OF(spreads))];
    double origin = rng_below(rng, 3) ? 0 : ldexp(rng_unit(rng), (int)rng_below(rng, 40));
    double flatness = rng_below(rng, 2) ? 1 : ldexp(1, -(int)rng_below(rng, 54));
    double slope = rng_unit(rng);
    struct mdt_point_list list = {0};
    for (uint32_t i = 0; i < COUNT; i++) {
        int size = (int)rng_between(rng, -spread, 0);
        double x = ldexp(rng_unit(rng) - 0.5, size);
        double y = slope * x + flatness * ldexp(rng_unit(rng) - 0.5, size);
        MDT_PUSH(&list.points) = (struct mdt_written_point){
            mdt_decimal_from_double(origin + x), mdt_decimal_from_double(origin + y), i + 1};
    }
    struct mdt_error error;
    CHECK(mdt_points_build(&scene->points, &list, MDT_NUMBERS_DOUBLE, 1, &error));
    mdt_point_list_release(&list);
    for (uint32_t i = 0; i < COUNT; i++)
        scene->at[i] = mdt_point_index(&scene->points, i + 1);
    return scene->points.count == COUNT && scene->points.tame;
}

struct vector {
    mpfr_t x, y;
};

static void vector_init(struct vector *v, const struct scene *scene, int from, int to)
{
    struct mdt_xy a = scene->points.exact[scene->at[from]];
    struct mdt_xy b = scene->points.exact[scene->at[to]];
    mpfr_inits2(PRECISION, v->x, v->y, (mpfr_ptr)NULL);
    mpfr_set_d(v->x, b.x, MPFR_RNDN);
    mpfr_set_d(v->y, b.y, MPFR_RNDN);
    mpfr_sub_d(v->x, v->x, a.x, MPFR_RNDN);
    mpfr_sub_d(v->y, v->y, a.y, MPFR_RNDN);
}

static void vector_clear(struct vector *v)
{
    mpfr_clears(v->x, v->y, (mpfr_ptr)NULL);
}

/* Sets `x` to where the ray truly meets the edge. */
static void true_meeting(struct vector *x, const struct scene *scene)
{
    struct vector right;
    struct vector edge;
    vector_init(x, scene, SOURCE, THROUGH);
    vector_init(&right, scene, SOURCE, RIGHT);
    vector_init(&edge, scene, RIGHT, LEFT);
    mpfr_fmms(right.x, right.x, edge.y, right.y, edge.x, MPFR_RNDN);
    mpfr_fmms(right.y, x->x, edge.y, x->y, edge.x, MPFR_RNDN);
    mpfr_div(right.x, right.x, right.y, MPFR_RNDN);
    mpfr_mul(x->x, x->x, right.x, MPFR_RNDN);
    mpfr_mul(x->y, x->y, right.x, MPFR_RNDN);
    vector_clear(&right);
    vector_clear(&edge);
}

/* The greatest toll that the filter accepts, or 0. */
static double greatest_toll(const struct scene *scene, struct mdt_ray_point x)
{
    struct mdt_xy v = mdt_offset(&scene->points, scene->at[SOURCE], scene->at[BRIDGE]);
    uint64_t bits = 0;
    double toll = 0;
    for (uint64_t bit = UINT64_C(1) << 62; bit; bit /= 2) {
        uint64_t more = bits | bit;
        memcpy(&toll, &more, sizeof toll);
        if (mdt_surely_bridges(&scene->points, v, toll, x))
            bits = more;
    }
    memcpy(&toll, &bits, sizeof toll);
    return toll;
}

/* Returns whether the filter comes within a billionth of the truth. */
static bool check_bridge(const struct scene *scene)
{
    const uint32_t *at = scene->at;
    struct mdt_ray_point near =
        mdt_ray_before(&scene->points, at[SOURCE], at[THROUGH], at[RIGHT], at[LEFT]);
    double toll = greatest_toll(scene, near);
    struct vector x;
    struct vector v;
    true_meeting(&x, scene);
    vector_init(&v, scene, SOURCE, BRIDGE);
    mpfr_sub(v.x, v.x, x.x, MPFR_RNDN);
    mpfr_sub(v.y, v.y, x.y, MPFR_RNDN);
    mpfr_hypot(v.x, v.x, v.y, MPFR_RNDN);
    mpfr_hypot(x.x, x.x, x.y, MPFR_RNDN);
    CHECK(mpfr_cmp_d(x.x, near.distance * (1 - 4 * MDT_ROUNDOFF)) >= 0);

    /* |sx| - |vx| must exceed the true toll, which may be 3n + 4 roundoffs above the computed. */
    mpfr_sub(x.x, x.x, v.x, MPFR_RNDN);
    CHECKF(toll == 0 || mpfr_cmp_d(x.x, toll + toll * (3 * COUNT + 5) * MDT_ROUNDOFF) > 0, "%a",
           toll);
    bool tight = toll > 0 && mpfr_cmp_d(x.x, toll * (1 + 1e-9)) < 0;
    vector_clear(&x);
    vector_clear(&v);
    return tight;
}

/* The least double that the path through a point does not exceed must keep it in the ellipse. */
static void check_ellipse(const struct scene *scene)
{
    struct vector there;
    struct vector back;
    vector_init(&there, scene, SOURCE, BRIDGE);
    vector_init(&back, scene, BRIDGE, THROUGH);
    mpfr_hypot(there.x, there.x, there.y, MPFR_RNDN);
    mpfr_hypot(back.x, back.x, back.y, MPFR_RNDN);
    mpfr_add(there.x, there.x, back.x, MPFR_RNDN);
    mdt_indices inside = {0};
    mdt_ellipse_points(&scene->points, mdt_edge_of(scene->at[SOURCE], scene->at[THROUGH]),
                       mpfr_get_d(there.x, MPFR_RNDU), &inside);
    size_t found = 0;
    for (size_t i = 0; i < inside.count; i++)
        found += inside.at[i] == scene->at[BRIDGE];
    CHECK(found == 1);
    MDT_RELEASE(&inside);
    vector_clear(&there);
    vector_clear(&back);
}

/* The ratio is the path's own, raised by a share of about 2^-bits. Returns whether that was seen.
 */
static bool check_spare(const struct scene *scene, int bits)
{
    struct vector step;
    MPFR_DECL_INIT(own, PRECISION);
    MPFR_DECL_INIT(raised, PRECISION);
    mpfr_set_zero(own, 1);
    for (int i = 1; i <= COUNT; i++) {
        vector_init(&step, scene, i - 1, i % COUNT);
        mpfr_hypot(step.x, step.x, step.y, MPFR_RNDN);
        struct mdt_fine fine = mdt_fine_distance(scene->points.xy[scene->at[i - 1]],
                                                 scene->points.xy[scene->at[i % COUNT]]);
        mpfr_sub_d(step.y, step.x, fine.high, MPFR_RNDN);
        mpfr_sub_d(step.y, step.y, fine.low, MPFR_RNDN);
        CHECK(fabs(mpfr_get_d(step.y, MPFR_RNDN)) < 20 * MDT_ROUNDOFF * MDT_ROUNDOFF * fine.high);
        (i < COUNT ? mpfr_add : mpfr_div)(own, own, step.x, MPFR_RNDN);
        vector_clear(&step);
    }
    mpfr_div_2si(raised, own, bits, MPFR_RNDN);
    mpfr_add(raised, raised, own, MPFR_RNDN);
    struct mdt_fine ratio = {mpfr_get_d(raised, MPFR_RNDN), 0};
    mpfr_sub_d(raised, raised, ratio.high, MPFR_RNDN);
    ratio.low = mpfr_get_d(raised, MPFR_RNDD);
    double spare = mdt_spare_of(&scene->points, (struct mdt_path){scene->at, COUNT}, ratio);
    CHECKF(spare <= ldexp(1 + 6 * MDT_ROUNDOFF, -bits), "%a for %d bits", spare, bits);
    return spare > 0;
}

static bool is_wedge(const struct scene *scene)
{
    const uint32_t *at = scene->at;
    return mdt_orient(&scene->points, at[SOURCE], at[RIGHT], at[LEFT]) > 0 &&
           mdt_orient(&scene->points, at[SOURCE], at[RIGHT], at[THROUGH]) >= 0 &&
           mdt_orient(&scene->points, at[SOURCE], at[LEFT], at[THROUGH]) <= 0;
}

int main(void)
{
    struct rng rng = rng_seeded(5);
    size_t cases = check_cases(3000);
    size_t tight = 0;
    for (size_t done = 0; done < cases;) {
        struct scene scene;
        if (draw_scene(&rng, &scene) && is_wedge(&scene)) {
            tight += check_bridge(&scene);
            check_ellipse(&scene);
            int bits = (int)rng_between(&rng, 40, 120);
            CHECK(check_spare(&scene, bits) || bits > 94);
            done++;
        }
        mdt_points_release(&scene.points);
    }
    CHECKF(tight > cases / 20, "only %zu cases were at the edge", tight);
    mpfr_free_cache();
    return 0;
}
