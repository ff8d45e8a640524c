/* mdt-delaunay: the constrained Delaunay triangulation of the points and the required edges. */
#ifndef MDT_STAGES_DELAUNAY_H
#define MDT_STAGES_DELAUNAY_H

#include "stream/stage.h"

int mdt_run_delaunay(const struct mdt_stage_options *options, bool improve);

#endif
