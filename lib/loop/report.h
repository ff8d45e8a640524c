/* What mdt-loop tells people on stderr. */
#ifndef MDT_LOOP_REPORT_H
#define MDT_LOOP_REPORT_H

#include "loop/run.h"

struct mdt_progress {
    const struct mdt_loop *loop;
    double shown, kept; /* when a line was last written, and when one was last ended; 0 if never */
    char state[80];     /* what the line that was last ended says, but for the time */
};

/* Whether there is a person to show progress to. */
bool mdt_is_watched(const struct mdt_loop *loop);

/* The supervisor's tick: rewrites the terminal's last line, and keeps it if it has news. */
void mdt_show_progress(void *progress);
void mdt_erase_progress(const struct mdt_progress *progress);

/* Names the stages that an optimum rests on, if they are the user's and nothing has checked them.
 */
void mdt_note_trust(const struct mdt_loop *loop);

void mdt_print_summary(const struct mdt_loop *loop, bool optimal);
void mdt_print_stats(const struct mdt_loop *loop);

#endif
