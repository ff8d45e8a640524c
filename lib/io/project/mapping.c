#include "io/project/mapping.h"

#include "io/project/area.h"

#include <math.h>
#include <proj.h>
#include <stdio.h>

static struct mdt_xy transform(PJ *operation, PJ_DIRECTION direction, struct mdt_xy xy)
{
    if (!operation)
        return xy;
    PJ_COORD result = proj_trans(operation, direction, proj_coord(xy.x, xy.y, 0, HUGE_VAL));
    return (struct mdt_xy){result.xy.x, result.xy.y};
}

struct mdt_xy mdt_coordinates_at(const struct mdt_mapping *mapping, struct mdt_xy place)
{
    place.x -= mapping->prime_meridian;
    return transform(mapping->operation, PJ_FWD, place);
}

struct mdt_xy mdt_place_at(const struct mdt_mapping *mapping, struct mdt_xy coordinates)
{
    struct mdt_xy place = transform(mapping->operation, PJ_INV, coordinates);
    place.x += mapping->prime_meridian;
    return place;
}

void mdt_mapping_release(struct mdt_mapping *mapping)
{
    proj_destroy(mapping->operation);
    *mapping = (struct mdt_mapping){0};
}

/* The best come first, also if their grids are missing. */
static PJ_OBJ_LIST *list_operations(const struct mdt_system *source, const PJ *target,
                                    const struct mdt_area *area)
{
    PJ_CONTEXT *context = source->context;
    PJ_OPERATION_FACTORY_CONTEXT *wishes = proj_create_operation_factory_context(context, NULL);
    if (!wishes)
        return NULL;
    proj_operation_factory_context_set_spatial_criterion(
        context, wishes, PROJ_SPATIAL_CRITERION_PARTIAL_INTERSECTION);
    proj_operation_factory_context_set_grid_availability_use(context, wishes,
                                                             PROJ_GRID_AVAILABILITY_IGNORED);
    if (area)
        proj_operation_factory_context_set_area_of_interest(context, wishes, area->west,
                                                            area->south, area->east, area->north);
    PJ_OBJ_LIST *list = proj_create_operations(context, source->geographic, target, wishes);
    proj_operation_factory_context_destroy(wishes);
    return list;
}

/* Keeps the first that is missing. */
static void note_missing_grid(struct mdt_mapping *mapping, PJ_CONTEXT *context, const PJ *operation)
{
    int count = proj_coordoperation_get_grid_used_count(context, operation);
    for (int i = 0; i < count && !*mapping->missing_grid; i++) {
        const char *name = NULL;
        int available = 0;
        if (proj_coordoperation_get_grid_used(context, operation, i, &name, NULL, NULL, NULL, NULL,
                                              NULL, &available) &&
            !available && *name != '@')
            (void)snprintf(mapping->missing_grid, sizeof mapping->missing_grid, "%s", name);
    }
}

/* Names the steps that change the datum, and not the projections around them. */
static void note_shift(struct mdt_mapping *mapping, PJ_CONTEXT *context, const PJ *operation)
{
    PJ_TYPE type = proj_get_type(operation);
    size_t length = strlen(mapping->shift);
    if (type == PJ_TYPE_TRANSFORMATION)
        (void)snprintf(mapping->shift + length, sizeof mapping->shift - length, "%s%s",
                       length ? " + " : "", proj_get_name(operation));
    for (int i = 0; type == PJ_TYPE_CONCATENATED_OPERATION &&
                    i < proj_concatoperation_get_step_count(context, operation);
         i++) {
        PJ *step = proj_concatoperation_get_step(context, operation, i);
        if (step)
            note_shift(mapping, context, step);
        proj_destroy(step);
    }
}

static size_t count_served(const struct mdt_mapping *mapping, const struct mdt_xy *places,
                           size_t count)
{
    size_t served = 0;
    while (served < count && isfinite(mdt_coordinates_at(mapping, places[served]).x))
        served++;
    return served;
}

/* A grid serves no place beyond its rim. If no operation serves all, the last one is kept, and the
 * caller finds the place that it fails on. */
static void choose_operation(struct mdt_mapping *mapping, PJ_CONTEXT *context, PJ_OBJ_LIST *list,
                             const struct mdt_xy *places, size_t count)
{
    int choices = list ? proj_list_get_count(list) : 0;
    for (int i = 0; i < choices; i++) {
        PJ *native = proj_list_get(context, list, i);
        PJ *operation = native && proj_coordoperation_is_instantiable(context, native)
                            ? proj_normalize_for_visualization(context, native)
                            : NULL;
        if (operation) {
            proj_destroy(mapping->operation);
            mapping->operation = operation;
            *mapping->shift = '\0';
            note_shift(mapping, context, native);
        } else if (native) {
            note_missing_grid(mapping, context, native);
        }
        proj_destroy(native);
        if (operation && (i + 1 == choices || count_served(mapping, places, count) == count))
            break;
    }
    proj_list_destroy(list);
}

bool mdt_map_to_system(struct mdt_mapping *mapping, const struct mdt_system *source,
                       const struct mdt_system *target, const struct mdt_xy *places, size_t count,
                       struct mdt_error *error)
{
    *mapping = (struct mdt_mapping){.prime_meridian = source->prime_meridian};
    struct mdt_area area = count ? mdt_area_around(places, count) : source->area;
    choose_operation(mapping, source->context, list_operations(source, target->crs, &area), places,
                     count);
    /* Points outside the target's area of use leave nothing to choose from. */
    if (!mapping->operation)
        choose_operation(mapping, source->context, list_operations(source, target->crs, NULL),
                         places, count);
    if (!mapping->operation && *mapping->missing_grid)
        return MDT_FAIL(error, MDT_EXIT_USAGE,
                        "the change of datum needs the grid \"%s\", which is not installed: put it "
                        "in a folder that projinfo --searchpaths lists, or leave out --to",
                        mapping->missing_grid);
    return mapping->operation ||
           MDT_FAIL(error, MDT_EXIT_USAGE, "PROJ cannot compute the coordinates of %s",
                    target->title);
}

bool mdt_map_to_self(struct mdt_mapping *mapping, const struct mdt_system *source,
                     struct mdt_error *error)
{
    *mapping = (struct mdt_mapping){0};
    if (!source->crs)
        return true;
    if (proj_get_type(source->crs) != PJ_TYPE_BOUND_CRS)
        return mdt_map_to_system(mapping, source, source, NULL, 0, error);
    /* PROJ would go to WGS 84 and back. */
    struct mdt_system bare = *source;
    bare.crs = proj_get_source_crs(source->context, source->crs);
    bare.geographic = proj_get_source_crs(source->context, source->geographic);
    bool done = bare.crs && bare.geographic ? mdt_map_to_self(mapping, &bare, error)
                                            : MDT_FAIL(error, MDT_EXIT_SYSTEM, "out of memory");
    proj_destroy(bare.crs);
    proj_destroy(bare.geographic);
    return done;
}

bool mdt_map_to_centre(struct mdt_mapping *mapping, const struct mdt_system *source,
                       struct mdt_xy centre, struct mdt_system *plane, struct mdt_error *error)
{
    char projection[64];
    (void)snprintf(projection, sizeof projection, "+proj=stere +lat_0=%.4f +lon_0=%.4f", centre.y,
                   remainder(centre.x - source->prime_meridian, 360));
    char pipeline[256];
    (void)snprintf(pipeline, sizeof pipeline,
                   "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
                   "+step %s +a=%.17g +f=%.17g",
                   projection, source->ellipsoid.radius, source->ellipsoid.flattening);
    *mapping = (struct mdt_mapping){.operation = proj_create(source->context, pipeline),
                                    .prime_meridian = source->prime_meridian};
    if (source->crs && proj_get_type(source->crs) == PJ_TYPE_BOUND_CRS) {
        PJ *unused_shift = proj_crs_get_coordoperation(source->context, source->crs);
        if (unused_shift)
            note_missing_grid(mapping, source->context, unused_shift);
        proj_destroy(unused_shift);
    }
    plane->name = mdt_name_on_datum(source, projection);
    if (!mapping->operation || !plane->name)
        return MDT_FAIL(error, MDT_EXIT_SYSTEM, "PROJ cannot make the plane %s", projection);
    if (*plane->name == '+')
        (void)snprintf(plane->title, sizeof plane->title, "%s", plane->name);
    else
        (void)snprintf(plane->title, sizeof plane->title, "%s on the datum of %.75s", projection,
                       source->title);
    return true;
}
