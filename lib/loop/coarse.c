#include "loop/coarse.h"

#include "algorithms/mesh/constrain.h"
#include "algorithms/mesh/rim.h"
#include "algorithms/mesh/sight.h"
#include "loop/best.h"
#include "loop/method.h"
#include "loop/policy.h"
#include "loop/rerun.h"
#include "loop/start.h"

enum { LEAST_SAMPLE = 4 };

static bool build_sample(struct mdt_state *coarse, const struct mdt_points *points,
                         const mdt_indices *sample, struct mdt_error *error)
{
    struct mdt_point_list list = {0};
    for (uint32_t i = 0; i < sample->count; i++) {
        MDT_PUSH(&list.points) = points->written[sample->at[i]];
        list.points.at[i].id = i + 1;
    }
    bool built = mdt_points_build(&coarse->points, &list, points->numbers, 1, error);
    mdt_point_list_release(&list);
    mdt_graph_build(&coarse->graph, coarse->points.count, NULL, 0);
    return built;
}

/* Adds the edges of a good triangulation of the sample. */
static bool solve_sample(struct mdt_loop *loop, const mdt_indices *sample, mdt_edges *edges)
{
    const struct mdt_state *state = &loop->ring.state;
    struct mdt_loop_options options = mdt_default_loop_options();
    options.input.threads = mdt_state_threads(state);
    options.tuning = state->tuning;
    options.solver = loop->ring.options->solver;
    options.gap = state->tuning.coarse_gap;
    options.tuning.rivals = 0;
    options.tuning.far_points = MDT_POINT_LIMIT;
    options.tuning.longest_stride = state->tuning.coarse_stride;
    struct mdt_loop coarse;
    mdt_loop_init(&coarse, &options);
    coarse.ring.supervisor = loop->ring.supervisor;
    coarse.last_pause = (uint64_t)(state->tuning.coarse_pauses +
                                   state->tuning.coarse_share * (double)sample->count);
    const struct mdt_points *own = &coarse.ring.state.points;
    bool solved = build_sample(&coarse.ring.state, &state->points, sample, &coarse.ring.error) &&
                  mdt_make_start(&coarse, &(mdt_edges){0}) && mdt_close_gap(&coarse);
    if (solved) {
        mdt_restore_best(&coarse);
        mdt_graph_list(&coarse.ring.state.graph, edges);
    }
    for (size_t i = 0; i < edges->count; i++)
        edges->at[i] = mdt_edge_of(sample->at[mdt_point_id(own, edges->at[i].a) - 1],
                                   sample->at[mdt_point_id(own, edges->at[i].b) - 1]);
    mdt_return_to(loop, &coarse);
    mdt_loop_release(&coarse);
    return solved;
}

/* An edge of the sample may leave the domain, or cut through a cape. The edges come by their first
 * ends. */
static void keep_in_sight(struct mdt_sight *sight, double ratio, mdt_edges *edges)
{
    mdt_indices found = {0};
    size_t kept = 0;
    for (size_t first = 0, end = 0; first < edges->count; first = end) {
        uint32_t source = edges->at[first].a;
        double radius = 0;
        for (; end < edges->count && edges->at[end].a == source; end++)
            radius = mdt_max(radius, mdt_distance(sight->mesh->points, source, edges->at[end].b));
        mdt_find_in_sight(sight, source, ratio, radius, &found);
        for (size_t i = first; i < end; i++)
            for (size_t k = 0; k < found.count; k++)
                if (found.at[k] == edges->at[i].b) {
                    edges->at[kept++] = edges->at[i];
                    break;
                }
    }
    edges->count = kept;
    MDT_RELEASE(&found);
}

static bool is_worth_trying(const struct mdt_loop *loop)
{
    return loop->upper.range.low - loop->lower.range.high >= loop->ring.state.tuning.coarse_room &&
           !mdt_is_done(loop);
}

/* Each sample is twice as dense as the last, for as long as that helps. */
static bool refine(struct mdt_loop *loop, struct mdt_sight *sight, const mdt_rim *rim)
{
    const struct mdt_state *state = &loop->ring.state;
    mdt_indices sample = {0};
    mdt_edges best = {0};
    mdt_edges edges = {0};
    mdt_list_edge_set(&state->required, &best);
    bool going = true;
    bool better = true;
    for (int level = 0;
         going && better && is_worth_trying(loop) && level < (int)state->tuning.coarse_levels;
         level++) {
        sample.count = edges.count = 0;
        mdt_sample_rim(&state->points, rim, ldexp(state->tuning.coarse_density, level), &sample);
        if (sample.count < LEAST_SAMPLE ||
            (double)sample.count * state->tuning.coarse_thinning > (double)rim->count)
            break;
        double before = loop->upper.range.low;
        going = solve_sample(loop, &sample, &edges);
        mdt_drop_barred(&state->points, &edges);
        mdt_sort_edges(&edges);
        keep_in_sight(sight, loop->lower.range.low, &edges);
        going = going && mdt_require_instead(loop, &edges) && mdt_measure(loop);
        better = loop->upper.range.low < before;
        if (better)
            MDT_ASSIGN(&best, edges.at, edges.count);
    }
    going = going && (better || mdt_require_instead(loop, &best));
    MDT_RELEASE(&sample);
    MDT_RELEASE(&best);
    MDT_RELEASE(&edges);
    return going;
}

bool mdt_start_coarsely(struct mdt_loop *loop)
{
    const struct mdt_state *state = &loop->ring.state;
    const struct mdt_points *points = &state->points;
    const struct mdt_loop_options *options = loop->ring.options;
    if (options->search != MDT_SEARCH_AUTO || options->start || mdt_has_user_stage(options) ||
        !points->tame || mdt_is_done(loop) ||
        mdt_width_of(points, mdt_path_of(&loop->upper.path), &loop->upper) <
            state->tuning.wide_points ||
        points->count < state->tuning.coarse_points)
        return true;
    mdt_try_crossing_pairs(loop);
    if (!is_worth_trying(loop))
        return true;
    struct mdt_mesh mesh = {0};
    mdt_rim rim = {0};
    mdt_mesh_build_on(mdt_state_threads(state), &mesh, points);
    struct mdt_path worst = mdt_path_of(&loop->upper.path);
    mdt_list_rim(&mesh, mdt_distance(points, worst.at[0], mdt_path_end(worst)) / 2, &rim);
    struct mdt_sight sight = {.mesh = &mesh};
    bool going = (double)rim.count < state->tuning.coarse_points || refine(loop, &sight, &rim);
    mdt_sight_release(&sight);
    mdt_mesh_release(&mesh);
    MDT_RELEASE(&rim);
    return going;
}
