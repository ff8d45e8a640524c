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

static bool is_longest_side(const struct mdt_mesh *mesh, uint32_t half)
{
    const struct mdt_xy *xy = mesh->points->xy;
    uint32_t apex = mdt_half_apex(mesh, half);
    struct mdt_xy a = xy[mesh->halves[half].origin];
    struct mdt_xy b = xy[mdt_half_end(mesh, half)];
    return apex != mesh->ghost &&
           mdt_squared_distance(a, b) >
               mdt_max(mdt_squared_distance(a, xy[apex]), mdt_squared_distance(b, xy[apex]));
}

static void keep_edge(struct mdt_witnesses *witnesses, struct mdt_edge ends)
{
    const struct mdt_allowed *allowed = witnesses->allowed;
    uint32_t index = find_edge(witnesses, ends);
    bool known = index != NO_EDGE;
    if (!known)
        index = make_edge(witnesses, ends);
    struct mdt_witness_edge *edge = &witnesses->edges.at[index];
    edge->kept = true;
    const struct mdt_site *site = allowed->sites[ends.a];
    for (size_t i = site->strikes.count; !known && i--;)
        if (mdt_strikes_edge(allowed, site->strikes.at[i], ends.b)) {
            edge->strike = site->strikes.at[i].of;
            edge->serial = allowed->strikes.at[edge->strike].serial;
        }
}

/* The Urquhart graph: it follows curves, and few good triangulations cross it. */
void mdt_add_short_edges(struct mdt_witnesses *witnesses, uint32_t point)
{
    const struct mdt_mesh *mesh = &witnesses->allowed->sight.mesh;
    mdt_site_of(witnesses->allowed, point)->has_short_edges = true;
    uint32_t half = mesh->leaving[point];
    do {
        if (witnesses->allowed->tuning->short_edges > 0 && mdt_is_inside_edge(mesh, half) &&
            !is_longest_side(mesh, half) && !is_longest_side(mesh, mesh->halves[half].twin))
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
        if (!edge->users.count)
            MDT_PUSH(&witnesses->new_edges) = index;
        if (edge->stamp != unused)
            MDT_PUSH(&edge->users) = pair;
        edge->stamp = 0;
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
    const struct mdt_allowed *allowed = witnesses->allowed;
    uint32_t last = (uint32_t)allowed->strikes.count - 1;
    mdt_bundle bundle = allowed->strikes.at[last].bundle;
    const struct mdt_cut *cut = &allowed->table.cuts.at[bundle / 2];
    const mdt_indices *points = &allowed->table.hubs.at[cut->hub].points;
    uint32_t size = (uint32_t)points->count;
    uint32_t run = bundle % 2;
    if (mdt_run_end(cut, run + 2, size) - cut->starts[run + 2] <
        mdt_run_end(cut, run, size) - cut->starts[run])
        run += 2;
    for (uint32_t i = cut->starts[run], end = mdt_run_end(cut, run, size); i < end; i++) {
        const struct mdt_site *site = allowed->sites[points->at[i < size ? i : i - size]];
        struct mdt_member own = site->strikes.at[site->strikes.count - 1];
        for (size_t k = 0; k < site->witnessed.count; k++) {
            struct mdt_incidence incidence = site->witnessed.at[k];
            const struct mdt_site *other = allowed->sites[incidence.other];
            if (!other->strikes.count)
                continue;
            struct mdt_member far = other->strikes.at[other->strikes.count - 1];
            if (far.of == last && far.position % 2 != own.position % 2 &&
                mdt_is_visible(allowed, cut->hub, own.position / 2, far.position / 2))
                note_struck(witnesses, &witnesses->edges.at[incidence.edge]);
        }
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
