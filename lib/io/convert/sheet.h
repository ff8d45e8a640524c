/* What the writers of all formats draw on, and the writers. */
#ifndef MDT_IO_CONVERT_SHEET_H
#define MDT_IO_CONVERT_SHEET_H

#include "io/stream/state.h"

struct mdt_sheet {
    struct mdt_output *out;
    const struct mdt_state *state;
    const struct mdt_points *points;
    const char **labels;    /* by index; NULL for a point without one */
    const char **originals; /* the same for "X Y" before a projection; NULL if there are none */
    bool degrees;           /* those are longitude and latitude */
    uint32_t *ranks;        /* by index: the position in order of id, from 0 */
    mdt_edges edges;        /* in order of id, the lesser id first */
    struct mdt_map worst;   /* the edges of the worst path */
    mdt_indices triangles;  /* their corners, if the format has any... */
    mdt_edges loose;        /* ...and the edges that are in none */
    mpfr_t unit;            /* of mdt_point_integers, in the user's units */
};

void mdt_sheet_init(struct mdt_sheet *sheet, struct mdt_output *out, const struct mdt_state *state,
                    bool triangles);
void mdt_sheet_release(struct mdt_sheet *sheet);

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
void mdt_sheet_put_length(const struct mdt_sheet *sheet, const char *before, struct mdt_edge edge);

typedef void mdt_sheet_writer(const struct mdt_sheet *sheet);

mdt_sheet_writer mdt_write_xy, mdt_write_qhull, mdt_write_tsplib, mdt_write_node, mdt_write_poly,
    mdt_write_triangles, mdt_write_ele, mdt_write_off, mdt_write_obj;
mdt_sheet_writer mdt_write_csv, mdt_write_csv_points, mdt_write_dot;
mdt_sheet_writer mdt_write_geojson, mdt_write_geojson_edges, mdt_write_geojson_triangles,
    mdt_write_cgshop, mdt_write_cgshop2025;

#endif
