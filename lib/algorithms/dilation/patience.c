/* When a pass gives up: mdt_steps_left, mdt_note_search and mdt_steps_saved of answers.h. */
#include "algorithms/dilation/answers.h"

/* A pass gives up after this share of its patience if it is on course to need this many times as
 * much. */
static const double least_share = 0.125;
static const double clear_loss = 3;

static bool is_patient(const struct mdt_dilation *dilation)
{
    return dilation->pass.exact || dilation->pass.screened > 0;
}

/* What all of the pass is likely to take. */
static double forecast(const struct mdt_dilation *dilation)
{
    return (double)dilation->excess * (double)dilation->expected / (double)(dilation->searched + 1);
}

double mdt_steps_left(const struct mdt_dilation *dilation)
{
    return is_patient(dilation) ? INFINITY : least_share * dilation->patience;
}

void mdt_note_search(struct mdt_dilation *dilation, const struct mdt_source_answer *answer)
{
    enum mdt_source_failure failure = answer->failure;
    if (!failure && (double)answer->steps < dilation->tuning->slow_source)
        return;
    double excess = (double)(atomic_fetch_add(&dilation->excess, answer->steps) + answer->steps);
    if (!failure && !is_patient(dilation) && excess >= least_share * dilation->patience &&
        (excess >= dilation->patience || forecast(dilation) > clear_loss * dilation->patience))
        failure = MDT_GAVE_UP;
    /* Another thread may have found the graph disconnected. That is then found again. */
    if (failure)
        dilation->failure = failure;
}

double mdt_steps_saved(const struct mdt_dilation *dilation)
{
    return dilation->patience > 0 ? mdt_max(forecast(dilation), clear_loss * dilation->patience)
                                  : INFINITY;
}
