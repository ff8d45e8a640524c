#include "proof/certify/search.h"

#include "core/base/process.h"
#include "io/stream/reader.h"
#include "proof/verify/refuse.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

/* With this gap, a search that keeps the triangulation stops just above the value. */
static double gap_for(const struct mdt_state *state, const struct mdt_bound *value)
{
    if (!state->path.count)
        return 0;
    double dilation = mdt_ratio_range(&state->points, mdt_path_of(&state->path)).low;
    return fmax(dilation / value->range.high * (1 - 1e-9) - 1, 0);
}

static bool run_loop(const struct mdt_state *state, double gap, struct mdt_input *answer,
                     struct mdt_error *error)
{
    char texts[2][48];
    (void)snprintf(texts[0], sizeof texts[0], "--gap=%.17g", gap);
    (void)snprintf(texts[1], sizeof texts[1], "--threads=%u", mdt_state_threads(state));
    const char *const words[] = {"--quiet", "--certify", "--start=-", texts[0], texts[1]};
    struct mdt_command_line command = {0};
    if (!mdt_find_tool(&command, "mdt-loop", error))
        return false;
    for (size_t i = 0; i < MDT_COUNT(words); i++)
        mdt_insert_word(&command, i + 1, words[i]);
    struct mdt_supervisor supervisor;
    mdt_supervisor_start(&supervisor);
    mdt_catch_signals(&supervisor);
    struct mdt_output task = {0};
    mdt_put_state(&task, state, MDT_KIND(MDT) | MDT_KIND(POINT) | MDT_KIND(EDGE) | MDT_KIND(END));
    struct mdt_filter_run run = {mdt_span_of_bytes(&task.text), &answer->buffer, SIZE_MAX / 2,
                                 .output_fd = STDOUT_FILENO};
    struct mdt_error cause = {0};
    bool ran = mdt_run_filter(&supervisor, &command, &run, &cause);
    mdt_supervisor_finish(&supervisor);
    mdt_raise_caught_signal(&supervisor);
    mdt_output_close(&task);
    mdt_command_line_release(&command);
    if (!ran)
        return MDT_FAIL(error, cause.code, "mdt-loop %s", cause.message);
    return run.status == 0 ||
           MDT_FAIL(error,
                    WIFEXITED(run.status) ? (enum mdt_exit)WEXITSTATUS(run.status) : MDT_EXIT_CHILD,
                    "mdt-loop %s", mdt_describe_ending(run.status).text);
}

/* A search that finds a better triangulation may stop short of the value, and is then run on from
 * there. The points keep their indices, since their order follows from them alone. */
bool mdt_search_again(const struct mdt_state *state, const struct mdt_bound *value,
                      struct mdt_output *lines, struct mdt_error *error)
{
    struct mdt_reader reader = {{.name = "mdt-loop", .fd = -1, .ended = true},
                                .options.quiet = true};
    MDT_RESERVE(&reader.in.buffer, 1);
    struct mdt_state result;
    mdt_state_init(&result);
    result.threads = mdt_state_threads(state);
    bool done = run_loop(state, gap_for(state, value), &reader.in, error) &&
                mdt_read_rounds(&reader, &result, error);
    mdt_input_close(&reader.in);
    struct mdt_path worst = mdt_path_of(&result.path);
    if (done && mdt_compare_with_bound(&result.points, worst, value) < 0) {
        struct mdt_output digits = {0};
        mdt_put_ratio_digits(&digits, &result.points, worst);
        done = MDT_REFUSE(error,
                          "no certificate: a triangulation has the lower dilation %.*s (mdt-loop "
                          "--certify --start finds and proves the optimum)",
                          (int)digits.text.count, digits.text.at);
        mdt_output_close(&digits);
    } else if (done && result.status != MDT_STATUS_OPTIMAL &&
               mdt_compare_bounds(&result.points, &result.optimum, value) < 0) {
        done = mdt_search_again(&result, value, lines, error);
    } else if (done) {
        mdt_put_bytes(lines, result.certificate.at, result.certificate.count);
    }
    mdt_state_release(&result);
    return done;
}
