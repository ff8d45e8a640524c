#include "algorithms/dilation/bridges.h"

#include <assert.h>

void mdt_bridges_reset(struct mdt_bridges *bridges, double ratio)
{
    bridges->groups.count = bridges->count = bridges->derived = 0;
    bridges->ratio = ratio;
    memset(bridges->closure, 0, sizeof bridges->closure);
}

void mdt_bridges_update(struct mdt_bridges *bridges, double ratio)
{
    assert(ratio >= bridges->ratio); /* what is covered must stay so */
    size_t first = ratio > bridges->ratio ? 0 : bridges->derived;
    size_t group = first / MDT_BRIDGE_LANES;
    /* The spare lanes are bridges at the source itself, which cover nothing. */
    struct mdt_bridge_group *groups = mdt_bridges_reserve(bridges, 0);
    for (size_t i = 0; i + 1 < MDT_BRIDGE_LANES; i++)
        mdt_set_bridge(groups, bridges->count + i, (struct mdt_xy){0, 0}, 0);
    bridges->groups.count = (bridges->count + MDT_BRIDGE_LANES - 1) / MDT_BRIDGE_LANES;
    bridges->ratio = ratio;
    bridges->derived = bridges->count;
    bridges->kernels->derive(bridges->groups.at + group, bridges->groups.count - group, ratio,
                             bridges->margin);
    if (!bridges->without_cones)
        bridges->kernels->close(bridges->groups.at, first, bridges->count, bridges->closure);
    double least = bridges->closure[0];
    for (int cone = 1; cone < MDT_CONES; cone++)
        least = mdt_min(least, bridges->closure[cone]);
    bridges->squared_radius = least > 0 ? (1 + bridges->margin) / (least * least) : INFINITY;
}
