#include "graph/pieces.h"

#include "algorithms/dilation/dilation.h"
#include "algorithms/mesh/constrain.h"
#include "core/base/partition.h"
#include "graph/ranking.h"

#include <assert.h>

/* Up to this many points, all pairs are quicker than a point set of the piece's own. */
enum { SMALL_PIECE = 48 };

#define MIXED UINT32_MAX

void mdt_pieces_init(struct mdt_pieces *pieces, const struct mdt_points *points,
                     const struct mdt_graph *graph)
{
    struct mdt_partition parts;
    mdt_partition_graph(&parts, graph);
    *pieces = (struct mdt_pieces){points, graph, .of = mdt_alloc(points->count, sizeof(uint32_t)),
                                  .members = mdt_alloc(points->count, sizeof(uint32_t)),
                                  .starts = mdt_zalloc(parts.count + (size_t)2, sizeof(uint32_t))};
    memset(pieces->of, 0xff, points->count * sizeof *pieces->of);
    for (uint32_t rank = 0; rank < points->count; rank++) {
        uint32_t *piece = &pieces->of[mdt_partition_find(&parts, points->by_id[rank])];
        *piece = *piece == UINT32_MAX ? pieces->count++ : *piece;
        pieces->of[points->by_id[rank]] = *piece;
        pieces->starts[*piece + 2]++;
    }
    for (uint32_t piece = 0; piece < pieces->count; piece++)
        pieces->starts[piece + 2] += pieces->starts[piece + 1];
    for (uint32_t rank = 0; rank < points->count; rank++)
        pieces->members[pieces->starts[pieces->of[points->by_id[rank]] + 1]++] =
            points->by_id[rank];
    free(parts.parent);
}

void mdt_pieces_release(struct mdt_pieces *pieces)
{
    free(pieces->of);
    free(pieces->members);
    free(pieces->starts);
}

/* The pieces of the Delaunay triangulation. No pair between two of them counts. */
struct islands {
    struct mdt_graph delaunay;
    struct mdt_pieces pieces;
};

static void islands_init(struct islands *islands, const struct mdt_points *points, unsigned threads)
{
    struct mdt_mesh mesh;
    mdt_mesh_build_on(threads, &mesh, points);
    mdt_edges edges = {0};
    mdt_mesh_list(&mesh, &edges);
    mdt_mesh_release(&mesh);
    islands->delaunay = (struct mdt_graph){0};
    mdt_graph_build_on(threads, &islands->delaunay, points->count, edges.at, edges.count);
    MDT_RELEASE(&edges);
    mdt_pieces_init(&islands->pieces, points, &islands->delaunay);
}

static void islands_release(struct islands *islands)
{
    mdt_pieces_release(&islands->pieces);
    mdt_graph_release(&islands->delaunay);
}

/* For each node of the tree, the piece of all its points, or MIXED. The caller frees the array. */
static uint32_t *label_nodes(const struct mdt_pieces *pieces)
{
    const struct mdt_tree *tree = &pieces->points->tree;
    uint32_t *labels = mdt_alloc(2 * (size_t)tree->first_leaf, sizeof *labels);
    for (size_t i = 2 * (size_t)tree->first_leaf - 1; i; i--) {
        labels[i] = pieces->of[tree->nodes[i].begin];
        if (i < tree->first_leaf && (labels[2 * i] != labels[i] || labels[2 * i + 1] != labels[i]))
            labels[i] = MIXED;
        for (uint32_t p = tree->nodes[i].begin; i >= tree->first_leaf && p < tree->nodes[i].end;
             p++)
            labels[i] = pieces->of[p] == labels[i] ? labels[i] : MIXED;
    }
    return labels;
}

static void offer_if_unjoined(struct mdt_ranking *ranking, const struct mdt_pieces *pieces,
                              uint32_t s, uint32_t t)
{
    const struct mdt_points *points = pieces->points;
    if (s < t && pieces->of[s] != pieces->of[t] &&
        !(ranking->full &&
          mdt_surely_less(points, ranking->last_distance, mdt_distance(points, s, t))) &&
        mdt_pair_counts(points, s, t))
        mdt_offer_path(ranking, (struct mdt_path){(const uint32_t[]){s, t}, 2});
}

/* The Delaunay edges between pieces come first, so that the walks of the tree stay short. */
void mdt_list_unjoined_pairs(const struct mdt_pieces *pieces, size_t most, unsigned threads,
                             struct mdt_path_list *pairs)
{
    const struct mdt_points *points = pieces->points;
    const struct mdt_tree *tree = &points->tree;
    struct islands islands;
    islands_init(&islands, points, threads);
    struct mdt_ranking ranking = {points, .size = most};
    for (uint32_t s = 0; s < points->count; s++)
        for (uint32_t i = 0; i < mdt_degree(&islands.delaunay, s); i++)
            offer_if_unjoined(&ranking, pieces, s, mdt_neighbours(&islands.delaunay, s)[i]);
    mdt_trim_ranking(&ranking);
    uint32_t *node_pieces = label_nodes(pieces);
    uint32_t *node_islands = label_nodes(&islands.pieces);
    for (uint32_t s = 0; s < points->count; s++)
        for (uint32_t i = MDT_TREE_ROOT; i;) {
            const struct mdt_tree_node *node = &tree->nodes[i];
            bool skipped =
                node->end <= s || node_pieces[i] == pieces->of[s] ||
                (node_islands[i] != MIXED && node_islands[i] != islands.pieces.of[s]) ||
                (ranking.full &&
                 mdt_surely_less(points, ranking.last_distance,
                                 sqrt(mdt_box_squared_distance(&node->box, points->xy[s]))));
            for (uint32_t t = node->begin; !skipped && i >= tree->first_leaf && t < node->end; t++)
                offer_if_unjoined(&ranking, pieces, s, t);
            i = skipped ? mdt_tree_skip(i) : mdt_tree_enter(tree, i);
        }
    mdt_trim_ranking(&ranking);
    mdt_path_list_release(pairs);
    *pairs = ranking.paths;
    mdt_map_release(&ranking.offered);
    free(node_pieces);
    free(node_islands);
    islands_release(&islands);
}

/* A piece can be measured as a point set of its own only if it has all constraints of the islands
 * that it lies on. The caller frees the marks, which are by piece. */
static bool *mark_incomplete(const struct mdt_pieces *pieces, unsigned threads)
{
    const struct mdt_points *points = pieces->points;
    bool *incomplete = mdt_zalloc(pieces->count, sizeof *incomplete);
    if (!points->domain)
        return incomplete;
    struct islands islands;
    islands_init(&islands, points, threads);
    for (uint32_t island = 0; island < islands.pieces.count; island++) {
        struct mdt_path members = mdt_members_of(&islands.pieces, island);
        uint32_t owner = pieces->count; /* of all its constraints */
        for (size_t i = 0; i < members.count; i++) {
            uint32_t piece = pieces->of[members.at[i]];
            if (mdt_touches_constraint(points, members.at[i]))
                owner = owner == pieces->count || owner == piece ? piece : MIXED;
        }
        for (size_t i = 0; i < members.count; i++)
            incomplete[pieces->of[members.at[i]]] |= pieces->of[members.at[i]] != owner;
    }
    islands_release(&islands);
    return incomplete;
}

static uint32_t translate(const struct mdt_points *from, const struct mdt_points *to,
                          uint32_t point)
{
    return mdt_point_index(to, mdt_point_id(from, point));
}

static void copy_piece(const struct mdt_pieces *pieces, struct mdt_path members, unsigned threads,
                       struct mdt_points *own, struct mdt_graph *graph)
{
    const struct mdt_points *points = pieces->points;
    struct mdt_point_list list = {0};
    for (size_t i = 0; i < members.count; i++)
        MDT_PUSH(&list.points) = points->written[members.at[i]];
    struct mdt_error error;
    bool valid = mdt_points_build(own, &list, points->numbers, threads, &error);
    assert(valid && own->count == members.count);
    mdt_edges edges = {0};
    mdt_segments segments = {0};
    for (size_t i = 0; i < members.count; i++) {
        uint32_t p = members.at[i];
        uint32_t from = translate(points, own, p);
        for (uint32_t k = 0; k < mdt_degree(pieces->graph, p); k++)
            MDT_PUSH(&edges) =
                mdt_edge_of(from, translate(points, own, mdt_neighbours(pieces->graph, p)[k]));
        const struct mdt_domain *domain = points->domain;
        for (uint32_t k = domain ? domain->first_dart[p] : 0;
             domain && k < domain->first_dart[p + 1]; k++) {
            uint32_t to = translate(points, own, domain->darts.at[k].to);
            if (from < to)
                MDT_PUSH(&segments) = (struct mdt_segment){{from, to}, domain->darts.at[k].weight};
        }
    }
    valid = valid && mdt_set_domain(own, &segments, &error);
    assert(valid);
    (void)valid;
    mdt_graph_build_on(threads, graph, own->count, edges.at, edges.count);
    MDT_RELEASE(&edges);
    mdt_point_list_release(&list);
}

static void measure_alone(const struct mdt_pieces *pieces, struct mdt_path members,
                          unsigned threads, struct mdt_ranking *ranking)
{
    struct mdt_points own;
    struct mdt_graph graph = {0};
    copy_piece(pieces, members, threads, &own, &graph);
    struct mdt_dilation *dilation = mdt_dilation_new(&own, threads);
    bool connected = mdt_dilation_update(dilation, &graph, &(struct mdt_bound){0}, 0);
    assert(connected);
    (void)connected;
    struct mdt_path worst = mdt_dilation_worst(dilation);
    mdt_indices path = {0};
    for (size_t i = 0; i < worst.count; i++)
        MDT_PUSH(&path) = translate(&own, pieces->points, worst.at[i]);
    if (path.count)
        mdt_offer_path(ranking, mdt_path_of(&path));
    MDT_RELEASE(&path);
    mdt_dilation_free(dilation);
    mdt_graph_release(&graph);
    mdt_domain_free(own.domain);
    mdt_points_release(&own);
}

void mdt_measure_pieces(const struct mdt_pieces *pieces, unsigned threads,
                        struct mdt_path_list *worst)
{
    bool *incomplete = mark_incomplete(pieces, threads);
    struct mdt_astar search;
    mdt_astar_init(&search, pieces->points);
    for (uint32_t piece = 0; piece < pieces->count; piece++) {
        struct mdt_path members = mdt_members_of(pieces, piece);
        struct mdt_ranking ranking = {pieces->points, .size = 1};
        if (members.count > SMALL_PIECE && !incomplete[piece])
            measure_alone(pieces, members, threads, &ranking);
        else
            for (size_t i = 0; members.count > 1 && i < members.count; i++)
                mdt_offer_all_from(&ranking, &search, pieces->graph, members.at[i]);
        mdt_trim_ranking(&ranking);
        mdt_path_list_add(worst, ranking.full ? mdt_path_list_get(&ranking.paths, 0)
                                              : (struct mdt_path){0});
        mdt_ranking_release(&ranking);
    }
    mdt_astar_release(&search);
    free(incomplete);
}
