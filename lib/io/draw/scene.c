#include "io/draw/scene.h"

#include "core/geometry/domain.h"
#include "core/geometry/locate.h"
#include "io/common/labels.h"
#include "io/stream/certificate.h"
#include "io/stream/cuts.h"

const char *const mdt_layer_names[] = {
    "domain",   "candidates", "crossings", "certain", "clauses",    "edges",
    "required", "kept",       "forbidden", "cuts",    "violations", "path",
    "core",     "points",     "labels",    "inset",   "caption",    NULL};

/* The colours are Okabe and Ito's, and two of Tol's. They stay apart for colour-blind readers.
 * Strokes that meet in one picture also differ in width or dashes. */
const struct mdt_stroke_style mdt_stroke_styles[MDT_STROKES] = {
    [MDT_STROKE_CANDIDATE] = {MDT_LAYER_CANDIDATES, "candidate", "candidate", "#56b4e9", 0.6, 0, 0,
                              0},
    [MDT_STROKE_CROSSING] = {MDT_LAYER_CROSSINGS, "crossing", "crosses a candidate", "#e69f00", 0.8,
                             0.3, 2, 2},
    [MDT_STROKE_CERTAIN] = {MDT_LAYER_CERTAIN, "certain", "certain", "#b3e2d5", 3.5, 0.6, 0, 0},
    [MDT_STROKE_EDGE_CLAUSE_PAIR] = {MDT_LAYER_CLAUSES, "served-pair", "pair of a clause",
                                     "#f0e442", 8, 4, 0, 0},
    [MDT_STROKE_CLAUSE_EDGE] = {MDT_LAYER_CLAUSES, "clause-edge", "edge of a clause", "#009e73",
                                1.8, 1.2, 0, 0},
    [MDT_STROKE_DIFFERENCE] = {MDT_LAYER_EDGES, "difference", NULL, "#f9f3a9", 7, 16, 0, 0},
    [MDT_STROKE_EDGE] = {MDT_LAYER_EDGES, "edge", "edge", "#707780", 1, 0, 0, 0},
    [MDT_STROKE_ONLY_THERE] = {MDT_LAYER_EDGES, "only-there", "only in ", "#e69f00", 1.8, 1.8, 2,
                               2},
    [MDT_STROKE_ONLY_HERE] = {MDT_LAYER_EDGES, "only-here", "not in ", "#aa3377", 1.8, 1.8, 0, 0},
    [MDT_STROKE_REQUIRED] = {MDT_LAYER_REQUIRED, "required", "required", "#000000", 2, 1, 0, 0},
    [MDT_STROKE_BOUNDARY] = {MDT_LAYER_DOMAIN, "boundary", "boundary", "#0072b2", 2, 1, 0, 0},
    [MDT_STROKE_CONSTRAINT] = {MDT_LAYER_DOMAIN, "constraint", "constraint", "#009e73", 2.6, 1.4, 0,
                               0},
    [MDT_STROKE_KEPT] = {MDT_LAYER_KEPT, "kept", "kept", "#332288", 3.4, 2, 0, 0},
    [MDT_STROKE_FORBIDDEN] = {MDT_LAYER_FORBIDDEN, "forbidden", "forbidden", "#e69f00", 4.5, 2.5,
                              0.3, 1.8},
    [MDT_STROKE_HUB] = {MDT_LAYER_CUTS, "hub", "points round a gap", "#56b4e9", 5, 3, 0, 0},
    [MDT_STROKE_OPEN] = {MDT_LAYER_CUTS, "open", "open bundle", "#009e73", 2, 1.2, 0, 0},
    [MDT_STROKE_STRUCK] = {MDT_LAYER_CUTS, "struck", "struck bundle", "#e69f00", 2, 1.2, 1, 2.5},
    [MDT_STROKE_CLAUSE_PAIR] = {MDT_LAYER_CUTS, "clause-pair", "pair of a path clause", "#f0e442",
                                8, 4, 0, 0},
    [MDT_STROKE_VIOLATION] = {MDT_LAYER_VIOLATIONS, "violation", "violation", "#cc79a7", 1.4, 0.8,
                              3, 2},
    [MDT_STROKE_PATH] = {MDT_LAYER_PATH, "path", "worst path", "#d55e00", 3, 2.2, 0, 0},
    [MDT_STROKE_CORE_EDGE] = {MDT_LAYER_CORE, "core-edge", "edge that the core needs", "#009e73",
                              1.3, 1, 0, 0},
    [MDT_STROKE_CORE_BUNDLE] = {MDT_LAYER_CORE, "core-bundle", "bundle of the core", "#009e73", 0.8,
                                0.6, 0, 0},
    [MDT_STROKE_CORE_PAIR] = {MDT_LAYER_CORE, "core-pair", "pair of the core", "#f0e442", 8, 4, 0,
                              0},
    [MDT_STROKE_STRAIGHT] = {MDT_LAYER_PATH, "straight", "straight line", "#000000", 1.2, 1.1, 4,
                             3.5},
};

/* The points of a hub are joined in their order. */
static void add_hubs(mdt_edges *outlines, const struct mdt_cut_table *table)
{
    for (size_t i = 0; i < table->hubs.count; i++) {
        const mdt_indices *points = &table->hubs.at[i].points;
        for (size_t k = 0; k < points->count; k++)
            MDT_PUSH(outlines) = mdt_edge_of(points->at[k], points->at[(k + 1) % points->count]);
    }
    mdt_sort_edges(outlines);
}

/* A bundle can have thousands of edges, so one line between the middles of its runs stands for it.
 */
static struct mdt_edge bundle_line(const struct mdt_cut_table *table, mdt_bundle bundle)
{
    const struct mdt_cut *cut = &table->cuts.at[bundle / 2];
    const mdt_indices *points = &table->hubs.at[cut->hub].points;
    uint32_t size = (uint32_t)points->count;
    uint32_t middles[2];
    for (uint32_t run = bundle % 2; run < 4; run += 2)
        middles[run / 2] = points->at[(cut->starts[run] + mdt_run_end(cut, run, size)) / 2 % size];
    return mdt_edge_of(middles[0], middles[1]);
}

static void add_cuts(mdt_edges *strokes, const struct mdt_cut_records *records)
{
    add_hubs(&strokes[MDT_STROKE_HUB], &records->table);
    for (uint32_t cut = 0; cut < records->table.cuts.count; cut++) {
        mdt_bundle open = mdt_open_bundle(records, cut);
        MDT_PUSH(&strokes[MDT_STROKE_OPEN]) = bundle_line(&records->table, open);
        MDT_PUSH(&strokes[MDT_STROKE_STRUCK]) = bundle_line(&records->table, open ^ 1);
    }
    for (size_t i = 0; i < records->clauses.count; i++)
        MDT_PUSH(&strokes[MDT_STROKE_CLAUSE_PAIR]) = records->clauses.at[i].pair;
    mdt_sort_edges(&strokes[MDT_STROKE_OPEN]);
    mdt_sort_edges(&strokes[MDT_STROKE_STRUCK]);
    mdt_sort_edges(&strokes[MDT_STROKE_CLAUSE_PAIR]);
}

static bool add_core(struct mdt_scene *scene, struct mdt_error *error)
{
    const mdt_bytes *text = &scene->state->certificate;
    struct mdt_certificate certificate = {0};
    bool done = mdt_certificate_read(&certificate, &scene->state->points, mdt_span_of_bytes(text),
                                     "the certificate", NULL, error);
    if (done) {
        mdt_edges *pairs = &scene->strokes[MDT_STROKE_CORE_PAIR];
        mdt_edges *needed = &scene->strokes[MDT_STROKE_CORE_EDGE];
        MDT_APPEND(needed, certificate.edges.at, certificate.edges.count);
        mdt_edges *bundles = &scene->strokes[MDT_STROKE_CORE_BUNDLE];
        for (mdt_bundle bundle = 0; bundle < 2 * certificate.table.cuts.count; bundle++)
            MDT_PUSH(bundles) = bundle_line(&certificate.table, bundle);
        mdt_sort_edges(bundles);
        add_hubs(&scene->strokes[MDT_STROKE_HUB], &certificate.table);
        MDT_APPEND(pairs, certificate.excluded.at, certificate.excluded.count);
        for (size_t i = 0; i < certificate.clause_count; i++)
            MDT_PUSH(pairs) = certificate.proof.steps.at[i].pair;
        mdt_sort_edges(pairs);
    }
    mdt_certificate_release(&certificate);
    return done;
}

/* Moves each edge that only one of the two results has to a stroke of its own. */
static bool add_difference(struct mdt_scene *scene, struct mdt_error *error)
{
    const struct mdt_state *state = scene->state;
    const struct mdt_state *other = scene->options->other;
    uint32_t *ours = mdt_locate_points(&state->points, other->points.written, other->points.count);
    bool same = other->points.count == state->points.count;
    for (uint32_t i = 0; i < other->points.count; i++)
        same &= ours[i] != MDT_NO_POINT;
    mdt_edges theirs = {0};
    struct mdt_map shared = {0};
    if (same)
        mdt_graph_list(&other->graph, &theirs);
    for (size_t i = 0; i < theirs.count; i++) {
        struct mdt_edge edge = mdt_edge_of(ours[theirs.at[i].a], ours[theirs.at[i].b]);
        if (mdt_graph_has(&state->graph, edge))
            mdt_map_entry(&shared, mdt_edge_key(edge));
        else
            MDT_PUSH(&scene->strokes[MDT_STROKE_ONLY_THERE]) = edge;
    }
    mdt_edges *edges = &scene->strokes[MDT_STROKE_EDGE];
    size_t kept = 0;
    for (size_t i = 0; i < edges->count; i++) {
        if (mdt_has_edge(&shared, edges->at[i]))
            edges->at[kept++] = edges->at[i];
        else
            MDT_PUSH(&scene->strokes[MDT_STROKE_ONLY_HERE]) = edges->at[i];
    }
    edges->count = kept;
    /* A wide pale line under each difference lets the eye find it among many points. */
    for (int stroke = MDT_STROKE_ONLY_THERE; stroke <= MDT_STROKE_ONLY_HERE; stroke++)
        MDT_APPEND(&scene->strokes[MDT_STROKE_DIFFERENCE], scene->strokes[stroke].at,
                   scene->strokes[stroke].count);
    mdt_map_release(&shared);
    MDT_RELEASE(&theirs);
    free(ours);
    return same || MDT_FAIL(error, MDT_EXIT_INPUT, "%s: the points are not those of %s",
                            scene->options->other_name, scene->options->name);
}

static void add_search(mdt_edges *strokes, const struct mdt_state *state)
{
    mdt_list_edge_set(&state->certain, &strokes[MDT_STROKE_CERTAIN]);
    for (size_t i = 0; i < state->crossings.count; i++) {
        struct mdt_crossing crossing = state->crossings.at[i];
        if (!mdt_has_edge(&state->impossible, crossing.first) &&
            !mdt_has_edge(&state->impossible, crossing.second)) {
            MDT_PUSH(&strokes[MDT_STROKE_CROSSING]) = crossing.first;
            MDT_PUSH(&strokes[MDT_STROKE_CROSSING]) = crossing.second;
        }
    }
    for (size_t i = 0; i < state->clauses.count; i++)
        MDT_PUSH(&strokes[MDT_STROKE_EDGE_CLAUSE_PAIR]) = state->clauses.at[i].pair;
    MDT_APPEND(&strokes[MDT_STROKE_CLAUSE_EDGE], state->clause_edges.at, state->clause_edges.count);
    mdt_sort_edges(&strokes[MDT_STROKE_CERTAIN]);
    mdt_sort_edges(&strokes[MDT_STROKE_CROSSING]);
    mdt_sort_edges(&strokes[MDT_STROKE_EDGE_CLAUSE_PAIR]);
    mdt_sort_edges(&strokes[MDT_STROKE_CLAUSE_EDGE]);
}

static struct mdt_edge ends(struct mdt_path path)
{
    return mdt_edge_of(path.at[0], mdt_path_end(path));
}

bool mdt_scene_build(struct mdt_scene *scene, const struct mdt_state *state,
                     const struct mdt_draw_options *options, struct mdt_error *error)
{
    *scene = (struct mdt_scene){state, options,
                                .labels = mdt_list_labels(&state->points, &state->list.labels)};
    mdt_edges *strokes = scene->strokes;
    mdt_graph_list(&state->graph, &strokes[MDT_STROKE_EDGE]);
    mdt_list_edge_set(&state->required, &strokes[MDT_STROKE_REQUIRED]);
    mdt_sort_edges(&strokes[MDT_STROKE_REQUIRED]);
    for (size_t i = 0; i < state->candidates.count; i++) {
        struct mdt_edge edge = state->candidates.at[i];
        if (!mdt_has_edge(&state->impossible, edge))
            MDT_PUSH(&strokes[MDT_STROKE_CANDIDATE]) = edge;
    }
    for (size_t i = 1; i < state->path.count; i++)
        MDT_PUSH(&strokes[MDT_STROKE_PATH]) = mdt_edge_of(state->path.at[i - 1], state->path.at[i]);
    if (state->path.count)
        MDT_PUSH(&strokes[MDT_STROKE_STRAIGHT]) = ends(mdt_path_of(&state->path));
    for (size_t i = 0; i < state->violations.ends.count; i++) {
        struct mdt_edge pair = ends(mdt_path_list_get(&state->violations, i));
        if (!state->path.count ||
            mdt_edge_key(pair) != mdt_edge_key(ends(mdt_path_of(&state->path))))
            MDT_PUSH(&strokes[MDT_STROKE_VIOLATION]) = pair;
    }
    const struct mdt_domain *domain = state->points.domain;
    for (size_t i = 0; domain && i < domain->segments.count; i++) {
        struct mdt_segment segment = domain->segments.at[i];
        MDT_PUSH(&strokes[segment.weight ? MDT_STROKE_BOUNDARY : MDT_STROKE_CONSTRAINT]) =
            segment.edge;
    }
    for (enum mdt_list list = 0; list < MDT_LISTS; list++)
        MDT_APPEND(&strokes[list == MDT_KEPT ? MDT_STROKE_KEPT : MDT_STROKE_FORBIDDEN],
                   mdt_listed(&state->points, list)->at, mdt_listed(&state->points, list)->count);
    mdt_list_edge_set(&state->unjoined, &strokes[MDT_STROKE_VIOLATION]);
    add_search(strokes, state);
    add_cuts(strokes, &state->cuts);
    return (!state->certificate.count || add_core(scene, error)) &&
           (!options->other || add_difference(scene, error));
}

void mdt_scene_release(struct mdt_scene *scene)
{
    for (int i = 0; i < MDT_STROKES; i++)
        MDT_RELEASE(&scene->strokes[i]);
    free(scene->labels);
}
