/* What the values in GeoJSON, in CG:SHOP's files and in plain lists of points mean. */
#ifndef MDT_IO_READ_JSON_MEMBERS_H
#define MDT_IO_READ_JSON_MEMBERS_H

#include "core/base/span.h"

enum mdt_json_meaning {
    MDT_JSON_IGNORED,
    MDT_JSON_ITEM,       /* a document, feature, geometry or point, or an array of them */
    MDT_JSON_PROPERTIES, /* of a feature */
    MDT_JSON_POSITIONS,  /* an array of numbers, or of such arrays */
    MDT_JSON_EDGES,      /* like MDT_JSON_POSITIONS, or objects with i and j */
    MDT_JSON_TRIANGLES,
    MDT_JSON_CORNER,
    MDT_JSON_BOUNDARY,    /* a ring, as indices */
    MDT_JSON_CONSTRAINTS, /* pairs of indices */
    MDT_JSON_SHELL,       /* a ring, as a list of points */
    MDT_JSON_HOLES,       /* a list of such rings */
    MDT_JSON_AXIS_X,      /* a number, or an array with one for each point */
    MDT_JSON_AXIS_Y,
    MDT_JSON_CRS,       /* the member of that name, and its properties */
    MDT_JSON_REFERENCE, /* Esri's spatialReference */
    MDT_JSON_TYPE,
    MDT_JSON_CRS_NAME,
    MDT_JSON_HAS_Z,
    MDT_JSON_HAS_M,
    /* Names of Esri's coordinate system, the best last. */
    MDT_JSON_WKT,
    MDT_JSON_WKID,
    MDT_JSON_LATEST_WKID,
    /* Sources of a label, the best last. */
    MDT_JSON_INDEX,
    MDT_JSON_ID,
    MDT_JSON_NAME,
    MDT_JSON_LABEL,
};

/* The meaning of a member, from that of its object and from its key in any letter case. In GeoJSON,
 * the keys of the other formats are foreign members and mean nothing. */
enum mdt_json_meaning mdt_json_member(enum mdt_json_meaning object, bool geojson,
                                      struct mdt_span key);

#endif
