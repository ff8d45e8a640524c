/* The files of --trace. Their names sort in the order of the ring, and then of time. */
#ifndef MDT_LOOP_TRACE_H
#define MDT_LOOP_TRACE_H

#include "core/base/error.h"
#include "core/base/span.h"

/* Makes the folder if need be, and removes the files of an earlier trace from it. */
bool mdt_trace_prepare(const char *folder, struct mdt_error *error);

/* What a file is about. */
struct mdt_trace_subject {
    int place; /* in the ring, from 1 */
    const char *name;
    size_t call; /* from 1; 0 for a process that lives through all rounds */
};

/* Appends to the subject's ".in" or ".out" file. It does nothing if the folder is NULL. */
bool mdt_trace_save(const char *folder, struct mdt_trace_subject subject, const char *suffix,
                    struct mdt_span text, struct mdt_error *error);

#endif
