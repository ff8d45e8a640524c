#include "io/convert/numbering.h"

#include "io/convert/cells.h"
#include "io/read/number.h"

#include <inttypes.h>

/* Our own exports leave repeated points out, so a program that was given one counts only the
 * distinct points. And Qhull's "3 0 1 2" is a triangle by option Fv, but a square by option i. */
static const struct scheme {
    enum mdt_numbering numbering;
    bool distinct;
    bool no_lengths;
} schemes[] = {
    {MDT_FROM_0, false, false}, {MDT_FROM_1, false, false}, {MDT_BY_LABEL, false, false},
    {MDT_FROM_0, true, false},  {MDT_FROM_1, true, false},  {MDT_FROM_0, false, true},
    {MDT_FROM_0, true, true},
};

struct table {
    const struct mdt_roster *roster;
    struct mdt_cells cells;
    MDT_ARRAY(struct mdt_label) labels; /* sorted by text */
};

/* The table under one scheme. */
struct attempt {
    mdt_edges edges;
    size_t rows;         /* how many make sense */
    const char *unknown; /* the cell that does not, or NULL */
    size_t column;       /* of that cell */
    bool covers;         /* every point has an edge */
};

static int by_text(const void *first, const void *second)
{
    return strcmp(((const struct mdt_label *)first)->text,
                  ((const struct mdt_label *)second)->text);
}

static int text_to_label(const void *text, const void *label)
{
    return strcmp(text, ((const struct mdt_label *)label)->text);
}

static const struct mdt_label *find_label(const struct table *table, const char *text)
{
    return table->labels.count ? bsearch(text, table->labels.at, table->labels.count,
                                         sizeof *table->labels.at, text_to_label)
                               : NULL;
}

static bool is_label(const void *table, const char *text)
{
    return find_label(table, text) != NULL;
}

/* A label that two points have names neither. */
static uint32_t labelled_point(const struct table *table, const char *text)
{
    const struct mdt_label *label = find_label(table, text);
    if (!label || (label > table->labels.at && !by_text(label, label - 1)) ||
        (label + 1 < table->labels.at + table->labels.count && !by_text(label, label + 1)))
        return MDT_NO_POINT;
    return mdt_roster_index(table->roster, label->id - 1);
}

static uint32_t resolve(const struct table *table, struct scheme scheme, const char *text)
{
    if (scheme.numbering == MDT_BY_LABEL)
        return labelled_point(table, text);
    const struct mdt_points *points = &table->roster->state->points;
    uint64_t base = scheme.numbering == MDT_FROM_1;
    uint64_t number = 0;
    if (!mdt_is_index(mdt_span_of(text), &number) || number < base)
        return MDT_NO_POINT;
    if (!scheme.distinct)
        return mdt_roster_index(table->roster, number - base);
    return number - base < points->count ? points->by_id[number - base] : MDT_NO_POINT;
}

static struct attempt attempt_scheme(const struct table *table, struct scheme scheme)
{
    struct attempt attempt = {0};
    uint32_t missing = table->roster->state->points.count;
    bool *touched = mdt_zalloc(missing, sizeof *touched);
    for (; attempt.rows < table->cells.rows.count; attempt.rows++) {
        struct mdt_cell_row row = table->cells.rows.at[attempt.rows];
        row.first -= scheme.no_lengths;
        row.count += scheme.no_lengths;
        uint32_t previous = MDT_NO_POINT;
        for (size_t i = 0; i < row.count + (row.count > 2); i++) {
            const char *text = mdt_cell(&table->cells, row, i % row.count);
            uint32_t index = resolve(table, scheme, text);
            if (index == MDT_NO_POINT) {
                attempt.unknown = text;
                attempt.column = i;
                free(touched);
                return attempt;
            }
            missing -= !touched[index];
            touched[index] = true;
            if (i)
                MDT_PUSH(&attempt.edges) = mdt_edge_of(previous, index);
            previous = index;
        }
    }
    free(touched);
    attempt.covers = !missing;
    return attempt;
}

static size_t merit(const struct attempt *attempt)
{
    return attempt->rows + attempt->covers;
}

static bool gets_further(const struct attempt *next, const struct attempt *best)
{
    return merit(next) != merit(best) ? merit(next) > merit(best) : next->column > best->column;
}

/* A label that may have been mistyped as this, or NULL. */
static const char *find_similar_label(const struct table *table, const char *text)
{
    size_t least = strlen(text) / 2 + 1;
    const char *nearest = NULL;
    for (size_t i = 0; i < table->labels.count; i++) {
        size_t distance = mdt_edit_distance(mdt_span_of(text), table->labels.at[i].text);
        nearest = distance < least ? table->labels.at[i].text : nearest;
        least = distance < least ? distance : least;
    }
    return nearest;
}

static void refuse_cell(struct mdt_input *in, const struct table *table, const char *text,
                        struct mdt_error *error)
{
    bool named = !mdt_is_digit(*text);
    const char *similar = named && !is_label(table, text) ? find_similar_label(table, text) : NULL;
    if (similar)
        mdt_input_error(in, error,
                        "there is no point \"%.60s\": did you mean \"%.60s\"? A label must have "
                        "the same bytes, also in its accents and blanks",
                        text, similar);
    else if (named && is_label(table, text) && labelled_point(table, text) == MDT_NO_POINT)
        mdt_input_error(in, error, "several points are called \"%.60s\"", text);
    else
        mdt_input_error(in, error, "there is no point \"%.60s\"", text);
}

/* A scheme is better if it gets further, and better still if it leaves out no point. An unusual
 * one must do both. */
static bool choose(struct mdt_input *in, const struct table *table, struct mdt_edge_options options,
                   mdt_edges *edges, struct mdt_error *error)
{
    struct attempt best = {0};
    bool tried = false;
    bool rival = false;
    bool by_rank = false;
    /* By Euler's formula, F faces of four or more corners need F + 3 points. */
    bool may_be_polygons =
        table->cells.lengths && table->cells.rows.count + 3 <= table->roster->state->points.count;
    for (size_t i = 0; i < MDT_COUNT(schemes); i++) {
        if ((options.numbering != MDT_NUMBERING_AUTO &&
             options.numbering != schemes[i].numbering) ||
            (schemes[i].no_lengths && !may_be_polygons))
            continue;
        bool usual = !schemes[i].distinct && !schemes[i].no_lengths;
        struct attempt next = attempt_scheme(table, schemes[i]);
        if (!tried || (gets_further(&next, &best) && (next.covers || usual))) {
            struct attempt worse = best;
            best = next;
            next = worse;
            tried = true;
            rival = false;
            by_rank = schemes[i].distinct;
        } else if (merit(&next) == merit(&best) && usual) {
            rival |= !MDT_SAME_ITEMS(&next.edges, &best.edges);
        }
        MDT_RELEASE(&next.edges);
    }
    if (best.unknown) {
        in->line = table->cells.rows.at[best.rows].line;
        refuse_cell(in, table, best.unknown, error);
    } else if (rival) {
        in->line = 0;
        mdt_input_error(in, error,
                        "cannot tell whether the points are counted from 0, from 1, or "
                        "named by their labels: say --numbering 0, 1 or labels");
    } else {
        MDT_APPEND(edges, best.edges.at, best.edges.count);
        if (by_rank && !options.quiet)
            mdt_note("%s: counting the points by rank, with no gaps for those left out, since "
                     "that gives each an edge",
                     in->name);
    }
    MDT_RELEASE(&best.edges);
    return !best.unknown && !rival;
}

bool mdt_read_edge_table(struct mdt_input *in, const struct mdt_roster *roster, bool triangles,
                         struct mdt_edge_options options, mdt_edges *edges, struct mdt_error *error)
{
    struct table table = {.roster = roster};
    const struct mdt_point_list *list = &roster->state->list;
    MDT_APPEND(&table.labels, list->labels.at, list->labels.count);
    MDT_SORT(&table.labels, by_text);
    bool done = mdt_read_cells(in, triangles, is_label, &table, &table.cells, error) &&
                choose(in, &table, options, edges, error);
    if (done && table.cells.doubtful_header && !options.quiet)
        mdt_note("%s:%" PRIu64 ": this line names no point, and is taken for a header", in->name,
                 table.cells.doubtful_header);
    mdt_cells_release(&table.cells);
    MDT_RELEASE(&table.labels);
    return done;
}
