/* What mdt-project tells the user about the systems and the plane. */
#ifndef MDT_IO_PROJECT_NOTES_H
#define MDT_IO_PROJECT_NOTES_H

#include "io/project/job.h"

/* Advice to end a message with, if all points of the list lie in this area once their x and y
 * change places. Otherwise it is empty. */
const char *mdt_advise_swap(const struct mdt_project_job *job, struct mdt_area area);

/* Before the points move: what loose names were taken for, and who is outside an area of use. */
void mdt_note_systems(const struct mdt_project_job *job);

/* After that: the plane, the change of datum and the distortion. */
void mdt_note_plane(const struct mdt_project_job *job, const struct mdt_points *points);

#endif
