#include "algorithms/learn/search.h"

/* In conflicts. Each interval is a tenth longer than the last. */
enum { FIRST_RESTART = 100 };

void mdt_cdcl_search_release(struct mdt_cdcl_search *search)
{
    mdt_cdcl_release(&search->cdcl);
    MDT_RELEASE(&search->activity);
}

void mdt_add_variables(struct mdt_cdcl_search *search, size_t count)
{
    mdt_reserve_variables(&search->cdcl, count);
    while (search->activity.count < count)
        MDT_PUSH(&search->activity) = 0;
}

bool mdt_decay_activities(struct mdt_cdcl_search *search, double growth)
{
    search->bump *= growth;
    if (search->bump * MDT_ACTIVITY_RESCALE < 1)
        return false;
    search->bump *= MDT_ACTIVITY_RESCALE;
    for (size_t i = 0; i < search->activity.count; i++)
        search->activity.at[i] *= MDT_ACTIVITY_RESCALE;
    return true;
}

static void resolve_conflict(struct mdt_cdcl_search *search)
{
    struct mdt_cdcl *cdcl = &search->cdcl;
    size_t level = mdt_learn(cdcl);
    if (!cdcl->decisions.count) {
        search->refutation = (uint32_t)cdcl->derivation->steps.count - 1;
        return;
    }
    for (size_t i = 0; i < cdcl->involved.count; i++)
        search->activity.at[cdcl->involved.at[i]] += search->bump;
    search->conflicts++;
    search->client->note_conflict(search->self);
    search->client->backtrack(search->self, level);
    mdt_assert_lemma(cdcl);
}

void mdt_cdcl_begin(struct mdt_cdcl_search *search, size_t count, const bool *valid)
{
    mdt_cdcl_reset(&search->cdcl);
    search->refutation = MDT_NO_STEP;
    search->conflicts = 0;
    search->restart_interval = FIRST_RESTART;
    for (uint32_t step = 0; step < count && search->refutation == MDT_NO_STEP; step++)
        if ((!valid || valid[step]) && !mdt_attach_step(&search->cdcl, step))
            resolve_conflict(search);
}

enum mdt_cdcl_outcome mdt_cdcl_solve(struct mdt_cdcl_search *search, uint64_t limit)
{
    const struct mdt_cdcl_client *client = search->client;
    while (search->refutation == MDT_NO_STEP) {
        if (search->cdcl.work > limit)
            return MDT_CDCL_OPEN;
        if (!mdt_propagate(&search->cdcl) || (client->check && !client->check(search->self))) {
            resolve_conflict(search);
        } else if (search->conflicts >= search->restart_interval) {
            client->backtrack(search->self, 0);
            search->conflicts = 0;
            search->restart_interval += search->restart_interval / 10;
        } else if (!client->decide(search->self)) {
            return MDT_CDCL_SATISFIED;
        }
    }
    return MDT_CDCL_REFUTED;
}
