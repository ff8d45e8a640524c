#include "loop/connect.h"

#include "graph/pieces.h"
#include "loop/best.h"
#include "loop/method.h"
#include "loop/rerun.h"
#include "loop/start.h"
#include "loop/trial.h"

/* Each is about the square of the last. A low bound has small ellipses, and so is quick to try. */
static const char *const bounds[] = {"2", "4", "16", "256", "1e5", "1e10", "1e20", "1e40", "1e100"};

static bool has_way_out(const struct mdt_pieces *pieces, uint32_t piece)
{
    struct mdt_path members = mdt_members_of(pieces, piece);
    for (size_t i = 0; i < members.count; i++)
        for (uint32_t other = 0; other < pieces->points->count; other++)
            if (pieces->of[other] != piece && mdt_is_allowed(pieces->points, members.at[i], other))
                return true;
    return false;
}

/* The usual fault needs no search: no allowed edge leaves the smaller piece of a pair. */
static bool check_pieces(const struct mdt_state *state, const mdt_edges *pairs,
                         struct mdt_error *error)
{
    const struct mdt_points *points = &state->points;
    struct mdt_pieces pieces;
    mdt_pieces_init(&pieces, points, &state->graph);
    bool open = true;
    for (size_t i = 0; open && i < pairs->count; i++) {
        struct mdt_edge pair = pairs->at[i];
        if (mdt_members_of(&pieces, pieces.of[pair.a]).count >
            mdt_members_of(&pieces, pieces.of[pair.b]).count)
            pair = (struct mdt_edge){pair.b, pair.a};
        open = has_way_out(&pieces, pieces.of[pair.a]) ||
               MDT_FAIL(error, MDT_EXIT_INPUT,
                        "no plane graph connects the points: each way from %s to %s needs an edge "
                        "that is forbidden or crosses a kept one",
                        mdt_name_point(points, &state->list.labels, pair.a).text,
                        mdt_name_point(points, &state->list.labels, pair.b).text);
    }
    mdt_pieces_release(&pieces);
    return open;
}

/* A path has fewer edges than there are points, and no two points are closer than their unit. */
static double greatest_dilation(const struct mdt_points *points)
{
    double largest = 0;
    for (uint32_t i = 0; i < points->count; i++)
        largest = fmax(largest, fmax(fabs(points->exact[i].x), fabs(points->exact[i].y)));
    return ldexp(largest, -points->unit) * 4 * points->count;
}

/* MDT_MET as soon as a graph is connected. After MDT_REFUTED, `lower` says how far it has gone. */
static enum mdt_outcome raise_bound(struct mdt_loop *loop, double greatest)
{
    if (!mdt_make_start(loop, &(mdt_edges){0}) || !mdt_choose_method(loop, 0))
        return MDT_INTERRUPTED;
    enum mdt_outcome outcome = loop->measured ? MDT_MET : MDT_REFUTED;
    for (size_t i = 0;
         outcome == MDT_REFUTED && i < MDT_COUNT(bounds) && loop->lower.range.low < greatest; i++) {
        struct mdt_bound bound = {0};
        (void)mdt_bound_set_decimal(&bound, mdt_span_of(bounds[i]), true);
        do
            outcome = mdt_try_bound(loop, &bound, MDT_ENDLESS);
        while (outcome == MDT_NEW_METHOD);
        mdt_bound_release(&bound);
    }
    return outcome;
}

/* The loop's own stages may be a user's, or be about to enumerate the whole set for one bound. */
static bool find_connected(struct mdt_loop *loop, struct mdt_edge pair, mdt_edges *required)
{
    const struct mdt_state *state = &loop->ring.state;
    struct mdt_rerun rerun;
    mdt_rerun_init(&rerun, state, loop->ring.options->solver);
    rerun.options.cuts = loop->ring.options->cuts;
    rerun.loop.ring.supervisor = loop->ring.supervisor;
    double greatest = greatest_dilation(&state->points);
    enum mdt_outcome outcome = raise_bound(&rerun.loop, greatest);
    mdt_return_to(loop, &rerun.loop);
    mdt_list_edge_set(&rerun.loop.ring.state.required, required);
    if (outcome == MDT_REFUTED)
        mdt_error_set(&loop->ring.error, MDT_EXIT_INPUT,
                      "no plane graph connects the points%s: the edges that are left would have to "
                      "cross, as on the way from %s to %s",
                      rerun.loop.lower.range.low < greatest ? " with a dilation below 1e100" : "",
                      mdt_name_point(&state->points, &state->list.labels, pair.a).text,
                      mdt_name_point(&state->points, &state->list.labels, pair.b).text);
    mdt_rerun_release(&rerun);
    return outcome == MDT_MET;
}

bool mdt_connect(struct mdt_loop *loop)
{
    if (loop->measured)
        return true;
    struct mdt_ring *ring = &loop->ring;
    mdt_edges pairs = {0};
    mdt_edges required = {0};
    mdt_list_edge_set(&ring->state.unjoined, &pairs);
    mdt_sort_edges(&pairs);
    double deadline = ring->supervisor.deadline;
    ring->supervisor.deadline = mdt_with_grace(deadline, 0);
    bool found = check_pieces(&ring->state, &pairs, &ring->error) &&
                 find_connected(loop, pairs.at[0], &required);
    loop->triangulated = ring->error.code != MDT_EXIT_INPUT;
    found = found && mdt_require_instead(loop, &required) && mdt_measure(loop) &&
            (loop->measured || mdt_blame(ring, MDT_DELAUNAY, "left out edges that would fit"));
    ring->supervisor.deadline = deadline;
    if (!found && !ring->error.code && !ring->options->input.read.quiet)
        mdt_note("stopped before a connected graph was found, so the result has no dilation");
    MDT_RELEASE(&pairs);
    MDT_RELEASE(&required);
    return found;
}
