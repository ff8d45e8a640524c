/* Strings, the records in them, and commands that turn one into another. Results are never freed:
 * this is for the short life of one case of `hunt`. */
#ifndef TESTS_SUPPORT_TEXT_H
#define TESTS_SUPPORT_TEXT_H

#include "support/check.h"

#include <stdbool.h>

/* All zero is empty, though `at` is then NULL. */
struct text {
    char *at;
    size_t length, capacity;
};

void text_add(struct text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));
char *text_from_file(const char *path);
void text_to_file(const char *path, const char *text);

/* The fields of the first record with this tag on a line that starts at or after `from`, or NULL.
 * Passing a result back in finds the next. */
const char *find_record(const char *from, const char *tag);
const char *next_record(const char *fields, const char *tag);

#define FOR_RECORDS(fields, stream, tag)                                                           \
    for (const char *(fields) = find_record(stream, tag); (fields);                                \
         (fields) = next_record(fields, tag))

/* All lines with this tag. */
char *records(const char *stream, const char *tag);

/* The first `count` rounds of a stream. */
char *first_rounds(const char *stream, size_t count);

/* One round alone, counted from 1. */
char *one_round(const char *stream, size_t number);

struct outcome {
    int code; /* 128 more than the signal, if one ended it */
    char *out, *err;
};

/* Runs blank-separated words, with no shell. The commands between " | " run one after the other,
 * up to the first that fails. */
struct outcome try_command(const char *command, const char *input);

/* The output of a command that must succeed. */
char *run(const char *command, const char *input);

#endif
