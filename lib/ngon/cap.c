#include "ngon/cap.h"

#include "core/base/memory.h"

static void lay_out(struct mdt_cap *cap, const mdt_length *length, int sides)
{
    size_t corners = (size_t)sides + 1;
    size_t words = (size_t)sides / 64 + 1;
    cap->sides = sides;
    cap->words = (int)words;
    cap->length = length;
    cap->size = (corners + 2) * words + corners * 3 * MDT_EXITS;
    cap->chords = mdt_reserve(cap->chords, &cap->capacity, cap->size, sizeof *cap->chords);
    cap->touched = cap->chords + corners * words;
    cap->moved = cap->touched + words;
    int64_t *rest = (int64_t *)(cap->moved + words);
    for (int exit = 0; exit < MDT_EXITS; exit++, rest += 3 * corners) {
        cap->least[exit] = rest;
        cap->step[exit] = rest + corners;
        cap->most[exit] = rest + 2 * corners;
    }
}

void mdt_cap_fill(struct mdt_cap *cap, int sides)
{
    lay_out(cap, NULL, sides);
    for (int word = 0; word < cap->words; word++) {
        cap->touched[word] = 0;
        cap->moved[word] = mdt_bits_below(word, sides + 1);
    }
    for (int corner = 0; corner <= sides; corner++) {
        memcpy(mdt_cap_row(cap, corner), cap->moved, (size_t)cap->words * sizeof *cap->moved);
        mdt_bit_remove(mdt_cap_row(cap, corner), corner);
    }
}

void mdt_cap_reset(struct mdt_cap *cap, const struct mdt_polygon *polygon, int sides)
{
    mdt_cap_fill(cap, sides);
    cap->length = polygon->low;
    for (int corner = 0; corner <= sides; corner++) {
        for (int exit = 0; exit < MDT_EXITS; exit++) {
            int end = exit == MDT_LEFT ? 0 : sides;
            cap->least[exit][corner] = cap->length[corner - end];
            cap->step[exit][corner] = end;
            cap->most[exit][corner] = cap->length[1] * abs(corner - end);
        }
    }
}

void mdt_cap_copy(struct mdt_cap *to, const struct mdt_cap *from)
{
    lay_out(to, from->length, from->sides);
    memcpy(to->chords, from->chords, from->size * sizeof *from->chords);
}

void mdt_cap_release(struct mdt_cap *cap)
{
    free(cap->chords);
    *cap = (struct mdt_cap){0};
}

/* Takes `others` out of the rows of `corners`, and adds the ones that were there to `lost`. */
static bool strike_rows(struct mdt_cap *cap, const uint64_t *corners, const uint64_t *others,
                        uint64_t *lost)
{
    int words = cap->words;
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
            uint64_t *row = mdt_cap_row(cap, corner);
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

bool mdt_cap_strike(struct mdt_cap *cap, const uint64_t *first, const uint64_t *second)
{
    uint64_t lost[MDT_CAP_WORDS];
    memset(lost, 0, (size_t)cap->words * sizeof *lost);
    if (!strike_rows(cap, first, second, lost))
        return false;
    strike_rows(cap, lost, first, cap->touched);
    for (int word = 0; word < cap->words; word++)
        cap->touched[word] |= lost[word];
    return true;
}

/* Whether the chord has a triangle on each side that lies in the cap. If all chords do, each is in
 * a triangulation: take its triangles, then those beyond their sides, and so on. */
static bool has_triangles(const struct mdt_cap *cap, int u, int v)
{
    const uint64_t *a = mdt_cap_row(cap, u);
    const uint64_t *b = mdt_cap_row(cap, v);
    if (v - u > 1 && mdt_bits_common(a, b, u, v) < 0)
        return false;
    return v - u == cap->sides || mdt_bits_common(a, b, v, cap->sides + 1) >= 0 ||
           mdt_bits_common(a, b, 0, u) >= 0;
}

/* One word of the corner's chords, less those that plainly have both triangles, because on each
 * side one end can move by a step. */
static uint64_t doubtful_chords(const struct mdt_cap *cap, int corner, int word)
{
    const uint64_t *row = mdt_cap_row(cap, corner);
    uint64_t ahead = mdt_bits_raised(row, word);
    uint64_t behind = mdt_bits_lowered(row, word, cap->words);
    if (corner < cap->sides)
        ahead |= mdt_cap_row(cap, corner + 1)[word];
    if (corner > 0)
        behind |= mdt_cap_row(cap, corner - 1)[word];
    return row[word] & ~(ahead & behind);
}

static bool close_row(struct mdt_cap *cap, int u)
{
    uint64_t *row = mdt_cap_row(cap, u);
    mdt_bit_remove(cap->touched, u);
    for (int word = 0; word < cap->words; word++) {
        for (uint64_t bits = row[word] ? doubtful_chords(cap, u, word) : 0; bits;) {
            int doubtful = mdt_bits_take(&bits, word);
            /* A chord that falls often takes its neighbours along. */
            for (int turn = 1; turn >= -1; turn -= 2) {
                int v = turn > 0 ? doubtful : doubtful - 1;
                for (; v >= 0 && v <= cap->sides && mdt_bit(row, v); v += turn) {
                    if (u < v ? has_triangles(cap, u, v) : has_triangles(cap, v, u))
                        break;
                    if (abs(u - v) == 1 || abs(u - v) == cap->sides)
                        return false;
                    mdt_bit_remove(row, v);
                    mdt_bit_remove(mdt_cap_row(cap, v), u);
                    mdt_bit_add(cap->touched, u);
                    mdt_bit_add(cap->touched, v);
                }
                if (mdt_bit(row, doubtful))
                    break;
            }
        }
    }
    return true;
}

bool mdt_cap_close(struct mdt_cap *cap)
{
    /* Losses spread along the cap in both directions, so the sweeps alternate. */
    for (bool again = true, forward = true; again; forward = !forward) {
        again = false;
        for (int i = 0; i <= cap->sides; i++) {
            int corner = forward ? i : cap->sides - i;
            if (!mdt_bit(cap->touched, corner))
                continue;
            if (!close_row(cap, corner))
                return false;
            again = true;
        }
    }
    return true;
}
