#include "stages/separate/cuts/search.h"

#include <assert.h>

#define NO_PAIR UINT32_MAX

/* In conflicts. Each interval is a tenth longer than the last. */
enum { FIRST_RESTART = 100 };

/* A probe stops at this many clauses. More of them are mostly alike, and fewer need more calls. */
enum { CLAUSES_FOR_SOLVER = 30 };

/* Each conflict counts this much more than the one before. A pair whose clause only took part in it
 * gets a share. */
static const double bump_growth = 1.015;
static const double helper_share = 0.5;

void mdt_cut_search_init(struct mdt_cut_search *search, const struct mdt_points *points)
{
    *search = (struct mdt_cut_search){
        .hubs.allowed = &search->allowed,
        .nesting.table = &search->allowed.table,
        .cdcl = {&search->derivation, mdt_outer_bundles, .context = &search->nesting},
        .refutation = MDT_NO_STEP,
        .bump = 1,
    };
    mdt_allowed_init(&search->allowed, points);
    mdt_router_init(&search->router, &search->allowed);
    mdt_witnesses_init(&search->witnesses, &search->allowed);
}

void mdt_cut_search_release(struct mdt_cut_search *search)
{
    for (size_t i = 0; i < search->bounds.count; i++)
        mdt_bound_release(&search->bounds.at[i]);
    MDT_RELEASE(&search->bounds);
    MDT_RELEASE(&search->waiting);
    MDT_RELEASE(&search->clause_bounds);
    MDT_RELEASE(&search->clause_limits);
    MDT_RELEASE(&search->cut_activity);
    MDT_RELEASE(&search->failed);
    MDT_RELEASE(&search->excluded);
    mdt_cdcl_release(&search->cdcl);
    mdt_derivation_release(&search->derivation);
    mdt_nesting_release(&search->nesting);
    mdt_witnesses_release(&search->witnesses);
    mdt_router_release(&search->router);
    mdt_hub_maker_release(&search->hubs);
    mdt_allowed_release(&search->allowed);
}

uint32_t mdt_add_search_cut(struct mdt_cut_search *search, struct mdt_cut cut)
{
    MDT_PUSH(&search->cut_activity) = 0;
    mdt_reserve_variables(&search->cdcl, search->cut_activity.count);
    return mdt_add_cut(&search->allowed, cut);
}

static uint32_t find_bound(struct mdt_cut_search *search, const struct mdt_bound *bound)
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
    search->clause_bounds.at[step] = find_bound(search, bound);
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

static void go_back(struct mdt_cut_search *search, size_t level)
{
    struct mdt_allowed *allowed = &search->allowed;
    mdt_backtrack(&search->cdcl, level);
    while (allowed->strikes.count &&
           !search->cdcl.is_true.at[allowed->strikes.at[allowed->strikes.count - 1].bundle ^ 1])
        mdt_undo_strike(allowed);
    if (search->followed > search->cdcl.trail.count)
        search->followed = search->cdcl.trail.count;
}

/* A bundle that is struck only by nesting has no edge that is not struck already. */
static void follow_trail(struct mdt_cut_search *search)
{
    const struct mdt_cdcl *cdcl = &search->cdcl;
    for (; search->followed < cdcl->trail.count; search->followed++) {
        mdt_bundle open = cdcl->trail.at[search->followed];
        if (mdt_is_implied(cdcl, open))
            continue;
        mdt_strike(&search->allowed, open ^ 1, !mdt_level_of(cdcl, open));
        mdt_note_strike(&search->witnesses);
    }
}

static void bump_pair(struct mdt_cut_search *search, uint32_t step, double share)
{
    const struct mdt_step *clause = &search->derivation.steps.at[step];
    const uint64_t *position = clause->reason_count ? NULL
                                                    : mdt_map_find(&search->witnesses.positions,
                                                                   mdt_edge_key(clause->pair));
    if (!position)
        return;
    struct mdt_active_pair *pair = &search->witnesses.pairs.at[*position - 1];
    pair->activity += share * search->bump;
    if (share == 1 && !pair->excluded) {
        pair->excluded = true;
        MDT_PUSH(&search->failed) = (uint32_t)*position - 1;
    }
}

static void count_conflict(struct mdt_cut_search *search, uint32_t step, struct mdt_literals cuts,
                           uint32_t shift)
{
    if (step != MDT_NO_STEP)
        bump_pair(search, step, 1);
    for (size_t i = 0; i < cuts.count; i++)
        search->cut_activity.at[cuts.at[i] >> shift] += search->bump;
    search->conflicts++;
    search->bump *= bump_growth;
    if (search->bump < 0x1p300)
        return;
    search->bump *= 0x1p-300;
    for (size_t i = 0; i < search->cut_activity.count; i++)
        search->cut_activity.at[i] *= 0x1p-300;
    for (size_t i = 0; i < search->witnesses.pairs.count; i++)
        search->witnesses.pairs.at[i].activity *= 0x1p-300;
}

static void resolve_conflict(struct mdt_cut_search *search)
{
    struct mdt_cdcl *cdcl = &search->cdcl;
    size_t level = mdt_learn(cdcl);
    if (!cdcl->decisions.count) {
        search->refutation = (uint32_t)search->derivation.steps.count - 1;
        return;
    }
    for (size_t i = 0; i < cdcl->involved.count; i++) {
        const struct mdt_assignment *assignment = &cdcl->assignments.at[cdcl->involved.at[i]];
        if (assignment->level == cdcl->decisions.count && assignment->reason.step != MDT_NO_STEP)
            bump_pair(search, assignment->reason.step, helper_share);
    }
    count_conflict(search, cdcl->conflict.step,
                   (struct mdt_literals){cdcl->involved.at, cdcl->involved.count}, 0);
    go_back(search, level);
    mdt_assert_lemma(cdcl);
}

static void drop_long_witnesses(struct mdt_cut_search *search)
{
    struct mdt_witnesses *witnesses = &search->witnesses;
    const struct mdt_points *points = search->allowed.points;
    mdt_heap order = {0};
    for (uint32_t i = 0; i < witnesses->pairs.count; i++) {
        struct mdt_active_pair *pair = &witnesses->pairs.at[i];
        if (pair->path.count &&
            !mdt_surely_less(points, pair->ratio, mdt_cut_bound(search)->range.low) &&
            !mdt_bound_admits(points, mdt_cut_bound(search), mdt_path_of(&pair->path)))
            mdt_set_witness(witnesses, i, (struct mdt_path){NULL, 0}, 0);
        if (!pair->path.count)
            mdt_heap_push(&order, pair->activity / search->bump - i * 0x1p-60, i);
        pair->queued = false;
        pair->excluded &= pair->activity > 0;
        if (pair->excluded)
            MDT_PUSH(&search->failed) = i;
    }
    witnesses->queue.count = search->waiting.count = 0;
    while (order.count)
        MDT_PUSH(&search->waiting) = mdt_heap_pop(&order).item;
    MDT_RELEASE(&order);
}

static bool holds_now(struct mdt_cut_search *search, uint32_t step)
{
    const struct mdt_step *clause = &search->derivation.steps.at[step];
    for (size_t i = 0; i < clause->literal_count; i++)
        mdt_strike(&search->allowed, mdt_literals_of(&search->derivation, step)[i], false);
    bool found = mdt_route(&search->router, clause->pair, mdt_cut_bound(search), MDT_OVER_UNSTRUCK);
    for (size_t i = 0; i < clause->literal_count; i++)
        mdt_undo_strike(&search->allowed);
    if (found)
        search->clause_limits.at[step] =
            search->router.length /
            mdt_distance(search->allowed.points, clause->pair.a, clause->pair.b);
    return !found;
}

/* Most clauses of a slightly lower bound still hold, and one search shows it. */
static void renew_clauses(struct mdt_cut_search *search)
{
    bool *valid = mdt_mark_valid_steps(search);
    for (uint32_t step = 0; step < search->clause_bounds.count; step++)
        if (!valid[step] && !search->derivation.steps.at[step].reason_count &&
            search->clause_limits.at[step] > mdt_cut_bound(search)->range.low &&
            holds_now(search, step))
            search->clause_bounds.at[step] = search->bound;
    free(valid);
}

void mdt_restart_cuts(struct mdt_cut_search *search, const struct mdt_bound *bound, bool learning)
{
    search->bound = find_bound(search, bound);
    search->refutation = MDT_NO_STEP;
    search->followed = search->failed.count = 0;
    search->restart_interval = FIRST_RESTART;
    search->next_restart = search->conflicts + FIRST_RESTART;
    mdt_cdcl_reset(&search->cdcl);
    mdt_allowed_reset(&search->allowed, bound);
    drop_long_witnesses(search);
    mdt_exclude_failed(search);
    renew_clauses(search);
    bool *valid = mdt_mark_valid_steps(search);
    size_t count = learning ? search->derivation.steps.count : 0;
    for (uint32_t step = 0; step < count && search->refutation == MDT_NO_STEP; step++)
        if (valid[step] && !mdt_attach_step(&search->cdcl, step))
            resolve_conflict(search);
    free(valid);
}

void mdt_await_pairs(struct mdt_cut_search *search, const mdt_edges *pairs)
{
    for (size_t i = pairs->count; i--;) {
        uint32_t pair = mdt_activate_pair(&search->witnesses, pairs->at[i]);
        MDT_PUSH(&search->waiting) = pair;
    }
}

/* Returns a pair that has no short path, which stays queued, or NO_PAIR. */
static uint32_t route_queued(struct mdt_cut_search *search)
{
    struct mdt_witnesses *witnesses = &search->witnesses;
    struct mdt_router *router = &search->router;
    follow_trail(search);
    for (; witnesses->queue.count; mdt_dequeue_pair(witnesses)) {
        uint32_t pair = witnesses->queue.at[0].item;
        if (mdt_is_served(witnesses, pair))
            continue;
        struct mdt_edge ends = witnesses->pairs.at[pair].ends;
        if (!mdt_route_by_reuse(router, witnesses, ends, mdt_cut_bound(search)) &&
            !mdt_route(router, ends, mdt_cut_bound(search), MDT_OVER_UNSTRUCK))
            return pair;
        mdt_set_witness(witnesses, pair, mdt_path_of(&router->path), router->length);
    }
    return NO_PAIR;
}

static uint32_t make_clause(struct mdt_cut_search *search, uint32_t pair)
{
    struct mdt_edge ends = search->witnesses.pairs.at[pair].ends;
    mdt_indices open = {0};
    mdt_explain_failure(search, ends, &open);
    uint32_t step = mdt_add_path_clause(search, ends, (struct mdt_literals){open.at, open.count},
                                        mdt_cut_bound(search));
    MDT_RELEASE(&open);
    return step;
}

/* False if no two witnesses cross. */
static bool branch(struct mdt_cut_search *search)
{
    mdt_update_crossings(&search->witnesses);
    if (!search->witnesses.crossings.count)
        return false;
    mdt_add_decision(&search->cdcl, mdt_choose_branch(search));
    return true;
}

/* False if no pair waits. */
static bool queue_next_pair(struct mdt_cut_search *search)
{
    if (!search->waiting.count)
        return false;
    mdt_queue_pair(&search->witnesses, search->waiting.at[--search->waiting.count]);
    return true;
}

enum mdt_cut_outcome mdt_learn_cuts(struct mdt_cut_search *search, uint64_t limit)
{
    struct mdt_cdcl *cdcl = &search->cdcl;
    while (search->refutation == MDT_NO_STEP) {
        if (mdt_cut_work(search) > limit)
            return MDT_CUTS_OPEN;
        if (!mdt_propagate(cdcl)) {
            resolve_conflict(search);
            continue;
        }
        if (!cdcl->decisions.count)
            mdt_exclude_failed(search);
        uint32_t pair = route_queued(search);
        if (pair != NO_PAIR) {
            mdt_attach_conflict(cdcl, make_clause(search, pair));
            resolve_conflict(search);
        } else if (search->conflicts >= search->next_restart) {
            go_back(search, 0);
            search->restart_interval += search->restart_interval / 10;
            search->next_restart = search->conflicts + search->restart_interval;
        } else if (!branch(search)) {
            go_back(search, 0);
            if (!queue_next_pair(search))
                return MDT_CUTS_SERVED;
        }
    }
    return MDT_CUTS_REFUTED;
}

/* With no step attached, only nesting is propagated, and that cannot conflict. */
static void propagate_nesting(struct mdt_cut_search *search)
{
    bool consistent = mdt_propagate(&search->cdcl);
    assert(consistent);
    (void)consistent;
}

void mdt_follow_solver(struct mdt_cut_search *search, const mdt_bundle *open)
{
    struct mdt_cdcl *cdcl = &search->cdcl;
    go_back(search, 0);
    mdt_exclude_failed(search);
    bool *valid = mdt_mark_valid_steps(search);
    for (size_t step = 0; step < search->derivation.steps.count; step++) {
        const mdt_bundle *bundles = mdt_literals_of(&search->derivation, step);
        bool served = !valid[step];
        mdt_bundle chosen = MDT_NO_LITERAL;
        for (size_t i = search->derivation.steps.at[step].literal_count; !served && i--;) {
            served = cdcl->is_true.at[bundles[i]];
            if (open[bundles[i] / 2] == bundles[i] && !mdt_is_assigned(cdcl, bundles[i]))
                chosen = bundles[i];
        }
        if (!served && chosen != MDT_NO_LITERAL) {
            mdt_add_decision(cdcl, chosen);
            propagate_nesting(search);
        }
    }
    free(valid);
}

enum mdt_cut_outcome mdt_probe_cuts(struct mdt_cut_search *search)
{
    struct mdt_witnesses *witnesses = &search->witnesses;
    mdt_indices failed = {0};
    for (bool going = true; going && failed.count < CLAUSES_FOR_SOLVER;) {
        propagate_nesting(search);
        uint32_t pair = route_queued(search);
        if (pair == NO_PAIR) {
            going = branch(search) || queue_next_pair(search);
            continue;
        }
        uint32_t step = make_clause(search, pair);
        struct mdt_literals open = {mdt_literals_of(&search->derivation, step),
                                    search->derivation.steps.at[step].literal_count};
        count_conflict(search, step, open, 1);
        mdt_dequeue_pair(witnesses);
        mdt_set_witness(witnesses, pair, (struct mdt_path){NULL, 0}, 0);
        MDT_PUSH(&failed) = pair;
        going = open.count;
    }
    for (size_t i = 0; i < failed.count; i++)
        mdt_queue_pair(witnesses, failed.at[i]);
    free(failed.at);
    return failed.count ? MDT_CUTS_OPEN : MDT_CUTS_SERVED;
}
