#include "loop/method.h"

#include "algorithms/convex/position.h"
#include "core/geometry/queries.h"

/* The first of the user's stages that expects clauses of edges, or MDT_RING_STAGES. */
static enum mdt_stage_id replaced_search_stage(const struct mdt_loop_options *options)
{
    enum mdt_stage_id stage = MDT_ENUM;
    while (stage < MDT_RING_STAGES && !options->commands[stage])
        stage++;
    return stage;
}

/* A user's stage starts afresh, and so could not go on after a pause. */
static void allow_pauses(struct mdt_ring *ring)
{
    if (!ring->options->commands[MDT_SEPARATE])
        mdt_ring_set(ring, MDT_SET_EFFORT, 1);
}

bool mdt_take_up_convex(struct mdt_loop *loop)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_loop_options *options = ring->options;
    if (options->convex == MDT_OFF ||
        (options->convex != MDT_ON && (ring->state.points.count < options->tuning.convex_points ||
                                       replaced_search_stage(options) < MDT_RING_STAGES)))
        return false;
    mdt_indices order = {0};
    bool convex = mdt_order_convex_points(&ring->state.points, &order);
    MDT_RELEASE(&order);
    if (convex) {
        mdt_ring_set(ring, MDT_SET_CONVEX, MDT_ON);
        allow_pauses(ring);
    }
    return convex;
}

/* Edge clauses cost about the square of the points in a violation's ellipse. */
static bool are_violations_wide(const struct mdt_state *state)
{
    const struct mdt_points *points = &state->points;
    size_t wide = (size_t)state->tuning.wide_points;
    mdt_indices inside = {0};
    for (size_t i = 0; i < state->violations.ends.count && inside.count < wide; i++) {
        struct mdt_path path = mdt_path_list_get(&state->violations, i);
        double span = mdt_distance(points, path.at[0], mdt_path_end(path));
        inside.count = 0;
        mdt_points_in_ellipse(points, path.at[0], mdt_path_end(path),
                              state->bound.range.high * span, &inside);
    }
    free(inside.at);
    return inside.count >= wide;
}

bool mdt_take_up_cuts(struct mdt_loop *loop, size_t rounds)
{
    struct mdt_ring *ring = &loop->ring;
    const struct mdt_loop_options *options = ring->options;
    if (!loop->may_cut ||
        (options->cuts != MDT_ON && (double)rounds < options->tuning.many_rounds &&
         (double)loop->formula_size < options->tuning.many_clauses &&
         !are_violations_wide(&ring->state)))
        return false;
    loop->may_cut = false;
    enum mdt_stage_id stage = replaced_search_stage(options);
    if (options->cuts != MDT_ON && stage < MDT_RING_STAGES) {
        if (!options->input.read.quiet)
            mdt_note(
                "keeping to edge clauses because of your %s stage, though cuts are much faster "
                "across wide gaps (--cuts takes them up, --no-cuts drops this note)",
                mdt_stage_names[stage]);
        return false;
    }
    mdt_ring_set(ring, MDT_SET_CUTS, MDT_ON);
    if (options->presolve)
        allow_pauses(ring);
    return true;
}
