#include "loop/start.h"

#include "algorithms/mesh/chessboard.h"
#include "core/base/threads.h"
#include "core/geometry/crossings.h"
#include "loop/best.h"
#include "loop/children.h"

#include <inttypes.h>

static const double grace_seconds = 3;

double mdt_with_grace(double deadline, double expected)
{
    return mdt_max(deadline, mdt_now() + mdt_max(grace_seconds, expected));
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

/* A Delaunay edge that no constraint crosses stays, so of the saved edges only the others need to
 * be required, unless some stand in for forbidden ones. Until they are there, a stopped run has
 * nothing to print that is as good as what was saved. Without any, the paper's searches keep to
 * their own start, and a user's stage to its own triangulation. */
static bool require_first_edges(struct mdt_loop *loop, const mdt_edges *saved)
{
    const struct mdt_state *state = &loop->ring.state;
    const struct mdt_loop_options *options = loop->ring.options;
    mdt_edges edges = {0};
    for (size_t i = 0; i < saved->count; i++)
        if (!mdt_graph_has(&state->graph, saved->at[i]) || mdt_forbids_edges(&state->points))
            MDT_PUSH(&edges) = saved->at[i];
    mdt_drop_barred(&state->points, &edges);
    if (!saved->count && options->search == MDT_SEARCH_AUTO && !options->commands[MDT_DELAUNAY] &&
        options->tuning.chessboard > 0)
        mdt_list_alternating_diagonals(&state->points, &state->graph, &edges);
    struct mdt_output records = {0};
    mdt_put_edge_records(&records, &state->points, MDT_RECORD_REQUIRE, &edges);
    bool done = !records.text.count || mdt_triangulate(loop, mdt_span_of_bytes(&records.text));
    loop->triangulated = done || !saved->count;
    mdt_output_close(&records);
    MDT_RELEASE(&edges);
    return done;
}

/* On nearly every large set all trials stay above it. A higher one makes the first pass quicker. */
static uint64_t usual_floor(const struct mdt_tuning *tuning, uint32_t points)
{
    double floor = tuning->usual_floor;
    for (; points >= 1 << 15; points /= 2)
        floor = mdt_min(floor + tuning->floor_rise, tuning->highest_floor);
    return (uint64_t)lround(floor * (double)MDT_EXPECT_SCALE);
}

bool mdt_make_start(struct mdt_loop *loop, const mdt_edges *saved)
{
    struct mdt_ring *ring = &loop->ring;
    if ((saved->count && !check_plane(ring, saved)) || !mdt_ring_start(ring))
        return false;
    double deadline = mdt_min(ring->supervisor.deadline, loop->started + ring->options->time_limit);
    if (ring->options->commands[MDT_DELAUNAY])
        ring->supervisor.deadline = mdt_with_grace(deadline, 0);
    mdt_ring_set(ring, MDT_SET_EXPECT,
                 usual_floor(&ring->options->tuning, ring->state.points.count));
    if (!mdt_triangulate(loop, mdt_span_of("")) || !require_first_edges(loop, saved))
        return false;
    mdt_map_release(&loop->changed_edges);
    /* The dilation of most sets takes about as long as their triangulation. */
    double spent = mdt_now() - loop->started;
    ring->supervisor.deadline = mdt_with_grace(deadline, 3 * spent);
    if (!mdt_measure(loop))
        return false;
    ring->supervisor.deadline = deadline;
    if (!ring->options->improve || !loop->measured || mdt_is_proved(loop))
        return true;
    mdt_ring_set(ring, MDT_SET_IMPROVE, MDT_ON);
    bool improved = mdt_triangulate(loop, mdt_span_of(""));
    mdt_ring_set(ring, MDT_SET_IMPROVE, MDT_OFF);
    return improved && mdt_measure(loop);
}
