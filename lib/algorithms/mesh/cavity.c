#include "algorithms/mesh/cavity.h"

#include <assert.h>

/* Whether the direction to the point is strictly inside the corner where the half-edge starts. */
static bool opens_towards(const struct mdt_mesh *mesh, uint32_t half, uint32_t point)
{
    uint32_t origin = mesh->halves[half].origin;
    uint32_t right = mdt_half_end(mesh, half);
    uint32_t left = mdt_half_apex(mesh, half);
    return right != mesh->ghost && left != mesh->ghost &&
           mdt_orient(mesh->points, origin, point, right) < 0 &&
           mdt_orient(mesh->points, origin, point, left) > 0;
}

void mdt_list_crossed(const struct mdt_mesh *mesh, struct mdt_edge edge, mdt_indices *crossed)
{
    /* Turning around both ends by turns costs the lesser degree. */
    uint32_t half = mesh->leaving[edge.a];
    uint32_t other = mesh->leaving[edge.b];
    while (!opens_towards(mesh, half, mesh->halves[other].origin)) {
        uint32_t turned = mdt_turn_half(mesh, half);
        half = other;
        other = turned;
    }
    uint32_t from = mesh->halves[half].origin;
    uint32_t to = mesh->halves[other].origin;
    crossed->count = 0;
    for (half = mdt_next_half(half);;) {
        MDT_PUSH(crossed) = half;
        uint32_t twin = mesh->halves[half].twin;
        uint32_t apex = mdt_half_apex(mesh, twin);
        if (apex == to)
            return;
        half = mdt_orient(mesh->points, from, to, apex) > 0 ? mdt_next_half(twin)
                                                            : mdt_previous_half(twin);
    }
}

/* The sides of the cavity run counter-clockwise. Each waits in a spare half-edge, so that an edge
 * with the cavity on both of its sides needs no care. */
struct side {
    uint32_t previous, next;
    size_t turn; /* its last position in the queue */
};

struct cavity {
    struct mdt_mesh *mesh;
    struct side *sides;
    mdt_indices triangles; /* that are free */
    mdt_indices queue;     /* of sides whose start may be an ear */
};

static void set_side(struct cavity *cavity, uint32_t side, uint32_t half)
{
    struct mdt_mesh *mesh = cavity->mesh;
    mesh->halves[mesh->half_count + side].origin = mesh->halves[half].origin;
    mdt_join_halves(mesh, mesh->half_count + side, mesh->halves[half].twin);
}

/* Returns the first side after the edge's far end. Side 0 starts at its near end. */
static uint32_t open_cavity(struct cavity *cavity, const mdt_indices *crossed)
{
    const struct mdt_half_edge *halves = cavity->mesh->halves;
    uint32_t right = 0;
    uint32_t left = (uint32_t)crossed->count + 3;
    set_side(cavity, right++, mdt_previous_half(crossed->at[0]));
    set_side(cavity, --left, mdt_next_half(crossed->at[0]));
    MDT_PUSH(&cavity->triangles) = crossed->at[0] / 3;
    for (size_t i = 0; i < crossed->count; i++) {
        uint32_t twin = halves[crossed->at[i]].twin;
        uint32_t exit = i + 1 < crossed->count ? crossed->at[i + 1] : MDT_NO_HALF;
        MDT_PUSH(&cavity->triangles) = twin / 3;
        if (exit != mdt_next_half(twin))
            set_side(cavity, right++, mdt_next_half(twin));
        if (exit != mdt_previous_half(twin))
            set_side(cavity, --left, mdt_previous_half(twin));
    }
    assert(left == right);
    return left;
}

static void enqueue(struct cavity *cavity, uint32_t side)
{
    cavity->sides[side].turn = cavity->queue.count;
    MDT_PUSH(&cavity->queue) = side;
}

/* Makes a triangle of the side and the one before it, which then stands for both. Returns the
 * triangle's third half-edge. */
static uint32_t cut_ear(struct cavity *cavity, uint32_t side)
{
    struct mdt_mesh *mesh = cavity->mesh;
    struct side links = cavity->sides[side];
    const uint32_t corners[] = {links.previous, side, links.next};
    uint32_t half = 3 * cavity->triangles.at[--cavity->triangles.count];
    for (uint32_t i = 0; i < 3; i++) {
        struct mdt_half_edge spare = mesh->halves[mesh->half_count + corners[i]];
        mesh->halves[half + i].origin = spare.origin;
        mesh->leaving[spare.origin] = half + i;
        mdt_join_halves(mesh, half + i, i < 2 ? spare.twin : mesh->half_count + links.previous);
    }
    cavity->sides[links.previous].next = links.next;
    cavity->sides[links.next].previous = links.previous;
    return half + 2;
}

/* Each corner but the edge's ends sees the edge along an old edge, and these do not cross. So each
 * convex one is an ear, and the one furthest from the edge is convex. The neighbours of an ear go
 * to the back of the queue, since fans would take many flips to undo. */
static void fill_cavity(struct cavity *cavity, uint32_t far, mdt_indices *made)
{
    const struct mdt_mesh *mesh = cavity->mesh;
    const struct mdt_half_edge *spares = &mesh->halves[mesh->half_count];
    for (size_t turn = 0; turn < cavity->queue.count; turn++) {
        uint32_t side = cavity->queue.at[turn];
        struct side links = cavity->sides[side];
        if (side == 0 || side == far || links.turn != turn ||
            mdt_orient(mesh->points, spares[links.previous].origin, spares[side].origin,
                       spares[links.next].origin) <= 0)
            continue;
        uint32_t half = cut_ear(cavity, side);
        if (links.previous != far || links.next != 0)
            MDT_PUSH(made) = half;
        enqueue(cavity, links.previous);
        enqueue(cavity, links.next);
    }
    assert(!cavity->triangles.count);
}

void mdt_replace_crossed(struct mdt_mesh *mesh, const mdt_indices *crossed, mdt_indices *made)
{
    uint32_t count = (uint32_t)crossed->count + 3;
    if (mesh->spare_count < count) {
        mesh->spare_count = 2 * (size_t)count;
        mesh->halves =
            mdt_realloc(mesh->halves, mesh->half_count + mesh->spare_count, sizeof *mesh->halves);
    }
    struct cavity cavity = {mesh, .sides = mdt_alloc(count, sizeof *cavity.sides)};
    uint32_t far = open_cavity(&cavity, crossed);
    for (uint32_t side = 0; side < count; side++) {
        cavity.sides[side].previous = side ? side - 1 : count - 1;
        cavity.sides[side].next = side + 1 < count ? side + 1 : 0;
        enqueue(&cavity, side);
    }
    fill_cavity(&cavity, far, made);
    const struct mdt_half_edge *spares = &mesh->halves[mesh->half_count];
    mdt_join_halves(mesh, spares[0].twin, spares[far].twin);
    free(cavity.sides);
    free(cavity.triangles.at);
    free(cavity.queue.at);
}
