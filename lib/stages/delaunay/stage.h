/* mdt-delaunay: the constrained Delaunay triangulation of the points and the required edges. */
#ifndef MDT_STAGES_DELAUNAY_STAGE_H
#define MDT_STAGES_DELAUNAY_STAGE_H

#include "algorithms/mesh/mesh.h"
#include "io/stream/stage.h"

/* Constrains edges so that the dilation does not rise, and adds them to `shortcuts`. It takes about
 * `effort` steps at most; 0 is no limit. */
typedef void mdt_improver(struct mdt_mesh *mesh, uint64_t effort, unsigned threads,
                          mdt_edges *shortcuts);

struct mdt_delaunay_options {
    int improve; /* an enum mdt_switch, or MDT_FROM_STREAM */
    mdt_improver *improver;
    uint64_t effort;
};

int mdt_run_delaunay(const struct mdt_stage_options *options, struct mdt_delaunay_options own);

#endif
