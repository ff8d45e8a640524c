/* The check that a graph triangulates its points, and the triangles that it then has. */
#ifndef MDT_PROOF_VERIFY_FACES_H
#define MDT_PROOF_VERIFY_FACES_H

#include "core/geometry/graph.h"

struct mdt_faces {
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    const struct mdt_graph *network; /* what paths may use: that graph, or a part of it */
    uint32_t *apex;                  /* one for each entry of the graph's pool of neighbours */
};

/* Fails with MDT_EXIT_NO unless the edges triangulate the points. Release `faces` either way. */
bool mdt_faces_build(struct mdt_faces *faces, const struct mdt_points *points,
                     const struct mdt_graph *graph, struct mdt_error *error);
void mdt_faces_release(struct mdt_faces *faces);

/* Where the apex of the edge from a to b is kept. If there is no such edge, it is another
 * of a's. */
static inline uint32_t *mdt_faces_slot(const struct mdt_faces *faces, uint32_t a, uint32_t b)
{
    const uint32_t *row = mdt_neighbours(faces->graph, a);
    for (uint32_t count = mdt_degree(faces->graph, a); count > 1; count -= count / 2)
        row += row[count / 2] <= b ? count / 2 : 0;
    return faces->apex + (row - faces->graph->pool.at);
}

/* The third corner of the triangle left of the edge from a to b; MDT_NO_POINT outside the domain.
 */
static inline uint32_t mdt_faces_apex(const struct mdt_faces *faces, uint32_t a, uint32_t b)
{
    return *mdt_faces_slot(faces, a, b);
}

#endif
