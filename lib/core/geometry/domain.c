#include "core/geometry/domain.h"

/* A boundary may be given twice, or in both directions, which leaves a line. */
static void merge_given(mdt_segments *segments)
{
    MDT_SORT(segments, mdt_compare_edges);
    size_t kept = 0;
    for (size_t i = 0; i < segments->count;) {
        struct mdt_edge edge = segments->at[i].edge;
        bool forwards = false;
        bool backwards = false;
        for (; i < segments->count && mdt_compare_edges(&edge, &segments->at[i]) == 0; i++) {
            forwards |= segments->at[i].weight > 0;
            backwards |= segments->at[i].weight < 0;
        }
        segments->at[kept++] = (struct mdt_segment){edge, forwards - backwards};
    }
    segments->count = kept;
}

static bool check_closed(const struct mdt_points *points, const mdt_segments *segments,
                         int32_t *balances, struct mdt_error *error)
{
    for (size_t i = 0; i < segments->count; i++) {
        balances[segments->at[i].edge.a] += segments->at[i].weight;
        balances[segments->at[i].edge.b] -= segments->at[i].weight;
    }
    for (uint32_t point = 0; point < points->count; point++)
        if (balances[point])
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "the boundary is not closed at %s: as many boundary records must end "
                            "there as start there",
                            mdt_place_of(points, point).text);
    return true;
}

static bool check_windings(const struct mdt_points *points, const struct mdt_domain *domain,
                           const int32_t *windings, struct mdt_error *error)
{
    for (size_t i = 0; i < domain->darts.count; i++) {
        struct mdt_dart dart = domain->darts.at[i];
        if (dart.left < 0 || dart.left > 1)
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "the boundary winds %d times round a place beside %s: it must have the "
                            "domain on its left, and nothing on its right",
                            (int)dart.left, mdt_place_of(points, dart.from).text);
    }
    for (size_t i = 0; i < domain->darts.count; i++) {
        struct mdt_dart dart = domain->darts.at[i];
        if (!dart.weight && !dart.left)
            return MDT_FAIL(
                error, MDT_EXIT_INPUT,
                "the line from %s to %s is outside the domain: remove it, or widen the domain",
                mdt_place_of(points, dart.from).text, mdt_place_of(points, dart.to).text);
    }
    for (uint32_t rank = 0; rank < points->count; rank++) {
        uint32_t point = points->by_id[rank];
        if (domain->first_dart[point] == domain->first_dart[point + 1] && !windings[point])
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "%s is outside the domain: remove it, or widen the domain",
                            mdt_place_of(points, point).text);
    }
    return true;
}

static void index_domain(struct mdt_domain *domain, const struct mdt_points *points)
{
    domain->first_dart = mdt_zalloc((size_t)points->count + 1, sizeof *domain->first_dart);
    for (size_t i = 0; i < domain->darts.count; i++)
        domain->first_dart[domain->darts.at[i].from + 1]++;
    for (uint32_t point = 0; point < points->count; point++)
        domain->first_dart[point + 1] += domain->first_dart[point];
    mdt_index_segments(&domain->index, points, &domain->segments);
}

/* Rings that never turn away from the domain are convex, and each has one leftmost corner. */
static bool is_convex(const struct mdt_domain *domain, const struct mdt_points *points)
{
    size_t rings = 0;
    for (size_t i = 0; i < domain->darts.count; i += 2) {
        const struct mdt_dart *darts = &domain->darts.at[i];
        uint32_t corner = darts->from;
        if (domain->first_dart[corner + 1] != i + 2 || !darts[0].weight)
            return false;
        uint32_t next = darts[!darts[0].left].to;
        uint32_t previous = darts[darts[0].left].to;
        if (mdt_orient(points, previous, corner, next) < 0)
            return false;
        rings += mdt_precedes(points, corner, next) && mdt_precedes(points, corner, previous);
    }
    return rings == 1;
}

static bool build(struct mdt_domain *domain, const struct mdt_points *points,
                  struct mdt_error *error)
{
    if (!mdt_check_no_crossing(points, &domain->segments, error))
        return false;
    if (!domain->bounded) {
        mdt_list_darts(points, &domain->segments, &domain->darts);
        for (size_t i = 0; i < domain->darts.count; i++)
            domain->darts.at[i].left = 1;
        index_domain(domain, points);
        return true;
    }
    int32_t *numbers = mdt_zalloc(points->count, sizeof *numbers);
    bool valid = check_closed(points, &domain->segments, numbers, error);
    if (valid) {
        mdt_wind_darts(points, &domain->segments, &domain->darts, numbers);
        index_domain(domain, points);
        valid = check_windings(points, domain, numbers, error);
        domain->convex = valid && is_convex(domain, points);
    }
    free(numbers);
    return valid;
}

bool mdt_set_domain(struct mdt_points *points, mdt_segments *segments, struct mdt_error *error)
{
    if (!segments->count)
        return true;
    struct mdt_domain *domain = mdt_zalloc(1, sizeof *domain);
    for (size_t i = 0; i < segments->count; i++)
        domain->bounded |= segments->at[i].weight != 0;
    merge_given(segments);
    domain->segments = *segments;
    *segments = (mdt_segments){0};
    if (!build(domain, points, error)) {
        mdt_domain_free(domain);
        return false;
    }
    points->domain = domain;
    return true;
}

void mdt_domain_free(struct mdt_domain *domain)
{
    if (!domain)
        return;
    mdt_edge_index_release(&domain->index);
    free(domain->segments.at);
    free(domain->darts.at);
    free(domain->first_dart);
    free(domain);
}

const struct mdt_dart *mdt_dart_before(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    const struct mdt_domain *domain = points->domain;
    uint32_t first = domain->first_dart[a];
    uint32_t end = domain->first_dart[a + 1];
    if (first == end)
        return NULL;
    uint32_t after = first;
    for (uint32_t high = end; after < high;) {
        uint32_t middle = (after + high) / 2;
        if (mdt_turns_before(points, a, b, domain->darts.at[middle].to))
            high = middle;
        else
            after = middle + 1;
    }
    return &domain->darts.at[(after > first ? after : end) - 1];
}

static bool starts_outside(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return !mdt_has_domain_on_left(points, a, b) &&
           mdt_orient(points, a, mdt_dart_before(points, a, b)->to, b) != 0;
}

/* Between the points on it, a segment that crosses no constraint is wholly inside or outside. */
bool mdt_counts_in_domain(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    if (starts_outside(points, a, b) || starts_outside(points, b, a) ||
        mdt_has_crosser(&points->domain->index, mdt_edge_of(a, b)))
        return false;
    if (!points->domain->bounded)
        return true;
    if (mdt_point_between(points, a, b) == MDT_NO_POINT)
        return mdt_stays_inside(points, a, b);
    mdt_segments pieces = {0};
    mdt_add_segment(&pieces, points, a, b, 0);
    bool inside = true;
    for (size_t i = 0; inside && i < pieces.count; i++)
        inside = mdt_stays_inside(points, pieces.at[i].edge.a, pieces.at[i].edge.b);
    MDT_RELEASE(&pieces);
    return inside;
}

void mdt_keep_counting_pairs(const struct mdt_points *points, mdt_edges *pairs)
{
    size_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++)
        if (mdt_pair_counts(points, pairs->at[i].a, pairs->at[i].b))
            pairs->at[kept++] = pairs->at[i];
    pairs->count = kept;
}
