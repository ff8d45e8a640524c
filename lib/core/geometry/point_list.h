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

/* All zero is empty. */
struct mdt_point_list {
    MDT_ARRAY(struct mdt_written_point) points;
    MDT_ARRAY(struct mdt_label) labels; /* the user's own names for points, in UTF-8 */
    char *name;                         /* of the instance, in UTF-8, or NULL */
    bool rounded;                       /* some coordinate was MDT_NUMBER_ROUNDED */
};

void mdt_point_list_release(struct mdt_point_list *list);

#endif
