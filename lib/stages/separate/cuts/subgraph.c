#include "stages/separate/cuts/subgraph.h"

#include "core/base/bits.h"

#include <assert.h>

/* A stretch of a path is left to the outline if that adds less than this share of the pair's
 * distance. */
static const double negligible = 1e-6;

/* A set of its nodes is one word. */
enum { SOURCE, TARGET, NODE_LIMIT = 64 };

struct node {
    struct mdt_xy xy;
    double rest;   /* the straight distance to the target */
    uint64_t row;  /* its candidates */
    uint64_t used; /* when it was last on a path */
    uint32_t point;

    /* In a polygon, the nodes that are next along its outline: ahead and back. Without those ways,
     * a path along a straight side would need all its points as nodes. */
    struct mdt_member place;
    uint8_t beside[2];
    double ways[2]; /* their lengths; infinite if there is none */
};

/* How a path came to a node. */
struct step {
    uint8_t parent;
    enum way { AHEAD, BACK, STRAIGHT } way;
};

/* The part of a hub that is in the subgraph. It is looked up as strikes need it. */
struct view {
    uint64_t members;
    uint64_t fresh; /* nodes that have come since */
    uint32_t positions[NODE_LIMIT];
    uint64_t known[NODE_LIMIT], visible[NODE_LIMIT];
};

struct near_hub {
    uint32_t hub;
    struct view *view; /* NULL until it has a strike */
};

/* A strike that has nodes in both of its runs. */
struct local_strike {
    uint64_t runs[2];
    uint64_t serial;
    const uint64_t *visible;
    uint32_t position;
};

typedef MDT_ARRAY(struct local_strike) local_strikes;

struct mdt_subgraph {
    struct mdt_allowed *allowed;
    MDT_ARRAY(struct node) nodes;
    MDT_ARRAY(struct near_hub) hubs; /* those of its points, rising */
    local_strikes strikes, avoided;
    uint64_t version, serial; /* of the allowed edges, as far as they have been followed */
    size_t hub_count;         /* the same */
    uint64_t fresh;           /* nodes whose edges are not known yet */
    uint64_t clock;
    bool without_outlines; /* since a way along one has turned out struck or too long */

    /* The last path. */
    struct step steps[NODE_LIMIT];
};

static uint64_t bit_of(size_t node)
{
    return UINT64_C(1) << node;
}

static void put_node(struct mdt_subgraph *graph, size_t place, uint32_t point, uint32_t target)
{
    const struct mdt_points *points = graph->allowed->points;
    graph->nodes.at[place] = (struct node){points->xy[point], mdt_distance(points, point, target),
                                           .used = graph->clock, .point = point};
    graph->fresh |= bit_of(place);
    for (size_t i = 0; i < graph->hubs.count; i++)
        if (graph->hubs.at[i].view)
            graph->hubs.at[i].view->fresh |= bit_of(place);
}

struct mdt_subgraph *mdt_subgraph_new(struct mdt_allowed *allowed, struct mdt_edge pair)
{
    struct mdt_subgraph *graph = mdt_zalloc(1, sizeof *graph);
    graph->allowed = allowed;
    MDT_RESIZE(&graph->nodes, 2);
    put_node(graph, SOURCE, pair.a, pair.b);
    put_node(graph, TARGET, pair.b, pair.b);
    return graph;
}

void mdt_subgraph_free(struct mdt_subgraph *graph)
{
    if (!graph)
        return;
    MDT_RELEASE(&graph->nodes);
    for (size_t i = 0; i < graph->hubs.count; i++)
        free(graph->hubs.at[i].view);
    MDT_RELEASE(&graph->hubs);
    MDT_RELEASE(&graph->strikes);
    MDT_RELEASE(&graph->avoided);
    free(graph);
}

static void add_point(struct mdt_subgraph *graph, uint32_t point)
{
    size_t count = graph->nodes.count;
    size_t oldest = TARGET + 1;
    for (size_t i = oldest; i < count; i++) {
        if (graph->nodes.at[i].point == point) {
            graph->nodes.at[i].used = graph->clock;
            return;
        }
        oldest = graph->nodes.at[i].used < graph->nodes.at[oldest].used ? i : oldest;
    }
    if (count < NODE_LIMIT)
        MDT_RESIZE(&graph->nodes, count + 1);
    put_node(graph, count < NODE_LIMIT ? count : oldest, point, graph->nodes.at[TARGET].point);
}

/* In the first polygon that has the point; else the position is MDT_NO_POINT. */
static struct mdt_member place_of(const struct mdt_subgraph *graph, uint32_t point)
{
    const struct mdt_site *site = graph->allowed->sites[point];
    for (size_t i = 0; site && !graph->without_outlines && i < site->hubs.count; i++)
        if (graph->allowed->table.hubs.at[site->hubs.at[i].hub].ears.count)
            return site->hubs.at[i];
    return (struct mdt_member){0, MDT_NO_POINT};
}

static double way_ahead(const struct mdt_allowed *allowed, struct mdt_member from,
                        struct mdt_member to)
{
    if (from.hub != to.hub || from.position == MDT_NO_POINT || to.position == MDT_NO_POINT)
        return INFINITY;
    const double *arcs = allowed->hub_bits.at[from.hub].arcs;
    size_t round = to.position < from.position ? allowed->table.hubs.at[from.hub].points.count : 0;
    return arcs[to.position + round] - arcs[from.position];
}

void mdt_subgraph_add(struct mdt_subgraph *graph, struct mdt_path path)
{
    const struct mdt_allowed *allowed = graph->allowed;
    graph->clock++;
    struct mdt_member last = place_of(graph, path.at[0]);
    double length = mdt_distance(allowed->points, path.at[0], path.at[1]);
    for (size_t i = 1; i + 1 < path.count; i++) {
        struct mdt_member next = place_of(graph, path.at[i + 1]);
        double step = mdt_distance(allowed->points, path.at[i], path.at[i + 1]);
        length += step;
        if (mdt_min(way_ahead(allowed, last, next), way_ahead(allowed, next, last)) <
            length + negligible * graph->nodes.at[SOURCE].rest)
            continue;
        add_point(graph, path.at[i]);
        last = place_of(graph, path.at[i]);
        length = step;
    }
}

void mdt_subgraph_list(const struct mdt_subgraph *graph, mdt_indices *points)
{
    for (size_t i = 0; i < graph->nodes.count; i++)
        MDT_PUSH(points) = graph->nodes.at[i].point;
}

static void link_outlines(struct mdt_subgraph *graph)
{
    struct node *nodes = graph->nodes.at;
    uint64_t order[NODE_LIMIT]; /* hub, position and node */
    size_t count = 0;
    for (size_t i = 0; i < graph->nodes.count; i++) {
        nodes[i].place = place_of(graph, nodes[i].point);
        nodes[i].ways[AHEAD] = nodes[i].ways[BACK] = INFINITY;
        if (nodes[i].place.position == MDT_NO_POINT)
            continue;
        uint64_t key = ((uint64_t)nodes[i].place.hub << 32) +
                       (uint64_t)nodes[i].place.position * NODE_LIMIT + i;
        size_t place = count++;
        for (; place && order[place - 1] > key; place--)
            order[place] = order[place - 1];
        order[place] = key;
    }
    for (size_t i = 0, first = 0; i < count; i++) {
        bool last = i + 1 == count || order[i + 1] >> 32 != order[i] >> 32;
        uint8_t from = order[i] % NODE_LIMIT;
        uint8_t to = order[last ? first : i + 1] % NODE_LIMIT;
        first = last ? i + 1 : first;
        nodes[from].beside[AHEAD] = to;
        nodes[to].beside[BACK] = from;
        nodes[from].ways[AHEAD] = nodes[to].ways[BACK] =
            way_ahead(graph->allowed, nodes[from].place, nodes[to].place);
    }
}

static uint64_t all_nodes(const struct mdt_subgraph *graph)
{
    return mdt_bits_below(0, (int)graph->nodes.count);
}

static void add_hubs(struct mdt_subgraph *graph, const struct mdt_site *site)
{
    size_t place = 0;
    for (size_t i = 0; i < site->hubs.count; i++) {
        uint32_t hub = site->hubs.at[i].hub;
        while (place < graph->hubs.count && graph->hubs.at[place].hub < hub)
            place++;
        if (place < graph->hubs.count && graph->hubs.at[place].hub == hub)
            continue;
        struct near_hub *at = MDT_RESERVE(&graph->hubs, graph->hubs.count + 1) + place;
        memmove(at + 1, at, (graph->hubs.count++ - place) * sizeof *at);
        *at = (struct near_hub){hub, NULL};
    }
}

static void look_up_edges(struct mdt_subgraph *graph)
{
    for (size_t i = 0; i < graph->nodes.count; i++) {
        struct node *node = &graph->nodes.at[i];
        const struct mdt_site *site = mdt_row_of(
            graph->allowed, node->point, graph->allowed->ratio * graph->nodes.at[SOURCE].rest);
        uint64_t others = graph->fresh & bit_of(i) ? all_nodes(graph) : graph->fresh;
        for (node->row &= ~others; others;) {
            size_t k = (size_t)mdt_bits_take(&others, 0);
            node->row |= (uint64_t)mdt_row_has(site, site->candidates, graph->nodes.at[k].point)
                         << k;
        }
        if (graph->fresh & bit_of(i))
            add_hubs(graph, site);
    }
    *graph->allowed->work += graph->nodes.count * (size_t)__builtin_popcountll(graph->fresh) / 4;
    graph->fresh = graph->serial = graph->strikes.count = 0;
}

static struct view *view_of(const struct mdt_subgraph *graph, struct near_hub *near)
{
    if (!near->view) {
        near->view = mdt_zalloc(1, sizeof *near->view);
        near->view->fresh = all_nodes(graph);
    }
    struct view *view = near->view;
    for (size_t i = 0; view->fresh && i < graph->nodes.count; i++)
        view->known[i] &= view->fresh & bit_of(i) ? 0 : ~view->fresh;
    for (view->members &= ~view->fresh; view->fresh;) {
        size_t i = (size_t)mdt_bits_take(&view->fresh, 0);
        view->positions[i] =
            mdt_position_in_hub(graph->allowed, near->hub, graph->nodes.at[i].point);
        view->members |= (uint64_t)(view->positions[i] != MDT_NO_POINT) << i;
    }
    return view;
}

static void look_up_visible(const struct mdt_subgraph *graph, struct near_hub near, uint64_t from,
                            uint64_t to)
{
    struct view *view = near.view;
    while (from) {
        size_t i = (size_t)mdt_bits_take(&from, 0);
        uint64_t others = to & graph->nodes.at[i].row & ~view->known[i];
        view->known[i] |= others;
        for (view->visible[i] &= ~others; others;) {
            size_t k = (size_t)mdt_bits_take(&others, 0);
            view->visible[i] |= (uint64_t)mdt_is_visible(graph->allowed, near.hub,
                                                         view->positions[i], view->positions[k])
                                << k;
        }
    }
}

static void add_strike(struct mdt_subgraph *graph, struct near_hub *near, uint32_t position)
{
    const struct view *view = view_of(graph, near);
    const struct mdt_strike *strike = &graph->allowed->strikes.at[position];
    const uint32_t *starts = graph->allowed->table.cuts.at[strike->bundle / 2].starts;
    uint32_t side = strike->bundle % 2;
    uint32_t first = starts[side + 1] - starts[side];
    uint32_t second = starts[(side + 3) % 4] - starts[side + 2]; /* modulo 2^32 */
    uint64_t runs[2] = {0, 0};
    for (size_t i = graph->nodes.count; i--;) {
        runs[0] = 2 * runs[0] + (view->positions[i] - starts[side] < first);
        runs[1] = 2 * runs[1] + (view->positions[i] - starts[side + 2] < second);
    }
    *graph->allowed->work += graph->nodes.count / 8;
    struct local_strike own = {{runs[0] & view->members, runs[1] & view->members},
                               strike->serial,
                               view->visible,
                               position};
    if (!own.runs[0] || !own.runs[1])
        return;
    look_up_visible(graph, *near, own.runs[0], own.runs[1]);
    look_up_visible(graph, *near, own.runs[1], own.runs[0]);
    MDT_PUSH(&graph->strikes) = own;
}

static void follow_allowed(struct mdt_subgraph *graph)
{
    const struct mdt_allowed *allowed = graph->allowed;
    if (graph->version != allowed->version)
        graph->fresh = all_nodes(graph);
    graph->version = allowed->version;
    if (graph->fresh || graph->hub_count != allowed->table.hubs.count)
        link_outlines(graph);
    if (graph->fresh)
        look_up_edges(graph);
    if (graph->hub_count != allowed->table.hubs.count)
        for (size_t i = 0; i < graph->nodes.count; i++)
            add_hubs(graph, allowed->sites[graph->nodes.at[i].point]);
    graph->hub_count = allowed->table.hubs.count;
    size_t kept = 0;
    for (size_t i = 0; i < graph->strikes.count; i++)
        if (mdt_strike_stands(allowed, graph->strikes.at[i].position, graph->strikes.at[i].serial))
            graph->strikes.at[kept++] = graph->strikes.at[i];
    graph->strikes.count = kept;
    for (size_t k = 0; graph->serial < allowed->serial && k < graph->hubs.count; k++) {
        const mdt_indices *own = &allowed->hub_bits.at[graph->hubs.at[k].hub].strikes;
        for (size_t i = own->count; i-- && allowed->strikes.at[own->at[i]].serial > graph->serial;)
            add_strike(graph, &graph->hubs.at[k], own->at[i]);
    }
    graph->serial = allowed->serial;
}

static inline uint64_t struck_from(const struct local_strike *strike, size_t node)
{
    return ((-(strike->runs[0] >> node & 1) & strike->runs[1]) |
            (-(strike->runs[1] >> node & 1) & strike->runs[0])) &
           strike->visible[node];
}

static const local_strikes *list_avoided(struct mdt_subgraph *graph, enum mdt_avoided avoided)
{
    if (avoided == MDT_AVOID_ALL)
        return &graph->strikes;
    graph->avoided.count = 0;
    for (size_t i = 0; i < graph->strikes.count; i++)
        if (mdt_is_avoided(&graph->allowed->strikes.at[graph->strikes.at[i].position], avoided))
            MDT_PUSH(&graph->avoided) = graph->strikes.at[i];
    return &graph->avoided;
}

static size_t least_of(uint64_t open, const double *keys)
{
    size_t least = (size_t)mdt_bits_take(&open, 0);
    while (open) {
        size_t node = (size_t)mdt_bits_take(&open, 0);
        least = keys[node] < keys[least] ? node : least;
    }
    return least;
}

/* The state of one search by A*. */
struct search {
    double keys[NODE_LIMIT];
    uint64_t open;
};

static inline void offer(struct mdt_subgraph *graph, struct search *search, size_t to,
                         double length, struct step step)
{
    double key = length + graph->nodes.at[to].rest;
    if (key < search->keys[to]) {
        search->keys[to] = key;
        search->open |= bit_of(to);
        graph->steps[to] = step;
    }
}

/* An edge to a point that the parent has one to cannot shorten the way there. */
bool mdt_subgraph_route(struct mdt_subgraph *graph, const struct mdt_bound *bound,
                        enum mdt_avoided avoided)
{
    follow_allowed(graph);
    const local_strikes *strikes = list_avoided(graph, avoided);
    const struct node *nodes = graph->nodes.at;
    struct search search;
    uint64_t covered[NODE_LIMIT];
    uint64_t closed = search.open = covered[SOURCE] = 0;
    for (size_t i = 0; i < NODE_LIMIT; i++)
        search.keys[i] =
            bound->range.low * nodes[SOURCE].rest * (1 - 4 * graph->allowed->points->margin);
    offer(graph, &search, SOURCE, 0, (struct step){SOURCE, STRAIGHT});
    for (; search.open && !(search.open & bit_of(TARGET)); search.open &= ~closed) {
        uint8_t from = (uint8_t)least_of(search.open, search.keys);
        closed |= bit_of(from);
        uint64_t row = nodes[from].row & ~(closed | covered[graph->steps[from].parent]);
        for (size_t i = 0; row && i < strikes->count; i++)
            row &= ~struck_from(&strikes->at[i], from);
        covered[from] = row | covered[graph->steps[from].parent];
        *graph->allowed->work += 2 + strikes->count / 8;
        double length = search.keys[from] - nodes[from].rest;
        for (row = row & bit_of(TARGET) ?: row; row;) {
            size_t to = (size_t)mdt_bits_take(&row, 0);
            offer(graph, &search, to,
                  length + sqrt(mdt_squared_distance(nodes[from].xy, nodes[to].xy)),
                  (struct step){from, STRAIGHT});
        }
        for (enum way way = AHEAD; way <= BACK; way++)
            if (!(closed & bit_of(nodes[from].beside[way])))
                offer(graph, &search, nodes[from].beside[way], length + nodes[from].ways[way],
                      (struct step){from, way});
    }
    graph->clock++;
    for (size_t node = TARGET; search.open && node != SOURCE; node = graph->steps[node].parent)
        graph->nodes.at[node].used = graph->clock;
    return search.open;
}

/* Adds the points from the node back to just before its parent, and the strikes on those edges. */
static void follow_outline(const struct mdt_subgraph *graph, size_t node, mdt_indices *path,
                           mdt_indices *strikes)
{
    struct mdt_member place = graph->nodes.at[node].place;
    const mdt_indices *outline = &graph->allowed->table.hubs.at[place.hub].points;
    uint32_t end = graph->nodes.at[graph->steps[node].parent].place.position;
    size_t stride = graph->steps[node].way == BACK ? 1 : outline->count - 1;
    for (size_t i = place.position; i != end;) {
        uint32_t point = MDT_PUSH(path) = outline->at[i];
        i += stride;
        i -= i < outline->count ? 0 : outline->count;
        if (graph->allowed->sites[point]->hubs.count > 1)
            mdt_list_strikes_on(graph->allowed, (struct mdt_edge){point, outline->at[i]}, strikes);
    }
}

static bool has_forbidden_edge(const struct mdt_points *points, struct mdt_path path)
{
    for (size_t i = 1; mdt_forbids_edges(points) && i < path.count; i++)
        if (mdt_is_forbidden(points, path.at[i - 1], path.at[i]))
            return true;
    return false;
}

/* Whether the last path bears out what the search took for granted. */
static bool take_path(const struct mdt_subgraph *graph, const struct mdt_bound *bound,
                      mdt_indices *path, double *length)
{
    const struct mdt_points *points = graph->allowed->points;
    mdt_indices strikes = {0};
    path->count = 0;
    for (size_t node = TARGET; node != SOURCE; node = graph->steps[node].parent)
        if (graph->steps[node].way == STRAIGHT)
            MDT_PUSH(path) = graph->nodes.at[node].point;
        else
            follow_outline(graph, node, path, &strikes);
    MDT_PUSH(path) = graph->nodes.at[SOURCE].point;
    mdt_reverse(path->at, path->count);
    *length = mdt_path_length(points, mdt_path_of(path));
    free(strikes.at);
    return !strikes.count && !has_forbidden_edge(points, mdt_path_of(path)) &&
           mdt_surely_less(points, *length, bound->range.low * graph->nodes.at[SOURCE].rest);
}

bool mdt_subgraph_serve(struct mdt_subgraph *graph, const struct mdt_bound *bound,
                        mdt_indices *path, double *length)
{
    while (mdt_subgraph_route(graph, bound, MDT_AVOID_ALL)) {
        if (take_path(graph, bound, path, length))
            return true;
        assert(!graph->without_outlines);
        graph->without_outlines = true;
        link_outlines(graph);
    }
    return false;
}

void mdt_subgraph_hits(const struct mdt_subgraph *graph, mdt_indices *strikes)
{
    for (size_t node = TARGET; node != SOURCE; node = graph->steps[node].parent)
        for (size_t i = 0; graph->steps[node].way == STRAIGHT && i < graph->strikes.count; i++)
            if (struck_from(&graph->strikes.at[i], graph->steps[node].parent) & bit_of(node))
                MDT_PUSH(strikes) = graph->strikes.at[i].position;
}
