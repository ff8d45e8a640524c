#include "stages/separate/cuts/search.h"

#include <assert.h>

#define NO_PAIR UINT32_MAX

void mdt_cut_search_release(struct mdt_cut_search *search)
{
    for (size_t i = 0; i < search->bounds.count; i++)
        mdt_bound_release(&search->bounds.at[i]);
    MDT_RELEASE(&search->bounds);
    MDT_RELEASE(&search->waiting);
    MDT_RELEASE(&search->clause_bounds);
    MDT_RELEASE(&search->clause_limits);
    MDT_RELEASE(&search->open);
    MDT_RELEASE(&search->failed);
    MDT_RELEASE(&search->excluded);
    mdt_cdcl_search_release(&search->learning);
    mdt_derivation_release(&search->derivation);
    mdt_nesting_release(&search->nesting);
    mdt_witnesses_release(&search->witnesses);
    mdt_reuse_release(&search->reuse);
    mdt_router_release(&search->router);
    mdt_hub_maker_release(&search->hubs);
    mdt_allowed_release(&search->allowed);
}

static void go_back(void *self, size_t level)
{
    struct mdt_cut_search *search = self;
    struct mdt_allowed *allowed = &search->allowed;
    mdt_backtrack(&search->learning.cdcl, level);
    while (allowed->strikes.count &&
           !search->learning.cdcl.is_true
                .at[allowed->strikes.at[allowed->strikes.count - 1].bundle ^ 1])
        mdt_undo_strike(allowed);
    if (search->followed > search->learning.cdcl.trail.count)
        search->followed = search->learning.cdcl.trail.count;
}

/* A bundle that is struck only by nesting has no edge that is not struck already. */
static void follow_trail(struct mdt_cut_search *search)
{
    const struct mdt_cdcl *cdcl = &search->learning.cdcl;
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
    pair->activity += share * search->learning.bump;
    if (share == 1 && !pair->excluded) {
        pair->excluded = true;
        MDT_PUSH(&search->failed) = (uint32_t)*position - 1;
    }
}

static void decay(struct mdt_cut_search *search)
{
    if (mdt_decay_activities(&search->learning, search->allowed.tuning->bump_growth))
        for (size_t i = 0; i < search->witnesses.pairs.count; i++)
            search->witnesses.pairs.at[i].activity *= MDT_ACTIVITY_RESCALE;
}

static void note_conflict(void *self)
{
    struct mdt_cut_search *search = self;
    const struct mdt_cdcl *cdcl = &search->learning.cdcl;
    for (size_t i = 0; i < cdcl->involved.count; i++) {
        const struct mdt_assignment *assignment = &cdcl->assignments.at[cdcl->involved.at[i]];
        if (assignment->level == cdcl->decisions.count && assignment->reason.step != MDT_NO_STEP)
            bump_pair(search, assignment->reason.step, search->allowed.tuning->helper_share);
    }
    if (cdcl->conflict.step != MDT_NO_STEP)
        bump_pair(search, cdcl->conflict.step, 1);
    decay(search);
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
            mdt_heap_push(&order, pair->activity / search->learning.bump - i * 0x1p-60, i);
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

void mdt_restart_cuts(struct mdt_cut_search *search, const struct mdt_bound *bound, bool learning)
{
    search->bound = mdt_find_bound(search, bound);
    search->followed = search->failed.count = 0;
    while (search->allowed.strikes.count)
        mdt_undo_strike(&search->allowed);
    mdt_allowed_reset(&search->allowed, bound);
    drop_long_witnesses(search);
    mdt_exclude_failed(search);
    if (search->allowed.tuning->renew > 0)
        mdt_renew_clauses(search);
    bool *valid = mdt_mark_valid_steps(search);
    mdt_cdcl_begin(&search->learning, learning ? search->derivation.steps.count : 0, valid);
    free(valid);
}

void mdt_await_pairs(struct mdt_cut_search *search, const mdt_edges *pairs)
{
    for (size_t i = pairs->count; i--;) {
        uint32_t pair = mdt_activate_pair(&search->witnesses, pairs->at[i]);
        MDT_PUSH(&search->waiting) = pair;
    }
}

/* Returns a pair that has no short path, which stays queued and has its explanation in `open`, or
 * NO_PAIR. */
static uint32_t route_queued(struct mdt_cut_search *search)
{
    struct mdt_witnesses *witnesses = &search->witnesses;
    struct mdt_router *router = &search->router;
    follow_trail(search);
    for (; witnesses->queue.count; mdt_dequeue_pair(witnesses)) {
        uint32_t pair = witnesses->queue.at[0].item;
        if (mdt_is_served(witnesses, pair))
            continue;
        if (search->allowed.tuning->reuse > 0 &&
            mdt_serve_by_reuse(&search->reuse, witnesses, pair, mdt_cut_bound(search)))
            continue;
        if (!mdt_route_or_explain(search, pair, &search->open))
            return pair;
        mdt_set_witness(witnesses, pair, mdt_path_of(&router->path), router->length);
    }
    return NO_PAIR;
}

static uint32_t make_clause(struct mdt_cut_search *search, uint32_t pair)
{
    return mdt_add_path_clause(search, search->witnesses.pairs.at[pair].ends,
                               (struct mdt_literals){search->open.at, search->open.count},
                               mdt_cut_bound(search));
}

/* False if no two witnesses cross. */
static bool branch(struct mdt_cut_search *search)
{
    mdt_update_crossings(&search->witnesses);
    if (!search->witnesses.crossings.count)
        return false;
    mdt_add_decision(&search->learning.cdcl, mdt_choose_branch(search));
    return true;
}

/* False if no pair waits. A few pairs can be just hard to serve where more are plainly too many. */
static bool queue_next_pairs(struct mdt_cut_search *search)
{
    size_t queued = 0;
    for (; search->waiting.count && (double)queued < search->allowed.tuning->pair_batch; queued++)
        mdt_queue_pair(&search->witnesses, search->waiting.at[--search->waiting.count]);
    return queued;
}

static bool check(void *self)
{
    struct mdt_cut_search *search = self;
    if (!search->learning.cdcl.decisions.count)
        mdt_exclude_failed(search);
    uint32_t pair = route_queued(search);
    if (pair != NO_PAIR)
        mdt_attach_conflict(&search->learning.cdcl, make_clause(search, pair));
    return pair == NO_PAIR;
}

/* The witnesses stay when the decisions go, so new pairs start from level 0. */
static bool decide(void *self)
{
    if (branch(self))
        return true;
    go_back(self, 0);
    return queue_next_pairs(self);
}

void mdt_cut_search_init(struct mdt_cut_search *search, const struct mdt_points *points,
                         const struct mdt_tuning *tuning, unsigned threads)
{
    static const struct mdt_cdcl_client client = {check, decide, note_conflict, go_back};
    *search = (struct mdt_cut_search){
        .hubs.allowed = &search->allowed,
        .nesting.table = &search->allowed.table,
        .learning = {&client, search, 1,
                     .cdcl = {&search->derivation, mdt_outer_bundles, .context = &search->nesting}},
    };
    mdt_allowed_init(&search->allowed, points, tuning, threads, &search->learning.cdcl.work);
    mdt_router_init(&search->router, &search->allowed);
    mdt_witnesses_init(&search->witnesses, &search->allowed);
}

/* With no step attached, only nesting is propagated, and that cannot conflict. */
static void propagate_nesting(struct mdt_cut_search *search)
{
    bool consistent = mdt_propagate(&search->learning.cdcl);
    assert(consistent);
    (void)consistent;
}

void mdt_follow_solver(struct mdt_cut_search *search, const mdt_bundle *open)
{
    struct mdt_cdcl *cdcl = &search->learning.cdcl;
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

enum mdt_cdcl_outcome mdt_probe_cuts(struct mdt_cut_search *search)
{
    struct mdt_witnesses *witnesses = &search->witnesses;
    mdt_indices failed = {0};
    for (bool going = true;
         going && (double)failed.count < search->allowed.tuning->probe_clauses;) {
        propagate_nesting(search);
        uint32_t pair = route_queued(search);
        if (pair == NO_PAIR) {
            going = branch(search) || queue_next_pairs(search);
            continue;
        }
        uint32_t step = make_clause(search, pair);
        struct mdt_literals open = {mdt_literals_of(&search->derivation, step),
                                    search->derivation.steps.at[step].literal_count};
        bump_pair(search, step, 1);
        for (size_t i = 0; i < open.count; i++)
            search->learning.activity.at[open.at[i] / 2] += search->learning.bump;
        decay(search);
        mdt_dequeue_pair(witnesses);
        mdt_set_witness(witnesses, pair, (struct mdt_path){NULL, 0}, 0);
        MDT_PUSH(&failed) = pair;
        going = open.count;
    }
    for (size_t i = 0; i < failed.count; i++)
        mdt_queue_pair(witnesses, failed.at[i]);
    free(failed.at);
    return failed.count ? MDT_CDCL_OPEN : MDT_CDCL_SATISFIED;
}
