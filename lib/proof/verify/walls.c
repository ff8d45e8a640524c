#include "proof/verify/walls.h"

#include "core/geometry/queries.h"

void mdt_walls_init(struct mdt_walls *walls, const struct mdt_points *points,
                    const mdt_edges *pairs, const struct mdt_bound *bound)
{
    *walls = (struct mdt_walls){points, pairs, bound,
                                .first = mdt_zalloc(points->count, sizeof *walls->first),
                                .next = mdt_alloc(2 * pairs->count, sizeof *walls->next)};
    for (size_t end = 0; end < 2 * pairs->count; end++) {
        size_t *first = &walls->first[end % 2 ? pairs->at[end / 2].b : pairs->at[end / 2].a];
        walls->next[end] = *first;
        *first = end + 1;
    }
}

void mdt_walls_release(struct mdt_walls *walls)
{
    free(walls->first);
    free(walls->next);
}

void mdt_walls_add(struct mdt_walls *walls, uint32_t right)
{
    const struct mdt_points *points = walls->points;
    uint32_t v = walls->centre;
    for (size_t end = walls->first[right]; end && walls->count < MDT_MOST_WALLS;
         end = walls->next[end - 1]) {
        uint32_t position = (uint32_t)((end - 1) / 2);
        struct mdt_edge pair = walls->pairs->at[position];
        uint32_t left = pair.a == right ? pair.b : pair.a;
        if (mdt_orient(points, v, right, left) <= 0 ||
            mdt_bound_admits(points, walls->bound,
                             (struct mdt_path){(uint32_t[]){right, v, left}, 3}))
            continue;
        double reach = mdt_max(mdt_distance(points, v, right), mdt_distance(points, v, left)) +
                       walls->bound->range.high * mdt_distance(points, right, left) / 2;
        walls->at[walls->count++] = (struct mdt_wall){right, left, position, reach};
    }
}

static int side_of(const struct mdt_walls *walls, uint32_t through, const struct mdt_box *box)
{
    return mdt_box_side(walls->points->xy[walls->centre], walls->points->xy[through], box);
}

/* Follows walls from end to end, counter-clockwise, until the box is on the right. */
static bool has_chain(const struct mdt_walls *walls, uint32_t from, const struct mdt_box *box,
                      double distance, uint32_t *tried, bool *used)
{
    for (size_t i = 0; i < walls->count; i++) {
        const struct mdt_wall *wall = &walls->at[i];
        if (wall->right != from || *tried >> i & 1 ||
            !mdt_surely_less(walls->points, wall->reach, distance))
            continue;
        *tried |= UINT32_C(1) << i;
        if (side_of(walls, wall->left, box) < 0 ||
            has_chain(walls, wall->left, box, distance, tried, used))
            return used[wall->pair] = true;
    }
    return false;
}

bool mdt_walls_hide(const struct mdt_walls *walls, const struct mdt_box *box, bool *used)
{
    double distance = sqrt(mdt_box_squared_distance(box, walls->points->xy[walls->centre]));
    uint32_t tried = 0; /* a bit for each wall */
    for (size_t i = 0; i < walls->count; i++)
        if (side_of(walls, walls->at[i].right, box) > 0 &&
            has_chain(walls, walls->at[i].right, box, distance, &tried, used))
            return true;
    return false;
}
