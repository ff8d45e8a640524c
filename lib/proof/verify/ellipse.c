#include "proof/verify/ellipse.h"

#include "core/geometry/lists.h"

void mdt_ellipse_points(const struct mdt_points *points, struct mdt_edge foci, double length,
                        mdt_indices *inside)
{
    const struct mdt_tree *tree = &points->tree;
    inside->count = 0;
    for (uint32_t index = MDT_TREE_ROOT; index;) {
        const struct mdt_tree_node *node = &tree->nodes[index];
        double least = sqrt(mdt_box_squared_distance(&node->box, points->xy[foci.a])) +
                       sqrt(mdt_box_squared_distance(&node->box, points->xy[foci.b]));
        bool outside = mdt_surely_less(points, length, least);
        for (uint32_t p = node->begin; !outside && index >= tree->first_leaf && p < node->end; p++)
            if (!mdt_surely_less(points, length,
                                 mdt_distance(points, foci.a, p) + mdt_distance(points, p, foci.b)))
                MDT_PUSH(inside) = p;
        index = outside ? mdt_tree_skip(index) : mdt_tree_enter(tree, index);
    }
}

bool mdt_cuts_off(const struct mdt_points *points, struct mdt_edge edge, struct mdt_edge pair,
                  const struct mdt_bound *bound)
{
    const uint32_t one_way[] = {pair.a, edge.a, pair.b};
    const uint32_t other_way[] = {pair.a, edge.b, pair.b};
    return mdt_cross(points, edge.a, edge.b, pair.a, pair.b) &&
           !mdt_bound_admits(points, bound, (struct mdt_path){one_way, 3}) &&
           !mdt_bound_admits(points, bound, (struct mdt_path){other_way, 3});
}

bool mdt_edge_remains(void *context, uint32_t a, uint32_t b)
{
    struct mdt_ellipse *ellipse = context;
    const mdt_edges *pairs = &ellipse->certificate->excluded;
    struct mdt_edge edge = mdt_edge_of(a, b);
    if (mdt_has_edge(&ellipse->named, edge) || !mdt_pair_counts(ellipse->points, a, b) ||
        mdt_is_barred(ellipse->points, a, b))
        return false;
    for (size_t i = 0; i < pairs->count; i++) {
        if (mdt_cuts_off(ellipse->points, edge, pairs->at[ellipse->excluded],
                         &ellipse->certificate->bound))
            return false;
        if (++ellipse->excluded == pairs->count)
            ellipse->excluded = 0;
    }
    for (size_t i = 0; i < ellipse->inside.count; i++)
        if (mdt_between(ellipse->points, a, ellipse->inside.at[i], b))
            return false;
    return true;
}

void mdt_ellipse_init(struct mdt_ellipse *ellipse, const struct mdt_points *points,
                      const struct mdt_certificate *certificate, size_t position)
{
    const struct mdt_step *clause = &certificate->proof.steps.at[position];
    *ellipse = (struct mdt_ellipse){points, certificate, .pair = clause->pair};
    const mdt_literal *literals = mdt_literals_of(&certificate->proof, position);
    for (size_t i = 0; i < clause->literal_count; i++)
        mdt_map_entry(&ellipse->named, mdt_edge_key(certificate->edges.at[literals[i] / 2]));
    double span = mdt_distance(points, clause->pair.a, clause->pair.b);
    mdt_ellipse_points(points, clause->pair, certificate->bound.range.high * span,
                       &ellipse->inside);
}

void mdt_ellipse_release(struct mdt_ellipse *ellipse)
{
    mdt_map_release(&ellipse->named);
    MDT_RELEASE(&ellipse->inside);
}

bool mdt_clause_holds(struct mdt_finder *finder, const struct mdt_certificate *certificate,
                      size_t position)
{
    struct mdt_ellipse ellipse;
    mdt_ellipse_init(&ellipse, finder->points, certificate, position);
    finder->vertices = &ellipse.inside;
    finder->usable = mdt_edge_remains;
    finder->context = &ellipse;
    bool found = mdt_finder_run(finder, ellipse.pair.a, ellipse.pair.b, &certificate->bound);
    finder->vertices = finder->context = NULL;
    mdt_ellipse_release(&ellipse);
    return !found;
}
