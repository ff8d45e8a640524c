/* Shortest paths to one corner, the root, over chords that get fewer and fewer.
 *
 * Caps add whole numbers, for their 58 binary places, and a hull adds doubles, for their range. So
 * whoever includes this first defines MDT_LENGTH as the type, and MDT_NO_PATH as a value above
 * every path.
 *
 * The chord uv has the length lengths[u * stride + v]. A stride of -1 means a regular polygon,
 * where that depends only on v - u. */
#ifndef MDT_ALGORITHMS_CONVEX_PATHS_H
#define MDT_ALGORITHMS_CONVEX_PATHS_H

#include "algorithms/convex/chords.h"

/* Lists the corners whose path has lost a chord, from the root up to the last corner and then from
 * the root down. Most paths go against this order. `detached` becomes the set of them. */
static inline int mdt_find_detached(const struct mdt_chords *chords, int root, const int *step,
                                    uint64_t *detached, int *list)
{
    memset(detached, 0, (size_t)chords->words * sizeof *detached);
    bool again = false;
    for (int corner = 0; corner <= chords->sides; corner++) {
        if (!mdt_bit(mdt_chords_at(chords, corner), step[corner]) && corner != root) {
            mdt_bit_add(detached, corner);
            again = true;
        }
    }
    int count = 0;
    while (again) {
        again = false;
        count = 0;
        for (int i = 1; i <= chords->sides; i++) {
            int corner = list[count] = root + i <= chords->sides ? root + i : chords->sides - i;
            if (mdt_bit(detached, step[corner]) && !mdt_bit(detached, corner)) {
                mdt_bit_add(detached, corner);
                again = true;
            }
            count += mdt_bit(detached, corner) ? 1 : 0;
        }
    }
    return count;
}

/* Keeps `bends` the set of the corners at which `least` is not concave. */
static inline void mdt_note_bends(const struct mdt_chords *chords, const MDT_LENGTH *least,
                                  int first, int last, uint64_t *bends)
{
    for (int corner = first ? first : 1; corner <= last && corner < chords->sides; corner++) {
        mdt_bit_remove(bends, corner);
        if (least[corner - 1] + least[corner + 1] > 2 * least[corner])
            mdt_bit_add(bends, corner);
    }
}

/* Gives the corner its best step, to one of `among` if that is set, and says whether that is
 * better. On a regular polygon, the length of a chord is concave in the position of its other end,
 * by far more than the rounding. So in a run of possible steps, the best is at one of the run's
 * ends or at one of the `bends`. */
static inline bool mdt_reconnect(const struct mdt_chords *chords, const MDT_LENGTH *length,
                                 int corner, const uint64_t *among, const uint64_t *bends,
                                 MDT_LENGTH *least, int *step)
{
    const uint64_t *row = mdt_chords_at(chords, corner);
    MDT_LENGTH best = least[corner];
    int best_step = -1;
    for (int word = 0; word < chords->words; word++) {
        uint64_t bits = among ? row[word] & among[word] : row[word];
        if (bends)
            bits &= bends[word] |
                    ~(mdt_bits_raised(row, word) & mdt_bits_lowered(row, word, chords->words));
        while (bits) {
            int next = mdt_bits_take(&bits, word);
            MDT_LENGTH path = least[next] + length[next];
            best_step = path < best ? next : best_step;
            best = path < best ? path : best;
        }
    }
    if (best_step < 0)
        return false;
    least[corner] = best;
    step[corner] = best_step;
    return true;
}

/* `least` is each corner's distance to the root, and `step` the next corner on that path. This
 * brings them up to date with the closed chords. It sweeps to and fro over the corners whose path
 * has lost a chord, which it lists in `moved`, and returns how many those are. */
static inline int mdt_repair_paths(const struct mdt_chords *chords, const MDT_LENGTH *lengths,
                                   ptrdiff_t stride, int root, MDT_LENGTH *least, int *step,
                                   int *moved)
{
    uint64_t detached[MDT_CHORD_WORDS];
    int count = mdt_find_detached(chords, root, step, detached, moved);
    for (int i = 0; i < count; i++)
        least[moved[i]] = MDT_NO_PATH;
    uint64_t room[MDT_CHORD_WORDS];
    uint64_t *bends =
        stride == -1 && count ? memset(room, 0, (size_t)chords->words * sizeof *room) : NULL;
    if (bends)
        mdt_note_bends(chords, least, 0, chords->sides, bends);

    /* After the first sweep, only a step to another of these corners can be better. */
    for (int sweep = 0, better = 1; better; sweep++) {
        better = 0;
        for (int i = 0; i < count; i++) {
            int corner = moved[sweep % 2 ? count - 1 - i : i];
            if (!mdt_reconnect(chords, lengths + corner * stride, corner, sweep ? detached : NULL,
                               bends, least, step))
                continue;
            if (bends)
                mdt_note_bends(chords, least, corner ? corner - 1 : 0, corner + 1, bends);
            better++;
        }
    }
    return count;
}

/* `most` has, for each corner, the length of a path to the root that every triangulation has, or
 * MDT_NO_PATH. This shortens them over the certain chords. */
static inline void mdt_shorten_paths(const struct mdt_chords *chords, const MDT_LENGTH *lengths,
                                     ptrdiff_t stride, int root, MDT_LENGTH *most)
{
    size_t count = chords->certain.count;
    for (bool again = true, forward = root < chords->sides; again; forward = !forward) {
        again = false;
        for (size_t i = 0; i < count; i++) {
            struct mdt_chord chord = chords->certain.at[forward ? i : count - 1 - i];
            int near = most[chord.u] < most[chord.v] ? chord.u : chord.v;
            int far = chord.u + chord.v - near;
            MDT_LENGTH path = most[near] + lengths[near * stride + far];
            again |= path < most[far];
            most[far] = path < most[far] ? path : most[far];
        }
    }
}

#endif
