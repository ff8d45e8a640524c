/* The life of a tool that changes a finished graph within a limit on its dilation: read a stream,
 * check the limit, change the graph, and write the stream with the claims that still hold. */
#ifndef MDT_GRAPH_FILTER_H
#define MDT_GRAPH_FILTER_H

#include "graph/limit.h"

struct mdt_graph_filter {
    const char *summary;    /* for --help */
    const char *unfinished; /* what a stopped run says */

    /* May be NULL. Otherwise it makes what `change` gets, or refuses the graph with a message that
     * names no file. */
    void *(*prepare)(struct mdt_limit *limit, struct mdt_error *error);
    void (*release)(void *prepared);

    /* The graph is within the limit before and after. */
    void (*change)(struct mdt_limit *limit, void *prepared);
};

/* Parses the command line, and returns the exit code. */
int mdt_run_graph_filter(const struct mdt_graph_filter *filter, int argc, char **argv);

#endif
