#include "io/project/notes.h"

#include "io/project/area.h"
#include "io/project/distortion.h"

#include <inttypes.h>
#include <stdio.h>

static const double tolerable_distortion = 0.01;

/* An area of use is given to a hundredth of a degree, and on another datum. */
static const double tolerable_kilometres = 2;

/* Surveys do reach a little beyond it, and then it is chance if they fit with their axes swapped.
 */
static const double plausible_kilometres = 50;

const char *mdt_advise_swap(const struct mdt_project_job *job, struct mdt_area area)
{
    for (size_t i = 0; i < job->places.list.points.count; i++) {
        struct mdt_xy xy = mdt_listed_xy(job, i);
        struct mdt_xy place = mdt_place_at(&job->to_source, (struct mdt_xy){xy.y, xy.x});
        if (mdt_distance_to_area(area, place) > tolerable_kilometres)
            return "";
    }
    return job->options->swap_axes ? "; all fit if x and y are not swapped: leave out --swap-axes"
                                   : "; all fit if x and y are swapped: say --swap-axes";
}

/* True if it warns. */
static bool warn_of_area(const struct mdt_project_job *job, const struct mdt_system *system)
{
    const struct mdt_point_list *list = &job->places.list;
    size_t outside = 0;
    size_t farthest = 0;
    double most = 0;
    for (size_t i = 0; system->crs && i < list->points.count; i++) {
        double distance = mdt_distance_to_area(system->area, job->xy[i]);
        outside += distance > tolerable_kilometres;
        farthest = distance > most ? i : farthest;
        most = fmax(most, distance);
    }
    struct mdt_xy place = job->xy[farthest];
    if (outside)
        mdt_note("%s: warning: points outside the area of use of %s: %zu of %zu; point %" PRIu32
                 " is about %.0f km outside, at %.2f %c, %.2f %c%s",
                 job->in->name, system->title, outside, list->points.count,
                 list->points.at[farthest].id, most, fabs(place.y), place.y < 0 ? 'S' : 'N',
                 fabs(place.x), place.x < 0 ? 'W' : 'E',
                 most > plausible_kilometres ? mdt_advise_swap(job, system->area) : "");
    return outside;
}

static void note_guess(const struct mdt_project_job *job, const struct mdt_system *system,
                       const char *definition)
{
    if (system->guessed)
        mdt_note("%s: the name \"%.200s\" is taken for %s", job->in->name, definition,
                 system->title);
}

void mdt_note_systems(const struct mdt_project_job *job)
{
    note_guess(job, &job->source, job->options->from ?: job->places.list.crs);
    note_guess(job, &job->plane, job->options->to);
    if (!warn_of_area(job, &job->source))
        (void)warn_of_area(job, &job->plane);
}

static void note_datum(const struct mdt_project_job *job)
{
    const struct mdt_mapping *mapping = &job->to_plane;
    if (*mapping->shift)
        mdt_note("%s: the datum of all points is changed by \"%s\"", job->in->name, mapping->shift);
    if (*mapping->missing_grid)
        mdt_note("%s: the grid \"%s\" is not installed; %s", job->in->name, mapping->missing_grid,
                 job->options->to ? "with it, the change of datum could be more accurate"
                                  : "it is not needed, since the datum stays");
}

void mdt_note_plane(const struct mdt_project_job *job, const struct mdt_points *points)
{
    const char *name = job->in->name;
    note_datum(job);
    double distortion = mdt_distortion(&job->to_plane, job->source.ellipsoid, points);
    /* Two digits, rounded up, with room for what lies between the samples. */
    double percent = fmax(102 * distortion, 1e-5);
    double digit = pow(10, floor(log10(percent)) - 1);
    char size[400] = "any amount";
    if (isfinite(percent))
        (void)snprintf(size, sizeof size, "up to %.*f %%", (int)fmax(-round(log10(digit)), 0),
                       ceil(percent / digit) * digit);
    mdt_note("%s: projected to %s; a ratio on the ellipsoid can differ from the planar one by %s",
             name, job->plane.title, size);
    if (distortion > tolerable_distortion)
        mdt_note(
            "%s: warning: %s", name,
            job->options->to
                ? "this system does not suit the points; without --to, the plane is centred on them"
                : "the points lie too far apart for any plane, so the planar optimum says little "
                  "about the Earth; split them into regions");
}
