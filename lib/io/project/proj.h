/* All that mdt asks of the PROJ library. Only this file needs it to be installed. */
#ifndef MDT_IO_PROJECT_PROJ_H
#define MDT_IO_PROJECT_PROJ_H

#include "core/base/error.h"
#include "core/geometry/tree.h"

/* A coordinate system, and the way between it and longitude and latitude in WGS 84. Its east axis
 * comes first, whatever its authority says. */
struct mdt_system {
    struct pj_ctx *context;
    struct PJconsts *operation;
    char *name;   /* as GDAL reads it in GeoJSON's `crs` */
    bool degrees; /* it is geographic; otherwise it is projected */
};

/* Takes any definition that PROJ knows. With `in_metres`, a projected system that has other units
 * is changed to metres. The caller releases the system either way. */
bool mdt_system_init(struct mdt_system *system, const char *definition, bool in_metres,
                     struct mdt_error *error);
void mdt_system_release(struct mdt_system *system);

/* The result is not finite where the system has no coordinates. */
struct mdt_xy mdt_to_system(const struct mdt_system *system, struct mdt_xy place);
struct mdt_xy mdt_to_wgs84(const struct mdt_system *system, struct mdt_xy xy);

/* The place that lies this far along a geodesic of WGS 84, in a direction in degrees from north. */
struct mdt_xy mdt_travel(struct mdt_xy place, double azimuth, double metres);

#endif
