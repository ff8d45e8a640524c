/* Exit codes, and messages that start with the tool's name. */
#ifndef MDT_CORE_BASE_ERROR_H
#define MDT_CORE_BASE_ERROR_H

#include <stdbool.h>

enum mdt_exit {
    MDT_EXIT_DONE = 0,
    MDT_EXIT_NO = 1,     /* a check said no */
    MDT_EXIT_USAGE = 2,  /* bad command line */
    MDT_EXIT_INPUT = 3,  /* bad input */
    MDT_EXIT_CHILD = 4,  /* a solver or stage failed */
    MDT_EXIT_SYSTEM = 5, /* the system refused: memory, disk, processes */
};

/* A failure that the caller may want to survive. */
struct mdt_error {
    enum mdt_exit code;
    char message[1024];
};

#define MDT_PRINTF(at) __attribute__((format(printf, at, (at) + 1)))

void mdt_error_set(struct mdt_error *error, enum mdt_exit code, const char *format, ...)
    MDT_PRINTF(3);

/* Fills in an error and is false, for `return MDT_FAIL(error, code, format, ...)`. */
#define MDT_FAIL(...) (mdt_error_set(__VA_ARGS__), false)

const char *mdt_without_folder(const char *path);

/* What the program was started as: argv[0], and that without its folder. */
extern const char *mdt_program_path;
const char *mdt_program_name(void);

/* Prints one line on stderr. Control characters, which may come from the input, become '?'. */
void mdt_note(const char *format, ...) MDT_PRINTF(1);

/* Prints the error and returns its exit code. */
int mdt_report(const struct mdt_error *error);

/* Prints one line on stderr and exits. */
_Noreturn void mdt_die(enum mdt_exit code, const char *format, ...) MDT_PRINTF(2);

#endif
