#include "stages/dilation/bridges.h"

#include <assert.h>

void mdt_bridges_reset(struct mdt_bridges *bridges, double ratio)
{
    /* The kernels need an array to point into, even for a source without bridges. */
    MDT_RESERVE(&bridges->groups, 1);
    bridges->groups.count = bridges->count = bridges->derived = 0;
    bridges->ratio = ratio;
    memset(bridges->closure, 0, sizeof bridges->closure);
}

void mdt_bridges_update(struct mdt_bridges *bridges, double ratio)
{
    assert(ratio >= bridges->ratio); /* what is covered must stay so */
    size_t first = ratio > bridges->ratio ? 0 : bridges->derived;
    size_t group = first / MDT_BRIDGE_LANES;
    bridges->ratio = ratio;
    bridges->derived = bridges->count;
    bridges->kernels->derive(bridges->groups.at + group, bridges->groups.count - group, ratio,
                             bridges->margin);
    bridges->kernels->close(bridges->groups.at, first, bridges->count, bridges->closure);
    double least = bridges->closure[0];
    for (int cone = 1; cone < MDT_CONES; cone++)
        least = mdt_min(least, bridges->closure[cone]);
    bridges->squared_radius = least > 0 ? (1 + bridges->margin) / (least * least) : INFINITY;
}
