/* One run of mdt-project, as its steps and its notes share it. */
#ifndef MDT_IO_PROJECT_JOB_H
#define MDT_IO_PROJECT_JOB_H

#include "io/project/mapping.h"
#include "io/project/places.h"
#include "io/read/read.h"

struct mdt_project_options {
    const char *from, *to; /* coordinate systems, or NULL */
    bool swap_axes;
    struct mdt_read_options read;
};

struct mdt_project_job {
    const struct mdt_project_options *options;
    struct mdt_input *in;
    struct mdt_places places;
    struct mdt_point_list map; /* the shapes as they came, to tell whose fault a crossing is */
    struct mdt_system source, plane;
    struct mdt_mapping to_source, to_plane; /* both from places on the source's datum */
    struct mdt_xy *xy; /* by position in the list: its place, and then its point in the plane */
    struct mdt_error *error;
};

/* Of the point at this position in the list. */
static inline struct mdt_xy mdt_listed_xy(const struct mdt_project_job *job, size_t position)
{
    struct mdt_written_point point = job->places.list.points.at[position];
    return (struct mdt_xy){mdt_decimal_to_double(point.x), mdt_decimal_to_double(point.y)};
}

#endif
