#include "algorithms/mesh/chessboard.h"

#include "core/base/partition.h"
#include "core/geometry/lists.h"

/* A grid is worth looking for if this many of the sampled points start a cell's diagonal. */
enum { SAMPLES = 64, LEAST_HITS = 16 };

/* How far a corner of a cell may be off, as a share of the shorter side. */
static const double tolerance = 0.01;

/* Up to this, two cells whose diagonals lean the same way are no worse than one cell alone. */
static const double least_aspect = M_SQRT2;

/* From about this on, the worst pairs of a chessboard are long ones. They are slow to measure, and
 * only edges across several cells can serve them better. */
static const double greatest_aspect = 3.3;

/* Two triangles on their longest edge. */
struct cell {
    struct mdt_edge diagonal, other;
};

typedef MDT_ARRAY(struct cell) cell_list;

/* The third corner of the triangle on that side of the edge from a to b, or MDT_NO_POINT. */
static uint32_t apex_of(const struct mdt_points *points, const struct mdt_graph *graph, uint32_t a,
                        uint32_t b, int side)
{
    uint32_t apex = MDT_NO_POINT;
    for (uint32_t i = 0; i < mdt_degree(graph, a); i++) {
        uint32_t p = mdt_neighbours(graph, a)[i];
        if (p != b && mdt_orient(points, a, b, p) == side &&
            (apex == MDT_NO_POINT || mdt_orient(points, a, p, apex) == side))
            apex = p;
    }
    return apex;
}

static bool is_oblong(const struct mdt_points *points, struct cell cell)
{
    const struct mdt_xy *xy = points->xy;
    struct mdt_xy u = mdt_vector(xy[cell.diagonal.a], xy[cell.other.a]);
    struct mdt_xy v = mdt_vector(xy[cell.diagonal.a], xy[cell.other.b]);
    struct mdt_xy w = mdt_vector(xy[cell.other.a], xy[cell.diagonal.b]);
    double shorter = mdt_min(hypot(u.x, u.y), hypot(v.x, v.y));
    double longer = mdt_max(hypot(u.x, u.y), hypot(v.x, v.y));
    return u.x != 0 && u.y != 0 && longer > least_aspect * shorter &&
           longer < greatest_aspect * shorter &&
           hypot(v.x - w.x, v.y - w.y) < tolerance * shorter &&
           fabs(u.x * v.x + u.y * v.y) < tolerance * shorter * shorter;
}

/* A triangle has only one longest edge, so no two cells overlap. */
static bool is_longest(const struct mdt_points *points, struct mdt_edge edge, uint32_t apex)
{
    return mdt_distance(points, edge.a, edge.b) >
           mdt_max(mdt_distance(points, edge.a, apex), mdt_distance(points, edge.b, apex));
}

/* Forbidden edges leave faces that are no triangles. */
static bool is_free(const struct mdt_points *points, const struct mdt_graph *graph,
                    struct cell cell)
{
    return mdt_graph_has(graph, mdt_edge_of(cell.diagonal.b, cell.other.a)) &&
           mdt_graph_has(graph, mdt_edge_of(cell.diagonal.b, cell.other.b)) &&
           mdt_is_allowed(points, cell.other.a, cell.other.b);
}

static void add_cells(const struct mdt_points *points, const struct mdt_graph *graph, uint32_t a,
                      cell_list *cells)
{
    for (uint32_t i = 0; i < mdt_degree(graph, a); i++) {
        uint32_t b = mdt_neighbours(graph, a)[i];
        if (b < a || mdt_is_constraint(points, a, b))
            continue;
        struct cell cell = {{a, b},
                            {apex_of(points, graph, a, b, 1), apex_of(points, graph, a, b, -1)}};
        if (cell.other.a != MDT_NO_POINT && cell.other.b != MDT_NO_POINT &&
            is_longest(points, cell.diagonal, cell.other.a) &&
            is_longest(points, cell.diagonal, cell.other.b) && is_oblong(points, cell) &&
            mdt_cross(points, a, b, cell.other.a, cell.other.b) &&
            (!points->lists || is_free(points, graph, cell)))
            MDT_PUSH(cells) = cell;
    }
}

/* Item 2p says that the point p is black, and 2p + 1 that it is white. */
static void set_apart(struct mdt_partition *colours, uint32_t p, uint32_t q)
{
    mdt_partition_join(colours, 2 * p, 2 * q + 1);
    mdt_partition_join(colours, 2 * p + 1, 2 * q);
}

void mdt_list_alternating_diagonals(const struct mdt_points *points, const struct mdt_graph *graph,
                                    mdt_edges *diagonals)
{
    cell_list cells = {0};
    for (uint64_t i = 0; i < SAMPLES; i++)
        add_cells(points, graph, (uint32_t)(mdt_mix(i) % points->count), &cells);
    bool is_grid = cells.count >= LEAST_HITS;
    cells.count = 0;
    for (uint32_t p = 0; is_grid && p < points->count; p++)
        add_cells(points, graph, p, &cells);
    struct mdt_partition colours;
    mdt_partition_init(&colours, is_grid ? 2 * points->count : 0);
    for (size_t i = 0; i < cells.count; i++) {
        const struct cell *cell = &cells.at[i];
        set_apart(&colours, cell->diagonal.a, cell->other.a);
        set_apart(&colours, cell->diagonal.a, cell->other.b);
        set_apart(&colours, cell->diagonal.b, cell->other.a);
    }
    /* The least point of each part is black, and diagonals join black points. */
    for (size_t i = 0; i < cells.count; i++)
        if (mdt_partition_find(&colours, 2 * cells.at[i].diagonal.a) % 2)
            MDT_PUSH(diagonals) = mdt_edge_of(cells.at[i].other.a, cells.at[i].other.b);
    free(colours.parent);
    MDT_RELEASE(&cells);
}
