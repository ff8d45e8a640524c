/* Clauses for a pair whose path in the current graph breaks the bound: sets of edges outside that
 * graph, such that every path on candidates that meets the bound has one of them. */
#ifndef MDT_STAGES_SEPARATE_CLAUSES_H
#define MDT_STAGES_SEPARATE_CLAUSES_H

#include "core/paths/astar.h"
#include "core/paths/bound.h"

struct mdt_edge_literal {
    double cost; /* low for an edge that is likely to fit */
    struct mdt_edge edge;
};

/* One thread's tools. */
struct mdt_separator {
    const struct mdt_points *points;
    struct mdt_astar now[2]; /* in the current graph, from each end */
    struct mdt_astar best;   /* on candidates */
    mdt_indices path;
    MDT_ARRAY(struct mdt_edge_literal) literals;
    char padding[64]; /* keeps threads off each other's cache lines */
};

struct mdt_separation_problem {
    const struct mdt_graph *graph;
    struct mdt_graph *candidates;
    const struct mdt_bound *bound;
};

void mdt_separator_init(struct mdt_separator *separator, const struct mdt_points *points);
void mdt_separator_release(struct mdt_separator *separator);

/* The edges of each clause come in order of promise. The caller releases the lists. */
struct mdt_separation_result {
    mdt_edges clauses[2];
    int count; /* 0 if the pair meets the bound */
};

/* For each end, the edges by which a good path from it can first reach a point sooner than the
 * graph does. A clause that includes the other is left out. */
void mdt_separate_cut(struct mdt_separator *separator, const struct mdt_separation_problem *problem,
                      struct mdt_edge pair, struct mdt_separation_result *result);

/* The paper's method: forbid an edge of the shortest path, until that breaks the bound. It changes
 * the candidates while it runs. */
void mdt_separate_hitting_set(struct mdt_separator *separator,
                              const struct mdt_separation_problem *problem, struct mdt_edge pair,
                              struct mdt_separation_result *result);

#endif
