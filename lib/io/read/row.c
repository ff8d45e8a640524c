#include "io/read/row.h"

#include "io/read/words.h"

enum split { SPLIT_DONE, SPLIT_OPEN_QUOTE, SPLIT_TOO_WIDE };

enum { DOS_END_OF_FILE = 0x1a, ROW_BYTE_LIMIT = 1 << 20 };

static void skip_padding(struct mdt_span *rest, char delimiter)
{
    while (rest->at < rest->end && mdt_is_blank(*rest->at) &&
           (delimiter == MDT_BLANKS || *rest->at != delimiter))
        rest->at++;
}

/* The first quote that is not doubled, or NULL. */
static const char *closing_quote(struct mdt_span text)
{
    for (const char *c = text.at; c < text.end; c++)
        if (*c == '"' && (++c == text.end || *c != '"'))
            return c - 1;
    return NULL;
}

/* Leaves `rest` at the delimiter after the cell. False if a quote stays open. */
static bool take_cell(struct mdt_span *rest, char delimiter, struct mdt_cell *cell)
{
    if (rest->at < rest->end && *rest->at == '"') {
        const char *close = closing_quote((struct mdt_span){rest->at + 1, rest->end});
        if (!close)
            return false;
        struct mdt_span inside = {rest->at + 1, close};
        struct mdt_span after = {close + 1, rest->end};
        skip_padding(&after, delimiter);
        if (after.at == after.end || *after.at == delimiter ||
            (delimiter == MDT_BLANKS && after.at > close + 1)) {
            *cell = (struct mdt_cell){mdt_trim(inside), true};
            *rest = after;
            return true;
        }
        /* Within a line the quotes are part of the text. Across lines, one is a stray. */
        if (memchr(inside.at, '\n', mdt_span_length(inside)) ||
            memchr(inside.at, '\r', mdt_span_length(inside)))
            return false;
    }
    if (delimiter == MDT_BLANKS) {
        *cell = (struct mdt_cell){mdt_take_field(rest), false};
        return true;
    }
    const char *start = rest->at;
    while (rest->at < rest->end && *rest->at != delimiter)
        rest->at++;
    *cell = (struct mdt_cell){mdt_trim((struct mdt_span){start, rest->at}), false};
    return true;
}

/* Whether a line that starts with '#' is a row whose first cell a spreadsheet could not compute or
 * fit, such as #DIV/0! or ####. */
static bool starts_with_failure(struct mdt_span line, char delimiter)
{
    struct mdt_span cell = {line.at, line.at};
    while (cell.end < line.end && *cell.end != delimiter && !mdt_is_blank(*cell.end))
        cell.end++;
    const char *c = cell.at;
    while (c < cell.end && *c == '#')
        c++;
    if (c == cell.end)
        return c - cell.at > 1 && c < line.end && *c == delimiter && delimiter != MDT_BLANKS;
    return mdt_word_in(cell, "#N/A #NV #NAME?") ||
           (cell.end[-1] == '!' && *c >= 'A' && *c <= 'Z' && cell.end[-2] <= 'Z');
}

static enum split split(struct mdt_span rest, char delimiter, struct mdt_row *row)
{
    rest.end -= rest.at < rest.end && rest.end[-1] == DOS_END_OF_FILE;
    skip_padding(&rest, delimiter);
    row->comment = rest.at < rest.end && *rest.at == '#' && !starts_with_failure(rest, delimiter);
    rest.at += row->comment;
    row->spaced = row->comment && rest.at < rest.end && mdt_is_blank(*rest.at);
    row->cells.count = 0;
    size_t used = 0;
    enum split result = SPLIT_DONE;
    for (;; rest.at += delimiter != MDT_BLANKS) {
        skip_padding(&rest, delimiter);
        if (rest.at == rest.end ||
            (delimiter == MDT_BLANKS && *rest.at == '#' && !starts_with_failure(rest, delimiter)))
            break;
        struct mdt_cell cell;
        if (row->cells.count == MDT_COLUMN_LIMIT)
            result = SPLIT_TOO_WIDE;
        else if (!take_cell(&rest, delimiter, &cell))
            result = SPLIT_OPEN_QUOTE;
        if (result != SPLIT_DONE)
            break;
        MDT_PUSH(&row->cells) = cell;
        used = cell.text.at < cell.text.end ? row->cells.count : used;
        if (rest.at == rest.end)
            break;
    }
    row->cells.count = used;
    return row->comment ? SPLIT_DONE : result;
}

static enum mdt_read refuse(const struct mdt_input *in, const struct mdt_row *row,
                            enum split result, struct mdt_error *error)
{
    struct mdt_input place = {.name = in->name, .line = row->line};
    if (result == SPLIT_TOO_WIDE)
        mdt_input_error(&place, error, "more than %d columns", MDT_COLUMN_LIMIT);
    else
        mdt_input_error(&place, error,
                        "a quote opens a field and is not closed within %d lines and %d bytes",
                        MDT_ROW_LINE_LIMIT, ROW_BYTE_LIMIT);
    return MDT_READ_FAILED;
}

enum mdt_read mdt_peek_row(struct mdt_input *in, struct mdt_lookahead *ahead, char delimiter,
                           struct mdt_row *row, struct mdt_error *error)
{
    const struct mdt_lookahead start = *ahead;
    struct mdt_span line;
    enum mdt_read got = mdt_input_peek(in, ahead, &line, error);
    if (got != MDT_READ_OK)
        return got;
    row->line = in->line + ahead->lines;
    enum split result = split(line, delimiter, row);
    while (result == SPLIT_OPEN_QUOTE && ahead->lines - start.lines < MDT_ROW_LINE_LIMIT &&
           ahead->offset - start.offset < ROW_BYTE_LIMIT &&
           (got = mdt_input_peek(in, ahead, &line, error)) == MDT_READ_OK)
        if (closing_quote(line))
            result = split((struct mdt_span){mdt_input_unread(in).at + start.offset, line.end},
                           delimiter, row);
    if (got == MDT_READ_FAILED)
        return got;
    return result == SPLIT_DONE ? MDT_READ_OK : refuse(in, row, result, error);
}

enum mdt_read mdt_take_row(struct mdt_input *in, char delimiter, struct mdt_row *row,
                           struct mdt_error *error)
{
    struct mdt_lookahead ahead = {0};
    enum mdt_read got = mdt_peek_row(in, &ahead, delimiter, row, error);
    mdt_input_skip(in, ahead);
    return got;
}

struct mdt_span mdt_cell_value(const struct mdt_row *row, size_t column, mdt_bytes *scratch)
{
    struct mdt_span text = mdt_cell_text(row, column);
    if (text.at == text.end || !row->cells.at[column].quoted)
        return text;
    MDT_RESERVE(scratch, mdt_span_length(text));
    char *to = scratch->at;
    for (const char *c = text.at; c < text.end; c++) {
        c += *c == '"' || (*c == '\r' && c + 1 < text.end && c[1] == '\n');
        *to++ = (char)(*c == '\r' ? '\n' : *c);
    }
    return (struct mdt_span){scratch->at, to};
}
