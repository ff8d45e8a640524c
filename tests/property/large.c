/* The shortcuts for large sets, each against the plain way: digits, presorted points, the writers
 * of edges, and insertion by cells. */
#include <stdio.h>

#include "support/hunt.h"

#include "algorithms/mesh/constrain.h"
#include "core/exact/plain_decimal.h"
#include "core/geometry/presorted.h"
#include "io/stream/large.h"
#include "io/stream/reader.h"

#include <inttypes.h>

static void check_digits_of(uint64_t value)
{
    char expected[24];
    char found[24];
    CHECK(snprintf(expected, sizeof expected, "%" PRIu64, value) > 0);
    *mdt_write_digits(found, value) = '\0';
    CHECK_TEXT(found, expected);
    struct mdt_span rest = mdt_span_of(expected);
    uint64_t scanned = 0;
    mdt_scan_digits(&rest, &scanned);
    CHECKF(scanned == value && rest.at == rest.end, "%s", expected);
}

static void check_plain_decimal(struct rng *rng)
{
    char text[32];
    size_t length = rng_below(rng, sizeof text);
    for (size_t i = 0; i < length; i++)
        text[i] = (char)(rng_below(rng, 8)   ? "0123456789000"[rng_below(rng, 13)]
                         : rng_below(rng, 2) ? "..-/:"[rng_below(rng, 5)]
                                             : (int)rng_below(rng, 256));
    struct mdt_decimal found;
    struct mdt_decimal expected;
    const char *end = mdt_scan_plain_decimal((struct mdt_span){text, text + length}, &found);
    if (!end)
        return;
    CHECK(end == text + length || !mdt_is_digit(*end));
    CHECK(mdt_parse_decimal((struct mdt_span){text, end}, &expected) == MDT_NUMBER_EXACT);
    CHECKF(found.digits == expected.digits && found.exponent == expected.exponent, "%.*s",
           (int)length, text);
}

static void load(struct mdt_state *state, const char *points)
{
    struct mdt_error error;
    mdt_state_init(state);
    text_to_file("points", points);
    CHECK(mdt_load(state, "points", &(struct mdt_read_options){.quiet = true}, &error));
}

static void check_same_set(const struct mdt_points *a, const struct mdt_points *b)
{
    CHECK(a->count == b->count && !b->repeats && a->numbers == b->numbers && a->unit == b->unit);
    CHECK(a->integral == b->integral && a->tame == b->tame && a->margin == b->margin);
    for (uint32_t i = 0; i < a->count; i++) {
        CHECK(mdt_point_id(a, i) == mdt_point_id(b, i) && a->by_id[i] == b->by_id[i]);
        CHECK(a->xy[i].x == b->xy[i].x && a->xy[i].y == b->xy[i].y);
        CHECK(mdt_point_index(a, mdt_point_id(a, i)) == i);
    }
    CHECK(a->tree.first_leaf == b->tree.first_leaf);
    for (size_t i = MDT_TREE_ROOT; i < 2 * (size_t)a->tree.first_leaf; i++) {
        struct mdt_tree_node first = a->tree.nodes[i];
        struct mdt_tree_node second = b->tree.nodes[i];
        CHECK(first.begin == second.begin && first.end == second.end);
        CHECK(mdt_squared_distance(first.box.low, second.box.low) == 0);
        CHECK(mdt_squared_distance(first.box.high, second.box.high) == 0);
    }
}

/* Two points change places, or one takes the other's number or position. */
static void spoil(struct rng *rng, struct mdt_point_list *list)
{
    uint32_t count = (uint32_t)list->points.count;
    uint32_t i = rng_below(rng, count);
    uint32_t k = (i + 1 + rng_below(rng, rng_below(rng, 2) ? count - 1 : 1)) % count;
    struct mdt_written_point *a = &list->points.at[i];
    struct mdt_written_point *b = &list->points.at[k];
    struct mdt_written_point held = *a;
    uint32_t fault = rng_below(rng, 4);
    if (fault == 0) {
        a->id = b->id;
    } else {
        *a = (struct mdt_written_point){b->x, b->y, a->id};
        *b = fault == 1 ? *b : (struct mdt_written_point){held.x, held.y, b->id};
    }
}

static void only_tree_order_is_adopted(struct rng *rng, const char *points)
{
    struct mdt_state state;
    load(&state, points);
    uint32_t count = state.points.count;
    for (int attempt = 0; attempt < (count > 1 ? 30 : 1); attempt++) {
        struct mdt_point_list lists[2] = {0};
        MDT_APPEND(&lists[0].points, state.points.written, count);
        for (uint32_t i = 0, stride = 1 + rng_below(rng, 9); i < count; i++)
            lists[0].points.at[i].id = (count - i) * stride;
        bool spoiled = attempt > 2;
        if (spoiled)
            spoil(rng, &lists[0]);
        MDT_APPEND(&lists[1].points, lists[0].points.at, count);
        struct mdt_points adopted;
        struct mdt_points sorted;
        struct mdt_error error;
        bool taken = mdt_points_adopt(&adopted, &lists[0], state.numbers);
        CHECK(taken == (!spoiled && state.points.tame));
        if (!taken)
            continue;
        CHECK(mdt_points_build(&sorted, &lists[1], state.numbers, 1, &error));
        check_same_set(&adopted, &sorted);
    }
}

static char *text_in(struct mdt_output *out)
{
    mdt_put_char(out, '\0');
    return out->text.at;
}

static void check_edge_writers(struct mdt_state *state, const struct mdt_mesh *mesh)
{
    mdt_edges edges = {0};
    mdt_mesh_list(mesh, &edges);
    mdt_graph_build(&state->graph, state->points.count, edges.at, edges.count);
    struct mdt_output texts[3] = {0};
    mdt_put_graph(&texts[0], &state->points, &state->graph);
    mdt_put_large_graph(&texts[1], state);
    CHECK_TEXT(text_in(&texts[1]), text_in(&texts[0]));
    mdt_put_numbers(&texts[2], &state->points);
    mdt_put_points_by_tree(state, 0, 0, state->points.count, &texts[2]);
    mdt_put_edges_by_tree(state, 0, 0, state->points.count, &texts[2]);
    const char *folded = run("mdt-fold", text_of("mdt 1\n%send\n", text_in(&texts[2])));
    CHECK_TEXT(records(folded, "edge"), texts[0].text.at);
}

/* Triangles that are all counter-clockwise, fit together, and have no edge to flip are the one
 * Delaunay triangulation. */
static void cells_give_the_delaunay_triangulation(struct rng *rng, const char *points)
{
    struct mdt_state state;
    load(&state, points);
    if (!state.points.tame)
        return;
    struct mdt_mesh mesh;
    struct mdt_mesh alone;
    mdt_mesh_build_on(2 + rng_below(rng, 4), &mesh, &state.points);
    mdt_mesh_build(&alone, &state.points);
    for (uint32_t half = 0; half < mesh.half_count; half++) {
        struct mdt_half_edge side = mesh.halves[half];
        uint32_t end = mdt_half_end(&mesh, half);
        uint32_t apex = mdt_half_apex(&mesh, half);
        CHECK(side.origin == alone.halves[half].origin && side.twin == alone.halves[half].twin);
        CHECK(mesh.halves[side.twin].twin == half && mesh.halves[side.twin].origin == end);
        CHECK(mesh.halves[mesh.leaving[side.origin]].origin == side.origin);
        CHECK(side.origin == mesh.ghost || end == mesh.ghost || apex == mesh.ghost ||
              mdt_orient(&state.points, side.origin, end, apex) > 0);
        CHECK(!mdt_mesh_should_flip(&mesh, half));
    }
    check_edge_writers(&state, &mesh);
}

static void cells_on_generated_sets(struct rng *rng, const char *unused)
{
    static const char *const shapes[] = {"uniform 40000",  "holes 130",  "rotated 70",
                                         "clustered 9000", "strip 9000", "ring 9000"};
    (void)unused;
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        cells_give_the_delaunay_triangulation(
            rng, run(text_of("mdt-gen %s --seed %u", shapes[i], rng_below(rng, 1000)), ""));
}

int main(void)
{
    struct rng rng = rng_seeded(17);
    for (uint64_t power = 1, i = 0; i < 20; i++, power *= 10) {
        check_digits_of(power - 1);
        check_digits_of(power);
    }
    for (uint64_t value = 0; value < 10000; value++)
        check_digits_of(10001 * value);
    for (size_t i = check_cases(100000); i; i--) {
        check_digits_of(rng_next(&rng) >> rng_below(&rng, 64));
        check_plain_decimal(&rng);
    }
    HUNT(only_tree_order_is_adopted, 100, 1, 300);
    HUNT(cells_give_the_delaunay_triangulation, 30, 1, 100);
    HUNT(cells_on_generated_sets, 1, 1, 1);
}
