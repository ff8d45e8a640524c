#include "algorithms/dilation/probe.h"

#include "core/base/threads.h"

enum { PROBES = 64 };

/* In turn, until a probe finds a level above one. */
static const double floors[] = {1.25, 1.05, 1.001};

struct job {
    struct mdt_dilation *dilation;
    double floor;
};

static void probe(void *context, unsigned worker, size_t index)
{
    const struct job *job = context;
    struct mdt_dilation *dilation = job->dilation;
    uint32_t source = (uint32_t)(mdt_mix(index) % dilation->points->count);
    if (dilation->failure)
        return;
    struct mdt_source_answer answer = mdt_probe_source(
        &dilation->searchers[worker],
        (struct mdt_source_query){dilation->graph, source, mdt_max(job->floor, dilation->proved),
                                  .steps = mdt_steps_left(dilation)});
    dilation->searched++;
    mdt_note_search(dilation, &answer);
    if (!answer.failure)
        mdt_raise_proved(dilation, answer.level);
}

void mdt_probe_sources(struct mdt_dilation *dilation)
{
    if (dilation->points->count <= PROBES || !dilation->points->tame ||
        dilation->tuning->probes == 0)
        return;
    dilation->expected = dilation->points->count;
    dilation->searched = dilation->excess = 0;
    double known = atomic_load(&dilation->proved);
    for (size_t i = 0; i < MDT_COUNT(floors) && atomic_load(&dilation->proved) == known; i++)
        mdt_parallel(dilation->threads, PROBES, probe, &(struct job){dilation, floors[i]});
}
