/* Numbers as spreadsheets and people write them: with a decimal comma, digits in groups, a
 * typographic minus or Fortran's exponent. One file uses one decimal mark. */
#ifndef MDT_IO_READ_NUMBER_H
#define MDT_IO_READ_NUMBER_H

#include "core/exact/decimal.h"

enum mdt_decimal_mark { MDT_MARK_UNKNOWN, MDT_MARK_POINT, MDT_MARK_COMMA };

/* What a file has shown so far. */
struct mdt_notation {
    enum mdt_decimal_mark mark;
    bool grouped;    /* the other mark stands between thousands */
    bool semicolons; /* they separate the fields, as where the comma is the decimal mark */
};

/* Whether the text is a number in some notation, be it infinite or out of range. */
bool mdt_looks_numeric(struct mdt_span text, bool semicolons);

/* Whether the text is a whole number below 2^32, perhaps written as 7.0 or 7e0, as programs do
 * that have only floating point. */
bool mdt_is_index(struct mdt_span text, uint64_t *index);

/* Notes what the text proves about the notation, if anything. */
void mdt_learn_notation(struct mdt_notation *notation, struct mdt_span text);

/* Returns NULL, or why the text cannot be read. Sets `*rounded` as in struct mdt_point_list. */
const char *mdt_read_number(struct mdt_notation *notation, struct mdt_span text,
                            struct mdt_decimal *number, bool *rounded);

/* A copy of the text if JSON allows it, and else of its value as JSON writes that. */
char *mdt_spell_number(struct mdt_span text, struct mdt_decimal value);

#endif
