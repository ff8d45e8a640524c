#include "core/base/options.h"
#include "core/base/threads.h"
#include "worst/ngon/merge.h"

#include <limits.h>

static bool is_within(struct mdt_span text, uint64_t least, uint64_t most, uint64_t *number)
{
    return mdt_take_unsigned(&text, number) && !mdt_skip_blanks(&text) && *number >= least &&
           *number <= most;
}

static struct mdt_question parse_question(const char *corners, const char *below, const char *part)
{
    uint64_t count = 0;
    if (!is_within(mdt_span_of(corners), 3, MDT_CORNER_LIMIT, &count))
        mdt_usage_error("N must be a whole number from 3 to %d, not \"%s\"", MDT_CORNER_LIMIT,
                        corners);
    struct mdt_question question = {.corners = (int)count, .decision = below != NULL};
    if (below && !mdt_ratio_parse(mdt_span_of(below), &question.bound))
        mdt_usage_error("--below takes a number that is at least 1, not \"%s\"", below);
    const char *slash = part ? strchr(part, '/') : NULL;
    struct mdt_share *share = &question.share;
    if (part && !(slash && is_within(mdt_span_of(slash + 1), 1, MDT_PART_LIMIT, &share->parts) &&
                  is_within((struct mdt_span){part, slash}, 1, share->parts, &share->part)))
        mdt_usage_error("--part takes K/M with 1 <= K <= M <= %d, not \"%s\"", MDT_PART_LIMIT,
                        part);
    return question;
}

int main(int argc, char **argv)
{
    const char *below = NULL;
    const char *part = NULL;
    bool merge = false;
    struct mdt_ngon_answer answer = {0};
    uint64_t wanted = 0;
    const struct mdt_option options[] = {
        {"below", "R", "only decide whether a triangulation is below R; exit 1 if none is",
         .text = &below},
        {"part", "K/M", "search part K of M, from 1", .text = &part},
        {"merge", NULL, "put all parts of a search together", .flag = &merge},
        {"certify", NULL, "add a certificate of the lower bound, for mdt-verify",
         .flag = &answer.certify},
        MDT_THREADS_OPTION(&wanted),
        {0},
    };
    const struct mdt_command command = {
        "N | --merge [FILE]...",
        "Find a minimum dilation triangulation of the regular N-gon, and enclose its dilation.",
        {options},
        .most_operands = INT_MAX};
    int operands = mdt_parse_command(&command, argc, argv);
    if (merge && (below || part))
        mdt_usage_error("--merge reads the question from the parts: leave out --below and --part");
    if (!merge && operands != 1)
        mdt_usage_error("expected one number of corners, such as 23");

    answer.threads = mdt_thread_count(wanted);
    if (!merge)
        answer.question = parse_question(argv[0], below, part);
    struct mdt_error error;
    bool answered =
        merge ? mdt_merge_parts(argv, &answer, &error) : mdt_ngon_search(&answer, &error);
    if (answered) {
        struct mdt_output out = mdt_output_stdout();
        mdt_ngon_put_answer(&out, &answer);
        mdt_output_close(&out);
    }
    bool none = answered && !answer.finding.ears.count && !part;
    if (none)
        mdt_note("no triangulation of the regular %d-gon is below %s", answer.question.corners,
                 mdt_ratio_text(answer.question.bound.high).at);
    mdt_ngon_release(&answer);
    return !answered ? mdt_report(&error) : none ? MDT_EXIT_NO : MDT_EXIT_DONE;
}
