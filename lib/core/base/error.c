#include "core/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *mdt_program_path = "mdt";

const char *mdt_without_folder(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *mdt_program_name(void)
{
    return mdt_without_folder(mdt_program_path);
}

void mdt_error_set(struct mdt_error *error, enum mdt_exit code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    error->code = code;
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

static void print_line(const char *format, va_list arguments)
{
    char line[1200];
    (void)vsnprintf(line, sizeof line, format, arguments);
    for (char *c = line; *c; c++)
        if ((unsigned char)*c < ' ' || *c == 127)
            *c = '?';
    (void)fprintf(stderr, "%s: %s\n", mdt_program_name(), line);
}

void mdt_note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
}

int mdt_report(const struct mdt_error *error)
{
    mdt_note("%s", error->message);
    return (int)error->code;
}

void mdt_die(enum mdt_exit code, const char *format, ...)
{
    va_list arguments;
    /* It is never unlocked: of several threads that fail, one speaks and exits. */
    flockfile(stderr);
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
    exit((int)code);
}
