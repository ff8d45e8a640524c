#include "algorithms/candidates/threshold.h"

#include "core/geometry/lists.h"

enum { PER_SIDE = 4, CHUNK = 256 };

/* The nearest points on one side, nearest first. Unused places hold the search's radius. */
struct side {
    double square[PER_SIDE];
    uint32_t point[PER_SIDE];
    int count;
};

static void offer(struct side *side, uint32_t point, double square)
{
    if (!(square < side->square[PER_SIDE - 1]))
        return;
    int place = PER_SIDE - 1;
    for (; place > 0 && square < side->square[place - 1]; place--) {
        side->square[place] = side->square[place - 1];
        side->point[place] = side->point[place - 1];
    }
    side->square[place] = square;
    side->point[place] = point;
    side->count += side->count < PER_SIDE;
}

static void find_nearest(const struct mdt_points *points, struct mdt_xy a, struct mdt_xy b,
                         struct side sides[2])
{
    const struct mdt_tree *tree = &points->tree;
    struct mdt_xy middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
    struct {
        uint32_t node;
        double square;
    } stack[MDT_TREE_DEPTH + 1];
    stack[0].node = MDT_TREE_ROOT;
    stack[0].square = 0;
    for (size_t depth = 1; depth--;) {
        size_t index = stack[depth].node;
        const struct mdt_tree_node *node = &tree->nodes[index];
        bool right = stack[depth].square < sides[0].square[PER_SIDE - 1];
        bool left = stack[depth].square < sides[1].square[PER_SIDE - 1];
        if (!(left && right) &&
            (left == right || mdt_box_side(a, b, &node->box) == (left ? -1 : 1)))
            continue;
        if (index >= tree->first_leaf) {
            for (uint32_t p = node->begin; p < node->end; p++) {
                int side = mdt_sure_side(a, b, points->xy[p]);
                if (side)
                    offer(&sides[side > 0], p, mdt_squared_distance(middle, points->xy[p]));
            }
            continue;
        }
        double first = mdt_box_squared_distance(&tree->nodes[2 * index].box, middle);
        double second = mdt_box_squared_distance(&tree->nodes[2 * index + 1].box, middle);
        stack[depth].node = (uint32_t)(2 * index + (first <= second));
        stack[depth++].square = mdt_max(first, second);
        stack[depth].node = (uint32_t)(2 * index + (first > second));
        stack[depth++].square = mdt_min(first, second);
    }
}

struct mdt_edge mdt_find_threshold_pair(const struct mdt_points *points, struct mdt_edge edge)
{
    struct side sides[2] = {0};
    double radius = 2 * mdt_squared_distance(points->xy[edge.a], points->xy[edge.b]);
    for (int i = 0; i < PER_SIDE; i++)
        sides[0].square[i] = sides[1].square[i] = radius;
    find_nearest(points, points->xy[edge.a], points->xy[edge.b], sides);
    struct mdt_edge best = {0, 0};
    double threshold = 1;
    for (int i = 0; i < sides[0].count; i++)
        for (int k = 0; k < sides[1].count; k++) {
            struct mdt_edge pair = mdt_edge_of(sides[0].point[i], sides[1].point[k]);
            double value = mdt_rough_threshold(points, edge, pair);
            if (value > threshold && mdt_cross(points, edge.a, edge.b, pair.a, pair.b) &&
                mdt_pair_counts(points, pair.a, pair.b)) {
                threshold = value;
                best = pair;
            }
        }
    return best;
}

bool mdt_is_candidate(const struct mdt_points *points, const struct mdt_bound *bound,
                      struct mdt_edge edge)
{
    struct mdt_edge pair = mdt_find_threshold_pair(points, edge);
    return !(mdt_is_threshold_pair(pair) && mdt_excludes(points, bound, edge, pair)) &&
           mdt_is_allowed(points, edge.a, edge.b);
}

struct job {
    const struct mdt_points *points;
    const mdt_edges *edges;
};

static void find_range(const void *context, unsigned worker, size_t begin, size_t end,
                       mdt_edges *threshold_pairs)
{
    (void)worker;
    const struct job *job = context;
    for (size_t i = begin; i < end; i++)
        MDT_PUSH(threshold_pairs) = mdt_find_threshold_pair(job->points, job->edges->at[i]);
}

void mdt_find_threshold_pairs(const struct mdt_points *points, const mdt_edges *edges,
                              unsigned threads, mdt_edges *threshold_pairs)
{
    threshold_pairs->count = 0;
    mdt_gather_edges(threads, edges->count, CHUNK, find_range, &(struct job){points, edges},
                     threshold_pairs);
}
