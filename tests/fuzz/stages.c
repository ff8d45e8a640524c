/* Any text goes through each stage of the ring, which either refuses it or writes a stream that
 * reads back. Records need only parse, so the stages meet claims that are false or do not fit. */
#include "support/check.h"

#include "graph/shortcuts.h"
#include "stages/cnf/stage.h"
#include "stages/delaunay/stage.h"
#include "stages/dilation/stage.h"
#include "stages/enum/stage.h"
#include "stages/separate/stage.h"
#include "stages/thresholds/stage.h"

#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

enum { STAGES = 6, MOST_POINTS = 24 };

static int run_stage(int stage, const struct mdt_stage_options *options)
{
    switch (stage) {
    case 0:
        return mdt_run_delaunay(
            options, (struct mdt_delaunay_options){MDT_FROM_STREAM, .improver = mdt_add_shortcuts});
    case 1:
        return mdt_run_dilation(options, (struct mdt_dilation_options){0});
    case 2:
        return mdt_run_enum(options, (struct mdt_enum_options){.scope = MDT_FROM_STREAM});
    case 3:
        return mdt_run_thresholds(options, false);
    case 4:
        return mdt_run_separate(options,
                                (struct mdt_separate_options){MDT_FROM_STREAM, MDT_FROM_STREAM,
                                                              MDT_FROM_STREAM, MDT_FROM_STREAM});
    default:
        return mdt_run_cnf(options, (struct mdt_cnf_options){MDT_FROM_STREAM, MDT_FROM_STREAM});
    }
}

/* The number of points, or 0 if the file does not read. `whole` says that it never turns the echo
 * off. */
static uint32_t count_points(const char *path, bool *whole)
{
    struct mdt_state state;
    mdt_state_init(&state);
    state.threads = 1;
    struct mdt_reader reader = {.options.quiet = true};
    struct mdt_error error;
    CHECK(mdt_input_open(&reader.in, path, &error));
    while (mdt_input_fill(&reader.in, &error) == MDT_READ_OK)
        ;
    *whole = !memmem(reader.in.buffer.at, reader.in.buffer.count, "echo", 4);
    uint32_t count = mdt_read_rounds(&reader, &state, &error) ? state.points.count : 0;
    mdt_input_close(&reader.in);
    mdt_state_release(&state);
    return count;
}

static void try_stage(int stage, const char *path, uint32_t count, bool whole)
{
    int fd = memfd_create("output", 0);
    CHECK(fd > STDERR_FILENO && dup2(fd, STDOUT_FILENO) >= 0);
    FILE *messages = stderr;
    stderr = fopen("/dev/null", "we");
    int code = run_stage(stage, &(struct mdt_stage_options){path, {.quiet = true}, .threads = 1});
    int closed = fclose(stderr);
    stderr = messages;
    /* The stage has closed its standard output, whose number no other file must get. */
    CHECK(closed == 0 && dup2(STDERR_FILENO, STDOUT_FILENO) >= 0);
    CHECKF(code == MDT_EXIT_DONE || code == MDT_EXIT_INPUT, "stage %d exits with %d", stage, code);
    char output[32];
    (void)snprintf(output, sizeof output, "/dev/fd/%d", fd);
    CHECKF(code || !whole || stage == STAGES - 1 || count_points(output, &whole) == count,
           "the output of stage %d", stage);
    CHECK(close(fd) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    int fd = memfd_create("input", 0);
    CHECK(fd >= 0 && write(fd, data, size) == (ssize_t)size);
    char path[32];
    (void)snprintf(path, sizeof path, "/dev/fd/%d", fd);
    bool whole = false;
    uint32_t count = count_points(path, &whole);
    for (int stage = 0; count && count <= MOST_POINTS && stage < STAGES; stage++)
        try_stage(stage, path, count, whole);
    CHECK(close(fd) == 0);
    return 0;
}
