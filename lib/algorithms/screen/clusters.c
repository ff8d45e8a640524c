#include "algorithms/screen/clusters.h"

#include "core/base/threads.h"

/* A cluster is split by the graph if its radius is this many times its diagonal, and if the smaller
 * part then has one point in this many. */
static const double most_stretch = 3;
enum { LEAST_SHARE = 8 };

enum { TASKS = 32 };

struct subtree {
    struct mdt_cluster *root;
    uint32_t *members;
    uint32_t size;
};

struct builder {
    const struct mdt_points *points;
    const struct mdt_distance_labels *labels;
    MDT_ARRAY(struct subtree) tasks;
};

static struct mdt_xy middle_of(const struct mdt_box *box)
{
    return (struct mdt_xy){(box->low.x + box->high.x) / 2, (box->low.y + box->high.y) / 2};
}

/* Fills in the root, and returns the member that is farthest from its centre. */
static uint32_t measure(const struct builder *builder, struct subtree tree)
{
    const struct mdt_xy *xy = builder->points->xy;
    const uint32_t *members = tree.members;
    struct mdt_cluster cluster = {{xy[members[0]], xy[members[0]]}, 0, members[0], tree.size};
    for (uint32_t i = 1; i < tree.size; i++)
        cluster.box = mdt_box_union(cluster.box, (struct mdt_box){xy[members[i]], xy[members[i]]});
    struct mdt_xy middle = middle_of(&cluster.box);
    for (uint32_t i = 1; i < tree.size; i++)
        if (mdt_squared_distance(xy[members[i]], middle) <
            mdt_squared_distance(xy[cluster.centre], middle))
            cluster.centre = members[i];
    uint32_t farthest = cluster.centre;
    for (uint32_t i = 0; i < tree.size; i++) {
        double length = members[i] == cluster.centre
                            ? 0
                            : mdt_label_distance(builder->labels, cluster.centre, members[i]);
        farthest = length > cluster.radius ? members[i] : farthest;
        cluster.radius = mdt_max(cluster.radius, length);
    }
    *tree.root = cluster;
    return farthest;
}

static void move_forward(uint32_t *members, uint32_t position, uint32_t *count)
{
    uint32_t member = members[position];
    members[position] = members[*count];
    members[(*count)++] = member;
}

/* These two put the first part in front, and return its size. */
static uint32_t split_by_graph(const struct builder *builder, struct subtree tree,
                               uint32_t farthest)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < tree.size; i++)
        if (mdt_label_distance(builder->labels, tree.root->centre, tree.members[i]) <
            mdt_label_distance(builder->labels, farthest, tree.members[i]))
            move_forward(tree.members, i, &count);
    return count;
}

static uint32_t split_by_box(const struct builder *builder, struct subtree tree)
{
    const struct mdt_box *box = &tree.root->box;
    bool tall = mdt_box_is_tall(box);
    struct mdt_xy middle = middle_of(box);
    uint32_t count = 0;
    for (uint32_t i = 0; i < tree.size; i++) {
        struct mdt_xy p = builder->points->xy[tree.members[i]];
        /* The middle of two neighbouring doubles is one of them. */
        if (tall ? p.y < middle.y || p.y == box->low.y : p.x < middle.x || p.x == box->low.x)
            move_forward(tree.members, i, &count);
    }
    return count;
}

/* Subtrees of at most `task_size` points are left as tasks. */
static void build(struct builder *builder, struct subtree tree, uint32_t task_size)
{
    if (tree.size <= task_size) {
        MDT_PUSH(&builder->tasks) = tree;
        return;
    }
    uint32_t farthest = measure(builder, tree);
    if (tree.size == 1)
        return;
    const struct mdt_box *box = &tree.root->box;
    bool stretched =
        tree.root->radius > most_stretch * sqrt(mdt_squared_distance(box->low, box->high));
    uint32_t count = stretched ? split_by_graph(builder, tree, farthest) : 0;
    if (count <= tree.size / LEAST_SHARE || tree.size - count <= tree.size / LEAST_SHARE)
        count = split_by_box(builder, tree);
    build(builder, (struct subtree){tree.root + 1, tree.members, count}, task_size);
    build(builder,
          (struct subtree){tree.root + 2 * (size_t)count, tree.members + count, tree.size - count},
          task_size);
}

static void build_task(void *context, unsigned worker, size_t index)
{
    struct builder *builder = context;
    (void)worker;
    build(builder, builder->tasks.at[index], 0);
}

struct mdt_cluster *mdt_build_clusters(const struct mdt_points *points,
                                       const struct mdt_distance_labels *labels, unsigned threads)
{
    struct mdt_cluster *clusters = mdt_alloc(2 * (size_t)points->count, sizeof *clusters);
    uint32_t *members = mdt_alloc(points->count, sizeof *members);
    for (uint32_t i = 0; i < points->count; i++)
        members[i] = i;
    struct builder builder = {points, labels, {0}};
    build(&builder, (struct subtree){clusters, members, points->count}, points->count / TASKS);
    mdt_parallel(threads, builder.tasks.count, build_task, &builder);
    MDT_RELEASE(&builder.tasks);
    free(members);
    return clusters;
}
