/* A polygon that is cut into triangles by taking off its ears. They form a disc, in which two
 * chords cross whenever their ends interleave. That holds even if the disc overlaps itself in the
 * plane. */
#ifndef MDT_CORE_GEOMETRY_DISC_H
#define MDT_CORE_GEOMETRY_DISC_H

#include "core/geometry/points.h"

/* Triangle t has the sides 3t to 3t + 2, counter-clockwise. Its ear is where side 3t + 1 starts. */
struct mdt_disc_side {
    uint32_t origin; /* a position among the corners */
    uint32_t twin;   /* or MDT_NO_POINT on the outline */
};

/* All zero is empty. */
struct mdt_disc {
    MDT_ARRAY(struct mdt_disc_side) sides;
    mdt_indices leaving; /* by position: the side that goes to the next corner */
};

/* Takes off the ears, which are all positions but two. It fails if one comes twice, or does not
 * turn left between the neighbours that it has then. Release the disc either way. */
bool mdt_disc_build(struct mdt_disc *disc, const struct mdt_points *points,
                    const mdt_indices *corners, const mdt_indices *ears);
void mdt_disc_release(struct mdt_disc *disc);

/* Adds the positions to which this one has a side or a chord. A chord passes from triangle to
 * triangle, and through none of their corners. Those beyond about `radius` may be left out. */
void mdt_list_chords(const struct mdt_disc *disc, const struct mdt_points *points,
                     const mdt_indices *corners, uint32_t position, double radius,
                     mdt_indices *ends);

#endif
