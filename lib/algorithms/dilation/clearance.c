#include "algorithms/dilation/clearance.h"

enum { MOST_NEAR = 48 };

/* The greatest of the distances to the segment's box and to its line. The area errs by 4 roundoffs
 * of its products, as in mdt_sure_side. */
static double least_distance(struct mdt_xy a, struct mdt_xy b, struct mdt_xy p)
{
    struct mdt_box box = mdt_box_around(a, b);
    double left = (b.x - a.x) * (p.y - a.y);
    double right = (b.y - a.y) * (p.x - a.x);
    double area = fabs(left - right) - 8 * MDT_ROUNDOFF * (fabs(left) + fabs(right));
    return mdt_max(sqrt(mdt_box_squared_distance(&box, p)),
                   area / sqrt(mdt_squared_distance(a, b)));
}

/* Rounding is monotone, so a constraint whose box misses the rounded wider box misses the true one.
 */
double mdt_clearance_of(struct mdt_clearance *clearance, const struct mdt_points *points,
                        const struct mdt_tree_node *node, uint32_t point)
{
    if (clearance->node != node) {
        struct mdt_box box = node->box;
        double radius = sqrt(mdt_squared_distance(box.low, box.high));
        box = (struct mdt_box){{box.low.x - radius, box.low.y - radius},
                               {box.high.x + radius, box.high.y + radius}};
        clearance->node = node;
        clearance->near.count = 0;
        clearance->radius =
            mdt_find_edges_near_box(&points->domain->index, &box, MOST_NEAR, &clearance->near)
                ? radius
                : 0;
    }
    double least = clearance->radius;
    for (size_t i = 0; least > 0 && i < clearance->near.count; i++) {
        struct mdt_edge edge = points->domain->segments.at[clearance->near.at[i]].edge;
        least = mdt_min(least,
                        least_distance(points->xy[edge.a], points->xy[edge.b], points->xy[point]));
    }
    return least * (1 - points->margin);
}
