#include "proof/verify/completion.h"

#include "core/geometry/domain.h"
#include "io/stream/fields.h"
#include "proof/verify/child.h"
#include "proof/verify/refuse.h"

static void put_pair(struct mdt_output *out, const struct mdt_points *points, const char *tag,
                     uint32_t from, uint32_t to)
{
    mdt_put(out, tag);
    mdt_put_point(out, points, from);
    mdt_put_point(out, points, to);
    mdt_put_char(out, '\n');
}

static void put_question(struct mdt_output *out, const struct mdt_points *points,
                         const mdt_edges *edges)
{
    mdt_put_format(out, "mdt 2\nnumbers %s\n",
                   points->numbers == MDT_NUMBERS_DOUBLE ? "double" : "decimal");
    for (uint32_t rank = 0; rank < points->count; rank++) {
        uint32_t point = points->by_id[rank];
        mdt_put(out, "point");
        mdt_put_point(out, points, point);
        mdt_put_char(out, ' ');
        mdt_put_decimal(out, points->written[point].x);
        mdt_put_char(out, ' ');
        mdt_put_decimal(out, points->written[point].y);
        mdt_put_char(out, '\n');
    }
    for (size_t i = 0; points->domain && i < points->domain->darts.count; i++) {
        struct mdt_dart dart = points->domain->darts.at[i];
        if (dart.weight > 0 || (!dart.weight && dart.from < dart.to))
            put_pair(out, points, dart.weight ? "boundary" : "constraint", dart.from, dart.to);
    }
    for (size_t i = 0; i < edges->count; i++)
        put_pair(out, points, "require", edges->at[i].a, edges->at[i].b);
    mdt_put(out, "end\n");
}

static bool ask(struct mdt_graph *completion, const struct mdt_points *points,
                const mdt_edges *edges, unsigned threads, struct mdt_error *error)
{
    struct mdt_output question = {0};
    put_question(&question, points, edges);
    struct mdt_span text = mdt_span_of_bytes(&question.text);
    struct mdt_result answer;
    bool done = mdt_read_from_tool(
        &answer,
        (struct mdt_tool_call){"mdt-delaunay", &(mdt_words){0}, &text, "the graph", .silent = true},
        threads, error);
    mdt_edges sides = {0};
    if (done)
        mdt_graph_list(&answer.graph, &sides);
    for (size_t i = 0; done && i < sides.count; i++) {
        struct mdt_edge ids = mdt_edge_ids(&answer.points, sides.at[i]);
        sides.at[i] = mdt_edge_of(mdt_point_index(points, ids.a), mdt_point_index(points, ids.b));
        done = sides.at[i].b != MDT_NO_POINT ||
               MDT_FAIL(error, MDT_EXIT_CHILD, "it has a point of its own");
    }
    if (done)
        mdt_graph_build_on(threads, completion, points->count, sides.at, sides.count);
    MDT_RELEASE(&sides);
    mdt_result_release(&answer);
    mdt_output_close(&question);
    return done;
}

/* Only to word a failure. */
static bool check_edges(const struct mdt_points *points, const mdt_edges *edges, unsigned threads,
                        struct mdt_error *error)
{
    for (size_t i = 0; i < edges->count; i++) {
        struct mdt_edge edge = edges->at[i];
        uint32_t between = mdt_point_between(points, edge.a, edge.b);
        if (between != MDT_NO_POINT)
            return MDT_REFUSE(error, "the graph is not plane: edge %u %u passes through point %u",
                              MDT_IDS(points, edge.a, edge.b), mdt_point_id(points, between));
        if (!mdt_pair_counts(points, edge.a, edge.b))
            return MDT_REFUSE(error, "edge %u %u crosses a constraint or leaves the domain",
                              MDT_IDS(points, edge.a, edge.b));
    }
    mdt_edges pairs = {0};
    mdt_find_crossings(points, edges, threads, &pairs);
    bool plane = !pairs.count;
    if (!plane) {
        struct mdt_edge first = edges->at[pairs.at[0].a];
        struct mdt_edge second = edges->at[pairs.at[0].b];
        mdt_error_set(error, MDT_EXIT_NO, "the graph is not plane: edge %u %u crosses edge %u %u",
                      MDT_IDS(points, first.a, first.b), MDT_IDS(points, second.a, second.b));
    }
    MDT_RELEASE(&pairs);
    return plane;
}

bool mdt_complete_graph(struct mdt_faces *faces, struct mdt_graph *completion,
                        const struct mdt_points *points, const struct mdt_graph *graph,
                        unsigned threads, struct mdt_error *error)
{
    struct mdt_error cause;
    if (mdt_faces_build(faces, points, graph, &cause))
        return true;
    mdt_faces_release(faces);
    mdt_edges edges = {0};
    mdt_graph_list(graph, &edges);
    bool valid = ask(completion, points, &edges, threads, &cause) &&
                 mdt_faces_build(faces, points, completion, &cause);
    for (size_t i = 0; valid && i < edges.count; i++)
        valid = mdt_graph_has(completion, edges.at[i]) || MDT_REFUSE(&cause, "it lacks an edge");
    faces->network = graph;
    if (!valid && check_edges(points, &edges, threads, error))
        mdt_error_set(error, MDT_EXIT_CHILD,
                      "mdt-delaunay has not completed the graph to a triangulation: %s",
                      cause.message);
    MDT_RELEASE(&edges);
    return valid;
}
