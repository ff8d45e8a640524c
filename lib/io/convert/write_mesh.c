/* Blank-separated lists of points and of triangles. */
#include "io/common/escape.h"
#include "io/convert/write.h"

/* `tag` starts each line; NULL numbers the lines from 1. */
static void start_line(const struct mdt_sheet *sheet, const char *tag, size_t position)
{
    if (tag) {
        mdt_put(sheet->out, tag);
    } else {
        mdt_put_unsigned(sheet->out, position + 1);
        mdt_put_char(sheet->out, ' ');
    }
}

static void put_points(const struct mdt_sheet *sheet, const char *tag, bool heights)
{
    for (uint32_t rank = 0; rank < sheet->points->count; rank++) {
        start_line(sheet, tag, rank);
        mdt_sheet_put_xy(sheet, "", sheet->points->by_id[rank], ' ');
        if (heights)
            mdt_sheet_put_height(sheet, " ", sheet->points->by_id[rank], "0");
        mdt_put_char(sheet->out, '\n');
    }
}

/* The corners are positions among the points as put_points lists them, from `base`. */
static void put_triangles(const struct mdt_sheet *sheet, const char *tag, uint32_t base)
{
    for (size_t i = 0; i < sheet->triangles.count; i++) {
        if (i % 3 == 0)
            start_line(sheet, tag, i / 3);
        mdt_put_unsigned(sheet->out, base + sheet->ranks[sheet->triangles.at[i]]);
        mdt_put_char(sheet->out, i % 3 == 2 ? '\n' : ' ');
    }
}

static void put_name(const struct mdt_sheet *sheet, const char *tag)
{
    if (sheet->state->list.name) {
        mdt_put(sheet->out, tag);
        mdt_put_bare_text(sheet->out, sheet->state->list.name);
        mdt_put_char(sheet->out, '\n');
    }
}

/* A first point "2 7" above seven others would pass for Qhull's sizes, but "2.0 7" cannot. */
static bool is_like_sizes(struct mdt_written_point point, uint32_t others)
{
    double x = mdt_decimal_to_double(point.x);
    double y = mdt_decimal_to_double(point.y);
    return point.x.exponent >= 0 && others > 2 && fmin(x, y) == 2 && fmax(x, y) == others;
}

void mdt_write_xy(const struct mdt_sheet *sheet)
{
    const struct mdt_points *points = sheet->points;
    if (sheet->originals.texts) {
        put_points(sheet, "", false);
        return;
    }
    for (uint32_t rank = 0; rank < points->count; rank++) {
        struct mdt_written_point point = points->written[points->by_id[rank]];
        mdt_put_decimal(sheet->out, point.x);
        mdt_put(sheet->out, !rank && is_like_sizes(point, points->count - 1) ? ".0 " : " ");
        mdt_put_decimal(sheet->out, point.y);
        mdt_put_char(sheet->out, '\n');
    }
}

void mdt_write_qhull(const struct mdt_sheet *sheet)
{
    mdt_put_format(sheet->out, "2\n%u\n", sheet->points->count);
    put_points(sheet, "", false);
}

void mdt_write_tsplib(const struct mdt_sheet *sheet)
{
    put_name(sheet, "NAME : ");
    mdt_put_format(sheet->out,
                   "TYPE : TSP\nDIMENSION : %u\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n",
                   sheet->points->count);
    put_points(sheet, NULL, false);
    mdt_put(sheet->out, "EOF\n");
}

void mdt_write_node(const struct mdt_sheet *sheet)
{
    mdt_put_format(sheet->out, "%u 2 %d 0\n", sheet->points->count, sheet->heights != NULL);
    put_points(sheet, NULL, sheet->heights != NULL);
    put_name(sheet, "# ");
}

void mdt_write_ele(const struct mdt_sheet *sheet)
{
    mdt_put_format(sheet->out, "%zu 3 0\n", sheet->triangles.count / 3);
    put_triangles(sheet, NULL, 1);
}

void mdt_write_triangles(const struct mdt_sheet *sheet)
{
    for (size_t i = 0; i < sheet->triangles.count; i++) {
        mdt_sheet_put_id(sheet, "", sheet->triangles.at[i]);
        mdt_put_char(sheet->out, i % 3 == 2 ? '\n' : ' ');
    }
}

void mdt_write_off(const struct mdt_sheet *sheet)
{
    mdt_put_format(sheet->out, "OFF\n%u %zu %zu\n", sheet->points->count,
                   sheet->triangles.count / 3, sheet->edges.count - sheet->loose.count);
    put_points(sheet, "", true);
    put_triangles(sheet, "3 ", 0);
}

void mdt_write_obj(const struct mdt_sheet *sheet)
{
    put_name(sheet, "o ");
    put_points(sheet, "v ", true);
    put_triangles(sheet, "f ", 1);
    for (size_t i = 0; i < sheet->loose.count; i++)
        mdt_put_format(sheet->out, "l %u %u\n", sheet->ranks[sheet->loose.at[i].a] + 1,
                       sheet->ranks[sheet->loose.at[i].b] + 1);
}
