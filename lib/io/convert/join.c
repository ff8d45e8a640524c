#include "io/convert/join.h"

#include "io/convert/match.h"
#include "io/convert/originals.h"
#include "io/read/split.h"

#include <inttypes.h>

static bool check_match(const struct mdt_state *state, const struct mdt_point_list *list,
                        const uint32_t *indices, const char *name, struct mdt_error *error)
{
    const struct mdt_points *points = &state->points;
    bool *found = mdt_zalloc(points->count, sizeof *found);
    size_t extra = 0;
    for (; extra < list->points.count && indices[extra] != MDT_NO_POINT; extra++)
        found[indices[extra]] = true;
    uint32_t rank = 0;
    while (rank < points->count && found[points->by_id[rank]])
        rank++;
    free(found);
    if (extra < list->points.count)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "%s: this is not the file of the result, which does not have its point %zu "
                        "(%.15g, %.15g); give the file that was solved, with the same --columns",
                        name, extra + 1, mdt_decimal_to_double(list->points.at[extra].x),
                        mdt_decimal_to_double(list->points.at[extra].y));
    return rank == points->count ||
           MDT_FAIL(error, MDT_EXIT_INPUT,
                    "%s: this is not the file of the result: it lacks the result's point %" PRIu32
                    "; give the file that was solved",
                    name, mdt_point_id(points, points->by_id[rank]));
}

static uint32_t feature_at(const struct mdt_attributes *attributes, uint32_t position)
{
    size_t low = 0;
    for (size_t high = attributes->features.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (attributes->features.at[middle].end_point <= position)
            low = middle + 1;
        else
            high = middle;
    }
    return low < attributes->features.count && attributes->features.at[low].first_point <= position
               ? (uint32_t)low
               : MDT_NO_FEATURE;
}

/* Of the features that have a point, it takes the first that is no line or polygon, as it does its
 * label, and else the first. Returns how many features of points lose theirs so. */
static size_t assign_points(struct mdt_join *join, uint32_t count, const uint32_t *indices)
{
    const struct mdt_attributes *attributes = &join->attributes;
    bool *shaped = mdt_zalloc(attributes->features.count, sizeof *shaped);
    for (size_t i = 0; i < join->chain_features.count; i++)
        if (join->chain_features.at[i] != MDT_NO_FEATURE)
            shaped[join->chain_features.at[i]] = true;
    join->features = mdt_alloc(count, sizeof *join->features);
    for (uint32_t i = 0; i < count; i++)
        join->features[i] = MDT_NO_FEATURE;
    size_t lost = 0;
    for (uint32_t feature = 0; feature < attributes->features.count; feature++) {
        struct mdt_feature range = attributes->features.at[feature];
        bool kept = shaped[feature];
        for (uint32_t i = range.first_point; i < range.end_point; i++) {
            uint32_t *own = &join->features[indices[i]];
            if (*own == MDT_NO_FEATURE || (shaped[*own] && !shaped[feature]))
                *own = feature;
            kept |= *own == feature;
        }
        lost += !kept;
    }
    free(shaped);
    return lost;
}

static void take_heights(struct mdt_state *state, struct mdt_labels *heights,
                         const uint32_t *indices)
{
    bool *taken = mdt_zalloc(state->points.count, sizeof *taken);
    for (size_t i = 0; i < heights->count; i++) {
        uint32_t index = indices[heights->at[i].id - 1];
        if (taken[index])
            continue;
        taken[index] = true;
        MDT_PUSH(&state->list.heights) =
            (struct mdt_label){mdt_point_id(&state->points, index), heights->at[i].text};
        heights->at[i].text = NULL;
    }
    free(taken);
}

/* Sides were split at the points on them before they were projected. */
static bool take_shapes(struct mdt_join *join, struct mdt_point_list *list, struct mdt_match match,
                        bool degrees, struct mdt_error *error)
{
    struct mdt_shapes *shapes = &list->shapes;
    for (size_t i = 0; i < shapes->chains.count; i++) {
        struct mdt_chain chain = shapes->chains.at[i];
        MDT_PUSH(&join->chain_features) =
            chain.feature && chain.count
                ? feature_at(&join->attributes, shapes->corners.at[chain.first])
                : MDT_NO_FEATURE;
    }
    struct mdt_error cause;
    if (match.original && !mdt_split_shapes(list, degrees, &cause))
        return MDT_FAIL(error, cause.code, "%s: %s", join->name, cause.message);
    for (size_t i = 0; i < shapes->corners.count; i++)
        shapes->corners.at[i] = match.indices[shapes->corners.at[i]];
    join->shapes = *shapes;
    *shapes = (struct mdt_shapes){0};
    return true;
}

static bool match_list(const struct mdt_state *state, const struct mdt_point_list *list,
                       struct mdt_match *match, const char *name, struct mdt_error *error)
{
    *match = mdt_match_points(state, list);
    if (match->original && (list->points.count != state->points.count || list->shapes.chains.count))
        mdt_match_merged(list, mdt_originals_are_degrees(state), match->indices);
    return check_match(state, list, match->indices, name, error);
}

/* After mdt-project --swap-axes, the originals have the file's y first. */
static bool match_swapped(const struct mdt_state *state, struct mdt_point_list *list,
                          struct mdt_match *match)
{
    struct mdt_error unused;
    free(match->indices);
    mdt_swap_axes(list);
    return match_list(state, list, match, "", &unused) && match->original;
}

static bool join_list(struct mdt_state *state, struct mdt_point_list *list, bool quiet,
                      struct mdt_join *join, struct mdt_error *error)
{
    struct mdt_match match;
    bool done = match_list(state, list, &match, join->name, error);
    if (!done && state->list.originals.count) {
        done = match_swapped(state, list, &match);
        if (done && !quiet)
            mdt_note("%s: the result has these points with x and y swapped", join->name);
    }
    bool degrees = match.original && list->shapes.chains.count && mdt_originals_are_degrees(state);
    done = done && take_shapes(join, list, match, degrees, error);
    size_t lost = done ? assign_points(join, state->points.count, match.indices) : 0;
    if (done && !quiet && !join->attributes.columns.count)
        mdt_note("%s: there are no columns or properties to join", join->name);
    else if (lost && !quiet)
        mdt_note("%s: left out the attributes of %zu repeated point%s; each point has those of its "
                 "first row or feature",
                 join->name, lost, lost == 1 ? "" : "s");
    if (done)
        take_heights(state, &list->heights, match.indices);
    free(match.indices);
    return done;
}

bool mdt_read_join(struct mdt_input *in, struct mdt_read_options options, struct mdt_state *state,
                   struct mdt_join *join, struct mdt_error *error)
{
    *join = (struct mdt_join){.name = in->name};
    bool quiet = options.quiet;
    /* The file is read as it was for the result, and its notes were given then. */
    options.attributes = &join->attributes;
    options.constrained |= state->points.domain != NULL;
    options.wants_degrees = state->list.originals.count && !state->list.original_crs;
    options.skips_heights = state->list.heights.count > 0;
    options.quiet = true;
    struct mdt_point_list list = {0};
    enum mdt_content content = mdt_read_points(in, &options, &list, error);
    bool done = content == MDT_CONTENT_STREAM
                    ? MDT_FAIL(error, MDT_EXIT_INPUT,
                               "%s: a stream has no attributes: give --join the table or the "
                               "GeoJSON that it was made from",
                               in->name)
                    : content == MDT_CONTENT_POINTS && join_list(state, &list, quiet, join, error);
    mdt_point_list_release(&list);
    return done;
}

void mdt_join_release(struct mdt_join *join)
{
    mdt_attributes_release(&join->attributes);
    free(join->features);
    mdt_shapes_release(&join->shapes);
    MDT_RELEASE(&join->chain_features);
}
