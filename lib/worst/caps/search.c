#include "worst/caps/propagate.h"

#include <assert.h>

/* Pairs with little slack, and pairs that gave trouble before, count most. */
static double urgency(const struct mdt_cap_pair *pair, mdt_length slack)
{
    double room = (double)slack / (double)MDT_RADIUS + 0.003;
    return (pair->activity + 0.1) / (room * room);
}

/* Sends each corner's need along its path to the exit. `flow` has room for every corner. */
static void list_steps(mdt_used_chords *used, int sides, const int *step, const double *needs,
                       double *flow)
{
    memset(flow, 0, ((size_t)sides + 1) * sizeof *flow);
    for (int corner = 0; corner <= sides; corner++)
        if (needs[corner] > 0)
            for (int at = corner; step[at] != at; at = step[at])
                flow[at] += needs[corner];
    for (int corner = 0; corner <= sides; corner++) {
        int next = step[corner];
        /* A detour grows with about the cube of a chord's span. */
        double span = abs(next - corner);
        if (flow[corner] > 0 && span > 1)
            MDT_PUSH(used) = (struct mdt_used_chord){next < corner ? next : corner,
                                                     next < corner ? corner : next, flow[corner],
                                                     flow[corner] * span * span * span};
    }
}

/* Each open pair takes its better exit. */
static void list_used(void *self, mdt_used_chords *used)
{
    struct mdt_caps *caps = self;
    mdt_caps_drop_served(caps);
    size_t slots = (size_t)caps->corners + MDT_CAPS;
    double *needs[] = {caps->needs, caps->needs + slots};
    memset(caps->needs, 0, MDT_EXITS * slots * sizeof *caps->needs);
    for (size_t i = 0; i < caps->search.open_pairs; i++) {
        const struct mdt_cap_pair *pair = &caps->pairs.at[i];
        mdt_length left = mdt_pair_slack(pair, caps->least, MDT_LEFT);
        mdt_length right = mdt_pair_slack(pair, caps->least, MDT_RIGHT);
        int exit = left > right ? MDT_LEFT : MDT_RIGHT;
        double need = urgency(pair, left > right ? left : right);
        needs[exit][pair->s] += need;
        needs[!exit][pair->t] += need;
    }
    for (int i = 0; i < MDT_CAPS; i++)
        for (int exit = 0; exit < MDT_EXITS; exit++)
            list_steps(&used[i], caps->cap[i].sides, caps->step[exit] + caps->cap[i].slot,
                       needs[exit] + caps->cap[i].slot, caps->needs + MDT_EXITS * slots);
}

static double detour(const void *self, int cap, struct mdt_chord chord, int via)
{
    const struct mdt_caps *caps = self;
    const mdt_length *from_u = caps->cap[cap].lengths + chord.u * caps->stride;
    const mdt_length *from_v = caps->cap[cap].lengths + chord.v * caps->stride;
    return (double)(from_u[via] + from_v[via] - from_u[chord.v]);
}

static const struct mdt_convex_problem problem = {
    .polygons = MDT_CAPS,
    .has_base = true,
    .crossings_tried = 100,
    .first_restart = 100,
    .propagate = mdt_caps_propagate,
    .list_used = list_used,
    .detour = detour,
};

struct mdt_caps *mdt_caps_new(int corners, const mdt_length *lengths, ptrdiff_t stride)
{
    size_t slots = (size_t)corners + MDT_CAPS;
    struct mdt_caps *caps = mdt_alloc(1, sizeof *caps);
    *caps = (struct mdt_caps){
        corners,
        lengths,
        stride,
        .search = {problem, .self = caps},
        .demands = mdt_zalloc(slots, sizeof *caps->demands),
        .needs = mdt_alloc((MDT_EXITS + 1) * slots, sizeof *caps->needs),
    };
    caps->moved = mdt_branching_alloc(&caps->search, slots, sizeof(bool));
    for (int exit = 0; exit < MDT_EXITS; exit++) {
        caps->least[exit] = mdt_branching_alloc(&caps->search, slots, sizeof(mdt_length));
        caps->most[exit] = mdt_branching_alloc(&caps->search, slots, sizeof(mdt_length));
        caps->step[exit] = mdt_branching_alloc(&caps->search, slots, sizeof(int));
    }
    return caps;
}

void mdt_caps_free(struct mdt_caps *caps)
{
    for (int slot = 0; slot < caps->corners + MDT_CAPS; slot++)
        MDT_RELEASE(&caps->demands[slot]);
    free(caps->demands);
    free(caps->needs);
    MDT_RELEASE(&caps->pairs);
    mdt_branching_release(&caps->search);
    free(caps);
}

void mdt_caps_place(struct mdt_caps *caps, struct mdt_central_triangle centre)
{
    for (int i = 0; i < MDT_CAPS; i++) {
        int first = centre.corner[i];
        int last = i + 1 < MDT_CAPS ? centre.corner[i + 1] : centre.corner[0] + caps->corners;
        caps->cap[i] = (struct mdt_cap){first, last - first, first - centre.corner[0] + i,
                                        caps->lengths + first * (caps->stride + 1)};
    }
    caps->has_chords = false;
    caps->pairs.count = 0;
}

/* With every chord, the shortest paths are straight, and the certain ones follow the sides. */
static void fill_cap(struct mdt_caps *caps, int index)
{
    const struct mdt_cap *cap = &caps->cap[index];
    mdt_chords_fill(&caps->search.chords[index], cap->sides);
    for (int exit = 0; exit < MDT_EXITS; exit++) {
        int end = exit * cap->sides;
        mdt_length along = 0;
        for (int i = 0, before = end; i <= cap->sides; i++) {
            int corner = abs(end - i);
            const mdt_length *length = cap->lengths + corner * caps->stride;
            caps->least[exit][cap->slot + corner] = length[end];
            caps->step[exit][cap->slot + corner] = end;
            caps->most[exit][cap->slot + corner] = along += length[before];
            before = corner;
        }
    }
}

bool mdt_caps_narrow(struct mdt_caps *caps)
{
    for (int i = 0; i < MDT_CAPS && !caps->has_chords; i++)
        fill_cap(caps, i);
    caps->has_chords = true;
    caps->search.open_pairs = caps->pairs.count;
    memset(caps->moved, true, (size_t)caps->corners + MDT_CAPS);
    mdt_branching_begin(&caps->search);
    return mdt_caps_propagate(caps);
}

/* Of the face under the chord uv, the corner that is nearest to the middle. */
static int middle_of_face(const struct mdt_chords *chords, int u, int v)
{
    int best = u;
    for (int at = u;;) {
        int next = at == u ? v - 1 : v;
        while (!mdt_bit(mdt_chords_at(chords, at), next))
            next--;
        if (next == v)
            return best;
        best = abs(2 * next - u - v) < abs(2 * best - u - v) ? next : best;
        at = next;
    }
}

static struct mdt_ear ear_of(int corner, int left, int right, int corners)
{
    return (struct mdt_ear){(int16_t)(corner % corners), (int16_t)(left % corners),
                            (int16_t)(right % corners)};
}

/* Leaves only the certain and the used chords, in the rows of their lesser ends, and extends them
 * to a triangulation of the cap. */
static void add_ears(struct mdt_caps *caps, int index, mdt_ears *ears)
{
    struct mdt_chords *chords = &caps->search.chords[index];
    const mdt_used_chords *used = &caps->search.used[index];
    memset(chords->rows.at, 0, chords->rows.count * sizeof *chords->rows.at);
    for (size_t i = 0; i < chords->certain.count; i++)
        mdt_bit_add(mdt_chords_at(chords, chords->certain.at[i].u), chords->certain.at[i].v);
    for (size_t i = 0; i < used->count; i++)
        mdt_bit_add(mdt_chords_at(chords, used->at[i].u), used->at[i].v);

    int first = caps->cap[index].first;
    struct mdt_chord bases[64 * MDT_CHORD_WORDS];
    bases[0] = (struct mdt_chord){0, chords->sides};
    for (int count = 1; count;) {
        struct mdt_chord base = bases[--count];
        if (base.v - base.u < 2)
            continue;
        int apex = middle_of_face(chords, base.u, base.v);
        MDT_PUSH(ears) = ear_of(first + apex, first + base.u, first + base.v, caps->corners);
        bases[count++] = (struct mdt_chord){base.u, apex};
        bases[count++] = (struct mdt_chord){apex, base.v};
    }
}

enum mdt_convex_verdict mdt_caps_search(struct mdt_caps *caps, uint64_t effort, mdt_ears *ears)
{
    enum mdt_convex_verdict verdict = MDT_CONVEX_OPEN;
    while (verdict == MDT_CONVEX_OPEN && caps->search.decisions <= effort)
        verdict = mdt_branch(&caps->search);
    if (verdict != MDT_CONVEX_MET)
        return verdict;
    const struct mdt_cap *cap = caps->cap;
    ears->count = 0;
    MDT_PUSH(ears) = ear_of(cap[2].first, cap[0].first, cap[1].first, caps->corners);
    for (int i = 0; i < MDT_CAPS; i++)
        add_ears(caps, i, ears);
    assert(ears->count + 2 == (size_t)caps->corners);
    return verdict;
}
