#include "io/read/names.h"

#include "io/read/words.h"

/* Planar ones first: a file with both kinds has been projected. */
static const struct {
    const char *x, *y;
} families[] = {
    {"x xcoord xcoordinate coordx xpos posx", "y ycoord ycoordinate coordy ypos posy"},
    {"easting eastings east rechtswert", "northing northings north hochwert"},
    {"lon long lng longitude", "lat latitude"},
};

/* The name without a unit in brackets. */
static struct mdt_span stem(struct mdt_span name)
{
    const char *c = name.at;
    while (c < name.end && *c != '(' && *c != '[')
        c++;
    return mdt_trim((struct mdt_span){name.at, c});
}

static bool in_word(char c)
{
    return mdt_is_letter(c) || mdt_is_digit(c) || (uint8_t)c >= 0x80;
}

/* Whether one of its words, as in POINT_X or "Easting m", is among `words`. */
static bool has_word(struct mdt_span name, const char *words)
{
    for (const char *c = name.at; c < name.end; c += c < name.end) {
        const char *start = c;
        while (c < name.end && in_word(*c))
            c++;
        if (c > start && mdt_word_in((struct mdt_span){start, c}, words))
            return true;
    }
    return false;
}

/* Returns how many columns have such a name, and sets `column` to one of them. */
static size_t find(const struct mdt_row *header, const char *words, bool exact, size_t *column)
{
    size_t count = 0;
    for (size_t i = 0; i < header->cells.count; i++) {
        struct mdt_span name = stem(mdt_cell_text(header, i));
        if (exact ? mdt_word_in(name, words) : has_word(name, words)) {
            *column = i;
            count++;
        }
    }
    return count;
}

enum { DEGREES = MDT_COUNT(families) - 1 };

static struct mdt_named_axes find_from(const struct mdt_row *header, size_t first_family)
{
    bool partial = false;
    for (int exact = 1; exact >= 0; exact--) {
        for (size_t i = first_family; i < MDT_COUNT(families); i++) {
            size_t x = MDT_NO_COLUMN;
            size_t y = MDT_NO_COLUMN;
            size_t xs = find(header, families[i].x, exact, &x);
            size_t ys = find(header, families[i].y, exact, &y);
            if (xs && ys && x != y)
                return (struct mdt_named_axes){x, y, xs + ys > 2, true, exact};
            partial |= exact && (xs || ys);
        }
    }
    return (struct mdt_named_axes){MDT_NO_COLUMN, MDT_NO_COLUMN, .partial = partial};
}

struct mdt_named_axes mdt_find_axes(const struct mdt_row *header)
{
    return find_from(header, 0);
}

struct mdt_named_axes mdt_find_axes_in_degrees(const struct mdt_row *header)
{
    struct mdt_named_axes axes = find_from(header, DEGREES);
    return axes.x != MDT_NO_COLUMN ? axes : mdt_find_axes(header);
}

bool mdt_names_latitude(struct mdt_span name)
{
    return has_word(name, families[DEGREES].y) && !has_word(name, families[DEGREES].x);
}

bool mdt_names_degrees(struct mdt_span name)
{
    return has_word(name, families[DEGREES].x) || has_word(name, families[DEGREES].y);
}

int mdt_label_rank(struct mdt_span name)
{
    if (mdt_word_in(name, "label"))
        return 4;
    if (mdt_word_in(name, "name"))
        return 3;
    if (has_word(name, "label name point site station city town place node vertex"))
        return 2;
    return has_word(name, "id fid objectid i index idx no nr number row") || mdt_word_in(name, "#");
}

int mdt_height_rank(struct mdt_span name)
{
    /* It is asked of every property in a file. */
    if (name.at == name.end || !strchr("hez", *name.at | ' '))
        return 0;
    return 1 + mdt_word_position(stem(name), "height elevation z");
}
