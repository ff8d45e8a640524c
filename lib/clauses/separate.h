/* Clauses for a pair whose path in the current graph breaks the bound: sets of edges outside that
 * graph, such that every path on candidates that meets the bound has one of them. */
#ifndef MDT_CLAUSES_SEPARATE_H
#define MDT_CLAUSES_SEPARATE_H

#include "paths/bound.h"
#include "paths/shortest.h"

struct mdt_literal {
    double length; /* of the best path through the edge, roughly */
    struct mdt_edge edge;
};

/* One thread's tools. */
struct mdt_separator {
    const struct mdt_points *points;
    struct mdt_search now, best; /* in the current graph, and on candidates */
    mdt_indices path;
    MDT_ARRAY(struct mdt_literal) literals;
    char padding[64]; /* keeps threads off each other's cache lines */
};

struct mdt_separation_problem {
    const struct mdt_graph *graph;
    struct mdt_graph *candidates;
    const struct mdt_bound *bound;
};

void mdt_separator_init(struct mdt_separator *separator, const struct mdt_points *points);
void mdt_separator_release(struct mdt_separator *separator);

/* Each adds the edges of a clause, the most promising first. False if the pair meets the bound. */

/* The edges by which a good path from s can first reach a point sooner than the graph does. */
bool mdt_separate_cut(struct mdt_separator *separator, const struct mdt_separation_problem *problem,
                      uint32_t s, uint32_t t, mdt_edges *clause);

/* The paper's method: forbid an edge of the shortest path, until that breaks the bound. It changes
 * the candidates while it runs. */
bool mdt_separate_hitting_set(struct mdt_separator *separator,
                              const struct mdt_separation_problem *problem, uint32_t s, uint32_t t,
                              mdt_edges *clause);

#endif
