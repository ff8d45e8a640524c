/* The first triangulation: mdt_mesh_build_delaunay of mesh.h. */
#include "algorithms/mesh/mesh.h"

#include "core/geometry/queries.h"

/* Each round has about 2^ROUND_BITS times the points of the one before. */
enum { ROUND_BITS = 3, ROUNDS = 11 };

static uint32_t add_triangle(struct mdt_mesh *mesh, uint32_t a, uint32_t b, uint32_t c)
{
    uint32_t half = mesh->half_count;
    mesh->half_count += 3;
    const uint32_t corners[] = {a, b, c};
    for (uint32_t i = 0; i < 3; i++) {
        mesh->halves[half + i].origin = corners[i];
        mesh->leaving[corners[i]] = half + i;
    }
    return half;
}

/* Joins p to the corners of the half-edge's triangle. The three old sides end up at `half` and
 * at the starts of the two new triangles. */
static void split(struct mdt_mesh *mesh, uint32_t half, uint32_t p)
{
    struct mdt_half_edge *halves = mesh->halves;
    uint32_t next = mdt_next_half(half);
    uint32_t previous = mdt_previous_half(half);
    uint32_t second = add_triangle(mesh, halves[next].origin, halves[previous].origin, p);
    uint32_t third = add_triangle(mesh, halves[previous].origin, halves[half].origin, p);
    mdt_join_halves(mesh, second, halves[next].twin);
    mdt_join_halves(mesh, third, halves[previous].twin);
    halves[previous].origin = p;
    mdt_join_halves(mesh, next, second + 2);
    mdt_join_halves(mesh, second + 1, third + 2);
    mdt_join_halves(mesh, third + 1, previous);
}

/* Walks from a point of the mesh to a triangle that holds p, or to a ghost triangle that faces
 * it. If p is on a side, that side is returned. In a Delaunay triangulation the walk has no
 * cycle. */
static uint32_t locate(const struct mdt_mesh *mesh, uint32_t start, uint32_t p, bool *on_side)
{
    const struct mdt_half_edge *halves = mesh->halves;
    uint32_t half = mesh->leaving[start];
    while (mdt_half_end(mesh, half) == mesh->ghost || mdt_half_apex(mesh, half) == mesh->ghost)
        half = mdt_turn_half(mesh, half);
    int side = mdt_orient(mesh->points, halves[half].origin, mdt_half_end(mesh, half), p);
    if (side < 0)
        half = halves[half].twin;
    *on_side = side == 0;
    for (uint32_t apex; (apex = mdt_half_apex(mesh, half)) != mesh->ghost;) {
        uint32_t next = mdt_next_half(half);
        uint32_t previous = mdt_previous_half(half);
        int next_side = mdt_orient(mesh->points, halves[next].origin, apex, p);
        int previous_side =
            next_side < 0 ? 1 : mdt_orient(mesh->points, apex, halves[half].origin, p);
        if (next_side >= 0 && previous_side >= 0) {
            *on_side |= !next_side || !previous_side;
            return !next_side ? next : !previous_side ? previous : half;
        }
        half = halves[next_side < 0 ? next : previous].twin;
        *on_side = false;
    }
    return half;
}

static void insert(struct mdt_mesh *mesh, uint32_t near, uint32_t p, mdt_indices *facing)
{
    bool on_side = false;
    uint32_t half = locate(mesh, near, p, &on_side);
    split(mesh, half, p);
    MDT_PUSH(facing) = mesh->half_count - 3;
    MDT_PUSH(facing) = mesh->half_count - 6;
    MDT_PUSH(facing) = half;
    /* A point on a side makes a flat triangle, which the first flip removes. */
    for (bool forced = on_side; facing->count; forced = false) {
        half = facing->at[facing->count - 1];
        if (forced || mdt_mesh_should_flip(mesh, half)) {
            MDT_PUSH(facing) = mdt_next_half(mesh->halves[half].twin);
            mdt_mesh_flip(mesh, half);
        } else {
            facing->count--;
        }
    }
}

/* The rounds are random samples, which keeps the expected number of flips linear. Within a round
 * the spatial order keeps the walks short. */
static int round_of(uint32_t p)
{
    return __builtin_ctzll(mdt_mix(p) | UINT64_C(1) << (ROUND_BITS * (ROUNDS - 1))) / ROUND_BITS;
}

void mdt_mesh_build_delaunay(struct mdt_mesh *mesh, const struct mdt_points *points)
{
    *mesh = (struct mdt_mesh){.points = points, .ghost = points->count};
    uint32_t third = mdt_point_off_line(points);
    if (third == MDT_NO_POINT)
        return;
    mesh->halves = mdt_alloc(6 * (size_t)points->count, sizeof *mesh->halves);
    mesh->leaving = mdt_alloc((size_t)points->count + 1, sizeof *mesh->leaving);
    uint32_t a = mdt_orient(points, 0, 1, third) < 0;
    uint32_t front = add_triangle(mesh, a, 1 - a, third);
    uint32_t back = add_triangle(mesh, 1 - a, a, third);
    mdt_join_halves(mesh, front, back);
    mdt_join_halves(mesh, front + 1, back + 2);
    mdt_join_halves(mesh, front + 2, back + 1);
    split(mesh, back, mesh->ghost);

    mdt_indices facing = {0};
    uint32_t last = third;
    for (int round = ROUNDS - 1; round >= 0; round--)
        for (uint32_t p = 2; p < points->count; p++)
            if (p != third && round_of(p) == round) {
                insert(mesh, last, p, &facing);
                last = p;
            }
    MDT_RELEASE(&facing);
}
