/* Has a pair a short path over the allowed edges? A* in doubles answers, and an exact search
 * settles what is within rounding of the bound. */
#ifndef MDT_STAGES_SEPARATE_CUTS_ROUTE_H
#define MDT_STAGES_SEPARATE_CUTS_ROUTE_H

#include "core/base/heap.h"
#include "core/paths/astar.h"
#include "stages/separate/cuts/allowed.h"

struct mdt_route_node {
    double length; /* of its path so far; before it has one, the most that would be of use */
    double rest;   /* the straight distance to the target */
    uint32_t parent;
    uint32_t place; /* in the queue, from 1, or 0; once it is expanded, in the list of those */
};

/* For one word of the set of all points. */
struct mdt_route_marks {
    uint64_t seen, closed;
    double useful; /* no longer path to one of its points is of use; 0 until it is seen */
};

struct mdt_expansion {
    uint32_t point;
    uint32_t leaning; /* how many ancestors in a row have left edges to their parent */
    size_t row;       /* where it starts in `rows`, if the point is a parent */
};

struct mdt_router {
    struct mdt_allowed *allowed;
    mdt_indices path; /* the answer */
    double length;
    struct mdt_box *boxes; /* by word */

    /* The last search. */
    struct mdt_edge pair;
    struct mdt_literals struck;
    uint64_t unsampled; /* the bits of each word that it passes over */
    double limit, tolerance;
    struct mdt_route_node *nodes;
    struct mdt_route_marks *marks;
    mdt_indices words; /* those that have marks */
    MDT_ARRAY(struct mdt_expansion) expanded;
    MDT_ARRAY(uint64_t) rows;
    mdt_heap queue;

    struct mdt_graph ties;
    struct mdt_astar exact;
};

void mdt_router_init(struct mdt_router *router, struct mdt_allowed *allowed);
void mdt_router_release(struct mdt_router *router);

/* Over all candidates but those of these bundles, whatever is struck now. If the answer is yes,
 * `path` goes from pair.a to pair.b and meets the bound. */
bool mdt_route(struct mdt_router *router, struct mdt_edge pair, const struct mdt_bound *bound,
               struct mdt_literals struck);

/* One point in `stride`, which is from 2 to 64, and some more. */
struct mdt_route_sample {
    uint32_t stride;
    struct mdt_path more;
};

/* The same over a sample of the points, so a "no" proves nothing. */
bool mdt_route_by_sample(struct mdt_router *router, struct mdt_edge pair,
                         const struct mdt_bound *bound, struct mdt_literals struck,
                         struct mdt_route_sample sample);

#endif
