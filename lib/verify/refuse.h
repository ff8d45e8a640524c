/* How a check says no. */
#ifndef MDT_VERIFY_REFUSE_H
#define MDT_VERIFY_REFUSE_H

#include "geometry/edge.h"

/* Fills in the error with the false claim, and is false. */
#define MDT_REFUSE(error, ...) MDT_FAIL(error, MDT_EXIT_NO, __VA_ARGS__)

/* The arguments for "%u %u": two points' numbers, the lesser first. */
#define MDT_IDS(points, first, second)                                                             \
    mdt_edge_of(mdt_point_id(points, first), mdt_point_id(points, second)).a,                      \
        mdt_edge_of(mdt_point_id(points, first), mdt_point_id(points, second)).b

#endif
