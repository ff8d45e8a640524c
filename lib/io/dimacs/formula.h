/* A formula in conjunctive normal form whose variables stand for edges or cuts, and its DIMACS
 * text. formats/dimacs.md specifies the text. */
#ifndef MDT_IO_DIMACS_FORMULA_H
#define MDT_IO_DIMACS_FORMULA_H

#include "core/base/input.h"
#include "core/base/output.h"
#include "core/geometry/edge.h"

/* What precedes each line of a stream that travels in a formula's comments. */
#define MDT_QUOTE "c > "

struct mdt_variable {
    struct mdt_edge ids; /* of the edge's ends */
    bool negated;        /* the variable is true when the edge is absent */
    bool required;       /* the edge is required now */
    int32_t bundle;      /* if not 0, it has no edge, and says that this bundle is open */
};

/* All zero is empty. */
struct mdt_formula {
    uint32_t variable_count;
    size_t clause_count;
    MDT_ARRAY(int32_t) literals;              /* a 0 ends each clause */
    MDT_ARRAY(struct mdt_variable) variables; /* from variable 1 on; later ones have no meaning */

    /* While reading. */
    mdt_bytes quoted; /* the stream's lines, each with a line feed */
    bool has_header;
    size_t promised; /* clauses */
};

static inline void mdt_add_literal(struct mdt_formula *formula, int32_t literal)
{
    MDT_PUSH(&formula->literals) = literal;
    formula->clause_count += !literal;
}

void mdt_formula_release(struct mdt_formula *formula);

/* The comments that say what each variable stands for. */
void mdt_put_variables(struct mdt_output *out, const struct mdt_formula *formula);

/* The header and the clauses. */
void mdt_put_dimacs(struct mdt_output *out, const struct mdt_formula *formula);

/* Takes one line. `in` gives the place for messages. */
bool mdt_parse_formula_line(struct mdt_formula *formula, struct mdt_span line,
                            const struct mdt_input *in, struct mdt_error *error);

/* A formula ends by its header's count. */
static inline bool mdt_formula_is_whole(const struct mdt_formula *formula)
{
    return formula->has_header && formula->clause_count == formula->promised;
}

/* Reads one into an empty formula. MDT_READ_END if only comments of no meaning are left. */
enum mdt_read mdt_read_formula(struct mdt_formula *formula, struct mdt_input *in,
                               struct mdt_error *error);

/* Takes the next field if it is a literal of one of `variable_count` variables, or 0. */
bool mdt_take_literal(struct mdt_span *rest, uint32_t variable_count, int32_t *literal);

#endif
