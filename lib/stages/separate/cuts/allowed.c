#include "stages/separate/cuts/allowed.h"

#include "algorithms/mesh/constrain.h"
#include "core/base/bits.h"
#include "core/base/threads.h"

/* A row reaches this many times as far as it must. */
static const double reserve = 2;

enum { MOST_WIDENING = 4 };

void mdt_allowed_init(struct mdt_allowed *allowed, const struct mdt_points *points,
                      const struct mdt_tuning *tuning, unsigned threads, uint64_t *work)
{
    *allowed = (struct mdt_allowed){
        .points = points,
        .tuning = tuning,
        .sites = mdt_zalloc(points->count, sizeof(struct mdt_site *)),
        .makers = mdt_zalloc(threads, sizeof *allowed->makers),
        .threads = threads,
    };
    allowed->work = work;
    mdt_mesh_build_kept(threads, &allowed->mesh, points);
    for (unsigned i = 0; i < threads; i++)
        allowed->makers[i] =
            (struct mdt_row_maker){{.mesh = &allowed->mesh},
                                   .scratch = mdt_zalloc(points->count / 64 + 1, sizeof(uint64_t))};
}

static void drop_row(struct mdt_site *site)
{
    free(site->words);
    free(site->in_sight);
    site->words = NULL;
    site->in_sight = site->candidates = NULL;
    site->word_count = 0;
    site->radius = 0;
}

void mdt_allowed_release(struct mdt_allowed *allowed)
{
    for (size_t i = 0; i < allowed->visited.count; i++) {
        struct mdt_site *site = allowed->sites[allowed->visited.at[i]];
        drop_row(site);
        free(site->hubs.at);
        free(site->witnessed.at);
        free(site);
    }
    for (size_t i = 0; i < allowed->hub_bits.count; i++) {
        struct mdt_hub_bits *bits = &allowed->hub_bits.at[i];
        for (size_t k = 0; k < allowed->table.hubs.at[i].points.count; k++)
            free(bits->visible[k]);
        free(bits->visible);
        free(bits->slots);
        free(bits->arcs);
        free(bits->words.at);
        free(bits->strikes.at);
    }
    for (size_t i = 0; i < allowed->run_bits.count; i++)
        free(allowed->run_bits.at[i]);
    for (unsigned i = 0; i < allowed->threads; i++) {
        mdt_sight_release(&allowed->makers[i].sight);
        MDT_RELEASE(&allowed->makers[i].found);
        free(allowed->makers[i].scratch);
    }
    mdt_mesh_release(&allowed->mesh);
    mdt_cut_table_release(&allowed->table);
    MDT_RELEASE(&allowed->visited);
    MDT_RELEASE(&allowed->hub_bits);
    MDT_RELEASE(&allowed->run_bits);
    MDT_RELEASE(&allowed->strikes);
    free(allowed->sites);
    free(allowed->makers);
}

static void reset_row(const struct mdt_site *site)
{
    mdt_copy_items(site->candidates, site->in_sight, site->word_count, sizeof *site->in_sight);
}

void mdt_choose_headroom(struct mdt_allowed *allowed, const struct mdt_bound *bound, uint32_t point)
{
    struct mdt_row_maker *maker = allowed->makers;
    mdt_find_in_sight(&maker->sight, point, bound->range.high, INFINITY, &maker->found);
    allowed->headroom =
        allowed->tuning->row_headroom *
        mdt_min(mdt_max((double)maker->found.count / allowed->tuning->row_points, 1),
                MOST_WIDENING);
}

void mdt_allowed_reset(struct mdt_allowed *allowed, const struct mdt_bound *bound)
{
    double headroom = allowed->headroom;
    double ratio = bound->range.high;
    bool lasting = ratio <= allowed->ratio && allowed->ratio - ratio <= 2 * headroom;
    if (!lasting)
        allowed->ratio = ratio + headroom;
    allowed->version++;
    for (size_t i = 0; i < allowed->visited.count; i++) {
        struct mdt_site *site = allowed->sites[allowed->visited.at[i]];
        if (lasting && site->words)
            reset_row(site);
        else
            drop_row(site);
    }
}

struct mdt_site *mdt_site_of(struct mdt_allowed *allowed, uint32_t point)
{
    if (!allowed->sites[point]) {
        allowed->sites[point] = mdt_zalloc(1, sizeof(struct mdt_site));
        MDT_PUSH(&allowed->visited) = point;
    }
    return allowed->sites[point];
}

void mdt_exclude_from_row(struct mdt_allowed *allowed, uint32_t from, uint32_t to)
{
    const struct mdt_site *site = allowed->sites[from];
    uint32_t slot = mdt_find_slot(site->words, site->word_count, to / 64);
    if (slot < site->word_count)
        mdt_bit_remove(site->candidates + slot, (int)(to % 64));
    allowed->version++;
}

static int compare_indices(const void *first, const void *second)
{
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    return (a > b) - (a < b);
}

void mdt_gather_words(uint64_t *scratch, const mdt_indices *points, mdt_indices *words)
{
    for (size_t i = 0; i < points->count; i++)
        scratch[points->at[i] / 64] = 0;
    for (size_t i = 0; i < points->count; i++) {
        if (!scratch[points->at[i] / 64])
            MDT_PUSH(words) = points->at[i] / 64;
        mdt_bit_add(scratch, (int)points->at[i]);
    }
    MDT_SORT(words, compare_indices);
}

static void drop_forbidden(const struct mdt_points *points, uint32_t point, mdt_indices *others)
{
    size_t left = 0;
    for (size_t i = 0; i < others->count; i++)
        if (!mdt_is_forbidden(points, point, others->at[i]))
            others->at[left++] = others->at[i];
    others->count = left;
}

static void make_row(const struct mdt_allowed *allowed, struct mdt_row_maker *maker, uint32_t point,
                     double length)
{
    struct mdt_site *site = allowed->sites[point];
    drop_row(site);
    site->radius = reserve * length;
    for (size_t i = 0; i < site->hubs.count; i++) {
        uint64_t **visible =
            &allowed->hub_bits.at[site->hubs.at[i].hub].visible[site->hubs.at[i].position];
        free(*visible);
        *visible = NULL;
    }
    mdt_find_in_sight(&maker->sight, point, allowed->ratio, site->radius, &maker->found);
    if (mdt_forbids_edges(allowed->points))
        drop_forbidden(allowed->points, point, &maker->found);
    mdt_indices words = {0};
    mdt_gather_words(maker->scratch, &maker->found, &words);
    site->words = words.at;
    site->word_count = (uint32_t)words.count;
    site->in_sight = mdt_alloc(2 * words.count, sizeof *site->in_sight);
    site->candidates = site->in_sight + words.count;
    for (size_t i = 0; i < words.count; i++)
        site->in_sight[i] = maker->scratch[words.at[i]];
    reset_row(site);
}

const struct mdt_site *mdt_row_of(struct mdt_allowed *allowed, uint32_t point, double length)
{
    const struct mdt_site *site = mdt_site_of(allowed, point);
    if (!mdt_has_row(allowed, point, length))
        make_row(allowed, allowed->makers, point, length);
    return site;
}

const uint64_t *mdt_visible_from(const struct mdt_allowed *allowed, struct mdt_row_maker *maker,
                                 struct mdt_member member)
{
    const struct mdt_hub_bits *bits = &allowed->hub_bits.at[member.hub];
    if (bits->visible[member.position])
        return bits->visible[member.position];
    const struct mdt_hub *hub = &allowed->table.hubs.at[member.hub];
    uint64_t *row = mdt_zalloc(bits->words.count, sizeof *row);
    mdt_list_visible(allowed->points, hub, member.position,
                     allowed->sites[hub->points.at[member.position]]->radius, &maker->found);
    for (size_t i = 0; i < maker->found.count; i++)
        mdt_bit_add(row + bits->slots[maker->found.at[i]],
                    (int)(hub->points.at[maker->found.at[i]] % 64));
    return bits->visible[member.position] = row;
}

struct job {
    const struct mdt_allowed *allowed;
    const uint32_t *points;
    double length;
    struct mdt_literals bundles;
};

static void make_rows_of_point(void *context, unsigned worker, size_t index)
{
    const struct job *job = context;
    const struct mdt_allowed *allowed = job->allowed;
    make_row(allowed, &allowed->makers[worker], job->points[index], job->length);
    for (size_t i = 0; i < job->bundles.count; i++) {
        uint32_t hub = allowed->table.cuts.at[job->bundles.at[i] / 2].hub;
        struct mdt_member member = {hub, mdt_position_in_hub(allowed, hub, job->points[index])};
        if (member.position != MDT_NO_POINT)
            (void)mdt_visible_from(allowed, &allowed->makers[worker], member);
    }
}

void mdt_make_rows(struct mdt_allowed *allowed, const mdt_indices *points, double length,
                   struct mdt_literals bundles)
{
    for (size_t i = 0; i < points->count; i++)
        (void)mdt_site_of(allowed, points->at[i]);
    mdt_parallel(allowed->threads, points->count, make_rows_of_point,
                 &(struct job){allowed, points->at, length, bundles});
}
