#include "stages/dilation/thin.h"

/* A cell's side is the pair's distance, rounded down to a power of two, over 2^CELL_BITS. */
enum { CELL_BITS = 3 };

static uint64_t cell_of(struct mdt_xy p, int scale)
{
    /* Adding zero turns -0 into 0. */
    double cell[] = {floor(ldexp(p.x, -scale)) + 0.0, floor(ldexp(p.y, -scale)) + 0.0};
    uint64_t bits[2];
    memcpy(bits, cell, sizeof bits);
    return mdt_mix(mdt_mix(bits[0] + (uint64_t)scale) ^ bits[1]);
}

void mdt_thin_violations(const struct mdt_points *points, struct mdt_path_list *violations)
{
    if (!points->tame)
        return;
    struct mdt_path_list kept = {0};
    struct mdt_map seen = {0};
    for (size_t i = 0; i < violations->ends.count; i++) {
        struct mdt_path path = mdt_path_list_get(violations, i);
        uint32_t s = path.at[0];
        uint32_t t = mdt_path_end(path);
        int scale = ilogb(mdt_distance(points, s, t)) - CELL_BITS;
        uint64_t key = cell_of(points->xy[s], scale) + cell_of(points->xy[t], scale);
        if (!(*mdt_map_entry(&seen, key >> 1))++)
            mdt_path_list_add(&kept, path);
    }
    mdt_map_release(&seen);
    mdt_path_list_release(violations);
    *violations = kept;
}
