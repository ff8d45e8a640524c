/* The arithmetic of a search that a shell script drives: the next bound, the proved lower bound,
 * and the final result. */
#ifndef MDT_LOOP_SCRIPT_BOUND_H
#define MDT_LOOP_SCRIPT_BOUND_H

#include "io/read/read.h"

/* Exactly one of the actions, from `below` on, is set. */
struct mdt_bound_options {
    const char *path;
    struct mdt_read_options read;
    double sigma;
    const char *below, *at_most;        /* decimals */
    const char *beat, *bisect, *result; /* files of results */
    bool refuted;
};

/* Returns the exit code. */
int mdt_run_bound(const struct mdt_bound_options *options);

#endif
