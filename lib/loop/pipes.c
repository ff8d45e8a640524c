#include "loop/pipes.h"

#include "core/base/threads.h"
#include "loop/answers.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

bool mdt_fail_child(struct mdt_ring *ring, const struct mdt_ring_child *child,
                    const struct mdt_error *cause)
{
    return !mdt_is_stopped(&ring->supervisor) &&
           MDT_FAIL(&ring->error, cause->code, "%s %s", child->title, cause->message);
}

/* Our own tools exit with MDT_EXIT_SYSTEM only for a cause that is not their fault. */
bool mdt_fail_on_ending(struct mdt_ring *ring, struct mdt_ring_child *child, int status)
{
    child->status = status;
    bool refused = !child->foreign && WIFEXITED(status) && WEXITSTATUS(status) == MDT_EXIT_SYSTEM;
    return MDT_FAIL(&ring->error, refused ? MDT_EXIT_SYSTEM : MDT_EXIT_CHILD, "%s %s", child->title,
                    mdt_describe_ending(status).text);
}

static bool start_stage(struct mdt_ring *ring, struct mdt_ring_child *child)
{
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
    return started || mdt_fail_child(ring, child, &cause);
}

bool mdt_start_stages(struct mdt_ring *ring)
{
    for (enum mdt_stage_id stage = 0; stage < MDT_RING_STAGES; stage++) {
        struct mdt_ring_child *child = &ring->children[stage];
        if (!ring->options->commands[stage] && !child->pid && !start_stage(ring, child))
            return false;
    }
    return true;
}

void mdt_retire_stage(struct mdt_ring_child *child)
{
    /* Reaping the one before takes no waiting. */
    if (child->retired)
        (void)waitpid(child->retired, NULL, 0);
    (void)kill(child->pid, SIGKILL);
    (void)close(child->to);
    mdt_input_close(&child->from);
    child->retired = child->pid;
    child->pid = child->to = 0;
}

void mdt_end_stages(struct mdt_ring *ring)
{
    for (struct mdt_ring_child *child = ring->children; child < ring->children + MDT_RING_STAGES;
         child++) {
        /* One that has failed is reaped already, and its number may be another's by now. */
        if (child->pid && !waitpid(child->pid, NULL, WNOHANG))
            mdt_retire_stage(child);
        if (child->retired)
            (void)waitpid(child->retired, NULL, 0);
    }
}

/* A stage that has closed a pipe is about to end, or else is of no more use. */
static bool fail_on_closed_pipe(struct mdt_ring *ring, struct mdt_ring_child *child)
{
    struct mdt_supervisor brief = ring->supervisor;
    brief.deadline = mdt_now() + 1;
    int status = 0;
    bool ended = mdt_reap(&brief, child->pid, &status);
    ring->supervisor.signal = brief.signal;
    if (brief.signal)
        return false;
    return ended ? mdt_fail_on_ending(ring, child, status)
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
        child->sent = text->count = 0;
        if (text->capacity > MDT_BULK_BYTES)
            MDT_RELEASE(text);
    }
    return true;
}

static bool receive_some(struct mdt_ring *ring, enum mdt_stage_id stage,
                         struct mdt_trace_subject subject, bool *whole)
{
    struct mdt_ring_child *child = &ring->children[stage];
    struct mdt_input *in = &child->from;
    if (ring->streak.lines >= MDT_BULK_STREAK)
        MDT_RESERVE(&in->buffer, MDT_BULK_BYTES);
    if (mdt_input_fill(in, &ring->error) != MDT_READ_OK)
        return fail_on_closed_pipe(ring, child);
    struct mdt_span rest = mdt_input_unread(in);
    const char *start = rest.at;
    const char *last_feed = mdt_find_last(rest.at, '\n', mdt_span_length(rest));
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
    return mdt_trace_save(ring->options->trace, subject, "out", (struct mdt_span){start, rest.at},
                          &ring->error) &&
           sound;
}

/* Fills in a descriptor for each stage, and says whether one besides `asked` has text waiting.
 * Small amounts can wait for their stage's turn, which saves waking it. */
static bool watch_outboxes(const struct mdt_ring *ring, const struct mdt_ring_child *asked,
                           struct pollfd *fds)
{
    bool behind = false;
    for (size_t i = 0; i < MDT_RING_STAGES; i++) {
        const struct mdt_ring_child *child = &ring->children[i];
        bool due = child->outbox.text.count > (child == asked ? 0 : PIPE_BUF);
        fds[i] = (struct pollfd){.fd = due ? child->to : -1, .events = POLLOUT};
        behind |= due && child != asked;
    }
    return behind;
}

static bool wait_and_send(struct mdt_ring *ring, struct pollfd *fds, size_t count)
{
    if (!mdt_wait(&ring->supervisor, fds, count))
        return false;
    for (size_t i = 0; i < MDT_RING_STAGES; i++)
        if (fds[i].revents && !send_some(ring, &ring->children[i]))
            return false;
    return true;
}

bool mdt_drain(struct mdt_ring *ring)
{
    for (struct pollfd fds[MDT_RING_STAGES + 1]; watch_outboxes(ring, NULL, fds);)
        if (!wait_and_send(ring, fds, MDT_RING_STAGES))
            return false;
    return true;
}

bool mdt_exchange(struct mdt_ring *ring, enum mdt_stage_id stage, struct mdt_trace_subject subject)
{
    struct mdt_ring_child *asked = &ring->children[stage];
    if (!mdt_trace_save(ring->options->trace, subject, "in", mdt_span_of_bytes(&asked->untraced),
                        &ring->error))
        return false;
    MDT_RELEASE(&asked->untraced);
    /* The successor of a retired stage starts while this one works. */
    if (!send_some(ring, asked) || !mdt_start_stages(ring))
        return false;
    for (bool whole = false; !whole;) {
        /* The answer is read no faster than the others take it, so no copy of it piles up. They
         * are between rounds, and so do nothing but read. */
        struct pollfd fds[MDT_RING_STAGES + 2];
        bool behind = watch_outboxes(ring, asked, fds);
        fds[MDT_RING_STAGES] =
            (struct pollfd){.fd = behind ? -1 : asked->from.fd, .events = POLLIN};
        if (!wait_and_send(ring, fds, MDT_RING_STAGES + 1) ||
            (fds[MDT_RING_STAGES].revents && !receive_some(ring, stage, subject, &whole)))
            return false;
    }
    return true;
}
