#include "proof/verify/child.h"

#include "core/base/command_line.h"
#include "core/base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static int save(struct mdt_span text)
{
    int fd = mdt_open_scratch_file();
    if (fd < 0 || !mdt_write_all(fd, text.at, mdt_span_length(text)) || lseek(fd, 0, SEEK_SET) != 0)
        mdt_die(MDT_EXIT_SYSTEM, "cannot write a temporary file: %s", strerror(errno));
    return fd;
}

static pid_t start(const struct mdt_command_line *command, struct mdt_tool_call call, int *output)
{
    int input = call.text ? save(*call.text) : STDIN_FILENO;
    int ends[2];
    pid_t child = 0;
    posix_spawn_file_actions_t actions;
    int fault = pipe(ends) ? errno : posix_spawn_file_actions_init(&actions);
    fault = fault ?: posix_spawn_file_actions_addclose(&actions, ends[0]);
    if (input != STDIN_FILENO)
        fault = fault ?: posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    fault = fault ?: posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    if (call.silent)
        fault = fault
                    ?: posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null",
                                                        O_WRONLY, 0);
    fault = fault
                ?: posix_spawn(&child, command->words.at[0], &actions, NULL, command->words.at,
                               environ);
    if (fault)
        mdt_die(MDT_EXIT_SYSTEM, "cannot start %s: %s", call.tool, strerror(fault));
    (void)posix_spawn_file_actions_destroy(&actions);
    (void)close(ends[1]);
    if (call.text)
        (void)close(input);
    *output = ends[0];
    return child;
}

bool mdt_read_from_tool(struct mdt_result *result, struct mdt_tool_call call, unsigned threads,
                        struct mdt_error *error)
{
    *result = (struct mdt_result){0};
    struct mdt_command_line command = {0};
    bool done = mdt_find_tool(&command, call.tool, error);
    if (done) {
        for (size_t i = 0; i < call.arguments->count; i++)
            mdt_insert_word(&command, i + 1, call.arguments->at[i]);
        struct mdt_input in = {.name = call.name};
        MDT_RESERVE(&in.buffer, 1);
        pid_t child = start(&command, call, &in.fd);
        done = mdt_result_read(result, &in, threads, error);
        mdt_input_close(&in);
        int status = 0;
        if (waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status))
            done = MDT_FAIL(error, (enum mdt_exit)WEXITSTATUS(status), "%s: %s cannot read it",
                            call.name, call.tool);
    }
    mdt_command_line_release(&command);
    return done;
}
