#include "io/read/geography.h"

#include "io/read/names.h"

#include <math.h>
#include <stdio.h>

/* Such as "4326", "EPSG:4326" and "urn:ogc:def:crs:OGC:1.3:CRS84". */
static bool names_wgs84(struct mdt_span name)
{
    struct mdt_span code = {name.end, name.end};
    while (code.at > name.at && code.at[-1] != ':' && code.at[-1] != '/')
        code.at--;
    return mdt_word_in(code, "4326 CRS84");
}

bool mdt_set_crs(struct mdt_reading *reading, struct mdt_span name)
{
    uint64_t number = 0;
    char urn[64];
    if (mdt_is_whole(name, &number) && number) {
        (void)snprintf(urn, sizeof urn, "urn:ogc:def:crs:EPSG::%" PRIu64, number);
        name = mdt_span_of(urn);
    }
    /* PostGIS gives the number 0 to an unknown system. */
    if (name.at == name.end || mdt_word_in(name, "0 -1"))
        return true;
    char **crs = &reading->list->crs;
    bool wgs84 = names_wgs84(name);
    if (*crs ? !mdt_same_word(name, mdt_span_of(*crs)) : reading->in_wgs84 && !wgs84)
        return MDT_REFUSE(reading,
                          "a second coordinate system, \"%.*s\": bring all points into "
                          "one, as ogr2ogr -t_srs does",
                          MDT_SHOW(name));
    reading->in_wgs84 = wgs84;
    reading->degrees |= wgs84;
    return wgs84 || mdt_set_text(reading, crs, name);
}

/* People write the latitude first as often as not, and within 90 degrees either order is a place.
 */
static void remark_on_order(const struct mdt_reading *reading)
{
    const struct mdt_point_list *list = reading->list;
    struct mdt_span wanted = reading->wanted[MDT_ROLE_X];
    bool swapped = reading->x_is_latitude || (wanted.at && mdt_names_latitude(wanted));
    if (!swapped && (reading->degrees || reading->has_shapes || list->crs || wanted.at))
        return;
    for (size_t i = 0; i < list->points.count; i++)
        if (fabs(mdt_decimal_to_double(list->points.at[i].x)) > 90 ||
            fabs(mdt_decimal_to_double(list->points.at[i].y)) > 90)
            return;
    double east = mdt_decimal_to_double(list->points.at[0].x);
    double north = mdt_decimal_to_double(list->points.at[0].y);
    mdt_remark(reading,
               "%s is taken as the longitude, which puts the first point at %.4g %c, %.4g %c; "
               "--columns LONGITUDE,LATITUDE gives another order",
               swapped ? "warning: a column named as a latitude" : "the first coordinate",
               fabs(north), north < 0 ? 'S' : 'N', fabs(east), east < 0 ? 'W' : 'E');
}

void mdt_remark_on_degrees(const struct mdt_reading *reading)
{
    const struct mdt_point_list *list = reading->list;
    if (reading->quiet || !list->points.count)
        return;
    if (reading->wants_degrees)
        remark_on_order(reading);
    if (!reading->degrees || reading->projecting)
        return;
    double west = INFINITY;
    double east = -INFINITY;
    double latitude = 0;
    for (size_t i = 0; i < list->points.count; i++) {
        double xy[] = {mdt_decimal_to_double(list->points.at[i].x),
                       mdt_decimal_to_double(list->points.at[i].y)};
        west = fmin(west, xy[list->latitude_first]);
        east = fmax(east, xy[list->latitude_first]);
        latitude = fmax(latitude, fabs(xy[!list->latitude_first]));
    }
    /* Projected coordinates often keep the names and the format of longitude and latitude. */
    if (fmax(fmax(-west, east), latitude) > 360)
        return;
    /* At the equator, the flattening of the Earth leaves 0.7 %. */
    double percent = ceil(fmax(100 / cos(fmin(latitude, 89) * M_PI / 180) - 100, 1));
    mdt_remark(reading,
               "longitude and latitude%s are taken as planar numbers, which distorts ratios by %s "
               "%.0f %%%s; for true distances, read the file through mdt-project",
               list->in_minutes ? ", in degrees and minutes," : "",
               latitude > 89 ? "over" : "up to about", percent,
               east - west > 180 ? ", and more across the antimeridian" : "");
}
