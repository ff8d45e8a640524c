#include "core/base/process.h"

#include "core/base/output.h"
#include "core/base/system.h"
#include "core/base/threads.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <spawn.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TICK_MILLISECONDS = 100, READ_SIZE = 1 << 16 };

extern char **environ;

/* The last only wakes a wait, and the others stop it. */
static const int caught_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGCHLD};

/* While signals are caught: what they did before, the last one that stops, and a pipe that each
 * wakes a wait through. */
static struct sigaction usual_actions[MDT_COUNT(caught_signals)];
static _Atomic int stop_signal;
static int wake_ends[2];

static int granted(int result, const char *what)
{
    if (result < 0)
        mdt_die(MDT_EXIT_SYSTEM, "cannot %s: %s", what, strerror(errno));
    return result;
}

static void open_pipe(int ends[2])
{
    granted(pipe(ends), "make a pipe");
    for (int i = 0; i < 2; i++)
        granted(fcntl(ends[i], F_SETFD, FD_CLOEXEC), "set up a pipe");
}

void mdt_make_pipe(int ends[2])
{
    open_pipe(ends);
    mdt_widen_pipe(ends[0]);
}

static _Noreturn void stand_guard(const int ends[2])
{
    for (size_t i = 0; i < MDT_COUNT(caught_signals); i++)
        (void)signal(caught_signals[i], SIG_IGN);
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        (void)close(fd);
    (void)close(ends[1]);
    char byte = 0;
    if (setpgid(0, 0) == 0 && read(ends[0], &byte, 1) <= 0)
        (void)kill(0, SIGKILL);
    _exit(0);
}

static void start_guard(struct mdt_supervisor *supervisor)
{
    int ends[2];
    open_pipe(ends);
    pid_t guard = granted(fork(), "start a process");
    if (!guard)
        stand_guard(ends);
    (void)setpgid(guard, guard);
    (void)close(ends[0]);
    supervisor->guard = guard;
    supervisor->guard_fd = ends[1];
}

static void end_children(struct mdt_supervisor *supervisor)
{
    (void)kill(-supervisor->guard, SIGKILL);
    while (waitpid(-supervisor->guard, NULL, 0) > 0 || errno == EINTR)
        ;
    supervisor->guard = 0;
    (void)close(supervisor->guard_fd);
}

void mdt_supervisor_start(struct mdt_supervisor *supervisor)
{
    /* If it were ignored, children would vanish without an exit code. */
    (void)signal(SIGCHLD, SIG_DFL);
    mdt_adopt_orphans();
    *supervisor = (struct mdt_supervisor){.signal_fd = -1, .deadline = INFINITY};
    start_guard(supervisor);
}

static void note_signal(int number)
{
    int saved = errno;
    if (number != SIGCHLD)
        stop_signal = number;
    /* A full pipe wakes the wait as well. */
    (void)!write(wake_ends[1], "", 1);
    errno = saved;
}

void mdt_catch_signals(struct mdt_supervisor *supervisor)
{
    open_pipe(wake_ends);
    for (int i = 0; i < 2; i++)
        granted(fcntl(wake_ends[i], F_SETFL, O_NONBLOCK), "set up a pipe");
    supervisor->signal_fd = wake_ends[0];
    stop_signal = 0;
    struct sigaction action = {.sa_flags = SA_RESTART};
    action.sa_handler = note_signal;
    sigemptyset(&action.sa_mask);
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < MDT_COUNT(caught_signals); i++) {
        granted(sigaction(caught_signals[i], NULL, &usual_actions[i]), "watch for signals");
        sigaddset(&set, caught_signals[i]);
        /* A shell ignores SIGINT for every background job, yet `kill -INT` should stop the search.
         */
        if (caught_signals[i] == SIGINT || usual_actions[i].sa_handler != SIG_IGN)
            granted(sigaction(caught_signals[i], &action, NULL), "watch for signals");
    }
    granted(sigprocmask(SIG_UNBLOCK, &set, NULL), "watch for signals");
    sigemptyset(&set);
    sigaddset(&set, SIGPIPE);
    granted(sigprocmask(SIG_BLOCK, &set, NULL), "block signals");
}

static void take_signals(struct mdt_supervisor *supervisor)
{
    char bytes[64];
    while (read(supervisor->signal_fd, bytes, sizeof bytes) > 0)
        ;
    supervisor->signal = stop_signal ?: supervisor->signal;
}

int mdt_supervisor_restart(struct mdt_supervisor *supervisor)
{
    end_children(supervisor);
    start_guard(supervisor);
    supervisor->deadline = INFINITY;
    supervisor->expired = false;
    supervisor->signal = 0;
    return atomic_exchange(&stop_signal, 0);
}

void mdt_supervisor_finish(struct mdt_supervisor *supervisor)
{
    if (!supervisor->guard)
        return;
    end_children(supervisor);
    if (supervisor->signal_fd < 0)
        return;
    /* timeout(1) sends its signal twice, and the second must not cut the output short. */
    const struct sigaction ignore = {.sa_handler = SIG_IGN};
    for (size_t i = 0; i < MDT_COUNT(caught_signals); i++)
        (void)sigaction(caught_signals[i],
                        caught_signals[i] == SIGTERM && supervisor->signal == SIGTERM
                            ? &ignore
                            : &usual_actions[i],
                        NULL);
    take_signals(supervisor);
    (void)close(wake_ends[0]);
    (void)close(wake_ends[1]);
    /* Ignoring a signal discards one that is pending, from a write to a stage that had died. */
    (void)signal(SIGPIPE, signal(SIGPIPE, SIG_IGN));
    sigset_t none;
    sigemptyset(&none);
    (void)sigprocmask(SIG_SETMASK, &none, NULL);
}

void mdt_raise_caught_signal(const struct mdt_supervisor *supervisor)
{
    if (!supervisor->signal)
        return;
    (void)signal(supervisor->signal, SIG_DFL);
    (void)raise(supervisor->signal);
}

bool mdt_wait(struct mdt_supervisor *supervisor, struct pollfd *fds, size_t count)
{
    if (supervisor->tick)
        supervisor->tick(supervisor->context);
    double left = 1000 * (supervisor->deadline - mdt_now());
    supervisor->expired |= left <= 0;
    if (mdt_is_stopped(supervisor))
        return false;
    fds[count] = (struct pollfd){.fd = supervisor->signal_fd, .events = POLLIN};
    if (poll(fds, (nfds_t)count + 1, (int)ceil(fmin(left, TICK_MILLISECONDS))) < 0 &&
        errno != EINTR)
        granted(-1, "wait");
    if (fds[count].revents || stop_signal)
        take_signals(supervisor);
    return !mdt_is_stopped(supervisor);
}

/* A batch system signals every process of a job, in any order. So a child that such a signal has
 * ended, or its shell, is at fault only if we get none. */
static bool has_ended_alone(struct mdt_supervisor *supervisor, int status)
{
    int number = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status) - 128;
    bool stops = number == SIGINT || number == SIGTERM || number == SIGHUP;
    struct pollfd spare;
    for (double end = mdt_now() + MDT_SIGNAL_SPREAD; stops && mdt_now() < end;)
        if (!mdt_wait(supervisor, &spare, 0))
            return false;
    return true;
}

bool mdt_reap(struct mdt_supervisor *supervisor, pid_t child, int *status)
{
    struct pollfd spare;
    while (granted(waitpid(child, status, WNOHANG), "wait for a process") == 0)
        if (!mdt_wait(supervisor, &spare, 0))
            return false;
    return has_ended_alone(supervisor, *status);
}

bool mdt_spawn(const struct mdt_supervisor *supervisor, const struct mdt_command_line *command,
               int input, int output, int output_fd, pid_t *child, struct mdt_error *error)
{
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_t actions;
    if (posix_spawnattr_init(&attributes) || posix_spawn_file_actions_init(&actions) ||
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK) ||
        posix_spawnattr_setpgroup(&attributes, supervisor->guard) ||
        posix_spawnattr_setsigmask(&attributes, &none) ||
        posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO) ||
        posix_spawn_file_actions_adddup2(&actions, output, output_fd) ||
        (output_fd != STDOUT_FILENO &&
         posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0)))
        mdt_die(MDT_EXIT_SYSTEM, "out of memory");
    int code =
        posix_spawn(child, command->words.at[0], &actions, &attributes, command->words.at, environ);
    (void)posix_spawn_file_actions_destroy(&actions);
    (void)posix_spawnattr_destroy(&attributes);
    return !code ||
           MDT_FAIL(error, code == ENOMEM || code == EAGAIN ? MDT_EXIT_SYSTEM : MDT_EXIT_CHILD,
                    "cannot be started: %s", strerror(code));
}

/* Unlike a pipe, a file never blocks us, and a child may open it by name. */
static int hold_text(struct mdt_span text)
{
    int fd = granted(mdt_open_scratch_file(), "hold a text in a temporary file");
    granted(mdt_write_all(fd, text.at, mdt_span_length(text)) && lseek(fd, 0, SEEK_SET) == 0 ? 0
                                                                                             : -1,
            "hold a text in a temporary file");
    return fd;
}

/* Reads until the child has ended and the pipe is empty. Something that the child left running
 * may hold the pipe open, so its closing is not waited for. */
static bool collect(struct mdt_supervisor *supervisor, pid_t child, int fd,
                    struct mdt_filter_run *run, struct mdt_error *error)
{
    mdt_bytes *output = run->output;
    granted(fcntl(fd, F_SETFL, O_NONBLOCK), "set up a pipe");
    for (bool ended = false;;) {
        struct pollfd fds[2] = {{.fd = fd, .events = POLLIN}};
        if (!ended && !mdt_wait(supervisor, fds, 1))
            return false;
        MDT_RESERVE(output, output->count + READ_SIZE);
        ssize_t got = read(fd, output->at + output->count, output->capacity - output->count);
        if (got <= 0 && ended)
            return has_ended_alone(supervisor, run->status);
        if (got == 0)
            return mdt_reap(supervisor, child, &run->status);
        if (got < 0)
            ended = granted(waitpid(child, &run->status, WNOHANG), "wait for a process") > 0;
        else if ((output->count += (size_t)got) > run->output_limit)
            return MDT_FAIL(error, MDT_EXIT_CHILD, "wrote more than %zu bytes", run->output_limit);
    }
}

bool mdt_run_filter(struct mdt_supervisor *supervisor, const struct mdt_command_line *command,
                    struct mdt_filter_run *run, struct mdt_error *error)
{
    int input = hold_text(run->input);
    int ends[2];
    mdt_make_pipe(ends);
    pid_t child = 0;
    run->output->count = 0;
    bool started = mdt_spawn(supervisor, command, input, ends[1], run->output_fd, &child, error);
    (void)close(input);
    (void)close(ends[1]);
    bool ran = started && collect(supervisor, child, ends[0], run, error);
    (void)close(ends[0]);
    return ran;
}

struct mdt_ending mdt_describe_ending(int status)
{
    struct mdt_ending ending;
    if (WIFEXITED(status))
        (void)snprintf(ending.text, sizeof ending.text, "exited with %d", WEXITSTATUS(status));
    else
        (void)snprintf(ending.text, sizeof ending.text, "was killed by signal %d (%s)",
                       WTERMSIG(status), strsignal(WTERMSIG(status)));
    return ending;
}
