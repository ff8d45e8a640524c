#include "loop/start.h"

#include "algorithms/mesh/chessboard.h"
#include "core/base/threads.h"
#include "core/geometry/crossings.h"
#include "core/geometry/domain.h"
#include "core/geometry/same_points.h"

#include <inttypes.h>
#include <unistd.h>

/* On nearly every large set, all trials stay above this many thousandths, so mdt-dilation's first
 * pass can last for the whole search. The optimum is a worst case over all points, and so it rises
 * with each doubling of their number. A higher floor makes the pass quicker. */
enum { USUAL_FLOOR = 1360, FLOOR_POINTS = 1 << 15, FLOOR_RISE = 5, HIGHEST_FLOOR = 1390 };

/* A time limit waits at least this long for the first result, or there would be nothing
 * to print. */
static const double grace_seconds = 3;

/* Other constraints may be meant, but none at all means that --constrained was forgotten. */
static bool check_saved(struct mdt_ring *ring, const struct mdt_state *result)
{
    const struct mdt_points *points = &ring->state.points;
    const char *name = ring->options->start;
    struct mdt_error cause;
    if (!mdt_check_same_points(&result->points, points, "the input", &cause))
        return MDT_FAIL(&ring->error, MDT_EXIT_INPUT,
                        "%s: its points are not those of the input: %s", name,
                        result->list.originals.count && !ring->state.list.originals.count
                            ? "they are projected, so give the output of mdt-project, or no input"
                            : cause.message);
    return points->domain || mdt_check_same_domain(&result->points, points, "the input", &cause) ||
           MDT_FAIL(&ring->error, MDT_EXIT_INPUT, "%s: %s", name, cause.message);
}

static bool load_saved(struct mdt_ring *ring, mdt_edges *saved)
{
    const struct mdt_loop_options *options = ring->options;
    struct mdt_state result;
    mdt_state_init(&result);
    result.threads = options->input.threads;
    bool loaded = mdt_load(&result, options->start, &(struct mdt_read_options){.quiet = true},
                           &ring->error) &&
                  check_saved(ring, &result);
    if (loaded)
        mdt_graph_list(&result.graph, saved);
    mdt_state_release(&result);
    return loaded;
}

/* With --start, the points may be left to the saved result by giving no input. */
static bool read_points(struct mdt_ring *ring, const char **name, bool *from_start)
{
    const struct mdt_loop_options *options = ring->options;
    struct mdt_reader reader = {.options = options->input.read};
    if (!mdt_input_open(&reader.in, options->input.path, &ring->error))
        return false;
    struct mdt_error unread;
    *from_start = options->start && !options->input.path &&
                  (mdt_is_stdin(options->start) || isatty(reader.in.fd) ||
                   mdt_input_fill(&reader.in, &unread) != MDT_READ_OK);
    *name = *from_start ? options->start : reader.in.name;
    bool read = *from_start ? mdt_load(&ring->state, options->start, &reader.options, &ring->error)
                            : mdt_read_rounds(&reader, &ring->state, &ring->error);
    mdt_input_close(&reader.in);
    return read;
}

bool mdt_read_instance(struct mdt_ring *ring, mdt_edges *saved)
{
    const struct mdt_loop_options *options = ring->options;
    struct mdt_state *state = &ring->state;
    state->threads = options->input.threads;
    const char *name = NULL;
    bool from_start = false;
    if (!read_points(ring, &name, &from_start))
        return false;
    struct mdt_error cause;
    if (!mdt_check_measurable(&state->points, &cause))
        return MDT_FAIL(&ring->error, cause.code, "%s: %s", name, cause.message);
    if (from_start)
        mdt_graph_list(&state->graph, saved);
    else if (options->start && !load_saved(ring, saved))
        return false;
    if (state->graph.edge_count && !options->start && !options->input.read.quiet)
        mdt_note("%s: its edges are not used; --start goes on from a saved triangulation", name);
    if (state->required.count && !options->input.read.quiet)
        mdt_note("ignoring the input's required edges: the optimum is over all triangulations");
    mdt_state_clear(state, MDT_ALL_KINDS);
    memset(state->settings, 0, sizeof state->settings);
    state->tuning = options->tuning;
    return true;
}

/* It is a check of the user's file, so that a bad one is not blamed on a stage. */
static bool check_plane(struct mdt_ring *ring, const mdt_edges *edges)
{
    const struct mdt_points *points = &ring->state.points;
    mdt_edges crossings = {0};
    mdt_find_crossings(points, edges, mdt_state_threads(&ring->state), &crossings);
    bool plane = !crossings.count;
    MDT_RELEASE(&crossings);
    for (size_t i = 0; plane && i < edges->count; i++)
        plane = mdt_point_between(points, edges->at[i].a, edges->at[i].b) == MDT_NO_POINT;
    for (size_t i = 0; plane && i < edges->count; i++)
        if (!mdt_pair_counts(points, edges->at[i].a, edges->at[i].b)) {
            struct mdt_edge ids = mdt_edge_ids(points, edges->at[i]);
            return MDT_FAIL(&ring->error, MDT_EXIT_INPUT,
                            "%s: its edge %" PRIu32 " %" PRIu32
                            " crosses a constraint or leaves the domain",
                            ring->options->start, ids.a, ids.b);
        }
    return plane || MDT_FAIL(&ring->error, MDT_EXIT_INPUT,
                             "%s: its edges cross or pass through a point (mdt-verify says where)",
                             ring->options->start);
}

/* A Delaunay edge that no constraint crosses stays, so only the others need to be required. */
static bool resume(struct mdt_loop *loop, const mdt_edges *saved)
{
    const struct mdt_state *state = &loop->ring.state;
    mdt_edges missing = {0};
    for (size_t i = 0; i < saved->count; i++)
        if (!mdt_graph_has(&state->graph, saved->at[i]))
            MDT_PUSH(&missing) = saved->at[i];
    struct mdt_output records = {0};
    mdt_put_edge_records(&records, &state->points, MDT_RECORD_REQUIRE, &missing);
    bool resumed =
        check_plane(&loop->ring, saved) && mdt_triangulate(loop, mdt_span_of_bytes(&records.text));
    mdt_output_close(&records);
    MDT_RELEASE(&missing);
    return resumed;
}

/* The paper's searches keep to their own start, and a user's stage to its own triangulation. */
static bool alternate_diagonals(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    const struct mdt_loop_options *options = loop->ring.options;
    mdt_edges diagonals = {0};
    if (options->search == MDT_SEARCH_AUTO && !options->commands[MDT_DELAUNAY])
        mdt_list_alternating_diagonals(&state->points, &state->graph, &diagonals);
    struct mdt_output records = {0};
    mdt_put_edge_records(&records, &state->points, MDT_RECORD_REQUIRE, &diagonals);
    bool done = !records.text.count || mdt_triangulate(loop, mdt_span_of_bytes(&records.text));
    mdt_output_close(&records);
    MDT_RELEASE(&diagonals);
    return done;
}

static uint64_t usual_floor(uint32_t points)
{
    uint64_t floor = USUAL_FLOOR;
    for (; points >= FLOOR_POINTS && floor < HIGHEST_FLOOR; points /= 2)
        floor += FLOOR_RISE;
    return floor;
}

bool mdt_make_start(struct mdt_loop *loop, const mdt_edges *saved)
{
    struct mdt_ring *ring = &loop->ring;
    double deadline = loop->started + ring->options->time_limit;
    if (ring->options->commands[MDT_DELAUNAY])
        ring->supervisor.deadline = mdt_max(deadline, mdt_now() + grace_seconds);
    mdt_ring_set(ring, MDT_SET_EXPECT, usual_floor(ring->state.points.count));
    if (!mdt_triangulate(loop, mdt_span_of("")) ||
        !(saved->count ? resume(loop, saved) : alternate_diagonals(loop)))
        return false;
    mdt_map_release(&loop->changed_edges);
    /* The dilation of most sets takes about as long as their triangulation. */
    double spent = mdt_now() - loop->started;
    ring->supervisor.deadline = mdt_max(deadline, mdt_now() + mdt_max(grace_seconds, 3 * spent));
    if (!mdt_measure(loop))
        return false;
    ring->supervisor.deadline = deadline;
    if (!ring->options->improve || mdt_is_proved(loop))
        return true;
    mdt_ring_set(ring, MDT_SET_IMPROVE, MDT_ON);
    bool improved = mdt_triangulate(loop, mdt_span_of(""));
    mdt_ring_set(ring, MDT_SET_IMPROVE, MDT_OFF);
    return improved && mdt_measure(loop);
}
