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

static bool is_convex(const struct mdt_points *points)
{
    mdt_indices order = {0};
    bool convex = mdt_order_convex_points(points, &order);
    MDT_RELEASE(&order);
    return convex;
}

static bool suits_convex(struct mdt_loop *loop, size_t rounds)
{
    (void)rounds;
    const struct mdt_loop_options *options = loop->ring.options;
    const struct mdt_points *points = &loop->ring.state.points;
    return !loop->method && options->convex != MDT_OFF &&
           (options->convex == MDT_ON || (points->count >= options->tuning.convex_points &&
                                          replaced_search_stage(options) == MDT_RING_STAGES)) &&
           is_convex(points);
}

double mdt_width_of(const struct mdt_points *points, struct mdt_path path,
                    const struct mdt_bound *bound)
{
    return (double)mdt_count_in_ellipse(points, path.at[0], mdt_path_end(path), bound->range.high);
}

static bool has_wide_violation(const struct mdt_state *state, double width)
{
    for (size_t i = 0; i < state->violations.ends.count; i++)
        if (mdt_width_of(&state->points, mdt_path_list_get(&state->violations, i), &state->bound) >=
            width)
            return true;
    mdt_edges pairs = {0};
    mdt_list_edge_set(&state->unjoined, &pairs);
    bool wide = false;
    for (size_t i = 0; !wide && i < pairs.count; i++)
        wide = (double)mdt_count_in_ellipse(&state->points, pairs.at[i].a, pairs.at[i].b,
                                            state->bound.range.high) >= width;
    MDT_RELEASE(&pairs);
    return wide;
}

/* Forbidden edges can force a dilation at which an ellipse holds the whole set. Cuts then fail one
 * long detour at a time, while the formula of a small set still fits the solver. */
static bool has_long_detours(const struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    return mdt_forbids_edges(&state->points) &&
           state->points.count <= state->tuning.detour_points &&
           (!loop->measured || loop->upper.range.low > state->tuning.long_detour);
}

/* Edge clauses cost about the square of the points in a violation's ellipse. */
static bool suits_cuts(struct mdt_loop *loop, size_t rounds)
{
    const struct mdt_loop_options *options = loop->ring.options;
    if (options->cuts == MDT_OFF || loop->forgoes_cuts || !loop->ring.state.points.tame)
        return false;
    if (options->cuts == MDT_ON)
        return true;
    if (has_long_detours(loop))
        return false;
    if ((double)rounds < options->tuning.many_rounds &&
        (double)loop->formula_size < options->tuning.many_clauses &&
        !has_wide_violation(&loop->ring.state, options->tuning.wide_points))
        return false;
    enum mdt_stage_id stage = replaced_search_stage(options);
    loop->forgoes_cuts = stage < MDT_RING_STAGES;
    if (loop->forgoes_cuts && !options->input.read.quiet)
        mdt_note("keeping to edge clauses because of your %s stage, though cuts are much faster "
                 "across wide gaps (--cuts takes them up, --no-cuts drops this note)",
                 mdt_stage_names[stage]);
    return !loop->forgoes_cuts;
}

static bool suits_regions(struct mdt_loop *loop, size_t rounds)
{
    (void)rounds;
    return loop->ring.options->search == MDT_SEARCH_AUTO &&
           loop->ring.options->model == MDT_MODEL_LAZY;
}

/* A user's stage starts afresh, and so could not go on after a pause. */
static bool begin_in_separate(struct mdt_ring *ring, enum mdt_setting search)
{
    bool lasting = ring->options->presolve && !ring->options->commands[MDT_SEPARATE];
    mdt_ring_set(ring, MDT_SET_CONVEX, MDT_OFF);
    mdt_ring_set(ring, search, MDT_ON);
    mdt_ring_set(ring, MDT_SET_EFFORT, lasting);
    mdt_ring_set(ring, MDT_SET_PROOF, lasting && ring->options->certify);
    return true;
}

static bool begin_convex(struct mdt_loop *loop)
{
    return begin_in_separate(&loop->ring, MDT_SET_CONVEX);
}

static bool begin_cuts(struct mdt_loop *loop)
{
    const struct mdt_loop_options *options = loop->ring.options;
    mdt_ring_set(&loop->ring, MDT_SET_POLYGONS,
                 options->tuning.polygons > 0 && !options->commands[MDT_SEPARATE] &&
                     !options->commands[MDT_CNF]);
    return begin_in_separate(&loop->ring, MDT_SET_CUTS);
}

static bool begin_regions(struct mdt_loop *loop)
{
    mdt_ring_set(&loop->ring, MDT_SET_SCOPE, MDT_SCOPE_VIOLATIONS);
    return true;
}

static bool begin_supergraph(struct mdt_loop *loop)
{
    mdt_ring_set(&loop->ring, MDT_SET_SCOPE, MDT_SCOPE_ALL);
    mdt_ring_set_bound(&loop->ring, &loop->upper);
    return mdt_ask_candidates(loop);
}

static struct mdt_pace edge_pace(const struct mdt_tuning *tuning)
{
    return (struct mdt_pace){tuning->edge_violations, tuning->edge_violation_growth,
                             tuning->edge_stride, tuning->edge_stride, tuning->edge_share_of_gap};
}

static struct mdt_pace branching_pace(const struct mdt_tuning *tuning)
{
    return (struct mdt_pace){tuning->first_violations, tuning->violation_growth,
                             tuning->first_stride, tuning->longest_stride, tuning->share_of_gap};
}

/* But for rivals, a run only ever changes to an earlier row. The last takes what the others leave.
 */
static const struct mdt_method methods[] = {
    {"convex search", suits_convex, begin_convex, mdt_convex_round, branching_pace,
     .records = MDT_REQUIRED_KINDS | MDT_LOWER_KINDS | MDT_KIND(PROOF), .branches = true},
    {"cuts", suits_cuts, begin_cuts, mdt_cut_round, branching_pace,
     .records = MDT_REQUIRED_KINDS | MDT_CUT_KINDS | MDT_KIND(PROOF), .branches = true,
     .certifiable = true},
    {"edge clauses", suits_regions, begin_regions, mdt_region_round, edge_pace,
     .records = MDT_KIND(CLAUSE), .excerpts = true, .certifiable = true},
    {"edge clauses", NULL, begin_supergraph, mdt_supergraph_round, edge_pace,
     .records = MDT_KIND(CLAUSE)},
};

/* Round a gap that has much of the set, a change makes most answers of mdt-dilation stale. */
static void choose_survey(struct mdt_ring *ring)
{
    const struct mdt_state *state = &ring->state;
    if (state->settings[MDT_SET_CUTS] != MDT_ON || state->settings[MDT_SET_SURVEY])
        return;
    if (state->points.count <= state->tuning.survey_points ||
        has_wide_violation(state, state->tuning.survey_share * state->points.count))
        mdt_ring_set(ring, MDT_SET_SURVEY,
                     (uint64_t)(state->tuning.survey_steps * state->points.count));
}

static bool take_up(struct mdt_loop *loop, const struct mdt_method *method)
{
    loop->method = method;
    loop->ring.from_separate = method->records;
    loop->ring.may_excerpt = method->excerpts;
    return method->begin(loop);
}

bool mdt_choose_method(struct mdt_loop *loop, size_t rounds)
{
    /* Only a full pass tells that a graph is connected. */
    if (loop->measured)
        choose_survey(&loop->ring);
    const struct mdt_method *method = methods;
    while (method != loop->method && method->suits && !method->suits(loop, rounds))
        method++;
    if (method == loop->method)
        return true;
    const struct mdt_loop_options *options = loop->ring.options;
    mdt_ring_set(&loop->ring, MDT_SET_MODEL, options->model);
    mdt_ring_set(&loop->ring, MDT_SET_PRESOLVE, options->presolve);
    mdt_ring_set(&loop->ring, MDT_SET_THIN, options->search == MDT_SEARCH_AUTO);
    mdt_ring_set(&loop->ring, MDT_SET_SEPARATION, options->separation);
    mdt_ring_set(&loop->ring, MDT_SET_SAMPLE, options->sample);
    return take_up(loop, method);
}

bool mdt_take_up_rival(struct mdt_loop *loop)
{
    const struct mdt_loop_options *options = loop->ring.options;
    return options->convex != MDT_ON && options->convex != MDT_OFF && options->cuts != MDT_OFF &&
           options->tuning.rivals > 0 && replaced_search_stage(options) == MDT_RING_STAGES &&
           is_convex(&loop->ring.state.points) &&
           take_up(loop, &methods[loop->method == &methods[0]]);
}
