#include "io/project/project.h"

#include "io/project/centre.h"
#include "io/project/notes.h"
#include "io/read/split.h"
#include "io/stream/repeats.h"

#include <inttypes.h>
#include <stdio.h>

/* Projected coordinates are whole micrometres. */
enum { DECIMALS = 6 };
static const double units_per_metre = 1e6;
static const double most_metres = 1e12;

/* How far a change of units may put a pole beyond 90 degrees. */
static const double rounding_degrees = 1e-12;

static bool open_source(struct mdt_project_job *job)
{
    struct mdt_point_list *list = &job->places.list;
    const char *named = job->options->from;
    struct mdt_error cause;
    if (!mdt_system_init(&job->source, named ? named : list->crs, false, &cause) ||
        !mdt_map_to_self(&job->to_source, &job->source, &cause))
        return named || cause.code != MDT_EXIT_USAGE
                   ? MDT_FAIL(job->error, cause.code, "%s", cause.message)
                   : MDT_FAIL(job->error, MDT_EXIT_INPUT, "%s: %s, with --from", job->in->name,
                              cause.message);
    /* The two differ only if the points have been projected before. */
    if (named &&
        (!list->crs || (list->original_crs && strcmp(list->crs, list->original_crs) == 0))) {
        free(list->original_crs);
        list->original_crs = mdt_copy_text(job->source.name, strlen(job->source.name));
    }
    return true;
}

static bool refuse_point(const struct mdt_project_job *job, size_t position, const char *cause,
                         const char *advice)
{
    struct mdt_xy xy = mdt_listed_xy(job, position);
    return MDT_FAIL(job->error, MDT_EXIT_INPUT, "%s: point %" PRIu32 " (%.15g, %.15g) %s%s",
                    job->in->name, job->places.list.points.at[position].id, xy.x, xy.y, cause,
                    advice);
}

/* A place with several names, at a pole or on the antimeridian, gets just one. */
static bool find_places(struct mdt_project_job *job)
{
    const struct mdt_point_list *list = &job->places.list;
    job->xy = mdt_alloc(list->points.count, sizeof *job->xy);
    for (size_t i = 0; i < list->points.count; i++) {
        struct mdt_xy xy = mdt_listed_xy(job, i);
        if (job->source.degrees && (fabs(xy.x) > 360 || fabs(xy.y) > 90))
            return refuse_point(
                job, i,
                fabs(xy.x) <= 90 && fabs(xy.y) <= 360
                    ? "has a latitude beyond 90 degrees: x is the longitude, so the columns may be "
                      "swapped (in a table, --columns X,Y names them, as in --columns 2,1)"
                    : "is not a longitude and a latitude: if the points are projected, name their "
                      "system with --from, or use them as they are; or the columns may be swapped "
                      "or the wrong ones (--columns X,Y)",
                mdt_advise_swap(job, job->source.area));
        xy = mdt_place_at(&job->to_source, xy);
        if (!isfinite(xy.x) || !(fabs(xy.y) <= 90 + rounding_degrees))
            return refuse_point(job, i, "is outside its coordinate system",
                                mdt_advise_swap(job, job->source.area));
        xy.y = fmax(-90, fmin(xy.y, 90));
        xy.x = fabs(xy.y) == 90 ? 0 : remainder(xy.x, 360);
        job->xy[i] = (struct mdt_xy){xy.x == -180 ? 180 : xy.x, xy.y};
    }
    return true;
}

static bool open_plane(struct mdt_project_job *job)
{
    size_t count = job->places.list.points.count;
    if (!job->options->to)
        return mdt_map_to_centre(&job->to_plane, &job->source, mdt_centre_of(job->xy, count),
                                 &job->plane, job->error);
    return mdt_system_init(&job->plane, job->options->to, true, job->error) &&
           (!job->plane.angular ||
            MDT_FAIL(job->error, MDT_EXIT_USAGE, "--to: %s is in degrees, and not a plane",
                     job->plane.title)) &&
           mdt_system_resolve(&job->source, job->error) &&
           mdt_map_to_system(&job->to_plane, &job->source, &job->plane, job->xy, count, job->error);
}

static void copy_labels(struct mdt_labels *copy, const struct mdt_labels *labels)
{
    for (size_t i = 0; i < labels->count; i++) {
        struct mdt_label label = labels->at[i];
        label.text = mdt_copy_text(label.text, strlen(label.text));
        mdt_set_label(copy, label);
    }
}

/* Shapes that may cross the antimeridian mean nothing on the flat map, and are not kept. */
static void keep_map(struct mdt_project_job *job)
{
    const struct mdt_point_list *list = &job->places.list;
    const struct mdt_shapes *shapes = &list->shapes;
    if (!shapes->chains.count)
        return;
    for (size_t i = 1; job->source.degrees && i < shapes->corners.count; i++)
        if (fabs(mdt_listed_xy(job, shapes->corners.at[i]).x -
                 mdt_listed_xy(job, shapes->corners.at[i - 1]).x) > 180)
            return;
    job->map.rounded = list->rounded;
    MDT_APPEND(&job->map.points, list->points.at, list->points.count);
    MDT_APPEND(&job->map.shapes.chains, shapes->chains.at, shapes->chains.count);
    MDT_APPEND(&job->map.shapes.corners, shapes->corners.at, shapes->corners.count);
    copy_labels(&job->map.shapes.names, &shapes->names);
    copy_labels(&job->map.labels, &list->labels);
}

/* Sets the error if the shapes were faulty before they were projected. */
static bool map_is_valid(struct mdt_project_job *job)
{
    struct mdt_state state;
    mdt_state_init(&state);
    state.list = job->map;
    job->map = (struct mdt_point_list){0};
    bool valid =
        !state.list.points.count || mdt_state_build_points(&state, job->in, true, NULL, job->error);
    mdt_state_release(&state);
    return valid;
}

static bool move_points(struct mdt_project_job *job)
{
    struct mdt_point_list *list = &job->places.list;
    keep_map(job);
    if (!job->options->read.quiet)
        mdt_note_systems(job);
    for (size_t i = 0; i < list->points.count; i++) {
        struct mdt_xy xy = job->xy[i] = mdt_coordinates_at(&job->to_plane, job->xy[i]);
        if (!(fabs(xy.x) < most_metres && fabs(xy.y) < most_metres))
            return refuse_point(job, i, "has no place in the plane: name another with --to", "");
        list->points.at[i].x = mdt_decimal_of(llround(xy.x * units_per_metre), -DECIMALS);
        list->points.at[i].y = mdt_decimal_of(llround(xy.y * units_per_metre), -DECIMALS);
    }
    list->rounded = false;
    free(list->crs);
    list->crs = mdt_copy_text(job->plane.name, strlen(job->plane.name));
    return true;
}

/* A boundary has the domain on its left. So its area is negative just if one of the two systems is
 * left-handed, and the plane is a mirror image. */
static bool is_mirrored(const struct mdt_project_job *job)
{
    double area = 0;
    for (size_t i = 0; i < job->places.segments.count; i++) {
        struct mdt_segment segment = job->places.segments.at[i];
        struct mdt_xy origin = job->xy[0];
        struct mdt_xy a = job->xy[segment.edge.a];
        struct mdt_xy b = job->xy[segment.edge.b];
        area += segment.weight * ((a.x - origin.x) * (b.y - a.y) - (a.y - origin.y) * (b.x - a.x));
    }
    return area < 0;
}

/* `indices` has the state's point for each position in the list. */
static bool carry_links(struct mdt_project_job *job, const uint32_t *indices,
                        struct mdt_state *state, struct mdt_error *error)
{
    struct mdt_places *places = &job->places;
    mdt_renumber_edges(&places->edges, indices);
    mdt_graph_build(&state->graph, state->points.count, places->edges.at, places->edges.count);
    for (enum mdt_list list = 0; list < MDT_LISTS; list++)
        mdt_renumber_edges(&places->listed[list], indices);
    int32_t sense = is_mirrored(job) ? -1 : 1;
    for (size_t i = 0; i < places->segments.count; i++) {
        struct mdt_segment segment = places->segments.at[i];
        mdt_add_segment(&state->segments, &state->points, indices[segment.edge.a],
                        indices[segment.edge.b], sense * segment.weight);
    }
    struct mdt_error cause;
    return (mdt_set_domain(&state->points, &state->segments, &cause) &&
            mdt_extend_lists(&state->points, places->listed, &state->list.labels, &cause)) ||
           MDT_FAIL(error, cause.code, "%s: %s", job->in->name, cause.message);
}

static bool build_state(struct mdt_project_job *job, struct mdt_state *state)
{
    struct mdt_point_list *list = &job->places.list;
    state->list = *list;
    *list = (struct mdt_point_list){0};
    /* If the map was kept, its own fault is reported instead. */
    bool own_advice = job->map.points.count > 0;
    if (own_advice)
        state->list.shapes.advice =
            "it is valid on the map, but sides are straight in the plane; add points to long ones "
            "with ogr2ogr -segmentize, and shorten its step until they keep their course";
    bool linked = job->places.edges.count || job->places.segments.count ||
                  job->places.listed[MDT_KEPT].count || job->places.listed[MDT_FORBIDDEN].count;
    uint32_t *indices = NULL;
    struct mdt_error cause;
    bool built = mdt_state_build_points(state, job->in, job->options->read.quiet,
                                        linked ? &indices : NULL, &cause) &&
                 (!linked || carry_links(job, indices, state, &cause));
    free(indices);
    if (built || !map_is_valid(job))
        return built;
    return MDT_FAIL(job->error, cause.code, "%s%s", cause.message,
                    own_advice ? ""
                               : " (this is in the plane, where sides are straight; a long one "
                                 "follows its course on the map after ogr2ogr -segmentize)");
}

bool mdt_project_input(struct mdt_input *in, struct mdt_output *out,
                       const struct mdt_project_options *options, struct mdt_error *error)
{
    struct mdt_read_options read = options->read;
    read.wants_degrees = !options->from && !options->swap_axes;
    struct mdt_project_job job = {.options = options, .in = in, .error = error};
    struct mdt_state state;
    mdt_state_init(&state);
    bool done = mdt_read_places(in, read, options->swap_axes, &job.places, error) &&
                open_source(&job) && find_places(&job) &&
                mdt_split_shapes(&job.places.list, job.source.degrees, error) && open_plane(&job) &&
                move_points(&job) && build_state(&job, &state);
    if (done && !options->read.quiet) {
        mdt_note_repeats(in, &state.points);
        mdt_note_plane(&job, &state.points);
    }
    if (done)
        mdt_put_state(out, &state, MDT_ALL_KINDS);
    mdt_state_release(&state);
    mdt_places_release(&job.places);
    mdt_point_list_release(&job.map);
    mdt_mapping_release(&job.to_source);
    mdt_mapping_release(&job.to_plane);
    mdt_system_release(&job.source);
    mdt_system_release(&job.plane);
    free(job.xy);
    return done;
}
