/* The floating point here only chooses among cuts, and every cut is sound. */
#include "stages/separate/convex/state.h"

enum { CROSSINGS_TRIED = 300 };

struct chord {
    int u, v;
    double need, promise;
};

typedef MDT_ARRAY(struct chord) chord_list;

/* Sums in `scratch` how much the open pairs need each chord; -1 if they do not use it. */
static void add_needs(struct mdt_hull *hull)
{
    for (int i = 0; i < hull->corners * hull->corners; i++)
        hull->scratch[i] = -1;
    for (size_t i = 0; i < hull->open_pairs; i++) {
        const struct mdt_hull_pair *pair = &hull->pairs.at[i];
        double distance = MDT_HULL_ROW(hull, length, pair->s)[pair->t];
        double room =
            fabs(pair->high - MDT_HULL_ROW(hull, way, pair->s)[pair->t]) / distance + 0.0015;
        double need = (pair->blame + 0.1) / (room * room * distance);
        mdt_hull_find_way(hull, pair, pair->s);
        for (size_t k = 1; k < hull->path.count; k++) {
            struct mdt_edge chord = mdt_edge_of(hull->corner_of.at[hull->path.at[k - 1]],
                                                hull->corner_of.at[hull->path.at[k]]);
            double *sum = &MDT_HULL_ROW(hull, scratch, chord.a)[chord.b];
            *sum = *sum < 0 ? need : *sum + need;
        }
    }
}

/* The chord's need, times the least detour over one of these corners. */
static double harm(const struct mdt_hull *hull, const struct chord *chord, const int *vias,
                   int count)
{
    const double *from_u = MDT_HULL_ROW(hull, length, chord->u);
    const double *from_v = MDT_HULL_ROW(hull, length, chord->v);
    double best = INFINITY;
    for (int i = 0; i < count; i++)
        best = fmin(best, from_u[vias[i] % hull->corners] + from_v[vias[i] % hull->corners]);
    return chord->need * (best - from_u[chord->v]);
}

static int compare_chords(const void *first, const void *second)
{
    const struct chord *a = first;
    const struct chord *b = second;
    if (a->promise != b->promise)
        return a->promise > b->promise ? -1 : 1;
    return a->u != b->u ? a->u - b->u : a->v - b->v;
}

static void list_used_chords(struct mdt_hull *hull, chord_list *chords)
{
    add_needs(hull);
    for (int u = 0; u < hull->corners; u++) {
        for (int v = u + 2; v < hull->corners; v++) {
            struct chord chord = {u, v, MDT_HULL_ROW(hull, scratch, u)[v], 0};
            if (chord.need < 0)
                continue;
            chord.promise =
                harm(hull, &chord, (int[]){(u + v) / 2, (u + v + hull->corners) / 2}, 2);
            MDT_PUSH(chords) = chord;
        }
    }
    MDT_SORT(chords, compare_chords);
}

/* The cut midway between the ends of two chords, with a->u < b->u < a->v < b->v, and its worth. */
static double cut_between(const struct mdt_hull *hull, struct mdt_hull_cut *cut,
                          const struct chord *a, const struct chord *b)
{
    const int ends[] = {a->u, b->u, a->v, b->v, a->u + hull->corners};
    int *starts = cut->starts;
    for (int i = 0; i < 4; i++)
        starts[i] = (ends[i] + ends[i + 1] + 1) / 2;
    double of_b = harm(hull, b, (int[]){starts[0] - 1, starts[1], starts[2] - 1, starts[3]}, 4);
    double of_a = harm(hull, a, (int[]){starts[0], starts[1] - 1, starts[2], starts[3] - 1}, 4);
    cut->first = of_a < of_b;
    return of_a * of_b;
}

bool mdt_hull_choose_cut(struct mdt_hull *hull, struct mdt_hull_cut *cut, mdt_edges *used)
{
    chord_list chords = {0};
    list_used_chords(hull, &chords);
    double best = 0;
    size_t tried = 0;
    for (size_t i = 1; i < chords.count && tried < CROSSINGS_TRIED; i++) {
        for (size_t j = 0; j < i; j++) {
            bool in_order = chords.at[i].u < chords.at[j].u;
            const struct chord *a = &chords.at[in_order ? i : j];
            const struct chord *b = &chords.at[in_order ? j : i];
            if (!(a->u < b->u && b->u < a->v && a->v < b->v))
                continue;
            struct mdt_hull_cut trial;
            double worth = cut_between(hull, &trial, a, b);
            if (!tried++ || worth > best) {
                best = worth;
                *cut = trial;
            }
        }
    }
    for (size_t i = 0; !tried && i < chords.count; i++)
        MDT_PUSH(used) = (struct mdt_edge){(uint32_t)chords.at[i].u, (uint32_t)chords.at[i].v};
    MDT_RELEASE(&chords);
    return tried;
}

void mdt_hull_apply_cut(struct mdt_hull *hull, const struct mdt_hull_cut *cut, int branch)
{
    uint64_t runs[4][MDT_HULL_WORDS] = {{0}};
    for (int i = 0; i < 4; i++) {
        int end = i < 3 ? cut->starts[i + 1] : cut->starts[0] + hull->corners;
        for (int corner = cut->starts[i]; corner < end; corner++)
            mdt_bit_add(runs[i], corner % hull->corners);
    }
    mdt_cap_strike(mdt_hull_chords(hull), runs[branch], runs[branch + 2]);
}
