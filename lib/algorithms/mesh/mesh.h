/* A triangulation as half-edges. Triangle t has the half-edges 3t to 3t + 2, counter-clockwise.
 * Each hull edge also has a ghost triangle, whose third corner is `ghost`, so every half-edge has
 * a twin. */
#ifndef MDT_ALGORITHMS_MESH_MESH_H
#define MDT_ALGORITHMS_MESH_MESH_H

#include "algorithms/mesh/lift.h"
#include "core/geometry/edge.h"
#include "core/geometry/lists.h"
#include "core/geometry/predicates.h"

#define MDT_NO_HALF UINT32_MAX

struct mdt_half_edge {
    uint32_t origin, twin;
};

struct mdt_mesh {
    const struct mdt_points *points;
    uint32_t ghost;
    struct mdt_half_edge *halves;
    uint32_t half_count; /* 0 if the points are collinear */
    size_t spare_count;  /* of half-edges after those, for work in progress */
    uint32_t *leaving;   /* for each point, a half-edge that starts there */
    struct mdt_lifts lifts;
    struct mdt_map constraints;
    struct mdt_map toggled; /* the edges that came or went since mdt_mesh_take_changes */
    bool notes_changes;     /* in `toggled`; it is set once the domain's constraints are in */
};

static inline uint32_t mdt_next_half(uint32_t half)
{
    return half % 3 == 2 ? half - 2 : half + 1;
}

static inline uint32_t mdt_previous_half(uint32_t half)
{
    return half % 3 == 0 ? half + 2 : half - 1;
}

static inline uint32_t mdt_half_end(const struct mdt_mesh *mesh, uint32_t half)
{
    return mesh->halves[mdt_next_half(half)].origin;
}

/* The corner of its triangle that the half-edge does not touch. */
static inline uint32_t mdt_half_apex(const struct mdt_mesh *mesh, uint32_t half)
{
    return mesh->halves[mdt_previous_half(half)].origin;
}

/* The next half-edge from the same origin, counter-clockwise. */
static inline uint32_t mdt_turn_half(const struct mdt_mesh *mesh, uint32_t half)
{
    return mesh->halves[mdt_previous_half(half)].twin;
}

/* For a half-edge that starts at a point: whether it, or its triangle, is in the domain. */
static inline bool mdt_is_inside_edge(const struct mdt_mesh *mesh, uint32_t half)
{
    uint32_t end = mdt_half_end(mesh, half);
    return end != mesh->ghost && mdt_stays_inside(mesh->points, mesh->halves[half].origin, end);
}

static inline bool mdt_is_inside_triangle(const struct mdt_mesh *mesh, uint32_t half)
{
    uint32_t end = mdt_half_end(mesh, half);
    return end != mesh->ghost && mdt_half_apex(mesh, half) != mesh->ghost &&
           mdt_has_domain_on_left(mesh->points, mesh->halves[half].origin, end);
}

static inline void mdt_join_halves(struct mdt_mesh *mesh, uint32_t a, uint32_t b)
{
    mesh->halves[a].twin = b;
    mesh->halves[b].twin = a;
}

/* The half-edge from a to b, or MDT_NO_HALF. */
uint32_t mdt_mesh_find(const struct mdt_mesh *mesh, uint32_t a, uint32_t b);

/* Whether an edge between two points is the longest side of neither triangle, by rounded lengths.
 * Those edges are the Urquhart graph, which follows curves. */
bool mdt_is_short_edge(const struct mdt_mesh *mesh, uint32_t half);

/* Replaces the edge by the other diagonal of its two triangles. Afterwards `half` and the
 * successor of its old twin are the two edges that face its old apex. */
void mdt_mesh_flip(struct mdt_mesh *mesh, uint32_t half);

/* The circle of a ghost triangle is the open half-plane beyond its hull edge, and that edge. */
int mdt_mesh_ghost_side(const struct mdt_mesh *mesh, const uint32_t *corners, uint32_t p);

/* 1 if p is inside the circle of the triangle with these corners, -1 if outside, 0 if on it. */
static inline int mdt_mesh_circle_side(const struct mdt_mesh *mesh, const uint32_t *corners,
                                       uint32_t p)
{
    if (corners[0] == mesh->ghost || corners[1] == mesh->ghost || corners[2] == mesh->ghost)
        return mdt_mesh_ghost_side(mesh, corners, p);
    return mdt_incircle(mesh->points, corners[0], corners[1], corners[2], p);
}

/* Whether the lifts put a point that is on the circle inside it. It may change `corners`. */
bool mdt_mesh_breaks_tie_inside(struct mdt_mesh *mesh, uint32_t *corners, uint32_t d);

/* Whether the half-edge's apex is inside the circle of the triangle across it. The lifts break
 * ties. */
bool mdt_mesh_should_flip(struct mdt_mesh *mesh, uint32_t half);

/* The Delaunay triangulation, by inserting points in rounds of growing size. Not even the order of
 * its half-edges depends on the threads. */
void mdt_mesh_build_delaunay(struct mdt_mesh *mesh, const struct mdt_points *points,
                             unsigned threads);
void mdt_mesh_release(struct mdt_mesh *mesh);

/* Adds all edges in the domain to `edges`. */
void mdt_mesh_list(const struct mdt_mesh *mesh, mdt_edges *edges);

#endif
