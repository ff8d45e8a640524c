/* A point's edges are listed when a search first reaches it. The index of the excluded pairs and
 * the tree only suggest reasons to leave an edge out, and each reason is tested here. */
#include "proof/verify/bundles.h"

#include "core/base/bits.h"
#include "core/geometry/crossings.h"
#include "core/geometry/lists.h"
#include "proof/verify/ellipse.h"
#include "proof/verify/walls.h"

enum { RECENT = 4 };

struct hub_view {
    struct mdt_map positions; /* from a point */
    size_t words;
    uint64_t *visible; /* a row of bits for each position */
};

struct vertex {
    uint32_t point;
    bool listed;
    mdt_indices neighbours; /* as positions in `vertices` */
    size_t clause;          /* 1 + the last one whose ellipse it is in */
    uint64_t struck;        /* the last visit from whose point its edge was struck */
};

struct mdt_bundle_check {
    const struct mdt_points *points;
    const struct mdt_certificate *certificate;
    struct hub_view *hubs;
    MDT_ARRAY(struct vertex) vertices;
    uint32_t *ranks; /* by point, and one more: how many vertices are before it */

    struct mdt_edge_index index;
    struct mdt_walls walls;
    mdt_heap boxes; /* nodes of the tree, nearest first */
    bool *used;
    uint32_t recent[RECENT]; /* excluded pairs: one that was cut off tends to be again */

    size_t clause;
    uint64_t visit;
    mdt_indices found, row;
};

static void view_hub(struct mdt_bundle_check *check, struct hub_view *view,
                     const struct mdt_hub *hub)
{
    view->words = hub->points.count / 64 + 1;
    view->visible = mdt_zalloc(hub->points.count * view->words, sizeof *view->visible);
    for (uint32_t i = 0; i < hub->points.count; i++) {
        *mdt_map_entry(&view->positions, hub->points.at[i]) = i;
        mdt_list_visible(check->points, hub, i, INFINITY, &check->found);
        for (size_t k = 0; k < check->found.count; k++)
            mdt_bit_add(view->visible + i * view->words, (int)check->found.at[k]);
    }
}

static void list_ellipse(struct mdt_bundle_check *check, struct mdt_edge pair)
{
    double span = mdt_distance(check->points, pair.a, pair.b);
    mdt_ellipse_points(check->points, pair, check->certificate->bound.range.high * span,
                       &check->found);
}

struct mdt_bundle_check *mdt_bundle_check_new(const struct mdt_points *points,
                                              const struct mdt_certificate *certificate)
{
    struct mdt_bundle_check *check = mdt_alloc(1, sizeof *check);
    *check = (struct mdt_bundle_check){
        points,
        certificate,
        .hubs = mdt_zalloc(certificate->table.hubs.count, sizeof *check->hubs),
        .ranks = mdt_zalloc((size_t)points->count + 1, sizeof *check->ranks),
        .used = mdt_zalloc(certificate->excluded.count, sizeof *check->used),
    };
    mdt_edge_index_build(&check->index, points, certificate->excluded.at,
                         certificate->excluded.count);
    mdt_walls_init(&check->walls, points, &certificate->excluded, &certificate->bound);
    for (size_t i = 0; i < certificate->clause_count; i++) {
        list_ellipse(check, certificate->proof.steps.at[i].pair);
        for (size_t k = 0; k < check->found.count; k++)
            check->ranks[check->found.at[k] + 1] = 1;
    }
    for (uint32_t point = 0; point < points->count; point++) {
        if (check->ranks[point + 1])
            MDT_PUSH(&check->vertices) = (struct vertex){.point = point};
        check->ranks[point + 1] = (uint32_t)check->vertices.count;
    }
    return check;
}

void mdt_bundle_check_free(struct mdt_bundle_check *check)
{
    if (!check)
        return;
    for (size_t i = 0; i < check->certificate->table.hubs.count; i++) {
        mdt_map_release(&check->hubs[i].positions);
        free(check->hubs[i].visible);
    }
    for (size_t i = 0; i < check->vertices.count; i++)
        free(check->vertices.at[i].neighbours.at);
    mdt_edge_index_release(&check->index);
    free(check->hubs);
    free(check->vertices.at);
    mdt_walls_release(&check->walls);
    free(check->boxes.at);
    free(check->ranks);
    free(check->used);
    free(check->found.at);
    free(check->row.at);
    free(check);
}

/* If it does, the pair replaces the recent one at `place`, and moves to the front. */
static bool cuts_off(struct mdt_bundle_check *check, struct mdt_edge edge, uint32_t pair,
                     size_t place)
{
    const struct mdt_certificate *certificate = check->certificate;
    if (!mdt_cuts_off(check->points, edge, certificate->excluded.at[pair], &certificate->bound))
        return false;
    memmove(check->recent + 1, check->recent, place * sizeof pair);
    check->recent[0] = pair;
    check->used[pair] = true;
    return true;
}

static bool is_left_out(struct mdt_bundle_check *check, struct mdt_edge edge)
{
    const mdt_edges *pairs = &check->certificate->excluded;
    for (size_t i = 0; pairs->count && i < RECENT; i++)
        if (cuts_off(check, edge, check->recent[i], i))
            return true;
    if ((check->points->domain || check->points->lists) &&
        !mdt_is_allowed(check->points, edge.a, edge.b))
        return true;
    check->found.count = 0;
    mdt_find_crossers(&check->index, edge, &check->found);
    for (int used = 1; used >= 0; used--)
        for (size_t i = 0; i < check->found.count; i++)
            if (check->used[check->found.at[i]] == used &&
                cuts_off(check, edge, check->found.at[i], RECENT - 1))
                return true;
    uint32_t between = mdt_point_between(check->points, edge.a, edge.b);
    return between != MDT_NO_POINT && mdt_between(check->points, edge.a, between, edge.b);
}

/* Each edge is judged once, from the end that is reached first. */
static void judge_edge(struct mdt_bundle_check *check, uint32_t place, uint32_t other_place)
{
    struct vertex *vertex = &check->vertices.at[place];
    struct vertex *other = &check->vertices.at[other_place];
    if (other->listed || is_left_out(check, mdt_edge_of(vertex->point, other->point)))
        return;
    MDT_PUSH(&vertex->neighbours) = other_place;
    MDT_PUSH(&other->neighbours) = place;
    mdt_walls_add(&check->walls, other->point);
}

/* Near points come first, since the walls at those that remain hide most of the others. */
static void list_edges(struct mdt_bundle_check *check, uint32_t place)
{
    const struct mdt_tree *tree = &check->points->tree;
    struct vertex *vertex = &check->vertices.at[place];
    struct mdt_xy centre = check->points->xy[vertex->point];
    vertex->listed = true;
    mdt_walls_start(&check->walls, vertex->point);
    for (size_t i = 0; i < vertex->neighbours.count; i++)
        mdt_walls_add(&check->walls, check->vertices.at[vertex->neighbours.at[i]].point);
    mdt_heap_push(&check->boxes, 0, MDT_TREE_ROOT);
    while (check->boxes.count) {
        uint32_t index = mdt_heap_pop(&check->boxes).item;
        const struct mdt_tree_node *node = &tree->nodes[index];
        if (check->ranks[node->begin] == check->ranks[node->end] ||
            mdt_walls_hide(&check->walls, &node->box, check->used))
            continue;
        if (index >= tree->first_leaf)
            for (uint32_t i = check->ranks[node->begin]; i < check->ranks[node->end]; i++)
                judge_edge(check, place, i);
        else
            for (uint32_t child = 2 * index; child <= 2 * index + 1; child++)
                mdt_heap_push(&check->boxes,
                              mdt_box_squared_distance(&tree->nodes[child].box, centre), child);
    }
}

/* Marks the other ends of the bundle's edges at the point. */
static void strike(struct mdt_bundle_check *check, mdt_bundle bundle, uint32_t point)
{
    const struct mdt_cut *cut = &check->certificate->table.cuts.at[bundle / 2];
    const struct mdt_hub *hub = &check->certificate->table.hubs.at[cut->hub];
    struct hub_view *view = &check->hubs[cut->hub];
    if (!view->visible)
        view_hub(check, view, hub);
    const uint64_t *position = mdt_map_find(&view->positions, point);
    if (!position || mdt_run_of(cut, (uint32_t)*position) % 2 != bundle % 2)
        return;
    uint32_t size = (uint32_t)hub->points.count;
    uint32_t run = mdt_run_of(cut, (uint32_t)*position) ^ 2;
    for (uint32_t i = cut->starts[run], end = mdt_run_end(cut, run, size); i < end; i++) {
        uint32_t other = i < size ? i : i - size;
        const uint32_t *rank = &check->ranks[hub->points.at[other]];
        if (rank[0] < rank[1] && mdt_bit(view->visible + *position * view->words, (int)other))
            check->vertices.at[*rank].struck = check->visit;
    }
}

static struct mdt_path unstruck_neighbours(void *context, uint32_t point)
{
    struct mdt_bundle_check *check = context;
    const struct mdt_derivation *proof = &check->certificate->proof;
    const struct vertex *vertex = &check->vertices.at[check->ranks[point]];
    if (!vertex->listed)
        list_edges(check, check->ranks[point]);
    check->visit++;
    for (size_t i = 0; i < proof->steps.at[check->clause].literal_count; i++)
        strike(check, mdt_literals_of(proof, check->clause)[i], point);
    check->row.count = 0;
    for (size_t i = 0; i < vertex->neighbours.count; i++) {
        const struct vertex *other = &check->vertices.at[vertex->neighbours.at[i]];
        if (other->clause == check->clause + 1 && other->struck != check->visit)
            MDT_PUSH(&check->row) = other->point;
    }
    return mdt_path_of(&check->row);
}

bool mdt_path_clause_holds(struct mdt_bundle_check *check, struct mdt_finder *finder,
                           size_t position)
{
    struct mdt_edge pair = check->certificate->proof.steps.at[position].pair;
    check->clause = position;
    list_ellipse(check, pair);
    for (size_t i = 0; i < check->found.count; i++)
        check->vertices.at[check->ranks[check->found.at[i]]].clause = position + 1;
    finder->neighbours = unstruck_neighbours;
    finder->context = check;
    return !mdt_finder_run(finder, pair.a, pair.b, &check->certificate->bound);
}

bool mdt_used_exclusion(const struct mdt_bundle_check *check, size_t position)
{
    return check->used[position];
}
