#include "read/json_members.h"

#include "base/memory.h"
#include "read/words.h"

static const struct {
    const char *key;
    enum mdt_json_meaning within, meaning;
} members[] = {
    {"x", MDT_JSON_ITEM, MDT_JSON_AXIS_X},
    {"y", MDT_JSON_ITEM, MDT_JSON_AXIS_Y},
    {"i", MDT_JSON_ITEM, MDT_JSON_INDEX},
    {"type", MDT_JSON_ITEM, MDT_JSON_TYPE},
    {"coordinates", MDT_JSON_ITEM, MDT_JSON_POSITIONS},
    {"geometry", MDT_JSON_ITEM, MDT_JSON_ITEM},
    {"properties", MDT_JSON_ITEM, MDT_JSON_PROPERTIES},
    {"id", MDT_JSON_ITEM, MDT_JSON_ID},
    {"name", MDT_JSON_ITEM, MDT_JSON_NAME},
    {"label", MDT_JSON_ITEM, MDT_JSON_LABEL},
    {"features", MDT_JSON_ITEM, MDT_JSON_ITEM},
    {"geometries", MDT_JSON_ITEM, MDT_JSON_ITEM},
    {"points", MDT_JSON_ITEM, MDT_JSON_ITEM},
    {"points_x", MDT_JSON_ITEM, MDT_JSON_AXIS_X},
    {"points_y", MDT_JSON_ITEM, MDT_JSON_AXIS_Y},
    {"lon", MDT_JSON_ITEM, MDT_JSON_AXIS_X},
    {"lng", MDT_JSON_ITEM, MDT_JSON_AXIS_X},
    {"longitude", MDT_JSON_ITEM, MDT_JSON_AXIS_X},
    {"lat", MDT_JSON_ITEM, MDT_JSON_AXIS_Y},
    {"latitude", MDT_JSON_ITEM, MDT_JSON_AXIS_Y},
    {"instance_uid", MDT_JSON_ITEM, MDT_JSON_NAME},
    {"instance_name", MDT_JSON_ITEM, MDT_JSON_NAME},
    {"edges", MDT_JSON_ITEM, MDT_JSON_CHAINS},
    {"triangles", MDT_JSON_ITEM, MDT_JSON_CHAINS},
    {"region_boundary", MDT_JSON_ITEM, MDT_JSON_CONSTRAINTS},
    {"id", MDT_JSON_PROPERTIES, MDT_JSON_ID},
    {"name", MDT_JSON_PROPERTIES, MDT_JSON_NAME},
    {"label", MDT_JSON_PROPERTIES, MDT_JSON_LABEL},
    {"i", MDT_JSON_CHAINS, MDT_JSON_CORNER},
    {"j", MDT_JSON_CHAINS, MDT_JSON_CORNER},
};

enum mdt_json_meaning mdt_json_member(enum mdt_json_meaning object, struct mdt_span key)
{
    for (size_t i = 0; key.at < key.end && i < MDT_COUNT(members); i++)
        if (members[i].within == object && (*key.at | ' ') == *members[i].key &&
            mdt_same_word(key, mdt_span_of(members[i].key)))
            return members[i].meaning;
    return MDT_JSON_IGNORED;
}
