/* The fields that records are made of. Each function takes its field off the rest of a line. */
#ifndef MDT_IO_STREAM_FIELDS_H
#define MDT_IO_STREAM_FIELDS_H

#include "core/base/input.h"
#include "core/geometry/edge.h"
#include "core/paths/bound.h"

struct mdt_fields {
    struct mdt_span rest;
    const struct mdt_points *points;
    const struct mdt_input *in; /* for the place in messages */
    struct mdt_error *error;
};

/* Fails with "expected WHAT, found" and the next field. */
bool mdt_field_expected(struct mdt_fields *fields, const char *what);

bool mdt_take_id(struct mdt_fields *fields, uint32_t *id);
bool mdt_take_point(struct mdt_fields *fields, uint32_t *index);

/* Two different points. */
bool mdt_take_edge(struct mdt_fields *fields, struct mdt_edge *edge);

/* The rest of the line: at least two points, the last not the first. */
bool mdt_take_path(struct mdt_fields *fields, mdt_indices *path);

/* One of the NULL-terminated words; `what` describes them. */
bool mdt_take_word(struct mdt_fields *fields, const char *const *words, const char *what,
                   int *position);

enum mdt_side { MDT_UPPER, MDT_LOWER };

/* The rest of the line: a relation, then a decimal or a path. */
bool mdt_take_bound(struct mdt_fields *fields, enum mdt_side side, struct mdt_bound *bound);

/* The rest of the line, with its escapes undone. The caller frees it. */
char *mdt_take_text(struct mdt_fields *fields);

/* A number that is only for people. One that is out of range is a false claim, and not a fault of
 * the text. */
bool mdt_take_digits(struct mdt_fields *fields, bool may_be_infinite);

/* Fails if a field is left. */
bool mdt_take_nothing(struct mdt_fields *fields);

/* These write a blank and then the field. */
void mdt_put_point(struct mdt_output *out, const struct mdt_points *points, uint32_t index);
void mdt_put_edge(struct mdt_output *out, const struct mdt_points *points, struct mdt_edge edge);
void mdt_put_path(struct mdt_output *out, const struct mdt_points *points, struct mdt_path path);
void mdt_put_bound(struct mdt_output *out, const struct mdt_points *points, enum mdt_side side,
                   const struct mdt_bound *bound);
void mdt_put_text(struct mdt_output *out, const char *text);

#endif
