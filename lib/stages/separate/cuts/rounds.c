#include "stages/separate/cuts/rounds.h"

#include "core/geometry/domain.h"
#include "io/stream/certificate_writer.h"
#include "io/stream/cuts.h"
#include "io/stream/trim.h"
#include "stages/separate/cuts/search.h"

#include <assert.h>

#define UNWRITTEN UINT32_MAX

/* `set effort` counts in this much work. */
enum { EFFORT_UNIT = 1000000 };

/* The search has many hubs and cuts that no written clause names, so its indices are not those of
 * the stream. */
struct numbering {
    mdt_indices in_stream, in_search;
};

struct mdt_cut_rounds {
    struct mdt_cut_search search;
    struct numbering hubs, cuts;
    size_t clauses_read;
    mdt_indices written; /* by step: the bound that it was written with */
    bool started, presolve;
    uint64_t resumed; /* the work when the bound last changed or the search last paused */
};

struct mdt_cut_rounds *mdt_cut_rounds_new(const struct mdt_points *points,
                                          const struct mdt_tuning *tuning, unsigned threads)
{
    if (!mdt_has_sight(points))
        return NULL;
    struct mdt_cut_rounds *rounds = mdt_zalloc(1, sizeof *rounds);
    mdt_cut_search_init(&rounds->search, points, tuning, threads);
    return rounds;
}

void mdt_cut_rounds_free(struct mdt_cut_rounds *rounds)
{
    if (!rounds)
        return;
    mdt_cut_search_release(&rounds->search);
    free(rounds->hubs.in_stream.at);
    free(rounds->hubs.in_search.at);
    free(rounds->cuts.in_stream.at);
    free(rounds->cuts.in_search.at);
    free(rounds->written.at);
    free(rounds);
}

static uint32_t *stream_index(struct numbering *numbering, uint32_t index)
{
    while (numbering->in_stream.count <= index)
        MDT_PUSH(&numbering->in_stream) = UNWRITTEN;
    return &numbering->in_stream.at[index];
}

/* Gives an index of the search the next one of the stream. */
static uint32_t number(struct numbering *numbering, uint32_t index)
{
    MDT_PUSH(&numbering->in_search) = index;
    return *stream_index(numbering, index) = (uint32_t)numbering->in_search.count - 1;
}

static mdt_bundle in_search(const struct mdt_cut_rounds *rounds, mdt_bundle bundle)
{
    return 2 * rounds->cuts.in_search.at[bundle / 2] + bundle % 2;
}

/* Whether it was not written before, with the bound that it has now. */
static bool mark_written(struct mdt_cut_rounds *rounds, uint32_t step)
{
    while (rounds->written.count <= step)
        MDT_PUSH(&rounds->written) = UNWRITTEN;
    uint32_t before = rounds->written.at[step];
    rounds->written.at[step] = rounds->search.clause_bounds.at[step];
    return before != rounds->written.at[step];
}

/* Whether there was anything new. */
static bool read_clauses(struct mdt_cut_rounds *rounds, const struct mdt_cut_records *records)
{
    struct mdt_cut_search *search = &rounds->search;
    bool any = rounds->cuts.in_search.count < records->table.cuts.count ||
               rounds->clauses_read < records->clauses.count;
    for (size_t i = rounds->hubs.in_search.count; i < records->table.hubs.count; i++)
        (void)number(&rounds->hubs, mdt_adopt_hub(&search->hubs, &records->table.hubs.at[i]));
    for (size_t i = rounds->cuts.in_search.count; i < records->table.cuts.count; i++) {
        struct mdt_cut cut = records->table.cuts.at[i];
        cut.hub = rounds->hubs.in_search.at[cut.hub];
        (void)number(&rounds->cuts, mdt_add_search_cut(search, cut));
    }
    mdt_indices open = {0};
    for (; rounds->clauses_read < records->clauses.count; rounds->clauses_read++) {
        const struct mdt_clause *clause = &records->clauses.at[rounds->clauses_read];
        open.count = 0;
        for (size_t i = 0; i < clause->count; i++)
            MDT_PUSH(&open) = in_search(rounds, records->bundles.at[clause->first + i]);
        (void)mark_written(rounds, mdt_add_path_clause(search, clause->pair,
                                                       (struct mdt_literals){open.at, open.count},
                                                       &records->clauses.bounds.at[clause->bound]));
    }
    MDT_RELEASE(&open);
    return any;
}

/* Edges that were required before the search began did some good. Each becomes the witness of its
 * own ends, so that it stays until it is in the way. */
static void adopt_required(struct mdt_cut_search *search, const struct mdt_state *state)
{
    mdt_edges edges = {0};
    mdt_list_edge_set(&state->required, &edges);
    mdt_drop_barred(&state->points, &edges);
    mdt_sort_edges(&edges);
    for (size_t i = 0; i < edges.count; i++) {
        const uint32_t ends[] = {edges.at[i].a, edges.at[i].b};
        if (mdt_graph_has(&state->graph, edges.at[i]))
            mdt_set_witness(&search->witnesses, mdt_activate_pair(&search->witnesses, edges.at[i]),
                            (struct mdt_path){ends, 2},
                            mdt_distance(&state->points, ends[0], ends[1]));
    }
    MDT_RELEASE(&edges);
}

static void read_pairs(struct mdt_cut_search *search, struct mdt_state *state,
                       const mdt_edges *violated, struct mdt_output *out)
{
    mdt_edges pairs = {0};
    if (mdt_has_kind(state->seen, MDT_RECORD_ACTIVE))
        mdt_list_edge_set(&state->cuts.active, &pairs);
    mdt_keep_counting_pairs(&state->points, &pairs);
    mdt_sort_edges(&pairs);
    mdt_await_pairs(search, &pairs);
    mdt_await_pairs(search, violated);
    pairs.count = 0;
    for (size_t i = 0; i < violated->count; i++)
        if (!mdt_has_edge(&state->cuts.active, violated->at[i])) {
            mdt_toggle_edge(&state->cuts.active, violated->at[i]);
            MDT_PUSH(&pairs) = violated->at[i];
        }
    mdt_put_edge_records(out, &state->points, MDT_RECORD_ACTIVE, &pairs);
    MDT_RELEASE(&pairs);
}

static mdt_bundle write_cut(struct mdt_cut_rounds *rounds, struct mdt_state *state,
                            mdt_bundle bundle, struct mdt_output *out)
{
    const struct mdt_cut_table *own = &rounds->search.allowed.table;
    struct mdt_cut_table *table = &state->cuts.table;
    struct mdt_cut cut = own->cuts.at[bundle / 2];
    if (*stream_index(&rounds->hubs, cut.hub) == UNWRITTEN) {
        (void)mdt_copy_hub(table, &own->hubs.at[cut.hub]);
        mdt_put_hub(out, &state->points, table, number(&rounds->hubs, cut.hub));
    }
    if (*stream_index(&rounds->cuts, bundle / 2) == UNWRITTEN) {
        cut.hub = *stream_index(&rounds->hubs, cut.hub);
        MDT_PUSH(&table->cuts) = cut;
        mdt_put_cut(out, &state->points, table, number(&rounds->cuts, bundle / 2));
    }
    return 2 * *stream_index(&rounds->cuts, bundle / 2) + bundle % 2;
}

/* Writes the clauses that are wanted and new, after what they rest on. With `again`, the old ones
 * too. Returns how many. */
static size_t write_clauses(struct mdt_cut_rounds *rounds, struct mdt_state *state,
                            const bool *wanted, bool again, struct mdt_output *out)
{
    struct mdt_cut_search *search = &rounds->search;
    mdt_put_edge_records(out, &state->points, MDT_RECORD_EXCLUDE, &search->excluded);
    mdt_indices open = {0};
    size_t count = 0;
    for (uint32_t i = 0; i < search->derivation.steps.count; i++) {
        const struct mdt_step *step = &search->derivation.steps.at[i];
        if (!wanted[i] || step->reason_count || !(mark_written(rounds, i) || again))
            continue;
        count++;
        open.count = 0;
        for (size_t k = 0; k < step->literal_count; k++)
            MDT_PUSH(&open) =
                write_cut(rounds, state, mdt_literals_of(&search->derivation, i)[k], out);
        mdt_put_path_clause(out, &state->points, step->pair, open.at, open.count,
                            &search->bounds.at[search->clause_bounds.at[i]]);
    }
    MDT_RELEASE(&open);
    return count;
}

static void write_proof(const struct mdt_cut_search *search, struct mdt_output *out)
{
    const struct mdt_certificate whole = {
        .by_cuts = true, .table = search->allowed.table, .proof = search->derivation};
    struct mdt_certificate core = {.draft = true};
    mdt_bound_copy(&core.bound, mdt_cut_bound(search));
    mdt_trim_proof(&whole, search->learning.refutation, &core);
    mdt_put_certificate(out, search->allowed.points, &core);
    mdt_certificate_release(&core);
}

/* The solver then starts from the strikes that the witnesses were found under. */
static void write_strikes(const struct mdt_cut_rounds *rounds, struct mdt_cut_records *records,
                          struct mdt_output *out)
{
    for (uint32_t cut = 0; cut < records->table.cuts.count; cut++) {
        mdt_bundle open = mdt_open_bundle(records, cut);
        if (rounds->search.learning.cdcl.is_true.at[in_search(rounds, open) ^ 1]) {
            mdt_set_struck(records, open);
            mdt_put_strike(out, open);
        }
    }
}

static void write_required(const struct mdt_witnesses *witnesses, struct mdt_state *state,
                           struct mdt_output *out)
{
    assert(!witnesses->queue.count && !witnesses->crossings.count);
    mdt_edges used = {0};
    for (size_t i = 0; i < witnesses->edges.count; i++)
        if (witnesses->edges.at[i].users.count)
            MDT_PUSH(&used) = witnesses->edges.at[i].ends;
    mdt_require_only(out, state, &used);
    MDT_RELEASE(&used);
}

static void follow_strikes(struct mdt_cut_rounds *rounds, const struct mdt_cut_records *records)
{
    size_t count = rounds->search.allowed.table.cuts.count;
    mdt_bundle *open = mdt_alloc(count, sizeof *open);
    for (size_t i = 0; i < count; i++)
        open[i] = MDT_NO_LITERAL;
    for (uint32_t cut = 0; cut < records->table.cuts.count; cut++)
        open[rounds->cuts.in_search.at[cut]] = in_search(rounds, mdt_open_bundle(records, cut));
    mdt_follow_solver(&rounds->search, open);
    free(open);
}

static enum mdt_cdcl_outcome search_on(struct mdt_cut_rounds *rounds, const struct mdt_state *state,
                                       bool restarted)
{
    struct mdt_cut_search *search = &rounds->search;
    if (!rounds->presolve) {
        if (restarted || mdt_has_kind(state->seen, MDT_RECORD_STRIKE))
            follow_strikes(rounds, &state->cuts);
        return mdt_probe_cuts(search);
    }
    uint64_t effort = state->settings[MDT_SET_EFFORT];
    if (restarted)
        rounds->resumed = search->learning.cdcl.work;
    enum mdt_cdcl_outcome outcome = mdt_cdcl_solve(
        &search->learning, effort && effort < UINT32_MAX
                               ? rounds->resumed + (uint64_t)((double)effort * EFFORT_UNIT *
                                                              state->tuning.effort_scale)
                               : UINT64_MAX);
    if (outcome == MDT_CDCL_OPEN)
        rounds->resumed = search->learning.cdcl.work;
    return outcome;
}

void mdt_run_cut_round(struct mdt_cut_rounds *rounds, struct mdt_state *state,
                       const struct mdt_bound *bound, const mdt_edges *violated, bool presolve,
                       struct mdt_output *out)
{
    struct mdt_cut_search *search = &rounds->search;
    if (!rounds->started && state->tuning.adopt > 0)
        adopt_required(search, state);
    if (!rounds->started)
        mdt_choose_headroom(&search->allowed, bound, violated->count ? violated->at[0].a : 0);
    bool restarted = read_clauses(rounds, &state->cuts) || !rounds->started ||
                     presolve != rounds->presolve || !mdt_same_bound(bound, mdt_cut_bound(search));
    if (restarted)
        mdt_restart_cuts(search, bound, presolve);
    rounds->started = true;
    rounds->presolve = presolve;
    search->hubs.polygons = state->settings[MDT_SET_POLYGONS] == MDT_ON;
    read_pairs(search, state, violated, out);
    enum mdt_cdcl_outcome outcome = search_on(rounds, state, restarted);
    if (outcome == MDT_CDCL_SATISFIED) {
        write_required(&search->witnesses, state, out);
    } else if (outcome == MDT_CDCL_REFUTED || !presolve) {
        bool *wanted = presolve ? mdt_mark_core(&search->derivation, search->learning.refutation)
                                : mdt_mark_valid_steps(search);
        /* A refutation must not look like a pause. */
        if (!write_clauses(rounds, state, wanted, false, out) && presolve)
            (void)write_clauses(rounds, state, wanted, true, out);
        free(wanted);
        if (!presolve)
            write_strikes(rounds, &state->cuts, out);
        else if (state->settings[MDT_SET_PROOF] == MDT_ON)
            write_proof(search, out);
    }
}
