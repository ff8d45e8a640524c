#include "core/geometry/presorted.h"

#include "core/geometry/edge.h"
#include "core/geometry/scale.h"

static bool is_leaf_sorted(const struct mdt_tree_node *leaf, const struct mdt_xy *xy)
{
    bool by_y = mdt_box_is_tall(&leaf->box);
    bool sorted = true;
    for (uint32_t p = leaf->begin + 1; p < leaf->end; p++)
        sorted &= mdt_comes_before(xy[p - 1], xy[p], by_y);
    return sorted;
}

/* The boxes settle it, unless they touch. */
static bool is_split(const struct mdt_tree *tree, size_t node, const struct mdt_xy *xy)
{
    const struct mdt_tree_node *low = &tree->nodes[2 * node];
    const struct mdt_tree_node *high = low + 1;
    bool by_y = mdt_box_is_tall(&tree->nodes[node].box);
    if (mdt_comes_before(low->box.high, high->box.low, by_y))
        return true;
    struct mdt_xy last = xy[low->begin];
    for (uint32_t p = low->begin + 1; p < low->end; p++)
        last = mdt_comes_before(last, xy[p], by_y) ? xy[p] : last;
    for (uint32_t p = high->begin; p < high->end; p++)
        if (!mdt_comes_before(last, xy[p], by_y))
            return false;
    return true;
}

/* The order is strict, so this also shows that no point is repeated. */
static bool fit_tree(struct mdt_points *points)
{
    struct mdt_tree *tree = &points->tree;
    mdt_tree_init(tree, points->count);
    mdt_tree_fit(tree, points->exact);
    for (size_t i = 2 * (size_t)tree->first_leaf; --i >= MDT_TREE_ROOT;)
        if (!(i < tree->first_leaf ? is_split(tree, i, points->exact)
                                   : is_leaf_sorted(&tree->nodes[i], points->exact)))
            return false;
    return true;
}

/* False if two points have one id. */
static bool index_ids(struct mdt_points *points, const struct mdt_written_point *written)
{
    size_t count = points->count;
    size_t last_id = 0;
    for (size_t i = 0; i < count; i++)
        last_id = written[i].id > last_id ? written[i].id : last_id;
    points->dense_count = 1 + (last_id < 4 * count ? last_id : 4 * count);
    points->dense = mdt_alloc(points->dense_count, sizeof *points->dense);
    memset(points->dense, 0xff, points->dense_count * sizeof *points->dense);
    mdt_edges far = {0}; /* ids, each with its index */
    for (uint32_t i = 0; i < count; i++)
        if (written[i].id < points->dense_count) {
            points->dense[written[i].id] = i;
        } else {
            *mdt_map_entry(&points->sparse, written[i].id) = i;
            MDT_PUSH(&far) = (struct mdt_edge){written[i].id, i};
        }
    points->by_id = mdt_alloc(count, sizeof *points->by_id);
    size_t listed = 0;
    for (size_t id = 0; id < points->dense_count; id++)
        if (points->dense[id] != MDT_NO_POINT)
            points->by_id[listed++] = points->dense[id];
    bool distinct = listed + points->sparse.count == count;
    mdt_sort_edges(&far);
    for (size_t i = 0; i < far.count; i++)
        points->by_id[listed++] = far.at[i].b;
    MDT_RELEASE(&far);
    return distinct;
}

/* Most lists are in order of id, and this spares them the rest. It also turns away a set whose ids
 * happen to follow tree order that far, which costs only time. */
static bool starts_by_id(const struct mdt_point_list *list)
{
    enum { SAMPLE = 64 };
    size_t rising = 1;
    while (rising < SAMPLE && rising < list->points.count &&
           list->points.at[rising - 1].id < list->points.at[rising].id)
        rising++;
    return rising == SAMPLE;
}

bool mdt_points_adopt(struct mdt_points *points, struct mdt_point_list *list,
                      enum mdt_numbers numbers)
{
    if (!list->points.count || list->points.count > MDT_POINT_LIMIT || starts_by_id(list))
        return false;
    uint32_t count = (uint32_t)list->points.count;
    struct mdt_xy *exact = mdt_alloc(count, sizeof *exact);
    struct mdt_scale scale = {.numbers = numbers};
    struct mdt_error unused;
    bool tame = mdt_scale_points(&scale, list, exact, &unused) && scale.tame;
    *points = (struct mdt_points){count,
                                  scale.numbers,
                                  .exact = exact,
                                  .unit = scale.unit,
                                  .integral = scale.integral,
                                  .xy = exact,
                                  .tame = scale.tame,
                                  .margin = mdt_margin_for(count)};
    if (!tame || !fit_tree(points) || !index_ids(points, list->points.at)) {
        mdt_points_release(points);
        return false;
    }
    points->written = list->points.at;
    list->points.at = NULL;
    MDT_RELEASE(&list->points);
    return true;
}
