/* The polygon that each face of a result lies in, and the line that each edge lies on. */
#ifndef MDT_IO_CONVERT_REGIONS_H
#define MDT_IO_CONVERT_REGIONS_H

#include "io/convert/faces.h"
#include "io/convert/join.h"

/* The arrays are by dart, and have features or MDT_NO_FEATURE. */
struct mdt_regions {
    uint32_t *left, *along;
    bool has_polygons;
    bool overlap;                     /* some face is in several polygons, and gets the smallest */
    const struct mdt_chain *untraced; /* the first polygon that the edges do not outline, or NULL */
};

void mdt_find_regions(struct mdt_regions *regions, const struct mdt_embedding *faces,
                      const struct mdt_join *join);
void mdt_regions_release(struct mdt_regions *regions);

/* That of its line, or else the earlier one of the polygons beside it. */
uint32_t mdt_feature_of_edge(const struct mdt_regions *regions, const struct mdt_embedding *faces,
                             struct mdt_edge edge);

#endif
