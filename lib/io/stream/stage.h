/* The life of every stage: read a round, do one job, write the round, flush. */
#ifndef MDT_IO_STREAM_STAGE_H
#define MDT_IO_STREAM_STAGE_H

#include "io/stream/reader.h"
#include "io/stream/writer.h"

/* Writes the stage's own records. The message of a failure names no file. */
typedef bool mdt_stage_round(void *stage, struct mdt_state *state, struct mdt_output *out,
                             struct mdt_error *error);

struct mdt_stage {
    enum mdt_stage_id id;
    mdt_stage_round *round;
    void *self;

    /* For a stage that does not write a stream: the start of each line that passes through. It
     * then gets no `end` after its own text. */
    const char *quote;
};

/* What every stage takes from its command line. */
struct mdt_stage_options {
    const char *path;
    struct mdt_read_options read;
    uint64_t threads;
    const char *bound; /* a decimal that replaces the stream's bound, or NULL */
};

/* Parses the options that all stages have, those in `own`, and at most one file. */
struct mdt_stage_options mdt_parse_stage_command(const char *summary, const struct mdt_option *own,
                                                 int argc, char **argv);

/* The row of --bound, for a stage's own table. */
#define MDT_BOUND_OPTION(target)                                                                   \
    {                                                                                              \
        "bound", "R", "aim for dilation below R, in place of the stream's bound", .text = (target) \
    }

/* For an option that was not given, and leaves the choice to a setting. */
enum { MDT_FROM_STREAM = -1 };

static inline int mdt_choice(const struct mdt_state *state, enum mdt_setting setting, int option)
{
    return option == MDT_FROM_STREAM ? (int)state->settings[setting] : option;
}

/* Runs until the input ends, and returns the exit code. */
int mdt_run_stage(const struct mdt_stage *stage, const struct mdt_stage_options *options);

#endif
