/* mdt-project: from places on the Earth to points in a plane, in metres. */
#ifndef MDT_IO_PROJECT_PROJECT_H
#define MDT_IO_PROJECT_PROJECT_H

#include "io/project/job.h"

bool mdt_project_input(struct mdt_input *in, struct mdt_output *out,
                       const struct mdt_project_options *options, struct mdt_error *error);

#endif
