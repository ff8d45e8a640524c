/* Directions from one point, in exact counter-clockwise order, and unions of closed arcs. */
#ifndef MDT_STAGES_ENUM_ANGLES_H
#define MDT_STAGES_ENUM_ANGLES_H

#include "core/geometry/predicates.h"

struct mdt_direction {
    double angle;   /* from 0 to 4 around the circle, rounded */
    uint32_t point; /* that it leads to; MDT_NO_POINT for the two ends of the scale */
};

struct mdt_arc {
    struct mdt_direction from, to;
};

struct mdt_angles {
    const struct mdt_points *points; /* tame */
    uint32_t origin;
    MDT_ARRAY(struct mdt_arc) arcs; /* disjoint, in order */
};

struct mdt_direction mdt_direction_to(const struct mdt_angles *angles, uint32_t point);

/* Adds the arc from one direction counter-clockwise to the other. */
void mdt_add_arc(struct mdt_angles *angles, struct mdt_direction from, struct mdt_direction to);

bool mdt_arcs_hold(const struct mdt_angles *angles, struct mdt_direction direction);

/* Whether they surely hold every direction into a box that does not touch the origin. */
bool mdt_arcs_hold_box(const struct mdt_angles *angles, const struct mdt_box *box);

bool mdt_arcs_hold_all(const struct mdt_angles *angles);

#endif
