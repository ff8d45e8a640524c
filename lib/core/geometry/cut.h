/* A cut splits a hub into four runs A, B, C, D. Its two bundles are the visible edges from A to C
 * and those from B to D. Each edge of one crosses each edge of the other. */
#ifndef MDT_CORE_GEOMETRY_CUT_H
#define MDT_CORE_GEOMETRY_CUT_H

#include "core/geometry/hub.h"

struct mdt_cut {
    uint32_t hub;
    uint32_t starts[4]; /* of the runs, as rising positions; D goes on round the end of the list */
};

/* Twice a cut's index names its bundle A-C, and one more its bundle B-D. */
typedef uint32_t mdt_bundle;

/* All zero is empty. */
struct mdt_cut_table {
    MDT_ARRAY(struct mdt_hub) hubs;
    MDT_ARRAY(struct mdt_cut) cuts;
};

/* The run of a position, from 0 for A to 3 for D. */
static inline uint32_t mdt_run_of(const struct mdt_cut *cut, uint32_t position)
{
    const uint32_t *starts = cut->starts;
    return (3U + (position >= starts[0]) + (position >= starts[1]) + (position >= starts[2]) +
            (position >= starts[3])) %
           4;
}

/* Where a run ends. For D that is past the hub's size, so positions in it must be reduced. */
static inline uint32_t mdt_run_end(const struct mdt_cut *cut, uint32_t run, uint32_t hub_size)
{
    return run < 3 ? cut->starts[run + 1] : cut->starts[0] + hub_size;
}

/* Whether the two are of one hub, and each run of `inner` lies in a run of `outer`. */
bool mdt_is_nested(const struct mdt_cut_table *table, mdt_bundle inner, mdt_bundle outer);

/* Adds a copy, and returns its index. */
uint32_t mdt_copy_hub(struct mdt_cut_table *table, const struct mdt_hub *hub);

void mdt_cut_table_release(struct mdt_cut_table *table);

#endif
