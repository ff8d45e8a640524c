/* Clauses of edges, round by round. */
#ifndef MDT_STAGES_SEPARATE_EDGE_ROUNDS_H
#define MDT_STAGES_SEPARATE_EDGE_ROUNDS_H

#include "io/stream/facts.h"
#include "io/stream/writer.h"
#include "stages/separate/clauses.h"

/* All zero is ready. */
struct mdt_edge_rounds {
    unsigned threads;
    struct mdt_separator *separators; /* one for each thread */
    struct mdt_graph candidates;      /* those that are not ruled out... */
    mdt_edges usable;                 /* ...and the same as a list */
    struct mdt_bound usable_for;
};

/* Writes the clauses of the violated pairs. Fails if their candidates are missing. */
bool mdt_run_edge_round(struct mdt_edge_rounds *self, const struct mdt_facts *facts,
                        const mdt_edges *pairs, enum mdt_separation separation,
                        struct mdt_output *out, struct mdt_error *error);

void mdt_edge_rounds_release(struct mdt_edge_rounds *self);

#endif
