/* Random sets. Each draw is a statement of its own, since C does not fix the order of operands. */
#include "io/generate/generate.h"
#include "io/generate/random.h"

#include <math.h>

enum { SIDE = 1000000000, CLUSTERS = 64, LINES = 5 };

/* `plan` seeds what all points of a set share. Coordinates stay within 2^31 of zero. */
typedef struct mdt_whole_point draw(struct mdt_random *random, uint64_t plan);

static void scatter(struct mdt_output *out, const struct mdt_recipe *recipe, draw *next)
{
    struct mdt_random random = {mdt_mix(recipe->seed)};
    uint64_t plan = mdt_mix(random.counter);
    struct mdt_map seen = {0};
    while (seen.count < recipe->width) {
        struct mdt_whole_point point = next(&random, plan);
        uint64_t key = (uint64_t)(point.x + INT32_MAX) << 32 | (uint64_t)(point.y + INT32_MAX);
        if (!(*mdt_map_entry(&seen, key))++)
            mdt_put_whole_point(out, point);
    }
    mdt_map_release(&seen);
}

static struct mdt_whole_point in_box(struct mdt_random *random, int64_t width, int64_t height)
{
    int64_t x = mdt_random_below(random, width);
    return (struct mdt_whole_point){x, mdt_random_below(random, height)};
}

/* A sum of four draws is close to a normal one. */
static struct mdt_whole_point near(struct mdt_random *random, struct mdt_whole_point centre,
                                   int64_t radius)
{
    for (int i = 0; i < 4; i++) {
        struct mdt_whole_point step = in_box(random, radius / 2, radius / 2);
        centre.x += step.x - radius / 4;
        centre.y += step.y - radius / 4;
    }
    return centre;
}

static struct mdt_whole_point uniform(struct mdt_random *random, uint64_t plan)
{
    (void)plan;
    return in_box(random, SIDE, SIDE);
}

/* Cluster k gets a share of about 1 / (k + 1), and radii differ by a factor of up to 4096. */
static struct mdt_whole_point clustered(struct mdt_random *random, uint64_t plan)
{
    int64_t among = CLUSTERS >> mdt_random_below(random, 6);
    struct mdt_random cluster = {plan + 3 * (uint64_t)mdt_random_below(random, among)};
    int64_t radius = SIDE / 4 >> mdt_random_below(&cluster, 13);
    return near(random, uniform(&cluster, plan), radius);
}

/* Each line has a whole step, so its points are exactly collinear. */
static struct mdt_whole_point lines(struct mdt_random *random, uint64_t plan)
{
    static const struct mdt_whole_point steps[LINES] = {{7, 0}, {6, 3}, {1, 7}, {-5, 5}, {7, -2}};
    int64_t which = mdt_random_below(random, LINES);
    struct mdt_random line = {plan + 2 * (uint64_t)which};
    struct mdt_whole_point middle = in_box(&line, SIDE / 2, SIDE / 2);
    int64_t along = mdt_random_below(random, SIDE / 8) - SIDE / 16;
    return (struct mdt_whole_point){middle.x + along * steps[which].x,
                                    middle.y + along * steps[which].y};
}

static struct mdt_whole_point strip(struct mdt_random *random, uint64_t plan)
{
    (void)plan;
    return in_box(random, SIDE, SIDE / 10000);
}

/* Half of the points are rounded from a circle, and half fill a disc of half its radius. */
static struct mdt_whole_point ring(struct mdt_random *random, uint64_t plan)
{
    const int64_t radius = SIDE / 2;
    struct mdt_whole_point point;
    int64_t square = 0;
    while (!square || square > radius * radius) {
        point = uniform(random, plan);
        point = (struct mdt_whole_point){point.x - radius, point.y - radius};
        square = point.x * point.x + point.y * point.y;
    }
    double scale = mdt_random_below(random, 2) ? (double)radius / sqrt((double)square) : 0.5;
    return (struct mdt_whole_point){llround(scale * (double)point.x),
                                    llround(scale * (double)point.y)};
}

static struct mdt_whole_point clouds(struct mdt_random *random, uint64_t plan)
{
    (void)plan;
    int64_t which = mdt_random_below(random, 2);
    return near(random, (struct mdt_whole_point){which * SIDE, which * SIDE / 3}, SIDE / 1000);
}

#define SCATTER(kind)                                                                              \
    void mdt_generate_##kind(struct mdt_output *out, const struct mdt_recipe *recipe)              \
    {                                                                                              \
        scatter(out, recipe, kind);                                                                \
    }

SCATTER(uniform)
SCATTER(clustered)
SCATTER(lines)
SCATTER(strip)
SCATTER(ring)
SCATTER(clouds)
