#include "worst/ngon/decide.h"

_Static_assert(MDT_CORNER_LIMIT / 2 < 64 * MDT_CHORD_WORDS, "a cap has up to half of the sides");

/* A first pass sees the pairs of a polygon with about this many corners. It refutes most centres
 * for a fraction of the work. */
enum { SAMPLE_CORNERS = 64 };

struct mdt_decider mdt_decider_of(const struct mdt_polygon *polygon)
{
    return (struct mdt_decider){polygon, .caps = mdt_caps_new(polygon->corners, polygon->low, -1)};
}

void mdt_decider_release(struct mdt_decider *decider)
{
    mdt_caps_free(decider->caps);
    MDT_RELEASE(&decider->limits);
}

static void set_bound(struct mdt_decider *decider, mdt_ratio bound)
{
    if (decider->limits.count && decider->bound == bound)
        return;
    decider->bound = bound;
    decider->limits.count = 0;
    for (int span = 0; 2 * span <= decider->polygon->corners; span++)
        MDT_PUSH(&decider->limits) =
            (mdt_length)(((__int128)bound * decider->polygon->high[span] + MDT_RATIO_ONE - 1) /
                         MDT_RATIO_ONE);
}

/* The pairs that are `span` sides apart, going from this cap into the next. */
static bool list_span(struct mdt_caps *caps, int cap, int span, int stride, mdt_length limit)
{
    int own = caps->cap[cap].sides;
    int other = caps->cap[(cap + 1) % MDT_CAPS].sides;
    int first = own >= span ? own - span + 1 : 0;
    for (int s = (first + stride - 1) / stride * stride; s < own && s + span - own < other;
         s += stride)
        if (!mdt_caps_add_pair(caps, cap, s, s + span - own, limit))
            return false;
    return true;
}

/* With a `stride` above 1, only a sample of them. */
static bool list_pairs(const struct mdt_decider *decider, int stride)
{
    struct mdt_caps *caps = decider->caps;
    const mdt_length *limits = decider->limits.at;
    caps->pairs.count = 0;
    for (int span = caps->corners / 2; span > 0 && span * caps->lengths[1] >= limits[span];
         span -= stride)
        for (int cap = 0; cap < MDT_CAPS; cap++)
            if (!list_span(caps, cap, span, stride, limits[span]) ||
                (2 * span < caps->corners &&
                 !list_span(caps, cap, caps->corners - span, stride, limits[span])))
                return false;
    return true;
}

enum mdt_convex_verdict mdt_decide(struct mdt_decider *decider, struct mdt_central_triangle centre,
                                   mdt_ratio bound, uint64_t effort, mdt_ears *ears)
{
    set_bound(decider, bound);
    mdt_caps_place(decider->caps, centre);
    for (int stride = decider->polygon->corners / SAMPLE_CORNERS + 1;
         list_pairs(decider, stride) && mdt_caps_narrow(decider->caps); stride = (stride + 3) / 4)
        if (stride == 1)
            return mdt_caps_search(decider->caps, effort, ears);
    return MDT_CONVEX_REFUTED;
}
