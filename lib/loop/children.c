#include "loop/children.h"

#include "core/base/threads.h"
#include "loop/answers.h"
#include "loop/trace.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

/* What a user's stage may write besides a multiple of what it read. */
#define ANSWER_LIMIT ((size_t)1 << 30)

static bool fail_child(struct mdt_ring *ring, const struct mdt_ring_child *child,
                       const struct mdt_error *cause)
{
    return !mdt_is_stopped(&ring->supervisor) &&
           MDT_FAIL(&ring->error, cause->code, "%s %s", child->title, cause->message);
}

/* Our own tools exit with MDT_EXIT_SYSTEM only for a cause that is not their fault. */
static bool fail_on_ending(struct mdt_ring *ring, const struct mdt_ring_child *child, int status)
{
    bool refused = child->pid && WIFEXITED(status) && WEXITSTATUS(status) == MDT_EXIT_SYSTEM;
    return MDT_FAIL(&ring->error, refused ? MDT_EXIT_SYSTEM : MDT_EXIT_CHILD, "%s %s", child->title,
                    mdt_describe_ending(status).text);
}

static bool prepare_user_stage(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    const char *command = ring->options->commands[stage];
    (void)snprintf(child->title, sizeof child->title, "the %s stage \"%.150s\"",
                   mdt_stage_names[stage], command);
    struct mdt_error cause;
    return mdt_parse_command_line(&child->command, command, &cause) ||
           MDT_FAIL(&ring->error, MDT_EXIT_CHILD, "cannot run %s: %s", child->title, cause.message);
}

static bool start_own_stage(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    (void)snprintf(child->title, sizeof child->title, "mdt-%s", mdt_stage_names[stage]);
    if (!mdt_find_tool(&child->command, child->title, &ring->error))
        return false;
    int down[2];
    int up[2];
    mdt_make_pipe(down);
    mdt_make_pipe(up);
    struct mdt_error cause;
    bool started = mdt_spawn(&ring->supervisor, &child->command, down[0], up[1], STDOUT_FILENO,
                             &child->pid, &cause);
    (void)close(down[0]);
    (void)close(up[1]);
    child->to = down[1];
    child->from = (struct mdt_input){.name = child->title, .fd = up[0]};
    if (fcntl(child->to, F_SETFL, O_NONBLOCK) < 0)
        mdt_die(MDT_EXIT_SYSTEM, "cannot set up a pipe: %s", strerror(errno));
    return started || fail_child(ring, child, &cause);
}

bool mdt_ring_start(struct mdt_ring *ring)
{
    struct mdt_output head = {0};
    struct mdt_output tail = {0};
    uint64_t threads = ring->options->input.threads;
    mdt_put_version(&head, mdt_version_for(&ring->state.points));
    mdt_put_setting(&head, MDT_SET_ECHO, MDT_ECHO_OFF);
    mdt_put_points(&ring->points_text, &ring->state);
    /* After the points, it sets each stage sorting them while the first triangulation is made. */
    mdt_put_setting(&tail, MDT_SET_THREADS, threads);
    ring->state.settings[MDT_SET_THREADS] = threads;
    bool started = true;
    for (enum mdt_stage_id stage = 0; started && stage < MDT_RING_STAGES; stage++) {
        started = ring->options->commands[stage] ? prepare_user_stage(ring, stage)
                                                 : start_own_stage(ring, stage);
        mdt_post(ring, stage, mdt_span_of_bytes(&head.text));
        mdt_post(ring, stage, mdt_span_of_bytes(&ring->points_text.text));
        mdt_post(ring, stage, mdt_span_of_bytes(&tail.text));
    }
    mdt_output_close(&head);
    mdt_output_close(&tail);
    return started;
}

/* A stage that has closed a pipe is about to end, or else is of no more use. */
static bool fail_on_closed_pipe(struct mdt_ring *ring, const struct mdt_ring_child *child)
{
    struct mdt_supervisor brief = ring->supervisor;
    brief.deadline = mdt_now() + 1;
    int status = 0;
    bool ended = mdt_reap(&brief, child->pid, &status);
    ring->supervisor.signal = brief.signal;
    return ended ? fail_on_ending(ring, child, status)
                 : MDT_FAIL(&ring->error, MDT_EXIT_CHILD, "%s closed its pipe", child->title);
}

static bool send_some(struct mdt_ring *ring, struct mdt_ring_child *child)
{
    mdt_bytes *text = &child->outbox.text;
    ssize_t written = write(child->to, text->at + child->sent, text->count - child->sent);
    if (written < 0)
        return errno == EAGAIN || errno == EINTR || fail_on_closed_pipe(ring, child);
    child->sent += (size_t)written;
    if (child->sent == text->count) {
        child->sent = 0;
        MDT_RELEASE(text);
    }
    return true;
}

static struct mdt_trace_subject subject_of(enum mdt_stage_id stage)
{
    return (struct mdt_trace_subject){(int)stage + 1, mdt_stage_names[stage], 0};
}

static bool receive_some(struct mdt_ring *ring, enum mdt_stage_id stage, bool *whole)
{
    struct mdt_ring_child *child = &ring->children[stage];
    struct mdt_input *in = &child->from;
    if (ring->streak.lines >= MDT_BULK_STREAK)
        MDT_RESERVE(&in->buffer, MDT_BULK_BYTES);
    if (mdt_input_fill(in, &ring->error) != MDT_READ_OK)
        return fail_on_closed_pipe(ring, child);
    struct mdt_span rest = mdt_input_unread(in);
    const char *start = rest.at;
    const char *last_feed = memrchr(rest.at, '\n', mdt_span_length(rest));
    bool sound = last_feed || mdt_span_length(rest) <= MDT_LINE_LIMIT ||
                 MDT_BAD_LINE(in, &ring->error, "the next line has no end");
    while (sound && !*whole && last_feed && rest.at <= last_feed) {
        in->line++;
        sound = mdt_take_answer_line(ring, stage, mdt_take_line(&rest), in, whole);
        if (sound && stage == MDT_DELAUNAY)
            in->line += mdt_route_bulk(ring, &rest);
    }
    if (!sound)
        ring->error.code = MDT_EXIT_CHILD;
    in->start += (size_t)(rest.at - start);
    child->usage.bytes_out += (size_t)(rest.at - start);
    return mdt_trace_save(ring->options->trace, subject_of(stage), "out",
                          (struct mdt_span){start, rest.at}, &ring->error) &&
           sound;
}

/* Feeds every stage while it reads from one, so no full pipe can block it. */
static bool ask_own_stage(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *asked = &ring->children[stage];
    mdt_post_round_end(ring, stage);
    if (!mdt_trace_save(ring->options->trace, subject_of(stage), "in",
                        mdt_span_of_bytes(&asked->untraced), &ring->error))
        return false;
    MDT_RELEASE(&asked->untraced);
    for (bool whole = false; !whole;) {
        struct pollfd fds[MDT_RING_STAGES + 2];
        for (size_t i = 0; i < MDT_RING_STAGES; i++) {
            const struct mdt_ring_child *child = &ring->children[i];
            /* Small amounts can wait for their stage's turn, which saves waking it. */
            bool due = child->outbox.text.count > (child == asked ? 0 : PIPE_BUF);
            fds[i] = (struct pollfd){.fd = due ? child->to : -1, .events = POLLOUT};
        }
        fds[MDT_RING_STAGES] = (struct pollfd){.fd = asked->from.fd, .events = POLLIN};
        if (!mdt_wait(&ring->supervisor, fds, MDT_RING_STAGES + 1))
            return false;
        for (size_t i = 0; i < MDT_RING_STAGES; i++)
            if (fds[i].revents && !send_some(ring, &ring->children[i]))
                return false;
        if (fds[MDT_RING_STAGES].revents && !receive_some(ring, stage, &whole))
            return false;
    }
    return true;
}

bool mdt_ring_run_once(struct mdt_ring *ring, struct mdt_ring_child *child, int place,
                       const char *name, struct mdt_span text, struct mdt_input *answer)
{
    const char *folder = ring->options->trace;
    struct mdt_trace_subject subject = {place, name, child->usage.calls};
    *answer = (struct mdt_input){.name = child->title, .fd = -1, .ended = true};
    MDT_RESERVE(&answer->buffer, 1);
    struct mdt_filter_run run = {text, &answer->buffer, ANSWER_LIMIT + 100 * mdt_span_length(text),
                                 .output_fd = STDOUT_FILENO};
    struct mdt_error cause;
    bool ran = mdt_trace_save(folder, subject, "in", text, &ring->error) &&
               (mdt_run_filter(&ring->supervisor, &child->command, &run, &cause) ||
                fail_child(ring, child, &cause)) &&
               mdt_trace_save(folder, subject, "out", mdt_input_unread(answer), &ring->error) &&
               (run.status == 0 || fail_on_ending(ring, child, run.status));
    child->usage.bytes_in += mdt_span_length(text);
    child->usage.bytes_out += answer->buffer.count;
    if (!ran)
        mdt_input_close(answer);
    return ran;
}

static bool ask_user_stage(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_output text = {0};
    /* A stage that has no part in these searches may have been written before there were any. */
    struct mdt_state shown = ring->state;
    if (stage < MDT_SEPARATE)
        shown.settings[MDT_SET_CUTS] = shown.settings[MDT_SET_CONVEX] =
            shown.settings[MDT_SET_EFFORT] = 0;
    mdt_put_state(&text, &shown, MDT_ALL_KINDS & ~(stage < MDT_SEPARATE ? MDT_CUT_KINDS : 0));
    struct mdt_input answer;
    bool ran = mdt_ring_run_once(ring, &ring->children[stage], (int)stage + 1,
                                 mdt_stage_names[stage], mdt_span_of_bytes(&text.text), &answer);
    mdt_output_close(&text);
    if (!ran)
        return false;
    bool taken = mdt_take_user_answer(ring, stage, &answer);
    if (!taken)
        ring->error.code = MDT_EXIT_CHILD;
    mdt_input_close(&answer);
    return taken;
}

bool mdt_ring_ask(struct mdt_ring *ring, enum mdt_stage_id stage)
{
    struct mdt_ring_child *child = &ring->children[stage];
    double start = mdt_now();
    child->usage.calls++;
    mdt_state_begin_round(&ring->state);
    mdt_formula_release(&ring->formula);
    bool answered = child->pid ? ask_own_stage(ring, stage) : ask_user_stage(ring, stage);
    child->usage.seconds += mdt_now() - start;
    return answered;
}
