/* The bridges of one source, and what they cover.
 *
 * With the source at the origin, a point v at path length d bridges t at the ratio r if
 * d + r|vt| < r|t|. With g = d / r < |v|, squaring turns that into
 *
 *     v . t - g|t| > (|v|^2 - g^2) / 2,
 *
 * which is the convex inside of a hyperbola branch. Unlike the definition, this form stays sharp
 * when t is very far away. */
#ifndef MDT_ALGORITHMS_DILATION_BRIDGES_H
#define MDT_ALGORITHMS_DILATION_BRIDGES_H

#include "core/geometry/domain.h"

enum { MDT_CONES = 16, MDT_BRIDGE_LANES = 4, MDT_BUCKET_SIZE = 32 };

/* Bridges side by side. A lane covers t if x * t.x + y * t.y - slope * |t| > offset. */
struct mdt_bridge_group {
    double x[MDT_BRIDGE_LANES], y[MDT_BRIDGE_LANES];
    double slope[MDT_BRIDGE_LANES], offset[MDT_BRIDGE_LANES];
    double length[MDT_BRIDGE_LANES];
};

/* Points to be tested together, as offsets from the source. There is room for whole lanes. */
struct mdt_bucket {
    double x[MDT_BUCKET_SIZE + MDT_BRIDGE_LANES], y[MDT_BUCKET_SIZE + MDT_BRIDGE_LANES];
    size_t count;
};

/* The inner loops. All sets of kernels give the same bits. */
struct mdt_bridge_kernels {
    /* Sets the slopes and offsets. */
    void (*derive)(struct mdt_bridge_group *groups, size_t count, double ratio, double margin);

    /* Raises each cone's closure to what the bridges from `first` up to `end` give. */
    void (*close)(const struct mdt_bridge_group *groups, size_t first, size_t end,
                  double closure[MDT_CONES]);

    /* A bit for each point that no bridge covers. */
    uint64_t (*sift)(const struct mdt_bridge_group *groups, size_t count,
                     struct mdt_bucket *bucket);

    /* Whether one bridge covers all of the box with these corners. */
    bool (*cover_box)(const struct mdt_bridge_group *groups, size_t count, struct mdt_xy low,
                      struct mdt_xy high);
};

const struct mdt_bridge_kernels *mdt_portable_kernels(void);

/* The fastest that this processor can run. */
const struct mdt_bridge_kernels *mdt_best_kernels(void);

struct mdt_bridges {
    const struct mdt_bridge_kernels *kernels;
    MDT_ARRAY(struct mdt_bridge_group) groups;
    size_t count, derived;
    double ratio, margin;

    /* The cones fill the half-plane x >= 0. Each is covered beyond 1 / closure. That spares most
     * tests of boxes, and pays on scattered points. */
    bool without_cones;
    double closure[MDT_CONES];
    double squared_radius; /* all of the half-plane is covered beyond this */
};

/* Forgets all bridges, and sets the ratio. */
void mdt_bridges_reset(struct mdt_bridges *bridges, double ratio);

/* Makes room for this many more bridges, and for the spare lanes after them. */
static inline struct mdt_bridge_group *mdt_bridges_reserve(struct mdt_bridges *bridges, size_t more)
{
    MDT_RESERVE(&bridges->groups, (bridges->count + more) / MDT_BRIDGE_LANES + 2);
    return bridges->groups.at;
}

/* `length` is that of any path to v. */
static inline void mdt_set_bridge(struct mdt_bridge_group *groups, size_t position, struct mdt_xy v,
                                  double length)
{
    struct mdt_bridge_group *group = &groups[position / MDT_BRIDGE_LANES];
    group->x[position % MDT_BRIDGE_LANES] = v.x;
    group->y[position % MDT_BRIDGE_LANES] = v.y;
    group->length[position % MDT_BRIDGE_LANES] = length;
}

/* It counts from the next mdt_bridges_update. */
static inline void mdt_bridges_add(struct mdt_bridges *bridges, struct mdt_xy v, double length)
{
    struct mdt_bridge_group *groups = mdt_bridges_reserve(bridges, 1);
    mdt_set_bridge(groups, bridges->count++, v, length);
}

/* Takes in the new bridges. The ratio may have risen. */
void mdt_bridges_update(struct mdt_bridges *bridges, double ratio);

/* The dilation bounds the rest of the way only if that pair counts. */
static inline bool mdt_may_bridge(const struct mdt_points *points, uint32_t bridge, uint32_t target)
{
    return bridge == target || mdt_pair_counts(points, bridge, target);
}

/* An upper bound on the least ratio at which v, at this path length, bridges t; maybe infinite. */
static inline double mdt_bridge_level(struct mdt_xy v, double length, struct mdt_xy t,
                                      double distance, double margin)
{
    /* The gain |t| - |vt|, without cancellation. Its numerator errs by at most 8 roundoffs of
     * |v| (2|t| + |v|), and its denominator is at least |t| and |v|, so with the division it errs
     * by less than 32 roundoffs of |v|. The margin is at least 64. */
    double square = v.x * v.x + v.y * v.y;
    double gain =
        (2 * (v.x * t.x + v.y * t.y) - square) / (distance + sqrt(mdt_squared_distance(v, t))) -
        margin * sqrt(square);
    return gain > 0 ? length * (1 + margin) / gain : INFINITY;
}

#endif
