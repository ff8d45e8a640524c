#include "algorithms/mesh/rim.h"

static const double least_share = 0.125;

/* For each halving of the radius. Points of one grade go in tree order, which spaces a sample
 * evenly. */
enum { GRADES = 16 };

/* Of the circle through the corners; it may be infinite. */
static double radius_of(const struct mdt_mesh *mesh, uint32_t half)
{
    const struct mdt_xy *xy = mesh->points->xy;
    struct mdt_xy a = xy[mesh->halves[half].origin];
    struct mdt_xy b = xy[mdt_half_end(mesh, half)];
    struct mdt_xy c = xy[mdt_half_apex(mesh, half)];
    double area = fabs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
    return sqrt(mdt_squared_distance(a, b) * mdt_squared_distance(b, c)) *
           sqrt(mdt_squared_distance(c, a)) / (2 * area);
}

void mdt_list_rim(const struct mdt_mesh *mesh, double radius, mdt_rim *rim)
{
    uint32_t count = mesh->points->count;
    double *radii = mdt_zalloc(count, sizeof *radii);
    for (uint32_t half = 0; half < mesh->half_count; half++) {
        uint32_t point = mesh->halves[half].origin;
        if (point != mesh->ghost && mdt_is_inside_triangle(mesh, half))
            radii[point] = mdt_max(radii[point], mdt_min(radius_of(mesh, half), radius));
    }
    mdt_heap order = {0};
    for (uint32_t point = 0; point < count; point++)
        if (radii[point] >= least_share * radius)
            mdt_heap_push(
                &order, round(GRADES * log2(radius / radii[point])) + (double)point / count, point);
    while (order.count) {
        uint32_t point = mdt_heap_pop(&order).item;
        MDT_PUSH(rim) = (struct mdt_heap_entry){radii[point], point};
    }
    MDT_RELEASE(&order);
    free(radii);
}

/* `taken` says whether a node of the tree, or a point after all nodes, has one that was taken. */
static bool has_taken_near(const struct mdt_points *points, const bool *taken, struct mdt_xy place,
                           double distance)
{
    const struct mdt_tree *tree = &points->tree;
    for (uint32_t index = MDT_TREE_ROOT; index;) {
        const struct mdt_tree_node *node = &tree->nodes[index];
        bool near =
            taken[index] && mdt_box_squared_distance(&node->box, place) < distance * distance;
        for (uint32_t p = node->begin; near && index >= tree->first_leaf && p < node->end; p++)
            if (taken[2 * tree->first_leaf + p] &&
                mdt_squared_distance(points->xy[p], place) < distance * distance)
                return true;
        index = near ? mdt_tree_enter(tree, index) : mdt_tree_skip(index);
    }
    return false;
}

void mdt_sample_rim(const struct mdt_points *points, const mdt_rim *rim, double density,
                    mdt_indices *sample)
{
    const struct mdt_tree *tree = &points->tree;
    bool *taken = mdt_zalloc(2 * (size_t)tree->first_leaf + points->count, sizeof *taken);
    for (size_t i = 0; i < rim->count; i++) {
        uint32_t point = rim->at[i].item;
        if (has_taken_near(points, taken, points->xy[point], rim->at[i].key / density))
            continue;
        MDT_PUSH(sample) = point;
        taken[2 * tree->first_leaf + point] = true;
        for (uint32_t index = mdt_tree_leaf(tree, point); index; index /= 2)
            taken[index] = true;
    }
    free(taken);
}
