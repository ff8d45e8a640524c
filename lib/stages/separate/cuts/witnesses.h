/* The active pairs, a short path for each as its witness, and which edges of those paths cross. */
#ifndef MDT_STAGES_SEPARATE_CUTS_WITNESSES_H
#define MDT_STAGES_SEPARATE_CUTS_WITNESSES_H

#include "core/base/heap.h"
#include "stages/separate/cuts/subgraph.h"

struct mdt_active_pair {
    struct mdt_edge ends;
    double distance;
    double ratio;                  /* of its witness, rounded */
    double activity;               /* how much it took part in recent conflicts */
    mdt_indices path;              /* the witness, if it has one... */
    mdt_indices edges;             /* ...and its edges */
    struct mdt_subgraph *subgraph; /* once it has needed one... */
    uint32_t stride;               /* ...and then that of its sample, or 1 for none */
    bool queued;
    bool excluded; /* the edges that cut it off are out of the rows, or soon will be */
};

/* An edge that some witness uses, or a short one. */
struct mdt_witness_edge {
    struct mdt_edge ends;
    mdt_indices users; /* pairs; with none, the entry is free... */
    bool kept;         /* ...unless it is a short edge */
    bool indexed;      /* its crossings are listed, and it is kept at this node and place */
    uint32_t node, place;
    uint64_t stamp; /* scratch */
    double need;    /* scratch */

    /* It is struck if this position in the list of strikes still has this serial number. */
    size_t strike;
    uint64_t serial;
};

struct mdt_witness_crossing {
    uint32_t edges[2];
    double detour; /* the product of what it costs each to go round an end of the other */
};

struct mdt_boxed_edge {
    struct mdt_box box;
    uint32_t edge;
};

/* Each edge is kept at the lowest node of the points' tree that has both of its ends. */
struct mdt_edge_node {
    MDT_ARRAY(struct mdt_boxed_edge) edges;
    size_t below; /* how many its subtree has */
};

struct mdt_witnesses {
    struct mdt_allowed *allowed;
    MDT_ARRAY(struct mdt_active_pair) pairs;
    struct mdt_map positions; /* from a pair to 1 + its position */
    mdt_heap queue; /* pairs whose witness may be missing or struck, the most active first */

    MDT_ARRAY(struct mdt_witness_edge) edges;
    mdt_indices free_edges, new_edges, old_edges;
    uint64_t clock; /* for stamps */

    struct mdt_edge_node *nodes;
    uint32_t node_count;
    MDT_ARRAY(struct mdt_witness_crossing) crossings;
};

void mdt_witnesses_init(struct mdt_witnesses *witnesses, struct mdt_allowed *allowed);
void mdt_witnesses_release(struct mdt_witnesses *witnesses);

/* The position of the pair, which has no witness if it is new. */
uint32_t mdt_activate_pair(struct mdt_witnesses *witnesses, struct mdt_edge ends);

void mdt_queue_pair(struct mdt_witnesses *witnesses, uint32_t pair);

static inline void mdt_dequeue_pair(struct mdt_witnesses *witnesses)
{
    witnesses->pairs.at[mdt_heap_pop(&witnesses->queue).item].queued = false;
}

/* Adds the short edges at this point, with no users. */
void mdt_add_short_edges(struct mdt_witnesses *witnesses, uint32_t point);

/* An empty path leaves the pair without one. */
void mdt_set_witness(struct mdt_witnesses *witnesses, uint32_t pair, struct mdt_path path,
                     double length);

static inline bool mdt_is_struck(const struct mdt_allowed *allowed,
                                 const struct mdt_witness_edge *edge)
{
    return mdt_strike_stands(allowed, edge->strike, edge->serial);
}

/* Whether the pair has a witness, and no edge of it is struck. */
bool mdt_is_served(const struct mdt_witnesses *witnesses, uint32_t pair);

/* Queues the pairs whose witness the last strike has hit. */
void mdt_note_strike(struct mdt_witnesses *witnesses);

/* Takes away the witnesses that use this edge, and queues their pairs. */
void mdt_evict_edge(struct mdt_witnesses *witnesses, struct mdt_edge edge);

/* What going through `via` adds to the edge, rounded. */
static inline double mdt_detour_cost(const struct mdt_points *points, struct mdt_edge edge,
                                     uint32_t via)
{
    return mdt_distance(points, edge.a, via) + mdt_distance(points, via, edge.b) -
           mdt_distance(points, edge.a, edge.b);
}

/* Brings `crossings` up to date. It is in crossings.c. */
void mdt_update_crossings(struct mdt_witnesses *witnesses);

#endif
