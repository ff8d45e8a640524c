#include "graph/stats.h"

#include "algorithms/dilation/dilation.h"
#include "algorithms/mesh/constrain.h"
#include "graph/measures.h"
#include "graph/pieces.h"
#include "graph/worst_pairs.h"
#include "io/common/escape.h"
#include "io/common/labels.h"

#include <inttypes.h>

#define LENGTH "%.12Lg"

static const int angle_steps[] = {1, 5, 10, 20, 30};

struct report {
    struct mdt_output *out;
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    unsigned threads;
    const char **labels;
    long double unit;
};

static struct report report_on(struct mdt_output *out, const struct mdt_state *state)
{
    return (struct report){out,
                           &state->points,
                           &state->graph,
                           mdt_state_threads(state),
                           mdt_list_labels(&state->points, &state->list.labels),
                           mdt_user_unit(&state->points)};
}

/* It stays one field, and is quoted only where a spreadsheet would misread it. */
static void put_field(struct mdt_output *out, const char *text)
{
    char *copy = mdt_copy_text(text ?: "", strlen(text ?: ""));
    for (char *c = copy; (c = strpbrk(c, "\t\n\r"));)
        *c = ' ';
    struct mdt_output quoted = {0};
    mdt_put_csv_text(&quoted, copy);
    bool plain = quoted.text.count == strlen(copy) + 2;
    mdt_put_char(out, '\t');
    mdt_put_bytes(out, quoted.text.at + plain, quoted.text.count - (plain ? 2 : 0));
    mdt_output_close(&quoted);
    free(copy);
}

static long double length_of(const struct report *report, struct mdt_path path)
{
    long double length = 0;
    for (size_t i = 1; i < path.count; i++)
        length += mdt_rough_distance(report->points, path.at[i - 1], path.at[i]);
    return length * report->unit;
}

static void put_pair(const struct report *report, const char *prefix, struct mdt_path path)
{
    for (int end = 0; end < 2 && path.count; end++) {
        uint32_t point = end ? mdt_path_end(path) : path.at[0];
        const char *side = end ? "to" : "from";
        mdt_put_format(report->out, "%s-%s\t%" PRIu32 "\n", prefix, side,
                       mdt_point_id(report->points, point));
        if (!report->labels[point])
            continue;
        mdt_put_format(report->out, "%s-%s-label", prefix, side);
        put_field(report->out, report->labels[point]);
        mdt_put_char(report->out, '\n');
    }
}

static void put_ratio(const struct report *report, struct mdt_path path)
{
    mdt_put_char(report->out, '\t');
    mdt_put_ratio_digits(report->out, report->points, path);
}

static void put_each_piece(const struct report *report, const struct mdt_pieces *pieces)
{
    struct mdt_path_list worst = {0};
    mdt_measure_pieces(pieces, report->threads, &worst);
    for (uint32_t piece = 0, number = 0; piece < pieces->count; piece++) {
        struct mdt_path members = mdt_members_of(pieces, piece);
        if (members.count == 1)
            continue;
        size_t ends = 0;
        long double length = 0;
        for (size_t i = 0; i < members.count; i++)
            for (uint32_t k = 0; k < mdt_degree(report->graph, members.at[i]); k++, ends++)
                length += mdt_rough_distance(report->points, members.at[i],
                                             mdt_neighbours(report->graph, members.at[i])[k]);
        number++;
        mdt_put_format(report->out, "piece-%" PRIu32 "-first-point\t%" PRIu32 "\n", number,
                       mdt_point_id(report->points, members.at[0]));
        mdt_put_format(report->out, "piece-%" PRIu32 "-points\t%zu\n", number, members.count);
        mdt_put_format(report->out, "piece-%" PRIu32 "-edges\t%zu\n", number, ends / 2);
        mdt_put_format(report->out, "piece-%" PRIu32 "-length\t" LENGTH "\n", number,
                       length / 2 * report->unit);
        mdt_put_format(report->out, "piece-%" PRIu32 "-dilation", number);
        put_ratio(report, mdt_path_list_get(&worst, piece));
        mdt_put_char(report->out, '\n');
    }
    mdt_path_list_release(&worst);
}

static void put_dilation(const struct report *report, const struct mdt_pieces *pieces)
{
    struct mdt_dilation *dilation = mdt_dilation_new(report->points, report->threads);
    bool finite = mdt_dilation_update(dilation, report->graph, &(struct mdt_bound){0}, 0);
    mdt_put_format(report->out, "pairs\t%s\n",
                   report->points->domain ? "only those in sight of each other count"
                                          : "all count");
    if (finite) {
        mdt_put(report->out, "dilation");
        put_ratio(report, mdt_dilation_worst(dilation));
        mdt_put_char(report->out, '\n');
        put_pair(report, "worst", mdt_dilation_worst(dilation));
    } else {
        struct mdt_path_list unjoined = {0};
        mdt_list_unjoined_pairs(pieces, 1, report->threads, &unjoined);
        mdt_put(report->out, "dilation\tinf\n");
        put_pair(report, "no-path", mdt_path_list_get(&unjoined, 0));
        mdt_path_list_release(&unjoined);
    }
    mdt_dilation_free(dilation);
}

static void put_lengths(const struct report *report, const mdt_edges *edges,
                        const struct mdt_mesh *delaunay)
{
    long double total = 0;
    long double shortest = INFINITY;
    long double longest = 0;
    for (size_t i = 0; i < edges->count; i++) {
        long double length = mdt_rough_distance(report->points, edges->at[i].a, edges->at[i].b);
        total += length;
        shortest = fminl(shortest, length);
        longest = fmaxl(longest, length);
    }
    long double tree = mdt_spanning_length(delaunay);
    mdt_put_format(report->out, "length\t" LENGTH "\nmst-length\t" LENGTH "\n",
                   total * report->unit, tree * report->unit);
    if (edges->count)
        mdt_put_format(report->out,
                       "length-over-mst\t%.6Lg\nshortest-edge\t" LENGTH "\nlongest-edge\t" LENGTH
                       "\n",
                       total / tree, shortest * report->unit, longest * report->unit);
}

static void put_degrees(const struct report *report)
{
    uint32_t count = report->points->count;
    uint32_t *points_of = mdt_zalloc(count, sizeof *points_of);
    uint32_t least = UINT32_MAX;
    uint32_t most = 0;
    for (uint32_t p = 0; p < count; p++) {
        uint32_t degree = mdt_degree(report->graph, p);
        points_of[degree]++;
        least = degree < least ? degree : least;
        most = degree > most ? degree : most;
    }
    mdt_put_format(report->out,
                   "min-degree\t%" PRIu32 "\nmean-degree\t%.6g\nmax-degree\t%" PRIu32 "\n", least,
                   2 * (double)report->graph->edge_count / count, most);
    for (uint32_t degree = least; degree <= most; degree++)
        if (points_of[degree])
            mdt_put_format(report->out, "degree-%" PRIu32 "\t%" PRIu32 "\n", degree,
                           points_of[degree]);
    free(points_of);
}

struct spread {
    size_t count, under[MDT_COUNT(angle_steps)];
    double least;
};

static void add_angle(struct spread *spread, double angle)
{
    spread->least = spread->count++ ? mdt_min(spread->least, angle) : angle;
    for (size_t i = 0; i < MDT_COUNT(angle_steps); i++)
        spread->under[i] += angle < angle_steps[i] * (1 - 0x1p-40);
}

static void put_spread(const struct report *report, const char *things, const struct spread *spread)
{
    for (size_t i = 0; i < MDT_COUNT(angle_steps); i++)
        mdt_put_format(report->out, "%s-under-%d\t%zu\n", things, angle_steps[i], spread->under[i]);
}

static void put_triangles(const struct report *report, const struct mdt_mesh *mesh)
{
    struct spread spread = {0};
    double widest = 0;
    for (uint32_t first = 0; first < mesh->half_count; first += 3) {
        if (mesh->halves[first].origin == mesh->ghost || !mdt_is_inside_triangle(mesh, first))
            continue;
        double least = 180;
        for (uint32_t half = first; half < first + 3; half++) {
            double angle = mdt_angle(mesh->points, mesh->halves[half].origin,
                                     mdt_half_end(mesh, half), mdt_half_apex(mesh, half));
            least = mdt_min(least, angle);
            widest = mdt_max(widest, angle);
        }
        add_angle(&spread, least);
    }
    mdt_put_format(report->out, "triangles\t%zu\n", spread.count);
    if (!spread.count)
        return;
    mdt_put_format(report->out, "min-angle\t%.9g\nmax-angle\t%.9g\n", spread.least, widest);
    put_spread(report, "triangles", &spread);
}

static void put_corners(const struct report *report)
{
    struct spread spread = {0};
    mdt_indices around = {0};
    for (uint32_t p = 0; p < report->points->count; p++) {
        MDT_ASSIGN(&around, mdt_neighbours(report->graph, p), mdt_degree(report->graph, p));
        mdt_sort_around(report->points, p, &around);
        for (size_t i = 0; around.count > 1 && i < around.count; i++)
            add_angle(&spread, mdt_angle(report->points, p, around.at[i],
                                         around.at[(i + 1) % around.count]));
    }
    MDT_RELEASE(&around);
    mdt_put_format(report->out, "corners\t%zu\n", spread.count);
    if (!spread.count)
        return;
    mdt_put_format(report->out, "min-corner\t%.9g\n", spread.least);
    put_spread(report, "corners", &spread);
}

/* It makes the Delaunay triangulation one that has the graph's edges, if it can. */
static void put_shape(const struct report *report, mdt_edges *edges, struct mdt_mesh *mesh)
{
    mdt_put_format(report->out, "non-delaunay-edges\t%zu\n", mdt_count_non_delaunay(mesh, edges));
    edges->count = 0;
    mdt_mesh_list(mesh, edges);
    struct mdt_error crossing;
    bool plane = mdt_mesh_extend(mesh, report->graph, &crossing);
    bool full = plane && edges->count == report->graph->edge_count;
    mdt_put_format(report->out, "plane\t%s\ntriangulation\t%s\n", plane ? "yes" : "no",
                   full ? "yes" : "no");
    if (full)
        put_triangles(report, mesh);
    else
        put_corners(report);
}

void mdt_put_stats(struct mdt_output *out, const struct mdt_state *state)
{
    struct report report = report_on(out, state);
    const struct mdt_points *points = report.points;
    struct mdt_pieces pieces;
    mdt_pieces_init(&pieces, points, report.graph);
    mdt_put_format(out, "points\t%" PRIu32 "\nedges\t%zu\n", points->count,
                   report.graph->edge_count);
    if (points->domain)
        mdt_put_format(out, "constraints\t%zu\n", points->domain->segments.count);
    for (enum mdt_list list = 0; points->lists && list < MDT_LISTS; list++)
        mdt_put_format(out, "%s\t%zu\n", mdt_list_names[list], mdt_listed(points, list)->count);
    mdt_put_format(out, "components\t%" PRIu32 "\n", pieces.count);
    put_dilation(&report, &pieces);
    mdt_edges edges = {0};
    mdt_graph_list(report.graph, &edges);
    struct mdt_mesh mesh;
    mdt_mesh_build_on(report.threads, &mesh, points);
    put_lengths(&report, &edges, &mesh);
    put_degrees(&report);
    put_shape(&report, &edges, &mesh);
    mdt_mesh_release(&mesh);
    MDT_RELEASE(&edges);
    if (pieces.count > 1)
        put_each_piece(&report, &pieces);
    mdt_pieces_release(&pieces);
    free(report.labels);
}

static void put_row(const struct report *report, struct mdt_path path, bool joined)
{
    const uint32_t ends[] = {path.at[0], mdt_path_end(path)};
    mdt_put_format(report->out, "%" PRIu32 "\t%" PRIu32, mdt_point_id(report->points, ends[0]),
                   mdt_point_id(report->points, ends[1]));
    if (joined)
        put_ratio(report, path);
    else
        mdt_put(report->out, "\tinf");
    mdt_put_format(report->out, "\t" LENGTH "\t" LENGTH,
                   length_of(report, (struct mdt_path){ends, 2}),
                   joined ? length_of(report, path) : INFINITY);
    put_field(report->out, report->labels[ends[0]]);
    put_field(report->out, report->labels[ends[1]]);
    mdt_put_char(report->out, '\n');
}

void mdt_put_worst_pairs(struct mdt_output *out, const struct mdt_state *state, size_t most)
{
    struct report report = report_on(out, state);
    struct mdt_worst_pairs worst = {0};
    mdt_find_worst_pairs(report.points, report.graph, most, report.threads, &worst);
    mdt_put(out, "from\tto\tratio\tdistance\tpath-length\tfrom-label\tto-label\n");
    for (size_t i = 0; i < worst.unjoined.ends.count; i++)
        put_row(&report, mdt_path_list_get(&worst.unjoined, i), false);
    for (size_t i = 0; i < worst.paths.ends.count; i++)
        put_row(&report, mdt_path_list_get(&worst.paths, i), true);
    mdt_worst_pairs_release(&worst);
    free(report.labels);
}
