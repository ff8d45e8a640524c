#include "proof/verify/cases.h"

#include <assert.h>

enum { MOST_POLYGONS = 3 };

static int source_corner(const struct mdt_case_polygon *polygon, int source)
{
    return source == polygon->sources - 1 ? polygon->corners - 1 : source;
}

/* All arrays lie in one block. Returns its size. */
static size_t allocate(struct mdt_case_polygon *polygon)
{
    size_t words = (size_t)polygon->corners * (size_t)polygon->words;
    size_t cells = (size_t)polygon->corners * (size_t)polygon->sources;
    size_t size = words * sizeof(uint64_t) + cells * (sizeof(int64_t) + sizeof(int16_t)) +
                  (size_t)polygon->sources * sizeof(bool);
    polygon->rows = mdt_alloc(size, 1);
    polygon->distance = (int64_t *)(polygon->rows + words);
    polygon->parent = (int16_t *)(polygon->distance + cells);
    polygon->moved = (bool *)(polygon->parent + cells);
    return size;
}

void mdt_case_init(struct mdt_case_polygon *polygon, int corners, bool all_sources,
                   const int64_t *lengths, ptrdiff_t stride)
{
    assert(corners >= 2 && corners < 64 * MDT_CASE_WORDS);
    *polygon = (struct mdt_case_polygon){corners, corners / 64 + 1, all_sources ? corners : 2,
                                         lengths, .stride = stride};
    (void)allocate(polygon);
    for (int u = 0; u < corners; u++) {
        for (int word = 0; word < polygon->words; word++)
            mdt_case_row(polygon, u)[word] = mdt_bits_below(word, corners);
        mdt_bit_remove(mdt_case_row(polygon, u), u);
    }
    for (int source = 0; source < polygon->sources; source++) {
        int root = source_corner(polygon, source);
        polygon->moved[source] = true;
        for (int v = 0; v < corners; v++) {
            mdt_case_distances(polygon, source)[v] = lengths[root * stride + v];
            polygon->parent[source * corners + v] = (int16_t)root;
        }
    }
}

void mdt_case_release(struct mdt_case_polygon *polygon)
{
    free(polygon->rows);
}

/* Takes `others` out of the rows of `corners`, and says whether any was there. */
static bool strike_rows(struct mdt_case_polygon *polygon, const uint64_t *corners,
                        const uint64_t *others)
{
    int words = polygon->words;
    uint64_t lost = 0;
    for (int word = 0; word < words; word++)
        for (uint64_t bits = corners[word]; bits;) {
            uint64_t *row = mdt_case_row(polygon, mdt_bits_take(&bits, word));
            for (int i = 0; i < words; i++) {
                lost |= row[i] & others[i];
                row[i] &= ~others[i];
            }
        }
    return lost;
}

static bool strike(struct mdt_case_polygon *polygon, const uint64_t *first, const uint64_t *second)
{
    bool lost = strike_rows(polygon, first, second) && strike_rows(polygon, second, first);
    polygon->stale |= lost;
    return lost;
}

bool mdt_case_strike_across(struct mdt_case_polygon *polygon, const uint64_t *set, int from, int to)
{
    uint64_t sides[2][MDT_CASE_WORDS];
    for (int word = 0; word < polygon->words; word++) {
        sides[0][word] = set[word] & mdt_bits_between(word, from + 1, to);
        sides[1][word] = set[word] & ~mdt_bits_between(word, from, to + 1);
    }
    return strike(polygon, sides[0], sides[1]);
}

/* For u < v. A neighbour of an end is the likeliest third corner. */
static bool has_triangles(const struct mdt_case_polygon *polygon, int u, int v)
{
    const uint64_t *a = mdt_case_row(polygon, u);
    const uint64_t *b = mdt_case_row(polygon, v);
    int last = polygon->corners - 1;
    return (v == u + 1 || mdt_bit(a, v - 1) || mdt_bits_common(a, b, u, v) >= 0) &&
           (v - u == last || (v < last && mdt_bit(a, v + 1)) ||
            mdt_bits_common(a, b, v, last + 1) >= 0 || mdt_bits_common(a, b, 0, u) >= 0);
}

static bool close_row(struct mdt_case_polygon *polygon, int u)
{
    uint64_t *row = mdt_case_row(polygon, u);
    bool lost = false;
    for (int word = u / 64; word < polygon->words; word++) {
        uint64_t flanked = mdt_bits_raised(row, word) & mdt_bits_lowered(row, word, polygon->words);
        for (uint64_t bits = row[word] & ~flanked & ~mdt_bits_below(word, u); bits;) {
            int v = mdt_bits_take(&bits, word);
            if (has_triangles(polygon, u, v))
                continue;
            mdt_bit_remove(row, v);
            mdt_bit_remove(mdt_case_row(polygon, v), u);
            lost = true;
        }
    }
    return lost;
}

/* Lists the corners whose path from the source has lost a chord. The others keep their distances,
 * which can only rise. */
static int list_detached(const struct mdt_case_polygon *polygon, int source, int *list,
                         uint64_t *open)
{
    const int16_t *parent = polygon->parent + (ptrdiff_t)source * polygon->corners;
    int count = 0;
    memset(open, 0, (size_t)polygon->words * sizeof *open);
    for (int before = -1; before != count;) {
        before = count;
        for (int v = 0; v < polygon->corners; v++)
            if (parent[v] != v && !mdt_bit(open, v) &&
                (mdt_bit(open, parent[v]) || !mdt_bit(mdt_case_row(polygon, v), parent[v]) ||
                 polygon->lengths[v * polygon->stride + parent[v]] == MDT_FAR)) {
                mdt_bit_add(open, v);
                list[count++] = v;
            }
    }
    return count;
}

/* Dijkstra's algorithm, on the detached corners alone. */
static void update_distances(struct mdt_case_polygon *polygon, int source)
{
    int list[64 * MDT_CASE_WORDS];
    uint64_t open[MDT_CASE_WORDS];
    int count = list_detached(polygon, source, list, open);
    int64_t *distance = mdt_case_distances(polygon, source);
    int16_t *parent = polygon->parent + (ptrdiff_t)source * polygon->corners;
    polygon->moved[source] |= count > 0;
    for (int i = 0; i < count; i++) {
        const int64_t *length = polygon->lengths + list[i] * polygon->stride;
        int64_t best = MDT_FAR;
        int before = list[i];
        for (int word = 0; word < polygon->words; word++)
            for (uint64_t bits = mdt_case_row(polygon, list[i])[word] & ~open[word]; bits;) {
                int u = mdt_bits_take(&bits, word);
                before = distance[u] + length[u] < best ? u : before;
                best = distance[u] + length[u] < best ? distance[u] + length[u] : best;
            }
        distance[list[i]] = best;
        parent[list[i]] = (int16_t)before;
    }
    while (count) {
        int nearest = 0;
        for (int i = 1; i < count; i++)
            nearest = distance[list[i]] < distance[list[nearest]] ? i : nearest;
        int u = list[nearest];
        list[nearest] = list[--count];
        mdt_bit_remove(open, u);
        const int64_t *length = polygon->lengths + u * polygon->stride;
        for (int word = 0; word < polygon->words; word++)
            for (uint64_t bits = mdt_case_row(polygon, u)[word] & open[word]; bits;) {
                int v = mdt_bits_take(&bits, word);
                if (distance[u] + length[v] < distance[v]) {
                    distance[v] = distance[u] + length[v];
                    parent[v] = (int16_t)u;
                }
            }
    }
}

bool mdt_case_settle(struct mdt_case_polygon *polygon)
{
    if (!polygon->stale)
        return true;
    int corners = polygon->corners;
    for (bool forward = true; polygon->stale; forward = !forward) {
        polygon->stale = false;
        for (int u = 0; u < corners; u++)
            if (!mdt_bit(mdt_case_row(polygon, u), (u + 1) % corners))
                return false;
        for (int i = 0; i < corners; i++)
            while (close_row(polygon, forward ? i : corners - 1 - i))
                polygon->stale = true;
    }
    for (int source = 0; source < polygon->sources; source++)
        update_distances(polygon, source);
    return true;
}

static void take_case(struct mdt_case_polygon *polygons, struct mdt_split split, int second)
{
    struct mdt_case_polygon *polygon = &polygons[split.polygon];
    uint64_t runs[2][MDT_CASE_WORDS] = {0};
    for (int i = 0, run = second; i < 2; i++, run += 2)
        for (int corner = split.starts[run]; corner != split.starts[(run + 1) % 4];
             corner = (corner + 1) % polygon->corners)
            mdt_bit_add(runs[i], corner);
    (void)strike(polygon, runs[0], runs[1]);
}

const struct mdt_split *mdt_walk_cases(const struct mdt_case_walk *walk,
                                       const struct mdt_split *tree,
                                       struct mdt_case_polygon *polygons)
{
    assert(walk->polygons <= MOST_POLYGONS);
    while (tree < walk->end && !walk->refutes(walk->self, polygons, mdt_is_leaf(*tree))) {
        if (mdt_is_leaf(*tree))
            return tree;
        const struct mdt_split *second = mdt_after_tree(tree + 1);
        if (second > walk->begin) {
            struct mdt_case_polygon copies[MOST_POLYGONS];
            for (int i = 0; i < walk->polygons; i++) {
                copies[i] = polygons[i];
                size_t size = allocate(&copies[i]);
                memcpy(copies[i].rows, polygons[i].rows, size);
            }
            take_case(copies, *tree, 0);
            const struct mdt_split *open = mdt_walk_cases(walk, tree + 1, copies);
            for (int i = 0; i < walk->polygons; i++)
                mdt_case_release(&copies[i]);
            if (open)
                return open;
        }
        take_case(polygons, *tree, 1);
        tree = second;
    }
    return NULL;
}
