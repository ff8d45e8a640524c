#include "proof/verify/solution.h"

#include "core/geometry/lists.h"
#include "proof/verify/completion.h"
#include "proof/verify/refuse.h"

/* The directions strictly between `right` and `left`, beyond the side from `from` to `to`, which
 * has the source to its left. */
struct opening {
    uint32_t from, to, right, left;
};

typedef MDT_ARRAY(struct opening) opening_list;

static bool refuse_room(const struct mdt_points *points, uint32_t a, uint32_t b,
                        struct mdt_error *error)
{
    return MDT_REFUSE(error, "the graph has room for the edge %u %u, which is not forbidden",
                      MDT_IDS(points, a, b));
}

/* Looks from the corner opposite a side that the graph lacks, through all such sides. */
static bool check_beyond(const struct mdt_faces *faces, uint32_t from, uint32_t to,
                         opening_list *openings, struct mdt_error *error)
{
    const struct mdt_points *points = faces->points;
    uint32_t source = mdt_faces_apex(faces, from, to);
    if (source != MDT_NO_POINT)
        MDT_PUSH(openings) = (struct opening){from, to, from, to};
    while (openings->count) {
        struct opening opening = openings->at[--openings->count];
        uint32_t apex = mdt_faces_apex(faces, opening.to, opening.from);
        if (apex == MDT_NO_POINT ||
            mdt_graph_has(faces->network, mdt_edge_of(opening.from, opening.to)))
            continue;
        bool past_right = mdt_orient(points, source, opening.right, apex) > 0;
        bool before_left = mdt_orient(points, source, opening.left, apex) < 0;
        if (past_right && before_left && !mdt_is_forbidden(points, source, apex))
            return refuse_room(points, source, apex, error);
        if (past_right)
            MDT_PUSH(openings) = (struct opening){opening.from, apex, opening.right,
                                                  before_left ? apex : opening.left};
        if (before_left)
            MDT_PUSH(openings) =
                (struct opening){apex, opening.to, past_right ? apex : opening.right, opening.left};
    }
    return true;
}

/* An edge that fits is a side that the graph lacks, or crosses only such sides. */
static bool check_full(const struct mdt_faces *faces, struct mdt_error *error)
{
    opening_list openings = {0};
    bool full = true;
    for (uint32_t a = 0; full && faces->graph != faces->network && a < faces->points->count; a++)
        for (uint32_t i = 0; full && i < mdt_degree(faces->graph, a); i++) {
            uint32_t b = mdt_neighbours(faces->graph, a)[i];
            if (!mdt_graph_has(faces->network, mdt_edge_of(a, b)))
                full = mdt_is_forbidden(faces->points, a, b)
                           ? check_beyond(faces, a, b, &openings, error)
                           : refuse_room(faces->points, a, b, error);
        }
    MDT_RELEASE(&openings);
    return full;
}

bool mdt_check_solution(struct mdt_solution *solution, const struct mdt_points *points,
                        const struct mdt_graph *graph, bool spanner, unsigned threads,
                        struct mdt_error *error)
{
    struct mdt_error cause;
    if (!mdt_check_lists(points, graph, error))
        return false;
    if (!spanner && !mdt_forbids_edges(points))
        return mdt_faces_build(&solution->faces, points, graph, &cause) ||
               MDT_REFUSE(error, "the edges do not triangulate the points: %s", cause.message);
    return mdt_complete_graph(&solution->faces, &solution->completion, points, graph, threads,
                              error) &&
           (spanner || check_full(&solution->faces, error));
}

void mdt_solution_release(struct mdt_solution *solution)
{
    mdt_faces_release(&solution->faces);
    mdt_graph_release(&solution->completion);
}
