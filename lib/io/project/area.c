#include "io/project/area.h"

#include <math.h>

struct mdt_area mdt_area_around(const struct mdt_xy *places, size_t count)
{
    const double margin = 1e-6;
    struct mdt_area offsets = {0, places[0].y, 0, places[0].y};
    for (size_t i = 1; i < count; i++) {
        double east = remainder(places[i].x - places[0].x, 360);
        offsets = (struct mdt_area){fmin(offsets.west, east), fmin(offsets.south, places[i].y),
                                    fmax(offsets.east, east), fmax(offsets.north, places[i].y)};
    }
    bool wide = offsets.east - offsets.west > 180;
    return (struct mdt_area){wide ? -180 : remainder(places[0].x + offsets.west - margin, 360),
                             fmax(offsets.south - margin, -90),
                             wide ? 180 : remainder(places[0].x + offsets.east + margin, 360),
                             fmin(offsets.north + margin, 90)};
}

double mdt_distance_to_area(struct mdt_area area, struct mdt_xy place)
{
    const double kilometres_per_degree = 111.2;
    if (!isfinite(place.x) || !(fabs(place.y) <= 90))
        return INFINITY;
    double reach = (area.east - area.west + (area.east < area.west ? 360 : 0)) / 2;
    double across = fmax(fabs(remainder(place.x - area.west - reach, 360)) - reach, 0);
    double along = fmax(fmax(area.south - place.y, place.y - area.north), 0);
    return kilometres_per_degree * hypot(across * cos(place.y * M_PI / 180), along);
}
