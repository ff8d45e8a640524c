/* Triangle's .poly. It has no other way to give a domain than to enclose it and mark its holes, so
 * the hull is written too where that is the domain. */
#include "algorithms/mesh/constrain.h"
#include "core/base/partition.h"
#include "core/geometry/domain.h"
#include "io/convert/write.h"

static bool is_ghost(const struct mdt_mesh *mesh, uint32_t half)
{
    return mesh->halves[half].origin == mesh->ghost || mdt_half_end(mesh, half) == mesh->ghost ||
           mdt_half_apex(mesh, half) == mesh->ghost;
}

static void put_segments(const struct mdt_sheet *sheet, const struct mdt_mesh *mesh)
{
    const struct mdt_points *points = sheet->points;
    mdt_edges segments = {0};
    for (size_t i = 0; points->domain && i < points->domain->segments.count; i++)
        MDT_PUSH(&segments) = points->domain->segments.at[i].edge;
    MDT_APPEND(&segments, mdt_listed(points, MDT_KEPT)->at, mdt_listed(points, MDT_KEPT)->count);
    for (uint32_t half = 0; !mdt_is_bounded(points) && half < mesh->half_count; half++)
        if (mdt_half_apex(mesh, half) == mesh->ghost)
            MDT_PUSH(&segments) = mdt_edge_of(mesh->halves[half].origin, mdt_half_end(mesh, half));
    mdt_sort_edges_by_id(points, &segments);
    mdt_put_format(sheet->out, "%zu 0\n", segments.count);
    for (size_t i = 0; i < segments.count; i++) {
        struct mdt_edge ends =
            mdt_edge_of(sheet->ranks[segments.at[i].a], sheet->ranks[segments.at[i].b]);
        mdt_put_format(sheet->out, "%zu %u %u\n", i + 1, ends.a + 1, ends.b + 1);
    }
    MDT_RELEASE(&segments);
}

static double area_of(const struct mdt_mesh *mesh, uint32_t half)
{
    const struct mdt_xy *xy = mesh->points->xy;
    struct mdt_xy u = mdt_vector(xy[mesh->halves[half].origin], xy[mdt_half_end(mesh, half)]);
    struct mdt_xy v = mdt_vector(xy[mesh->halves[half].origin], xy[mdt_half_apex(mesh, half)]);
    return u.x * v.y - u.y * v.x;
}

/* Lists a half-edge of the largest triangle in each part of the outside that segments enclose. */
static void find_holes(const struct mdt_mesh *mesh, mdt_indices *holes)
{
    uint32_t outside = mesh->half_count / 3;
    struct mdt_partition parts;
    mdt_partition_init(&parts, outside + 1);
    for (uint32_t half = 0; half < mesh->half_count; half++)
        if (is_ghost(mesh, half))
            mdt_partition_join(&parts, half / 3, outside);
        else if (!mdt_is_constraint(mesh->points, mesh->halves[half].origin,
                                    mdt_half_end(mesh, half)))
            mdt_partition_join(&parts, half / 3, mesh->halves[half].twin / 3);
    struct mdt_map places = {0}; /* from a part to 1 + its position in the list */
    for (uint32_t half = 0; half < mesh->half_count; half += 3) {
        uint32_t part = mdt_partition_find(&parts, half / 3);
        if (part == mdt_partition_find(&parts, outside) || mdt_is_inside_triangle(mesh, half))
            continue;
        uint64_t *place = mdt_map_entry(&places, part);
        if (!*place) {
            MDT_PUSH(holes) = half;
            *place = holes->count;
        } else if (area_of(mesh, half) > area_of(mesh, holes->at[*place - 1])) {
            holes->at[*place - 1] = half;
        }
    }
    mdt_map_release(&places);
    free(parts.parent);
}

/* The denominator has no factors but 2 and 5. */
static void put_exactly(struct mdt_output *out, mpq_t value)
{
    size_t places = 0;
    mdt_put(out, mpq_sgn(value) < 0 ? " -" : " ");
    mpq_abs(value, value);
    for (; mpz_cmp_ui(mpq_denref(value), 1) != 0; places++) {
        mpz_mul_ui(mpq_numref(value), mpq_numref(value), 10);
        mpq_canonicalize(value);
    }
    size_t size = mpz_sizeinbase(mpq_numref(value), 10) + places + 2;
    char *digits = mdt_alloc(size, 1);
    size_t length = (size_t)gmp_snprintf(digits, size, "%0*Zd", (int)places + 1, mpq_numref(value));
    mdt_put_format(out, "%.*s%s%s", (int)(length - places), digits, places ? "." : "",
                   digits + length - places);
    free(digits);
}

/* The weights 1/4, 1/4 and 1/2 give a location inside the triangle that decimals can write. */
static void put_mark(const struct mdt_sheet *sheet, const struct mdt_half_edge *corners)
{
    mpq_t sum;
    mpq_t term;
    mpq_inits(sum, term, NULL);
    for (int axis = 0; axis < 2; axis++) {
        mpq_set_ui(sum, 0, 1);
        for (int i = 0; i < 3; i++) {
            mdt_sheet_get(sheet, corners[i].origin, axis, term);
            mpq_div_2exp(term, term, i ? 2 : 1);
            mpq_add(sum, sum, term);
        }
        put_exactly(sheet->out, sum);
    }
    mpq_clears(sum, term, NULL);
}

void mdt_write_poly(const struct mdt_sheet *sheet)
{
    struct mdt_mesh mesh = {0};
    mdt_mesh_build(&mesh, sheet->points);
    mdt_write_node(sheet);
    put_segments(sheet, &mesh);
    mdt_indices holes = {0};
    find_holes(&mesh, &holes);
    mdt_put_format(sheet->out, "%zu\n", holes.count);
    for (size_t i = 0; i < holes.count; i++) {
        mdt_put_unsigned(sheet->out, i + 1);
        put_mark(sheet, mesh.halves + holes.at[i]);
        mdt_put_char(sheet->out, '\n');
    }
    MDT_RELEASE(&holes);
    mdt_mesh_release(&mesh);
}
