#include "io/convert/sheet.h"

#include "core/geometry/locate.h"
#include "io/common/labels.h"
#include "io/convert/faces.h"
#include "io/convert/originals.h"

#include <inttypes.h>
#include <stdio.h>

enum { LENGTH_BITS = 64 };

/* Any coordinate but zero tells it, as written and as an integer. */
static void find_unit(struct mdt_sheet *sheet)
{
    const struct mdt_points *points = sheet->points;
    mpz_t x;
    mpz_t y;
    mpz_inits(x, y, NULL);
    mpfr_init2(sheet->unit, LENGTH_BITS);
    mpfr_set_ui(sheet->unit, 1, MPFR_RNDN);
    for (uint32_t i = 0; i < points->count && !mpz_sgn(x) && !mpz_sgn(y); i++) {
        mdt_point_integers(points, i, x, y);
        struct mdt_decimal written = mpz_sgn(x) ? points->written[i].x : points->written[i].y;
        char text[40];
        (void)snprintf(text, sizeof text, "%" PRId64 "e%d", written.digits, written.exponent);
        if (points->numbers == MDT_NUMBERS_DECIMAL)
            mpfr_set_str(sheet->unit, text, 10, MPFR_RNDN);
        else
            mpfr_set_d(sheet->unit, mdt_decimal_to_double(written), MPFR_RNDN);
        mpfr_div_z(sheet->unit, sheet->unit, mpz_sgn(x) ? x : y, MPFR_RNDN);
    }
    mpz_clears(x, y, NULL);
}

static void find_triangles(struct mdt_sheet *sheet)
{
    mdt_list_triangles(sheet->points, &sheet->state->graph, &sheet->triangles);
    uint32_t *corners = sheet->triangles.at;
    bool mirrored = mdt_originals_are_mirrored(sheet);
    for (size_t i = 0; mirrored && i < sheet->triangles.count; i += 3) {
        uint32_t second = corners[i + 1];
        corners[i + 1] = corners[i + 2];
        corners[i + 2] = second;
    }
    struct mdt_map sides = {0};
    for (size_t i = 0; i < sheet->triangles.count; i++)
        mdt_map_entry(&sides,
                      mdt_edge_key(mdt_edge_of(corners[i], corners[i % 3 ? i - 1 : i + 2])));
    for (size_t i = 0; i < sheet->edges.count; i++)
        if (!mdt_has_edge(&sides, mdt_edge_of(sheet->edges.at[i].a, sheet->edges.at[i].b)))
            MDT_PUSH(&sheet->loose) = sheet->edges.at[i];
    mdt_map_release(&sides);
}

void mdt_sheet_init(struct mdt_sheet *sheet, struct mdt_output *out, const struct mdt_state *state,
                    bool triangles)
{
    const struct mdt_points *points = &state->points;
    *sheet = (struct mdt_sheet){.out = out, .state = state, .points = points};
    sheet->labels = mdt_list_labels(points, &state->list.labels);
    if (state->list.originals.count)
        sheet->originals = mdt_list_labels(points, &state->list.originals);
    sheet->degrees = mdt_originals_are_degrees(sheet);
    sheet->ranks = mdt_alloc(points->count, sizeof *sheet->ranks);
    for (uint32_t rank = 0; rank < points->count; rank++)
        sheet->ranks[points->by_id[rank]] = rank;
    mdt_graph_list(&state->graph, &sheet->edges);
    mdt_sort_edges_by_id(points, &sheet->edges);
    for (size_t i = 0; i < sheet->edges.count; i++) {
        struct mdt_edge *edge = &sheet->edges.at[i];
        if (sheet->ranks[edge->a] > sheet->ranks[edge->b])
            *edge = (struct mdt_edge){edge->b, edge->a};
    }
    for (size_t i = 1; i < state->path.count; i++)
        mdt_map_entry(&sheet->worst,
                      mdt_edge_key(mdt_edge_of(state->path.at[i - 1], state->path.at[i])));
    find_unit(sheet);
    if (triangles)
        find_triangles(sheet);
}

void mdt_sheet_release(struct mdt_sheet *sheet)
{
    free(sheet->labels);
    free(sheet->originals);
    free(sheet->ranks);
    MDT_RELEASE(&sheet->edges);
    MDT_RELEASE(&sheet->triangles);
    MDT_RELEASE(&sheet->loose);
    mdt_map_release(&sheet->worst);
    mpfr_clear(sheet->unit);
}

static struct mdt_span original_of(const struct mdt_sheet *sheet, uint32_t index, int axis)
{
    struct mdt_span rest = mdt_span_of(sheet->originals[index]);
    struct mdt_span x = mdt_take_field(&rest);
    return axis ? mdt_take_field(&rest) : x;
}

static struct mdt_decimal written_of(const struct mdt_sheet *sheet, uint32_t index, int axis)
{
    return axis ? sheet->points->written[index].y : sheet->points->written[index].x;
}

void mdt_sheet_get(const struct mdt_sheet *sheet, uint32_t index, int axis, mpq_t value)
{
    if (sheet->originals)
        mdt_parse_rational(original_of(sheet, index, axis), value);
    else
        mdt_set_meaning(value, sheet->points->numbers, written_of(sheet, index, axis));
}

static void put_coordinate(const struct mdt_sheet *sheet, uint32_t index, int axis)
{
    if (sheet->originals) {
        struct mdt_span text = original_of(sheet, index, axis);
        mdt_put_bytes(sheet->out, text.at, mdt_span_length(text));
    } else {
        mdt_put_decimal(sheet->out, written_of(sheet, index, axis));
    }
}

void mdt_sheet_put_number(const struct mdt_sheet *sheet, const char *before, uint64_t number)
{
    mdt_put(sheet->out, before);
    mdt_put_unsigned(sheet->out, number);
}

void mdt_sheet_put_id(const struct mdt_sheet *sheet, const char *before, uint32_t index)
{
    mdt_sheet_put_number(sheet, before, mdt_point_id(sheet->points, index));
}

void mdt_sheet_put_xy(const struct mdt_sheet *sheet, const char *before, uint32_t index,
                      char between)
{
    mdt_put(sheet->out, before);
    put_coordinate(sheet, index, 0);
    mdt_put_char(sheet->out, between);
    put_coordinate(sheet, index, 1);
}

void mdt_sheet_put_corner(const struct mdt_sheet *sheet, const char *before,
                          const uint32_t *corners, int count, int corner)
{
    if (!mdt_needs_other_longitude(sheet, corners, count, corner)) {
        mdt_sheet_put_xy(sheet, before, corners[corner], ',');
        return;
    }
    struct mdt_span x = original_of(sheet, corners[corner], 0);
    mdt_put(sheet->out, before);
    if (*x.at == '-')
        x.at++;
    else
        mdt_put_char(sheet->out, '-');
    mdt_put_bytes(sheet->out, x.at, mdt_span_length(x));
    mdt_put_char(sheet->out, ',');
    put_coordinate(sheet, corners[corner], 1);
}

void mdt_sheet_put_length(const struct mdt_sheet *sheet, const char *before, struct mdt_edge edge)
{
    MPFR_DECL_INIT(length, LENGTH_BITS);
    mpz_t square;
    mpz_init(square);
    mdt_exact_squared_distance(sheet->points, edge.a, edge.b, square);
    mpfr_set_z(length, square, MPFR_RNDN);
    mpz_clear(square);
    mpfr_sqrt(length, length, MPFR_RNDN);
    mpfr_mul(length, length, sheet->unit, MPFR_RNDN);
    char text[40];
    mpfr_snprintf(text, sizeof text, "%.15Rg", length);
    mdt_put(sheet->out, before);
    mdt_put(sheet->out, text);
}
