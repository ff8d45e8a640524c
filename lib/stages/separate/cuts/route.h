/* Has a pair a short path over the allowed edges? A* in doubles answers, and an exact search
 * settles what is within rounding of the bound. */
#ifndef MDT_STAGES_SEPARATE_CUTS_ROUTE_H
#define MDT_STAGES_SEPARATE_CUTS_ROUTE_H

#include "core/paths/astar.h"
#include "stages/separate/cuts/witnesses.h"

/* Which edges a path may use. */
enum mdt_route_over {
    MDT_OVER_UNSTRUCK,
    MDT_OVER_SELECTED, /* all but the strikes of level 0 and the selected ones */
};

struct mdt_route_node {
    double length; /* of its path so far; before it has one, the most that would be of use */
    double rest;   /* the straight distance to the target */
    uint32_t parent;
    uint32_t place; /* in the queue, from 1, or 0 */
};

/* For one word of the set of all points. */
struct mdt_route_marks {
    uint64_t seen, closed;
};

struct mdt_router {
    struct mdt_allowed *allowed;
    mdt_indices path; /* the answer */
    double length;
    uint64_t *work; /* counts its memory accesses, roughly */

    /* The last search. */
    struct mdt_edge pair;
    enum mdt_route_over over;
    double limit, tolerance;
    struct mdt_route_node *nodes;
    struct mdt_route_marks *marks;
    mdt_indices words; /* those that have marks */
    mdt_indices expanded;
    mdt_heap queue;

    struct mdt_graph ties;
    struct mdt_astar exact;
};

void mdt_router_init(struct mdt_router *router, struct mdt_allowed *allowed, uint64_t *work);
void mdt_router_release(struct mdt_router *router);

/* If the answer is yes, `path` goes from pair.a to pair.b and meets the bound. */
bool mdt_route(struct mdt_router *router, struct mdt_edge pair, const struct mdt_bound *bound,
               enum mdt_route_over over);

/* The same over the edges that witnesses already use, and the short edges along curves. Such a path
 * makes few new crossings, and is far quicker to find; but a "no" proves nothing. */
bool mdt_route_by_reuse(struct mdt_router *router, struct mdt_witnesses *witnesses,
                        struct mdt_edge pair, const struct mdt_bound *bound);

/* After a "no": whether this edge from an expanded point could lie on a shortest path that meets
 * the bound, were it allowed too. If no edge of some set could, the answer holds with all of them
 * allowed. */
static inline bool mdt_could_serve(const struct mdt_router *router, uint32_t from, uint32_t to)
{
    const struct mdt_points *points = router->allowed->points;
    double useful = router->marks[to / 64].seen >> to % 64 & 1
                        ? router->nodes[to].length
                        : router->limit - mdt_distance(points, to, router->pair.b);
    double room = useful + router->tolerance - router->nodes[from].length;
    return mdt_squared_distance(points->xy[from], points->xy[to]) <= room * fabs(room);
}

#endif
