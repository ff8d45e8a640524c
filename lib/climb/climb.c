#include "climb/climb.h"

#include "io/generate/random.h"

enum { ASCENT_STEPS = 800, STEPS_PER_REFILL = 20, STEPS_PER_MEASURING = 5, STEPS_OF_GRACE = 100 };

/* An ascent cools from its first heat to the last. At a heat of 1, a stride is this share of the
 * mean side, and minima and maxima of dilations are this soft. */
static const double full_stride = 0.3, full_softness = 0.008, last_heat = 0.0005;

/* Dilation depends far more on radii than on angles, so they move less. */
static const double radial_share = 0.025;

/* An ascent seldom gains more than this times its heat. It ends if that would be no record. */
static const double full_hope = 0.06;

struct climber {
    const struct mdt_climb_options *options;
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
    if (mdt_pool_refill(&climber->pool, window, climber->record)) {
        climber->best = *shape;
        climber->record = climber->pool.least;
    }
}

static void ascend(struct climber *climber, struct mdt_shape *shape, double heat)
{
    struct mdt_pool *pool = &climber->pool;
    struct momentum momentum = {0};
    double cooling = pow(last_heat / heat, 1.0 / ASCENT_STEPS);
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

/* Adds corners at random until there are enough, and shakes all by up to so many mean sides. */
static void scatter(struct climber *climber, struct mdt_shape *shape, double shake)
{
    struct mdt_random *random = &climber->random;
    while (mdt_shape_corners(shape) < climber->options->corners) {
        int corner = draw_corner(random, shape);
        mdt_shape_insert(shape, corner, draw_share(random));
    }
    for (int i = 0; i < shape->count; i++)
        shape->at[i].angle +=
            shake * (2 * draw_share(random) - 1) * 2 * M_PI / climber->options->corners;
    mdt_shape_settle(shape);
}

static struct mdt_shape regular_like(const struct mdt_shape *model, int corners)
{
    struct mdt_shape shape = {corners / model->symmetry, model->symmetry, model->dent, {{0, 0}}};
    for (int i = 0; i < shape.count; i++)
        shape.at[i] = (struct mdt_polar){2 * M_PI * i / corners, 1};
    return shape;
}

double mdt_climb(struct mdt_shape *shape, const struct mdt_climb_options *options)
{
    struct climber climber = {
        .options = options,
        .random = {mdt_mix(options->seed)},
        .pool = {.symmetry = shape->symmetry, .decider.interruption = options->interruption},
    };
    bool has_start = shape->count > 0;
    climber.best = has_start ? *shape : regular_like(shape, options->corners);
    scatter(&climber, &climber.best, 0);
    mdt_metric_update(&climber.pool.metric, &climber.best);
    refill(&climber, &climber.best, 0);

    for (uint64_t ascent = 0; !must_stop(&climber); ascent++) {
        double record = climber.record;
        bool afresh = !has_start && ascent % 2 == 0;
        double heat = afresh ? 1 : pow(0.02, draw_share(&climber.random));
        struct mdt_shape trial = afresh ? regular_like(shape, options->corners) : climber.best;
        for (int64_t moved = afresh ? 0 : mdt_random_below(&climber.random, 3);
             moved && trial.count > 1; moved--)
            mdt_shape_remove(&trial, draw_corner(&climber.random, &trial));
        scatter(&climber, &trial, heat * (afresh ? 1.5 * draw_share(&climber.random) : 0.3));
        ascend(&climber, &trial, heat);
        if (climber.record >= record + 1e-7 && !options->quiet)
            mdt_note("step %ju: estimate %.7f", (uintmax_t)climber.steps, climber.record);
    }
    *shape = climber.best;
    mdt_pool_release(&climber.pool);
    return climber.record;
}
