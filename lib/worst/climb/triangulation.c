#include "worst/climb/triangulation.h"

/* In units of the softness: pairs that are further below the dilation get no weight. */
static const double reach = 5;

/* The corners move between two listings of the pairs, so the listed ratios are only so good. */
static const double drift = 0.005;

struct ways {
    double to[MDT_MOST_CORNERS][MDT_CAPS];
    uint8_t cap[MDT_MOST_CORNERS];
};

static void find_ways(const struct mdt_rooted_triangulation *triangulation,
                      const struct mdt_metric *metric, struct ways *ways)
{
    const int *corner = triangulation->centre.corner;
    for (int i = 0; i < MDT_CAPS; i++)
        for (int k = 0; k < MDT_CAPS; k++)
            ways->to[corner[i]][k] = mdt_lengths_at(metric, corner[i])[corner[k]];
    for (int i = 0; i < metric->corners - MDT_CAPS; i++) {
        struct mdt_ear ear = triangulation->ears[i];
        const double *length = mdt_lengths_at(metric, ear.corner);
        int a = ear.left;
        int b = ear.right;
        for (int k = 0; k < MDT_CAPS; k++)
            ways->to[ear.corner][k] =
                mdt_min(length[a] + ways->to[a][k], length[b] + ways->to[b][k]);
    }
    for (int v = 0; v < metric->corners; v++)
        ways->cap[v] = v < corner[0] || v >= corner[2] ? 2 : v >= corner[1];
}

static double distance_of(const struct ways *ways, struct mdt_far_pair pair)
{
    const double *s = ways->to[pair.s];
    const double *t = ways->to[pair.t];
    return mdt_min(s[0] + t[0], mdt_min(s[1] + t[1], s[2] + t[2]));
}

double mdt_measure_rooted(struct mdt_rooted_triangulation *triangulation,
                          const struct mdt_metric *metric)
{
    struct ways ways;
    find_ways(triangulation, metric, &ways);
    double worst = 1;
    for (size_t i = 0; i < metric->pairs.count; i++) {
        struct mdt_far_pair pair = metric->pairs.at[i];
        if (pair.rim_ratio + drift < worst)
            break;
        double straight = mdt_lengths_at(metric, pair.s)[pair.t];
        double distance = distance_of(&ways, pair);
        if (distance > worst * straight && ways.cap[pair.s] != ways.cap[pair.t])
            worst = distance / straight;
    }
    return triangulation->dilation = worst;
}

/* flow[v][k] is the weight of the paths that start at v for corner k of the central triangle. */
static void follow_paths(const struct mdt_rooted_triangulation *triangulation,
                         const struct mdt_metric *metric, const struct ways *ways,
                         double (*flow)[MDT_CAPS], struct mdt_xy *gradient)
{
    for (int i = metric->corners - MDT_CAPS; i-- > 0;) {
        struct mdt_ear ear = triangulation->ears[i];
        const double *length = mdt_lengths_at(metric, ear.corner);
        int a = ear.left;
        int b = ear.right;
        for (int k = 0; k < MDT_CAPS; k++) {
            if (flow[ear.corner][k] == 0)
                continue;
            int next = length[a] + ways->to[a][k] < length[b] + ways->to[b][k] ? a : b;
            mdt_add_length_gradient(metric, ear.corner, next, flow[ear.corner][k], gradient);
            flow[next][k] += flow[ear.corner][k];
        }
    }
    const int *corner = triangulation->centre.corner;
    for (int i = 0; i < MDT_CAPS; i++)
        for (int k = 0; k < MDT_CAPS; k++)
            mdt_add_length_gradient(metric, corner[i], corner[k], flow[corner[i]][k], gradient);
}

void mdt_add_dilation_gradient(const struct mdt_rooted_triangulation *triangulation,
                               const struct mdt_metric *metric, double softness, double weight,
                               struct mdt_xy *gradient)
{
    struct ways ways;
    find_ways(triangulation, metric, &ways);
    double flow[MDT_MOST_CORNERS][MDT_CAPS];
    struct mdt_xy own[MDT_MOST_CORNERS];
    memset(flow, 0, (size_t)metric->corners * sizeof *flow);
    memset(own, 0, (size_t)metric->corners * sizeof *own);

    double least = triangulation->dilation - reach * softness;
    double total = 0;
    for (size_t i = 0; i < metric->pairs.count; i++) {
        struct mdt_far_pair pair = metric->pairs.at[i];
        if (pair.rim_ratio + drift < least)
            break;
        double straight = mdt_lengths_at(metric, pair.s)[pair.t];
        double distance = distance_of(&ways, pair);
        if (distance < least * straight || ways.cap[pair.s] == ways.cap[pair.t])
            continue;
        double ratio = distance / straight;
        double share = exp(mdt_min(ratio - triangulation->dilation, 0) / softness);
        int via = 0;
        while (ways.to[pair.s][via] + ways.to[pair.t][via] > distance)
            via++;
        flow[pair.s][via] += share / straight;
        flow[pair.t][via] += share / straight;
        mdt_add_length_gradient(metric, pair.s, pair.t, -share * ratio / straight, own);
        total += share;
    }
    follow_paths(triangulation, metric, &ways, flow, own);
    for (int v = 0; v < metric->corners && total > 0; v++) {
        gradient[v].x += weight / total * own[v].x;
        gradient[v].y += weight / total * own[v].y;
    }
}
