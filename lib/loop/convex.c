#include "loop/convex.h"

#include "io/stream/writer.h"

/* Below this the ring is quick too. */
enum { LEAST_POINTS = 16 };

/* Whoever names a stage or a method, or wants a trace or a certificate, wants the ring. */
struct mdt_hull *mdt_choose_hull(const struct mdt_loop *loop)
{
    const struct mdt_loop_options *options = loop->ring.options;
    const struct mdt_points *points = &loop->ring.state.points;
    bool wants_ring = options->certify || options->trace || !options->presolve ||
                      options->cuts == MDT_ON || options->model != MDT_MODEL_LAZY;
    for (int stage = 0; stage < MDT_RING_STAGES; stage++)
        wants_ring |= options->commands[stage] != NULL;
    bool suits = options->search == MDT_SEARCH_AUTO && !wants_ring && points->count >= LEAST_POINTS;
    return suits ? mdt_hull_new(points, mdt_state_threads(&loop->ring.state)) : NULL;
}

static bool follow(struct mdt_loop *loop, mdt_edges *required)
{
    const struct mdt_state *state = &loop->ring.state;
    struct mdt_output records = {0};
    mdt_edges old = {0};
    mdt_list_edge_set(&state->required, &old);
    mdt_put_edge_records(&records, &state->points, MDT_RECORD_RELEASE, &old);
    mdt_put_edge_records(&records, &state->points, MDT_RECORD_REQUIRE, required);
    bool followed = mdt_triangulate(loop, mdt_span_of_bytes(&records.text)) && mdt_measure(loop);
    MDT_RELEASE(&old);
    mdt_output_close(&records);
    return followed;
}

enum mdt_outcome mdt_try_on_hull(struct mdt_loop *loop, const struct mdt_bound *bound,
                                 uint64_t pauses)
{
    loop->trials++;
    mdt_ring_set_bound(&loop->ring, bound);
    mdt_edges required = {0};
    mdt_hull_begin(loop->hull, bound);
    enum mdt_hull_verdict verdict = MDT_HULL_PAUSED;
    for (; pauses && verdict == MDT_HULL_PAUSED; pauses--) {
        verdict = mdt_hull_decide(loop->hull, &loop->ring.supervisor, &required);
        loop->pauses += verdict == MDT_HULL_PAUSED;
    }
    bool met = verdict == MDT_HULL_MET && follow(loop, &required);
    MDT_RELEASE(&required);
    if (verdict != MDT_HULL_REFUTED)
        return met ? MDT_MET : verdict == MDT_HULL_PAUSED ? MDT_POSTPONED : MDT_INTERRUPTED;
    mdt_raise_past_refuted(&loop->ring.state.points, &loop->lower, bound);
    return MDT_REFUTED;
}
