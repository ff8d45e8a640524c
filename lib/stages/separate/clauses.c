#include "stages/separate/clauses.h"

#include <assert.h>

void mdt_separator_init(struct mdt_separator *separator, const struct mdt_points *points)
{
    *separator = (struct mdt_separator){.points = points};
    mdt_astar_init(&separator->now[0], points);
    mdt_astar_init(&separator->now[1], points);
    mdt_astar_init(&separator->best, points);
}

void mdt_separator_release(struct mdt_separator *separator)
{
    mdt_astar_release(&separator->now[0]);
    mdt_astar_release(&separator->now[1]);
    mdt_astar_release(&separator->best);
    MDT_RELEASE(&separator->path);
    MDT_RELEASE(&separator->literals);
}

/* Whether the search found a path to t that meets the bound. It is then the separator's path. */
static bool found_good_path(struct mdt_separator *separator, const struct mdt_astar *search,
                            const struct mdt_bound *bound, uint32_t t)
{
    if (!mdt_astar_node_at(search, t))
        return false;
    separator->path.count = 0;
    mdt_astar_append(search, mdt_astar_node_at(search, t), &separator->path);
    return mdt_bound_admits(separator->points, bound, mdt_path_of(&separator->path));
}

static int by_promise(const void *a, const void *b)
{
    const struct mdt_edge_literal *first = a;
    const struct mdt_edge_literal *second = b;
    if (first->cost != second->cost)
        return first->cost < second->cost ? -1 : 1;
    return mdt_compare_edges(&first->edge, &second->edge);
}

/* The work on one clause. */
struct job {
    struct mdt_separator *separator;
    const struct mdt_separation_problem *problem;
    struct mdt_astar *from, *back; /* in the graph, from this end and from the other */
    double limit;
};

/* An edge that serves the pair by itself comes first, and of those the one that bypasses least.
 * The others go by `length`, that of the best path through them. */
static double cost_of(const struct job *job, const struct mdt_astar_node *node, uint32_t next,
                      double length)
{
    const struct mdt_astar_node *old = mdt_astar_node_at(job->from, next);
    const struct mdt_astar_node *rest = mdt_astar_node_at(job->back, next);
    double step = mdt_distance(job->separator->points, node->point, next);
    if (rest && node->length + step + rest->length < job->limit)
        return old ? old->length - node->length : job->limit;
    return job->limit + length;
}

/* Lists the candidates from the point of `node` that reach a point sooner than the graph does, and
 * still leave time to get to the other end. An edge cannot do so in both directions. */
static void add_literals(const struct job *job, const struct mdt_astar_node *node)
{
    struct mdt_separator *separator = job->separator;
    const struct mdt_points *points = separator->points;
    for (uint32_t i = 0; i < mdt_degree(job->problem->candidates, node->point); i++) {
        uint32_t next = mdt_neighbours(job->problem->candidates, node->point)[i];
        const struct mdt_astar_node *rest = mdt_astar_node_at(&separator->best, next);
        if (!rest)
            continue;
        double length = node->length + mdt_distance(points, node->point, next) + rest->length;
        if (mdt_surely_less(points, job->limit, length) ||
            !mdt_astar_improves(job->from, node, next))
            continue;
        separator->path.count = 0;
        mdt_astar_append(job->from, node, &separator->path);
        mdt_astar_append_back(&separator->best, rest, &separator->path);
        if (mdt_bound_admits(points, job->problem->bound, mdt_path_of(&separator->path)))
            MDT_PUSH(&separator->literals) = (struct mdt_edge_literal){
                cost_of(job, node, next, length), mdt_edge_of(node->point, next)};
    }
}

static void make_clause(const struct job *job, uint32_t s, uint32_t t, mdt_edges *clause)
{
    struct mdt_separator *separator = job->separator;
    mdt_astar_ellipse(&separator->best, job->problem->candidates, t, s, job->limit);
    separator->literals.count = clause->count = 0;
    for (size_t i = 0; i < job->from->nodes.count; i++)
        if (mdt_astar_node_at(job->from, job->from->nodes.at[i].point) == &job->from->nodes.at[i])
            add_literals(job, &job->from->nodes.at[i]);
    MDT_SORT(&separator->literals, by_promise);
    for (size_t i = 0; i < separator->literals.count; i++) {
        /* The graph breaks the clause, so a trial cannot come back to it. */
        assert(!mdt_graph_has(job->problem->graph, separator->literals.at[i].edge));
        MDT_PUSH(clause) = separator->literals.at[i].edge;
    }
}

static void drop_implied(struct mdt_separation_result *result)
{
    mdt_edges *clauses = result->clauses;
    mdt_edges all = {0};
    MDT_APPEND(&all, clauses[0].at, clauses[0].count);
    MDT_APPEND(&all, clauses[1].at, clauses[1].count);
    mdt_sort_edges(&all);
    result->count = all.count == clauses[0].count || all.count == clauses[1].count ? 1 : 2;
    if (result->count == 1 && clauses[1].count < clauses[0].count)
        MDT_ASSIGN(&clauses[0], clauses[1].at, clauses[1].count);
    MDT_RELEASE(&all);
}

void mdt_separate_cut(struct mdt_separator *separator, const struct mdt_separation_problem *problem,
                      struct mdt_edge pair, struct mdt_separation_result *result)
{
    struct mdt_astar *now = separator->now;
    double limit = problem->bound->range.high * mdt_distance(separator->points, pair.a, pair.b);
    result->count = 0;
    mdt_astar_ellipse(&now[0], problem->graph, pair.a, pair.b, limit);
    if (found_good_path(separator, &now[0], problem->bound, pair.b))
        return;
    mdt_astar_ellipse(&now[1], problem->graph, pair.b, pair.a, limit);
    make_clause(&(struct job){separator, problem, &now[0], &now[1], limit}, pair.a, pair.b,
                &result->clauses[0]);
    result->count = 1;
    if (!result->clauses[0].count)
        return;
    make_clause(&(struct job){separator, problem, &now[1], &now[0], limit}, pair.b, pair.a,
                &result->clauses[1]);
    drop_implied(result);
}

void mdt_separate_hitting_set(struct mdt_separator *separator,
                              const struct mdt_separation_problem *problem, struct mdt_edge pair,
                              struct mdt_separation_result *result)
{
    uint32_t s = pair.a;
    uint32_t t = pair.b;
    double limit = problem->bound->range.high * mdt_distance(separator->points, s, t);
    result->count = !(mdt_astar_target(separator->now, problem->graph, s, t, limit) &&
                      found_good_path(separator, separator->now, problem->bound, t));
    if (!result->count)
        return;
    mdt_edges *clause = result->clauses;
    clause->count = 0;
    while (mdt_astar_target(&separator->best, problem->candidates, s, t, limit) &&
           found_good_path(separator, &separator->best, problem->bound, t)) {
        /* The graph has no path that meets the bound, so this one leaves it. */
        const uint32_t *step = separator->path.at;
        while (mdt_graph_has(problem->graph, mdt_edge_of(step[0], step[1]))) {
            step++;
            assert(*step != t);
        }
        MDT_PUSH(clause) = mdt_edge_of(step[0], step[1]);
        mdt_graph_remove(problem->candidates, mdt_edge_of(step[0], step[1]));
    }
    for (size_t i = 0; i < clause->count; i++)
        mdt_graph_add(problem->candidates, clause->at[i]);
}
