/* A hub in which two crossing edges are both visible: an old one if it has room, or a new one. */
#ifndef MDT_STAGES_SEPARATE_CUTS_HUBS_H
#define MDT_STAGES_SEPARATE_CUTS_HUBS_H

#include "stages/separate/cuts/allowed.h"
#include "stages/separate/cuts/gap.h"

/* Rounded measures of a hub, for choices. */
struct mdt_hub_shape {
    struct mdt_xy centre;
    double radius; /* it has the points in sight within this */
};

/* Set `allowed`; the rest starts as zero. */
struct mdt_hub_maker {
    struct mdt_allowed *allowed;
    MDT_ARRAY(struct mdt_hub_shape) shapes; /* by hub */
    bool polygons;                          /* new hubs may be */
    struct mdt_gap_finder gaps;
    bool *tried; /* by point: it has been in a polygon, whether that was kept or not */
    struct mdt_hub draft;
    mdt_indices found;
    mdt_heap by_angle;
};

void mdt_hub_maker_release(struct mdt_hub_maker *maker);

/* Adds a copy of a hub that was made elsewhere, and returns its index. */
uint32_t mdt_adopt_hub(struct mdt_hub_maker *maker, const struct mdt_hub *hub);

/* Returns the hub, and sets the positions of the first edge's ends and then the second's. */
uint32_t mdt_hub_for(struct mdt_hub_maker *maker, struct mdt_crossing crossing,
                     uint32_t positions[4]);

#endif
