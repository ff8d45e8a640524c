/* Shapes in the coordinates that the points had before mdt-project. A place on the antimeridian has
 * two longitudes there, and the plane may be the mirror image of the map. */
#ifndef MDT_IO_CONVERT_ORIGINALS_H
#define MDT_IO_CONVERT_ORIGINALS_H

#include "io/stream/state.h"

struct mdt_originals {
    const char **texts; /* by index, "X Y" or NULL; NULL if there are none */
    bool degrees;       /* they are longitude and latitude */
};

/* Whether the state has originals, and they are longitude and latitude. */
bool mdt_originals_are_degrees(const struct mdt_state *state);

/* Whether this corner of an edge or triangle has the longitude 180 or -180, and the other of the
 * two keeps the shape on one side of the map. */
bool mdt_needs_other_longitude(const struct mdt_originals *originals, const uint32_t *corners,
                               int count, int corner);

/* Whether an edge spans more than half the map; with `cut`, when it is so written. */
bool mdt_spans_map(const struct mdt_originals *originals, struct mdt_edge edge, bool cut);

/* Whether these triangles, by their corners, run clockwise in the originals. */
bool mdt_originals_are_mirrored(const struct mdt_originals *originals,
                                const mdt_indices *triangles);

#endif
