/* The oracles' graphs: a matrix, all-pairs Dijkstra, and validators. Nothing is freed. */
#ifndef TESTS_SUPPORT_NET_H
#define TESTS_SUPPORT_NET_H

#include "support/plane.h"

struct net {
    const struct plane *plane;
    bool *matrix;
};

struct net net_new(const struct plane *plane);
struct net net_copy(struct net net);

static inline bool net_has(struct net net, size_t a, size_t b)
{
    return net.matrix[a * net.plane->count + b];
}

static inline void net_set(struct net net, size_t a, size_t b, bool present)
{
    net.matrix[a * net.plane->count + b] = net.matrix[b * net.plane->count + a] = present;
}

/* Loops over the pairs a < b, or over those that are edges. */
#define FOR_PAIRS(a, b, plane)                                                                     \
    for (size_t(a) = 0; (a) < (plane)->count; (a)++)                                               \
        for (size_t(b) = (a) + 1; (b) < (plane)->count; (b)++)
#define FOR_EDGES(a, b, net)                                                                       \
    FOR_PAIRS (a, b, (net).plane)                                                                  \
        if (net_has(net, a, b))

size_t net_size(struct net net);

/* Records with the tag for each edge of `net` that `less` does not have. */
char *net_records(struct net net, struct net less, const char *tag);

/* The distances from one point, infinite where there is no path. They go into `distances`. */
void net_distances(struct net net, size_t source, mpfr_ptr *distances);
mpfr_ptr *reals_new(const struct plane *plane);
mpfr_ptr net_dilation(struct net net);

/* Whether the segment is allowed and crosses no edge. */
bool net_fits(struct net net, size_t a, size_t b);

/* The third corner of the face left of ab: the innermost common neighbour. `a` if there is none. */
size_t net_apex(struct net net, size_t a, size_t b);

void check_triangulation(struct net net);

/* A triangulation has the required edges, and each of its others is locally Delaunay. */
void check_delaunay(struct net net, struct net required);

/* The greatest ratio, among the pairs that the segment crosses, of the shorter path round it. The
 * segment has the ellipse property for the bounds that this meets. */
mpfr_ptr true_threshold(const struct plane *plane, size_t a, size_t b);

#endif
