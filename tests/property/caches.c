/* What the stages remember between rounds changes nothing: in each round of a real search, on sets
 * too large for the oracles, they write what a fresh stage writes for the same state. */
#include "support/hunt.h"

enum { ROUNDS = 6 };

static const char ring[] = "mdt-delaunay | mdt-dilation | mdt-enum | mdt-thresholds | mdt-separate";

static void rounds_equal_fresh_starts(struct rng *rng, const char *points)
{
    static const char *const tags[] = {"dilation", "path",      "violation",
                                       "region",   "candidate", "clause"};
    const struct plane *plane = plane_read(points);
    struct net required = net_new(plane);
    struct text input = {0};
    text_add(&input, "%sset scope violations\nset violations %u\n", plane->header,
             1 + rng_below(rng, 6));
    const char *fresh[ROUNDS + 1] = {0};
    double dilation =
        strtod(find_record(run("mdt-delaunay | mdt-dilation", points), "dilation"), NULL);
    for (size_t round = 1; round <= ROUNDS; round++) {
        text_add(&input, "bound below %.4f\nend\n",
                 1 + (dilation - 1) * (1.02 - 0.2 * rng_unit(rng)));
        fresh[round] = run(text_of("mdt-fold | %s", ring), input.at);
        dilation = strtod(find_record(fresh[round], "dilation"), NULL);
        struct net before = net_copy(required);
        drop_edges(rng, required, 0.2);
        FOR_RECORDS (fields, fresh[round], "clause") {
            struct walk clause = take_points(plane, &fields, 4);
            if (clause.count == 4 && net_fits(required, clause.at[2], clause.at[3]))
                net_set(required, clause.at[2], clause.at[3], true);
        }
        text_add(&input, "%s%s", net_records(before, required, "release"),
                 net_records(required, before, "require"));
    }
    const char *output = run(ring, first_rounds(input.at, ROUNDS));
    for (size_t round = 1; round <= ROUNDS; round++)
        for (size_t i = 0; i < COUNT_OF(tags); i++)
            CHECK_TEXT(records(one_round(output, round), tags[i]), records(fresh[round], tags[i]));
}

int main(void)
{
    HUNT(rounds_equal_fresh_starts, 12, 100, 350);
}
