/* What the formulas have in common: edges, their clauses, and their variables. */
#ifndef MDT_STAGES_CNF_ENCODER_H
#define MDT_STAGES_CNF_ENCODER_H

#include "io/dimacs/formula.h"
#include "io/stream/facts.h"

/* A list of edges or clauses, by position. It is stored like a path. */
typedef struct mdt_path mdt_positions;

/* The edges that may get a variable, by position. */
struct mdt_encoder {
    const struct mdt_facts *facts;
    struct mdt_formula *formula;
    struct mdt_map positions; /* 1 + an edge's position, or MDT_RULED_OUT */
    mdt_edges edges;
    struct mdt_path_list clauses; /* the ones that hold for the bound, as lists of positions */
    int32_t *literals; /* for each position, the literal that says "present", or 0 if none yet */
};

#define MDT_RULED_OUT UINT64_MAX

static inline mdt_positions mdt_edges_of_clause(const struct mdt_encoder *encoder, size_t clause)
{
    return mdt_path_list_get(&encoder->clauses, clause);
}

/* The edge's entry in `positions`, after adding it if it is new. */
uint64_t mdt_encoder_add(struct mdt_encoder *encoder, struct mdt_edge edge);

/* Adds the stream's clauses and required edges. No edge may be added after it. */
void mdt_encoder_gather(struct mdt_encoder *encoder);

/* These add a clause to the formula, and variables as it needs them. */
void mdt_add_any_of(struct mdt_encoder *encoder, mdt_positions positions);
void mdt_add_not_both(struct mdt_encoder *encoder, uint32_t a, uint32_t b);
void mdt_add_unit(struct mdt_encoder *encoder, uint32_t position, bool present);

void mdt_encoder_finish(struct mdt_encoder *encoder);

#endif
