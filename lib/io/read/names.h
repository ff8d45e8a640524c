/* What the names in a header say about their columns. */
#ifndef MDT_IO_READ_NAMES_H
#define MDT_IO_READ_NAMES_H

#include "io/read/row.h"

#define MDT_NO_COLUMN SIZE_MAX

struct mdt_named_axes {
    size_t x, y;    /* MDT_NO_COLUMN unless both are named */
    bool ambiguous; /* another column has as good a name */
    bool partial;   /* some column is named as an axis */
    bool exact;     /* the names have no further words */
};

struct mdt_named_axes mdt_find_axes(const struct mdt_row *header);

/* The same, but longitude and latitude go before other axes. */
struct mdt_named_axes mdt_find_axes_in_degrees(const struct mdt_row *header);

/* Whether the name is that of a latitude; of a longitude or a latitude. */
bool mdt_names_latitude(struct mdt_span name);
bool mdt_names_degrees(struct mdt_span name);

/* How surely a name is that of labels: 0 is not at all, and more is surer. */
int mdt_label_rank(struct mdt_span name);

/* The same for heights. */
int mdt_height_rank(struct mdt_span name);

#endif
