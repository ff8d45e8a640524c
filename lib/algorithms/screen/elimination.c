#include "algorithms/screen/elimination.h"

#include "core/base/heap.h"

/* Arcs are added blindly. A list is tidied when a third of it may be repeated or dead, which for
 * most points is at each change. A hub's long list is so not read again for each neighbour. */
struct vertex {
    mdt_shortcuts arcs;
    uint32_t degree;  /* when it was last tidied */
    uint32_t changes; /* since then */
    uint32_t height;  /* of the tree of points that went before it */
};

struct eliminator {
    struct mdt_elimination *result;
    struct vertex *vertices;
    uint32_t *places; /* by point: GONE, or where it last stood in some list */
    mdt_heap queue;
};

#define GONE UINT32_MAX

/* A low degree keeps the bags small, and a low height keeps the labels short. */
static double priority_of(const struct vertex *vertex)
{
    return vertex->degree + vertex->height / 4.0;
}

static void tidy(const struct eliminator *self, struct vertex *vertex)
{
    struct mdt_shortcut *arcs = vertex->arcs.at;
    uint32_t kept = 0;
    for (size_t i = 0; i < vertex->arcs.count; i++) {
        uint32_t place = self->places[arcs[i].to];
        if (place < kept && arcs[place].to == arcs[i].to) {
            arcs[place].length = mdt_min(arcs[place].length, arcs[i].length);
        } else if (place != GONE) {
            self->places[arcs[i].to] = kept;
            arcs[kept++] = arcs[i];
        }
    }
    vertex->arcs.count = vertex->degree = kept;
    vertex->changes = 0;
}

static void take_out(struct eliminator *self, uint32_t point)
{
    struct mdt_elimination *result = self->result;
    struct vertex *own = &self->vertices[point];
    const struct mdt_shortcut *bag = own->arcs.at;
    self->places[point] = GONE;
    for (uint32_t i = 0; i < own->degree; i++) {
        struct vertex *vertex = &self->vertices[bag[i].to];
        double before = priority_of(vertex);
        struct mdt_shortcut *added = MDT_RESERVE(&vertex->arcs, vertex->arcs.count + own->degree);
        for (uint32_t k = 0; k < own->degree; k++) {
            added[vertex->arcs.count] =
                (struct mdt_shortcut){bag[i].length + bag[k].length, bag[k].to};
            vertex->arcs.count += k != i;
        }
        vertex->changes += own->degree;
        if (2 * (size_t)vertex->changes >= vertex->degree)
            tidy(self, vertex);
        vertex->height = vertex->height > own->height ? vertex->height : own->height + 1;
        if (priority_of(vertex) < before)
            mdt_heap_push(&self->queue, priority_of(vertex), bag[i].to);
    }
    MDT_APPEND(&result->arcs, bag, own->degree);
    MDT_PUSH(&result->order) = point;
    MDT_PUSH(&result->bag_ends) = result->arcs.count;
    MDT_RELEASE(&own->arcs);
}

static void add_vertex(struct eliminator *self, const struct mdt_points *points,
                       const struct mdt_graph *graph, uint32_t point)
{
    struct vertex *vertex = &self->vertices[point];
    vertex->degree = mdt_degree(graph, point);
    for (uint32_t i = 0; i < vertex->degree; i++) {
        uint32_t to = mdt_neighbours(graph, point)[i];
        MDT_PUSH(&vertex->arcs) = (struct mdt_shortcut){mdt_distance(points, point, to), to};
    }
    mdt_heap_push(&self->queue, priority_of(vertex), point);
}

/* A priority that has risen is put right only when its point comes up. */
static uint32_t choose_point(struct eliminator *self)
{
    for (;;) {
        struct mdt_heap_entry top = mdt_heap_pop(&self->queue);
        struct vertex *vertex = &self->vertices[top.item];
        if (self->places[top.item] == GONE)
            continue;
        if (vertex->changes)
            tidy(self, vertex);
        if (priority_of(vertex) <= top.key)
            return top.item;
        mdt_heap_push(&self->queue, priority_of(vertex), top.item);
    }
}

bool mdt_eliminate(struct mdt_elimination *elimination, const struct mdt_points *points,
                   const struct mdt_graph *graph, double most_height, double most_shortcuts)
{
    struct eliminator self = {elimination, mdt_zalloc(points->count, sizeof *self.vertices),
                              .places = mdt_zalloc(points->count, sizeof *self.places)};
    for (uint32_t p = 0; p < points->count; p++)
        add_vertex(&self, points, graph, p);
    for (uint32_t left = points->count; left; left--) {
        uint32_t point = choose_point(&self);
        const struct vertex *vertex = &self.vertices[point];
        double shortcuts = (double)vertex->degree * vertex->degree / 2;
        /* Degrees seldom fall, so each point that is left will cost about as much. */
        if (vertex->height + vertex->degree > most_height || shortcuts * left > most_shortcuts)
            break;
        most_shortcuts -= shortcuts;
        take_out(&self, point);
    }
    for (uint32_t p = 0; p < points->count; p++)
        free(self.vertices[p].arcs.at);
    free(self.vertices);
    free(self.places);
    MDT_RELEASE(&self.queue);
    return elimination->order.count == points->count;
}

void mdt_elimination_release(struct mdt_elimination *elimination)
{
    MDT_RELEASE(&elimination->order);
    MDT_RELEASE(&elimination->bag_ends);
    MDT_RELEASE(&elimination->arcs);
}
