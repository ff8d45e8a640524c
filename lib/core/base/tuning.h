/* The numbers that steer the searches. Within its range, none changes what is proved, but only how
 * fast. `mdt-loop --tune` sets them, and `set tune` records carry them to the stages. */
#ifndef MDT_CORE_BASE_TUNING_H
#define MDT_CORE_BASE_TUNING_H

#include "core/base/output.h"
#include "core/base/span.h"

struct mdt_tuning {
#define TUNING(name, usual, least, most, help) double name;
#include "core/base/tuning_table.h"
#undef TUNING
};

extern const struct mdt_tuning mdt_default_tuning;

/* Takes NAME=VALUE. The message of a failure is the cause alone. */
bool mdt_tune(struct mdt_tuning *tuning, struct mdt_span assignment, struct mdt_error *error);

/* A line for each value that is not the default: the prefix, and NAME=VALUE. */
void mdt_put_tuning(struct mdt_output *out, const struct mdt_tuning *tuning, const char *prefix);

/* The values of a command line's --tune options. A mistake exits, and so does the word "list",
 * after printing the table. */
struct mdt_tuning mdt_parse_tuning(const char *const *assignments, size_t count);

#endif
