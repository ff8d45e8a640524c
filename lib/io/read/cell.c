#include "io/read/cell.h"

#include "io/read/wkt.h"

#include <ctype.h>

enum { LEAST_WKB_DIGITS = 42 };

bool mdt_split_pair(struct mdt_span text, bool lenient, struct mdt_span parts[2])
{
    if (mdt_span_length(text) > 2 && (*text.at == '(' || *text.at == '[') &&
        text.end[-1] == (*text.at == '(' ? ')' : ']')) {
        text = mdt_trim((struct mdt_span){text.at + 1, text.end - 1});
        lenient = true;
    }
    const char *comma = memchr(text.at, ',', mdt_span_length(text));
    parts[0] = comma ? mdt_trim((struct mdt_span){text.at, comma}) : mdt_take_field(&text);
    parts[1] = mdt_trim((struct mdt_span){comma ? comma + 1 : text.at, text.end});
    for (int i = 0; i < 2; i++) {
        struct mdt_decimal value;
        if (mdt_parse_decimal(parts[i], &value) == MDT_NUMBER_MALFORMED ||
            !(lenient || memchr(parts[i].at, '.', mdt_span_length(parts[i]))))
            return false;
    }
    return true;
}

/* A byte for the order, and then a type from 1 to 7 in four bytes, perhaps with flags for Z, M and
 * SRID. */
static bool is_hexadecimal_wkb(struct mdt_span text)
{
    if (mdt_span_length(text) > 2 && text.at[1] == 'x')
        text.at += 2;
    for (const char *c = text.at; c < text.end; c++)
        if (!isxdigit((unsigned char)*c))
            return false;
    return mdt_span_length(text) >= LEAST_WKB_DIGITS && text.at[0] == '0' && text.at[6] == '0' &&
           (text.at[1] == '1' ? text.at[4] == '0' && text.at[7] == '0'
                              : text.at[1] == '0' && text.at[4] == '0' && text.at[5] == '0');
}

enum mdt_cell_geometry mdt_geometry_in(const struct mdt_row *row, size_t column)
{
    struct mdt_span text = mdt_cell_text(row, column);
    struct mdt_span parts[2];
    if (text.at == text.end)
        return MDT_NO_GEOMETRY;
    if (mdt_is_only_wkt(text) && (text.end[-1] == ')' || row->cells.at[column].quoted))
        return MDT_CELL_WKT;
    if (is_hexadecimal_wkb(text))
        return MDT_CELL_WKB;
    if (*text.at == '{' && text.end[-1] == '}' && mdt_span_has(text, "coordinates"))
        return MDT_CELL_GEOJSON;
    return (row->cells.count > 1 || row->cells.at[column].quoted) &&
                   mdt_split_pair(text, false, parts)
               ? MDT_CELL_PAIR
               : MDT_NO_GEOMETRY;
}
