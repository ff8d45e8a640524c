/* mdt-gather: the results of a layer's features as one layer of GeoJSON. */
#ifndef MDT_IO_FEATURES_GATHER_H
#define MDT_IO_FEATURES_GATHER_H

#include "core/base/output.h"

struct mdt_gather_options {
    const char *features; /* a folder from mdt-split */
    const char *results;  /* a folder in which each result has its feature's file name and ".mdt" */
    const char *format;   /* the name of one of the exports that write GeoJSON */
    bool quiet;
};

/* It holds one feature in memory at a time. Those without a result are left out, with a note. */
bool mdt_gather(struct mdt_output *out, const struct mdt_gather_options *options,
                struct mdt_error *error);

#endif
