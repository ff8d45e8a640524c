#include "graph/measures.h"

#include "core/base/partition.h"

/* Below this sine, rounding would spoil the leading digits of an angle. */
static const long double least_plain_sine = 1e-9L;

long double mdt_user_unit(const struct mdt_points *points)
{
    for (uint32_t p = 0; p < points->count; p++) {
        bool by_x = points->exact[p].x != 0;
        struct mdt_decimal written = by_x ? points->written[p].x : points->written[p].y;
        long double exact = by_x ? points->exact[p].x : points->exact[p].y;
        if (exact == 0)
            continue;
        return points->numbers == MDT_NUMBERS_DOUBLE
                   ? mdt_decimal_to_double(written) / exact
                   : (long double)written.digits / exact * powl(10, written.exponent);
    }
    return 1;
}

struct offset {
    long double x, y;
};

static struct offset offset_of(const struct mdt_points *points, uint32_t from, uint32_t to)
{
    return (struct offset){(long double)points->exact[to].x - points->exact[from].x,
                           (long double)points->exact[to].y - points->exact[from].y};
}

long double mdt_rough_distance(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    struct offset offset = offset_of(points, a, b);
    return sqrtl(offset.x * offset.x + offset.y * offset.y);
}

static long double exact_cross(const struct mdt_points *points, const uint32_t corners[3])
{
    mpz_t x[3];
    mpz_t y[3];
    for (int i = 0; i < 3; i++) {
        mpz_inits(x[i], y[i], NULL);
        mdt_point_integers(points, corners[i], x[i], y[i]);
        if (i) {
            mpz_sub(x[i], x[i], x[0]);
            mpz_sub(y[i], y[i], y[0]);
        }
    }
    mpz_mul(x[0], x[1], y[2]);
    mpz_submul(x[0], y[1], x[2]);
    long exponent = 0;
    double fraction = mpz_get_d_2exp(&exponent, x[0]);
    for (int i = 0; i < 3; i++)
        mpz_clears(x[i], y[i], NULL);
    return ldexpl(fraction, (int)exponent + 2 * points->unit);
}

double mdt_angle(const struct mdt_points *points, uint32_t corner, uint32_t a, uint32_t b)
{
    struct offset u = offset_of(points, corner, a);
    struct offset v = offset_of(points, corner, b);
    long double dot = u.x * v.x + u.y * v.y;
    long double cross = u.x * v.y - u.y * v.x;
    if (fabsl(cross) < least_plain_sine * dot)
        cross = exact_cross(points, (const uint32_t[]){corner, a, b});
    long double size = fabsl(cross) + fabsl(dot);
    double degrees = atan2((double)(cross / size), (double)(dot / size)) * (180 / M_PI);
    return degrees < 0 ? degrees + 360 : degrees;
}

/* Boruvka's method: each part takes its shortest edge to another. Some minimum spanning tree of the
 * allowed edges is part of each constrained Delaunay triangulation. */
long double mdt_spanning_length(const struct mdt_mesh *delaunay)
{
    const struct mdt_points *points = delaunay->points;
    mdt_edges edges = {0};
    mdt_mesh_list(delaunay, &edges);
    struct mdt_partition parts;
    mdt_partition_init(&parts, points->count);
    struct choice {
        long double length; /* 0 if there is none */
        struct mdt_edge edge;
    } *choices = mdt_zalloc(points->count, sizeof *choices);
    long double total = 0;
    while (edges.count) {
        size_t kept = 0;
        for (size_t i = 0; i < edges.count; i++) {
            struct mdt_edge edge = edges.at[i];
            const uint32_t ends[] = {mdt_partition_find(&parts, edge.a),
                                     mdt_partition_find(&parts, edge.b)};
            if (ends[0] == ends[1])
                continue;
            edges.at[kept++] = edge;
            long double length = mdt_rough_distance(points, edge.a, edge.b);
            for (int end = 0; end < 2; end++)
                if (choices[ends[end]].length == 0 || length < choices[ends[end]].length)
                    choices[ends[end]] = (struct choice){length, edge};
        }
        edges.count = kept;
        for (uint32_t p = 0; p < points->count; p++) {
            uint32_t before = parts.count;
            if (choices[p].length > 0)
                mdt_partition_join(&parts, choices[p].edge.a, choices[p].edge.b);
            total += parts.count < before ? choices[p].length : 0;
            choices[p].length = 0;
        }
    }
    free(choices);
    free(parts.parent);
    MDT_RELEASE(&edges);
    return total;
}

/* A cell is a largest group of neighbouring triangles with one circumcircle. */
static void join_cells(const struct mdt_mesh *mesh, struct mdt_partition *cells)
{
    mdt_partition_init(cells, mesh->half_count / 3);
    for (uint32_t half = 0; half < mesh->half_count; half++) {
        uint32_t twin = mesh->halves[half].twin;
        uint32_t a = mesh->halves[half].origin;
        uint32_t b = mdt_half_end(mesh, half);
        uint32_t across = mdt_half_apex(mesh, twin);
        if (a < b && across != mesh->ghost && mdt_is_inside_triangle(mesh, half) &&
            !mdt_is_constraint(mesh->points, a, b) &&
            !mdt_incircle(mesh->points, a, b, mdt_half_apex(mesh, half), across))
            mdt_partition_join(cells, half / 3, twin / 3);
    }
}

static bool share_a_cell(const struct mdt_mesh *mesh, struct mdt_partition *cells,
                         struct mdt_edge edge)
{
    struct mdt_map around = {0};
    bool shared = false;
    for (int end = 0; end < 2; end++) {
        uint32_t first = mesh->leaving[end ? edge.b : edge.a];
        uint32_t half = first;
        do {
            uint32_t cell = mdt_partition_find(cells, half / 3);
            if (!mdt_is_inside_triangle(mesh, half))
                continue;
            if (end)
                shared |= mdt_map_find(&around, cell) != NULL;
            else
                mdt_map_entry(&around, cell);
        } while ((half = mdt_turn_half(mesh, half)) != first);
    }
    mdt_map_release(&around);
    return shared;
}

size_t mdt_count_non_delaunay(const struct mdt_mesh *delaunay, const mdt_edges *edges)
{
    struct mdt_partition cells;
    join_cells(delaunay, &cells);
    size_t count = 0;
    for (size_t i = 0; i < edges->count; i++) {
        struct mdt_edge edge = edges->at[i];
        if (!delaunay->half_count)
            count += mdt_point_between(delaunay->points, edge.a, edge.b) != MDT_NO_POINT;
        else if (mdt_mesh_find(delaunay, edge.a, edge.b) != MDT_NO_HALF)
            count += !mdt_stays_inside(delaunay->points, edge.a, edge.b);
        else
            count += !share_a_cell(delaunay, &cells, edge);
    }
    free(cells.parent);
    return count;
}
