#include "support/text.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WORD_LIMIT = 64 };

static char *make_room(struct text *text, size_t length)
{
    if (text->length + length >= text->capacity) {
        text->capacity = 2 * (text->length + length) + 1;
        char *grown = realloc(text->at, text->capacity);
        CHECK(grown);
        text->at = grown;
    }
    return text->at + text->length;
}

void text_add(struct text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *more = NULL;
    int length = vasprintf(&more, format, arguments);
    va_end(arguments);
    CHECK(length >= 0);
    memcpy(make_room(text, (size_t)length), more, (size_t)length + 1);
    text->length += (size_t)length;
    free(more);
}

char *text_of(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = NULL;
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    CHECK(length >= 0);
    return text;
}

static char *read_and_close(int fd)
{
    CHECK(fd >= 0);
    struct text text = {0};
    ssize_t got = 0;
    while ((got = read(fd, make_room(&text, BUFSIZ), BUFSIZ)) > 0)
        text.length += (size_t)got;
    CHECK(got == 0 && close(fd) == 0);
    text.at[text.length] = '\0';
    return text.at;
}

char *text_from_file(const char *path)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    CHECKF(fd >= 0, "cannot open %s", path);
    return read_and_close(fd);
}

void text_to_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "we");
    CHECKF(file && fputs(text, file) >= 0 && fclose(file) == 0, "cannot write %s", path);
}

static const char *next_line(const char *line)
{
    const char *end = strchrnul(line, '\n');
    return *end ? end + 1 : end;
}

const char *find_record(const char *from, const char *tag)
{
    size_t length = strlen(tag);
    for (const char *line = from; *line; line = next_line(line))
        if (strncmp(line, tag, length) == 0 && (line[length] == ' ' || line[length] == '\n'))
            return line + length;
    return NULL;
}

const char *next_record(const char *fields, const char *tag)
{
    return find_record(next_line(fields), tag);
}

char *records(const char *stream, const char *tag)
{
    struct text found = {0};
    text_add(&found, "%s", "");
    FOR_RECORDS (fields, stream, tag)
        text_add(&found, "%s%.*s\n", tag, (int)strcspn(fields, "\n"), fields);
    return found.at;
}

char *first_rounds(const char *stream, size_t count)
{
    FOR_RECORDS (fields, stream, "end")
        if (--count == 0)
            return text_of("%.*s", (int)(next_line(fields) - stream), stream);
    check_failed(__FILE__, __LINE__, "enough rounds", "%s", stream);
}

char *one_round(const char *stream, size_t number)
{
    return first_rounds(stream + (number > 1 ? strlen(first_rounds(stream, number - 1)) : 0), 1);
}

static struct outcome spawn(char *const *words, const char *input)
{
    int fds[3];
    posix_spawn_file_actions_t actions;
    CHECK(posix_spawn_file_actions_init(&actions) == 0);
    for (int i = 0; i < 3; i++) {
        char path[] = "pipe.XXXXXX";
        fds[i] = mkostemp(path, O_CLOEXEC);
        CHECK(fds[i] >= 0 && unlink(path) == 0 &&
              posix_spawn_file_actions_adddup2(&actions, fds[i], i) == 0);
    }
    CHECK(pwrite(fds[0], input, strlen(input), 0) == (ssize_t)strlen(input));
    pid_t child = 0;
    int status = 0;
    CHECKF(words[0] && posix_spawnp(&child, words[0], &actions, NULL, words, environ) == 0,
           "cannot run %s", words[0] ? words[0] : "an empty command");
    CHECK(waitpid(child, &status, 0) == child && posix_spawn_file_actions_destroy(&actions) == 0);
    CHECK(close(fds[0]) == 0 && lseek(fds[1], 0, SEEK_SET) == 0 && lseek(fds[2], 0, SEEK_SET) == 0);
    return (struct outcome){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                            read_and_close(fds[1]), read_and_close(fds[2])};
}

struct outcome try_command(const char *command, const char *input)
{
    char *copy = text_of("%s", command);
    struct outcome outcome = {0, text_of("%s", input), NULL};
    for (char *rest = copy; rest && !outcome.code;) {
        char *stage = strsep(&rest, "|");
        char *words[WORD_LIMIT] = {0};
        for (size_t count = 0; stage && count + 1 < WORD_LIMIT;) {
            char *word = strsep(&stage, " ");
            if (*word)
                words[count++] = word;
        }
        struct outcome next = spawn(words, outcome.out);
        free(outcome.out);
        free(outcome.err);
        outcome = next;
    }
    free(copy);
    return outcome;
}

char *run(const char *command, const char *input)
{
    text_to_file("last-input", input);
    struct outcome outcome = try_command(command, input);
    CHECKF(!outcome.code, "%s < last-input: exit %d\n%s", command, outcome.code, outcome.err);
    free(outcome.err);
    return outcome.out;
}
