/* From pairs to demands on corners, from demands to struck chords, from those to longer paths, and
 * round again. */
#include "worst/caps/propagate.h"

#define MDT_LENGTH mdt_length
#define MDT_NO_PATH (15 * MDT_RADIUS)
#include "algorithms/convex/paths.h"

static bool implies(const struct mdt_demand *a, const struct mdt_demand *b)
{
    return a->limit[MDT_LEFT] <= b->limit[MDT_LEFT] && a->limit[MDT_RIGHT] <= b->limit[MDT_RIGHT];
}

/* Keeps only the demands that no other implies. */
static inline void add_demand(struct mdt_caps *caps, int slot, struct mdt_demand demand)
{
    for (int exit = 0; exit < MDT_EXITS; exit++) {
        if (caps->most[exit][slot] < demand.limit[exit])
            return;
        if (caps->least[exit][slot] >= demand.limit[exit])
            demand.limit[exit] = 0;
    }
    mdt_demands *list = &caps->demands[slot];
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

static bool check_pairs(struct mdt_caps *caps)
{
    for (size_t i = 0; i < caps->search.open_pairs; i++) {
        struct mdt_cap_pair *pair = &caps->pairs.at[i];
        if (mdt_pair_slack(pair, caps->least, MDT_LEFT) <= 0 &&
            mdt_pair_slack(pair, caps->least, MDT_RIGHT) <= 0) {
            pair->activity += 10;
            return false;
        }
    }
    return true;
}

/* A demand can strike more than last time only if its own cap or the pair's other corner moved. */
static void gather_demands(struct mdt_caps *caps)
{
    bool moved[MDT_CAPS];
    for (int i = 0; i < MDT_CAPS; i++)
        moved[i] = memchr(caps->moved + caps->cap[i].slot, true, (size_t)caps->cap[i].sides + 1);
    for (int slot = 0; slot < caps->corners + MDT_CAPS; slot++)
        caps->demands[slot].count = 0;
    const mdt_length *to_left = caps->least[MDT_LEFT];
    const mdt_length *to_right = caps->least[MDT_RIGHT];
    for (size_t i = 0; i < caps->search.open_pairs; i++) {
        struct mdt_cap_pair *pair = &caps->pairs.at[i];
        mdt_length left = pair->limit[MDT_LEFT];
        mdt_length right = pair->limit[MDT_RIGHT];
        if (moved[pair->cap] || caps->moved[pair->t])
            add_demand(
                caps, pair->s,
                (struct mdt_demand){{left - to_right[pair->t], right - to_left[pair->t]}, pair});
        if (moved[pair->next] || caps->moved[pair->s])
            add_demand(
                caps, pair->t,
                (struct mdt_demand){{right - to_right[pair->s], left - to_left[pair->s]}, pair});
    }
    memset(caps->moved, false, (size_t)caps->corners + MDT_CAPS);
}

/* The set of the corners from `start` to `end` - 1 through which no path from `corner` meets the
 * demand. False if it is empty. */
static bool find_detours(const struct mdt_caps *caps, const struct mdt_cap *cap, int corner,
                         const struct mdt_demand *demand, int start, int end, uint64_t *set)
{
    const mdt_length *length = cap->lengths + corner * caps->stride;
    const mdt_length *left = caps->least[MDT_LEFT] + cap->slot;
    const mdt_length *right = caps->least[MDT_RIGHT] + cap->slot;
    uint64_t any = 0;
    for (int word = 0; 64 * word <= cap->sides; word++) {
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

/* A chord over a corner sends all its paths through one of the chord's ends. */
static void enforce_demands(struct mdt_caps *caps, int index)
{
    const struct mdt_cap *cap = &caps->cap[index];
    uint64_t before[MDT_CHORD_WORDS];
    uint64_t after[MDT_CHORD_WORDS];
    for (int corner = 1; corner < cap->sides; corner++) {
        const mdt_demands *list = &caps->demands[cap->slot + corner];
        for (size_t i = 0; i < list->count; i++)
            if (find_detours(caps, cap, corner, &list->at[i], 0, corner, before) &&
                find_detours(caps, cap, corner, &list->at[i], corner + 1, cap->sides + 1, after) &&
                mdt_chords_strike(&caps->search.chords[index], before, after))
                list->at[i].pair->activity += 1;
    }
}

/* Follows up the chords that were struck. */
static bool settle(struct mdt_caps *caps, int index)
{
    const struct mdt_cap *cap = &caps->cap[index];
    struct mdt_chords *chords = &caps->search.chords[index];
    if (mdt_bits_common(chords->touched, chords->touched, 0, cap->sides + 1) < 0)
        return true;
    if (!mdt_chords_close(chords))
        return false;
    int moved[64 * MDT_CHORD_WORDS];
    for (int exit = 0; exit < MDT_EXITS; exit++) {
        int count =
            mdt_repair_paths(chords, cap->lengths, caps->stride, exit * cap->sides,
                             caps->least[exit] + cap->slot, caps->step[exit] + cap->slot, moved);
        for (int i = 0; i < count; i++)
            caps->moved[cap->slot + moved[i]] = true;
    }
    return true;
}

bool mdt_caps_propagate(void *self)
{
    struct mdt_caps *caps = self;
    for (int i = 0; i < MDT_CAPS; i++)
        if (!settle(caps, i))
            return false;
    while (memchr(caps->moved, true, (size_t)caps->corners + MDT_CAPS)) {
        if (!check_pairs(caps))
            return false;
        gather_demands(caps);
        for (int i = MDT_CAPS - 1; i >= 0; i--) {
            enforce_demands(caps, i);
            if (!settle(caps, i))
                return false;
        }
    }
    return true;
}

void mdt_caps_drop_served(struct mdt_caps *caps)
{
    for (int i = 0; i < MDT_CAPS; i++)
        for (int exit = 0; exit < MDT_EXITS; exit++)
            mdt_shorten_paths(&caps->search.chords[i], caps->cap[i].lengths, caps->stride,
                              exit * caps->cap[i].sides, caps->most[exit] + caps->cap[i].slot);
    struct mdt_cap_pair *list = caps->pairs.at;
    size_t kept = 0;
    for (size_t i = 0; i < caps->search.open_pairs; i++) {
        struct mdt_cap_pair pair = list[i];
        if (mdt_pair_slack(&pair, caps->most, MDT_LEFT) <= 0 &&
            mdt_pair_slack(&pair, caps->most, MDT_RIGHT) <= 0) {
            list[i] = list[kept];
            list[kept++] = pair;
        }
    }
    caps->search.open_pairs = kept;
}
