/* Violations from all round a wide gap, for a fraction of a full pass. From a random point it goes
 * to the worst target in sight, from there to the worst again, and so on while the ratio rises. The
 * graph seeds the choice of the points, so the result depends on nothing else. */
#ifndef MDT_STAGES_DILATION_SURVEY_H
#define MDT_STAGES_DILATION_SURVEY_H

#include "core/paths/astar.h"
#include "core/paths/bound.h"

struct mdt_survey;

/* NULL if the points have no sight, or fewer than `least_sight` others in sight on average. A full
 * pass is then quicker. */
struct mdt_survey *mdt_survey_new(const struct mdt_points *points, double least_sight,
                                  unsigned threads);
void mdt_survey_free(struct mdt_survey *survey);

/* It ends when it has visited about so many points, or has met so many different violations (0 is
 * no limit). */
struct mdt_survey_limits {
    uint64_t steps, violations;
};

/* Adds what it finds, worst first. It may miss any. */
void mdt_survey_violations(struct mdt_survey *survey, const struct mdt_graph *graph,
                           const struct mdt_bound *bound, struct mdt_survey_limits limits,
                           struct mdt_path_list *violations);

#endif
