#include "io/read/json_esri.h"

#include "io/read/geography.h"

#include <stdio.h>

/* Greater numbers are Esri's own. */
enum { LAST_EPSG_CODE = 32767 };

/* Other lists of points have members called "paths" too. */
enum mdt_geometry mdt_esri_geometry(const struct mdt_esri *esri, struct mdt_span key, bool sure,
                                    bool first)
{
    if (mdt_span_is(key, "rings") && (sure || esri->known || first))
        return MDT_RINGS;
    if (!sure && !esri->known)
        return MDT_UNTYPED;
    return mdt_span_is(key, "paths")                                          ? MDT_LINES
           : mdt_span_is(key, "curveRings") || mdt_span_is(key, "curvePaths") ? MDT_CURVES
                                                                              : MDT_UNTYPED;
}

void mdt_take_esri_value(struct mdt_esri *esri, enum mdt_json_meaning meaning, struct mdt_span text)
{
    uint64_t code = 0;
    if (meaning == MDT_JSON_HAS_Z || meaning == MDT_JSON_HAS_M) {
        *(meaning == MDT_JSON_HAS_Z ? &esri->has_z : &esri->has_m) = mdt_span_is(text, "true");
        esri->known = true;
    }
    if (meaning < MDT_JSON_WKT || meaning > MDT_JSON_LATEST_WKID || meaning < esri->source ||
        (meaning == MDT_JSON_WKT ? mdt_span_is(text, "null") : !mdt_is_index(text, &code) || !code))
        return;
    char name[64];
    if (code)
        text = (struct mdt_span){name,
                                 name + snprintf(name, sizeof name, "urn:ogc:def:crs:%s::%" PRIu64,
                                                 code > LAST_EPSG_CODE ? "ESRI" : "EPSG", code)};
    MDT_ASSIGN(&esri->system, text.at, mdt_span_length(text));
    esri->source = meaning;
    esri->known = true;
}

/* The points were read without it, so a fault in it is only worth a note. */
void mdt_take_esri_system(struct mdt_reading *reading, struct mdt_esri *esri)
{
    if (!mdt_set_crs(reading, mdt_span_of_bytes(&esri->system)) && !reading->quiet)
        mdt_note("warning: %s", reading->error->message);
    esri->system.count = 0;
    esri->source = MDT_JSON_IGNORED;
}
