#include "worst/climb/climb.h"

#include "io/generate/random.h"

enum { ASCENT_STEPS = 800, STEPS_PER_REFILL = 20, STEPS_PER_MEASURING = 5, STEPS_OF_GRACE = 100 };

/* An ascent cools from its first heat to the last. At a heat of 1, a stride is this share of the
 * mean side, and minima and maxima of dilations are this soft. */
static const double full_stride = 0.3, full_softness = 0.008, last_heat = 0.0005;

/* Dilation depends far more on radii than on angles, so they move less. */
static const double radial_share = 0.025;

/* An ascent seldom gains more than this times its heat. It ends if that would be no record. */
static const double full_hope = 0.06;

/* An ascent from the best shape begins with a heat between this and 1. */
static const double least_first_heat = 0.01;

/* A shape with less symmetry than the best must gain this much, since it is slower to go on from.
 */
static const double price_of_symmetry = 1e-5;

struct climber {
    const struct mdt_climb_options *options;
    int least_symmetry;
    struct mdt_random random;
    struct mdt_pool pool;
    struct mdt_shape best;
    double record; /* the estimate for `best` */
    uint64_t steps;
};

/* Running means of the gradient, and of its square over all corners. */
struct momentum {
    struct mdt_polar mean[MDT_MOST_CORNERS];
    struct mdt_polar square;
};

static double draw_share(struct mdt_random *random)
{
    return ((double)mdt_random_below(random, INT32_MAX) + 0.5) / INT32_MAX;
}

static int draw_corner(struct mdt_random *random, const struct mdt_shape *shape)
{
    return (int)mdt_random_below(random, shape->count);
}

static bool must_stop(const struct climber *climber)
{
    return climber->steps >= climber->options->steps ||
           mdt_is_interrupted(&climber->options->interruption);
}

static void take_step(struct mdt_shape *shape, const struct mdt_metric *metric,
                      const struct mdt_xy *gradient, struct momentum *momentum, double stride)
{
    struct mdt_polar square = {0, 0};
    for (int i = 0; i < shape->count; i++) {
        struct mdt_polar slope = {0, 0};
        for (int v = i; v < metric->corners; v += shape->count) {
            slope.angle += gradient[v].y * metric->xy[v].x - gradient[v].x * metric->xy[v].y;
            slope.radius += gradient[v].x * metric->xy[v].x + gradient[v].y * metric->xy[v].y;
        }
        momentum->mean[i].angle += 0.2 * (slope.angle - momentum->mean[i].angle);
        momentum->mean[i].radius += 0.2 * (slope.radius - momentum->mean[i].radius);
        square.angle += slope.angle * slope.angle / shape->count;
        square.radius += slope.radius * slope.radius / shape->count;
    }
    double rate = momentum->square.angle > 0 ? 0.05 : 1;
    momentum->square.angle += rate * (square.angle - momentum->square.angle);
    momentum->square.radius += rate * (square.radius - momentum->square.radius);
    double turn = stride / sqrt(momentum->square.angle + 1e-18);
    double stretch = radial_share * stride / sqrt(momentum->square.radius + 1e-18);
    for (int i = 0; i < shape->count; i++) {
        shape->at[i].angle += turn * momentum->mean[i].angle;
        shape->at[i].radius += stretch * momentum->mean[i].radius;
    }
    mdt_shape_settle(shape);
}

static void refill(struct climber *climber, const struct mdt_shape *shape, double window)
{
    double price = shape->symmetry < climber->best.symmetry ? price_of_symmetry : 0;
    climber->pool.symmetry = shape->symmetry;
    if (mdt_pool_refill(&climber->pool, window, climber->record + price)) {
        climber->best = *shape;
        climber->record = climber->pool.least;
    }
}

static void ascend(struct climber *climber, struct mdt_shape *shape, double heat)
{
    struct mdt_pool *pool = &climber->pool;
    struct momentum momentum = {0};
    double cooling = pow(last_heat / heat, 1 / (double)ASCENT_STEPS);
    double side = 2 * M_PI / mdt_shape_corners(shape);
    pool->members.count = 0;
    for (int step = 0;; step++, climber->steps++) {
        mdt_metric_update(&pool->metric, shape);
        bool last = step == ASCENT_STEPS || must_stop(climber);
        if (last || step % STEPS_PER_REFILL == 0)
            refill(climber, shape, last ? 0 : heat * full_softness);
        if (last || (step >= STEPS_OF_GRACE && pool->least + heat * full_hope < climber->record))
            return;
        struct mdt_xy gradient[MDT_MOST_CORNERS];
        mdt_pool_gradient(pool, heat * full_softness, step % STEPS_PER_MEASURING == 0, gradient);
        take_step(shape, &pool->metric, gradient, &momentum, heat * full_stride * side);
        heat *= cooling;
    }
}

/* A divisor of `most` that is a multiple of the least symmetry. An ascent with more symmetry is
 * that much quicker, so it is drawn that much more often. */
static int draw_symmetry(struct climber *climber, int most)
{
    int drawn = climber->least_symmetry;
    int total = drawn;
    for (int symmetry = 2 * drawn; symmetry <= most && symmetry < climber->options->corners;
         symmetry += climber->least_symmetry) {
        if (most % symmetry)
            continue;
        total += symmetry;
        drawn = mdt_random_below(&climber->random, total) < symmetry ? symmetry : drawn;
    }
    return drawn;
}

/* Turns each corner by up to so many mean sides. */
static void shake(struct mdt_shape *shape, struct mdt_random *random, double sides)
{
    double most = sides * 2 * M_PI / mdt_shape_corners(shape);
    for (int i = 0; i < shape->count; i++)
        shape->at[i].angle += most * (2 * draw_share(random) - 1);
    mdt_shape_settle(shape);
}

static struct mdt_shape regular_shape(int corners, int symmetry, double dent)
{
    struct mdt_shape shape = {.count = corners / symmetry, .symmetry = symmetry, .dent = dent};
    for (int i = 0; i < shape.count; i++)
        shape.at[i] = (struct mdt_polar){2 * M_PI * i / corners, 1};
    return shape;
}

static void ascend_afresh(struct climber *climber)
{
    int corners = climber->options->corners;
    struct mdt_shape shape =
        regular_shape(corners, draw_symmetry(climber, corners), climber->best.dent);
    shake(&shape, &climber->random, 1.5 * draw_share(&climber->random));
    ascend(climber, &shape, 1);
}

static void ascend_from_best(struct climber *climber)
{
    struct mdt_random *random = &climber->random;
    struct mdt_shape shape = climber->best;
    mdt_shape_lower_symmetry(&shape, draw_symmetry(climber, shape.symmetry));
    for (int64_t moves = mdt_random_below(random, 3); moves && shape.count > 1; moves--) {
        mdt_shape_remove(&shape, draw_corner(random, &shape));
        int corner = draw_corner(random, &shape);
        mdt_shape_insert(&shape, corner, draw_share(random));
    }
    double heat = pow(least_first_heat, draw_share(random));
    shake(&shape, random, 0.3 * heat);
    ascend(climber, &shape, heat);
}

double mdt_climb(struct mdt_shape *shape, const struct mdt_climb_options *options)
{
    bool has_start = shape->count > 0;
    struct climber climber = {
        .options = options,
        .least_symmetry = shape->symmetry,
        .random = {mdt_mix(options->seed)},
        .pool.decider.interruption = options->interruption,
        .best = has_start ? *shape : regular_shape(options->corners, shape->symmetry, shape->dent),
    };
    /* A corner that is added next to another one changes the optimum least. */
    while (mdt_shape_corners(&climber.best) < options->corners)
        mdt_shape_insert(&climber.best, draw_corner(&climber.random, &climber.best), 0);
    mdt_shape_settle(&climber.best);
    mdt_metric_update(&climber.pool.metric, &climber.best);
    refill(&climber, &climber.best, 0);

    for (uint64_t ascent = 0; !must_stop(&climber); ascent++) {
        double record = climber.record;
        if (has_start || ascent % 2)
            ascend_from_best(&climber);
        else
            ascend_afresh(&climber);
        if (climber.record >= record + 1e-7 && !options->quiet)
            mdt_note("step %ju: estimate %.7f, with symmetry %d", (uintmax_t)climber.steps,
                     climber.record, climber.best.symmetry);
    }
    *shape = climber.best;
    mdt_pool_release(&climber.pool);
    return climber.record;
}
