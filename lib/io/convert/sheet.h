/* What the writers of all formats draw on. */
#ifndef MDT_IO_CONVERT_SHEET_H
#define MDT_IO_CONVERT_SHEET_H

#include "io/convert/originals.h"
#include "io/convert/regions.h"

struct mdt_sheet {
    struct mdt_output *out;
    const struct mdt_state *state;
    const struct mdt_points *points;
    const char **labels;  /* by index; NULL for a point without one */
    const char **heights; /* the same for those */
    struct mdt_originals originals;
    uint32_t *ranks;       /* by index: the position in order of id, from 0 */
    mdt_edges edges;       /* in order of id, the lesser id first */
    struct mdt_map worst;  /* the edges of the worst path */
    mdt_indices triangles; /* their corners, if the format has any... */
    mdt_edges loose;       /* ...and the edges that are in none */
    bool triangulated;     /* the triangles fill the domain */
    struct mdt_embedding faces;
    const struct mdt_join *join; /* NULL if nothing is joined */
    struct mdt_regions regions;  /* all zero unless its file has lines or polygons */
    mpfr_t unit;                 /* of mdt_point_integers, in the user's units */
};

void mdt_sheet_init(struct mdt_sheet *sheet, struct mdt_output *out, const struct mdt_state *state,
                    const struct mdt_join *join, bool triangles);
void mdt_sheet_release(struct mdt_sheet *sheet);

/* The joined feature of the edge or triangle at this position, or MDT_NO_FEATURE. */
uint32_t mdt_sheet_edge_feature(const struct mdt_sheet *sheet, size_t edge);
uint32_t mdt_sheet_triangle_feature(const struct mdt_sheet *sheet, size_t triangle);

/* Whether edges have no features of their own, so that a list of edges alone gets those of their
 * ends. */
static inline bool mdt_sheet_joins_ends(const struct mdt_sheet *sheet)
{
    return sheet->join && (!sheet->regions.left || sheet->regions.untraced);
}

/* A coordinate that the sheet writes, exactly; the axis is 0 or 1. */
void mdt_sheet_get(const struct mdt_sheet *sheet, uint32_t index, int axis, mpq_t value);

/* Each writes `before` and then its value. */
void mdt_sheet_put_number(const struct mdt_sheet *sheet, const char *before, uint64_t number);
void mdt_sheet_put_id(const struct mdt_sheet *sheet, const char *before, uint32_t index);
void mdt_sheet_put_xy(const struct mdt_sheet *sheet, const char *before, uint32_t index,
                      char between);
/* The same for one corner of an edge or triangle, which stays on its side of the antimeridian. */
void mdt_sheet_put_corner(const struct mdt_sheet *sheet, const char *before,
                          const uint32_t *corners, int count, int corner);
void mdt_sheet_put_height(const struct mdt_sheet *sheet, const char *before, uint32_t index,
                          const char *missing);
void mdt_sheet_put_length(const struct mdt_sheet *sheet, const char *before, struct mdt_edge edge);

#endif
