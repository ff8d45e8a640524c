/* A polygon's sides are edges of the result, so its faces are those that a flood from their inner
 * side reaches. No location is tested, and the thinnest triangle finds its polygon. */
#include "io/convert/regions.h"

#include "io/read/polygons.h"

struct flood {
    const struct mdt_embedding *faces;
    const struct mdt_join *join;
    struct mdt_regions *regions;
    uint32_t *polygons;  /* by dart: 1 + the first chain of the polygon on its left, or 0 */
    uint32_t *reached;   /* the same for the last flood that came there */
    long double *areas;  /* by that chain; they only choose among polygons that overlap */
    mdt_edges darts;     /* those of the current polygon */
    struct mdt_map rims; /* of these, the ones on its outline */
};

static long double area_of(const struct mdt_points *points, const mdt_edges *rim)
{
    long double area = 0;
    for (size_t i = 0; i < rim->count; i++) {
        struct mdt_xy a = points->exact[rim->at[i].a];
        struct mdt_xy b = points->exact[rim->at[i].b];
        area += ((long double)a.x - b.x) *
                ((long double)a.y + b.y - 2.0L * points->exact[rim->at[0].a].y);
    }
    return area;
}

static void reach(struct flood *flood, uint32_t polygon, uint32_t a, uint32_t b)
{
    uint32_t *reached = &flood->reached[mdt_dart_number(flood->faces, a, b)];
    if (*reached != polygon)
        MDT_PUSH(&flood->darts) = (struct mdt_edge){a, b};
    *reached = polygon;
}

/* False unless each side is an edge. */
static bool start_at_outline(struct flood *flood, size_t first)
{
    const struct mdt_embedding *faces = flood->faces;
    const struct mdt_shapes *shapes = &flood->join->shapes;
    mdt_segments sides = {0};
    mdt_list_polygon_sides(faces->points, shapes, shapes->corners.at, first, &sides);
    bool traced = true;
    for (size_t i = 0; traced && i < sides.count; i++) {
        struct mdt_edge dart = sides.at[i].edge;
        if (!sides.at[i].weight)
            continue;
        traced = mdt_graph_has(faces->graph, dart);
        if (sides.at[i].weight < 0)
            dart = (struct mdt_edge){dart.b, dart.a};
        if (traced) {
            mdt_map_entry(&flood->rims, mdt_dart_number(faces, dart.a, dart.b));
            reach(flood, (uint32_t)first + 1, dart.a, dart.b);
        }
    }
    MDT_RELEASE(&sides);
    flood->areas[first] = area_of(faces->points, &flood->darts);
    return traced;
}

/* False if it comes to the outer side of the outline, which is then no valid polygon's. */
static bool spread(struct flood *flood, uint32_t polygon)
{
    const struct mdt_embedding *faces = flood->faces;
    for (size_t i = 0; i < flood->darts.count; i++) {
        struct mdt_edge dart = flood->darts.at[i];
        if (mdt_map_find(&flood->rims, mdt_dart_number(faces, dart.b, dart.a)))
            return false;
        reach(flood, polygon, dart.b, mdt_next_corner(faces, dart.a, dart.b));
        if (!mdt_map_find(&flood->rims, mdt_dart_number(faces, dart.a, dart.b)))
            reach(flood, polygon, dart.b, dart.a);
    }
    return true;
}

static void fill_polygon(struct flood *flood, size_t first)
{
    struct mdt_regions *regions = flood->regions;
    uint32_t polygon = (uint32_t)first + 1;
    uint32_t feature = flood->join->chain_features.at[first];
    flood->darts.count = 0;
    bool traced = start_at_outline(flood, first) && spread(flood, polygon);
    mdt_map_release(&flood->rims);
    regions->has_polygons = true;
    if (!traced && !regions->untraced)
        regions->untraced = &flood->join->shapes.chains.at[first];
    for (size_t i = 0; traced && i < flood->darts.count; i++) {
        size_t dart = mdt_dart_number(flood->faces, flood->darts.at[i].a, flood->darts.at[i].b);
        uint32_t other = flood->polygons[dart];
        regions->overlap |= other && regions->left[dart] != feature;
        if (!other || flood->areas[first] < flood->areas[other - 1]) {
            flood->polygons[dart] = polygon;
            regions->left[dart] = feature;
        }
    }
}

static void mark_line(const struct flood *flood, size_t position)
{
    const struct mdt_embedding *faces = flood->faces;
    const struct mdt_shapes *shapes = &flood->join->shapes;
    mdt_segments pieces = {0};
    mdt_add_line(faces->points, &shapes->chains.at[position], shapes->corners.at, &pieces);
    for (size_t i = 0; i < pieces.count; i++) {
        struct mdt_edge edge = pieces.at[i].edge;
        if (!mdt_graph_has(faces->graph, edge))
            continue;
        uint32_t *along = &flood->regions->along[mdt_dart_number(faces, edge.a, edge.b)];
        if (*along == MDT_NO_FEATURE)
            *along = flood->join->chain_features.at[position];
    }
    MDT_RELEASE(&pieces);
}

void mdt_find_regions(struct mdt_regions *regions, const struct mdt_embedding *faces,
                      const struct mdt_join *join)
{
    const struct mdt_shapes *shapes = &join->shapes;
    *regions = (struct mdt_regions){.left = mdt_alloc(faces->darts, sizeof *regions->left),
                                    .along = mdt_alloc(faces->darts, sizeof *regions->along)};
    for (size_t i = 0; i < faces->darts; i++)
        regions->left[i] = regions->along[i] = MDT_NO_FEATURE;
    struct flood flood = {faces,
                          join,
                          regions,
                          .polygons = mdt_zalloc(faces->darts, sizeof *flood.polygons),
                          .reached = mdt_zalloc(faces->darts, sizeof *flood.reached),
                          .areas = mdt_alloc(shapes->chains.count, sizeof *flood.areas)};
    for (size_t i = 0; i < shapes->chains.count; i++)
        if (shapes->chains.at[i].kind == MDT_CHAIN_LINE)
            mark_line(&flood, i);
        else if (shapes->chains.at[i].kind == MDT_CHAIN_SHELL)
            fill_polygon(&flood, i);
    free(flood.polygons);
    free(flood.reached);
    free(flood.areas);
    MDT_RELEASE(&flood.darts);
}

void mdt_regions_release(struct mdt_regions *regions)
{
    free(regions->left);
    free(regions->along);
}

uint32_t mdt_feature_of_edge(const struct mdt_regions *regions, const struct mdt_embedding *faces,
                             struct mdt_edge edge)
{
    edge = mdt_edge_of(edge.a, edge.b);
    size_t dart = mdt_dart_number(faces, edge.a, edge.b);
    uint32_t left = regions->left[dart];
    uint32_t right = regions->left[mdt_dart_number(faces, edge.b, edge.a)];
    return regions->along[dart] != MDT_NO_FEATURE ? regions->along[dart]
           : left < right                         ? left
                                                  : right;
}
