#include "io/project/proj.h"

#include "core/base/memory.h"

#include <geodesic.h>
#include <math.h>
#include <proj.h>
#include <proj_experimental.h>
#include <stdio.h>

/* The horizontal part, without heights and without the wrapper that +towgs84 makes. */
static PJ *horizontal_part(PJ_CONTEXT *context, const PJ *crs)
{
    PJ_TYPE type = proj_get_type(crs);
    if (type != PJ_TYPE_COMPOUND_CRS && type != PJ_TYPE_BOUND_CRS)
        return proj_clone(context, crs);
    PJ *inner = type == PJ_TYPE_BOUND_CRS ? proj_get_source_crs(context, crs)
                                          : proj_crs_get_sub_crs(context, crs, 0);
    PJ *part = inner ? horizontal_part(context, inner) : NULL;
    proj_destroy(inner);
    return part;
}

/* In metres or radians. */
static double unit_of(PJ_CONTEXT *context, const PJ *crs)
{
    double unit = 0;
    PJ *axes = proj_crs_get_coordinate_system(context, crs);
    if (axes)
        (void)proj_cs_get_axis_info(context, axes, 0, NULL, NULL, NULL, &unit, NULL, NULL, NULL);
    proj_destroy(axes);
    return unit;
}

/* A text of PROJ's own parameters stands for an operation unless it says otherwise. */
static PJ *create_crs(PJ_CONTEXT *context, const char *definition)
{
    size_t size = strlen(definition) + sizeof " +type=crs";
    char *text = mdt_alloc(size, 1);
    bool bare =
        strstr(definition, "proj=") && !strstr(definition, "type=crs") && !strchr(definition, '[');
    bool number = *definition && !definition[strspn(definition, "0123456789")];
    (void)snprintf(text, size, "%s%s%s", number ? "EPSG:" : "", definition,
                   bare ? " +type=crs" : "");
    PJ *crs = proj_create(context, text);
    free(text);
    return crs;
}

static char *name_of(PJ_CONTEXT *context, const PJ *crs, const char *definition)
{
    const char *authority = proj_get_id_auth_name(crs, 0);
    char urn[128];
    if (definition && authority) {
        (void)snprintf(urn, sizeof urn, "urn:ogc:def:crs:%s::%s", authority,
                       proj_get_id_code(crs, 0));
        definition = urn;
    } else if (!definition || *definition != '+') {
        definition =
            proj_as_wkt(context, crs, PJ_WKT2_2019, (const char *[]){"MULTILINE=NO", NULL});
    }
    return definition ? mdt_copy_text(definition, strlen(definition)) : NULL;
}

static PJ *operation_to(PJ_CONTEXT *context, const PJ *crs)
{
    PJ *wgs84 = proj_create(context, "OGC:CRS84");
    PJ *native = wgs84 ? proj_create_crs_to_crs_from_pj(context, wgs84, crs, NULL, NULL) : NULL;
    PJ *operation = native ? proj_normalize_for_visualization(context, native) : NULL;
    proj_destroy(native);
    proj_destroy(wgs84);
    return operation;
}

bool mdt_system_init(struct mdt_system *system, const char *definition, bool in_metres,
                     struct mdt_error *error)
{
    PJ_CONTEXT *context = proj_context_create();
    *system = (struct mdt_system){.context = context};
    if (!context)
        return MDT_FAIL(error, MDT_EXIT_SYSTEM, "out of memory");
    (void)proj_log_level(context, PJ_LOG_NONE);
    (void)proj_context_set_enable_network(context, 0);
    if (!proj_context_get_database_path(context))
        return MDT_FAIL(error, MDT_EXIT_SYSTEM,
                        "PROJ cannot find its proj.db: install its data, or set PROJ_DATA");
    PJ *crs = create_crs(context, definition);
    PJ *part = crs && proj_is_crs(crs) ? horizontal_part(context, crs) : NULL;
    PJ_TYPE type = part ? proj_get_type(part) : PJ_TYPE_UNKNOWN;
    system->degrees = type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS;
    bool altered = in_metres && type == PJ_TYPE_PROJECTED_CRS && unit_of(context, part) != 1;
    if (altered) {
        proj_destroy(crs);
        crs = proj_crs_alter_cs_linear_unit(context, part, "metre", 1, "EPSG", "9001");
    }
    if (crs && (system->degrees || type == PJ_TYPE_PROJECTED_CRS)) {
        system->operation = operation_to(context, crs);
        system->name = name_of(context, crs, altered ? NULL : definition);
    }
    proj_destroy(part);
    proj_destroy(crs);
    return (system->operation && system->name) ||
           MDT_FAIL(error, MDT_EXIT_USAGE,
                    "PROJ knows no geographic or projected system of the Earth called \"%.200s\": "
                    "give a code such as EPSG:25832, a text that starts with +proj=, or WKT",
                    definition);
}

void mdt_system_release(struct mdt_system *system)
{
    proj_destroy(system->operation);
    if (system->context)
        proj_context_destroy(system->context);
    free(system->name);
    *system = (struct mdt_system){0};
}

static struct mdt_xy transform(const struct mdt_system *system, PJ_DIRECTION direction,
                               struct mdt_xy xy)
{
    PJ_COORD result = proj_trans(system->operation, direction, proj_coord(xy.x, xy.y, 0, HUGE_VAL));
    return (struct mdt_xy){result.xy.x, result.xy.y};
}

struct mdt_xy mdt_to_system(const struct mdt_system *system, struct mdt_xy place)
{
    return transform(system, PJ_FWD, place);
}

struct mdt_xy mdt_to_wgs84(const struct mdt_system *system, struct mdt_xy xy)
{
    return transform(system, PJ_INV, xy);
}

struct mdt_xy mdt_travel(struct mdt_xy place, double azimuth, double metres)
{
    struct geod_geodesic wgs84;
    geod_init(&wgs84, 6378137, 1 / 298.257223563);
    struct mdt_xy end;
    geod_direct(&wgs84, place.y, place.x, azimuth, metres, &end.y, &end.x, NULL);
    return end;
}
