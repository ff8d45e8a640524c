#include "support/check.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void check_failed(const char *file, int line, const char *condition, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)fflush(stdout);
    (void)fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
    va_end(arguments);
#ifdef FUZZING
    abort(); /* libFuzzer then saves the input */
#else
    _exit(1); /* a leak report would bury the message */
#endif
}

void check_text(const char *file, int line, const char *found, const char *expected)
{
    if (!found || strcmp(found, expected) != 0)
        check_failed(file, line, "equal text", "expected: %s\nfound:    %s", expected,
                     found ? found : "(null)");
}

void *check_alloc(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    CHECK(memory);
    return memory;
}

size_t check_cases(size_t usual)
{
    const char *scale = getenv("TEST_SCALE");
    return scale ? 1 + (size_t)((double)usual * strtod(scale, NULL)) : usual;
}
