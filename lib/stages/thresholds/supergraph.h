/* The paper's triangulation supergraph: all candidates, with their crossings and thresholds. */
#ifndef MDT_STAGES_THRESHOLDS_SUPERGRAPH_H
#define MDT_STAGES_THRESHOLDS_SUPERGRAPH_H

#include "core/geometry/graph.h"
#include "core/paths/detour.h"

enum mdt_mark { MDT_POSSIBLE, MDT_IMPOSSIBLE, MDT_CERTAIN };

enum mdt_lower_bound { MDT_BY_CROSSINGS, MDT_BY_EDGE_COUNT, MDT_BY_CONNECTIVITY, MDT_LOWER_BOUNDS };

/* Edges are referred to by their position in `edges`. */
struct mdt_supergraph {
    const struct mdt_points *points;
    mdt_edges edges;
    mdt_edges threshold_pairs;  /* for each edge, the pair that gives its threshold, if any does */
    struct mdt_graph crossings; /* its vertices are the edges */
    mdt_indices order;          /* the edges by exact threshold; those without one come first */
    uint8_t *marks;             /* enum mdt_mark */

    /* For each of the three arguments, a position in `order` such that every triangulation on the
     * edges has one from there on; `order.count` if there is no such triangulation. */
    size_t lower[MDT_LOWER_BOUNDS];
};

/* `graph` is all zero or an earlier one, which is replaced. */
void mdt_supergraph_build(struct mdt_supergraph *graph, const struct mdt_points *points,
                          const mdt_edges *candidates, unsigned threads);
void mdt_supergraph_release(struct mdt_supergraph *graph);

/* Sets the marks for a bound that the candidates are complete for. False on a conflict. */
bool mdt_supergraph_mark(struct mdt_supergraph *graph, const struct mdt_bound *bound);

/* Sets `lower` to the best of the three bounds on the dilation of triangulations on the edges.
 * False if there is no such triangulation. */
bool mdt_supergraph_lower(const struct mdt_supergraph *graph, struct mdt_bound *lower);

#endif
