#include "core/base/options.h"

#include "core/base/output.h"
#include "core/base/span.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

enum { HELP_COLUMN = 30 };

void mdt_usage_error(const char *format, ...)
{
    char cause[800];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    mdt_die(MDT_EXIT_USAGE, "%s (see %s --help)", cause, mdt_program_name());
}

static void put_choices(struct mdt_output *out, const char *const *choices)
{
    for (size_t i = 0; choices[i]; i++)
        mdt_put_format(out, "%s%s", i ? "|" : "", choices[i]);
}

static void put_option(struct mdt_output *out, const struct mdt_option *option)
{
    size_t start = out->text.count;
    mdt_put_format(out, "  --%s", option->name);
    if (option->toggle)
        mdt_put_format(out, ", --no-%s", option->name);
    mdt_put_format(out, " %s", option->value ? option->value : "");
    if (option->choices && !option->value)
        put_choices(out, option->choices);
    int width = (int)(out->text.count - start);
    if (width >= HELP_COLUMN) {
        mdt_put_char(out, '\n');
        width = 0;
    }
    mdt_put_format(out, "%*s%s\n", HELP_COLUMN - width, "", option->help);
}

static _Noreturn void print_help(const struct mdt_command *command, enum mdt_exit code)
{
    struct mdt_output out = mdt_output_stdout();
    if (code != MDT_EXIT_DONE)
        out.fd = STDERR_FILENO;
    mdt_put_format(&out, "usage: %s [OPTION]... %s\n%s\n\n", mdt_program_name(), command->operands,
                   command->summary);
    for (size_t i = 0; i < MDT_COUNT(command->options); i++)
        for (const struct mdt_option *option = command->options[i]; option && option->name;
             option++)
            put_option(&out, option);
    put_option(&out, &(struct mdt_option){.name = "help", .help = "print this text"});
    put_option(&out, &(struct mdt_option){.name = "version", .help = "print the version"});
    mdt_output_close(&out);
    exit((int)code);
}

static _Noreturn void print_version(void)
{
    struct mdt_output out = mdt_output_stdout();
    mdt_put_format(&out, "%s %s\n", mdt_program_name(), MDT_VERSION);
    mdt_output_close(&out);
    exit(MDT_EXIT_DONE);
}

static void store(const struct mdt_option *option, const char *value)
{
    struct mdt_span rest = mdt_span_of(value);
    if (option->text) {
        *option->text = value;
    } else if (option->texts) {
        MDT_PUSH(option->texts) = value;
    } else if (option->count) {
        if (!mdt_take_unsigned(&rest, option->count) || mdt_skip_blanks(&rest) ||
            *option->count < option->least)
            mdt_usage_error("--%s needs a whole number from %" PRIu64 " up, not \"%s\"",
                            option->name, option->least, value);
    } else if (option->real) {
        char *end = NULL;
        *option->real = strtod(value, &end);
        if (end == value || *end || !isfinite(*option->real) || *option->real < 0)
            mdt_usage_error("--%s needs a number from 0 up, not \"%s\"", option->name, value);
    } else if ((*option->choice = mdt_find_word(option->choices, rest)) < 0) {
        struct mdt_output list = {0};
        put_choices(&list, option->choices);
        mdt_usage_error("--%s needs one of %.*s, not \"%s\"", option->name, (int)list.text.count,
                        list.text.at, value);
    }
}

static bool negates(struct mdt_span name, const struct mdt_option *option)
{
    return option->toggle && strncmp(name.at, "no-", 3) == 0 &&
           mdt_span_is((struct mdt_span){name.at + 3, name.end}, option->name);
}

static const struct mdt_option *find_option(const struct mdt_command *command, struct mdt_span name)
{
    for (size_t i = 0; i < MDT_COUNT(command->options); i++)
        for (const struct mdt_option *option = command->options[i]; option && option->name;
             option++)
            if (mdt_span_is(name, option->name) || negates(name, option))
                return option;
    return NULL;
}

static _Noreturn void refuse_option(const struct mdt_command *command, const char *word)
{
    struct mdt_span typed = mdt_span_until(word + strspn(word, "-"), '=');
    size_t length = mdt_span_length(typed);
    size_t least = length / 3 + 1;
    const char *nearest = NULL;
    for (size_t i = 0; i < MDT_COUNT(command->options); i++)
        for (const struct mdt_option *option = command->options[i]; option && option->name;
             option++) {
            size_t distance = length > 2 && strncmp(option->name, typed.at, length) == 0
                                  ? 1
                                  : mdt_edit_distance(typed, option->name);
            nearest = distance < least ? option->name : nearest;
            least = distance < least ? distance : least;
        }
    if (nearest)
        mdt_usage_error("unknown option \"%s\": did you mean --%s?", word, nearest);
    mdt_usage_error("unknown option \"%s\"", word);
}

/* Handles the option at words[0], and returns how many more words it used. */
static int parse_option(const struct mdt_command *command, char *const *words)
{
    if (strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0)
        print_help(command, MDT_EXIT_DONE);
    if (strcmp(words[0], "--version") == 0)
        print_version();
    struct mdt_span name = mdt_span_until(words[0] + 2, '=');
    const struct mdt_option *option = words[0][1] == '-' ? find_option(command, name) : NULL;
    if (!option)
        refuse_option(command, words[0]);
    if (option->flag || option->toggle) {
        if (*name.end)
            mdt_usage_error("--%.*s takes no value", MDT_SHOW(name));
        if (option->flag)
            *option->flag = true;
        else
            *option->toggle = !negates(name, option);
        return 0;
    }
    const char *value = *name.end ? name.end + 1 : words[1];
    if (!value)
        mdt_usage_error("--%s needs a value", option->name);
    store(option, value);
    return !*name.end;
}

static void prepare_process(void)
{
    mdt_route_gmp_memory();
    /* A file size limit then fails the write, which is reported like a full disk. */
    (void)signal(SIGXFSZ, SIG_IGN);
    /* A closed standard descriptor would be taken by the next file opened. Fill it with one that
     * is open the wrong way, so that using it still fails. */
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", fd ? O_RDONLY : O_WRONLY) < 0)
            mdt_die(MDT_EXIT_SYSTEM, "cannot open /dev/null: %s", strerror(errno));
}

int mdt_parse_command(const struct mdt_command *command, int argc, char **argv)
{
    mdt_program_path = argc ? argv[0] : mdt_program_path;
    prepare_process();
    int operands = 0;
    bool only_operands = false;
    for (int i = 1; i < argc; i++) {
        if (only_operands || argv[i][0] != '-' || !argv[i][1])
            argv[operands++] = argv[i];
        else if (strcmp(argv[i], "--") == 0)
            only_operands = true;
        else
            i += parse_option(command, argv + i);
    }
    argv[operands] = NULL;
    if (argc == 1 && (command->least_operands || (command->reads_stdin && isatty(STDIN_FILENO))))
        print_help(command, MDT_EXIT_USAGE);
    if (operands < command->least_operands)
        mdt_usage_error("expected %s", command->operands);
    if (operands > command->most_operands)
        mdt_usage_error("unexpected argument \"%s\"", argv[command->most_operands]);
    return operands;
}
