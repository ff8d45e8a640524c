#include "stages/dilation/survey.h"

#include "algorithms/dilation/worst.h"
#include "algorithms/mesh/constrain.h"
#include "algorithms/mesh/sight.h"
#include "core/base/threads.h"

enum { BATCH = 8, MOST_MOVES = 3, PROBES = 32 };

static const double usual_ratio = 1.35;

/* A pair that is further below the bound than this is not followed up. */
static const double promising = 0.03;

/* In a long strip, all is in sight. So it looks only this many times as far as the widest such
 * pair, or the longest edge of the source. */
static const double spans = 2;

struct visit {
    double length;
    uint32_t reached, wanted; /* the last search that has a length for it, and it as a target */
};

struct surveyor {
    struct mdt_sight sight;
    struct visit *visits; /* by point */
    uint32_t search;
    mdt_heap queue;
    mdt_indices targets;
    struct mdt_astar exact;
};

struct ascent {
    mdt_indices path; /* a violation, or empty */
    double span;      /* of its last pair, if that was promising */
    uint64_t steps;
};

struct mdt_survey {
    const struct mdt_points *points;
    struct mdt_mesh mesh;
    unsigned threads;
    struct surveyor *surveyors;

    const struct mdt_graph *graph;
    const struct mdt_bound *bound;
    uint64_t seed;
    double widest; /* of the promising pairs of earlier batches */
    struct ascent ascents[BATCH];
};

struct mdt_survey *mdt_survey_new(const struct mdt_points *points, double least_sight,
                                  unsigned threads)
{
    if (!mdt_has_sight(points))
        return NULL;
    struct mdt_survey *survey = mdt_zalloc(1, sizeof *survey);
    survey->points = points;
    survey->threads = threads < BATCH ? threads : BATCH;
    survey->surveyors = mdt_zalloc(survey->threads, sizeof *survey->surveyors);
    mdt_mesh_build(&survey->mesh, points);
    for (unsigned i = 0; i < survey->threads; i++) {
        struct surveyor *own = &survey->surveyors[i];
        own->sight.mesh = &survey->mesh;
        own->visits = mdt_zalloc(points->count, sizeof *own->visits);
        mdt_astar_init(&own->exact, points);
    }
    struct surveyor *own = survey->surveyors;
    double seen = 0;
    for (uint64_t i = 0; i < PROBES; i++) {
        mdt_find_in_sight(&own->sight, (uint32_t)(mdt_mix(i) % points->count), usual_ratio,
                          INFINITY, &own->targets);
        seen += (double)own->targets.count;
    }
    if (seen >= PROBES * least_sight)
        return survey;
    mdt_survey_free(survey);
    return NULL;
}

void mdt_survey_free(struct mdt_survey *survey)
{
    if (!survey)
        return;
    for (unsigned i = 0; i < survey->threads; i++) {
        struct surveyor *own = &survey->surveyors[i];
        mdt_sight_release(&own->sight);
        mdt_astar_release(&own->exact);
        free(own->visits);
        MDT_RELEASE(&own->queue);
        MDT_RELEASE(&own->targets);
    }
    for (size_t i = 0; i < BATCH; i++)
        MDT_RELEASE(&survey->ascents[i].path);
    mdt_mesh_release(&survey->mesh);
    free(survey->surveyors);
    free(survey);
}

struct finding {
    double ratio;
    struct mdt_edge pair;
};

static double longest_edge(const struct mdt_survey *survey, uint32_t point)
{
    double longest = 0;
    for (uint32_t i = 0; i < mdt_degree(survey->graph, point); i++)
        longest = mdt_max(
            longest, mdt_distance(survey->points, point, mdt_neighbours(survey->graph, point)[i]));
    return longest;
}

/* Dijkstra's algorithm in doubles, until it has reached all that the source has in sight. */
static struct finding worst_from(const struct mdt_survey *survey, struct surveyor *own,
                                 uint32_t source, uint64_t *steps)
{
    const struct mdt_points *points = survey->points;
    struct visit *visits = own->visits;
    mdt_find_in_sight(&own->sight, source, survey->bound->range.high,
                      spans * mdt_max(survey->widest, longest_edge(survey, source)), &own->targets);
    if (!++own->search) {
        memset(visits, 0, points->count * sizeof *visits);
        own->search = 1;
    }
    for (size_t i = 0; i < own->targets.count; i++)
        visits[own->targets.at[i]].wanted = own->search;
    visits[source] = (struct visit){0, own->search, 0};
    own->queue.count = 0;
    mdt_heap_push(&own->queue, 0, source);
    struct finding worst = {0};
    for (size_t left = own->targets.count; left && own->queue.count;) {
        struct mdt_heap_entry top = mdt_heap_pop(&own->queue);
        if (top.key > visits[top.item].length)
            continue;
        ++*steps;
        if (visits[top.item].wanted == own->search) {
            left--;
            double ratio = top.key / mdt_distance(points, source, top.item);
            worst = ratio > worst.ratio ? (struct finding){ratio, {source, top.item}} : worst;
        }
        const uint32_t *neighbours = mdt_neighbours(survey->graph, top.item);
        for (uint32_t i = mdt_degree(survey->graph, top.item); i--;) {
            struct visit *next = &visits[neighbours[i]];
            if (next->reached == own->search && next->length <= top.key)
                continue;
            double length = top.key + mdt_distance(points, top.item, neighbours[i]);
            if (next->reached != own->search || length < next->length) {
                *next = (struct visit){length, own->search, next->wanted};
                mdt_heap_push(&own->queue, length, neighbours[i]);
            }
        }
    }
    return worst;
}

static void ascend(void *context, unsigned worker, size_t index)
{
    struct mdt_survey *survey = context;
    const struct mdt_points *points = survey->points;
    struct surveyor *own = &survey->surveyors[worker];
    struct ascent *ascent = &survey->ascents[index];
    double least = survey->bound->range.low;
    ascent->path.count = 0;
    ascent->steps = 1;
    uint32_t start = (uint32_t)(mdt_mix(survey->seed + index) % points->count);
    struct finding worst = worst_from(survey, own, start, &ascent->steps);
    for (int moves = 0; moves < MOST_MOVES && worst.ratio > least - promising; moves++) {
        struct finding next = worst_from(survey, own, worst.pair.b, &ascent->steps);
        if (next.pair.b == worst.pair.a || next.ratio <= worst.ratio)
            break;
        worst = next;
    }
    ascent->span =
        worst.ratio > least - promising ? mdt_distance(points, worst.pair.a, worst.pair.b) : 0;
    struct mdt_edge pair = mdt_edge_of(worst.pair.a, worst.pair.b);
    if (worst.ratio < least ||
        !mdt_astar_target(&own->exact, survey->graph, pair.a, pair.b, INFINITY))
        return;
    mdt_astar_append(&own->exact, mdt_astar_node_at(&own->exact, pair.b), &ascent->path);
    if (mdt_bound_admits(points, survey->bound, mdt_path_of(&ascent->path)))
        ascent->path.count = 0;
}

static uint64_t hash_graph(const struct mdt_graph *graph)
{
    uint64_t hash = 0;
    for (uint32_t point = 0; point < graph->vertex_count; point++)
        hash = mdt_mix(hash + mdt_degree(graph, point));
    return hash;
}

void mdt_survey_violations(struct mdt_survey *survey, const struct mdt_graph *graph,
                           const struct mdt_bound *bound, struct mdt_survey_limits limits,
                           struct mdt_path_list *violations)
{
    survey->graph = graph;
    survey->bound = bound;
    survey->seed = hash_graph(graph);
    survey->widest = 0;
    struct mdt_map met = {0};
    struct mdt_path_list found = {0};
    for (uint64_t steps = 0;
         steps < limits.steps && (!limits.violations || met.count < limits.violations);
         survey->seed += BATCH) {
        mdt_parallel(survey->threads, BATCH, ascend, survey);
        for (size_t i = 0; i < BATCH; i++) {
            struct mdt_path path = mdt_path_of(&survey->ascents[i].path);
            steps += survey->ascents[i].steps;
            survey->widest = mdt_max(survey->widest, survey->ascents[i].span);
            if (path.count && !(*mdt_map_entry(&met, mdt_edge_key(mdt_edge_of(
                                                         path.at[0], mdt_path_end(path)))))++)
                mdt_path_list_add(&found, path);
        }
    }
    mdt_append_worst(survey->points, &found, limits.violations, violations);
    mdt_path_list_release(&found);
    mdt_map_release(&met);
}
