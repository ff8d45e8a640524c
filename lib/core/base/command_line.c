#include "core/base/command_line.h"

#include "core/base/output.h"
#include "core/base/span.h"
#include "core/base/system.h"

#include <sys/stat.h>
#include <unistd.h>

static void insert_span(struct mdt_command_line *command, size_t position, struct mdt_span word)
{
    size_t count = command->words.count++;
    MDT_RESERVE(&command->words, count + 2);
    char **words = command->words.at;
    memmove(words + position + 1, words + position, (count - position) * sizeof *words);
    words[position] = mdt_copy_text(word.at, mdt_span_length(word));
    words[count + 1] = NULL;
}

void mdt_insert_word(struct mdt_command_line *command, size_t position, const char *word)
{
    insert_span(command, position, mdt_span_of(word));
}

void mdt_command_line_release(struct mdt_command_line *command)
{
    for (size_t i = 0; i < command->words.count; i++)
        free(command->words.at[i]);
    MDT_RELEASE(&command->words);
}

/* If the name, after the folder's path, is an executable, that becomes the first word. */
static bool try_program(struct mdt_command_line *command, struct mdt_span folder,
                        struct mdt_span name)
{
    struct mdt_output path = {0};
    mdt_put_bytes(&path, folder.at, mdt_span_length(folder));
    mdt_put(&path, mdt_span_length(folder) ? "/" : "");
    mdt_put_bytes(&path, name.at, mdt_span_length(name));
    mdt_put_char(&path, '\0');
    struct stat file;
    bool found =
        stat(path.text.at, &file) == 0 && S_ISREG(file.st_mode) && access(path.text.at, X_OK) == 0;
    if (found)
        mdt_insert_word(command, 0, path.text.at);
    mdt_output_close(&path);
    return found;
}

static bool find_program(struct mdt_command_line *command, struct mdt_span name,
                         struct mdt_error *error)
{
    if (memchr(name.at, '/', mdt_span_length(name)))
        return try_program(command, mdt_span_of(""), name) ||
               MDT_FAIL(error, MDT_EXIT_CHILD, "no such executable file");
    const char *folders = getenv("PATH");
    for (const char *at = folders ? folders : "/usr/local/bin:/usr/bin:/bin";; at++) {
        struct mdt_span folder = mdt_span_until(at, ':');
        if (try_program(command, folder, name))
            return true;
        at = folder.end;
        if (!*at)
            return MDT_FAIL(error, MDT_EXIT_CHILD, "not on PATH");
    }
}

bool mdt_parse_command_line(struct mdt_command_line *command, const char *text,
                            struct mdt_error *error)
{
    static const char *const shell_words[] = {"exec", "exit", "command", ".", ":", "ulimit", NULL};
    struct mdt_span rest = mdt_span_of(text);
    if (strchr(text, '/') && try_program(command, mdt_span_of(""), rest))
        return true;
    struct mdt_span program = mdt_take_field(&rest);
    if (strpbrk(text, "|&;<>()$`\\\"'*?[#~{!\n") || mdt_find_word(shell_words, program) >= 0 ||
        memchr(program.at, '=', mdt_span_length(program))) {
        mdt_insert_word(command, 0, "/bin/sh");
        mdt_insert_word(command, 1, "-c");
        mdt_insert_word(command, 2, text);
        return true;
    }
    if (!find_program(command, program, error))
        return false;
    while (mdt_skip_blanks(&rest))
        insert_span(command, command->words.count, mdt_take_field(&rest));
    return true;
}

/* The caller frees it. NULL if it cannot be found. */
static char *find_self(void)
{
    char *path = mdt_executable_path();
    struct mdt_command_line self = {0};
    struct mdt_error cause;
    if (!path && find_program(&self, mdt_span_of(mdt_program_path), &cause))
        path = realpath(self.words.at[0], NULL);
    mdt_command_line_release(&self);
    return path;
}

bool mdt_find_tool(struct mdt_command_line *command, const char *name, struct mdt_error *error)
{
    char *self = find_self();
    struct mdt_error cause;
    bool found = (self && try_program(command, (struct mdt_span){self, strrchr(self, '/')},
                                      mdt_span_of(name))) ||
                 find_program(command, mdt_span_of(name), &cause);
    free(self);
    return found || MDT_FAIL(error, MDT_EXIT_CHILD,
                             "cannot run %s: it is neither beside this program nor on PATH", name);
}
