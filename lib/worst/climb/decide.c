#include "worst/climb/decide.h"

#include "core/base/threads.h"

enum { MOST_DECISIONS = 5000, DECISIONS_PER_LOOK_AT_CLOCK = 20 };

bool mdt_is_interrupted(const struct mdt_interruption *interruption)
{
    return *interruption->signal || mdt_now() >= interruption->deadline;
}

void mdt_rough_decider_update(struct mdt_rough_decider *decider, const struct mdt_metric *metric)
{
    int corners = metric->corners;
    if (!decider->caps) {
        decider->lengths = mdt_alloc(4 * metric->lengths.count, sizeof *decider->lengths);
        decider->caps = mdt_caps_new(corners, decider->lengths, 2 * (ptrdiff_t)corners);
    }
    decider->metric = metric;
    mdt_length *length = decider->lengths;
    for (int u = 0; u < 2 * corners; u++, length += corners)
        for (int v = 0; v < corners; v++, length++)
            *length = length[corners] =
                (mdt_length)(mdt_lengths_at(metric, u % corners)[v] * (double)MDT_RADIUS);
}

void mdt_rough_decider_release(struct mdt_rough_decider *decider)
{
    mdt_caps_free(decider->caps);
    free(decider->lengths);
    MDT_RELEASE(&decider->ears);
}

/* Leaves out a pair within one cap. */
static inline bool add_pair(const struct mdt_rough_decider *decider, size_t index, double bound)
{
    const struct mdt_metric *metric = decider->metric;
    const struct mdt_cap *cap = decider->caps->cap;
    struct mdt_far_pair pair = metric->pairs.at[index];
    int s = pair.s < cap[0].first ? pair.s + metric->corners : pair.s;
    int t = pair.t < cap[0].first ? pair.t + metric->corners : pair.t;
    int of_s = (s >= cap[1].first) + (s >= cap[2].first);
    int of_t = (t >= cap[1].first) + (t >= cap[2].first);
    if (of_s == of_t)
        return true;
    mdt_length limit =
        (mdt_length)(bound * mdt_lengths_at(metric, pair.s)[pair.t] * (double)MDT_RADIUS);
    s -= cap[of_s].first;
    t -= cap[of_t].first;
    return (of_s + 1) % MDT_CAPS == of_t ? mdt_caps_add_pair(decider->caps, of_s, s, t, limit)
                                         : mdt_caps_add_pair(decider->caps, of_t, t, s, limit);
}

static bool list_pairs(struct mdt_rough_decider *decider, double bound)
{
    const struct mdt_metric *metric = decider->metric;
    if (!add_pair(decider, decider->last_failed, bound))
        return false;
    decider->caps->pairs.count = 0;
    for (size_t i = 0; i < metric->pairs.count && metric->pairs.at[i].rim_ratio >= bound; i++) {
        if (!add_pair(decider, i, bound)) {
            decider->last_failed = i;
            return false;
        }
    }
    return true;
}

enum mdt_convex_verdict mdt_decide_roughly(struct mdt_rough_decider *decider, double bound,
                                           struct mdt_rooted_triangulation *found)
{
    mdt_caps_place(decider->caps, found->centre);
    if (!list_pairs(decider, bound))
        return MDT_CONVEX_REFUTED;
    if (mdt_is_interrupted(&decider->interruption))
        return MDT_CONVEX_OPEN;
    if (!mdt_caps_narrow(decider->caps))
        return MDT_CONVEX_REFUTED;
    enum mdt_convex_verdict verdict = MDT_CONVEX_OPEN;
    for (uint64_t effort = 0; verdict == MDT_CONVEX_OPEN && effort <= MOST_DECISIONS &&
                              !mdt_is_interrupted(&decider->interruption);
         effort += DECISIONS_PER_LOOK_AT_CLOCK)
        verdict = mdt_caps_search(decider->caps, effort, &decider->ears);
    if (verdict == MDT_CONVEX_MET)
        memcpy(found->ears, decider->ears.at + 1, (decider->ears.count - 1) * sizeof *found->ears);
    return verdict;
}
