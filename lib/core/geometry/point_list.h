/* Points as a file gives them, before their meaning and order are settled. */
#ifndef MDT_CORE_GEOMETRY_POINT_LIST_H
#define MDT_CORE_GEOMETRY_POINT_LIST_H

#include "core/exact/decimal.h"

enum { MDT_POINT_LIMIT = 200000000, MDT_ID_LIMIT = 2000000000 };

enum mdt_numbers { MDT_NUMBERS_UNDECIDED = -1, MDT_NUMBERS_DECIMAL, MDT_NUMBERS_DOUBLE };

struct mdt_written_point {
    struct mdt_decimal x, y;
    uint32_t id; /* its position in the input, from 1 */
};

struct mdt_label {
    uint32_t id;
    char *text;
};

enum mdt_chain_kind { MDT_CHAIN_LINE, MDT_CHAIN_SHELL, MDT_CHAIN_HOLE };

/* A line, or a ring of a polygon. The holes of a polygon follow its shell. */
struct mdt_chain {
    enum mdt_chain_kind kind;
    size_t first, count; /* in `corners` */
    uint64_t line;       /* for messages */
};

/* A location in a hole, as it is written. */
struct mdt_hole_mark {
    char *x, *y;
    uint64_t line;
};

/* The lines and polygons of a file. */
struct mdt_shapes {
    MDT_ARRAY(struct mdt_chain) chains;
    mdt_indices corners; /* positions in the list of points, from 0 */

    /* As in Triangle, the domain is what the lines enclose, less the faces that are marked. */
    bool lines_enclose;
    MDT_ARRAY(struct mdt_hole_mark) holes;
};

void mdt_shapes_release(struct mdt_shapes *shapes);

/* All zero is empty. */
struct mdt_point_list {
    MDT_ARRAY(struct mdt_written_point) points;
    MDT_ARRAY(struct mdt_label) labels; /* the user's own names for points, in UTF-8 */
    char *name;                         /* of the instance, in UTF-8, or NULL */
    struct mdt_shapes shapes;           /* only if they were asked for */
    bool rounded;                       /* some coordinate was MDT_NUMBER_ROUNDED */
};

void mdt_point_list_release(struct mdt_point_list *list);

#endif
