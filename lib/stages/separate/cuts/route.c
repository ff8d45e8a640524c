/* Error bound. Let L be the bound times the pair's distance, and P a truly shortest path of length
 * at most L. Each edge of P adds less than 16 roundoffs of L to the length at its end: for its
 * length, the sum, the comparison, and a point that is closed too early because two keys were
 * rounded. So the lengths along P exceed their true values by less than twice the margin of L. With
 * a tolerance of four times that margin, all of P is found, and its edges could all serve. */
#include "stages/separate/cuts/route.h"

#include "core/base/bits.h"

void mdt_router_init(struct mdt_router *router, struct mdt_allowed *allowed, uint64_t *work)
{
    uint32_t count = allowed->points->count;
    *router = (struct mdt_router){
        .allowed = allowed,
        .nodes = mdt_zalloc(count, sizeof *router->nodes),
        .marks = mdt_zalloc(count / 64 + 1, sizeof *router->marks),
    };
    router->work = work;
    mdt_graph_build(&router->ties, count, NULL, 0);
    mdt_astar_init(&router->exact, allowed->points);
}

void mdt_router_release(struct mdt_router *router)
{
    free(router->nodes);
    free(router->marks);
    MDT_RELEASE(&router->path);
    MDT_RELEASE(&router->words);
    MDT_RELEASE(&router->expanded);
    MDT_RELEASE(&router->queue);
    mdt_graph_release(&router->ties);
    mdt_astar_release(&router->exact);
}

static inline void place_entry(struct mdt_router *router, size_t place, struct mdt_heap_entry entry)
{
    router->queue.at[place - 1] = entry;
    router->nodes[entry.item].place = (uint32_t)place;
}

/* Dense rows lower the same keys again and again, so a point moves within the queue. */
static inline void lower_key(struct mdt_router *router, uint32_t point, double key)
{
    mdt_heap *queue = &router->queue;
    size_t place = router->nodes[point].place;
    if (!place) {
        MDT_RESERVE(queue, queue->count + 1);
        place = ++queue->count;
    }
    for (; place > 1 && queue->at[place / 2 - 1].key > key; place /= 2)
        place_entry(router, place, queue->at[place / 2 - 1]);
    place_entry(router, place, (struct mdt_heap_entry){key, point});
}

static uint32_t take_least(struct mdt_router *router)
{
    mdt_heap *queue = &router->queue;
    uint32_t least = queue->at[0].item;
    struct mdt_heap_entry last = queue->at[--queue->count];
    size_t place = 1;
    for (size_t child = 2; child <= queue->count; child = 2 * place) {
        child += child < queue->count && queue->at[child].key < queue->at[child - 1].key;
        if (queue->at[child - 1].key >= last.key)
            break;
        place_entry(router, place, queue->at[child - 1]);
        place = child;
    }
    place_entry(router, place, last);
    return least;
}

/* Gives nodes to points of one word, and closes those outside the ellipse. */
static inline void see(struct mdt_router *router, uint32_t word, uint64_t bits)
{
    const struct mdt_points *points = router->allowed->points;
    struct mdt_route_marks *marks = &router->marks[word];
    if (!marks->seen)
        MDT_PUSH(&router->words) = word;
    marks->seen |= bits;
    while (bits) {
        uint32_t point = (uint32_t)mdt_bits_take(&bits, (int)word);
        double rest = mdt_distance(points, point, router->pair.b);
        double useful = router->limit - rest;
        router->nodes[point] = (struct mdt_route_node){useful, rest, MDT_NO_POINT, 0};
        bool outside = mdt_squared_distance(points->xy[router->pair.a], points->xy[point]) >
                       useful * fabs(useful);
        marks->closed |= (uint64_t)outside << point % 64;
    }
}

static const uint64_t *read_row(struct mdt_router *router, uint32_t point,
                                const struct mdt_site **found)
{
    bool selected = router->over == MDT_OVER_SELECTED;
    const struct mdt_site *site = *found =
        mdt_row_of(router->allowed, point, selected ? MDT_AT_ROOT : MDT_UNSTRUCK);
    return selected ? mdt_selected_row(router->allowed, site, MDT_AT_ROOT)
                    : mdt_layer(site, MDT_UNSTRUCK);
}

static void relax(struct mdt_router *router, uint32_t from, const struct mdt_site *site,
                  const uint64_t *row)
{
    const struct mdt_xy *xy = router->allowed->points->xy;
    struct mdt_route_node *nodes = router->nodes;
    const struct mdt_xy here = xy[from];
    const double length = nodes[from].length;
    for (uint32_t i = 0; i < site->word_count; i++) {
        uint32_t word = site->words[i];
        const struct mdt_route_marks *marks = &router->marks[word];
        if (row[i] & ~marks->seen)
            see(router, word, row[i] & ~marks->seen);
        for (uint64_t bits = row[i] & ~marks->closed; bits;) {
            uint32_t to = (uint32_t)mdt_bits_take(&bits, (int)word);
            double room = nodes[to].length - length;
            double square = mdt_squared_distance(here, xy[to]);
            if (square < room * fabs(room)) {
                nodes[to].length = length + sqrt(square);
                nodes[to].parent = from;
                lower_key(router, to, nodes[to].length + nodes[to].rest);
            }
        }
    }
}

/* The path to an expanded point, and straight on to the target. */
static bool take_path(struct mdt_router *router, uint32_t last, const struct mdt_bound *bound)
{
    const struct mdt_points *points = router->allowed->points;
    mdt_indices *path = &router->path;
    MDT_ASSIGN(path, &router->pair.b, 1);
    for (uint32_t point = last; point != MDT_NO_POINT; point = router->nodes[point].parent)
        MDT_PUSH(path) = point;
    mdt_reverse(path->at, path->count);
    router->length = router->nodes[last].length + router->nodes[last].rest;
    return mdt_surely_less(points, router->length,
                           bound->range.low *
                               mdt_distance(points, router->pair.a, router->pair.b)) ||
           mdt_bound_admits(points, bound, mdt_path_of(path));
}

/* Lists the edges that could serve and lead on to the target, from there backwards. */
static void list_ties(struct mdt_router *router, mdt_edges *ties)
{
    mdt_edges arcs = {0};
    for (size_t i = 0; i < router->expanded.count; i++) {
        uint32_t from = router->expanded.at[i];
        const struct mdt_site *site = NULL;
        const uint64_t *row = read_row(router, from, &site);
        for (uint32_t k = 0; k < site->word_count; k++)
            for (uint64_t bits = row[k]; bits;) {
                uint32_t to = (uint32_t)mdt_bits_take(&bits, (int)site->words[k]);
                if (mdt_could_serve(router, from, to))
                    MDT_PUSH(&arcs) = (struct mdt_edge){from, to};
            }
    }
    struct mdt_map reached = {0};
    mdt_map_entry(&reached, router->pair.b);
    for (size_t before = 0; before != reached.count;) {
        before = reached.count;
        ties->count = 0;
        for (size_t i = arcs.count; i--;)
            if (mdt_map_find(&reached, arcs.at[i].b)) {
                mdt_map_entry(&reached, arcs.at[i].a);
                MDT_PUSH(ties) = mdt_edge_of(arcs.at[i].a, arcs.at[i].b);
            }
    }
    mdt_map_release(&reached);
    MDT_RELEASE(&arcs);
}

static bool route_exactly(struct mdt_router *router, const struct mdt_bound *bound)
{
    mdt_edges ties = {0};
    list_ties(router, &ties);
    for (size_t i = 0; i < ties.count; i++)
        mdt_graph_add(&router->ties, ties.at[i]);
    bool found =
        mdt_astar_target(&router->exact, &router->ties, router->pair.a, router->pair.b, INFINITY);
    for (size_t i = 0; i < ties.count; i++)
        mdt_graph_remove(&router->ties, ties.at[i]);
    MDT_RELEASE(&ties);
    if (!found)
        return false;
    const struct mdt_astar_node *node = mdt_astar_node_at(&router->exact, router->pair.b);
    router->length = node->length;
    router->path.count = 0;
    mdt_astar_append(&router->exact, node, &router->path);
    return mdt_bound_admits(router->allowed->points, bound, mdt_path_of(&router->path));
}

static void start(struct mdt_router *router, const struct mdt_bound *bound)
{
    const struct mdt_points *points = router->allowed->points;
    struct mdt_edge pair = router->pair;
    double most = bound->range.high * mdt_distance(points, pair.a, pair.b);
    router->tolerance = 4 * points->margin * most;
    router->limit = most + router->tolerance;
    while (router->words.count)
        router->marks[router->words.at[--router->words.count]] = (struct mdt_route_marks){0, 0};
    router->queue.count = router->expanded.count = 0;
    see(router, pair.a / 64, UINT64_C(1) << pair.a % 64);
    see(router, pair.b / 64, UINT64_C(1) << pair.b % 64);
    router->marks[pair.b / 64].closed |= UINT64_C(1) << pair.b % 64;
    router->nodes[pair.a].length = 0;
    lower_key(router, pair.a, 0);
}

bool mdt_route(struct mdt_router *router, struct mdt_edge pair, const struct mdt_bound *bound,
               enum mdt_route_over over)
{
    router->pair = pair;
    router->over = over;
    start(router, bound);
    bool tied = false;
    while (router->queue.count) {
        uint32_t from = take_least(router);
        router->marks[from / 64].closed |= UINT64_C(1) << from % 64;
        MDT_PUSH(&router->expanded) = from;
        const struct mdt_site *site = NULL;
        const uint64_t *row = read_row(router, from, &site);
        *router->work += 4 + site->word_count;
        uint32_t slot = mdt_find_slot(site->words, site->word_count, pair.b / 64);
        if (!tied && slot < site->word_count && row[slot] >> pair.b % 64 & 1) {
            if (take_path(router, from, bound))
                return true;
            tied = true;
        }
        relax(router, from, site, row);
    }
    return tied && route_exactly(router, bound);
}

bool mdt_route_by_reuse(struct mdt_router *router, struct mdt_witnesses *witnesses,
                        struct mdt_edge pair, const struct mdt_bound *bound)
{
    struct mdt_allowed *allowed = router->allowed;
    struct mdt_route_node *nodes = router->nodes;
    router->pair = pair;
    start(router, bound);
    while (router->queue.count) {
        uint32_t from = take_least(router);
        const struct mdt_site *site = allowed->sites[from];
        if (!site || !site->has_short_edges) {
            mdt_add_short_edges(witnesses, from);
            site = allowed->sites[from];
        }
        ++*router->work;
        double length = nodes[from].length;
        for (size_t i = 0; i < site->witnessed.count; i++) {
            struct mdt_incidence next = site->witnessed.at[i];
            uint64_t bit = UINT64_C(1) << next.other % 64;
            if (!(router->marks[next.other / 64].seen & bit))
                see(router, next.other / 64, bit);
            struct mdt_route_node *node = &nodes[next.other];
            if (length + next.length >= node->length ||
                mdt_is_struck(allowed, &witnesses->edges.at[next.edge]))
                continue;
            if (next.other == pair.b)
                return take_path(router, from, bound);
            if (router->marks[next.other / 64].closed & bit)
                continue;
            node->length = length + next.length;
            node->parent = from;
            lower_key(router, next.other, node->length + node->rest);
        }
        router->marks[from / 64].closed |= UINT64_C(1) << from % 64;
    }
    return false;
}
