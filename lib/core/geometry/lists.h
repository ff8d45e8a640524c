/* The lists of kept and of forbidden edges. Unlike constraints, they change only which edges are
 * allowed, and not which pairs count. formats/lists.md defines the terms. */
#ifndef MDT_CORE_GEOMETRY_LISTS_H
#define MDT_CORE_GEOMETRY_LISTS_H

#include "core/geometry/domain.h"
#include "core/geometry/graph.h"

enum mdt_list { MDT_KEPT, MDT_FORBIDDEN, MDT_LISTS };

/* "kept" and "forbidden". */
extern const char *const mdt_list_names[MDT_LISTS];

struct mdt_lists {
    mdt_edges edges[MDT_LISTS]; /* sorted */
    struct mdt_map sets[MDT_LISTS];
    struct mdt_edge_index kept_index;
};

/* Adds the edges to the lists that the points have, and checks all against each other and the
 * domain. It empties `added`. The message has the labels of points, and names no file. */
bool mdt_extend_lists(struct mdt_points *points, mdt_edges added[MDT_LISTS],
                      const struct mdt_labels *labels, struct mdt_error *error);
void mdt_lists_free(struct mdt_lists *lists);

static inline const mdt_edges *mdt_listed(const struct mdt_points *points, enum mdt_list list)
{
    static const mdt_edges none;
    return points->lists ? &points->lists->edges[list] : &none;
}

static inline bool mdt_is_listed(const struct mdt_points *points, enum mdt_list list, uint32_t a,
                                 uint32_t b)
{
    return points->lists && mdt_has_edge(&points->lists->sets[list], mdt_edge_of(a, b));
}

static inline bool mdt_is_forbidden(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return mdt_is_listed(points, MDT_FORBIDDEN, a, b);
}

/* If so, a solution need not be a triangulation. */
static inline bool mdt_forbids_edges(const struct mdt_points *points)
{
    return mdt_listed(points, MDT_FORBIDDEN)->count;
}

/* Whether every solution has the edge, as a constraint or as a kept one. */
static inline bool mdt_is_fixed(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return mdt_is_constraint(points, a, b) || mdt_is_listed(points, MDT_KEPT, a, b);
}

static inline bool mdt_crosses_kept(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return mdt_listed(points, MDT_KEPT)->count &&
           mdt_has_crosser(&points->lists->kept_index, mdt_edge_of(a, b));
}

/* Whether the lists keep the edge out of every solution. */
static inline bool mdt_is_barred(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return mdt_is_forbidden(points, a, b) || mdt_crosses_kept(points, a, b);
}

/* Whether a solution may have this edge: its pair counts, it passes through no point, and the lists
 * do not bar it. */
bool mdt_is_allowed(const struct mdt_points *points, uint32_t a, uint32_t b);

void mdt_drop_forbidden(const struct mdt_points *points, mdt_edges *edges);
void mdt_drop_barred(const struct mdt_points *points, mdt_edges *edges);

/* Fails with MDT_EXIT_NO unless the graph has all kept edges and no forbidden one. */
bool mdt_check_lists(const struct mdt_points *points, const struct mdt_graph *graph,
                     struct mdt_error *error);

/* "point 3 (Dallas)", or its place if it has no label. */
struct mdt_place mdt_name_point(const struct mdt_points *points, const struct mdt_labels *labels,
                                uint32_t point);

#endif
