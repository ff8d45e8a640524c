/* What the readers of all formats share: the input, and the points, labels and edges so far. */
#ifndef MDT_IO_READ_READING_H
#define MDT_IO_READ_READING_H

#include "core/base/input.h"
#include "core/geometry/point_list.h"
#include "io/read/attributes.h"
#include "io/read/links.h"
#include "io/read/number.h"
#include "io/read/words.h"

#include <inttypes.h>

enum { MDT_LABEL_LIMIT = 1 << 16 };

/* The parts of --columns. */
enum mdt_role { MDT_ROLE_X, MDT_ROLE_Y, MDT_ROLE_LABEL, MDT_ROLES };

struct mdt_height_notes {
    struct mdt_notation notation; /* their own, so that they change no coordinate */
    bool expected;                /* some point has a height, or a place for one */
    bool named;                   /* the file has what --height names */
    char fault[256];              /* of the first that is no number */
};

/* What position.c has seen of the third coordinates. */
struct mdt_space {
    bool mesh;                /* they may differ */
    bool has_attribute;       /* the heights come from that instead */
    bool used, begun;         /* there has been a position; a third coordinate... */
    struct mdt_decimal first; /* ...and this was the first */
    struct mdt_map levels;    /* once they differ: from a hash of x and y to one of z */
};

/* The columns that are not read. */
struct mdt_left_out {
    size_t count;
    char names[600]; /* the first ones, for a note */
};

struct mdt_reading {
    struct mdt_input *in;
    struct mdt_error *error;
    struct mdt_point_list *list;
    mdt_links *links;                  /* NULL if only points are wanted */
    struct mdt_span wanted[MDT_ROLES]; /* from --columns; `at` is NULL for a part not given */
    const char *height_column;         /* from --height, or NULL */
    struct mdt_height_notes heights;
    struct mdt_attributes *attributes; /* NULL if they are not wanted */
    struct mdt_left_out left_out;
    uint64_t coordinates; /* how many have been read */
    struct mdt_notation notation;
    uint64_t first_index; /* the file's own number for its first point */
    struct mdt_space space;
    uint64_t first_number;       /* its number in a .node file, whatever the labels... */
    bool numbers_skip;           /* ...and whether the others do not count up from it */
    bool degrees;                /* the file says that it has longitude and latitude */
    bool x_is_latitude;          /* by the name of its column */
    bool in_wgs84;               /* it names that system */
    bool recoded;                /* some text has been taken as Windows-1252 */
    bool named_axes;             /* a header names x and y */
    bool has_edges;              /* it has lines or faces, be they wanted or not */
    bool has_shapes;             /* it has what --constrained reads */
    struct mdt_output spellings; /* when projecting: each coordinate's text, terminated */
    bool keeps_shapes;           /* for --constrained, or for the attributes */
    bool constrained, joining, projecting, wants_degrees, skips_heights, quiet;
};

struct mdt_coordinate {
    struct mdt_decimal value;
    size_t spelling; /* where it starts in `spellings` */
};

typedef MDT_ARRAY(struct mdt_coordinate) mdt_coordinates;

/* Fails with a message about the last line taken. */
#define MDT_REFUSE(reading, ...) MDT_BAD_LINE((reading)->in, (reading)->error, __VA_ARGS__)

/* A note about the file on stderr, unless it is to be quiet. */
void mdt_remark(const struct mdt_reading *reading, const char *format, ...) MDT_PRINTF(2);

/* The next line that has more than a comment, without that comment. */
enum mdt_read mdt_next_content(struct mdt_reading *reading, struct mdt_span *line);

/* `axis` names the coordinate in messages. */
bool mdt_read_coordinate(struct mdt_reading *reading, char axis, struct mdt_span text,
                         struct mdt_coordinate *coordinate);

bool mdt_add_point(struct mdt_reading *reading, struct mdt_coordinate x, struct mdt_coordinate y);
bool mdt_add_written_point(struct mdt_reading *reading, struct mdt_span x, struct mdt_span y);

/* A point for each x and y. The lists must be equally long. */
bool mdt_add_axes(struct mdt_reading *reading, const mdt_coordinates axes[2]);

/* For a header's number of points: before them, and after them. */
bool mdt_check_promise(struct mdt_reading *reading, uint64_t promised);
bool mdt_check_count(struct mdt_reading *reading, uint64_t promised);

/* Labels the last point, unless the text is empty. */
bool mdt_add_label(struct mdt_reading *reading, struct mdt_span text);

/* The same for a file's own numbering, given for every point. While it counts up from 1, or from
 * `least` if that is 0, it says no more than the position, and makes no labels. */
bool mdt_add_index(struct mdt_reading *reading, struct mdt_span text, uint64_t least);

/* Sets a text of the list, such as its name, unless it has one. */
bool mdt_set_text(struct mdt_reading *reading, char **member, struct mdt_span text);

/* Adds the position of one of the points so far, counted from 0, to a list. */
bool mdt_take_corner(struct mdt_reading *reading, struct mdt_span text, mdt_indices *corners);

/* Joins neighbours in a list of positions, and its ends if it is `closed`. */
void mdt_add_chain(struct mdt_reading *reading, const uint32_t *corners, size_t count, bool closed);

/* Starts a line or ring of the shapes, to which mdt_add_corner adds a position in the list of
 * points. */
void mdt_begin_shape(struct mdt_reading *reading, enum mdt_chain_kind kind);
void mdt_add_corner(struct mdt_reading *reading, uint32_t position);

/* Adds the points from this position on as a chain. */
void mdt_add_last_points(struct mdt_reading *reading, size_t first, enum mdt_chain_kind kind);

#endif
