#include "io/convert/sheet.h"

#include "core/geometry/locate.h"
#include "io/common/labels.h"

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
    const struct mdt_embedding *faces = &sheet->faces;
    MDT_APPEND(&sheet->triangles, faces->triangles.at, faces->triangles.count);
    sheet->triangulated = mdt_triangles_fill_domain(faces);
    uint32_t *corners = sheet->triangles.at;
    bool mirrored = mdt_originals_are_mirrored(&sheet->originals, &sheet->triangles);
    for (size_t i = 0; mirrored && i < sheet->triangles.count; i += 3) {
        uint32_t second = corners[i + 1];
        corners[i + 1] = corners[i + 2];
        corners[i + 2] = second;
    }
    for (size_t i = 0; !sheet->triangulated && i < sheet->edges.count; i++) {
        struct mdt_edge edge = sheet->edges.at[i];
        if (!faces->in_triangle[mdt_dart_number(faces, edge.a, edge.b)] &&
            !faces->in_triangle[mdt_dart_number(faces, edge.b, edge.a)])
            MDT_PUSH(&sheet->loose) = edge;
    }
}

void mdt_sheet_init(struct mdt_sheet *sheet, struct mdt_output *out, const struct mdt_state *state,
                    const struct mdt_join *join, bool triangles)
{
    const struct mdt_points *points = &state->points;
    *sheet = (struct mdt_sheet){.out = out, .state = state, .points = points, .join = join};
    sheet->labels = mdt_list_labels(points, &state->list.labels);
    if (state->list.originals.count)
        sheet->originals.texts = mdt_list_labels(points, &state->list.originals);
    if (state->list.heights.count)
        sheet->heights = mdt_list_labels(points, &state->list.heights);
    sheet->originals.degrees = mdt_originals_are_degrees(state);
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
    bool shapes = join && join->shapes.chains.count;
    if (triangles || shapes)
        mdt_embed_graph(&sheet->faces, points, &state->graph);
    if (shapes)
        mdt_find_regions(&sheet->regions, &sheet->faces, join);
    if (triangles)
        find_triangles(sheet);
}

void mdt_sheet_release(struct mdt_sheet *sheet)
{
    free(sheet->labels);
    free(sheet->originals.texts);
    free(sheet->heights);
    free(sheet->ranks);
    mdt_embedding_release(&sheet->faces);
    mdt_regions_release(&sheet->regions);
    MDT_RELEASE(&sheet->edges);
    MDT_RELEASE(&sheet->triangles);
    MDT_RELEASE(&sheet->loose);
    mdt_map_release(&sheet->worst);
    mpfr_clear(sheet->unit);
}

uint32_t mdt_sheet_edge_feature(const struct mdt_sheet *sheet, size_t edge)
{
    return mdt_sheet_joins_ends(sheet)
               ? MDT_NO_FEATURE
               : mdt_feature_of_edge(&sheet->regions, &sheet->faces, sheet->edges.at[edge]);
}

uint32_t mdt_sheet_triangle_feature(const struct mdt_sheet *sheet, size_t triangle)
{
    const uint32_t *corners = sheet->faces.triangles.at + 3 * triangle;
    return mdt_sheet_joins_ends(sheet)
               ? MDT_NO_FEATURE
               : sheet->regions.left[mdt_dart_number(&sheet->faces, corners[0], corners[1])];
}

static struct mdt_span original_of(const struct mdt_sheet *sheet, uint32_t index, int axis)
{
    struct mdt_span rest = mdt_span_of(sheet->originals.texts[index]);
    struct mdt_span x = mdt_take_field(&rest);
    return axis ? mdt_take_field(&rest) : x;
}

static struct mdt_decimal written_of(const struct mdt_sheet *sheet, uint32_t index, int axis)
{
    return axis ? sheet->points->written[index].y : sheet->points->written[index].x;
}

void mdt_sheet_get(const struct mdt_sheet *sheet, uint32_t index, int axis, mpq_t value)
{
    if (sheet->originals.texts)
        mdt_parse_rational(original_of(sheet, index, axis), value);
    else
        mdt_set_meaning(value, sheet->points->numbers, written_of(sheet, index, axis));
}

static void put_coordinate(const struct mdt_sheet *sheet, uint32_t index, int axis)
{
    if (sheet->originals.texts) {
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
    if (!mdt_needs_other_longitude(&sheet->originals, corners, count, corner)) {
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

void mdt_sheet_put_height(const struct mdt_sheet *sheet, const char *before, uint32_t index,
                          const char *missing)
{
    mdt_put(sheet->out, before);
    mdt_put(sheet->out, sheet->heights && sheet->heights[index] ? sheet->heights[index] : missing);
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
