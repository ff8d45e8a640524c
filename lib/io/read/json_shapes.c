#include "io/read/json_shapes.h"

bool mdt_settle_geometry(struct mdt_reading *reading, size_t first, enum mdt_geometry type)
{
    struct mdt_shapes *shapes = &reading->list->shapes;
    if (type == MDT_UNTYPED && reading->constrained && first < shapes->chains.count)
        return MDT_REFUSE(
            reading, "these coordinates have no type, so they may be points, a line or a ring");
    if (type == MDT_POINTS || type == MDT_UNTYPED)
        shapes->chains.count = first;
    for (size_t i = first; type == MDT_LINES && i < shapes->chains.count; i++)
        shapes->chains.at[i].kind = MDT_CHAIN_LINE;
    for (size_t i = first + 1; type == MDT_RINGS && i < shapes->chains.count; i++)
        shapes->chains.at[i].kind = MDT_CHAIN_RING;
    return true;
}

bool mdt_add_indexed_shape(struct mdt_reading *reading, enum mdt_json_meaning meaning,
                           const mdt_indices *corners)
{
    if (!corners->count)
        return true;
    if (meaning == MDT_JSON_CONSTRAINTS && corners->count != 2)
        return MDT_REFUSE(reading, "expected a constraint as [i, j]");
    mdt_begin_shape(reading, meaning == MDT_JSON_BOUNDARY ? MDT_CHAIN_SHELL : MDT_CHAIN_LINE);
    for (size_t i = 0; i < corners->count; i++)
        mdt_add_corner(reading, corners->at[i]);
    return true;
}

static int shell_first(const void *first, const void *second)
{
    static const int ranks[] = {
        [MDT_CHAIN_SHELL] = 0, [MDT_CHAIN_HOLE] = 1, [MDT_CHAIN_RING] = 1, [MDT_CHAIN_LINE] = 2};
    const struct mdt_chain *a = first;
    const struct mdt_chain *b = second;
    return a->kind != b->kind ? ranks[a->kind] - ranks[b->kind]
                              : (a->first > b->first) - (a->first < b->first);
}

bool mdt_settle_instance(struct mdt_reading *reading, bool has_holes)
{
    struct mdt_shapes *shapes = &reading->list->shapes;
    if (has_holes)
        MDT_SORT(&shapes->chains, shell_first);
    if (has_holes && (shapes->chains.at[0].kind != MDT_CHAIN_SHELL ||
                      shapes->chains.at[shapes->chains.count > 1].kind == MDT_CHAIN_SHELL))
        return MDT_REFUSE(reading, "holes need one outer_boundary");
    for (size_t i = 0; i < shapes->chains.count; i++)
        for (size_t k = 0; k < shapes->chains.at[i].count; k++) {
            uint32_t corner = shapes->corners.at[shapes->chains.at[i].first + k];
            if (corner >= reading->list->points.count) {
                reading->in->line = shapes->chains.at[i].line;
                return MDT_REFUSE(reading, "there is no point with the index %" PRIu32, corner);
            }
        }
    return true;
}
