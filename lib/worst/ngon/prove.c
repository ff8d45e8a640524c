#include "worst/ngon/prove.h"

#include "core/base/threads.h"
#include "worst/ngon/decide.h"

struct job {
    mdt_ratio bound;
    struct mdt_central_triangle *centres;
    mdt_splits *trees;
    struct mdt_decider *deciders;
};

static void prove_centre(void *context, unsigned worker, size_t index)
{
    const struct job *job = context;
    mdt_ears ears = {0};
    job->deciders[worker].search.tree = &job->trees[index];
    if (mdt_decide(&job->deciders[worker], job->centres[index], job->bound, UINT64_MAX, &ears) !=
        MDT_CONVEX_REFUTED)
        mdt_die(MDT_EXIT_INPUT,
                "no certificate: a triangulation is below %s, which a part had ruled out",
                mdt_ratio_text(job->bound).at);
}

void mdt_add_centre_tree(struct mdt_certificate *proof, const int sides[2],
                         const struct mdt_split *tree)
{
    MDT_PUSH(&proof->centres) = (struct mdt_centre_tree){{sides[0], sides[1]}, proof->tree.count};
    size_t count = (size_t)(mdt_after_tree(tree) - tree);
    MDT_APPEND(&proof->tree, tree, count);
}

void mdt_prove_share(struct mdt_certificate *proof, int corners, struct mdt_share share,
                     mdt_ratio bound, unsigned threads)
{
    if (bound <= MDT_RATIO_ONE)
        return;
    struct mdt_polygon polygon;
    mdt_polygon_init(&polygon, corners);
    size_t count = 0;
    struct job job = {bound, .centres = mdt_list_centres(&polygon, share, &count)};
    job.trees = mdt_zalloc(count, sizeof *job.trees);
    job.deciders = mdt_zalloc(threads, sizeof *job.deciders);
    for (unsigned i = 0; i < threads; i++)
        job.deciders[i].polygon = &polygon;
    mdt_parallel(threads, count, prove_centre, &job);
    for (size_t i = 0; i < count; i++) {
        if (job.trees[i].count > 1)
            mdt_add_centre_tree(proof, job.centres[i].sides, job.trees[i].at);
        MDT_RELEASE(&job.trees[i]);
    }
    for (unsigned i = 0; i < threads; i++)
        mdt_decider_release(&job.deciders[i]);
    free(job.deciders);
    free(job.trees);
    free(job.centres);
    mdt_polygon_release(&polygon);
}

static int compare_centres(const void *first, const void *second)
{
    const int *a = ((const struct mdt_centre_tree *)first)->sides;
    const int *b = ((const struct mdt_centre_tree *)second)->sides;
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

void mdt_finish_proof(struct mdt_certificate *proof, int corners, mdt_ratio bound)
{
    struct mdt_ratio_text text = mdt_ratio_text(bound);
    (void)mdt_bound_set_decimal(&proof->bound, mdt_span_of(text.at), true);
    proof->corners = corners;
    MDT_SORT(&proof->centres, compare_centres);
}
