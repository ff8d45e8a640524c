/* What mdt-loop tells people on stderr. */
#ifndef MDT_LOOP_REPORT_H
#define MDT_LOOP_REPORT_H

#include "loop/trial.h"

struct mdt_progress {
    const struct mdt_loop *loop;
    double shown; /* when the line was last written; 0 if never */
};

/* Whether there is a person to show progress to. */
bool mdt_is_watched(const struct mdt_loop *loop);

/* The supervisor's tick: rewrites one line of the terminal. */
void mdt_show_progress(void *progress);
void mdt_erase_progress(const struct mdt_progress *progress);

void mdt_print_summary(const struct mdt_loop *loop, bool optimal);
void mdt_print_stats(const struct mdt_loop *loop);

#endif
