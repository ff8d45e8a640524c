/* The faces of a plane graph. A dart is an edge in one direction, and has a face on its left. */
#ifndef MDT_IO_CONVERT_FACES_H
#define MDT_IO_CONVERT_FACES_H

#include "core/geometry/graph.h"

struct mdt_embedding {
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    size_t darts;        /* their numbers are below this */
    uint32_t *clockwise; /* by dart: the end of the next one round its start */
    bool *in_triangle;   /* by dart: its face is among the triangles */

    /* The triangular faces in the domain: three indices for each, counter-clockwise from the corner
     * with the least id, in order of that id. */
    mdt_indices triangles;
};

void mdt_embed_graph(struct mdt_embedding *faces, const struct mdt_points *points,
                     const struct mdt_graph *graph);
void mdt_embedding_release(struct mdt_embedding *faces);

/* The number of the dart from a to b, which the graph must have. */
size_t mdt_dart_number(const struct mdt_embedding *faces, uint32_t a, uint32_t b);

/* The corner that follows a and b, round the face on their left. */
static inline uint32_t mdt_next_corner(const struct mdt_embedding *faces, uint32_t a, uint32_t b)
{
    return faces->clockwise[mdt_dart_number(faces, b, a)];
}

/* Whether the triangles have all points and edges, and fill the domain. */
bool mdt_triangles_fill_domain(const struct mdt_embedding *faces);

#endif
