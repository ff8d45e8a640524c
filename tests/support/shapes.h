/* Awkward point sets, and graphs and bounds on them. Nothing is freed. */
#ifndef TESTS_SUPPORT_SHAPES_H
#define TESTS_SUPPORT_SHAPES_H

#include "support/net.h"
#include "support/rng.h"

/* `count` lines of `x y`, some of which may be repeats. */
char *draw_points(struct rng *rng, size_t count);

/* Some hundreds of points with long paths and near ties: a jittered lattice, or dense tracks. */
char *draw_hundreds(struct rng *rng);

/* Tries to add this many edges, mostly short ones. With `plane`, only those that fit. */
void draw_edges(struct rng *rng, struct net net, size_t tries, bool plane);

struct net draw_triangulation(struct rng *rng, const struct plane *plane);

/* Removes each edge with this probability. */
void drop_edges(struct rng *rng, struct net net, double share);

/* The fields of a `bound`: a decimal or a path. Often it is within rounding of `near`. */
char *draw_bound(struct rng *rng, const struct plane *plane, mpfr_srcptr near);

#endif
