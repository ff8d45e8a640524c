#include "io/read/sample.h"

#include "io/read/number.h"

enum { SAMPLE_ROWS = 200, SAMPLE_BYTES = 1 << 20 };

bool mdt_cell_is_numeric(const struct mdt_row *row, size_t column, char delimiter)
{
    return mdt_looks_numeric(mdt_cell_text(row, column), delimiter == ';');
}

void mdt_sample_release(struct mdt_sample *sample)
{
    for (size_t i = 0; i < sample->rows.count; i++)
        MDT_RELEASE(&sample->rows.at[i].row.cells);
    MDT_RELEASE(&sample->rows);
}

static bool is_bracketed(struct mdt_cell cell)
{
    return !cell.quoted && cell.text.at < cell.text.end &&
           (*cell.text.at == '(' || *cell.text.at == '[');
}

/* Between blanks, the header "x [m] y [m]" has two names and not four. */
static void join_units(struct mdt_row *row)
{
    struct mdt_cell *cells = row->cells.at;
    size_t kept = 0;
    for (size_t i = 0; i < row->cells.count; i++) {
        if (kept && is_bracketed(cells[i]) && !is_bracketed(cells[kept - 1]) &&
            !cells[kept - 1].quoted)
            cells[kept - 1].text.end = cells[i].text.end;
        else
            cells[kept++] = cells[i];
    }
    row->cells.count = kept;
}

static void keep(struct mdt_sample *sample, struct mdt_row *row)
{
    if (row->comment && sample->rows.count && sample->rows.at[sample->rows.count - 1].row.comment)
        free(sample->rows.at[--sample->rows.count].row.cells.at);
    struct mdt_sample_row sampled = {.row = *row};
    for (size_t i = 0; i < row->cells.count; i++) {
        sampled.numbers += mdt_cell_is_numeric(row, i, sample->delimiter);
        enum mdt_cell_geometry geometry = row->comment ? MDT_NO_GEOMETRY : mdt_geometry_in(row, i);
        if (geometry > sampled.geometry) {
            sampled.geometry = geometry;
            sampled.geometry_column = i;
        }
    }
    if (sample->delimiter == MDT_BLANKS && !sampled.numbers && !sampled.geometry)
        join_units(&sampled.row);
    MDT_PUSH(&sample->rows) = sampled;
    *row = (struct mdt_row){0};
}

/* `view` has ended, so its buffer stays in place. A row that does not split ends the sample,
 * and is refused when it is read. */
static void split_rows(struct mdt_input *view, struct mdt_sample *sample)
{
    struct mdt_lookahead ahead = {0};
    struct mdt_row row = {0};
    struct mdt_error unused;
    enum mdt_read got = MDT_READ_OK;
    while (sample->rows.count < SAMPLE_ROWS && got == MDT_READ_OK) {
        got = mdt_peek_row(view, &ahead, sample->delimiter, &row, &unused);
        if (got != MDT_READ_END && row.cells.count)
            keep(sample, &row);
    }
    MDT_RELEASE(&row.cells);
}

/* The first that differs decides, and more is better. */
enum merit { GEOMETRIES, PAIRS, EVEN_ROWS, FEW_WORDS, CELLS, MERITS };

static void judge(const struct mdt_sample *sample, int64_t merits[MERITS])
{
    size_t width = 0;
    for (size_t i = 0; i < sample->rows.count; i++) {
        const struct mdt_sample_row *sampled = &sample->rows.at[i];
        size_t count = sampled->row.cells.count;
        merits[GEOMETRIES] += sampled->geometry > MDT_CELL_PAIR;
        if (sampled->row.comment || sampled->numbers < 2) {
            merits[CELLS] += !sampled->row.comment && count > 1;
            continue;
        }
        merits[PAIRS]++;
        merits[EVEN_ROWS] += count == width;
        width = count;
        merits[FEW_WORDS] += (int64_t)sampled->numbers;
        for (size_t column = 0; column < count; column++)
            merits[FEW_WORDS] -= mdt_span_length(mdt_cell_text(&sampled->row, column)) > 0;
    }
    /* Without any pair, the best guess gives the clearest message. A title must not decide. */
    merits[CELLS] *= !merits[PAIRS];
}

static bool is_better(const int64_t *merits, const int64_t *best)
{
    for (int i = 0; i < MERITS; i++)
        if (merits[i] != best[i])
            return merits[i] > best[i];
    return false;
}

static bool fill(struct mdt_input *in, struct mdt_lookahead *ahead, struct mdt_error *error)
{
    struct mdt_span line;
    enum mdt_read got = MDT_READ_OK;
    size_t rows = 0;
    while (rows < SAMPLE_ROWS + MDT_ROW_LINE_LIMIT && (rows < 3 || ahead->offset < SAMPLE_BYTES) &&
           ahead->offset < MDT_LINE_LIMIT &&
           (got = mdt_input_peek(in, ahead, &line, error)) == MDT_READ_OK)
        rows += mdt_skip_blanks(&line) && *line.at != '#';
    return got != MDT_READ_FAILED;
}

bool mdt_take_sample(struct mdt_input *in, struct mdt_sample *sample, struct mdt_error *error)
{
    static const char delimiters[] = {'\t', ';', '|', ',', MDT_BLANKS};
    *sample = (struct mdt_sample){.delimiter = MDT_BLANKS};
    struct mdt_lookahead ahead = {0};
    if (!fill(in, &ahead, error))
        return false;
    struct mdt_input view = *in;
    view.buffer.count = in->start + ahead.offset;
    view.ended = true;
    int64_t best[MERITS] = {-1};
    for (size_t i = 0; i < sizeof delimiters; i++) {
        if (delimiters[i] != MDT_BLANKS &&
            !memchr(mdt_input_unread(in).at, delimiters[i], ahead.offset))
            continue;
        struct mdt_sample trial = {.delimiter = delimiters[i]};
        int64_t merits[MERITS] = {0};
        split_rows(&view, &trial);
        judge(&trial, merits);
        if (is_better(merits, best)) {
            memcpy(best, merits, sizeof best);
            mdt_sample_release(sample);
            *sample = trial;
        } else {
            mdt_sample_release(&trial);
        }
    }
    return true;
}
