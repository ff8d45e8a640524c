#include "algorithms/convex/chords.h"

#include <assert.h>

void mdt_chords_fill(struct mdt_chords *chords, int sides)
{
    assert(sides < 64 * MDT_CHORD_WORDS);
    chords->sides = sides;
    chords->words = sides / 64 + 1;
    MDT_RESIZE(&chords->rows, ((size_t)sides + 2) * (size_t)chords->words);
    chords->touched = mdt_chords_at(chords, sides + 1);
    memset(chords->touched, 0, (size_t)chords->words * sizeof *chords->touched);
    for (int corner = 0; corner <= sides; corner++) {
        uint64_t *row = mdt_chords_at(chords, corner);
        for (int word = 0; word < chords->words; word++)
            row[word] = mdt_bits_below(word, sides + 1);
        mdt_bit_remove(row, corner);
    }
}

void mdt_chords_release(struct mdt_chords *chords)
{
    MDT_RELEASE(&chords->rows);
    MDT_RELEASE(&chords->certain);
}

/* Takes `others` out of the rows of `corners`, and adds the ones that were there to `lost`. */
static bool strike_rows(struct mdt_chords *chords, const uint64_t *corners, const uint64_t *others,
                        uint64_t *lost)
{
    int words = chords->words;
    int start = 0;
    int end = words;
    while (start < end && !others[start])
        start++;
    while (start < end && !others[end - 1])
        end--;
    bool struck = false;
    for (int word = 0; word < words; word++) {
        for (uint64_t bits = corners[word]; bits;) {
            int corner = mdt_bits_take(&bits, word);
            uint64_t *row = mdt_chords_at(chords, corner);
            uint64_t any = 0;
            for (int i = start; i < end; i++)
                any |= row[i] & others[i];
            if (!any)
                continue;
            for (int i = start; i < end; i++) {
                lost[i] |= row[i] & others[i];
                row[i] &= ~others[i];
            }
            struck = true;
        }
    }
    return struck;
}

bool mdt_chords_strike(struct mdt_chords *chords, const uint64_t *first, const uint64_t *second)
{
    uint64_t lost[MDT_CHORD_WORDS];
    memset(lost, 0, (size_t)chords->words * sizeof *lost);
    if (!strike_rows(chords, first, second, lost))
        return false;
    strike_rows(chords, lost, first, chords->touched);
    for (int word = 0; word < chords->words; word++)
        chords->touched[word] |= lost[word];
    return true;
}

/* Whether the chord has a triangle on each side that lies in the polygon. If all chords do, each is
 * in a triangulation: take its triangles, then those beyond their sides, and so on. */
static bool has_triangles(const struct mdt_chords *chords, int u, int v)
{
    const uint64_t *a = mdt_chords_at(chords, u);
    const uint64_t *b = mdt_chords_at(chords, v);
    if (v - u > 1 && mdt_bits_common(a, b, u, v) < 0)
        return false;
    return v - u == chords->sides || mdt_bits_common(a, b, v, chords->sides + 1) >= 0 ||
           mdt_bits_common(a, b, 0, u) >= 0;
}

/* One word of the corner's chords, less those that plainly have both triangles, because on each
 * side one end can move by a step. */
static uint64_t doubtful_chords(const struct mdt_chords *chords, int corner, int word)
{
    const uint64_t *row = mdt_chords_at(chords, corner);
    uint64_t ahead = mdt_bits_raised(row, word);
    uint64_t behind = mdt_bits_lowered(row, word, chords->words);
    if (corner < chords->sides)
        ahead |= mdt_chords_at(chords, corner + 1)[word];
    if (corner > 0)
        behind |= mdt_chords_at(chords, corner - 1)[word];
    return row[word] & ~(ahead & behind);
}

static bool close_row(struct mdt_chords *chords, int u)
{
    uint64_t *row = mdt_chords_at(chords, u);
    mdt_bit_remove(chords->touched, u);
    for (int word = 0; word < chords->words; word++) {
        for (uint64_t bits = row[word] ? doubtful_chords(chords, u, word) : 0; bits;) {
            int doubtful = mdt_bits_take(&bits, word);
            /* A chord that falls often takes its neighbours along. */
            for (int turn = 1; turn >= -1; turn -= 2) {
                int v = turn > 0 ? doubtful : doubtful - 1;
                for (; v >= 0 && v <= chords->sides && mdt_bit(row, v); v += turn) {
                    if (u < v ? has_triangles(chords, u, v) : has_triangles(chords, v, u))
                        break;
                    if (abs(u - v) == 1 || abs(u - v) == chords->sides)
                        return false;
                    mdt_bit_remove(row, v);
                    mdt_bit_remove(mdt_chords_at(chords, v), u);
                    mdt_bit_add(chords->touched, u);
                    mdt_bit_add(chords->touched, v);
                }
                if (mdt_bit(row, doubtful))
                    break;
            }
        }
    }
    return true;
}

bool mdt_chords_close(struct mdt_chords *chords)
{
    /* Losses spread along the polygon in both directions, so the sweeps alternate. */
    for (bool again = true, forward = true; again; forward = !forward) {
        again = false;
        for (int i = 0; i <= chords->sides; i++) {
            int corner = forward ? i : chords->sides - i;
            if (!mdt_bit(chords->touched, corner))
                continue;
            if (!close_row(chords, corner))
                return false;
            again = true;
        }
    }
    return true;
}

/* The least and the greatest corner that this one may be joined to. */
static struct mdt_chord reach_of(const struct mdt_chords *chords, int corner)
{
    const uint64_t *row = mdt_chords_at(chords, corner);
    int first = 0;
    int last = chords->words - 1;
    while (!row[first])
        first++;
    while (!row[last])
        last--;
    return (struct mdt_chord){64 * first + __builtin_ctzll(row[first]),
                              64 * last + 63 - __builtin_clzll(row[last])};
}

void mdt_chords_list_certain(struct mdt_chords *chords)
{
    int sides = chords->sides;
    struct mdt_chord reach[64 * MDT_CHORD_WORDS];
    for (int corner = 0; corner <= sides; corner++)
        reach[corner] = reach_of(chords, corner);
    chords->certain.count = 0;
    for (int u = 0; u < sides; u++) {
        for (int v = u + 1, farthest = v; v <= sides; v++) {
            if (farthest <= v && mdt_bit(mdt_chords_at(chords, u), v))
                MDT_PUSH(&chords->certain) = (struct mdt_chord){u, v};
            if (reach[v].u < u)
                break;
            farthest = reach[v].v > farthest ? reach[v].v : farthest;
        }
    }
}
