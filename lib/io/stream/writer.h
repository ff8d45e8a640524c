/* Records as text. Each function writes whole lines. */
#ifndef MDT_IO_STREAM_WRITER_H
#define MDT_IO_STREAM_WRITER_H

#include "io/stream/contents.h"
#include "io/stream/fields.h"

static inline int mdt_version_for(const struct mdt_points *points)
{
    return points->lists    ? MDT_LISTS_VERSION
           : points->domain ? MDT_DOMAIN_VERSION
                            : MDT_PLAIN_VERSION;
}

void mdt_put_version(struct mdt_output *out, int version);

/* `numbers`, the points in order of id, their annotations, and their domain. */
void mdt_put_points(struct mdt_output *out, const struct mdt_state *state);

/* Parts of that. */
void mdt_put_numbers(struct mdt_output *out, const struct mdt_points *points);
void mdt_put_point_record(struct mdt_output *out, const struct mdt_written_point *point);

/* The constraints, and the kept and forbidden edges. */
void mdt_put_fixed(struct mdt_output *out, const struct mdt_points *points);

void mdt_put_setting(struct mdt_output *out, enum mdt_setting setting, uint64_t value);

void mdt_put_edge_record(struct mdt_output *out, const struct mdt_points *points,
                         enum mdt_record kind, struct mdt_edge edge);

/* One record for each edge, in order of id and without repeats. It empties the list. */
void mdt_put_edge_records(struct mdt_output *out, const struct mdt_points *points,
                          enum mdt_record kind, mdt_edges *edges);

/* The same for a set of edges. */
void mdt_put_edge_set(struct mdt_output *out, const struct mdt_points *points, enum mdt_record kind,
                      const struct mdt_map *set);

/* The rest of a line, after its tag. */
void mdt_end_with_ids(struct mdt_output *out, struct mdt_edge ids);

/* One record for each edge of a list that gives the ids of their ends, as above. */
void mdt_put_id_records(struct mdt_output *out, enum mdt_record kind, mdt_edges *ids);

/* The `release` and `require` records after which just these edges are required. It changes the
 * state to match, and empties the list. */
void mdt_require_only(struct mdt_output *out, struct mdt_state *state, mdt_edges *edges);

/* An `edge` record for each edge, in order of id. */
void mdt_put_graph(struct mdt_output *out, const struct mdt_points *points,
                   const struct mdt_graph *graph);

void mdt_put_path_record(struct mdt_output *out, const struct mdt_points *points,
                         enum mdt_record kind, struct mdt_path path);

/* `dilation` and `path` for a worst path; only `dilation` for the empty path of a single point. */
void mdt_put_dilation(struct mdt_output *out, const struct mdt_points *points,
                      struct mdt_path worst);

/* `bound`, `supergraph` or `optimum`. */
void mdt_put_bound_record(struct mdt_output *out, const struct mdt_points *points,
                          enum mdt_record kind, const struct mdt_bound *bound);

/* `lower`, with the digits of a lower bound. */
void mdt_put_lower(struct mdt_output *out, const struct mdt_points *points,
                   const struct mdt_bound *bound);

void mdt_put_enumerated(struct mdt_output *out, const struct mdt_points *points,
                        enum mdt_scope scope, const struct mdt_bound *bound);

void mdt_put_threshold(struct mdt_output *out, const struct mdt_points *points,
                       struct mdt_edge edge, struct mdt_edge pair);

void mdt_put_crossing(struct mdt_output *out, const struct mdt_points *points,
                      struct mdt_edge first, struct mdt_edge second);

void mdt_put_clause(struct mdt_output *out, const struct mdt_points *points, struct mdt_edge pair,
                    const struct mdt_edge *edges, size_t count, const struct mdt_bound *bound);

#endif
