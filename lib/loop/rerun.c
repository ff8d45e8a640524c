#include "loop/rerun.h"

#include "loop/best.h"
#include "loop/pipes.h"

void mdt_rerun_init(struct mdt_rerun *rerun, const struct mdt_state *state, const char *solver)
{
    rerun->options = mdt_default_loop_options();
    rerun->options.input.threads = mdt_state_threads(state);
    rerun->options.tuning = state->tuning;
    rerun->options.solver = solver;
    mdt_loop_init(&rerun->loop, &rerun->options);
    /* The first round would build the lists' index anew, for this copy of the points. */
    rerun->loop.ring.state.points = state->points;
    rerun->loop.ring.state.rounds = 1;
    mdt_graph_build(&rerun->loop.ring.state.graph, state->points.count, NULL, 0);
}

void mdt_rerun_release(struct mdt_rerun *rerun)
{
    rerun->loop.ring.state.points = (struct mdt_points){0};
    mdt_loop_release(&rerun->loop);
}

void mdt_return_to(struct mdt_loop *loop, struct mdt_loop *inner)
{
    mdt_end_stages(&inner->ring);
    inner->ring.supervisor.deadline = loop->ring.supervisor.deadline;
    loop->ring.supervisor = inner->ring.supervisor;
    loop->ring.error = inner->ring.error;
}
