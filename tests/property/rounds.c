/* Long runs of mdt-dilation on hundreds of points, as a search makes them: each round repairs a few
 * violations and moves the bound a little. What it keeps from earlier rounds must never show. */
#include "support/hunt.h"

#include <math.h>

enum { ROUNDS = 20 };

/* Requires an edge that cuts a listed path short, if one fits. */
static void repair(struct rng *rng, struct net required, const char *fields, struct text *input)
{
    const struct plane *plane = required.plane;
    struct walk walk = read_walk(plane, fields);
    size_t a = walk.at[rng_below(rng, (uint32_t)walk.count / 2)];
    size_t b = walk.at[walk.count - 1 - rng_below(rng, (uint32_t)walk.count / 2)];
    if (net_has(required, a, b) || !net_fits(required, a, b))
        return;
    net_set(required, a, b, true);
    text_add(input, "require %u %u\n", plane->id[a], plane->id[b]);
}

static void history_never_shows(struct rng *rng, const char *unused)
{
    (void)unused;
    const struct plane *plane = plane_read(draw_hundreds(rng));
    struct net required = net_new(plane);
    struct text input = {0};
    text_add(&input, "%send\n", plane->header);
    const char *fresh[ROUNDS + 1];
    for (size_t i = 1; i <= ROUNDS; i++) {
        fresh[i] = run("mdt-fold | mdt-delaunay | mdt-dilation --threads 1", input.at);
        FOR_RECORDS (fields, fresh[i], "violation")
            if (!rng_below(rng, 8))
                repair(rng, required, fields, &input);
        double dilation = strtod(find_record(fresh[i], "dilation"), NULL);
        double below = 0.2 * rng_unit(rng) * rng_unit(rng);
        text_add(&input, "bound below %.4f\n", fmax(1, dilation - below));
        text_add(&input, "set violations %u\nend\n", 1 + rng_below(rng, 30));
    }
    text_to_file("rounds", input.at);
    const char *kept = run("mdt-delaunay | mdt-dilation --threads 1", input.at);
    for (size_t i = 1; i <= ROUNDS; i++) {
        const char *own = one_round(kept, i);
        CHECK_TEXT(records(own, "path"), records(fresh[i], "path"));
        CHECK_TEXT(records(own, "violation"), records(fresh[i], "violation"));
    }
    struct net last = read_net(plane, fresh[ROUNDS], "edge");
    check_dilation(last, one_round(kept, ROUNDS), net_dilation(last));
}

int main(void)
{
    HUNT(history_never_shows, 24, 1, 1);
}
