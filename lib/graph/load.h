/* Reading the graph that a tool is to measure or change. */
#ifndef MDT_GRAPH_LOAD_H
#define MDT_GRAPH_LOAD_H

#include "io/stream/stage.h"

/* Puts the input's name before the message of an error, and is false. */
static inline bool mdt_blame_input(const struct mdt_stage_options *options, struct mdt_error *error)
{
    struct mdt_error cause = *error;
    return MDT_FAIL(error, cause.code, "%s: %s",
                    mdt_is_stdin(options->path) ? "stdin" : options->path, cause.message);
}

/* Folds all rounds into a new state, which the caller releases either way. */
static inline bool mdt_load_to_measure(struct mdt_state *state,
                                       const struct mdt_stage_options *options,
                                       struct mdt_error *error)
{
    mdt_state_init(state);
    state->threads = options->threads;
    return mdt_load(state, options->path, &options->read, error) &&
           (mdt_check_measurable(&state->points, error) || mdt_blame_input(options, error));
}

#endif
