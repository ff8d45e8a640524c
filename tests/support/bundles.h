/* Hubs, cuts and bundles for the oracles, straight from their definitions. Nothing is freed. */
#ifndef TESTS_SUPPORT_BUNDLES_H
#define TESTS_SUPPORT_BUNDLES_H

#include "support/claims.h"
#include "support/rng.h"

struct hub {
    struct walk points;
    struct plane *scaled; /* the points times the sum of the weights, and then the centre */

    /* For a polygon, in place of that: the positions of each ear and of its two neighbours. */
    const struct plane *plane;
    size_t (*ears)[3];
};

struct cut {
    const struct hub *hub;
    size_t starts[4];
};

/* Both lists count from 1. */
struct cuts {
    struct hub *hubs;
    struct cut *at;
    size_t hub_count, count;
};

/* From the fields after a hub's number. */
struct hub read_hub(const struct plane *plane, const char *fields);
struct cuts read_cuts(const struct plane *plane, const char *stream);

/* Whether each point has its own direction, and any three of them come counter-clockwise; or else
 * whether each ear turns left. */
bool hub_is_ordered(const struct hub *hub);

/* For two positions in the hub's list. */
bool hub_sees(const struct hub *hub, size_t from, size_t to);

/* The edges of a bundle, which is a cut's number or its negative. */
struct net bundle_edges(const struct plane *plane, const struct cuts *cuts, long bundle);

/* By cut, its bundle that is open in a random completion of the triangulation. */
long *open_bundles(struct rng *rng, const struct cuts *cuts, struct net triangulation);

#endif
