/* Coordinate systems, as the PROJ library knows them. */
#ifndef MDT_IO_PROJECT_SYSTEM_H
#define MDT_IO_PROJECT_SYSTEM_H

#include "core/base/error.h"
#include "core/geometry/tree.h"

/* Longitudes and latitudes in degrees. It crosses the antimeridian if west is above east. */
struct mdt_area {
    double west, south, east, north;
};

struct mdt_ellipsoid {
    double radius, flattening;
};

/* A *place* in a system is a longitude from Greenwich and a latitude, in degrees on the system's
 * own datum. */
struct mdt_system {
    struct pj_ctx *context;
    struct PJconsts *crs;        /* without heights; NULL for plain WGS 84, as is... */
    struct PJconsts *geographic; /* ...the system of its places, but for the prime meridian */
    char *name;                  /* as GDAL reads it in GeoJSON's `crs` */
    char title[160];             /* for messages */
    bool guessed;                /* the definition was a name, which PROJ matches loosely */
    bool angular;                /* it is geographic; otherwise it is projected... */
    bool degrees;                /* ...and these are the units of its angles */
    double prime_meridian;       /* in degrees from Greenwich */
    struct mdt_ellipsoid ellipsoid;
    struct mdt_area area; /* of use; the whole Earth if it has none */
};

/* Takes any definition that PROJ knows, and NULL for longitude and latitude in WGS 84. With
 * `in_metres`, a projected system that has other units is changed to metres. The caller releases
 * the system either way. */
bool mdt_system_init(struct mdt_system *system, const char *definition, bool in_metres,
                     struct mdt_error *error);
void mdt_system_release(struct mdt_system *system);

/* Gives plain WGS 84 its `crs` and `geographic`. That takes time, and the default plane needs
 * neither. */
bool mdt_system_resolve(struct mdt_system *system, struct mdt_error *error);

/* The name of the system that this text of PROJ's parameters gives on the datum of another, or NULL
 * if there is none. The caller frees it. */
char *mdt_name_on_datum(const struct mdt_system *system, const char *projection);

#endif
