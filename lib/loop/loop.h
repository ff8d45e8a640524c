/* mdt-loop: from the points to a printed result. */
#ifndef MDT_LOOP_LOOP_H
#define MDT_LOOP_LOOP_H

#include "loop/options.h"

/* Returns the exit code, unless a signal stopped the search: then it dies by that signal. */
int mdt_run_loop(const struct mdt_loop_options *options);

#endif
