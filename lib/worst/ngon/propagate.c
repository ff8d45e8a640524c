/* From pairs to demands on corners, from demands to struck chords, from those to longer paths, and
 * round again. Every length here is at most the true one, and every limit at least the true one. */
#include "worst/ngon/pairs.h"

static bool implies(const struct mdt_demand *a, const struct mdt_demand *b)
{
    return a->limit[MDT_LEFT] <= b->limit[MDT_LEFT] && a->limit[MDT_RIGHT] <= b->limit[MDT_RIGHT];
}

/* Keeps only the demands that no other implies. */
static void add_demand(mdt_demands *list, const struct mdt_cap *cap, int corner,
                       struct mdt_demand demand)
{
    for (int exit = 0; exit < MDT_EXITS; exit++) {
        if (cap->most[exit][corner] < demand.limit[exit])
            return;
        if (cap->least[exit][corner] >= demand.limit[exit])
            demand.limit[exit] = 0;
    }
    for (size_t i = 0; i < list->count; i++)
        if (implies(&list->at[i], &demand))
            return;
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (!implies(&demand, &list->at[i]))
            list->at[kept++] = list->at[i];
    list->count = kept;
    MDT_PUSH(list) = demand;
}

static bool any_bit(const uint64_t *set, int words)
{
    uint64_t any = 0;
    for (int word = 0; word < words; word++)
        any |= set[word];
    return any;
}

static bool check_pairs(struct mdt_pairs *pairs, const struct mdt_cap *caps)
{
    for (size_t i = 0; i < pairs->open; i++) {
        struct mdt_pair *pair = &pairs->list.at[i];
        if (mdt_pair_slack(pair, caps, MDT_LEFT) <= 0 &&
            mdt_pair_slack(pair, caps, MDT_RIGHT) <= 0) {
            pair->activity += 10;
            return false;
        }
    }
    return true;
}

/* A demand can strike more than last time only if its own cap or the pair's other corner moved. */
static void gather_demands(struct mdt_pairs *pairs, const struct mdt_cap *caps,
                           mdt_demands *const *lists)
{
    bool moved[MDT_CAPS];
    for (int i = 0; i < MDT_CAPS; i++) {
        moved[i] = any_bit(caps[i].moved, caps[i].chords.words);
        for (int corner = 0; corner <= caps[i].chords.sides; corner++)
            lists[i][corner].count = 0;
    }
    for (size_t i = 0; i < pairs->open; i++) {
        struct mdt_pair *pair = &pairs->list.at[i];
        const struct mdt_cap *own = &caps[pair->cap];
        const struct mdt_cap *next = &caps[pair->next];
        mdt_length left = pair->limit[MDT_LEFT];
        mdt_length right = pair->limit[MDT_RIGHT];
        if (moved[pair->cap] || mdt_bit(next->moved, pair->t))
            add_demand(&lists[pair->cap][pair->s], own, pair->s,
                       (struct mdt_demand){{left - next->least[MDT_RIGHT][pair->t],
                                            right - next->least[MDT_LEFT][pair->t]},
                                           pair});
        if (moved[pair->next] || mdt_bit(own->moved, pair->s))
            add_demand(&lists[pair->next][pair->t], next, pair->t,
                       (struct mdt_demand){{right - own->least[MDT_RIGHT][pair->s],
                                            left - own->least[MDT_LEFT][pair->s]},
                                           pair});
    }
}

/* The set of the corners from `start` to `end` - 1 through which no path from `corner` meets the
 * demand. False if it is empty. */
static bool find_detours(const struct mdt_cap *cap, int corner, const struct mdt_demand *demand,
                         int start, int end, uint64_t *set)
{
    const mdt_length *length = cap->length - corner;
    const mdt_length *left = cap->least[MDT_LEFT];
    const mdt_length *right = cap->least[MDT_RIGHT];
    uint64_t any = 0;
    for (int word = 0; word < cap->chords.words; word++) {
        int first = start > 64 * word ? start : 64 * word;
        int last = end < 64 * word + 64 ? end - 1 : 64 * word + 63;
        uint64_t bits = 0;
        for (int via = last; via >= first; via--)
            bits = 2 * bits + (uint64_t)((length[via] + left[via] >= demand->limit[MDT_LEFT]) &
                                         (length[via] + right[via] >= demand->limit[MDT_RIGHT]));
        any |= set[word] = bits << (first & 63);
    }
    return any;
}

/* A chord over the corner sends all its paths through one of the chord's ends. */
static bool enforce(struct mdt_cap *cap, int corner, const struct mdt_demand *demand)
{
    uint64_t before[MDT_CHORD_WORDS];
    uint64_t after[MDT_CHORD_WORDS];
    return find_detours(cap, corner, demand, 0, corner, before) &&
           find_detours(cap, corner, demand, corner + 1, cap->chords.sides + 1, after) &&
           mdt_chords_strike(&cap->chords, before, after);
}

static void enforce_all(struct mdt_cap *cap, const mdt_demands *lists)
{
    for (int corner = 1; corner < cap->chords.sides; corner++)
        for (size_t i = 0; i < lists[corner].count; i++)
            if (enforce(cap, corner, &lists[corner].at[i]))
                lists[corner].at[i].pair->activity += 1;
}

/* Follows up the chords that were struck. */
static bool settle(struct mdt_cap *cap)
{
    if (!any_bit(cap->chords.touched, cap->chords.words))
        return true;
    if (!mdt_chords_close(&cap->chords))
        return false;
    mdt_cap_update_least(cap);
    return true;
}

bool mdt_pairs_propagate(struct mdt_pairs *pairs, struct mdt_cap *caps)
{
    mdt_demands *lists[MDT_CAPS];
    for (int i = 0; i < MDT_CAPS; i++) {
        lists[i] = i ? lists[i - 1] + caps[i - 1].chords.sides + 1 : pairs->demands;
        if (!settle(&caps[i]))
            return false;
    }
    for (;;) {
        bool moved = false;
        for (int i = 0; i < MDT_CAPS; i++)
            moved |= any_bit(caps[i].moved, caps[i].chords.words);
        if (!moved)
            return true;
        if (!check_pairs(pairs, caps))
            return false;
        gather_demands(pairs, caps, lists);
        for (int i = MDT_CAPS - 1; i >= 0; i--) {
            memset(caps[i].moved, 0, (size_t)caps[i].chords.words * sizeof *caps[i].moved);
            enforce_all(&caps[i], lists[i]);
            if (!settle(&caps[i]))
                return false;
        }
    }
}
