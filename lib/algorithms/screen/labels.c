#include "algorithms/screen/labels.h"

#include "algorithms/screen/elimination.h"

/* They take 1 GiB. */
enum { MOST_DISTANCES = 1 << 27 };

/* A shortcut, and the labels that come of it, cost about this many steps. */
enum { SHORTCUT_STEPS = 2 };

enum { PROBES = 64, AREA_STEPS = 16 };

struct builder {
    struct mdt_distance_labels *labels;
    struct mdt_elimination elimination;
    uint32_t *ranks;    /* by point: its position in the order of elimination */
    uint32_t *preorder; /* the points, each subtree in one run after its root */
};

static const struct mdt_shortcut *bag_of(const struct builder *builder, uint32_t point,
                                         size_t *count)
{
    const size_t *ends = builder->elimination.bag_ends.at;
    uint32_t rank = builder->ranks[point];
    size_t first = rank ? ends[rank - 1] : 0;
    *count = ends[rank] - first;
    return builder->elimination.arcs.at + first;
}

static uint32_t parent_of(const struct builder *builder, uint32_t point)
{
    size_t count = 0;
    const struct mdt_shortcut *bag = bag_of(builder, point, &count);
    uint32_t parent = MDT_NO_POINT;
    for (size_t i = 0; i < count; i++)
        if (!i || builder->ranks[bag[i].to] < builder->ranks[parent])
            parent = bag[i].to;
    return parent;
}

/* Children go before their parents, so one sweep each way finds the sizes and the places. */
static void shape_tree(struct builder *builder)
{
    const mdt_indices *order = &builder->elimination.order;
    struct mdt_label_node *nodes = builder->labels->nodes;
    struct subtree {
        uint32_t size, heaviest; /* the size of its heaviest child's, until that is placed */
        uint32_t next;           /* the place of its next child */
    } *subtrees = mdt_zalloc(order->count, sizeof *subtrees);
    for (size_t i = 0; i < order->count; i++) {
        uint32_t size = ++subtrees[order->at[i]].size;
        uint32_t parent = nodes[order->at[i]].parent = parent_of(builder, order->at[i]);
        if (parent == MDT_NO_POINT)
            continue;
        subtrees[parent].size += size;
        if (size > subtrees[parent].heaviest)
            subtrees[parent].heaviest = size;
    }
    struct subtree forest = {0};
    for (size_t i = order->count; i-- > 0;) {
        uint32_t point = order->at[i];
        struct mdt_label_node *node = &nodes[point];
        struct subtree *above = node->parent == MDT_NO_POINT ? &forest : &subtrees[node->parent];
        bool heavy = above->heaviest == subtrees[point].size;
        above->heaviest = heavy ? 0 : above->heaviest;
        node->top = heavy ? nodes[node->parent].top : point;
        node->depth = above == &forest ? 0 : nodes[node->parent].depth + 1;
        builder->preorder[above->next] = point;
        subtrees[point].next = above->next + 1;
        above->next += subtrees[point].size;
    }
    free(subtrees);
}

/* A shortest path to an ancestor leaves the subtree by an arc of the bag. Of that arc's end and the
 * ancestor, the lower has the other in its label. */
static void fill_label(const struct builder *builder, uint32_t point, const double *const *above)
{
    struct mdt_distance_labels *labels = builder->labels;
    struct mdt_label_node *node = &labels->nodes[point];
    double *label = labels->distances + node->label;
    for (uint32_t i = 0; i < node->depth; i++)
        label[i] = INFINITY;
    label[node->depth] = 0;
    node->bag = (uint32_t)labels->depths.count;
    size_t count = 0;
    const struct mdt_shortcut *bag = bag_of(builder, point, &count);
    for (size_t k = 0; k < count; k++) {
        uint32_t depth = labels->nodes[bag[k].to].depth;
        MDT_PUSH(&labels->depths) = depth;
        MDT_PUSH(&labels->members) = bag[k].to;
        for (uint32_t i = 0; i < depth; i++)
            label[i] = mdt_min(label[i], bag[k].length + above[depth][i]);
        for (uint32_t i = depth; i < node->depth; i++)
            label[i] = mdt_min(label[i], bag[k].length + above[i][depth]);
    }
    MDT_PUSH(&labels->depths) = node->depth;
    MDT_PUSH(&labels->members) = point;
}

static void fill_labels(const struct builder *builder, uint32_t count)
{
    struct mdt_distance_labels *labels = builder->labels;
    size_t total = 0;
    for (uint32_t i = 0; i < count; i++) {
        struct mdt_label_node *node = &labels->nodes[builder->preorder[i]];
        node->label = total;
        total += node->depth + 1;
        labels->error = mdt_max(labels->error, (4.0 * node->depth + 16) * MDT_ROUNDOFF);
    }
    labels->distances = mdt_alloc(total, sizeof *labels->distances);
    const double **above = mdt_alloc(count, sizeof *above); /* the ancestors' labels, by depth */
    for (uint32_t i = 0; i < count; i++) {
        const struct mdt_label_node *node = &labels->nodes[builder->preorder[i]];
        fill_label(builder, builder->preorder[i], above);
        above[node->depth] = labels->distances + node->label;
    }
    free(above);
}

/* Whether most points have several edges of about one length, as in a lattice or a cloud. */
static bool fills_an_area(const struct mdt_points *points, const struct mdt_graph *graph)
{
    int inner = 0;
    for (uint64_t i = 0; i < PROBES; i++) {
        uint32_t point = (uint32_t)(mdt_mix(i) % points->count);
        double least = INFINITY;
        double most = 0;
        for (uint32_t k = 0; k < mdt_degree(graph, point); k++) {
            double length = mdt_distance(points, point, mdt_neighbours(graph, point)[k]);
            least = mdt_min(least, length);
            most = mdt_max(most, length);
        }
        inner += mdt_degree(graph, point) > 4 && most < 4 * least;
    }
    return 3 * inner > 2 * PROBES;
}

bool mdt_build_labels(struct mdt_distance_labels *labels, const struct mdt_points *points,
                      const struct mdt_graph *graph, double steps)
{
    /* An area is about the root of its points wide, and would use up the steps for nothing. */
    if (pow(points->count, 1.5) * AREA_STEPS > steps && fills_an_area(points, graph))
        return false;
    struct builder builder = {.labels = labels};
    bool built = mdt_eliminate(&builder.elimination, points, graph,
                               (double)MOST_DISTANCES / points->count, steps / SHORTCUT_STEPS);
    if (built) {
        builder.ranks = mdt_alloc(points->count, sizeof *builder.ranks);
        builder.preorder = mdt_alloc(points->count, sizeof *builder.preorder);
        labels->nodes = mdt_alloc(points->count, sizeof *labels->nodes);
        for (uint32_t i = 0; i < points->count; i++)
            builder.ranks[builder.elimination.order.at[i]] = i;
        shape_tree(&builder);
        fill_labels(&builder, points->count);
    }
    free(builder.ranks);
    free(builder.preorder);
    mdt_elimination_release(&builder.elimination);
    return built;
}

uint32_t mdt_label_hub(const struct mdt_distance_labels *labels, uint32_t a, uint32_t b)
{
    const double *from_a = labels->distances + labels->nodes[a].label;
    const double *from_b = labels->distances + labels->nodes[b].label;
    const struct mdt_label_node *common = mdt_common_ancestor(labels, a, b);
    const uint32_t *depths = labels->depths.at;
    uint32_t best = common->bag;
    for (uint32_t i = best; depths[i++] != common->depth;)
        if (from_a[depths[i]] + from_b[depths[i]] < from_a[depths[best]] + from_b[depths[best]])
            best = i;
    return labels->members.at[best];
}

void mdt_distance_labels_release(struct mdt_distance_labels *labels)
{
    free(labels->nodes);
    free(labels->distances);
    MDT_RELEASE(&labels->depths);
    MDT_RELEASE(&labels->members);
    *labels = (struct mdt_distance_labels){0};
}
