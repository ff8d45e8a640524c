#include "core/geometry/queries.h"

#include "core/base/heap.h"
#include "core/base/sort.h"

uint32_t mdt_point_between(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    const struct mdt_tree *tree = &points->tree;
    struct mdt_box span = mdt_box_around(points->xy[a], points->xy[b]);
    /* Along the segment both coordinates are monotone, and so is the order that splits a node. A
     * node that has both ends therefore has every point between them. */
    uint32_t top = MDT_TREE_ROOT;
    while (top < tree->first_leaf) {
        uint32_t middle = tree->nodes[2 * (size_t)top].end;
        if ((a < middle) != (b < middle))
            break;
        top = 2 * top + (a >= middle);
    }
    for (uint32_t i = top, after = mdt_tree_skip(top); i != after;) {
        const struct mdt_tree_node *node = &tree->nodes[i];
        if (!mdt_boxes_meet(&node->box, &span) ||
            mdt_box_side(points->xy[a], points->xy[b], &node->box)) {
            i = mdt_tree_skip(i);
            continue;
        }
        for (uint32_t p = node->begin; i >= tree->first_leaf && p < node->end; p++)
            if (mdt_between(points, a, p, b))
                return p;
        i = mdt_tree_enter(tree, i);
    }
    return MDT_NO_POINT;
}

uint32_t mdt_point_behind(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    const struct mdt_tree *tree = &points->tree;
    struct mdt_xy from = points->xy[a];
    struct mdt_xy to = points->xy[b];
    struct mdt_xy far = {to.x > from.x   ? INFINITY
                         : to.x < from.x ? -INFINITY
                                         : to.x,
                         to.y > from.y   ? INFINITY
                         : to.y < from.y ? -INFINITY
                                         : to.y};
    struct mdt_box span = mdt_box_around(to, far);
    uint32_t next = MDT_NO_POINT;
    for (uint32_t i = MDT_TREE_ROOT; i;) {
        const struct mdt_tree_node *node = &tree->nodes[i];
        if (!mdt_boxes_meet(&node->box, &span) || mdt_box_side(from, to, &node->box)) {
            i = mdt_tree_skip(i);
            continue;
        }
        for (uint32_t p = node->begin; i >= tree->first_leaf && p < node->end; p++)
            if (next == MDT_NO_POINT ? mdt_between(points, a, b, p)
                                     : mdt_between(points, b, p, next)) {
                next = p;
                span = mdt_box_around(to, points->xy[p]);
            }
        i = mdt_tree_enter(tree, i);
    }
    return next;
}

void mdt_points_in_ellipse(const struct mdt_points *points, uint32_t s, uint32_t t, double length,
                           mdt_indices *found)
{
    const struct mdt_tree *tree = &points->tree;
    for (uint32_t i = MDT_TREE_ROOT; i;) {
        const struct mdt_tree_node *node = &tree->nodes[i];
        if (mdt_is_outside_ellipse(points, &node->box, s, t, length)) {
            i = mdt_tree_skip(i);
            continue;
        }
        for (uint32_t p = node->begin; i >= tree->first_leaf && p < node->end; p++)
            if (!mdt_surely_less(points, length,
                                 mdt_distance(points, s, p) + mdt_distance(points, p, t)))
                MDT_PUSH(found) = p;
        i = mdt_tree_enter(tree, i);
    }
}

uint32_t mdt_point_off_line(const struct mdt_points *points)
{
    for (uint32_t p = 2; p < points->count; p++)
        if (mdt_orient(points, 0, 1, p))
            return p;
    return MDT_NO_POINT;
}

static int left_to_right(const void *a, const void *b, void *points)
{
    uint32_t p = *(const uint32_t *)a;
    uint32_t q = *(const uint32_t *)b;
    return mdt_precedes(points, q, p) - mdt_precedes(points, p, q);
}

uint32_t *mdt_points_left_to_right(const struct mdt_points *points)
{
    uint32_t *order = mdt_alloc(points->count, sizeof *order);
    for (uint32_t i = 0; i < points->count; i++)
        order[i] = i;
    mdt_sort_with(order, points->count, sizeof *order, left_to_right, (void *)points);
    return order;
}

size_t mdt_triangulation_size(const struct mdt_points *points)
{
    size_t count = points->count;
    if (mdt_point_off_line(points) == MDT_NO_POINT)
        return count - 1;
    /* The lower and the upper hull, with the points on their edges. */
    uint32_t *order = mdt_points_left_to_right(points);
    uint32_t *chain = mdt_alloc(count, sizeof *chain);
    size_t hull_edges = 0;
    for (int upper = 0; upper < 2; upper++) {
        size_t length = 0;
        for (size_t i = 0; i < count; i++) {
            uint32_t p = order[upper ? count - 1 - i : i];
            while (length > 1 && mdt_orient(points, chain[length - 2], chain[length - 1], p) < 0)
                length--;
            chain[length++] = p;
        }
        hull_edges += length - 1;
    }
    free(chain);
    free(order);
    return 3 * count - 3 - hull_edges;
}

size_t mdt_count_in_ellipse(const struct mdt_points *points, uint32_t s, uint32_t t, double ratio)
{
    mdt_indices inside = {0};
    mdt_points_in_ellipse(points, s, t, ratio * mdt_distance(points, s, t), &inside);
    free(inside.at);
    return inside.count;
}

static void find_nearer(const struct mdt_points *points, struct mdt_xy place, size_t index,
                        struct mdt_heap_entry *nearest)
{
    const struct mdt_tree_node *nodes = points->tree.nodes;
    if (mdt_box_squared_distance(&nodes[index].box, place) >= nearest->key)
        return;
    if (index < points->tree.first_leaf) {
        size_t first = mdt_box_squared_distance(&nodes[2 * index + 1].box, place) <
                       mdt_box_squared_distance(&nodes[2 * index].box, place);
        find_nearer(points, place, 2 * index + first, nearest);
        find_nearer(points, place, 2 * index + !first, nearest);
        return;
    }
    for (uint32_t p = nodes[index].begin; p < nodes[index].end; p++)
        if (mdt_squared_distance(points->xy[p], place) < nearest->key)
            *nearest = (struct mdt_heap_entry){mdt_squared_distance(points->xy[p], place), p};
}

uint32_t mdt_nearest_point(const struct mdt_points *points, struct mdt_xy place)
{
    struct mdt_heap_entry nearest = {INFINITY, 0};
    find_nearer(points, place, MDT_TREE_ROOT, &nearest);
    return nearest.item;
}
