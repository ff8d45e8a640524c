/* The check that a graph is a solution: a triangulation or, with forbidden edges, a plane graph
 * that has room for no further allowed edge. Either has the kept edges. */
#ifndef MDT_PROOF_VERIFY_SOLUTION_H
#define MDT_PROOF_VERIFY_SOLUTION_H

#include "proof/verify/faces.h"

/* All zero at first. */
struct mdt_solution {
    struct mdt_faces faces;      /* their `network` is the graph */
    struct mdt_graph completion; /* their edges, if the graph lacks some */
};

/* With `spanner` there may be room for more edges. Fails with MDT_EXIT_NO and a message that names
 * no file. Release the solution either way. */
bool mdt_check_solution(struct mdt_solution *solution, const struct mdt_points *points,
                        const struct mdt_graph *graph, bool spanner, unsigned threads,
                        struct mdt_error *error);
void mdt_solution_release(struct mdt_solution *solution);

#endif
