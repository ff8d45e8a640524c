/* Long work in one process: a signal or a time limit asks it to stop, and a person at a terminal
 * sees how far it is. */
#ifndef MDT_GRAPH_WATCH_H
#define MDT_GRAPH_WATCH_H

#include "core/base/error.h"

#include <stddef.h>

struct mdt_watch {
    double started, deadline; /* on the clock of mdt_now */
    double shown;             /* when progress was last shown; 0 if never */
    bool visible;
    bool stopped; /* mdt_is_due has said so */
};

/* From here on the first SIGINT, SIGTERM or SIGHUP only asks to stop. A second one ends the
 * process.
 */
void mdt_watch_signals(void);

/* Whether the work must stop. */
bool mdt_is_due(struct mdt_watch *watch);

/* Rewrites the terminal's last line, at most ten times a second, and not in the first second. */
void mdt_show_work(struct mdt_watch *watch, const char *format, ...) MDT_PRINTF(2);
void mdt_erase_work(struct mdt_watch *watch);

/* Dies by the signal that asked to stop, if one did. */
void mdt_raise_watched_signal(void);

#endif
