/* Leaves out the edges from one point to a whole box of others. A wall of the point v is an
 * excluded pair L R for which L v R is not short. An edge from v that goes far enough past a wall
 * cuts it off, or passes through one of its ends. README.md has the proof. */
#ifndef MDT_PROOF_VERIFY_WALLS_H
#define MDT_PROOF_VERIFY_WALLS_H

#include "core/geometry/edge.h"
#include "core/paths/bound.h"

enum { MDT_MOST_WALLS = 24 };

struct mdt_wall {
    uint32_t right, left; /* as the centre sees them */
    uint32_t pair;        /* its position among the excluded pairs */
    double reach;         /* a point further from the centre is far enough */
};

struct mdt_walls {
    const struct mdt_points *points;
    const mdt_edges *pairs;
    const struct mdt_bound *bound;

    /* Lists of the ends of pairs, by point. End i of pair p is 1 + 2p + i, and 0 ends a list. */
    size_t *first, *next;

    uint32_t centre;
    struct mdt_wall at[MDT_MOST_WALLS];
    size_t count;
};

void mdt_walls_init(struct mdt_walls *walls, const struct mdt_points *points,
                    const mdt_edges *pairs, const struct mdt_bound *bound);
void mdt_walls_release(struct mdt_walls *walls);

static inline void mdt_walls_start(struct mdt_walls *walls, uint32_t centre)
{
    walls->centre = centre;
    walls->count = 0;
}

/* Takes in the walls that have this right end, while there is room. */
void mdt_walls_add(struct mdt_walls *walls, uint32_t right);

/* Whether it is proved that no edge from the centre into the box remains. If so, `used` is set for
 * the pairs that prove it. */
bool mdt_walls_hide(const struct mdt_walls *walls, const struct mdt_box *box, bool *used);

#endif
