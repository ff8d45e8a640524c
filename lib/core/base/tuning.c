#include "core/base/tuning.h"

#include "core/base/options.h"

const struct mdt_tuning mdt_default_tuning = {
#define TUNING(name, usual, least, most, help) usual,
#include "core/base/tuning_table.h"
#undef TUNING
};

static const struct row {
    const char *name, *help;
    double usual, least, most;
    size_t offset;
} rows[] = {
#define TUNING(name, usual, least, most, help)                                                     \
    {#name, help, usual, least, most, offsetof(struct mdt_tuning, name)},
#include "core/base/tuning_table.h"
#undef TUNING
};

bool mdt_tune(struct mdt_tuning *tuning, struct mdt_span assignment, struct mdt_error *error)
{
    char *text = mdt_copy_text(assignment.at, mdt_span_length(assignment));
    struct mdt_span name = mdt_span_until(text, '=');
    const struct row *row = rows;
    while (row < rows + MDT_COUNT(rows) && !mdt_span_is(name, row->name))
        row++;
    char *end = NULL;
    double value = *name.end ? strtod(name.end + 1, &end) : 0;
    bool is_number = end && end > name.end + 1 && !*end;
    free(text);
    if (row == rows + MDT_COUNT(rows))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "\"%.*s\" names no tuning value (mdt-loop --tune list prints them)",
                        MDT_SHOW(assignment));
    if (!(is_number && value >= row->least && value <= row->most))
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "expected %s= and a number from %g to %g, found \"%.*s\"", row->name,
                        row->least, row->most, MDT_SHOW(assignment));
    memcpy((char *)tuning + row->offset, &value, sizeof value);
    return true;
}

void mdt_put_tuning(struct mdt_output *out, const struct mdt_tuning *tuning, const char *prefix)
{
    for (const struct row *row = rows; row < rows + MDT_COUNT(rows); row++) {
        double value = 0;
        memcpy(&value, (const char *)tuning + row->offset, sizeof value);
        if (value != row->usual)
            mdt_put_format(out, "%s%s=%.17g\n", prefix, row->name, value);
    }
}

static _Noreturn void print_table(void)
{
    struct mdt_output out = mdt_output_stdout();
    mdt_put(&out, "name\tdefault\tleast\tmost\tmeaning\n");
    for (const struct row *row = rows; row < rows + MDT_COUNT(rows); row++)
        mdt_put_format(&out, "%s\t%.12g\t%.12g\t%.12g\t%s\n", row->name, row->usual, row->least,
                       row->most, row->help);
    mdt_output_close(&out);
    exit(MDT_EXIT_DONE);
}

struct mdt_tuning mdt_parse_tuning(const char *const *assignments, size_t count)
{
    struct mdt_tuning tuning = mdt_default_tuning;
    struct mdt_error cause;
    for (size_t i = 0; i < count; i++)
        if (strcmp(assignments[i], "list") == 0)
            print_table();
        else if (!mdt_tune(&tuning, mdt_span_of(assignments[i]), &cause))
            mdt_usage_error("--tune: %s", cause.message);
    return tuning;
}
