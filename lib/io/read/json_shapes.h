/* The lines and polygons of GeoJSON and of CG:SHOP's instances, as json.c meets their parts. */
#ifndef MDT_IO_READ_JSON_SHAPES_H
#define MDT_IO_READ_JSON_SHAPES_H

#include "io/read/json_members.h"
#include "io/read/reading.h"

enum mdt_geometry {
    MDT_UNTYPED,
    MDT_POINTS,
    MDT_LINES,
    MDT_POLYGONS,
    MDT_RINGS,  /* Esri's polygon: shells run one way and holes the other, in any order */
    MDT_CURVES, /* Esri's arcs, which are refused */
};

static inline bool mdt_is_cgshop_shape(enum mdt_json_meaning meaning)
{
    return meaning >= MDT_JSON_BOUNDARY && meaning <= MDT_JSON_HOLES;
}

/* A geometry's type may come last, so each list of positions is first taken for a ring. This makes
 * the chains from `first` on what the type says: rings, lines or nothing. */
bool mdt_settle_geometry(struct mdt_reading *reading, size_t first, enum mdt_geometry type);

/* Adds `region_boundary`, or one of `additional_constraints`. */
bool mdt_add_indexed_shape(struct mdt_reading *reading, enum mdt_json_meaning meaning,
                           const mdt_indices *corners);

/* At the end of a document: checks the indices, and puts an instance's outer boundary before its
 * holes. */
bool mdt_settle_instance(struct mdt_reading *reading, bool has_holes);

#endif
