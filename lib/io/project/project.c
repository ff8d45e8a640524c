#include "io/project/project.h"

#include "io/project/centre.h"
#include "io/project/distortion.h"
#include "io/project/places.h"
#include "io/project/split.h"
#include "io/stream/repeats.h"

#include <inttypes.h>
#include <stdio.h>

/* Projected coordinates are whole micrometres. */
enum { DECIMALS = 6 };
static const double units_per_metre = 1e6;
static const double most_metres = 1e12;

static const double tolerable_distortion = 0.01;

struct job {
    const struct mdt_project_options *options;
    struct mdt_input *in;
    struct mdt_places places;
    struct mdt_system source, plane; /* the source has no operation if it is WGS 84 */
    struct mdt_xy *xy;               /* by position in the list: in WGS 84, and then in the plane */
    struct mdt_error *error;
};

static bool open_source(struct job *job)
{
    struct mdt_point_list *list = &job->places.list;
    const char *named = job->options->from;
    if (!named && !list->crs) {
        job->source.degrees = true;
        return true;
    }
    struct mdt_error cause;
    if (!mdt_system_init(&job->source, named ? named : list->crs, false, &cause))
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

static bool refuse_point(const struct job *job, size_t position, const char *cause)
{
    struct mdt_written_point point = job->places.list.points.at[position];
    return MDT_FAIL(job->error, MDT_EXIT_INPUT, "%s: point %" PRIu32 " (%.15g, %.15g) %s",
                    job->in->name, point.id, mdt_decimal_to_double(point.x),
                    mdt_decimal_to_double(point.y), cause);
}

/* A place with several names, at a pole or on the antimeridian, gets just one. */
static bool find_places(struct job *job)
{
    const struct mdt_point_list *list = &job->places.list;
    job->xy = mdt_alloc(list->points.count, sizeof *job->xy);
    for (size_t i = 0; i < list->points.count; i++) {
        struct mdt_xy xy = {mdt_decimal_to_double(list->points.at[i].x),
                            mdt_decimal_to_double(list->points.at[i].y)};
        if (job->source.degrees && (fabs(xy.x) > 360 || fabs(xy.y) > 90))
            return refuse_point(
                job, i,
                fabs(xy.x) <= 90 && fabs(xy.y) <= 360
                    ? "has a latitude beyond 90 degrees: x is the longitude, so the columns may be "
                      "swapped (--columns X,Y names them, as in --columns 2,1)"
                    : "is not a longitude and a latitude: if the points are projected, name their "
                      "system with --from, or use them as they are; or the columns may be swapped "
                      "or the wrong ones (--columns X,Y)");
        xy = job->source.operation ? mdt_to_wgs84(&job->source, xy) : xy;
        if (!isfinite(xy.x) || !isfinite(xy.y))
            return refuse_point(job, i, "is outside its coordinate system");
        xy.x = fabs(xy.y) == 90 ? 0 : remainder(xy.x, 360);
        job->xy[i] = (struct mdt_xy){xy.x == -180 ? 180 : xy.x, xy.y};
    }
    return true;
}

static bool open_plane(struct job *job)
{
    const char *named = job->options->to;
    char own[128] = "";
    if (!named) {
        struct mdt_xy centre = mdt_centre_of(job->xy, job->places.list.points.count);
        (void)snprintf(own, sizeof own, "+proj=stere +lat_0=%.4f +lon_0=%.4f +datum=WGS84 +units=m",
                       centre.y, centre.x);
    }
    return mdt_system_init(&job->plane, named ? named : own, true, job->error) &&
           (!job->plane.degrees ||
            MDT_FAIL(job->error, MDT_EXIT_USAGE, "--to: \"%.200s\" is in degrees, and not a plane",
                     job->plane.name));
}

static bool move_points(struct job *job)
{
    struct mdt_point_list *list = &job->places.list;
    for (size_t i = 0; i < list->points.count; i++) {
        struct mdt_xy xy = job->xy[i] = mdt_to_system(&job->plane, job->xy[i]);
        if (!(fabs(xy.x) < most_metres && fabs(xy.y) < most_metres))
            return refuse_point(job, i, "has no place in the plane: name another with --to");
        list->points.at[i].x = mdt_decimal_of(llround(xy.x * units_per_metre), -DECIMALS);
        list->points.at[i].y = mdt_decimal_of(llround(xy.y * units_per_metre), -DECIMALS);
    }
    list->rounded = false;
    free(list->crs);
    list->crs = mdt_copy_text(job->plane.name, strlen(job->plane.name));
    return true;
}

/* `indices` has the state's point for each position in the list. */
static bool carry_links(struct job *job, const uint32_t *indices, struct mdt_state *state,
                        struct mdt_error *error)
{
    struct mdt_places *places = &job->places;
    mdt_edges edges = {0};
    for (size_t i = 0; i < places->edges.count; i++)
        if (indices[places->edges.at[i].a] != indices[places->edges.at[i].b])
            MDT_PUSH(&edges) =
                mdt_edge_of(indices[places->edges.at[i].a], indices[places->edges.at[i].b]);
    mdt_graph_build(&state->graph, state->points.count, edges.at, edges.count);
    MDT_RELEASE(&edges);
    for (size_t i = 0; i < places->segments.count; i++) {
        struct mdt_segment segment = places->segments.at[i];
        mdt_add_segment(&state->segments, &state->points, indices[segment.edge.a],
                        indices[segment.edge.b], segment.weight);
    }
    struct mdt_error cause;
    return !state->segments.count || mdt_set_domain(&state->points, &state->segments, &cause) ||
           MDT_FAIL(error, cause.code, "%s: %s", job->in->name, cause.message);
}

static bool build_state(struct job *job, struct mdt_state *state)
{
    struct mdt_point_list *list = &job->places.list;
    state->list = *list;
    *list = (struct mdt_point_list){0};
    bool linked = job->places.edges.count || job->places.segments.count;
    uint32_t *indices = NULL;
    struct mdt_error cause;
    bool built = mdt_state_build_points(state, job->in, job->options->read.quiet,
                                        linked ? &indices : NULL, &cause) &&
                 (!linked || carry_links(job, indices, state, &cause));
    free(indices);
    return built ||
           MDT_FAIL(job->error, cause.code,
                    "%s (this is in the plane, where sides are straight; a long one follows "
                    "its course on the map after ogr2ogr -segmentize)",
                    cause.message);
}

static void report(const struct job *job, const struct mdt_points *points)
{
    const char *name = job->in->name;
    mdt_note_repeats(job->in, points);
    double distortion = mdt_distortion(&job->plane, job->xy, points->count + points->repeats);
    /* Two digits, rounded up, with room for what lies between the samples. */
    double percent = fmax(102 * distortion, 1e-5);
    double digit = pow(10, floor(log10(percent)) - 1);
    char size[400] = "any amount";
    if (isfinite(percent))
        (void)snprintf(size, sizeof size, "up to %.*f %%", (int)fmax(-round(log10(digit)), 0),
                       ceil(percent / digit) * digit);
    mdt_note(
        "%s: projected to %.80s; a ratio on the ellipsoid can differ from the planar one by %s",
        name, job->options->to ? job->options->to : job->plane.name, size);
    if (distortion > tolerable_distortion)
        mdt_note(
            "%s: warning: %s", name,
            job->options->to
                ? "this system does not suit the points; without --to, the plane is centred on them"
                : "the points lie too far apart for any plane, so the planar optimum says little "
                  "about the Earth; split them into regions");
}

bool mdt_project_input(struct mdt_input *in, struct mdt_output *out,
                       const struct mdt_project_options *options, struct mdt_error *error)
{
    struct mdt_read_options read = options->read;
    read.wants_degrees = !options->from;
    struct job job = {.options = options, .in = in, .error = error};
    struct mdt_state state;
    mdt_state_init(&state);
    bool done = mdt_read_places(in, read, &job.places, error) && open_source(&job) &&
                find_places(&job) &&
                mdt_split_shapes(&job.places.list, job.source.degrees, error) && open_plane(&job) &&
                move_points(&job) && build_state(&job, &state);
    if (done && !options->read.quiet)
        report(&job, &state.points);
    if (done)
        mdt_put_state(out, &state, MDT_ALL_KINDS);
    mdt_state_release(&state);
    mdt_places_release(&job.places);
    mdt_system_release(&job.source);
    mdt_system_release(&job.plane);
    free(job.xy);
    return done;
}
