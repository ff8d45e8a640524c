/* The check of a clause gives a short path that remains. We look for a pair that one of its edges
 * cuts off, exclude that pair, and check again. */
#include "proof/certify/exclude.h"

#include "algorithms/mesh/constrain.h"
#include "io/stream/fields.h"
#include "proof/verify/bundles.h"
#include "proof/verify/ellipse.h"
#include "proof/verify/refuse.h"

/* After this many checks of one clause, pairs are sought during the check, among this
 * many points. */
enum { LAZY_CHECKS = 16, NEAR_POINTS = 200 };

/* Finding the pairs that path clauses use takes a whole check. That is spared if it would not
 * shorten the certificate much. */
enum { MANY_CLAUSES = 100, PAIRS_PER_CLAUSE = 20 };

struct search {
    const struct mdt_points *points;
    struct mdt_certificate *certificate;
    struct mdt_finder finder;
    struct mdt_ellipse ellipse;
    mdt_indices near, sides[2];
    struct mdt_map searched; /* from an edge to how many points near it have no pair among them */
};

/* Looks among the points that are a detour of at most `slack` from the edge. Of the pairs that it
 * cuts off, the closest tends to be cut off by most other edges too. */
static bool exclude_near(struct search *search, struct mdt_edge edge, double slack)
{
    const struct mdt_points *points = search->points;
    mdt_ellipse_points(points, edge, mdt_distance(points, edge.a, edge.b) + slack, &search->near);
    uint64_t *searched = mdt_map_entry(&search->searched, mdt_edge_key(edge));
    if (search->near.count <= *searched)
        return false;
    search->sides[0].count = search->sides[1].count = 0;
    for (size_t i = 0; i < search->near.count; i++) {
        mdt_indices *side =
            &search->sides[mdt_orient(points, edge.a, edge.b, search->near.at[i]) > 0];
        MDT_PUSH(side) = search->near.at[i];
    }
    struct mdt_edge best = {0, 0};
    double least = INFINITY;
    for (size_t i = 0; i < search->sides[0].count; i++) {
        for (size_t j = 0; j < search->sides[1].count; j++) {
            struct mdt_edge pair = mdt_edge_of(search->sides[0].at[i], search->sides[1].at[j]);
            double square = mdt_squared_distance(points->xy[pair.a], points->xy[pair.b]);
            if (square < least && mdt_cuts_off(points, edge, pair, &search->certificate->bound) &&
                mdt_pair_counts(points, pair.a, pair.b)) {
                least = square;
                best = pair;
            }
        }
    }
    if (best.a == best.b)
        *searched = search->near.count;
    else
        MDT_PUSH(&search->certificate->excluded) = best;
    return best.a != best.b;
}

/* If IJ cuts off LR, the path around its nearer end adds at most |IJ|, so (rho - 1) |LR| <= |IJ|.
 * The path from I to J through L or R then adds at most 2 |LR|; 4 leaves room for rounding. */
static double greatest_slack(const struct search *search, struct mdt_edge edge)
{
    double excess = search->certificate->bound.range.low - 1;
    return excess > 0 ? 4 * mdt_distance(search->points, edge.a, edge.b) / excess : INFINITY;
}

/* Widens the search around all edges of the path together, since most of them cut off nothing. */
static bool exclude_on_path(struct search *search, struct mdt_path path)
{
    double slack = 0x1p-10 * mdt_path_length(search->points, path);
    for (bool more = true; more;) {
        more = false;
        for (size_t i = 1; i < path.count; i++) {
            struct mdt_edge edge = mdt_edge_of(path.at[i - 1], path.at[i]);
            double greatest = greatest_slack(search, edge);
            if (exclude_near(search, edge, mdt_min(slack, greatest)))
                return true;
            more |= slack < greatest && search->near.count < search->points->count;
        }
        slack *= 2;
    }
    return false;
}

static bool survives_near_pairs(void *context, uint32_t a, uint32_t b)
{
    struct search *search = context;
    if (!mdt_edge_remains(&search->ellipse, a, b))
        return false;
    double length = mdt_distance(search->points, a, b);
    for (int halvings = 16; halvings >= 0; halvings--) {
        if (exclude_near(search, mdt_edge_of(a, b), ldexp(length, -halvings)))
            return false;
        if (search->near.count > NEAR_POINTS)
            break;
    }
    return true;
}

/* One check for each pair finds few pairs, but is too slow where many are needed. */
static bool find_short_path(struct search *search, size_t position, bool eagerly)
{
    if (!eagerly)
        return !mdt_clause_holds(&search->finder, search->certificate, position);
    struct mdt_ellipse *ellipse = &search->ellipse;
    mdt_ellipse_init(ellipse, search->points, search->certificate, position);
    search->finder.vertices = &ellipse->inside;
    search->finder.usable = survives_near_pairs;
    search->finder.context = search;
    bool found = mdt_finder_run(&search->finder, ellipse->pair.a, ellipse->pair.b,
                                &search->certificate->bound);
    mdt_ellipse_release(ellipse);
    return found;
}

static bool complete_clause(struct search *search, size_t position, struct mdt_error *error)
{
    for (size_t checks = 0; find_short_path(search, position, checks >= LAZY_CHECKS); checks++) {
        struct mdt_path path = mdt_path_of(&search->finder.path);
        if (exclude_on_path(search, path))
            continue;
        struct mdt_output text = {0};
        mdt_put_path(&text, search->points, path);
        mdt_error_set(error, MDT_EXIT_NO,
                      "a clause for the pair %u %u does not follow: it has no edge of the short "
                      "path%.*s",
                      MDT_IDS(search->points, path.at[0], mdt_path_end(path)), (int)text.text.count,
                      text.text.at);
        mdt_output_close(&text);
        return false;
    }
    return true;
}

bool mdt_find_exclusions(const struct mdt_points *points, struct mdt_certificate *certificate,
                         struct mdt_error *error)
{
    struct search search = {.points = points, .certificate = certificate, .finder.points = points};
    bool found = true;
    for (size_t i = 0; found && i < certificate->clause_count; i++)
        found = complete_clause(&search, i, error);
    mdt_finder_release(&search.finder);
    MDT_RELEASE(&search.near);
    MDT_RELEASE(&search.sides[0]);
    MDT_RELEASE(&search.sides[1]);
    mdt_map_release(&search.searched);
    return found;
}

/* An ellipse lies within its length of either end, and a pair that cuts off an edge there meets it.
 */
static void keep_near_clauses(const struct mdt_points *points, struct mdt_certificate *certificate)
{
    struct mdt_box around = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (size_t i = 0; i < certificate->clause_count; i++) {
        struct mdt_edge pair = certificate->proof.steps.at[i].pair;
        struct mdt_xy end = points->xy[pair.a];
        double reach = 2 * certificate->bound.range.high * mdt_distance(points, pair.a, pair.b);
        around = mdt_box_union(around, (struct mdt_box){{end.x - reach, end.y - reach},
                                                        {end.x + reach, end.y + reach}});
    }
    mdt_edges *pairs = &certificate->excluded;
    size_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        struct mdt_box box = mdt_box_around(points->xy[pairs->at[i].a], points->xy[pairs->at[i].b]);
        if (mdt_boxes_meet(&box, &around))
            pairs->at[kept++] = pairs->at[i];
    }
    pairs->count = kept;
}

static void keep_used(const struct mdt_points *points, struct mdt_certificate *certificate)
{
    mdt_edges *pairs = &certificate->excluded;
    struct mdt_bundle_check *check = mdt_bundle_check_new(points, certificate);
    struct mdt_finder finder = {.points = points};
    for (size_t i = 0; i < certificate->clause_count; i++)
        (void)mdt_path_clause_holds(check, &finder, i);
    mdt_finder_release(&finder);
    size_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++)
        if (mdt_used_exclusion(check, i))
            pairs->at[kept++] = pairs->at[i];
    pairs->count = kept;
    mdt_bundle_check_free(check);
}

/* A path clause may rest on the stream's exclusions, and on every Delaunay edge as a pair. */
void mdt_exclude_for_cuts(const struct mdt_state *state, struct mdt_certificate *certificate)
{
    const struct mdt_points *points = &state->points;
    mdt_edges *pairs = &certificate->excluded;
    struct mdt_mesh mesh = {0};
    mdt_mesh_build_kept(1, &mesh, points);
    mdt_mesh_list(&mesh, pairs);
    mdt_mesh_release(&mesh);
    mdt_list_edge_set(&state->cuts.excluded, pairs);
    mdt_keep_counting_pairs(points, pairs);
    mdt_sort_edges(pairs);
    keep_near_clauses(points, certificate);
    if (certificate->clause_count < MANY_CLAUSES ||
        pairs->count > PAIRS_PER_CLAUSE * certificate->clause_count)
        keep_used(points, certificate);
    mdt_sort_edges_by_id(points, pairs);
}
