/* The regular polygon on the unit circle, in fixed point. Lengths are rounded outwards, so their
 * sums are exact integers on a known side of the truth. */
#ifndef MDT_WORST_NGON_POLYGON_H
#define MDT_WORST_NGON_POLYGON_H

#include "worst/caps/caps.h"
#include "worst/ngon/ratio.h"

enum { MDT_CORNER_LIMIT = 10000 };

struct mdt_polygon {
    int corners;

    /* The chord that spans k sides lies between low[k] and high[k], for |k| <= corners. */
    mdt_length *low, *high;
};

void mdt_polygon_init(struct mdt_polygon *polygon, int corners);
void mdt_polygon_release(struct mdt_polygon *polygon);

#endif
