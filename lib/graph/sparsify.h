/* mdt-sparsify: a subgraph within the limit, from which no single further edge can go. */
#ifndef MDT_GRAPH_SPARSIFY_H
#define MDT_GRAPH_SPARSIFY_H

#include "graph/filter.h"

extern const struct mdt_graph_filter mdt_sparsify_filter;

#endif
