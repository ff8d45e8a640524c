/* The paper's filtered nearest-neighbour search. If the source is outside the ellipse of a pair,
 * then no point that is behind the pair and outside the ellipse too can be joined to it: that is
 * the pair's dead sector. */
#ifndef MDT_STAGES_ENUM_SECTORS_H
#define MDT_STAGES_ENUM_SECTORS_H

#include "core/base/heap.h"
#include "stages/enum/angles.h"

struct mdt_sighting {
    struct mdt_direction direction;
    double distance;
};

/* All zero is ready. */
struct mdt_sector_search {
    struct mdt_angles dead;
    mdt_heap nearest;                    /* nodes and points, by distance */
    mdt_heap waiting;                    /* sectors, by the distance from which they are dead */
    MDT_ARRAY(struct mdt_arc) sectors;   /* what `waiting` refers to */
    MDT_ARRAY(struct mdt_sighting) seen; /* by angle */
};

void mdt_sector_search_release(struct mdt_sector_search *search);

/* Adds each point within `radius` that is in no dead sector that it finds for dilation at most
 * `ratio`. Whether a point is added does not depend on the radius otherwise. */
void mdt_find_living(struct mdt_sector_search *search, const struct mdt_points *points,
                     uint32_t source, double ratio, double radius, mdt_indices *living);

#endif
