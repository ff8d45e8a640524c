/* A domain is some of the triangles of a random triangulation, and its constraints are some of the
 * edges between them. That gives holes, islands, inlets, thin walls and rings that touch. */
#include "support/hunt.h"

#include <string.h>

static property *inner;

/* Sets kept[a * count + b] for each edge from a to b that has a kept triangle on its left. */
static bool *draw_triangles(struct rng *rng, struct net net, double share)
{
    size_t count = net.plane->count;
    bool *kept = check_alloc(count * count, sizeof *kept);
    FOR_EDGES (a, b, net) {
        size_t c = net_apex(net, a, b);
        if (c > a && rng_unit(rng) < share)
            kept[a * count + b] = kept[b * count + c] = kept[c * count + a] = true;
    }
    return kept;
}

char *draw_domain(struct rng *rng, const struct plane *plane)
{
    static const double shares[] = {0, 0.5, 0.7, 0.8, 0.9, 0.95};
    struct net net = draw_triangulation(rng, plane);
    const bool *kept = draw_triangles(rng, net, shares[rng_below(rng, COUNT_OF(shares))]);
    size_t count = plane->count;
    bool bounded = memchr(kept, true, count * count);
    double fixed = bounded && rng_below(rng, 2) ? 0 : 0.3 * rng_unit(rng);
    struct text text = {0};
    text_add(&text, "mdt 2\nnumbers %s\n", plane->decimal ? "decimal" : "double");
    size_t point = 0;
    FOR_RECORDS (fields, plane->header, "point")
        if (!bounded || memchr(kept + point++ * count, true, count))
            text_add(&text, "point%.*s\n", (int)strcspn(fields, "\n"), fields);
    FOR_EDGES (a, b, net) {
        bool left = kept[a * count + b];
        if (left != kept[b * count + a])
            text_add(&text, "boundary %u %u\n", plane->id[left ? a : b], plane->id[left ? b : a]);
        else if ((left || !bounded) && rng_unit(rng) < fixed)
            text_add(&text, "constraint %u %u\n", plane->id[a], plane->id[b]);
    }
    return text_of("%send\n", plane_read(text.at)->header);
}

static void holds_in_domain(struct rng *rng, const char *points)
{
    const char *domain = draw_domain(rng, plane_read(points));
    text_to_file("domain", domain);
    inner(rng, domain);
}

void hunt_in_domains(property *holds, const char *name, size_t cases, uint32_t least, uint32_t most)
{
    inner = holds;
    hunt(holds_in_domain, name, cases, least, most);
}
