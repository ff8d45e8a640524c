#include "algorithms/learn/cdcl.h"

#include <assert.h>

enum { FIRST_LEMMAS = 4000, MORE_LEMMAS = 500 };

void mdt_cdcl_release(struct mdt_cdcl *cdcl)
{
    for (size_t i = 0; i < cdcl->watches.count; i++)
        free(cdcl->watches.at[i].at);
    MDT_RELEASE(&cdcl->is_true);
    MDT_RELEASE(&cdcl->watches);
    MDT_RELEASE(&cdcl->assignments);
    MDT_RELEASE(&cdcl->trail);
    MDT_RELEASE(&cdcl->decisions);
    MDT_RELEASE(&cdcl->involved);
    MDT_RELEASE(&cdcl->lemmas);
    MDT_RELEASE(&cdcl->lemma);
    MDT_RELEASE(&cdcl->marked);
    MDT_RELEASE(&cdcl->stack);
    MDT_RELEASE(&cdcl->marks);
}

void mdt_reserve_variables(struct mdt_cdcl *cdcl, size_t count)
{
    while (cdcl->assignments.count < count) {
        MDT_PUSH(&cdcl->assignments) = (struct mdt_assignment){0};
        MDT_PUSH(&cdcl->marks) = 0;
        for (int sign = 0; sign < 2; sign++) {
            MDT_PUSH(&cdcl->is_true) = false;
            MDT_PUSH(&cdcl->watches) = (mdt_watches){0};
        }
    }
}

/* A lemma of its own for a literal of level 0 keeps the proofs of later lemmas short. */
static uint32_t prove_unit(struct mdt_cdcl *cdcl, mdt_literal literal, struct mdt_reason reason)
{
    struct mdt_derivation *derivation = cdcl->derivation;
    if (reason.step == MDT_NO_STEP)
        return cdcl->assignments.at[reason.antecedent / 2].unit;
    size_t count = derivation->steps.at[reason.step].literal_count;
    if (count == 1)
        return reason.step;
    uint32_t unit = mdt_add_step(derivation, (struct mdt_edge){0, 0}, &literal, 1);
    const mdt_literal *literals = mdt_literals_of(derivation, reason.step);
    for (size_t i = 0; i < count; i++)
        if (literals[i] != literal)
            mdt_add_reason(derivation, cdcl->assignments.at[literals[i] / 2].unit);
    mdt_add_reason(derivation, reason.step);
    return unit;
}

static inline bool assign(struct mdt_cdcl *cdcl, mdt_literal literal, struct mdt_reason reason)
{
    if (cdcl->is_true.at[literal])
        return true;
    if (cdcl->is_true.at[literal ^ 1]) {
        cdcl->conflict = reason;
        cdcl->conflict_literal = literal;
        return false;
    }
    uint32_t level = (uint32_t)cdcl->decisions.count;
    cdcl->is_true.at[literal] = true;
    cdcl->assignments.at[literal / 2] =
        (struct mdt_assignment){reason, level, level ? 0 : prove_unit(cdcl, literal, reason)};
    MDT_PUSH(&cdcl->trail) = literal;
    return true;
}

static struct mdt_reason by_step(uint32_t step)
{
    return (struct mdt_reason){step, MDT_NO_LITERAL};
}

void mdt_add_decision(struct mdt_cdcl *cdcl, mdt_literal literal)
{
    assert(!mdt_is_assigned(cdcl, literal));
    MDT_PUSH(&cdcl->decisions) = (uint32_t)cdcl->trail.count;
    (void)assign(cdcl, literal, by_step(MDT_NO_STEP));
}

static void shorten_trail(struct mdt_cdcl *cdcl, size_t count)
{
    while (cdcl->trail.count > count)
        cdcl->is_true.at[cdcl->trail.at[--cdcl->trail.count]] = false;
    if (cdcl->propagated > count)
        cdcl->propagated = count;
}

void mdt_backtrack(struct mdt_cdcl *cdcl, size_t level)
{
    if (level >= cdcl->decisions.count)
        return;
    shorten_trail(cdcl, cdcl->decisions.at[level]);
    cdcl->decisions.count = level;
}

void mdt_cdcl_reset(struct mdt_cdcl *cdcl)
{
    shorten_trail(cdcl, 0);
    cdcl->decisions.count = cdcl->lemmas.count = cdcl->reductions = 0;
    for (size_t i = 0; i < cdcl->watches.count; i++)
        cdcl->watches.at[i].count = 0;
}

static void watch_step(struct mdt_cdcl *cdcl, uint32_t step)
{
    if (cdcl->derivation->steps.at[step].literal_count < 2)
        return;
    const mdt_literal *literals = mdt_literals_of(cdcl->derivation, step);
    MDT_PUSH(&cdcl->watches.at[literals[0]]) = (struct mdt_watcher){step, literals[1]};
    MDT_PUSH(&cdcl->watches.at[literals[1]]) = (struct mdt_watcher){step, literals[0]};
}

/* Short lemmas and new ones tend to be used again. */
static void rank_lemma(struct mdt_cdcl *cdcl, uint32_t step)
{
    size_t count = cdcl->derivation->steps.at[step].literal_count;
    mdt_heap_push(&cdcl->lemmas, (double)count - step * 0x1p-32, step);
}

bool mdt_attach_step(struct mdt_cdcl *cdcl, uint32_t step)
{
    assert(!cdcl->propagated && !cdcl->decisions.count);
    const struct mdt_step *attached = &cdcl->derivation->steps.at[step];
    if (!attached->literal_count) {
        mdt_attach_conflict(cdcl, step);
        return false;
    }
    if (attached->literal_count == 1)
        return assign(cdcl, *mdt_literals_of(cdcl->derivation, step), by_step(step));
    watch_step(cdcl, step);
    if (attached->reason_count)
        rank_lemma(cdcl, step);
    return true;
}

void mdt_attach_conflict(struct mdt_cdcl *cdcl, uint32_t step)
{
    size_t count = cdcl->derivation->steps.at[step].literal_count;
    mdt_literal *literals = mdt_literals_of(cdcl->derivation, step);
    for (size_t place = 0; place < 2; place++)
        for (size_t i = place; i < count; i++) {
            mdt_literal literal = literals[i];
            assert(cdcl->is_true.at[literal ^ 1]);
            if (mdt_level_of(cdcl, literal) > mdt_level_of(cdcl, literals[place])) {
                literals[i] = literals[place];
                literals[place] = literal;
            }
        }
    watch_step(cdcl, step);
    mdt_backtrack(cdcl, count ? mdt_level_of(cdcl, literals[0]) : 0);
    cdcl->conflict = by_step(step);
    cdcl->conflict_literal = MDT_NO_LITERAL;
}

/* Stops watching the worse half of the lemmas. They stay in the derivation, as reasons. */
static void reduce_lemmas(struct mdt_cdcl *cdcl)
{
    mdt_heap kept = {0};
    while (kept.count < cdcl->lemmas.count) {
        struct mdt_heap_entry lemma = mdt_heap_pop(&cdcl->lemmas);
        mdt_heap_push(&kept, lemma.key, lemma.item);
    }
    bool *dropped = mdt_zalloc(cdcl->derivation->steps.count, sizeof *dropped);
    for (size_t i = 0; i < cdcl->lemmas.count; i++)
        dropped[cdcl->lemmas.at[i].item] = true;
    for (size_t literal = 0; literal < cdcl->watches.count; literal++) {
        mdt_watches *watches = &cdcl->watches.at[literal];
        size_t count = 0;
        for (size_t i = 0; i < watches->count; i++)
            if (!dropped[watches->at[i].step])
                watches->at[count++] = watches->at[i];
        watches->count = count;
    }
    free(dropped);
    free(cdcl->lemmas.at);
    cdcl->lemmas = kept;
    cdcl->reductions++;
}

void mdt_assert_lemma(struct mdt_cdcl *cdcl)
{
    if (cdcl->lemmas.count > FIRST_LEMMAS + MORE_LEMMAS * cdcl->reductions)
        reduce_lemmas(cdcl);
    uint32_t step = (uint32_t)cdcl->derivation->steps.count - 1;
    mdt_literal literal = *mdt_literals_of(cdcl->derivation, step);
    assert(!mdt_is_assigned(cdcl, literal));
    watch_step(cdcl, step);
    rank_lemma(cdcl, step);
    (void)assign(cdcl, literal, by_step(step));
}

static bool follow_implications(struct mdt_cdcl *cdcl, mdt_literal literal)
{
    struct mdt_literals implied = cdcl->implications(cdcl->context, literal);
    cdcl->work += implied.count / 4;
    for (size_t i = 0; i < implied.count; i++)
        if (!assign(cdcl, implied.at[i], (struct mdt_reason){MDT_NO_STEP, literal ^ 1}))
            return false;
    return true;
}

/* Moves the watch from the false literal to one that is not false, if the step has one to spare.
 * Otherwise the blocker becomes the only literal that may be left. */
static bool move_watch(struct mdt_cdcl *cdcl, struct mdt_watcher *watch, mdt_literal lost)
{
    size_t count = cdcl->derivation->steps.at[watch->step].literal_count;
    mdt_literal *literals = mdt_literals_of(cdcl->derivation, watch->step);
    watch->blocker = literals[0] ^ literals[1] ^ lost;
    cdcl->work++;
    for (size_t i = 2; i < count && !cdcl->is_true.at[watch->blocker]; i++) {
        if (cdcl->is_true.at[literals[i] ^ 1])
            continue;
        literals[0] = watch->blocker;
        literals[1] = literals[i];
        literals[i] = lost;
        MDT_PUSH(&cdcl->watches.at[literals[1]]) = *watch;
        return true;
    }
    return false;
}

static bool visit_watches(struct mdt_cdcl *cdcl, mdt_literal lost)
{
    mdt_watches *watches = &cdcl->watches.at[lost];
    bool consistent = true;
    size_t kept = 0;
    for (size_t i = 0; i < watches->count; i++) {
        struct mdt_watcher watch = watches->at[i];
        if (consistent && !cdcl->is_true.at[watch.blocker]) {
            if (move_watch(cdcl, &watch, lost))
                continue;
            consistent = assign(cdcl, watch.blocker, by_step(watch.step));
        }
        watches->at[kept++] = watch;
    }
    watches->count = kept;
    return consistent;
}

bool mdt_propagate(struct mdt_cdcl *cdcl)
{
    while (cdcl->propagated < cdcl->trail.count) {
        mdt_literal literal = cdcl->trail.at[cdcl->propagated++];
        cdcl->work++;
        if ((!mdt_is_implied(cdcl, literal) && !follow_implications(cdcl, literal)) ||
            !visit_watches(cdcl, literal ^ 1))
            return false;
    }
    return true;
}
