/* The first triangulation: mdt_mesh_build_delaunay of mesh.h. Each point replaces the triangles
 * whose circles hold it, as in Bowyer's and Watson's algorithm. */
#include "algorithms/mesh/mesh.h"

#include "core/base/threads.h"
#include "core/geometry/queries.h"

/* Each round has about 2^ROUND_BITS times the points of the one before. */
enum { ROUND_BITS = 3, ROUNDS = 11 };

/* A round is shared out among k nodes of the tree if it has k * k times this many points. Then few
 * of them are near a border. */
enum { SHARED_POINTS = 1024, MOST_CELLS = 32 };

/* A cell is a range of points. It reads and changes only triangles whose corners are all its own,
 * and reads the corners of their neighbours. Those have two of its points, so no other cell changes
 * them. A point that needs more is put off until all cells are done. */
struct cell {
    struct mdt_mesh *mesh;
    uint32_t begin, size;
    mdt_indices put_off;

    /* For one point. */
    mdt_indices sides, triangles;        /* of its cavity: still to look across; all so far */
    MDT_ARRAY(struct mdt_half_edge) rim; /* counter-clockwise */
};

struct insertion {
    struct mdt_mesh *mesh;
    uint32_t third;  /* with points 0 and 1, it makes the first triangle */
    uint8_t *rounds; /* by point; the highest comes first */
    int round;
    uint32_t cell_count;
    struct cell cells[MOST_CELLS];
};

static bool owns(const struct cell *cell, uint32_t point)
{
    return point - cell->begin < cell->size;
}

/* Walks from a point of the mesh to a triangle that holds p, or to a ghost triangle that faces it.
 * In a Delaunay triangulation the walk has no cycle. MDT_NO_HALF if it leaves the cell. */
static uint32_t locate(const struct cell *cell, uint32_t start, uint32_t p)
{
    const struct mdt_mesh *mesh = cell->mesh;
    const struct mdt_half_edge *halves = mesh->halves;
    uint32_t half = mesh->leaving[start];
    if (!owns(cell, mdt_half_end(mesh, half)) || !owns(cell, mdt_half_apex(mesh, half)))
        return MDT_NO_HALF;
    while (mdt_half_end(mesh, half) == mesh->ghost || mdt_half_apex(mesh, half) == mesh->ghost)
        half = mdt_turn_half(mesh, half);
    if (mdt_orient(mesh->points, start, mdt_half_end(mesh, half), p) < 0)
        half = halves[half].twin;
    for (;;) {
        uint32_t next = mdt_next_half(half);
        uint32_t previous = mdt_previous_half(half);
        uint32_t apex = halves[previous].origin;
        if (!owns(cell, apex))
            return MDT_NO_HALF;
        if (apex == mesh->ghost)
            return half;
        if (mdt_orient(mesh->points, halves[next].origin, apex, p) < 0)
            half = halves[next].twin;
        else if (mdt_orient(mesh->points, apex, halves[half].origin, p) < 0)
            half = halves[previous].twin;
        else
            return half;
    }
}

/* Lists the triangles whose circles hold p, from one of them. They form a polygon with no point
 * inside, so a depth-first walk meets each once, and meets the sides in order. False if the cell
 * may not change them all. */
static bool find_cavity(struct cell *cell, uint32_t half, uint32_t p)
{
    struct mdt_mesh *mesh = cell->mesh;
    const struct mdt_half_edge *halves = mesh->halves;
    bool alone = owns(cell, mesh->ghost);
    cell->sides.count = cell->triangles.count = cell->rim.count = 0;
    MDT_PUSH(&cell->triangles) = half - half % 3;
    MDT_PUSH(&cell->sides) = mdt_previous_half(half);
    MDT_PUSH(&cell->sides) = mdt_next_half(half);
    for (;;) {
        struct mdt_half_edge side = halves[half];
        uint32_t previous = mdt_previous_half(side.twin);
        uint32_t corners[] = {halves[side.twin].origin, side.origin, halves[previous].origin};
        int inside = mdt_mesh_circle_side(mesh, corners, p);
        if (!inside && !alone && !mdt_are_lifts_ready(&mesh->lifts))
            return false;
        if (inside ? inside > 0 : mdt_mesh_breaks_tie_inside(mesh, corners, p)) {
            if (!owns(cell, halves[previous].origin))
                return false;
            MDT_PUSH(&cell->triangles) = side.twin - side.twin % 3;
            MDT_PUSH(&cell->sides) = previous;
            half = mdt_next_half(side.twin);
            continue;
        }
        MDT_PUSH(&cell->rim) = side;
        if (!cell->sides.count)
            return true;
        half = cell->sides.at[--cell->sides.count];
    }
}

/* Joins p to each side of the rim. */
static void fill_cavity(const struct cell *cell, uint32_t p)
{
    struct mdt_mesh *mesh = cell->mesh;
    uint32_t before = cell->triangles.at[cell->rim.count - 1];
    for (size_t i = 0; i < cell->rim.count; i++) {
        struct mdt_half_edge side = cell->rim.at[i];
        uint32_t half = cell->triangles.at[i];
        mesh->halves[half].origin = mesh->halves[before + 1].origin = side.origin;
        mesh->halves[half + 2].origin = p;
        mdt_join_halves(mesh, half, side.twin);
        mdt_join_halves(mesh, before + 1, half + 2);
        mesh->leaving[side.origin] = before = half;
    }
    mesh->leaving[p] = before + 2;
}

/* Each point makes two more triangles, and has their place to itself. */
static bool insert(const struct insertion *job, struct cell *cell, uint32_t near, uint32_t p)
{
    uint32_t half = locate(cell, near, p);
    if (half == MDT_NO_HALF || !find_cavity(cell, half, p))
        return false;
    uint32_t place = 6 * (p - (p > job->third));
    MDT_PUSH(&cell->triangles) = place;
    MDT_PUSH(&cell->triangles) = place + 3;
    fill_cavity(cell, p);
    return true;
}

/* Each walk starts at the last point before it that is in the mesh, which in tree order is near. */
static void insert_in_cell(void *context, unsigned worker, size_t index)
{
    (void)worker;
    struct insertion *job = context;
    struct cell cell = job->cells[index];
    uint32_t near = MDT_NO_POINT;
    for (uint32_t p = cell.begin; owns(&cell, p) && p < job->mesh->ghost; p++) {
        if (job->rounds[p] < job->round)
            continue;
        if (job->rounds[p] > job->round || (near != MDT_NO_POINT && insert(job, &cell, near, p)))
            near = p;
        else
            MDT_PUSH(&cell.put_off) = p;
    }
    job->cells[index] = cell;
}

static void insert_round(struct insertion *job, struct cell *whole, unsigned threads)
{
    const struct mdt_points *points = job->mesh->points;
    size_t expected = (size_t)points->count >> (ROUND_BITS * job->round);
    uint32_t count = 1;
    while (count < MOST_CELLS && (size_t)4 * count * count * SHARED_POINTS <= expected)
        count *= 2;
    for (uint32_t i = 0; i < count; i++) {
        const struct mdt_tree_node *node = &points->tree.nodes[count + i];
        job->cells[i].mesh = job->mesh;
        job->cells[i].begin = node->begin;
        job->cells[i].size = node->end - node->begin + (count == 1);
        job->cells[i].put_off.count = 0;
    }
    mdt_parallel(threads, count, insert_in_cell, job);
    uint32_t near = 0;
    for (uint32_t i = 0; i < count; i++)
        for (size_t k = 0; k < job->cells[i].put_off.count; k++) {
            (void)insert(job, whole, near, job->cells[i].put_off.at[k]);
            near = job->cells[i].put_off.at[k];
        }
}

/* One triangle, and a ghost triangle on each side. */
static void start_mesh(struct cell *whole, uint32_t third)
{
    struct mdt_mesh *mesh = whole->mesh;
    uint32_t a = mdt_orient(mesh->points, 0, 1, third) < 0;
    const uint32_t corners[] = {a, 1 - a, third};
    for (uint32_t i = 0; i < 3; i++) {
        mesh->halves[i].origin = corners[i];
        MDT_PUSH(&whole->triangles) = 3 + 3 * i;
        MDT_PUSH(&whole->rim) = (struct mdt_half_edge){corners[(3 - i) % 3], 2 - i};
    }
    fill_cavity(whole, mesh->ghost);
}

static void release_cell(struct cell *cell)
{
    free(cell->put_off.at);
    free(cell->sides.at);
    free(cell->triangles.at);
    free(cell->rim.at);
}

/* The rounds are random samples, which keeps the expected size of the cavities constant. */
static uint8_t round_of(uint32_t p)
{
    uint64_t bits = mdt_mix(p) | UINT64_C(1) << (ROUND_BITS * (ROUNDS - 1));
    return (uint8_t)(__builtin_ctzll(bits) / ROUND_BITS);
}

void mdt_mesh_build_delaunay(struct mdt_mesh *mesh, const struct mdt_points *points,
                             unsigned threads)
{
    *mesh = (struct mdt_mesh){.points = points, .ghost = points->count};
    struct insertion job = {mesh, .third = mdt_point_off_line(points)};
    if (job.third == MDT_NO_POINT)
        return;
    mesh->half_count = 6 * (points->count - 1);
    mesh->halves = mdt_alloc(mesh->half_count, sizeof *mesh->halves);
    mesh->leaving = mdt_alloc((size_t)points->count + 1, sizeof *mesh->leaving);
    struct cell whole = {mesh, .size = points->count + 1};
    start_mesh(&whole, job.third);
    job.rounds = mdt_alloc(points->count, sizeof *job.rounds);
    for (uint32_t p = 0; p < points->count; p++) {
        job.rounds[p] = round_of(p);
        job.round = job.rounds[p] > job.round ? job.rounds[p] : job.round;
    }
    job.rounds[0] = job.rounds[1] = job.rounds[job.third] = ROUNDS;
    for (; job.round >= 0; job.round--)
        insert_round(&job, &whole, threads);
    free(job.rounds);
    release_cell(&whole);
    for (size_t i = 0; i < MOST_CELLS; i++)
        release_cell(&job.cells[i]);
}
