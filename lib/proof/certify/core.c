#include "proof/certify/core.h"

#include "core/base/heap.h"
#include "core/base/partition.h"
#include "proof/certify/refute.h"
#include "proof/certify/trim.h"
#include "proof/verify/implied.h"

/* Some tens of milliseconds. */
enum { FIRST_WORK = 1 << 21 };

static void copy_clause(struct mdt_certificate *to, const struct mdt_certificate *from,
                        size_t position)
{
    const struct mdt_step *clause = &from->proof.steps.at[position];
    mdt_edges edges = {0};
    for (size_t i = 0; i < clause->literal_count; i++)
        MDT_PUSH(&edges) = from->edges.at[mdt_literals_of(&from->proof, position)[i] / 2];
    mdt_certificate_add_clause(to, clause->pair, edges.at, edges.count);
    MDT_RELEASE(&edges);
}

/* Releases the attempt, and replaces `core` if it is refuted. */
static enum mdt_cdcl_outcome try_clauses(const struct mdt_points *points,
                                         struct mdt_certificate *attempt,
                                         struct mdt_certificate *core, uint64_t *work,
                                         uint64_t limit)
{
    enum mdt_cdcl_outcome outcome = mdt_refute(attempt, points, work, limit);
    if (outcome == MDT_CDCL_REFUTED)
        mdt_trim_proof(attempt, core);
    mdt_certificate_release(attempt);
    return outcome;
}

/* Tries to leave out each clause, from the front. One that was needed stays needed among fewer, and
 * their order is kept, so one pass is enough. */
static void shrink(const struct mdt_points *points, struct mdt_certificate *core, uint64_t limit)
{
    uint64_t work = 0;
    for (size_t needed = 0; needed < core->clause_count && work <= limit;) {
        struct mdt_certificate attempt = {0};
        for (size_t i = 0; i < core->clause_count; i++)
            if (i != needed)
                copy_clause(&attempt, core, i);
        needed += try_clauses(points, &attempt, core, &work, limit) != MDT_CDCL_REFUTED;
    }
}

/* Groups the clauses that are linked by shared or crossing edges, and queues the groups by size.
 * There is a group for each edge; most stay empty. */
static void split(const struct mdt_points *points, const struct mdt_certificate *all,
                  mdt_indices *groups, mdt_heap *queue)
{
    struct mdt_partition parts;
    mdt_partition_init(&parts, (uint32_t)all->edges.count);
    struct mdt_implied implied;
    mdt_implied_init(&implied, points, all);
    for (uint32_t edge = 0; edge < all->edges.count; edge++) {
        struct mdt_literals crossed = mdt_implied_by(&implied, 2 * edge);
        for (size_t i = 0; i < crossed.count; i++)
            mdt_partition_join(&parts, edge, crossed.at[i] / 2);
    }
    mdt_implied_release(&implied);
    for (size_t i = 0; i < all->clause_count; i++) {
        const mdt_literal *literals = mdt_literals_of(&all->proof, i);
        for (size_t j = 1; j < all->proof.steps.at[i].literal_count; j++)
            mdt_partition_join(&parts, literals[0] / 2, literals[j] / 2);
    }
    double *sizes = mdt_zalloc(all->edges.count, sizeof *sizes);
    for (uint32_t i = 0; i < all->clause_count; i++) {
        uint32_t part = mdt_partition_find(&parts, *mdt_literals_of(&all->proof, i) / 2);
        MDT_PUSH(&groups[part]) = i;
        sizes[part] += (double)all->proof.steps.at[i].literal_count;
    }
    for (uint32_t part = 0; part < all->edges.count; part++)
        if (groups[part].count)
            mdt_heap_push(queue, sizes[part], part);
    free(sizes);
    free(parts.parent);
}

/* Takes the groups from the smallest. One that is not decided in time goes back into the queue
 * with a greater allowance, so that a hard group cannot hide an easy one. */
static bool refute_a_group(const struct mdt_points *points, const struct mdt_certificate *all,
                           const mdt_indices *groups, mdt_heap *queue, struct mdt_certificate *core)
{
    while (queue->count) {
        struct mdt_heap_entry entry = mdt_heap_pop(queue);
        const mdt_indices *group = &groups[entry.item];
        struct mdt_certificate attempt = {0};
        for (size_t i = 0; i < group->count; i++)
            copy_clause(&attempt, all, group->at[i]);
        uint64_t work = 0;
        uint64_t limit = queue->count ? FIRST_WORK + (uint64_t)entry.key : UINT64_MAX;
        enum mdt_cdcl_outcome outcome = try_clauses(points, &attempt, core, &work, limit);
        if (outcome == MDT_CDCL_OPEN)
            mdt_heap_push(queue, 4 * (double)work, entry.item);
        if (outcome == MDT_CDCL_REFUTED) {
            shrink(points, core, FIRST_WORK + work);
            return true;
        }
    }
    return false;
}

/* The empty clause with the closest pair, which has the least to check; or NULL. */
static const struct mdt_step *find_empty_clause(const struct mdt_points *points,
                                                const struct mdt_certificate *all)
{
    const struct mdt_step *best = NULL;
    for (size_t i = 0; i < all->clause_count; i++) {
        const struct mdt_step *clause = &all->proof.steps.at[i];
        if (!clause->literal_count &&
            (!best || mdt_distance(points, clause->pair.a, clause->pair.b) <
                          mdt_distance(points, best->pair.a, best->pair.b)))
            best = clause;
    }
    return best;
}

bool mdt_find_core(const struct mdt_points *points, const struct mdt_certificate *all,
                   struct mdt_certificate *core)
{
    const struct mdt_step *empty = find_empty_clause(points, all);
    if (empty) {
        mdt_certificate_add_clause(core, empty->pair, NULL, 0);
        return true;
    }
    mdt_indices *groups = mdt_zalloc(all->edges.count, sizeof *groups);
    mdt_heap queue = {0};
    split(points, all, groups, &queue);
    bool refuted = refute_a_group(points, all, groups, &queue, core);
    for (size_t i = 0; i < all->edges.count; i++)
        free(groups[i].at);
    free(groups);
    MDT_RELEASE(&queue);
    return refuted;
}
