/* The parts of conflict-driven clause learning: a trail, unit propagation, and lemmas that come
 * with their proofs. The caller decides, and may add variables and clauses at any time. */
#ifndef MDT_ALGORITHMS_LEARN_CDCL_H
#define MDT_ALGORITHMS_LEARN_CDCL_H

#include "core/base/heap.h"
#include "core/logic/derivation.h"

#define MDT_NO_STEP UINT32_MAX
#define MDT_NO_LITERAL UINT32_MAX

/* Why a literal is true: a step, or else that `antecedent` is false, whose negation implies it.
 * A decision has neither. */
struct mdt_reason {
    uint32_t step;
    mdt_literal antecedent;
};

struct mdt_assignment {
    struct mdt_reason reason;
    uint32_t level;
    uint32_t unit; /* at level 0: a step of one literal that is this one, or implies it */
};

struct mdt_watcher {
    uint32_t step;
    mdt_literal blocker; /* one of its literals: while that is true, the step need not be read */
};

typedef MDT_ARRAY(struct mdt_watcher) mdt_watches;

/* Set the first three fields; the rest starts as zero. */
struct mdt_cdcl {
    struct mdt_derivation *derivation;
    mdt_implications *implications;
    void *context;

    MDT_ARRAY(bool) is_true;        /* by literal */
    MDT_ARRAY(mdt_watches) watches; /* by literal: the steps that have it among their first two */
    MDT_ARRAY(struct mdt_assignment) assignments; /* by variable */
    mdt_indices trail;                            /* the true literals, in order */
    mdt_indices decisions;                        /* positions in `trail` */
    size_t propagated;
    uint64_t work; /* memory accesses, roughly */

    /* After a conflict: a reason that is all false, with the literal that it would imply if any. */
    struct mdt_reason conflict;
    mdt_literal conflict_literal;

    /* After mdt_learn: the variables that took part. */
    mdt_indices involved;

    mdt_heap lemmas; /* those that are watched, the most useful first */
    size_t reductions;
    mdt_indices lemma, marked, stack;
    MDT_ARRAY(uint8_t) marks; /* by variable */
};

void mdt_cdcl_release(struct mdt_cdcl *cdcl);

/* Makes sure that there are this many variables. */
void mdt_reserve_variables(struct mdt_cdcl *cdcl, size_t count);

static inline bool mdt_is_assigned(const struct mdt_cdcl *cdcl, mdt_literal literal)
{
    return cdcl->is_true.at[literal] || cdcl->is_true.at[literal ^ 1];
}

static inline uint32_t mdt_level_of(const struct mdt_cdcl *cdcl, mdt_literal literal)
{
    return cdcl->assignments.at[literal / 2].level;
}

/* Whether a true literal is so only because another implies it. */
static inline bool mdt_is_implied(const struct mdt_cdcl *cdcl, mdt_literal literal)
{
    return cdcl->assignments.at[literal / 2].reason.antecedent != MDT_NO_LITERAL;
}

void mdt_add_decision(struct mdt_cdcl *cdcl, mdt_literal literal);
void mdt_backtrack(struct mdt_cdcl *cdcl, size_t level);

/* Forgets all assignments, and that any step was attached. */
void mdt_cdcl_reset(struct mdt_cdcl *cdcl);

/* These are false on a conflict. A step is attached at level 0, before any propagation. */
bool mdt_attach_step(struct mdt_cdcl *cdcl, uint32_t step);
bool mdt_propagate(struct mdt_cdcl *cdcl);

/* Attaches a new clause whose literals are all false, as a conflict at the level of the latest. */
void mdt_attach_conflict(struct mdt_cdcl *cdcl, uint32_t step);

/* After a conflict, adds the lemma of its first unique implication point to the derivation.
 * Returns the level to go back to before mdt_assert_lemma. At level 0, the lemma is empty. */
size_t mdt_learn(struct mdt_cdcl *cdcl);
void mdt_assert_lemma(struct mdt_cdcl *cdcl);

#endif
