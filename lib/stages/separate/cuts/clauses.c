/* Path clauses, and the bounds for which they hold: part of state.h. */
#include "stages/separate/cuts/state.h"

uint32_t mdt_find_bound(struct mdt_cut_search *search, const struct mdt_bound *bound)
{
    for (size_t i = search->bounds.count; i--;)
        if (mdt_same_bound(&search->bounds.at[i], bound))
            return (uint32_t)i;
    struct mdt_bound copy = {0};
    mdt_bound_copy(&copy, bound);
    MDT_PUSH(&search->bounds) = copy;
    return (uint32_t)search->bounds.count - 1;
}

uint32_t mdt_add_path_clause(struct mdt_cut_search *search, struct mdt_edge pair,
                             struct mdt_literals open, const struct mdt_bound *bound)
{
    uint32_t step = mdt_add_step(&search->derivation, pair, open.at, open.count);
    MDT_RESIZE(&search->clause_bounds, (size_t)step + 1);
    MDT_RESIZE(&search->clause_limits, (size_t)step + 1);
    search->clause_limits.at[step] = INFINITY;
    search->clause_bounds.at[step] = mdt_find_bound(search, bound);
    return step;
}

bool *mdt_mark_valid_steps(const struct mdt_cut_search *search)
{
    const struct mdt_derivation *derivation = &search->derivation;
    bool *covers = mdt_alloc(search->bounds.count, sizeof *covers);
    for (size_t i = 0; i < search->bounds.count; i++)
        covers[i] =
            mdt_bound_covers(search->allowed.points, &search->bounds.at[i], mdt_cut_bound(search));
    bool *valid = mdt_alloc(derivation->steps.count, sizeof *valid);
    for (size_t i = 0; i < derivation->steps.count; i++) {
        const struct mdt_step *step = &derivation->steps.at[i];
        valid[i] = step->reason_count || covers[search->clause_bounds.at[i]];
        for (size_t k = 0; valid[i] && k < step->reason_count; k++)
            valid[i] = valid[derivation->reasons.at[step->first_reason + k]];
    }
    free(covers);
    return valid;
}

static bool holds_now(struct mdt_cut_search *search, uint32_t step)
{
    const struct mdt_step *clause = &search->derivation.steps.at[step];
    bool found = mdt_route(
        &search->router, clause->pair, mdt_cut_bound(search),
        (struct mdt_literals){mdt_literals_of(&search->derivation, step), clause->literal_count});
    if (found)
        search->clause_limits.at[step] =
            search->router.length /
            mdt_distance(search->allowed.points, clause->pair.a, clause->pair.b);
    return !found;
}

/* Most clauses of a slightly lower bound still hold, and one search shows it. */
void mdt_renew_clauses(struct mdt_cut_search *search)
{
    bool *valid = mdt_mark_valid_steps(search);
    for (uint32_t step = 0; step < search->clause_bounds.count; step++)
        if (!valid[step] && !search->derivation.steps.at[step].reason_count &&
            search->clause_limits.at[step] > mdt_cut_bound(search)->range.low &&
            holds_now(search, step))
            search->clause_bounds.at[step] = search->bound;
    free(valid);
}
