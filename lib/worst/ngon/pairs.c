#include "worst/ngon/pairs.h"

/* The pairs that are `span` sides apart, going from this cap into the next. */
static bool list_span(struct mdt_pairs *pairs, const mdt_length *length, mdt_length limit,
                      struct mdt_central_triangle centre, int cap, int span, int stride)
{
    int next = (cap + 1) % MDT_CAPS;
    int own = centre.sides[cap];
    int other = centre.sides[next];
    mdt_length third = length[own + other];
    int first = own >= span ? own - span + 1 : 0;
    for (int s = (first + stride - 1) / stride * stride; s < own; s += stride) {
        int t = s + span - own;
        if (t >= other)
            break;
        if (length[s] + third + length[other - t] >= limit && length[own - s] + length[t] >= limit)
            return false;
        MDT_PUSH(&pairs->list) = (struct mdt_pair){
            .limit = {[MDT_LEFT] = limit - third, [MDT_RIGHT] = limit},
            .cap = (int16_t)cap,
            .next = (int16_t)next,
            .s = (int16_t)s,
            .t = (int16_t)t,
        };
    }
    return true;
}

bool mdt_pairs_list(struct mdt_pairs *pairs, const struct mdt_polygon *polygon,
                    const mdt_length *limits, struct mdt_central_triangle centre, int stride)
{
    int corners = polygon->corners;
    pairs->list.count = 0;
    for (int span = corners / 2; span > 0 && span * polygon->low[1] >= limits[span]; span -= stride)
        for (int cap = 0; cap < MDT_CAPS; cap++)
            if (!list_span(pairs, polygon->low, limits[span], centre, cap, span, stride) ||
                (2 * span < corners && !list_span(pairs, polygon->low, limits[span], centre, cap,
                                                  corners - span, stride)))
                return false;
    pairs->open = pairs->list.count;
    if (!pairs->demands) {
        pairs->demand_lists = (size_t)corners + MDT_CAPS;
        pairs->demands = mdt_zalloc(pairs->demand_lists, sizeof *pairs->demands);
    }
    return true;
}

void mdt_pairs_release(struct mdt_pairs *pairs)
{
    for (size_t i = 0; i < pairs->demand_lists; i++)
        MDT_RELEASE(&pairs->demands[i]);
    free(pairs->demands);
    MDT_RELEASE(&pairs->list);
}

static bool is_served(const struct mdt_pair *pair, const struct mdt_cap *caps, int exit)
{
    return caps[pair->cap].most[exit][pair->s] + caps[pair->next].most[!exit][pair->t] <
           pair->limit[exit];
}

void mdt_pairs_drop_served(struct mdt_pairs *pairs, const struct mdt_cap *caps)
{
    struct mdt_pair *list = pairs->list.at;
    size_t kept = 0;
    for (size_t i = 0; i < pairs->open; i++) {
        struct mdt_pair pair = list[i];
        if (!is_served(&pair, caps, MDT_LEFT) && !is_served(&pair, caps, MDT_RIGHT)) {
            list[i] = list[kept];
            list[kept++] = pair;
        }
    }
    pairs->open = kept;
}
