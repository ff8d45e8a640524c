/* The way from the places of one system to the coordinates of another. It is a single operation of
 * PROJ. Left to itself, PROJ chooses a change of datum for each point, and tears a set that lies
 * across the seam of two. */
#ifndef MDT_IO_PROJECT_MAPPING_H
#define MDT_IO_PROJECT_MAPPING_H

#include "io/project/system.h"

/* The east axis comes first, whatever the system's authority says. A mapping must be released
 * before its source. */
struct mdt_mapping {
    struct PJconsts *operation; /* NULL leaves longitude and latitude as they are */
    double prime_meridian;
    char shift[200];       /* the change of datum, for messages; empty if there is none */
    char missing_grid[80]; /* one that a better change would need, or that the source names */
};

/* To the source's own coordinates, which needs no change of datum. */
bool mdt_map_to_self(struct mdt_mapping *mapping, const struct mdt_system *source,
                     struct mdt_error *error);

/* To the stereographic plane on the source's datum that has its centre at this place. Sets the
 * plane's name and title, and nothing else of it. */
bool mdt_map_to_centre(struct mdt_mapping *mapping, const struct mdt_system *source,
                       struct mdt_xy centre, struct mdt_system *plane, struct mdt_error *error);

/* To any system, by the operation that PROJ ranks first among those that serve all these places. */
bool mdt_map_to_system(struct mdt_mapping *mapping, const struct mdt_system *source,
                       const struct mdt_system *target, const struct mdt_xy *places, size_t count,
                       struct mdt_error *error);

void mdt_mapping_release(struct mdt_mapping *mapping);

/* The result is not finite where the system has no coordinates. */
struct mdt_xy mdt_coordinates_at(const struct mdt_mapping *mapping, struct mdt_xy place);
struct mdt_xy mdt_place_at(const struct mdt_mapping *mapping, struct mdt_xy coordinates);

#endif
