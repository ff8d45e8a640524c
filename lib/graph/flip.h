/* mdt-flip: a triangulation within the limit, in which no flip towards Delaunay's is left. */
#ifndef MDT_GRAPH_FLIP_H
#define MDT_GRAPH_FLIP_H

#include "graph/filter.h"

extern const struct mdt_graph_filter mdt_flip_filter;

#endif
