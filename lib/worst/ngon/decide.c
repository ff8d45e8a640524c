#include "worst/ngon/decide.h"

#include <assert.h>

/* A first pass sees the pairs of a polygon with about this many corners. It refutes most centres
 * for a fraction of the work. */
enum { SAMPLE_CORNERS = 64 };

/* In conflicts. */
enum { FIRST_RESTART = 100 };

void mdt_decider_release(struct mdt_decider *decider)
{
    for (size_t depth = 0; depth < decider->nodes.count; depth++)
        for (int i = 0; i < MDT_CAPS; i++)
            mdt_cap_release(&decider->nodes.at[depth].caps[i]);
    MDT_RELEASE(&decider->nodes);
    MDT_RELEASE(&decider->limits);
    mdt_branching_release(&decider->search);
    mdt_pairs_release(&decider->pairs);
}

static void set_bound(struct mdt_decider *decider, mdt_ratio bound)
{
    if (decider->limits.count && decider->bound == bound)
        return;
    decider->bound = bound;
    decider->limits.count = 0;
    for (int span = 0; 2 * span <= decider->polygon->corners; span++)
        MDT_PUSH(&decider->limits) = mdt_polygon_limit(decider->polygon, bound, span);
}

static struct mdt_node *node_at(struct mdt_decider *decider, size_t depth)
{
    if (depth == decider->nodes.count)
        MDT_PUSH(&decider->nodes) = (struct mdt_node){0};
    return &decider->nodes.at[depth];
}

static bool prepare_root(struct mdt_decider *decider, struct mdt_central_triangle centre)
{
    const struct mdt_polygon *polygon = decider->polygon;
    struct mdt_cap *caps = node_at(decider, 0)->caps;
    int stride = polygon->corners / SAMPLE_CORNERS + 1;
    if (!mdt_pairs_list(&decider->pairs, polygon, decider->limits.at, centre, stride))
        return false;
    for (int i = 0; i < MDT_CAPS; i++)
        mdt_cap_reset(&caps[i], polygon, centre.sides[i]);
    while (mdt_pairs_propagate(&decider->pairs, caps)) {
        if (stride == 1)
            return true;
        stride = (stride + 3) / 4;
        if (!mdt_pairs_list(&decider->pairs, polygon, decider->limits.at, centre, stride))
            return false;
        for (int i = 0; i < MDT_CAPS; i++)
            for (int corner = 0; corner <= caps[i].chords.sides; corner++)
                mdt_bit_add(caps[i].moved, corner);
    }
    return false;
}

static struct mdt_chords *chords_of(void *self, size_t depth, int cap)
{
    return &node_at(self, depth)->caps[cap].chords;
}

static bool propagate(void *self, size_t depth)
{
    struct mdt_decider *decider = self;
    return mdt_pairs_propagate(&decider->pairs, decider->nodes.at[depth].caps);
}

static void list_used(void *self, size_t depth, mdt_used_chords *used)
{
    struct mdt_decider *decider = self;
    struct mdt_node *node = &decider->nodes.at[depth];
    for (int i = 0; i < MDT_CAPS; i++)
        mdt_cap_update_most(&node->caps[i]);
    mdt_pairs_drop_served(&decider->pairs, node->caps);
    node->open_pairs = decider->pairs.open;
    mdt_list_used_in_caps(&decider->pairs, node->caps, used);
}

static void descend(void *self, size_t depth)
{
    struct mdt_node *child = node_at(self, depth + 1);
    for (int i = 0; i < MDT_CAPS; i++)
        mdt_cap_copy(&child->caps[i], &child[-1].caps[i]);
}

static void return_to(void *self, size_t depth)
{
    struct mdt_decider *decider = self;
    decider->pairs.open = decider->nodes.at[depth].open_pairs;
}

static double detour(const void *self, struct mdt_chord chord, int via)
{
    const mdt_length *length = ((const struct mdt_decider *)self)->polygon->low;
    return (double)(length[via - chord.u] + length[via - chord.v] - length[chord.v - chord.u]);
}

static const struct mdt_convex_problem problem = {
    .polygons = MDT_CAPS,
    .has_base = true,
    .crossings_tried = 100,
    .chords = chords_of,
    .propagate = propagate,
    .list_used = list_used,
    .descend = descend,
    .return_to = return_to,
    .detour = detour,
};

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

/* Extends a cap whose chords do not cross to a triangulation. It starts at corner `offset`. */
static void add_ears(mdt_ears *ears, const struct mdt_chords *chords, int offset, int corners)
{
    MDT_ARRAY(struct mdt_chord) open = {0};
    MDT_PUSH(&open) = (struct mdt_chord){.v = chords->sides};
    while (open.count) {
        struct mdt_chord base = open.at[--open.count];
        if (base.v - base.u < 2)
            continue;
        int apex = middle_of_face(chords, base.u, base.v);
        MDT_PUSH(ears) =
            (struct mdt_ear){offset + apex, offset + base.u, (offset + base.v) % corners};
        MDT_PUSH(&open) = (struct mdt_chord){.u = base.u, .v = apex};
        MDT_PUSH(&open) = (struct mdt_chord){.u = apex, .v = base.v};
    }
    MDT_RELEASE(&open);
}

/* The used chords serve the open pairs, and the certain ones serve the rest. It leaves only those,
 * in the rows of their lesser ends. */
static void keep_solution(struct mdt_chords *chords, const mdt_used_chords *used)
{
    struct mdt_chord certain[2 * 64 * MDT_CHORD_WORDS];
    int count = mdt_list_certain_chords(chords, certain);
    memset(chords->rows, 0, (size_t)(chords->touched - chords->rows) * sizeof *chords->rows);
    for (int i = 0; i < count; i++)
        mdt_bit_add(mdt_chords_at(chords, certain[i].u), certain[i].v);
    for (size_t i = 0; i < used->count; i++)
        mdt_bit_add(mdt_chords_at(chords, used->at[i].u), used->at[i].v);
}

static void complete(struct mdt_decider *decider, struct mdt_central_triangle centre,
                     mdt_ears *ears)
{
    ears->count = 0;
    MDT_PUSH(ears) = (struct mdt_ear){centre.sides[0] + centre.sides[1], 0, centre.sides[0]};
    for (int i = 0, offset = 0; i < MDT_CAPS; offset += centre.sides[i++]) {
        struct mdt_chords *chords = chords_of(decider, decider->search.cuts.count, i);
        keep_solution(chords, &decider->search.used[i]);
        add_ears(ears, chords, offset, decider->polygon->corners);
    }
    assert(ears->count + 2 == (size_t)decider->polygon->corners);
}

enum mdt_convex_verdict mdt_decide(struct mdt_decider *decider, struct mdt_central_triangle centre,
                                   mdt_ratio bound, uint64_t effort, mdt_ears *ears)
{
    set_bound(decider, bound);
    if (!prepare_root(decider, centre))
        return MDT_CONVEX_REFUTED;
    struct mdt_branching *search = &decider->search;
    search->problem = &problem;
    search->self = decider;
    mdt_branching_begin(search, FIRST_RESTART);
    enum mdt_convex_verdict verdict = MDT_CONVEX_OPEN;
    while (verdict == MDT_CONVEX_OPEN && search->decisions <= effort)
        verdict = mdt_branch(search);
    if (verdict == MDT_CONVEX_MET)
        complete(decider, centre, ears);
    return verdict;
}
