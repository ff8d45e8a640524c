/* Assertions for the test programs. The first that fails ends the program. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <stddef.h>

#define CHECK(condition) CHECKF(condition, "%s", "")

/* The same, with a printf message that says which case failed. */
#define CHECKF(condition, ...)                                                                     \
    ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, #condition, __VA_ARGS__))

#define CHECK_TEXT(found, expected) check_text(__FILE__, __LINE__, found, expected)

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

_Noreturn void check_failed(const char *file, int line, const char *condition, const char *format,
                            ...) __attribute__((format(printf, 4, 5)));
void check_text(const char *file, int line, const char *found, const char *expected);

/* Zeroed memory, or the end of the test. */
void *check_alloc(size_t count, size_t size);

/* The number of cases for a property test: `usual` times TEST_SCALE from the environment. */
size_t check_cases(size_t usual);

#endif
