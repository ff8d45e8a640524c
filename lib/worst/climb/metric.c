#include "worst/climb/metric.h"

static void set_length(struct mdt_metric *metric, int u, int v, double length)
{
    mdt_lengths_at(metric, u)[v] = mdt_lengths_at(metric, v)[u] = length;
}

static struct mdt_xy direction(const struct mdt_metric *metric, int from, int to, double length)
{
    const struct mdt_xy *xy = metric->xy;
    return (struct mdt_xy){(xy[to].x - xy[from].x) / length, (xy[to].y - xy[from].y) / length};
}

static int sides_between(const struct mdt_metric *metric, int from, int to)
{
    return to < from ? to - from + metric->corners : to - from;
}

void mdt_metric_update(struct mdt_metric *metric, const struct mdt_shape *shape)
{
    int corners = metric->corners = mdt_shape_corners(shape);
    const struct mdt_xy *xy = metric->xy;
    mdt_shape_place(shape, metric->xy);
    MDT_RESIZE(&metric->lengths, (size_t)corners * (size_t)corners);
    for (int u = 0; u < corners; u++)
        for (int v = u; v < corners; v++)
            set_length(metric, u, v, sqrt(mdt_squared_distance(xy[u], xy[v])));

    struct mdt_hull_edge over[MDT_MOST_CORNERS];
    mdt_find_hull_edges(xy, corners, over);
    for (int u = 0; u < corners; u++) {
        struct mdt_xy heading = direction(metric, over[u].from, over[u].to,
                                          mdt_lengths_at(metric, over[u].from)[over[u].to]);
        metric->heading[u] = heading;
        metric->covered[u] = sides_between(metric, u, over[u].to);
        for (int ahead = 1; ahead <= metric->covered[u]; ahead++) {
            int v = (u + ahead) % corners;
            struct mdt_xy chord = direction(metric, u, v, 1);
            set_length(metric, u, v, fmax(chord.x * heading.x + chord.y * heading.y, 1e-9));
        }
    }
}

static int compare_pairs(const void *first, const void *second)
{
    const struct mdt_far_pair *a = first;
    const struct mdt_far_pair *b = second;
    if (a->rim_ratio != b->rim_ratio)
        return a->rim_ratio > b->rim_ratio ? -1 : 1;
    return a->s != b->s ? a->s - b->s : a->t - b->t;
}

void mdt_metric_list_pairs(struct mdt_metric *metric)
{
    int corners = metric->corners;
    double rim[MDT_MOST_CORNERS + 1] = {0};
    for (int u = 0; u < corners; u++)
        rim[u + 1] = rim[u] + mdt_lengths_at(metric, u)[(u + 1) % corners];
    metric->pairs.count = 0;
    for (int s = 0; s < corners; s++) {
        for (int t = s + 1; t < corners; t++) {
            double way = fmin(rim[t] - rim[s], rim[corners] - rim[t] + rim[s]);
            MDT_PUSH(&metric->pairs) =
                (struct mdt_far_pair){s, t, way / mdt_lengths_at(metric, s)[t]};
        }
    }
    MDT_SORT(&metric->pairs, compare_pairs);
}

void mdt_metric_release(struct mdt_metric *metric)
{
    MDT_RELEASE(&metric->lengths);
    MDT_RELEASE(&metric->pairs);
}

void mdt_add_length_gradient(const struct mdt_metric *metric, int u, int v, double weight,
                             struct mdt_xy *gradient)
{
    if (u == v)
        return;
    int from = sides_between(metric, v, u) <= metric->covered[v] ? v : u;
    int to = u + v - from;
    struct mdt_xy along = sides_between(metric, from, to) <= metric->covered[from]
                              ? metric->heading[from]
                              : direction(metric, from, to, mdt_lengths_at(metric, from)[to]);
    gradient[to].x += weight * along.x;
    gradient[to].y += weight * along.y;
    gradient[from].x -= weight * along.x;
    gradient[from].y -= weight * along.y;
}
