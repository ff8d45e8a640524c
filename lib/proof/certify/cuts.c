#include "proof/certify/cuts.h"

#include "algorithms/mesh/constrain.h"
#include "proof/certify/refute.h"
#include "proof/certify/trim.h"
#include "proof/verify/bundles.h"

bool mdt_refute_path_clauses(const struct mdt_state *state, struct mdt_certificate *certificate,
                             size_t *count)
{
    const struct mdt_cut_records *records = &state->cuts;
    struct mdt_certificate all = {.by_cuts = true, .table = records->table};
    bool *holds = mdt_mark_covering_bounds(&state->points, &records->clauses, &certificate->bound);
    for (size_t i = 0; i < records->clauses.count; i++) {
        const struct mdt_clause *clause = &records->clauses.at[i];
        if (holds[clause->bound])
            (void)mdt_add_step(&all.proof, clause->pair,
                               clause->count ? records->bundles.at + clause->first : NULL,
                               clause->count);
    }
    free(holds);
    *count = all.clause_count = all.proof.steps.count;
    uint64_t work = 0;
    bool refuted =
        *count && mdt_refute(&all, &state->points, &work, UINT64_MAX) == MDT_CDCL_REFUTED;
    if (refuted)
        mdt_trim_proof(&all, certificate);
    mdt_derivation_release(&all.proof);
    return refuted;
}

/* A path clause may rest on the stream's exclusions, and on every Delaunay edge as a pair. The
 * clauses are checked with all of those, and the ones that the check used are kept. */
void mdt_exclude_for_cuts(const struct mdt_state *state, struct mdt_certificate *certificate)
{
    const struct mdt_points *points = &state->points;
    mdt_edges *pairs = &certificate->excluded;
    struct mdt_mesh mesh = {0};
    mdt_mesh_build(&mesh, points);
    mdt_mesh_list(&mesh, pairs);
    mdt_mesh_release(&mesh);
    mdt_list_edge_set(&state->cuts.excluded, pairs);
    mdt_keep_counting_pairs(points, pairs);
    mdt_sort_edges(pairs);
    struct mdt_bundle_check *check = mdt_bundle_check_new(points, certificate);
    struct mdt_finder finder = {.points = points};
    for (size_t i = 0; i < certificate->clause_count; i++)
        (void)mdt_path_clause_holds(check, &finder, i);
    mdt_finder_release(&finder);
    size_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++)
        if (mdt_used_exclusion(check, i))
            pairs->at[kept++] = pairs->at[i];
    pairs->count = kept;
    mdt_bundle_check_free(check);
    mdt_sort_edges_by_id(points, pairs);
}
