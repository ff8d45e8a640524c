#include "core/geometry/crossings.h"

#include "core/base/threads.h"
#include "core/geometry/queries.h"

enum { CHUNK = 1024 };

/* An edge is long if this many of it would span its node. */
enum { LONG_SHARE = 8 };

/* So many edges are tried as a node's dividing line, each on a sample of so many. */
enum { LINES_TRIED = 6, SAMPLE = 16 };

/* A node divides into up to three parts. */
enum part { FIRST, SECOND, THIRD, PARTS };

struct division {
    enum { BY_LENGTH, BY_LINE, BY_X, BY_Y } kind;
    double limit;
    struct mdt_edge line;
};

static double extent_of(const struct mdt_box *box)
{
    return mdt_max(box->high.x - box->low.x, box->high.y - box->low.y);
}

/* Twice the middle. */
static struct mdt_xy middle_of(const struct mdt_box *box)
{
    return (struct mdt_xy){box->low.x + box->high.x, box->low.y + box->high.y};
}

/* By a line, the parts are its closed left side, its closed right side, and what it cuts. */
static inline enum part part_of(const struct mdt_points *points, const struct division *division,
                                const struct mdt_indexed_edge *entry)
{
    if (division->kind == BY_LINE) {
        int a = mdt_orient(points, division->line.a, division->line.b, entry->edge.a);
        int b = mdt_orient(points, division->line.a, division->line.b, entry->edge.b);
        return a * b < 0 ? THIRD : a + b < 0 ? SECOND : FIRST;
    }
    double value = division->kind == BY_LENGTH ? extent_of(&entry->box)
                   : division->kind == BY_X    ? middle_of(&entry->box).x
                                               : middle_of(&entry->box).y;
    return value > division->limit ? SECOND : FIRST;
}

static bool divides_evenly(const struct mdt_edge_index *index, const struct mdt_index_node *node,
                           const struct division *division)
{
    uint64_t count = node->end - node->begin;
    uint64_t size = count < SAMPLE ? count : SAMPLE;
    uint64_t counts[PARTS] = {0};
    for (uint64_t i = 0; i < size && 4 * counts[THIRD] <= size; i++)
        counts[part_of(index->points, division, &index->entries[node->begin + i * count / size])]++;
    return 4 * counts[THIRD] <= size && 4 * counts[FIRST] >= size && 4 * counts[SECOND] >= size;
}

/* The boxes of long edges overlap however they are grouped. But long edges that do not cross lie
 * side by side, so the line of one divides the others. Sets the node's box on the way. */
static struct division choose_division(const struct mdt_edge_index *index,
                                       struct mdt_index_node *node)
{
    const struct mdt_indexed_edge *entries = &index->entries[node->begin];
    uint32_t count = node->end - node->begin;
    struct mdt_box box = entries[0].box;
    struct mdt_box middles = {middle_of(&box), middle_of(&box)};
    double shortest = INFINITY;
    double longest = 0;
    for (uint32_t i = 0; i < count; i++) {
        struct mdt_xy middle = middle_of(&entries[i].box);
        box = mdt_box_union(box, entries[i].box);
        middles = mdt_box_union(middles, (struct mdt_box){middle, middle});
        shortest = mdt_min(shortest, extent_of(&entries[i].box));
        longest = mdt_max(longest, extent_of(&entries[i].box));
    }
    node->box = box;
    double limit = extent_of(&box) / LONG_SHARE;
    if (longest > 2 * limit && shortest <= limit)
        return (struct division){BY_LENGTH, .limit = limit};
    for (uint64_t i = 0; count > MDT_LEAF_SIZE && shortest > limit && i < LINES_TRIED; i++) {
        uint64_t pick = mdt_mix(mdt_edge_key(entries[0].edge) + i) % count;
        struct division division = {BY_LINE, .line = entries[pick].edge};
        if (divides_evenly(index, node, &division))
            return division;
    }
    struct mdt_xy centre = middle_of(&middles);
    return mdt_box_is_tall(&middles) ? (struct division){BY_Y, .limit = centre.y / 2}
                                     : (struct division){BY_X, .limit = centre.x / 2};
}

/* Moves the entries of one part to the front of the range, and returns where they end. */
static uint32_t gather(struct mdt_edge_index *index, uint32_t begin, uint32_t end,
                       struct division division, enum part part)
{
    struct mdt_indexed_edge *entries = index->entries;
    for (uint32_t i = begin; i < end; i++) {
        struct mdt_indexed_edge entry = entries[i];
        bool belongs = part_of(index->points, &division, &entry) == part;
        entries[i] = entries[begin];
        entries[begin] = entry;
        begin += belongs;
    }
    return begin;
}

static void add_subtree(struct mdt_edge_index *index, struct mdt_index_node node)
{
    struct division division = choose_division(index, &node);
    size_t position = index->nodes.count;
    MDT_PUSH(&index->nodes) = node;
    if (node.end - node.begin > MDT_LEAF_SIZE) {
        uint32_t second = gather(index, node.begin, node.end, division, FIRST);
        uint32_t third = node.end;
        if (division.kind == BY_LINE)
            third = gather(index, second, node.end, division, SECOND);
        else if (second == node.begin || second == node.end)
            second = node.begin + (node.end - node.begin) / 2;
        struct mdt_edge line = division.line;
        add_subtree(index, (struct mdt_index_node){.begin = node.begin, second, line.a, line.b});
        add_subtree(index, (struct mdt_index_node){.begin = second, third, line.b, line.a});
        if (third < node.end)
            add_subtree(index, (struct mdt_index_node){.begin = third, node.end});
    }
    index->nodes.at[position].after = (uint32_t)index->nodes.count;
}

void mdt_edge_index_build(struct mdt_edge_index *index, const struct mdt_points *points,
                          const struct mdt_edge *edges, size_t count)
{
    *index = (struct mdt_edge_index){.points = points};
    if (count > UINT32_MAX / 2)
        mdt_die(MDT_EXIT_SYSTEM, "too many edges");
    if (!count)
        return;
    index->entries = mdt_alloc(count, sizeof *index->entries);
    for (uint32_t i = 0; i < count; i++)
        index->entries[i] = (struct mdt_indexed_edge){
            mdt_box_around(points->xy[edges[i].a], points->xy[edges[i].b]), edges[i], i};
    add_subtree(index, (struct mdt_index_node){.end = (uint32_t)count});
}

void mdt_edge_index_release(struct mdt_edge_index *index)
{
    free(index->nodes.at);
    free(index->entries);
    *index = (struct mdt_edge_index){0};
}

enum wanted { CROSSERS, FIRST_CROSSER, NEAR_EDGES };

/* Whether the node's line keeps the edge from all of the node's edges. Two edges on its two closed
 * sides may touch, but they cannot cross. */
static inline bool is_beyond_line(const struct mdt_points *points,
                                  const struct mdt_index_node *node, struct mdt_edge edge,
                                  enum wanted wanted)
{
    int most = wanted == NEAR_EDGES ? -1 : 0;
    return node->from != node->to && mdt_orient(points, node->from, node->to, edge.a) <= most &&
           mdt_orient(points, node->from, node->to, edge.b) <= most;
}

/* Looks only at the edges from position `least` on. Returns whether it stopped at a crosser. */
static inline bool search_index(const struct mdt_edge_index *index, struct mdt_edge edge,
                                uint32_t least, enum wanted wanted, mdt_indices *positions)
{
    const struct mdt_points *points = index->points;
    struct mdt_box span = mdt_box_around(points->xy[edge.a], points->xy[edge.b]);
    for (uint32_t i = 0; i < index->nodes.count;) {
        const struct mdt_index_node *node = &index->nodes.at[i++];
        if (!mdt_boxes_meet(&node->box, &span) || is_beyond_line(points, node, edge, wanted) ||
            (!mdt_box_has(&node->box, points->xy[edge.a]) &&
             mdt_box_side(points->xy[edge.a], points->xy[edge.b], &node->box))) {
            i = node->after;
            continue;
        }
        for (uint32_t k = node->begin; i == node->after && k < node->end; k++) {
            const struct mdt_indexed_edge *other = &index->entries[k];
            if (other->position < least || !mdt_boxes_meet(&other->box, &span) ||
                (wanted != NEAR_EDGES &&
                 !mdt_cross(points, edge.a, edge.b, other->edge.a, other->edge.b)))
                continue;
            if (wanted == FIRST_CROSSER)
                return true;
            MDT_PUSH(positions) = other->position;
        }
    }
    return false;
}

void mdt_find_crossers(const struct mdt_edge_index *index, struct mdt_edge edge,
                       mdt_indices *positions)
{
    (void)search_index(index, edge, 0, CROSSERS, positions);
}

bool mdt_has_crosser(const struct mdt_edge_index *index, struct mdt_edge edge)
{
    return search_index(index, edge, 0, FIRST_CROSSER, NULL);
}

void mdt_find_near_edges(const struct mdt_edge_index *index, struct mdt_edge edge,
                         mdt_indices *positions)
{
    (void)search_index(index, edge, 0, NEAR_EDGES, positions);
}

bool mdt_find_edges_near_box(const struct mdt_edge_index *index, const struct mdt_box *box,
                             size_t most, mdt_indices *positions)
{
    most += positions->count;
    for (uint32_t i = 0; i < index->nodes.count && positions->count <= most;) {
        const struct mdt_index_node *node = &index->nodes.at[i++];
        if (!mdt_boxes_meet(&node->box, box))
            i = node->after;
        else if (i == node->after)
            for (uint32_t k = node->begin; k < node->end; k++)
                if (mdt_boxes_meet(&index->entries[k].box, box))
                    MDT_PUSH(positions) = index->entries[k].position;
    }
    return positions->count <= most;
}

struct join {
    struct mdt_edge_index index;
    const mdt_edges *edges;
};

static void join_range(const void *context, unsigned worker, size_t begin, size_t end,
                       mdt_edges *pairs)
{
    (void)worker;
    const struct join *join = context;
    mdt_indices crossers = {0};
    for (uint32_t i = (uint32_t)begin; i < end; i++) {
        crossers.count = 0;
        (void)search_index(&join->index, join->edges->at[i], i + 1, CROSSERS, &crossers);
        for (size_t k = 0; k < crossers.count; k++)
            MDT_PUSH(pairs) = (struct mdt_edge){i, crossers.at[k]};
    }
    MDT_RELEASE(&crossers);
}

void mdt_find_crossings(const struct mdt_points *points, const mdt_edges *edges, unsigned threads,
                        mdt_edges *pairs)
{
    struct join join = {.edges = edges};
    mdt_edge_index_build(&join.index, points, edges->at, edges->count);
    pairs->count = 0;
    mdt_gather_edges(threads, edges->count, CHUNK, join_range, &join, pairs);
    mdt_sort_edges(pairs);
    mdt_edge_index_release(&join.index);
}
