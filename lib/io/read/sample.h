/* The first rows of a table, split at the delimiter that suits them best. */
#ifndef MDT_IO_READ_SAMPLE_H
#define MDT_IO_READ_SAMPLE_H

#include "io/read/cell.h"

struct mdt_sample_row {
    struct mdt_row row;
    size_t numbers;                  /* how many of its cells are numeric */
    enum mdt_cell_geometry geometry; /* the surest among them... */
    size_t geometry_column;          /* ...and where it is */
};

/* Its text lasts until the input is next read. */
struct mdt_sample {
    MDT_ARRAY(struct mdt_sample_row) rows; /* no empty ones; of adjacent comments only the last */
    char delimiter;
};

/* Leaves the input unread. The caller releases the sample either way. */
bool mdt_take_sample(struct mdt_input *in, struct mdt_sample *sample, struct mdt_error *error);

void mdt_sample_release(struct mdt_sample *sample);

bool mdt_cell_is_numeric(const struct mdt_row *row, size_t column, char delimiter);

/* Whether the row could be a point. */
static inline bool mdt_has_pair(const struct mdt_sample_row *sampled)
{
    return !sampled->row.comment && (sampled->numbers >= 2 || sampled->geometry);
}

#endif
