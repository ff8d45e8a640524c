#include "ngon/decide.h"

/* A first pass sees the pairs of a polygon with about this many corners. It refutes most centres
 * for a fraction of the work. */
enum { SAMPLE_CORNERS = 64 };

enum { FIRST_PATIENCE = 100 };

void mdt_decider_release(struct mdt_decider *decider)
{
    for (size_t depth = 0; depth < decider->nodes.count; depth++)
        for (int i = 0; i < MDT_CAPS; i++)
            mdt_cap_release(&decider->nodes.at[depth].caps[i]);
    MDT_RELEASE(&decider->nodes);
    MDT_RELEASE(&decider->limits);
    mdt_chord_use_release(&decider->usage);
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

static bool prepare_root(struct mdt_decider *decider, struct mdt_centre centre)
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
            for (int corner = 0; corner <= caps[i].sides; corner++)
                mdt_bit_add(caps[i].moved, corner);
    }
    return false;
}

/* Depth first. A second branch takes the place of its parent, so the root keeps what was proved
 * when the search loses patience and starts again. The patience grows, so it ends. What it finds
 * is a leaf whose used chords do not cross. */
static enum mdt_centre_verdict search(struct mdt_decider *decider, uint64_t effort,
                                      struct mdt_node **leaf)
{
    struct mdt_pairs *pairs = &decider->pairs;
    uint64_t patience = FIRST_PATIENCE;
    uint64_t failures = 0;
    for (size_t depth = 0;;) {
        struct mdt_node *child = node_at(decider, depth + 1);
        struct mdt_node *node = child - 1;
        for (int i = 0; i < MDT_CAPS; i++)
            mdt_cap_update_most(&node->caps[i]);
        mdt_pairs_drop_served(pairs, node->caps);
        node->open_pairs = pairs->open;
        if (!mdt_cut_choose(&node->cut, &decider->usage, pairs, node->caps)) {
            *leaf = node;
            return MDT_CENTRE_MET;
        }
        if (!effort--)
            return MDT_CENTRE_OPEN;
        for (int i = 0; i < MDT_CAPS; i++)
            mdt_cap_copy(&child->caps[i], &node->caps[i]);
        mdt_cut_apply(&node->cut, node->cut.first, child->caps);
        for (depth++; !mdt_pairs_propagate(pairs, decider->nodes.at[depth].caps); failures++) {
            if (!depth)
                return MDT_CENTRE_REFUTED;
            node = &decider->nodes.at[--depth];
            pairs->open = node->open_pairs;
            mdt_cut_apply(&node->cut, !node->cut.first, node->caps);
        }
        if (failures > patience) {
            patience += patience / 2;
            failures = depth = 0;
            pairs->open = decider->nodes.at[0].open_pairs;
        }
    }
}

/* Of the face under the chord uv, the corner that is nearest to the middle. */
static int middle_of_face(const struct mdt_cap *cap, int u, int v)
{
    int best = u;
    for (int at = u;;) {
        int next = at == u ? v - 1 : v;
        while (!mdt_bit(mdt_cap_row(cap, at), next))
            next--;
        if (next == v)
            return best;
        best = abs(2 * next - u - v) < abs(2 * best - u - v) ? next : best;
        at = next;
    }
}

/* Extends a cap whose chords do not cross to a triangulation. It starts at corner `offset`. */
static void add_ears(mdt_ears *ears, const struct mdt_cap *cap, int offset, int corners)
{
    MDT_ARRAY(struct mdt_used_chord) open = {0};
    MDT_PUSH(&open) = (struct mdt_used_chord){.v = cap->sides};
    while (open.count) {
        struct mdt_used_chord base = open.at[--open.count];
        if (base.v - base.u < 2)
            continue;
        int apex = middle_of_face(cap, base.u, base.v);
        MDT_PUSH(ears) =
            (struct mdt_ear){offset + apex, offset + base.u, (offset + base.v) % corners};
        MDT_PUSH(&open) = (struct mdt_used_chord){.u = base.u, .v = apex};
        MDT_PUSH(&open) = (struct mdt_used_chord){.u = apex, .v = base.v};
    }
    MDT_RELEASE(&open);
}

/* The used chords serve the open pairs, and the certain ones serve the rest. */
static void complete(const struct mdt_chord_use *usage, struct mdt_cap *caps, int corners,
                     mdt_ears *ears)
{
    ears->count = 0;
    MDT_PUSH(ears) = (struct mdt_ear){caps[0].sides + caps[1].sides, 0, caps[0].sides};
    for (int i = 0, offset = 0; i < MDT_CAPS; offset += caps[i++].sides) {
        mdt_cap_keep_certain(&caps[i]);
        for (size_t k = 0; k < usage->chords[i].count; k++)
            mdt_bit_add(mdt_cap_row(&caps[i], usage->chords[i].at[k].u), usage->chords[i].at[k].v);
        add_ears(ears, &caps[i], offset, corners);
    }
}

enum mdt_centre_verdict mdt_decide(struct mdt_decider *decider, struct mdt_centre centre,
                                   mdt_ratio bound, uint64_t effort, mdt_ears *ears)
{
    set_bound(decider, bound);
    struct mdt_node *leaf = NULL;
    enum mdt_centre_verdict verdict =
        prepare_root(decider, centre) ? search(decider, effort, &leaf) : MDT_CENTRE_REFUTED;
    if (leaf)
        complete(&decider->usage, leaf->caps, decider->polygon->corners, ears);
    return verdict;
}
