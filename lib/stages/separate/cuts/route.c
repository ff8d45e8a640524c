/* A point leaves out the edges to its parent's neighbours, which the parent has reached by a way
 * that is no longer. That takes the square out of most searches across a gap.
 *
 * Error bound. Let L be the bound times the pair's distance, and P a truly shortest path of length
 * at most L. Each edge of P adds less than 16 roundoffs of L to the length at its end: for its
 * length, the sum, the comparison, and a point that is closed too early because two keys were
 * rounded. If it was left to an ancestor, each of the at most four edges from there adds 4 more. So
 * the lengths along P exceed their true values by less than four times the margin of L. With a
 * tolerance of twice that, all of P is found, and its edges could all serve. */
#include "stages/separate/cuts/route.h"

#include "core/base/bits.h"

enum { MOST_LEANING = 4 };

/* With so many points in the queue, rows are long, and those of the first few are made at once. */
enum { LONG_QUEUE = 128, ROW_BATCH = 48 };

void mdt_router_init(struct mdt_router *router, struct mdt_allowed *allowed)
{
    uint32_t count = allowed->points->count;
    *router = (struct mdt_router){
        .allowed = allowed,
        .nodes = mdt_zalloc(count, sizeof *router->nodes),
        .marks = mdt_zalloc(count / 64 + 1, sizeof *router->marks),
        .boxes = mdt_alloc(count / 64 + 1, sizeof *router->boxes),
    };
    for (uint32_t i = 0; i < count; i++) {
        struct mdt_box own = {allowed->points->xy[i], allowed->points->xy[i]};
        router->boxes[i / 64] = i % 64 ? mdt_box_union(router->boxes[i / 64], own) : own;
    }
    mdt_graph_build(&router->ties, count, NULL, 0);
    mdt_astar_init(&router->exact, allowed->points);
}

void mdt_router_release(struct mdt_router *router)
{
    free(router->nodes);
    free(router->marks);
    free(router->boxes);
    MDT_RELEASE(&router->rows);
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

static inline struct mdt_route_marks *marks_of(struct mdt_router *router, uint32_t word)
{
    struct mdt_route_marks *marks = &router->marks[word];
    if (marks->useful == 0) {
        MDT_PUSH(&router->words) = word;
        marks->closed = router->unsampled;
        double rest = sqrt(mdt_box_squared_distance(&router->boxes[word],
                                                    router->allowed->points->xy[router->pair.b]));
        marks->useful = rest < router->limit ? router->limit - rest : -1;
    }
    return marks;
}

/* Gives nodes to points of one word, and closes those outside the ellipse. */
static inline void see(struct mdt_router *router, uint32_t word, uint64_t bits)
{
    const struct mdt_points *points = router->allowed->points;
    struct mdt_route_marks *marks = marks_of(router, word);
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

/* It leaves the row after the end of `rows`, with room for one more. */
static uint64_t *read_row(struct mdt_router *router, uint32_t point)
{
    const struct mdt_site *site = mdt_row_of(router->allowed, point, router->limit);
    uint64_t *row = MDT_RESERVE(&router->rows, router->rows.count + 2 * (size_t)site->word_count) +
                    router->rows.count;
    mdt_copy_items(row, site->candidates, site->word_count, sizeof *row);
    mdt_strike_from_row(router->allowed, point, router->struck, row);
    return row;
}

/* Whether it has shortened any path. */
static bool relax(struct mdt_router *router, uint32_t from, const struct mdt_site *site,
                  const uint64_t *row)
{
    const struct mdt_xy *xy = router->allowed->points->xy;
    struct mdt_route_node *nodes = router->nodes;
    const struct mdt_xy here = xy[from];
    const double length = nodes[from].length;
    bool shortened = false;
    size_t tried = 0;
    for (uint32_t i = 0; i < site->word_count; i++) {
        uint32_t word = site->words[i];
        if (!(row[i] & ~router->marks[word].closed))
            continue;
        const struct mdt_route_marks *marks = marks_of(router, word);
        double most = marks->useful - length;
        if (mdt_box_squared_distance(&router->boxes[word], here) > most * fabs(most))
            continue;
        if (row[i] & ~(marks->seen | marks->closed))
            see(router, word, row[i] & ~(marks->seen | marks->closed));
        for (uint64_t bits = row[i] & ~marks->closed; bits; tried++) {
            uint32_t to = (uint32_t)mdt_bits_take(&bits, (int)word);
            double room = nodes[to].length - length;
            double square = mdt_squared_distance(here, xy[to]);
            if (square < room * fabs(room)) {
                nodes[to].length = length + sqrt(square);
                nodes[to].parent = from;
                lower_key(router, to, nodes[to].length + nodes[to].rest);
                shortened = true;
            }
        }
    }
    *router->allowed->work += 4 + site->word_count / 2 + tried / 8;
    return shortened;
}

/* The row is the last that was read. */
static void expand(struct mdt_router *router, uint32_t from, const struct mdt_site *site,
                   uint64_t *row)
{
    struct mdt_route_node *node = &router->nodes[from];
    struct mdt_expansion own = {from, 0, router->rows.count};
    if (node->parent != MDT_NO_POINT) {
        const struct mdt_expansion *parent =
            &router->expanded.at[router->nodes[node->parent].place];
        own.leaning = (parent->leaning + 1) % (MOST_LEANING + 1);
        if (own.leaning) {
            mdt_copy_items(row + site->word_count, row, site->word_count, sizeof *row);
            row += site->word_count;
            const struct mdt_site *other = router->allowed->sites[parent->point];
            mdt_remove_bits(site, row, other->words, other->word_count,
                            router->rows.at + parent->row);
        }
    }
    node->place = (uint32_t)router->expanded.count;
    MDT_PUSH(&router->expanded) = own;
    if (relax(router, from, site, row))
        router->rows.count += site->word_count;
}

/* Whether this edge from an expanded point could lie on a shortest path that meets the bound. */
static bool could_serve(const struct mdt_router *router, uint32_t from, uint32_t to)
{
    const struct mdt_points *points = router->allowed->points;
    double useful = router->marks[to / 64].seen >> to % 64 & 1
                        ? router->nodes[to].length
                        : router->limit - mdt_distance(points, to, router->pair.b);
    double room = useful + router->tolerance - router->nodes[from].length;
    return mdt_squared_distance(points->xy[from], points->xy[to]) <= room * fabs(room);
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
        uint32_t from = router->expanded.at[i].point;
        const struct mdt_site *site = router->allowed->sites[from];
        const uint64_t *row = read_row(router, from);
        for (uint32_t k = 0; k < site->word_count; k++)
            for (uint64_t bits = row[k]; bits;) {
                uint32_t to = (uint32_t)mdt_bits_take(&bits, (int)site->words[k]);
                if (could_serve(router, from, to))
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

static void prepare_rows(struct mdt_router *router)
{
    if (router->queue.count < LONG_QUEUE ||
        mdt_has_row(router->allowed, router->queue.at[0].item, router->limit))
        return;
    mdt_indices points = {0};
    for (size_t i = 0; i < router->queue.count && points.count < ROW_BATCH; i++)
        if (!mdt_has_row(router->allowed, router->queue.at[i].item, router->limit))
            MDT_PUSH(&points) = router->queue.at[i].item;
    mdt_make_rows(router->allowed, &points, router->limit, router->struck);
    MDT_RELEASE(&points);
}

static void start(struct mdt_router *router, struct mdt_edge pair, const struct mdt_bound *bound,
                  uint64_t unsampled)
{
    const struct mdt_points *points = router->allowed->points;
    router->pair = pair;
    router->unsampled = unsampled;
    double most = bound->range.high * mdt_distance(points, pair.a, pair.b);
    router->tolerance = 8 * points->margin * most;
    router->limit = most + router->tolerance;
    while (router->words.count)
        router->marks[router->words.at[--router->words.count]] = (struct mdt_route_marks){0};
    router->queue.count = router->expanded.count = router->rows.count = 0;
    see(router, pair.a / 64, UINT64_C(1) << pair.a % 64);
    see(router, pair.b / 64, UINT64_C(1) << pair.b % 64);
    router->marks[pair.b / 64].closed |= UINT64_C(1) << pair.b % 64;
    router->nodes[pair.a].length = 0;
    lower_key(router, pair.a, 0);
}

/* Ties are settled only in a search over all points. */
static bool search(struct mdt_router *router, const struct mdt_bound *bound,
                   struct mdt_literals struck)
{
    struct mdt_edge pair = router->pair;
    router->struck = struck;
    bool tied = false;
    while (router->queue.count) {
        prepare_rows(router);
        uint32_t from = take_least(router);
        router->marks[from / 64].closed |= UINT64_C(1) << from % 64;
        uint64_t *row = read_row(router, from);
        const struct mdt_site *site = router->allowed->sites[from];
        if (!tied && mdt_row_has(site, row, pair.b)) {
            if (take_path(router, from, bound))
                return true;
            tied = true;
        }
        expand(router, from, site, row);
    }
    return tied && !router->unsampled && route_exactly(router, bound);
}

bool mdt_route(struct mdt_router *router, struct mdt_edge pair, const struct mdt_bound *bound,
               struct mdt_literals struck)
{
    start(router, pair, bound, 0);
    return search(router, bound, struck);
}

static void take_into_sample(struct mdt_router *router, uint32_t point)
{
    if (point != router->pair.b)
        marks_of(router, point / 64)->closed &= ~(UINT64_C(1) << point % 64);
}

/* Tree order spreads the sample evenly. A path round a bundle tends to bend just beside its runs.
 */
bool mdt_route_by_sample(struct mdt_router *router, struct mdt_edge pair,
                         const struct mdt_bound *bound, struct mdt_literals struck,
                         struct mdt_route_sample sample)
{
    uint64_t sampled = 0;
    for (uint32_t i = 0; i < 64; i += sample.stride)
        sampled |= UINT64_C(1) << i;
    start(router, pair, bound, ~sampled);
    for (size_t i = 0; i < sample.more.count; i++)
        take_into_sample(router, sample.more.at[i]);
    const struct mdt_cut_table *table = &router->allowed->table;
    for (size_t i = 0; i < struck.count; i++) {
        const struct mdt_cut *cut = &table->cuts.at[struck.at[i] / 2];
        const mdt_indices *around = &table->hubs.at[cut->hub].points;
        for (uint32_t run = 0; run < 4; run++)
            take_into_sample(
                router,
                around->at[(cut->starts[run] + around->count - (run % 2 == struck.at[i] % 2)) %
                           around->count]);
    }
    return search(router, bound, struck);
}
