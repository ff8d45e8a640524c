#include "graph/shortcuts.h"

#include "algorithms/dilation/dilation.h"
#include "algorithms/mesh/constrain.h"
#include "algorithms/mesh/solution.h"

/* How many shortcuts of one path are tried, those that save the most first. */
enum { TRIES = 24 };

struct improver {
    struct mdt_mesh *mesh;
    struct mdt_graph graph;
    struct mdt_dilation *dilation;
    struct mdt_map toggled; /* what the mesh's own set would be without our looking */
    mdt_edges added, removed;
    uint64_t steps_left;
};

struct shortcut {
    double saving;
    struct mdt_edge edge;
};

typedef MDT_ARRAY(struct shortcut) shortcut_list;

/* The worst path. It is empty if a pair has none. */
static struct mdt_path measure(struct improver *improver)
{
    mdt_take_solution_changes(improver->mesh, &improver->added, &improver->removed);
    MDT_APPEND(&improver->added, improver->removed.at, improver->removed.count);
    for (size_t i = 0; i < improver->added.count; i++) {
        struct mdt_edge edge = improver->added.at[i];
        if (!mdt_graph_remove(&improver->graph, edge))
            mdt_graph_add(&improver->graph, edge);
        mdt_dilation_touch(improver->dilation, edge);
        mdt_toggle_edge(&improver->toggled, edge);
    }
    return mdt_dilation_update(improver->dilation, &improver->graph, &(struct mdt_bound){0}, 0)
               ? mdt_dilation_worst(improver->dilation)
               : (struct mdt_path){0};
}

static int by_saving(const void *a, const void *b)
{
    const struct shortcut *first = a;
    const struct shortcut *second = b;
    if (first->saving != second->saving)
        return first->saving > second->saving ? -1 : 1;
    return mdt_compare_edges(&first->edge, &second->edge);
}

static void list_shortcuts(const struct mdt_points *points, struct mdt_path path,
                           shortcut_list *list)
{
    for (size_t i = 0; i < path.count; i++) {
        double along = 0;
        for (size_t k = i + 1; k < path.count; k++) {
            along += mdt_distance(points, path.at[k - 1], path.at[k]);
            if (k > i + 1)
                MDT_PUSH(list) =
                    (struct shortcut){along - mdt_distance(points, path.at[i], path.at[k]),
                                      mdt_edge_of(path.at[i], path.at[k])};
        }
    }
    MDT_SORT(list, by_saving);
}

/* About how many steps it takes to measure again after a shortcut of this path: the pairs in its
 * ellipse are searched, and the answers of all points are looked through. */
static uint64_t steps_per_try(const struct mdt_points *points, struct mdt_path path)
{
    mdt_indices inside = {0};
    mdt_points_in_ellipse(points, path.at[0], mdt_path_end(path), mdt_path_length(points, path),
                          &inside);
    uint64_t steps = (uint64_t)inside.count * inside.count + points->count / 8 + 1;
    MDT_RELEASE(&inside);
    return steps;
}

/* Keeps the shortcut of the worst path that gives the least dilation, if any lowers it. */
static bool add_best_shortcut(struct improver *improver, mdt_edges *shortcuts)
{
    struct mdt_mesh *mesh = improver->mesh;
    struct mdt_path worst = measure(improver);
    if (!worst.count)
        return false;
    uint64_t steps = steps_per_try(mesh->points, worst);
    if (steps > improver->steps_left / TRIES)
        return false;
    improver->steps_left -= TRIES * steps;
    mdt_indices best = {0};
    MDT_APPEND(&best, worst.at, worst.count);
    shortcut_list list = {0};
    list_shortcuts(mesh->points, worst, &list);
    const struct shortcut *chosen = NULL;
    struct mdt_error refusal;
    for (size_t i = 0; i < list.count && i < TRIES; i++) {
        if (!mdt_mesh_constrain(mesh, list.at[i].edge, &refusal))
            continue;
        worst = measure(improver);
        if (worst.count && mdt_compare_ratios(mesh->points, worst, mdt_path_of(&best)) < 0) {
            MDT_ASSIGN(&best, worst.at, worst.count);
            chosen = &list.at[i];
        }
        mdt_mesh_unconstrain(mesh, list.at[i].edge);
    }
    bool improved = chosen && mdt_mesh_constrain(mesh, chosen->edge, &refusal);
    if (improved)
        MDT_PUSH(shortcuts) = chosen->edge;
    MDT_RELEASE(&list);
    MDT_RELEASE(&best);
    return improved;
}

void mdt_add_shortcuts(struct mdt_mesh *mesh, uint64_t effort, unsigned threads,
                       mdt_edges *shortcuts)
{
    if (!mesh->half_count)
        return;
    struct improver improver = {
        .mesh = mesh, .toggled = mesh->toggled, .steps_left = effort ?: UINT64_MAX};
    mesh->toggled = (struct mdt_map){0};
    mdt_mesh_list(mesh, &improver.added);
    mdt_drop_forbidden(mesh->points, &improver.added);
    mdt_graph_build(&improver.graph, mesh->points->count, improver.added.at, improver.added.count);
    improver.dilation = mdt_dilation_new(mesh->points, threads);
    while (add_best_shortcut(&improver, shortcuts))
        ;
    measure(&improver);
    improver.added.count = 0;
    mdt_list_edge_set(&mesh->toggled, &improver.added);
    for (size_t i = 0; i < improver.added.count; i++)
        mdt_toggle_edge(&improver.toggled, improver.added.at[i]);
    mdt_map_release(&mesh->toggled);
    mesh->toggled = improver.toggled;
    mdt_dilation_free(improver.dilation);
    mdt_graph_release(&improver.graph);
    MDT_RELEASE(&improver.added);
    MDT_RELEASE(&improver.removed);
}
