/* What Esri's JSON has beyond the points that any list may have: rings, paths, measures and its
 * coordinate system. */
#ifndef MDT_IO_READ_JSON_ESRI_H
#define MDT_IO_READ_JSON_ESRI_H

#include "io/read/json_shapes.h"

/* All zero has seen nothing. */
struct mdt_esri {
    bool known;                   /* a member has shown that the document is Esri's */
    bool has_z, has_m;            /* with only the second, a third number is no height */
    mdt_bytes system;             /* the best name so far in a spatialReference... */
    enum mdt_json_meaning source; /* ...and the member that gave it */
};

/* The kind of geometry whose positions a member has, if this key names one. `sure` says that the
 * object is a feature's geometry, and `first` that the key is the document's first. */
enum mdt_geometry mdt_esri_geometry(const struct mdt_esri *esri, struct mdt_span key, bool sure,
                                    bool first);

/* Takes a value of any meaning. */
void mdt_take_esri_value(struct mdt_esri *esri, enum mdt_json_meaning meaning,
                         struct mdt_span text);

/* At the close of a spatialReference. */
void mdt_take_esri_system(struct mdt_reading *reading, struct mdt_esri *esri);

#endif
