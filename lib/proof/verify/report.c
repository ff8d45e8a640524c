#include "proof/verify/report.h"

#include "core/geometry/lists.h"
#include "io/stream/fields.h"
#include "proof/verify/refuse.h"

enum { LIST_LIMIT = 60 };

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

/* Lists pairs, or single points if each is paired with itself. */
static void put_list(struct mdt_output *out, const struct mdt_points *points, const char *noun,
                     const char *role, mdt_edges *list)
{
    mdt_sort_edges_by_id(points, list);
    if (!list->count)
        return;
    mdt_put_format(out, "  %zu %s%s %s:", list->count, noun, plural(list->count), role);
    for (size_t i = 0; i < list->count && i < LIST_LIMIT; i++) {
        struct mdt_edge item = list->at[i];
        if (item.a == item.b)
            mdt_put_point(out, points, item.a);
        else
            mdt_put_format(out, " %u-%u", MDT_IDS(points, item.a, item.b));
    }
    mdt_put(out, list->count > LIST_LIMIT ? " ...\n" : "\n");
}

void mdt_report_lists(struct mdt_output *out, const struct mdt_points *points)
{
    mdt_edges edges = {0};
    for (enum mdt_list list = 0; list < MDT_LISTS; list++) {
        MDT_ASSIGN(&edges, mdt_listed(points, list)->at, mdt_listed(points, list)->count);
        put_list(out, points, "edge", mdt_list_names[list], &edges);
    }
    MDT_RELEASE(&edges);
}

void mdt_report_graph(struct mdt_output *out, const struct mdt_result *result, bool spanner)
{
    const struct mdt_domain *domain = result->points.domain;
    bool forbids = mdt_forbids_edges(&result->points);
    mdt_put_format(out, "Proved: the graph, of %zu edge%s, %s the %u point%s",
                   result->graph.edge_count, plural(result->graph.edge_count),
                   spanner || forbids ? "is a plane graph on" : "triangulates",
                   result->points.count, plural(result->points.count));
    if (domain) {
        size_t present = 0;
        for (size_t i = 0; i < domain->segments.count; i++)
            present += mdt_graph_has(&result->graph, domain->segments.at[i].edge);
        mdt_put_format(out, " in their %s, and has ", domain->bounded ? "domain" : "hull");
        if (present < domain->segments.count)
            mdt_put_format(out, "only %zu of ", present);
        mdt_put_format(out,
                       "the %zu fixed edge%s. Only pairs that stay inside and cross none of those "
                       "count",
                       domain->segments.count, plural(domain->segments.count));
    }
    mdt_put(out, ".\n");
    if (!result->points.lists)
        return;
    mdt_put_format(out, "Proved: it has every kept edge and no forbidden one%s.\n",
                   forbids && !spanner ? ", and has room for no other allowed edge" : "");
    mdt_report_lists(out, &result->points);
}

void mdt_report_dilation(struct mdt_output *out, const struct mdt_result *result,
                         const struct mdt_bound *dilation)
{
    if (!mdt_bound_is_set(dilation)) {
        mdt_put(out, "Not proved: any dilation. The result states none; mdt-dilation adds it.\n");
        return;
    }
    struct mdt_path path = mdt_path_of(&result->path);
    mdt_put(out, "Proved: its dilation is ");
    mdt_put_bound_digits(out, &result->points, dilation);
    if (path.count)
        mdt_put_format(out, " (rounded down), between points %u and %u; no pair is worse",
                       MDT_IDS(&result->points, path.at[0], mdt_path_end(path)));
    mdt_put(out, ".\n");
}

static void add_ends(mdt_edges *ends, const mdt_edges *edges)
{
    for (size_t i = 0; i < edges->count; i++) {
        MDT_PUSH(ends) = (struct mdt_edge){edges->at[i].a, edges->at[i].a};
        MDT_PUSH(ends) = (struct mdt_edge){edges->at[i].b, edges->at[i].b};
    }
}

void mdt_report_lower(struct mdt_output *out, const struct mdt_points *points,
                      const struct mdt_certificate *certificate, const struct mdt_bound *lower,
                      bool spanner)
{
    const char *graph = spanner || mdt_forbids_edges(points) ? "plane graph" : "triangulation";
    const char *listed =
        points->lists ? ", with the kept edges and without the forbidden ones," : "";
    const char *fixed = !points->domain ? ""
                        : mdt_is_bounded(points) && (spanner || mdt_forbids_edges(points))
                            ? " and fixed edges in their domain"
                            : " and fixed edges";
    if (certificate->corners)
        mdt_put_format(out, "Proved: no %s of the true regular %d-gon has a dilation below %s.\n",
                       graph, certificate->corners, certificate->bound.decimal);
    if (lower) {
        mdt_put_format(out, "Proved: no %s of the printed points%s%s has a dilation below ", graph,
                       fixed, listed);
        mdt_put_bound_digits(out, points, lower);
    } else {
        mdt_put_format(out, "Proved: it is optimal. No %s of these points%s%s has a lower dilation",
                       graph, fixed, listed);
    }
    if (certificate->hull.count || certificate->corners) {
        size_t splits = 0;
        for (size_t i = 0; i < certificate->tree.count; i++)
            splits += !mdt_is_leaf(certificate->tree.at[i]);
        mdt_put_format(out,
                       ".\nWhy: the points are in convex position, and every case ends in a "
                       "contradiction, after %zu split%s in all.\n",
                       splits, plural(splits));
        return;
    }
    if (!certificate->clause_count && !certificate->by_crossing) {
        mdt_put(out, ", since none is below 1.\n");
        return;
    }
    mdt_put_format(out, ".\nWhy: no %s%s gives all of these pairs a lower ratio at once.\n",
                   points->lists ? "such " : "", graph);
    mdt_edges pairs = {0};
    mdt_edges ends = {0};
    MDT_APPEND(&pairs, certificate->excluded.at, certificate->excluded.count);
    for (size_t i = 0; i < certificate->clause_count; i++)
        MDT_PUSH(&pairs) = certificate->proof.steps.at[i].pair;
    add_ends(&ends, &pairs);
    add_ends(&ends, &certificate->edges);
    for (size_t i = 0; i < certificate->table.hubs.count; i++) {
        const mdt_indices *around = &certificate->table.hubs.at[i].points;
        for (size_t k = 0; k < around->count; k++)
            MDT_PUSH(&ends) = (struct mdt_edge){around->at[k], around->at[k]};
    }
    put_list(out, points, "pair", "to serve", &pairs);
    put_list(out, points, "point", "in the argument", &ends);
    MDT_RELEASE(&pairs);
    MDT_RELEASE(&ends);
}

void mdt_report_unproved(struct mdt_output *out, const struct mdt_result *result, bool optimal,
                         bool bounded)
{
    if (!optimal && result->graph.edge_count) {
        mdt_put(out, "Not proved: that it is optimal. ");
        mdt_put(out, mdt_has_status(result, "optimal")
                         ? "The result says so, but has no certificate (see mdt-certify).\n"
                     : mdt_has_status(result, "stopped")
                         ? "The search was stopped before it could tell.\n"
                         : "The result does not say so.\n");
    }
    if (!bounded)
        mdt_put(out, "Not proved: its lower bound on the optimum.\n");
    if (result->claims[MDT_CLAIM_ENCLOSURE])
        mdt_put(out, "Not proved: the enclosure, beyond what is said above of the true polygon. "
                     "mdt-ngon-bound checks its upper end.\n");
    if (result->part)
        mdt_put(out, "Not checked: the part record, and any share of a certificate. A part proves "
                     "nothing before mdt-ngon --merge.\n");
    if (result->searched)
        mdt_put(out, "Not checked: the records of the search, such as candidates and clauses.\n");
    if (result->unchecked.count)
        mdt_put_format(out, "Not checked: the records with these tags:%.*s.\n",
                       (int)result->unchecked.count, result->unchecked.at);
    if (result->rounds > 1)
        mdt_put(out, "Not checked: what later rounds of the stream have replaced.\n");
}
