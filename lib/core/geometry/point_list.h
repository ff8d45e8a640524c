/* Points as a file gives them, before their meaning and order are settled. */
#ifndef MDT_CORE_GEOMETRY_POINT_LIST_H
#define MDT_CORE_GEOMETRY_POINT_LIST_H

#include "core/base/map.h"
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

/* An array with at most one text for each point. */
struct mdt_labels {
    struct mdt_label *at;
    size_t count, capacity;
    struct mdt_map places; /* from an id to 1 + its position, once a label has come out of order */
};

/* Takes over the text. It replaces an earlier one of that point. */
void mdt_set_label(struct mdt_labels *labels, struct mdt_label label);
void mdt_labels_release(struct mdt_labels *labels);

enum mdt_chain_kind {
    MDT_CHAIN_LINE,
    MDT_CHAIN_SHELL,
    MDT_CHAIN_HOLE,
    MDT_CHAIN_RING, /* a further ring of a polygon whose shells and holes differ in direction */
};

/* A line, or a ring of a polygon. The holes of a polygon follow its shell. */
struct mdt_chain {
    enum mdt_chain_kind kind;
    size_t first, count; /* in `corners` */
    uint64_t line;       /* for messages... */
    uint32_t feature;    /* ...as is the number of its feature or row, from 1, or else 0 */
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

    struct mdt_labels names; /* of features, by their numbers */

    /* As in Triangle, the domain is what the lines enclose, less the faces that are marked. */
    bool lines_enclose;
    MDT_ARRAY(struct mdt_hole_mark) holes;
    const char *advice; /* unless NULL, a fault's message has this in place of its own */
};

void mdt_shapes_release(struct mdt_shapes *shapes);

/* All zero is empty. Texts are in UTF-8, and NULL if they are absent. */
struct mdt_point_list {
    MDT_ARRAY(struct mdt_written_point) points;
    struct mdt_labels labels;    /* the user's own names for points */
    struct mdt_labels heights;   /* each as a number of JSON */
    struct mdt_labels originals; /* "X Y" before a projection, as two numbers of JSON */
    char *name;                  /* of the instance */
    char *crs, *original_crs;    /* the coordinate systems of the points and of the originals */
    struct mdt_shapes shapes;    /* only if they were asked for */
    bool rounded;                /* some coordinate was MDT_NUMBER_ROUNDED */

    /* As in TSPLIB: x is the latitude, and the decimals may be minutes. */
    bool latitude_first, in_minutes;
};

void mdt_point_list_release(struct mdt_point_list *list);

/* Swaps x and y of the points, and nothing else. */
void mdt_swap_axes(struct mdt_point_list *list);

#endif
