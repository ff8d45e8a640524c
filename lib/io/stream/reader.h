/* Rounds from a file or pipe. A point file in another format counts as a stream of one round. */
#ifndef MDT_IO_STREAM_READER_H
#define MDT_IO_STREAM_READER_H

#include "io/read/read.h"
#include "io/stream/state.h"

/* Called after each line that went into the state, except for `end` and the lines that
 * mdt_put_points stands for. In their place it is called once with MDT_RECORD_POINT and an empty
 * line, when the points have been built. A long run of `edge` lines may come as one text. */
typedef void mdt_line_hook(void *context, enum mdt_record kind, struct mdt_span line);

struct mdt_reader {
    struct mdt_input in;
    struct mdt_read_options options;
    mdt_line_hook *hook; /* may be NULL */
    void *context;
    bool started;
};

/* Takes one round into the state. MDT_READ_END comes only after a whole round. */
enum mdt_read mdt_read_round(struct mdt_reader *reader, struct mdt_state *state,
                             struct mdt_error *error);

/* Takes all rounds that are left. */
bool mdt_read_rounds(struct mdt_reader *reader, struct mdt_state *state, struct mdt_error *error);

/* Folds all rounds of a file (NULL or "-" for stdin) into a state, which may have earlier ones. */
bool mdt_load(struct mdt_state *state, const char *path, const struct mdt_read_options *options,
              struct mdt_error *error);

#endif
