/* Lines from a pipe, whole numbers as text, and parallel tasks. */
#include "support/check.h"

#include "core/base/input.h"
#include "core/base/output.h"
#include "core/base/threads.h"

#include <inttypes.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

static void expect_line(struct mdt_input *in, const char *expected)
{
    struct mdt_span line;
    struct mdt_error error;
    CHECK(mdt_input_line(in, &line, &error) == MDT_READ_OK);
    CHECKF(mdt_span_is(line, expected), "\"%.*s\", not \"%s\"", MDT_SHOW(line), expected);
}

static void send_text(int fd, const char *text)
{
    CHECK(mdt_write_all(fd, text, strlen(text)));
}

/* The pipe stays open, so a reader that waited for more than a line would hang here. */
static void test_lines(void)
{
    int ends[2];
    struct mdt_input in;
    struct mdt_error error;
    CHECK(pipe(ends) == 0 && dup2(ends[0], STDIN_FILENO) == 0 && mdt_input_open(&in, "-", &error));
    send_text(ends[1], "one\n");
    expect_line(&in, "one");
    send_text(ends[1], "two\r\n\nthree\rfour\r");
    expect_line(&in, "two");
    expect_line(&in, "");
    expect_line(&in, "three");
    send_text(ends[1], "\nfive");
    expect_line(&in, "four");
    CHECK(close(ends[1]) == 0);
    expect_line(&in, "five");
    CHECK(mdt_input_line(&in, &(struct mdt_span){0}, &error) == MDT_READ_END);
    mdt_input_error(&in, &error, "cause");
    CHECK_TEXT(error.message, "stdin:6: cause");
    mdt_input_close(&in);
}

static void test_whole_number(uint64_t value)
{
    char expected[48];
    struct mdt_output out = {0};
    CHECK(snprintf(expected, sizeof expected, "%" PRIu64 " %" PRId64, value, (int64_t)value) > 0);
    mdt_put_unsigned(&out, value);
    mdt_put_char(&out, ' ');
    mdt_put_signed(&out, (int64_t)value);
    mdt_put_char(&out, '\0');
    CHECK_TEXT(out.text.at, expected);
    mdt_output_close(&out);

    uint64_t read_back = 0;
    struct mdt_span rest = mdt_span_of(expected);
    CHECK(mdt_take_unsigned(&rest, &read_back) ? read_back == value
                                               : value >= 10000000000000000000U);
}

enum { TASKS = 5000, THREADS = 7 };

struct tally {
    atomic_int busy[THREADS];
    int runs[TASKS];
};

static void count_task(void *context, unsigned worker, size_t index)
{
    struct tally *tally = context;
    CHECK(worker < THREADS && atomic_fetch_add(&tally->busy[worker], 1) == 0);
    tally->runs[index]++;
    atomic_fetch_sub(&tally->busy[worker], 1);
}

static void test_threads(void)
{
    struct tally tally = {0};
    mdt_parallel(THREADS, 0, count_task, &tally);
    mdt_parallel(THREADS, TASKS, count_task, &tally);
    for (int i = 0; i < TASKS; i++)
        CHECK(tally.runs[i] == 1);
    CHECK(mdt_thread_count(0) >= 1 && mdt_thread_count(UINT64_MAX) == MDT_THREAD_LIMIT);
}

int main(void)
{
    test_lines();
    uint64_t power = 1;
    for (int i = 0; i < 20; i++, power *= 10) {
        test_whole_number(power - 1);
        test_whole_number(power);
    }
    test_whole_number(UINT64_MAX);
    test_whole_number((uint64_t)INT64_MIN);
    test_threads();
}
