/* Child processes that never outlive us, and waits that a signal or a deadline ends. */
#ifndef MDT_CORE_BASE_PROCESS_H
#define MDT_CORE_BASE_PROCESS_H

#include "core/base/command_line.h"
#include "core/base/span.h"

#include <poll.h>
#include <sys/types.h>

/* Signals that come within this many seconds count as one that was sent to several processes. */
#define MDT_SIGNAL_SPREAD 0.25

/* All children share a process group, so a Ctrl-C reaches only us. Its leader is a guard that
 * kills the group when its pipe from us closes, which even SIGKILL brings about. */
struct mdt_supervisor {
    pid_t guard;
    int guard_fd, signal_fd;
    double deadline; /* on the clock of mdt_now */

    /* Why waiting has stopped. */
    int signal;
    bool expired;

    /* If set, it is called at least ten times a second during waits. */
    void (*tick)(void *context);
    void *context;
};

/* Forks the guard, so call it while the process is small and has one thread. */
void mdt_supervisor_start(struct mdt_supervisor *supervisor);

/* From here on SIGINT, SIGTERM and SIGHUP stop the waits instead of the process, the last two
 * unless they were ignored, and a closed pipe is an error of the write. Call it before starting a
 * child. */
void mdt_catch_signals(struct mdt_supervisor *supervisor);

/* Kills and reaps every child, and lets waits go on, with no deadline. Signals are still caught.
 * Returns the last that has come since they were, or since this was called, or else 0. */
int mdt_supervisor_restart(struct mdt_supervisor *supervisor);

/* Kills and reaps every child, and gives the signals back their usual effect. */
void mdt_supervisor_finish(struct mdt_supervisor *supervisor);

/* Dies by the signal that stopped the waits, if one did. */
void mdt_raise_caught_signal(const struct mdt_supervisor *supervisor);

static inline bool mdt_is_stopped(const struct mdt_supervisor *supervisor)
{
    return supervisor->signal || supervisor->expired;
}

/* Waits until a descriptor is ready or a child ends; it may return sooner. `fds` must have room
 * for one more. False if stopped. */
bool mdt_wait(struct mdt_supervisor *supervisor, struct pollfd *fds, size_t count);

/* Waits for a child to end. False if stopped, also by a signal that the child got first. */
bool mdt_reap(struct mdt_supervisor *supervisor, pid_t child, int *status);

/* A pipe whose ends are closed in children, except where mdt_spawn hands them over. */
void mdt_make_pipe(int ends[2]);

/* Starts a child with the descriptors `input` as its standard input and `output` as its number
 * `output_fd`. If that is not 1, its standard output is discarded. The message of a failure reads
 * on from the command's name, here and below. */
bool mdt_spawn(const struct mdt_supervisor *supervisor, const struct mdt_command_line *command,
               int input, int output, int output_fd, pid_t *child, struct mdt_error *error);

struct mdt_filter_run {
    struct mdt_span input;
    mdt_bytes *output; /* is replaced */
    size_t output_limit;
    int output_fd;
    int status; /* from waitpid */
};

/* Runs a command on a text to its end. Also false, with no error set, if stopped. */
bool mdt_run_filter(struct mdt_supervisor *supervisor, const struct mdt_command_line *command,
                    struct mdt_filter_run *run, struct mdt_error *error);

struct mdt_ending {
    char text[80];
};

/* "exited with 3", or "was killed by" and a signal. */
struct mdt_ending mdt_describe_ending(int status);

#endif
