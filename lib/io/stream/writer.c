#include "io/stream/writer.h"

#include "core/base/digits.h"

enum { THRESHOLD_SCALE = 1000000, LINES_PER_TASK = 4096 };

static void put_tag(struct mdt_output *out, enum mdt_record kind)
{
    mdt_put(out, mdt_record_tag(kind));
}

void mdt_put_version(struct mdt_output *out, int version)
{
    mdt_put_format(out, "mdt %d\n", version);
}

void mdt_put_numbers(struct mdt_output *out, const struct mdt_points *points)
{
    mdt_put(out, points->numbers == MDT_NUMBERS_DOUBLE ? "numbers double\n" : "numbers decimal\n");
}

static void put_coordinate(struct mdt_output *out, struct mdt_decimal number)
{
    char *room = mdt_output_room(out, 21);
    *room = ' ';
    bool plain = number.exponent == 0 && number.digits >= 0;
    out->text.count +=
        plain ? (size_t)(mdt_write_digits(room + 1, (uint64_t)number.digits) - room) : 1;
    if (!plain)
        mdt_put_decimal(out, number);
}

void mdt_put_point_record(struct mdt_output *out, const struct mdt_written_point *point)
{
    char *line = mdt_output_room(out, sizeof "point " + 20);
    out->text.count += (size_t)(mdt_write_digits(stpcpy(line, "point "), point->id) - line);
    put_coordinate(out, point->x);
    put_coordinate(out, point->y);
    mdt_put_char(out, '\n');
}

static void put_point_range(const void *context, unsigned worker, size_t begin, size_t end,
                            struct mdt_output *out)
{
    enum { AHEAD = 16 };
    (void)worker;
    const struct mdt_points *points = context;
    for (size_t i = begin; i < end; i++) {
        if (i + AHEAD < points->count)
            __builtin_prefetch(&points->written[points->by_id[i + AHEAD]]);
        mdt_put_point_record(out, &points->written[points->by_id[i]]);
    }
}

static void put_domain(struct mdt_output *out, const struct mdt_points *points)
{
    if (!points->domain)
        return;
    mdt_edges boundary = {0};
    mdt_edges constraints = {0};
    for (size_t i = 0; i < points->domain->darts.count; i++) {
        struct mdt_dart dart = points->domain->darts.at[i];
        struct mdt_edge ids = {mdt_point_id(points, dart.from), mdt_point_id(points, dart.to)};
        if (dart.weight > 0)
            MDT_PUSH(&boundary) = ids;
        else if (!dart.weight && ids.a < ids.b)
            MDT_PUSH(&constraints) = ids;
    }
    MDT_SORT(&boundary, mdt_compare_edges);
    for (size_t i = 0; i < boundary.count; i++) {
        put_tag(out, MDT_RECORD_BOUNDARY);
        mdt_put_format(out, " %u %u\n", boundary.at[i].a, boundary.at[i].b);
    }
    mdt_put_id_records(out, MDT_RECORD_CONSTRAINT, &constraints);
    MDT_RELEASE(&boundary);
    MDT_RELEASE(&constraints);
}

void mdt_put_fixed(struct mdt_output *out, const struct mdt_points *points)
{
    put_domain(out, points);
    if (!points->lists)
        return;
    mdt_put_edge_set(out, points, MDT_RECORD_KEEP, &points->lists->sets[MDT_KEPT]);
    mdt_put_edge_set(out, points, MDT_RECORD_FORBID, &points->lists->sets[MDT_FORBIDDEN]);
}

static void put_text_record(struct mdt_output *out, enum mdt_record kind, const char *text)
{
    if (text) {
        put_tag(out, kind);
        mdt_put_text(out, text);
        mdt_put_char(out, '\n');
    }
}

static void put_labels(struct mdt_output *out, const struct mdt_points *points,
                       enum mdt_record kind, const struct mdt_labels *labels)
{
    for (size_t i = 0; i < labels->count; i++) {
        if (mdt_point_index(points, labels->at[i].id) == MDT_NO_POINT)
            continue;
        put_tag(out, kind);
        mdt_put_char(out, ' ');
        mdt_put_unsigned(out, labels->at[i].id);
        mdt_put_text(out, labels->at[i].text);
        mdt_put_char(out, '\n');
    }
}

void mdt_put_points(struct mdt_output *out, const struct mdt_state *state)
{
    const struct mdt_points *points = &state->points;
    mdt_put_numbers(out, points);
    put_text_record(out, MDT_RECORD_NAME, state->list.name);
    put_text_record(out, MDT_RECORD_CRS, state->list.crs);
    put_text_record(out, MDT_RECORD_ORIGINAL_CRS, state->list.original_crs);
    mdt_put_in_parallel(out, mdt_state_threads(state), points->count, LINES_PER_TASK,
                        put_point_range, points);
    put_labels(out, points, MDT_RECORD_LABEL, &state->list.labels);
    put_labels(out, points, MDT_RECORD_HEIGHT, &state->list.heights);
    put_labels(out, points, MDT_RECORD_ORIGINAL, &state->list.originals);
    mdt_put_fixed(out, points);
}

void mdt_put_setting(struct mdt_output *out, enum mdt_setting setting, uint64_t value)
{
    mdt_put_format(out, "set %s ", mdt_setting_name(setting));
    if (mdt_setting_words(setting))
        mdt_put(out, mdt_setting_words(setting)[value]);
    else
        mdt_put_unsigned(out, value);
    mdt_put_char(out, '\n');
}

void mdt_put_edge_record(struct mdt_output *out, const struct mdt_points *points,
                         enum mdt_record kind, struct mdt_edge edge)
{
    put_tag(out, kind);
    mdt_put_edge(out, points, edge);
    mdt_put_char(out, '\n');
}

void mdt_end_with_ids(struct mdt_output *out, struct mdt_edge ids)
{
    char *room = mdt_output_room(out, 2 * 21 + 1);
    char *c = room;
    *c++ = ' ';
    c = mdt_write_digits(c, ids.a);
    *c++ = ' ';
    c = mdt_write_digits(c, ids.b);
    *c++ = '\n';
    out->text.count += (size_t)(c - room);
}

void mdt_put_id_records(struct mdt_output *out, enum mdt_record kind, mdt_edges *ids)
{
    const char *tag = mdt_record_tag(kind);
    size_t tag_length = strlen(tag);
    mdt_sort_edges(ids);
    for (size_t i = 0; i < ids->count; i++) {
        mdt_put_bytes(out, tag, tag_length);
        mdt_end_with_ids(out, ids->at[i]);
    }
    ids->count = 0;
}

void mdt_put_edge_records(struct mdt_output *out, const struct mdt_points *points,
                          enum mdt_record kind, mdt_edges *edges)
{
    for (size_t i = 0; i < edges->count; i++)
        edges->at[i] = mdt_edge_ids(points, edges->at[i]);
    mdt_put_id_records(out, kind, edges);
}

void mdt_put_edge_set(struct mdt_output *out, const struct mdt_points *points, enum mdt_record kind,
                      const struct mdt_map *set)
{
    mdt_edges edges = {0};
    mdt_list_edge_set(set, &edges);
    mdt_put_edge_records(out, points, kind, &edges);
    MDT_RELEASE(&edges);
}

void mdt_require_only(struct mdt_output *out, struct mdt_state *state, mdt_edges *edges)
{
    struct mdt_map kept = {0};
    size_t count = 0;
    for (size_t i = 0; i < edges->count; i++)
        if (mdt_has_edge(&state->required, edges->at[i]))
            mdt_map_entry(&kept, mdt_edge_key(edges->at[i]));
        else
            edges->at[count++] = edges->at[i];
    edges->count = count;
    mdt_edges old = {0};
    mdt_list_edge_set(&state->required, &old);
    count = 0;
    for (size_t i = 0; i < old.count; i++)
        if (!mdt_has_edge(&kept, old.at[i]))
            old.at[count++] = old.at[i];
    old.count = count;
    for (size_t i = 0; i < old.count; i++)
        mdt_state_set_required(state, old.at[i], false);
    for (size_t i = 0; i < edges->count; i++)
        mdt_state_set_required(state, edges->at[i], true);
    mdt_put_edge_records(out, &state->points, MDT_RECORD_RELEASE, &old);
    mdt_put_edge_records(out, &state->points, MDT_RECORD_REQUIRE, edges);
    MDT_RELEASE(&old);
    mdt_map_release(&kept);
}

void mdt_put_graph(struct mdt_output *out, const struct mdt_points *points,
                   const struct mdt_graph *graph)
{
    mdt_edges edges = {0};
    mdt_graph_list(graph, &edges);
    mdt_put_edge_records(out, points, MDT_RECORD_EDGE, &edges);
    MDT_RELEASE(&edges);
}

void mdt_put_path_record(struct mdt_output *out, const struct mdt_points *points,
                         enum mdt_record kind, struct mdt_path path)
{
    put_tag(out, kind);
    mdt_put_path(out, points, path);
    mdt_put_char(out, '\n');
}

void mdt_put_dilation(struct mdt_output *out, const struct mdt_points *points,
                      struct mdt_path worst)
{
    mdt_put(out, "dilation ");
    mdt_put_ratio_digits(out, points, worst);
    mdt_put_char(out, '\n');
    if (worst.count)
        mdt_put_path_record(out, points, MDT_RECORD_PATH, worst);
}

void mdt_put_bound_record(struct mdt_output *out, const struct mdt_points *points,
                          enum mdt_record kind, const struct mdt_bound *bound)
{
    put_tag(out, kind);
    mdt_put_bound(out, points, kind == MDT_RECORD_OPTIMUM ? MDT_LOWER : MDT_UPPER, bound);
    mdt_put_char(out, '\n');
}

void mdt_put_lower(struct mdt_output *out, const struct mdt_points *points,
                   const struct mdt_bound *bound)
{
    mdt_put(out, "lower ");
    mdt_put_bound_digits(out, points, bound);
    mdt_put_char(out, '\n');
}

void mdt_put_enumerated(struct mdt_output *out, const struct mdt_points *points,
                        enum mdt_scope scope, const struct mdt_bound *bound)
{
    mdt_put(out, "enumerated ");
    mdt_put(out, mdt_setting_words(MDT_SET_SCOPE)[scope]);
    mdt_put_bound(out, points, MDT_UPPER, bound);
    mdt_put_char(out, '\n');
}

void mdt_put_threshold(struct mdt_output *out, const struct mdt_points *points,
                       struct mdt_edge edge, struct mdt_edge pair)
{
    double value = 1e9;
    for (int end = 0; end < 2; end++) {
        uint32_t around[] = {pair.a, end ? edge.b : edge.a, pair.b};
        value = mdt_min(value, mdt_ratio_range(points, (struct mdt_path){around, 3}).low);
    }
    put_tag(out, MDT_RECORD_THRESHOLD);
    mdt_put_edge(out, points, edge);
    mdt_put_edge(out, points, pair);
    mdt_put_char(out, ' ');
    mdt_put_decimal(
        out, (struct mdt_decimal){(int64_t)(mdt_max(value, 1) * (double)THRESHOLD_SCALE), -6});
    mdt_put_char(out, '\n');
}

void mdt_put_crossing(struct mdt_output *out, const struct mdt_points *points,
                      struct mdt_edge first, struct mdt_edge second)
{
    put_tag(out, MDT_RECORD_CROSSING);
    mdt_put_edge(out, points, first);
    mdt_put_edge(out, points, second);
    mdt_put_char(out, '\n');
}

void mdt_put_clause(struct mdt_output *out, const struct mdt_points *points, struct mdt_edge pair,
                    const struct mdt_edge *edges, size_t count, const struct mdt_bound *bound)
{
    put_tag(out, MDT_RECORD_CLAUSE);
    mdt_put_edge(out, points, pair);
    for (size_t i = 0; i < count; i++)
        mdt_put_edge(out, points, edges[i]);
    mdt_put_bound(out, points, MDT_UPPER, bound);
    mdt_put_char(out, '\n');
}
