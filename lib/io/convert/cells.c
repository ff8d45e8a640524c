#include "io/convert/cells.h"

#include "io/read/number.h"
#include "io/read/sample.h"
#include "io/read/words.h"

#include <inttypes.h>

#define NO_NUMBER UINT64_MAX

static const char from_names[] = "from source start u";
static const char to_names[] = "to target end v";

static bool read_rows(struct mdt_input *in, struct mdt_cells *cells, struct mdt_error *error)
{
    struct mdt_sample sample;
    bool sampled = mdt_take_sample(in, &sample, error);
    mdt_sample_release(&sample);
    struct mdt_row row = {0};
    mdt_bytes scratch = {0};
    enum mdt_read got = MDT_READ_FAILED;
    while (sampled && (got = mdt_take_row(in, sample.delimiter, &row, error)) == MDT_READ_OK) {
        if (row.comment || !row.cells.count)
            continue;
        MDT_PUSH(&cells->rows) =
            (struct mdt_cell_row){cells->starts.count, row.cells.count, row.line};
        for (size_t i = 0; i < row.cells.count; i++) {
            struct mdt_span value = mdt_cell_value(&row, i, &scratch);
            MDT_PUSH(&cells->starts) = cells->text.count;
            MDT_RESERVE(&cells->text, cells->text.count + 3 * mdt_span_length(value) + 1);
            while (value.at < value.end) {
                uint32_t character = mdt_take_character(&value);
                cells->text.count += mdt_format_character(cells->text.at + cells->text.count,
                                                          character ? character : '?');
            }
            MDT_PUSH(&cells->text) = '\0';
        }
    }
    MDT_RELEASE(&row.cells);
    MDT_RELEASE(&scratch);
    return got == MDT_READ_END;
}

static uint64_t number_at(const struct mdt_cells *cells, size_t row, size_t column)
{
    uint64_t number = 0;
    return row < cells->rows.count && column < cells->rows.at[row].count &&
                   mdt_is_index(mdt_span_of(mdt_cell(cells, cells->rows.at[row], column)), &number)
               ? number
               : NO_NUMBER;
}

static void drop_rows(struct mdt_cells *cells, size_t count)
{
    cells->rows.count -= count;
    if (count)
        memmove(cells->rows.at, cells->rows.at + count, cells->rows.count * sizeof *cells->rows.at);
}

/* Keeps at most `count` cells of each row, from `first` on. */
static void keep_columns(struct mdt_cells *cells, size_t first, size_t count)
{
    for (size_t i = 0; i < cells->rows.count; i++) {
        struct mdt_cell_row *row = &cells->rows.at[i];
        row->first += first;
        row->count = row->count < first           ? 0
                     : row->count - first < count ? row->count - first
                                                  : count;
    }
}

/* The rows above the first that names a point are a title and a header. Returns their number. */
static size_t count_headings(const struct mdt_cells *cells, mdt_is_label *is_label,
                             const void *context)
{
    for (size_t i = 0; i < cells->rows.count; i++) {
        struct mdt_cell_row row = cells->rows.at[i];
        /* No edge or triangle starts with an empty cell, but a header by pandas does. */
        for (size_t j = 0; j < row.count && (i || *mdt_cell(cells, row, 0)); j++)
            if (number_at(cells, i, j) != NO_NUMBER || is_label(context, mdt_cell(cells, row, j)))
                return i;
    }
    return cells->rows.count;
}

static size_t find_column(const struct mdt_cells *cells, struct mdt_cell_row header,
                          const char *names)
{
    size_t i = 0;
    while (i < header.count && !mdt_word_in(mdt_span_of(mdt_cell(cells, header, i)), names))
        i++;
    return i;
}

/* The ends of an edge by their names; else the first columns, after one that numbers the rows. */
static void keep_named_columns(struct mdt_cells *cells, struct mdt_cell_row header, size_t corners)
{
    size_t from = find_column(cells, header, from_names);
    size_t to = find_column(cells, header, to_names);
    if (corners != 2 || from == header.count || to == header.count) {
        bool numbered = !*mdt_cell(cells, header, 0) ||
                        !find_column(cells, header, "id fid index no edge triangle");
        keep_columns(cells, numbered && header.count > corners, corners);
        return;
    }
    for (size_t i = 0; i < cells->rows.count; i++) {
        struct mdt_cell_row *row = &cells->rows.at[i];
        size_t *starts = cells->starts.at + row->first;
        row->count = (size_t)(from < row->count) + (to < row->count);
        if (row->count == 2)
            memcpy(starts, (size_t[]){starts[from], starts[to]}, 2 * sizeof *starts);
    }
}

/* Above rows of labels, a heading as wide as they are may be a row whose labels are all wrong. */
static uint64_t find_doubtful_header(const struct mdt_cells *cells, size_t headings)
{
    size_t width = cells->rows.at[headings].count;
    for (size_t i = 0; i < headings && number_at(cells, headings, 0) == NO_NUMBER; i++) {
        struct mdt_cell_row row = cells->rows.at[i];
        if (row.count == width && (find_column(cells, row, from_names) == width ||
                                   find_column(cells, row, to_names) == width))
            return row.line;
    }
    return 0;
}

/* Three names such as a,b,c or v1,v2,v3, of which the third is no attribute of an edge. */
static bool looks_like_triangles(const struct mdt_cells *cells, struct mdt_cell_row header)
{
    return header.count == 3 &&
           mdt_word_in(mdt_span_of(mdt_cell(cells, header, 2)), "c k v2 v3 p2 p3");
}

/* "N CORNERS ATTRIBUTES" or "N MARKERS", and then wider rows that are numbered. */
static bool is_by_triangle(const struct mdt_cells *cells)
{
    size_t sizes = cells->rows.at[0].count;
    uint64_t second = number_at(cells, 0, 1);
    return cells->rows.count > 1 && cells->rows.at[1].count > sizes &&
           number_at(cells, 1, 0) <= 1 &&
           (sizes == 3 ? second == 3 || second == 6 : sizes == 2 && second <= 1);
}

/* Qhull's option Fv starts each row with its length. */
static bool has_lengths(const struct mdt_cells *cells, size_t corners)
{
    for (size_t i = 0; i < cells->rows.count; i++)
        if (cells->rows.at[i].count <= corners ||
            number_at(cells, i, 0) != cells->rows.at[i].count - 1)
            return false;
    return true;
}

static bool take_count(struct mdt_input *in, struct mdt_cells *cells, struct mdt_error *error)
{
    uint64_t promised = number_at(cells, 0, 0);
    drop_rows(cells, 1);
    return promised == cells->rows.count ||
           MDT_BAD_LINE(in, error, "%" PRIu64 " rows promised, %zu found", promised,
                        cells->rows.count);
}

/* A row's own number, taken for a corner, sooner or later repeats one. */
static bool repeats_first(const struct mdt_cells *cells, struct mdt_cell_row row)
{
    for (size_t i = 1; i < row.count; i++)
        if (strcmp(mdt_cell(cells, row, i), mdt_cell(cells, row, 0)) == 0)
            return true;
    return false;
}

/* `polygons` allows more corners, as Qhull gives for points on one circle. */
static bool check_widths(struct mdt_input *in, const struct mdt_cells *cells, size_t corners,
                         bool polygons, struct mdt_error *error)
{
    for (size_t i = 0; i < cells->rows.count; i++) {
        size_t count = cells->rows.at[i].count;
        if (count == corners ||
            (polygons && count > corners && !repeats_first(cells, cells->rows.at[i])))
            continue;
        in->line = cells->rows.at[i].line;
        return MDT_BAD_LINE(in, error, "expected the %s, found %zu field%s%s",
                            corners == 2 ? "2 ends of an edge" : "3 corners of a triangle", count,
                            count == 1 ? "" : "s",
                            count + corners != 5 ? ""
                            : count == 2         ? " (edges go with --edges)"
                                         : " (triangles go with --triangles, and further columns "
                                           "need a header such as from,to,weight)");
    }
    return true;
}

bool mdt_read_cells(struct mdt_input *in, bool triangles, mdt_is_label *is_label,
                    const void *context, struct mdt_cells *cells, struct mdt_error *error)
{
    if (!read_rows(in, cells, error))
        return false;
    size_t corners = triangles ? 3 : 2;
    size_t headings = count_headings(cells, is_label, context);
    if (headings == cells->rows.count)
        return MDT_BAD_LINE(in, error, "no %s%s", triangles ? "triangles" : "edges",
                            headings ? ": no cell is a number or a point's label (--columns "
                                       "X,Y,LABEL chooses the labels when the points are read)"
                                     : "");
    struct mdt_cell_row header = headings ? cells->rows.at[headings - 1] : (struct mdt_cell_row){0};
    cells->doubtful_header = find_doubtful_header(cells, headings);
    drop_rows(cells, headings);
    bool counted = cells->rows.at[0].count == 1 && number_at(cells, 0, 0) != NO_NUMBER;
    if (is_by_triangle(cells)) {
        corners = cells->rows.at[0].count;
        if (!take_count(in, cells, error))
            return false;
        keep_columns(cells, 1, corners);
    } else if (counted) {
        if (!take_count(in, cells, error))
            return false;
        bool lengths = has_lengths(cells, corners);
        cells->lengths = lengths && triangles;
        keep_columns(cells, lengths, SIZE_MAX);
    } else if (header.count >= corners && header.count >= cells->rows.at[0].count) {
        if (!triangles && looks_like_triangles(cells, header))
            return check_widths(in, cells, corners, false, error);
        keep_named_columns(cells, header, corners);
    }
    return check_widths(in, cells, corners, counted && triangles, error);
}

void mdt_cells_release(struct mdt_cells *cells)
{
    MDT_RELEASE(&cells->rows);
    MDT_RELEASE(&cells->starts);
    MDT_RELEASE(&cells->text);
}
