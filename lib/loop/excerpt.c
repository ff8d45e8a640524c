#include "loop/excerpt.h"

#include "core/base/bits.h"
#include "core/geometry/queries.h"
#include "io/stream/facts.h"

/* Starting a process costs about as much as sending this many points. */
enum { START_COST = 2048 };

struct excerpt {
    struct mdt_state shown; /* a shallow copy, but for its clauses and thresholds */
    uint64_t *members;      /* a set of points */
    size_t cost;
};

static void add_points(struct excerpt *excerpt, const mdt_indices *points)
{
    for (size_t i = 0; i < points->count; i++)
        mdt_bit_add(excerpt->members, (int)points->at[i]);
    excerpt->cost += points->count;
}

static void add_ends(struct excerpt *excerpt, struct mdt_edge edge)
{
    mdt_bit_add(excerpt->members, (int)edge.a);
    mdt_bit_add(excerpt->members, (int)edge.b);
    excerpt->cost++;
}

static void add_edge_set(struct excerpt *excerpt, const struct mdt_map *set)
{
    for (size_t i = 0; i < set->capacity; i++)
        if (set->slots[i].key != MDT_NO_KEY)
            add_ends(excerpt, mdt_edge_from_key(set->slots[i].key));
}

/* The ellipse of a violation is needed. A longer one also holds most pairs that exclude its edges.
 */
static void add_surroundings(struct excerpt *excerpt, const struct mdt_state *state, size_t budget)
{
    const struct mdt_points *points = &state->points;
    mdt_edges pairs = {0};
    mdt_indices near = {0};
    mdt_list_violated_pairs(&(struct mdt_facts){state, .bound = state->bound}, &pairs);
    for (size_t i = 0; i < pairs.count && excerpt->cost <= budget; i++) {
        struct mdt_edge pair = pairs.at[i];
        double length = state->bound.range.high * mdt_distance(points, pair.a, pair.b);
        near.count = 0;
        mdt_points_in_ellipse(points, pair.a, pair.b, state->tuning.excerpt_reach * length, &near);
        add_points(excerpt, &near);
    }
    MDT_RELEASE(&pairs);
    MDT_RELEASE(&near);
}

/* Only the clauses that hold for the bound, and only the thresholds of their edges. */
static void add_clauses(struct excerpt *excerpt, const struct mdt_state *state)
{
    struct mdt_state *shown = &excerpt->shown;
    bool *holds = mdt_mark_covering_bounds(&state->points, &state->clauses, &state->bound);
    for (size_t i = 0; i < state->clauses.count; i++) {
        struct mdt_clause clause = state->clauses.at[i];
        if (!holds[clause.bound])
            continue;
        MDT_PUSH(&shown->clauses) = clause;
        add_ends(excerpt, clause.pair);
        add_points(excerpt, &state->clauses.bounds.at[clause.bound].path);
        for (size_t k = 0; k < clause.count; k++) {
            struct mdt_edge edge = state->clause_edges.at[clause.first + k];
            const uint64_t *pair = mdt_map_find(&state->thresholds, mdt_edge_key(edge));
            add_ends(excerpt, edge);
            if (pair) {
                *mdt_map_entry(&shown->thresholds, mdt_edge_key(edge)) = *pair;
                add_ends(excerpt, mdt_edge_from_key(*pair));
            }
        }
    }
    free(holds);
}

/* The points that the records name. */
static void add_records(struct excerpt *excerpt, const struct mdt_state *state, mdt_kinds kinds)
{
    add_points(excerpt, &state->bound.path);
    if (kinds & MDT_REQUIRED_KINDS)
        add_edge_set(excerpt, &state->required);
    if (kinds & MDT_DILATION_KINDS) {
        add_points(excerpt, &state->path);
        add_points(excerpt, &state->violations.points);
    }
    if (kinds & MDT_CANDIDATE_KINDS) {
        add_points(excerpt, &state->enumerated.path);
        add_edge_set(excerpt, &state->regions);
        for (size_t i = 0; i < state->candidates.count; i++)
            add_ends(excerpt, state->candidates.at[i]);
    }
    if (kinds & MDT_KIND(CLAUSE))
        add_clauses(excerpt, state);
}

static void put_members(struct mdt_output *out, const struct excerpt *excerpt, bool with_edges)
{
    const struct mdt_points *points = &excerpt->shown.points;
    const struct mdt_graph *graph = &excerpt->shown.graph;
    mdt_indices members = {0};
    for (int word = 0; word <= (int)points->count / 64; word++)
        for (uint64_t bits = excerpt->members[word]; bits;)
            MDT_PUSH(&members) = (uint32_t)mdt_bits_take(&bits, word);
    for (size_t i = 0; i < members.count; i++)
        mdt_put_point_record(out, &points->written[members.at[i]]);
    for (size_t i = 0; with_edges && i < members.count; i++)
        for (uint32_t k = 0; k < mdt_degree(graph, members.at[i]); k++) {
            struct mdt_edge edge = {members.at[i], mdt_neighbours(graph, members.at[i])[k]};
            if (edge.a < edge.b && mdt_bit(excerpt->members, (int)edge.b))
                mdt_put_edge_record(out, points, MDT_RECORD_EDGE, edge);
        }
    MDT_RELEASE(&members);
}

bool mdt_put_excerpt(struct mdt_output *out, const struct mdt_state *state, enum mdt_stage_id stage,
                     mdt_kinds kinds, size_t *budget)
{
    struct excerpt excerpt = {*state, mdt_zalloc(state->points.count / 64 + 1, sizeof(uint64_t)),
                              START_COST};
    excerpt.shown.clauses = (struct mdt_clause_list){.bounds = state->clauses.bounds};
    excerpt.shown.thresholds = (struct mdt_map){0};
    add_records(&excerpt, state, kinds);
    if (stage != MDT_CNF)
        add_surroundings(&excerpt, state, *budget);
    bool affordable = excerpt.cost <= *budget;
    if (affordable) {
        *budget -= excerpt.cost;
        put_members(out, &excerpt, kinds & MDT_GRAPH_KINDS);
        mdt_put_state(out, &excerpt.shown, (kinds & ~MDT_GRAPH_KINDS) | MDT_KIND(END));
    }
    free(excerpt.members);
    free(excerpt.shown.clauses.at);
    mdt_map_release(&excerpt.shown.thresholds);
    return affordable;
}
