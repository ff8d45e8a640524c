/* Shows for all pairs between two boxes at once that a domain hides them. Here a pair is hidden if
 * it does not count, has a point on its segment, or is a constraint. The points must be tame. */
#ifndef MDT_ALGORITHMS_SCREEN_OCCLUSION_H
#define MDT_ALGORITHMS_SCREEN_OCCLUSION_H

#include "core/geometry/domain.h"

/* A node of a binary tree over the constraints, in their order along rings and lines. The first
 * child follows its parent. */
struct mdt_run {
    struct mdt_box box;
    uint32_t from, to;
    uint32_t size; /* in constraints */
    bool unbroken; /* they form one path between those two points */
};

/* The root comes first. The caller frees them. */
struct mdt_run *mdt_build_runs(const struct mdt_points *points);

/* A box, and a point in it. */
struct mdt_view_end {
    const struct mdt_box *box;
    struct mdt_xy point;
};

enum mdt_view {
    MDT_VIEW_OPEN,   /* nothing was found between the two points */
    MDT_VIEW_PARTLY, /* a run crosses their segment */
    MDT_VIEW_HIDDEN, /* one run lies across all pairs */
};

/* It adds the number of runs that it looks at to `steps`. */
enum mdt_view mdt_view_between(const struct mdt_points *points, const struct mdt_run *runs,
                               struct mdt_view_end a, struct mdt_view_end b, size_t *steps);

/* The dart after which the segment from the point towards another starts out of the domain, or NULL
 * if it does not. */
const struct mdt_dart *mdt_exit_towards(const struct mdt_points *points, uint32_t point,
                                        uint32_t other);

/* Whether all of the box lies in the angle from that dart to the next, and so is hidden. */
bool mdt_is_behind_exit(const struct mdt_points *points, const struct mdt_dart *exit,
                        const struct mdt_box *box);

#endif
