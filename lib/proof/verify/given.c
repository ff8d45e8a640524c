#include "proof/verify/given.h"

#include "core/base/command_line.h"
#include "core/base/system.h"
#include "core/geometry/same_points.h"

#include <errno.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* Returns a file with what is unread, or -1. */
static int save_rest(struct mdt_input *text, struct mdt_error *error)
{
    enum mdt_read got = MDT_READ_OK;
    while (got == MDT_READ_OK)
        got = mdt_input_fill(text, error);
    if (got == MDT_READ_FAILED)
        return -1;
    int fd = mdt_open_scratch_file();
    struct mdt_span rest = mdt_input_unread(text);
    if (fd < 0 || !mdt_write_all(fd, rest.at, mdt_span_length(rest)) || lseek(fd, 0, SEEK_SET) != 0)
        mdt_die(MDT_EXIT_SYSTEM, "cannot write a temporary file: %s", strerror(errno));
    return fd;
}

static pid_t start(const struct mdt_command_line *command, int input, int *output)
{
    int ends[2];
    pid_t child = 0;
    posix_spawn_file_actions_t actions;
    int fault = pipe(ends) ? errno : posix_spawn_file_actions_init(&actions);
    fault = fault ?: posix_spawn_file_actions_addclose(&actions, ends[0]);
    fault = fault || input == STDIN_FILENO
                ? fault
                : posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    fault = fault ?: posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    fault = fault
                ?: posix_spawn(&child, command->words.at[0], &actions, NULL, command->words.at,
                               environ);
    if (fault)
        mdt_die(MDT_EXIT_SYSTEM, "cannot start mdt-fold: %s", strerror(fault));
    (void)posix_spawn_file_actions_destroy(&actions);
    (void)close(ends[1]);
    *output = ends[0];
    return child;
}

bool mdt_fold_file(struct mdt_result *folded, const mdt_words *arguments, struct mdt_input *text,
                   unsigned threads, struct mdt_error *error)
{
    *folded = (struct mdt_result){0};
    struct mdt_command_line command = {0};
    int input = text ? save_rest(text, error) : STDIN_FILENO;
    bool done = input >= 0 && mdt_find_tool(&command, "mdt-fold", error);
    if (done) {
        for (size_t i = 0; i < arguments->count; i++)
            mdt_insert_word(&command, i + 1, arguments->at[i]);
        struct mdt_input in = {.name = text ? text->name : arguments->at[arguments->count - 1]};
        MDT_RESERVE(&in.buffer, 1);
        pid_t child = start(&command, input, &in.fd);
        done = mdt_result_read(folded, &in, threads, error);
        mdt_input_close(&in);
        int status = 0;
        if (waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status))
            done = MDT_FAIL(error, (enum mdt_exit)WEXITSTATUS(status),
                            "%s: mdt-fold cannot read it", in.name);
    }
    if (input > STDIN_FILENO)
        (void)close(input);
    mdt_command_line_release(&command);
    return done;
}

static void report_labels(const struct mdt_result *const *both, struct mdt_output *out)
{
    const struct mdt_points *points = &both[0]->points;
    const char **texts = mdt_zalloc(points->count, 2 * sizeof *texts);
    for (size_t side = 0; side < 2; side++)
        for (size_t i = 0; i < both[side]->list.labels.count; i++) {
            struct mdt_label label = both[side]->list.labels.at[i];
            size_t index = mdt_point_index(points, label.id);
            if (index != MDT_NO_POINT)
                texts[2 * index + side] = label.text;
        }
    size_t count = 0;
    uint32_t first = 0;
    for (uint32_t rank = 0; rank < points->count; rank++) {
        const char **pair = texts + 2 * (size_t)points->by_id[rank];
        if (strcmp(pair[0] ?: "", pair[1] ?: "") != 0 && !count++)
            first = mdt_point_id(points, points->by_id[rank]);
    }
    if (count)
        mdt_put_format(out,
                       "Note: the labels differ from those of the given file at %zu point%s, first "
                       "at point %u.\n",
                       count, count == 1 ? "" : "s", first);
    free(texts);
}

static bool is_projected(const struct mdt_result *result)
{
    return mdt_is_unchecked(result, mdt_span_of("original"));
}

bool mdt_check_given(const struct mdt_result *result, const struct mdt_result *given,
                     const char *name, struct mdt_output *out, struct mdt_error *error)
{
    struct mdt_error cause;
    if (!mdt_check_same_points(&result->points, &given->points, name, &cause))
        return MDT_FAIL(
            error, cause.code, "%s%s", cause.message,
            is_projected(result) && !is_projected(given)
                ? "; the result is projected, so give --points the output of mdt-project"
                : "");
    if (!mdt_check_same_domain(&result->points, &given->points, name, error))
        return false;
    mdt_put_format(out, "Proved: the result is about exactly the points%s of the given file.\n",
                   result->points.domain ? " and fixed edges" : "");
    report_labels((const struct mdt_result *[]){result, given}, out);
    return true;
}
