#include "io/read/json_members.h"

#include "core/base/memory.h"
#include "io/read/words.h"

static const struct {
    const char *key;
    enum mdt_json_meaning within, meaning;
    bool in_geojson;
} members[] = {
    {"x", MDT_JSON_ITEM, MDT_JSON_AXIS_X, false},
    {"y", MDT_JSON_ITEM, MDT_JSON_AXIS_Y, false},
    {"i", MDT_JSON_ITEM, MDT_JSON_INDEX, false},
    {"type", MDT_JSON_ITEM, MDT_JSON_TYPE, true},
    {"coordinates", MDT_JSON_ITEM, MDT_JSON_POSITIONS, true},
    {"geometry", MDT_JSON_ITEM, MDT_JSON_ITEM, true},
    {"properties", MDT_JSON_ITEM, MDT_JSON_PROPERTIES, true},
    {"id", MDT_JSON_ITEM, MDT_JSON_ID, true},
    {"name", MDT_JSON_ITEM, MDT_JSON_NAME, true},
    {"label", MDT_JSON_ITEM, MDT_JSON_LABEL, true},
    {"features", MDT_JSON_ITEM, MDT_JSON_ITEM, true},
    {"geometries", MDT_JSON_ITEM, MDT_JSON_ITEM, true},
    {"points", MDT_JSON_ITEM, MDT_JSON_ITEM, false},
    {"points_x", MDT_JSON_ITEM, MDT_JSON_AXIS_X, false},
    {"points_y", MDT_JSON_ITEM, MDT_JSON_AXIS_Y, false},
    {"lon", MDT_JSON_ITEM, MDT_JSON_AXIS_X, false},
    {"lng", MDT_JSON_ITEM, MDT_JSON_AXIS_X, false},
    {"longitude", MDT_JSON_ITEM, MDT_JSON_AXIS_X, false},
    {"lat", MDT_JSON_ITEM, MDT_JSON_AXIS_Y, false},
    {"latitude", MDT_JSON_ITEM, MDT_JSON_AXIS_Y, false},
    {"instance_uid", MDT_JSON_ITEM, MDT_JSON_NAME, false},
    {"instance_name", MDT_JSON_ITEM, MDT_JSON_NAME, false},
    {"edges", MDT_JSON_ITEM, MDT_JSON_EDGES, false},
    {"triangles", MDT_JSON_ITEM, MDT_JSON_TRIANGLES, false},
    {"region_boundary", MDT_JSON_ITEM, MDT_JSON_BOUNDARY, false},
    {"additional_constraints", MDT_JSON_ITEM, MDT_JSON_CONSTRAINTS, false},
    {"outer_boundary", MDT_JSON_ITEM, MDT_JSON_SHELL, false},
    {"holes", MDT_JSON_ITEM, MDT_JSON_HOLES, false},
    {"x", MDT_JSON_SHELL, MDT_JSON_AXIS_X, false},
    {"y", MDT_JSON_SHELL, MDT_JSON_AXIS_Y, false},
    {"x", MDT_JSON_HOLES, MDT_JSON_AXIS_X, false},
    {"y", MDT_JSON_HOLES, MDT_JSON_AXIS_Y, false},
    {"id", MDT_JSON_PROPERTIES, MDT_JSON_ID, true},
    {"name", MDT_JSON_PROPERTIES, MDT_JSON_NAME, true},
    {"label", MDT_JSON_PROPERTIES, MDT_JSON_LABEL, true},
    {"crs", MDT_JSON_ITEM, MDT_JSON_CRS, true},
    {"properties", MDT_JSON_CRS, MDT_JSON_CRS, true},
    {"name", MDT_JSON_CRS, MDT_JSON_CRS_NAME, true},
    {"code", MDT_JSON_CRS, MDT_JSON_CRS_NAME, true},
    {"href", MDT_JSON_CRS, MDT_JSON_CRS_NAME, true},
    {"spatialReference", MDT_JSON_ITEM, MDT_JSON_REFERENCE, false},
    {"wkt", MDT_JSON_REFERENCE, MDT_JSON_WKT, false},
    {"wkid", MDT_JSON_REFERENCE, MDT_JSON_WKID, false},
    {"latestWkid", MDT_JSON_REFERENCE, MDT_JSON_LATEST_WKID, false},
    {"hasZ", MDT_JSON_ITEM, MDT_JSON_HAS_Z, false},
    {"hasM", MDT_JSON_ITEM, MDT_JSON_HAS_M, false},
    {"i", MDT_JSON_EDGES, MDT_JSON_CORNER, false},
    {"j", MDT_JSON_EDGES, MDT_JSON_CORNER, false},
};

enum mdt_json_meaning mdt_json_member(enum mdt_json_meaning object, bool geojson,
                                      struct mdt_span key)
{
    for (size_t i = 0; key.at < key.end && i < MDT_COUNT(members); i++)
        if (members[i].within == object && (*key.at | ' ') == *members[i].key &&
            mdt_same_word(key, mdt_span_of(members[i].key)))
            return geojson && !members[i].in_geojson ? MDT_JSON_IGNORED : members[i].meaning;
    return MDT_JSON_IGNORED;
}
