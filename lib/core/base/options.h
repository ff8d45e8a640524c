/* Command lines from a table. Adds --help and --version; a mistake exits with MDT_EXIT_USAGE. */
#ifndef MDT_CORE_BASE_OPTIONS_H
#define MDT_CORE_BASE_OPTIONS_H

#include "core/base/error.h"
#include "core/base/memory.h"

typedef MDT_ARRAY(const char *) mdt_words;

/* Exactly one of the targets, from `flag` on, is set. Options that are not given leave theirs. */
struct mdt_option {
    const char *name;  /* without the dashes; NULL ends the table */
    const char *value; /* what --help calls the value */
    const char *help;
    const char *const *choices; /* NULL-terminated, for `choice` */
    bool *flag;
    int *toggle; /* 1 for --NAME, 0 for --no-NAME */
    const char **text;
    mdt_words *texts; /* may be repeated; the caller releases it */
    uint64_t *count;  /* a whole number, at least `least` */
    double *real;     /* finite and not negative */
    int *choice;      /* a position in `choices` */
    uint64_t least;
};

/* The rows that many tools share. */
#define MDT_THREADS_OPTION(target)                                                                 \
    {                                                                                              \
        "threads", "N", "use N threads (default: all cores)", .count = (target), .least = 1        \
    }
#define MDT_QUIET_OPTION(target)                                                                   \
    {                                                                                              \
        "quiet", NULL, "print no notes on stderr", .flag = (target)                                \
    }

struct mdt_command {
    const char *operands; /* for the synopsis, such as "[FILE]" */
    const char *summary;
    const struct mdt_option *options[3]; /* tables; the unused ones are NULL */
    int least_operands, most_operands;
    bool reads_stdin; /* if started bare on a terminal, it prints the synopsis instead */
};

/* Also prepares the process, so call it first. Moves the operands to the front of argv, ends them
 * with NULL, and returns their number. */
int mdt_parse_command(const struct mdt_command *command, int argc, char **argv);

/* For a mistake that the table cannot see. */
_Noreturn void mdt_usage_error(const char *format, ...) MDT_PRINTF(1);

#endif
