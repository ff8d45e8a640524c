/* Clauses, and lemmas that follow from them by unit propagation. */
#ifndef MDT_CORE_LOGIC_DERIVATION_H
#define MDT_CORE_LOGIC_DERIVATION_H

#include "core/geometry/edge.h"

/* Twice a variable, or one more for its negation. */
typedef uint32_t mdt_literal;

struct mdt_literals {
    const mdt_literal *at;
    size_t count;
};

/* The literals that one implies with no clause, because edges cross or bundles are nested. The list
 * holds all that its members imply in turn. */
typedef struct mdt_literals mdt_implications(void *context, mdt_literal literal);

/* A clause or a lemma: one of its literals is true. */
struct mdt_step {
    struct mdt_edge pair; /* of a clause: the points that need a short path */
    size_t first_literal, literal_count;
    size_t first_reason, reason_count; /* of a lemma: earlier steps, in the order of propagation */
    uint64_t line;                     /* if it was read from a file */
};

/* All zero is empty. */
struct mdt_derivation {
    MDT_ARRAY(struct mdt_step) steps;
    mdt_indices literals, reasons;
};

static inline mdt_literal *mdt_literals_of(const struct mdt_derivation *derivation, size_t step)
{
    /* If all steps are empty there is no array, and C allows no offset to a null pointer. */
    size_t first = derivation->steps.at[step].first_literal;
    return first ? derivation->literals.at + first : derivation->literals.at;
}

/* Adds a step with no reasons, and returns its position. */
static inline uint32_t mdt_add_step(struct mdt_derivation *derivation, struct mdt_edge pair,
                                    const mdt_literal *literals, size_t count)
{
    MDT_PUSH(&derivation->steps) = (struct mdt_step){pair, derivation->literals.count, count,
                                                     .first_reason = derivation->reasons.count};
    MDT_APPEND(&derivation->literals, literals, count);
    return (uint32_t)derivation->steps.count - 1;
}

/* Adds a reason to the last step. */
static inline void mdt_add_reason(struct mdt_derivation *derivation, uint32_t step)
{
    MDT_PUSH(&derivation->reasons) = step;
    derivation->steps.at[derivation->steps.count - 1].reason_count++;
}

/* Marks the steps that one rests on, and itself. The caller frees the marks. */
static inline bool *mdt_mark_core(const struct mdt_derivation *derivation, uint32_t step)
{
    bool *needed = mdt_zalloc(derivation->steps.count, sizeof *needed);
    needed[step] = true;
    for (size_t i = (size_t)step + 1; i--;)
        for (size_t k = 0; needed[i] && k < derivation->steps.at[i].reason_count; k++)
            needed[derivation->reasons.at[derivation->steps.at[i].first_reason + k]] = true;
    return needed;
}

static inline void mdt_derivation_release(struct mdt_derivation *derivation)
{
    MDT_RELEASE(&derivation->steps);
    MDT_RELEASE(&derivation->literals);
    MDT_RELEASE(&derivation->reasons);
}

#endif
