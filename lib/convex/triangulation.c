#include "convex/triangulation.h"

static void shorten(mdt_length *ways, const mdt_length *length, int from, int to)
{
    mdt_length way = ways[from] + length[to - from];
    ways[to] = way < ways[to] ? way : ways[to];
}

/* An ear is never a short cut between its two ends. So a shortest path first goes to ever earlier
 * corners and then to ever later ones, and two sweeps find it. */
static void find_ways(const mdt_ears *ears, const mdt_length *length, int source, mdt_length *ways)
{
    for (size_t i = 0; i < ears->count + 2; i++)
        ways[i] = (mdt_length)16 << MDT_LENGTH_BITS;
    ways[source] = 0;
    for (size_t i = ears->count; i-- > 0;) {
        shorten(ways, length, ears->at[i].corner, ears->at[i].left);
        shorten(ways, length, ears->at[i].corner, ears->at[i].right);
    }
    shorten(ways, length, ears->at[0].left, ears->at[0].right);
    shorten(ways, length, ears->at[0].right, ears->at[0].left);
    for (size_t i = 0; i < ears->count; i++) {
        shorten(ways, length, ears->at[i].left, ears->at[i].corner);
        shorten(ways, length, ears->at[i].right, ears->at[i].corner);
    }
}

/* The worst ratio, rounded down, with paths measured by one table and distances by another. */
static mdt_ratio worst_ratio(const mdt_ears *ears, const mdt_length *path, const mdt_length *chord)
{
    int corners = (int)ears->count + 2;
    mdt_length *ways = mdt_alloc(ears->count + 2, sizeof *ways);
    mdt_length worst_way = 1;
    mdt_length worst_chord = 1;
    for (int s = 0; s < corners; s++) {
        find_ways(ears, path, s, ways);
        for (int t = s + 1; t < corners; t++) {
            if ((__int128)ways[t] * worst_chord > (__int128)worst_way * chord[t - s]) {
                worst_way = ways[t];
                worst_chord = chord[t - s];
            }
        }
    }
    free(ways);
    return mdt_ratio_of(worst_way, worst_chord);
}

struct mdt_enclosure mdt_ears_dilation(const mdt_ears *ears, const struct mdt_polygon *polygon)
{
    return (struct mdt_enclosure){worst_ratio(ears, polygon->low, polygon->high),
                                  worst_ratio(ears, polygon->high, polygon->low) + 1};
}
