/* A short path for a pair, or else its path clause: mdt_route_or_explain of state.h. The strikes
 * are chosen in the pair's subgraph, and only then checked on all points. */
#include "stages/separate/cuts/state.h"

#include <assert.h>

enum { LEAST_STRIDE = 3 };

struct explanation {
    struct mdt_cut_search *search;
    struct mdt_strike *strikes;
    struct mdt_subgraph *graph;
    mdt_indices selected;      /* positions in the list of strikes, rising */
    struct mdt_path_list hits; /* for each short path that was found, the strikes that hit it */
    mdt_indices scratch;
};

static bool is_hit(const struct explanation *explanation, struct mdt_path hits,
                   enum mdt_avoided avoided)
{
    for (size_t i = 0; i < hits.count; i++)
        if (mdt_is_avoided(&explanation->strikes[hits.at[i]], avoided))
            return true;
    return false;
}

/* Looks among the known paths first, and sets the hits of the one that it finds. */
static bool find_short_path(struct explanation *explanation, enum mdt_avoided avoided,
                            struct mdt_path *hits)
{
    for (size_t i = 0; i < explanation->hits.ends.count; i++) {
        *hits = mdt_path_list_get(&explanation->hits, i);
        if (!is_hit(explanation, *hits, avoided))
            return true;
    }
    if (!mdt_subgraph_route(explanation->graph, mdt_cut_bound(explanation->search), avoided))
        return false;
    explanation->scratch.count = 0;
    mdt_subgraph_hits(explanation->graph, &explanation->scratch);
    *hits = mdt_path_of(&explanation->scratch);
    mdt_path_list_add(&explanation->hits, *hits);
    return true;
}

/* Early strikes make the search jump back far. Of those at level 0, a late one tends to take more.
 */
static uint32_t choose_strike(const struct explanation *explanation, struct mdt_path hits)
{
    assert(hits.count);
    uint32_t best = hits.at[0];
    for (size_t i = 1; i < hits.count; i++) {
        bool both_root = explanation->strikes[best].root && explanation->strikes[hits.at[i]].root;
        best = (hits.at[i] > best) == both_root ? hits.at[i] : best;
    }
    return best;
}

static void select_strike(struct explanation *explanation, uint32_t strike)
{
    mdt_indices *selected = &explanation->selected;
    explanation->strikes[strike].selected = true;
    MDT_PUSH(selected) = strike;
    size_t place = selected->count - 1;
    for (; place && selected->at[place - 1] > strike; place--)
        selected->at[place] = selected->at[place - 1];
    selected->at[place] = strike;
}

/* Selects strikes until no short path is found, and drops those of them that are not needed. */
static void block_paths(struct explanation *explanation, enum mdt_avoided avoided)
{
    struct mdt_path hits;
    while (find_short_path(explanation, avoided, &hits))
        select_strike(explanation, choose_strike(explanation, hits));
    for (size_t i = explanation->selected.count; i--;) {
        struct mdt_strike *strike = &explanation->strikes[explanation->selected.at[i]];
        if (strike->root != (avoided == MDT_AVOID_SELECTED))
            continue;
        strike->selected = false;
        strike->selected = find_short_path(explanation, avoided, &hits);
    }
}

/* The strikes of level 0 cost a lemma nothing, so the others are chosen with all of those. */
static void choose_bundles(struct explanation *explanation, mdt_indices *bundles)
{
    block_paths(explanation, MDT_AVOID_SELECTED_AND_ROOT);
    block_paths(explanation, MDT_AVOID_SELECTED);
    bundles->count = 0;
    while (explanation->selected.count) {
        struct mdt_strike *strike =
            &explanation->strikes[explanation->selected.at[--explanation->selected.count]];
        if (strike->selected)
            MDT_PUSH(bundles) = strike->bundle;
        strike->selected = false;
    }
}

/* Whether any strike hits it. */
static bool note_path(struct explanation *explanation, struct mdt_path path)
{
    mdt_subgraph_add(explanation->graph, path);
    explanation->scratch.count = 0;
    for (size_t i = 1; i < path.count; i++)
        mdt_list_strikes_on(&explanation->search->allowed,
                            (struct mdt_edge){path.at[i - 1], path.at[i]}, &explanation->scratch);
    mdt_path_list_add(&explanation->hits, mdt_path_of(&explanation->scratch));
    return explanation->scratch.count;
}

/* In a large ellipse, a sample finds most paths far sooner. */
static bool route_without(struct explanation *explanation, const struct mdt_active_pair *pair,
                          struct mdt_literals bundles)
{
    struct mdt_router *router = &explanation->search->router;
    const struct mdt_bound *bound = mdt_cut_bound(explanation->search);
    explanation->scratch.count = 0;
    mdt_subgraph_list(pair->subgraph, &explanation->scratch);
    struct mdt_route_sample sample = {pair->stride, mdt_path_of(&explanation->scratch)};
    return (pair->stride > 1 && mdt_route_by_sample(router, pair->ends, bound, bundles, sample)) ||
           mdt_route(router, pair->ends, bound, bundles);
}

/* It ends, since each choice blocks all paths that were found before. */
bool mdt_route_or_explain(struct mdt_cut_search *search, uint32_t pair, mdt_indices *open)
{
    struct mdt_active_pair *active = &search->witnesses.pairs.at[pair];
    struct mdt_router *router = &search->router;
    const struct mdt_bound *bound = mdt_cut_bound(search);
    if (!active->subgraph) {
        active->subgraph = mdt_subgraph_new(&search->allowed, active->ends);
        double width = (double)mdt_count_in_ellipse(search->allowed.points, active->ends.a,
                                                    active->ends.b, bound->range.high);
        double stride = mdt_min(width / search->allowed.tuning->sample_points, 64);
        active->stride = stride < LEAST_STRIDE ? 1 : (uint32_t)stride;
    }
    struct explanation explanation = {search, search->allowed.strikes.at,
                                      .graph = active->subgraph};
    bool found = true;
    do {
        if (mdt_subgraph_serve(active->subgraph, bound, &router->path, &router->length))
            break;
        choose_bundles(&explanation, open);
        found = route_without(&explanation, active, (struct mdt_literals){open->at, open->count});
    } while (found && note_path(&explanation, mdt_path_of(&router->path)));
    MDT_RELEASE(&explanation.selected);
    MDT_RELEASE(&explanation.scratch);
    mdt_path_list_release(&explanation.hits);
    return found;
}
