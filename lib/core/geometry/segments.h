/* Straight segments between points, as a plane graph with winding numbers. */
#ifndef MDT_CORE_GEOMETRY_SEGMENTS_H
#define MDT_CORE_GEOMETRY_SEGMENTS_H

#include "core/geometry/crossings.h"

/* It runs `weight` times more often from a to b than back. A line has the weight 0. */
struct mdt_segment {
    struct mdt_edge edge;
    int32_t weight;
};

typedef MDT_ARRAY(struct mdt_segment) mdt_segments;

/* Adds the pieces between the points that lie on the segment; nothing if its ends are equal. */
void mdt_add_segment(mdt_segments *segments, const struct mdt_points *points, uint32_t from,
                     uint32_t to, int32_t weight);

/* Sorts them, and makes equal ones one, whose weight is the sum. */
void mdt_merge_segments(mdt_segments *segments);

void mdt_index_segments(struct mdt_edge_index *index, const struct mdt_points *points,
                        const mdt_segments *segments);

/* Whether two cross. If so, it sets the first two of the list that do. */
bool mdt_find_first_crossing(const struct mdt_points *points, const mdt_segments *segments,
                             struct mdt_edge crossing[2]);

/* Fails, with the place and what to do, if two cross. */
bool mdt_check_no_crossing(const struct mdt_points *points, const mdt_segments *segments,
                           struct mdt_error *error);

/* A segment as it leaves one of its ends. */
struct mdt_dart {
    uint32_t from, to;
    int32_t weight;
    int32_t left; /* the winding number on its left; that on its right is `weight` less */
};

typedef MDT_ARRAY(struct mdt_dart) mdt_darts;

/* Whether a comes before b, counter-clockwise round the centre from just above the x axis. */
bool mdt_turns_before(const struct mdt_points *points, uint32_t centre, uint32_t a, uint32_t b);

/* Sorts points other than the centre in that order. */
void mdt_sort_around(const struct mdt_points *points, uint32_t centre, mdt_indices *others);

/* Sets the list to both darts of each segment, by their starts and then in that order. */
void mdt_list_darts(const struct mdt_points *points, const mdt_segments *segments,
                    mdt_darts *darts);

/* Does that for merged segments of which no two cross and whose weights form closed curves, and
 * sets the winding numbers. Unless it is NULL, `windings` gets one for each point, which is that of
 * the point itself if no segment with a weight ends there. */
void mdt_wind_darts(const struct mdt_points *points, const mdt_segments *segments, mdt_darts *darts,
                    int32_t *windings);

/* "point 3 (0.5, 7)", for messages. */
struct mdt_place {
    char text[96];
};

struct mdt_place mdt_place_of(const struct mdt_points *points, uint32_t point);

#endif
