#include "stages/separate/cuts/witnesses.h"

#include <assert.h>

#define NO_EDGE UINT32_MAX

/* The nodes this many levels above the leaves are the lowest that keep edges. */
enum { SPARED_LEVELS = 1 };

void mdt_witnesses_init(struct mdt_witnesses *witnesses, struct mdt_allowed *allowed)
{
    *witnesses = (struct mdt_witnesses){.allowed = allowed};
    witnesses->node_count = 2 * allowed->points->tree.first_leaf >> SPARED_LEVELS;
    if (witnesses->node_count < 2)
        witnesses->node_count = 2;
    witnesses->nodes = mdt_zalloc(witnesses->node_count, sizeof *witnesses->nodes);
}

void mdt_witnesses_release(struct mdt_witnesses *witnesses)
{
    for (size_t i = 0; i < witnesses->pairs.count; i++) {
        free(witnesses->pairs.at[i].path.at);
        free(witnesses->pairs.at[i].edges.at);
        mdt_subgraph_free(witnesses->pairs.at[i].subgraph);
    }
    for (size_t i = 0; i < witnesses->edges.count; i++)
        free(witnesses->edges.at[i].users.at);
    for (uint32_t i = 0; i < witnesses->node_count; i++)
        free(witnesses->nodes[i].edges.at);
    free(witnesses->nodes);
    mdt_map_release(&witnesses->positions);
    MDT_RELEASE(&witnesses->pairs);
    MDT_RELEASE(&witnesses->queue);
    MDT_RELEASE(&witnesses->edges);
    MDT_RELEASE(&witnesses->free_edges);
    MDT_RELEASE(&witnesses->new_edges);
    MDT_RELEASE(&witnesses->old_edges);
    MDT_RELEASE(&witnesses->crossings);
}

uint32_t mdt_activate_pair(struct mdt_witnesses *witnesses, struct mdt_edge ends)
{
    uint64_t *position = mdt_map_entry(&witnesses->positions, mdt_edge_key(ends));
    if (!*position) {
        MDT_PUSH(&witnesses->pairs) = (struct mdt_active_pair){
            ends, .distance = mdt_distance(witnesses->allowed->points, ends.a, ends.b)};
        *position = witnesses->pairs.count;
    }
    return (uint32_t)*position - 1;
}

void mdt_queue_pair(struct mdt_witnesses *witnesses, uint32_t pair)
{
    if (!witnesses->pairs.at[pair].queued)
        mdt_heap_push(&witnesses->queue, -witnesses->pairs.at[pair].activity, pair);
    witnesses->pairs.at[pair].queued = true;
}

static uint32_t find_edge(struct mdt_witnesses *witnesses, struct mdt_edge ends)
{
    const struct mdt_site *site = mdt_site_of(witnesses->allowed, ends.a);
    for (size_t i = 0; i < site->witnessed.count; i++)
        if (site->witnessed.at[i].other == ends.b)
            return site->witnessed.at[i].edge;
    return NO_EDGE;
}

static uint32_t make_edge(struct mdt_witnesses *witnesses, struct mdt_edge ends)
{
    if (!witnesses->free_edges.count) {
        MDT_PUSH(&witnesses->free_edges) = (uint32_t)witnesses->edges.count;
        MDT_PUSH(&witnesses->edges) = (struct mdt_witness_edge){0};
    }
    uint32_t index = witnesses->free_edges.at[--witnesses->free_edges.count];
    struct mdt_witness_edge *edge = &witnesses->edges.at[index];
    *edge = (struct mdt_witness_edge){ends, .users = edge->users};
    for (int end = 0; end < 2; end++) {
        struct mdt_site *site = mdt_site_of(witnesses->allowed, end ? ends.b : ends.a);
        MDT_PUSH(&site->witnessed) = (struct mdt_incidence){
            end ? ends.a : ends.b, index, mdt_distance(witnesses->allowed->points, ends.a, ends.b)};
    }
    return index;
}

static void keep_edge(struct mdt_witnesses *witnesses, struct mdt_edge ends)
{
    struct mdt_allowed *allowed = witnesses->allowed;
    uint32_t index = find_edge(witnesses, ends);
    bool known = index != NO_EDGE;
    if (!known)
        index = make_edge(witnesses, ends);
    struct mdt_witness_edge *edge = &witnesses->edges.at[index];
    edge->kept = true;
    mdt_indices strikes = {0};
    if (!known)
        mdt_list_strikes_on(allowed, ends, &strikes);
    for (size_t i = 0; i < strikes.count; i++)
        if (!i || strikes.at[i] < edge->strike) {
            edge->strike = strikes.at[i];
            edge->serial = allowed->strikes.at[edge->strike].serial;
        }
    MDT_RELEASE(&strikes);
}

/* Few good triangulations cross these. */
void mdt_add_short_edges(struct mdt_witnesses *witnesses, uint32_t point)
{
    const struct mdt_mesh *mesh = &witnesses->allowed->mesh;
    mdt_site_of(witnesses->allowed, point)->has_short_edges = true;
    uint32_t half = mesh->leaving[point];
    do {
        if (witnesses->allowed->tuning->short_edges > 0 && mdt_is_inside_edge(mesh, half) &&
            mdt_is_short_edge(mesh, half) &&
            !mdt_is_forbidden(mesh->points, point, mdt_half_end(mesh, half)))
            keep_edge(witnesses, mdt_edge_of(point, mdt_half_end(mesh, half)));
        half = mdt_turn_half(mesh, half);
    } while (half != mesh->leaving[point]);
}

static void unindex_edge(struct mdt_witnesses *witnesses, struct mdt_witness_edge *edge)
{
    if (!edge->indexed)
        return;
    edge->indexed = false;
    struct mdt_edge_node *node = &witnesses->nodes[edge->node];
    struct mdt_boxed_edge last = node->edges.at[--node->edges.count];
    node->edges.at[edge->place] = last;
    witnesses->edges.at[last.edge].place = edge->place;
    for (uint32_t i = edge->node; i; i /= 2)
        witnesses->nodes[i].below--;
}

static void leave_edge(struct mdt_witnesses *witnesses, uint32_t index, uint32_t pair)
{
    struct mdt_witness_edge *edge = &witnesses->edges.at[index];
    size_t last = --edge->users.count;
    size_t place = last;
    while (edge->users.at[place] != pair)
        place--;
    edge->users.at[place] = edge->users.at[last];
    if (last)
        return;
    unindex_edge(witnesses, edge);
    if (edge->kept)
        return;
    for (int end = 0; end < 2; end++) {
        struct mdt_site *site = witnesses->allowed->sites[end ? edge->ends.b : edge->ends.a];
        struct mdt_incidence *incidence = site->witnessed.at;
        while (incidence->edge != index)
            incidence++;
        *incidence = site->witnessed.at[--site->witnessed.count];
    }
    MDT_PUSH(&witnesses->free_edges) = index;
}

/* A new witness mostly shares its edges with the old one, and those stay as they are. */
void mdt_set_witness(struct mdt_witnesses *witnesses, uint32_t pair, struct mdt_path path,
                     double length)
{
    struct mdt_active_pair *active = &witnesses->pairs.at[pair];
    mdt_indices *old = &witnesses->old_edges;
    MDT_ASSIGN(old, active->edges.at, active->edges.count);
    uint64_t unused = ++witnesses->clock;
    uint64_t taken = ++witnesses->clock;
    for (size_t i = 0; i < old->count; i++)
        witnesses->edges.at[old->at[i]].stamp = unused;
    MDT_ASSIGN(&active->path, path.at, path.count);
    active->ratio = length / active->distance;
    active->edges.count = 0;
    for (size_t i = 1; i < path.count; i++) {
        struct mdt_edge ends = mdt_edge_of(path.at[i - 1], path.at[i]);
        uint32_t index = find_edge(witnesses, ends);
        if (index == NO_EDGE)
            index = make_edge(witnesses, ends);
        struct mdt_witness_edge *edge = &witnesses->edges.at[index];
        if (edge->stamp == taken)
            continue;
        if (!edge->users.count)
            MDT_PUSH(&witnesses->new_edges) = index;
        if (edge->stamp != unused)
            MDT_PUSH(&edge->users) = pair;
        edge->stamp = taken;
        MDT_PUSH(&active->edges) = index;
    }
    for (size_t i = 0; i < old->count; i++)
        if (witnesses->edges.at[old->at[i]].stamp == unused)
            leave_edge(witnesses, old->at[i], pair);
}

bool mdt_is_served(const struct mdt_witnesses *witnesses, uint32_t pair)
{
    const mdt_indices *edges = &witnesses->pairs.at[pair].edges;
    for (size_t i = 0; i < edges->count; i++)
        if (mdt_is_struck(witnesses->allowed, &witnesses->edges.at[edges->at[i]]))
            return false;
    return edges->count;
}

static void note_struck(struct mdt_witnesses *witnesses, struct mdt_witness_edge *edge)
{
    if (mdt_is_struck(witnesses->allowed, edge))
        return;
    edge->strike = witnesses->allowed->strikes.count - 1;
    edge->serial = witnesses->allowed->serial;
    for (size_t i = 0; i < edge->users.count; i++)
        mdt_queue_pair(witnesses, edge->users.at[i]);
}

void mdt_note_strike(struct mdt_witnesses *witnesses)
{
    struct mdt_allowed *allowed = witnesses->allowed;
    mdt_bundle bundle = allowed->strikes.at[allowed->strikes.count - 1].bundle;
    const struct mdt_cut *cut = &allowed->table.cuts.at[bundle / 2];
    const mdt_indices *points = &allowed->table.hubs.at[cut->hub].points;
    uint32_t size = (uint32_t)points->count;
    uint32_t run = bundle % 2;
    if (mdt_run_end(cut, run + 2, size) - cut->starts[run + 2] <
        mdt_run_end(cut, run, size) - cut->starts[run])
        run += 2;
    for (uint32_t i = cut->starts[run], end = mdt_run_end(cut, run, size); i < end; i++) {
        uint32_t own = i < size ? i : i - size;
        const struct mdt_site *site = allowed->sites[points->at[own]];
        for (size_t k = 0; k < site->witnessed.count; k++) {
            struct mdt_incidence incidence = site->witnessed.at[k];
            uint32_t far = mdt_position_in_hub(allowed, cut->hub, incidence.other);
            if (far != MDT_NO_POINT && mdt_run_of(cut, far) == (run ^ 2) &&
                mdt_is_visible(allowed, cut->hub, own, far))
                note_struck(witnesses, &witnesses->edges.at[incidence.edge]);
        }
        *allowed->work += 1;
    }
}

void mdt_evict_edge(struct mdt_witnesses *witnesses, struct mdt_edge edge)
{
    uint32_t index = find_edge(witnesses, edge);
    while (index != NO_EDGE && witnesses->edges.at[index].users.count) {
        const mdt_indices *users = &witnesses->edges.at[index].users;
        uint32_t pair = users->at[users->count - 1];
        mdt_set_witness(witnesses, pair, (struct mdt_path){NULL, 0}, 0);
        mdt_queue_pair(witnesses, pair);
    }
}
