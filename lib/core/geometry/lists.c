#include "core/geometry/lists.h"

#include <stdio.h>

const char *const mdt_list_names[MDT_LISTS] = {"kept", "forbidden"};

struct mdt_place mdt_name_point(const struct mdt_points *points, const struct mdt_labels *labels,
                                uint32_t point)
{
    struct mdt_place name = mdt_place_of(points, point);
    for (size_t i = 0; i < labels->count; i++)
        if (labels->at[i].id == mdt_point_id(points, point))
            (void)snprintf(name.text, sizeof name.text, "point %u (%.*s)", labels->at[i].id,
                           MDT_SHOW(mdt_span_of(labels->at[i].text)));
    return name;
}

struct check {
    const struct mdt_points *points;
    const struct mdt_labels *labels;
    struct mdt_error *error;
};

struct edge_name {
    char text[2 * sizeof(struct mdt_place) + sizeof "from to "];
};

static struct edge_name name_edge(const struct check *check, struct mdt_edge edge)
{
    bool rising = mdt_point_id(check->points, edge.a) < mdt_point_id(check->points, edge.b);
    struct edge_name name;
    (void)snprintf(name.text, sizeof name.text, "from %s to %s",
                   mdt_name_point(check->points, check->labels, rising ? edge.a : edge.b).text,
                   mdt_name_point(check->points, check->labels, rising ? edge.b : edge.a).text);
    return name;
}

static bool check_kept(const struct check *check, struct mdt_edge edge)
{
    const struct mdt_points *points = check->points;
    uint32_t between = mdt_point_between(points, edge.a, edge.b);
    if (between != MDT_NO_POINT)
        return MDT_FAIL(check->error, MDT_EXIT_INPUT,
                        "the kept edge %s passes through %s: keep its two parts instead",
                        name_edge(check, edge).text,
                        mdt_name_point(points, check->labels, between).text);
    if (!mdt_pair_counts(points, edge.a, edge.b))
        return MDT_FAIL(check->error, MDT_EXIT_INPUT,
                        "the kept edge %s leaves the domain or crosses a constraint",
                        name_edge(check, edge).text);
    mdt_indices crossers = {0};
    mdt_find_crossers(&points->lists->kept_index, edge, &crossers);
    bool plane =
        !crossers.count ||
        MDT_FAIL(check->error, MDT_EXIT_INPUT,
                 "the kept edges %s and %s cross: drop one, or add the crossing as a point",
                 name_edge(check, edge).text,
                 name_edge(check, mdt_listed(points, MDT_KEPT)->at[crossers.at[0]]).text);
    MDT_RELEASE(&crossers);
    return plane;
}

/* A constraint has been split at the points that lie on it. */
static bool follows_constraints(const struct mdt_points *points, struct mdt_edge edge)
{
    if (!mdt_touches_constraint(points, edge.a) || !mdt_touches_constraint(points, edge.b))
        return false;
    mdt_segments pieces = {0};
    mdt_add_segment(&pieces, points, edge.a, edge.b, 0);
    bool all = true;
    for (size_t i = 0; i < pieces.count; i++)
        all &= mdt_is_constraint(points, pieces.at[i].edge.a, pieces.at[i].edge.b);
    MDT_RELEASE(&pieces);
    return all;
}

static bool check_forbidden(const struct check *check, struct mdt_edge edge)
{
    bool kept = mdt_is_listed(check->points, MDT_KEPT, edge.a, edge.b);
    return !(kept || follows_constraints(check->points, edge)) ||
           MDT_FAIL(check->error, MDT_EXIT_INPUT, "the forbidden edge %s is also %s",
                    name_edge(check, edge).text, kept ? "kept" : "a constraint");
}

bool mdt_extend_lists(struct mdt_points *points, mdt_edges added[MDT_LISTS],
                      const struct mdt_labels *labels, struct mdt_error *error)
{
    if (!points->lists && !added[MDT_KEPT].count && !added[MDT_FORBIDDEN].count)
        return true;
    struct mdt_lists *lists = points->lists = points->lists ?: mdt_zalloc(1, sizeof *lists);
    for (enum mdt_list list = 0; list < MDT_LISTS; list++) {
        for (size_t i = 0; i < added[list].count; i++)
            mdt_map_entry(&lists->sets[list], mdt_edge_key(added[list].at[i]));
        MDT_APPEND(&lists->edges[list], added[list].at, added[list].count);
        mdt_sort_edges(&lists->edges[list]);
        MDT_RELEASE(&added[list]);
    }
    const mdt_edges *kept = &lists->edges[MDT_KEPT];
    mdt_edge_index_release(&lists->kept_index);
    mdt_edge_index_build(&lists->kept_index, points, kept->at, kept->count);
    const struct check check = {points, labels, error};
    bool valid = true;
    for (size_t i = 0; valid && i < kept->count; i++)
        valid = check_kept(&check, kept->at[i]);
    for (size_t i = 0; valid && i < lists->edges[MDT_FORBIDDEN].count; i++)
        valid = check_forbidden(&check, lists->edges[MDT_FORBIDDEN].at[i]);
    return valid;
}

void mdt_lists_free(struct mdt_lists *lists)
{
    if (!lists)
        return;
    for (enum mdt_list list = 0; list < MDT_LISTS; list++) {
        MDT_RELEASE(&lists->edges[list]);
        mdt_map_release(&lists->sets[list]);
    }
    mdt_edge_index_release(&lists->kept_index);
    free(lists);
}

bool mdt_is_allowed(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return (!points->domain || (mdt_stays_inside(points, a, b) &&
                                !mdt_has_crosser(&points->domain->index, mdt_edge_of(a, b)))) &&
           !mdt_is_barred(points, a, b) && mdt_point_between(points, a, b) == MDT_NO_POINT;
}

static void drop_where(const struct mdt_points *points, mdt_edges *edges,
                       bool (*test)(const struct mdt_points *, uint32_t, uint32_t))
{
    if (!points->lists)
        return;
    size_t left = 0;
    for (size_t i = 0; i < edges->count; i++)
        if (!test(points, edges->at[i].a, edges->at[i].b))
            edges->at[left++] = edges->at[i];
    edges->count = left;
}

void mdt_drop_forbidden(const struct mdt_points *points, mdt_edges *edges)
{
    drop_where(points, edges, mdt_is_forbidden);
}

void mdt_drop_barred(const struct mdt_points *points, mdt_edges *edges)
{
    drop_where(points, edges, mdt_is_barred);
}

bool mdt_check_lists(const struct mdt_points *points, const struct mdt_graph *graph,
                     struct mdt_error *error)
{
    for (enum mdt_list list = 0; list < MDT_LISTS; list++)
        for (size_t i = 0; i < mdt_listed(points, list)->count; i++) {
            struct mdt_edge edge = mdt_listed(points, list)->at[i];
            if (mdt_graph_has(graph, edge) != (list == MDT_KEPT))
                return MDT_FAIL(error, MDT_EXIT_NO, "the graph %s the %s edge %u %u",
                                list == MDT_KEPT ? "lacks" : "has", mdt_list_names[list],
                                MDT_IDS(points, edge.a, edge.b));
        }
    return true;
}
