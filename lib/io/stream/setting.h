/* The names and values of `set` records. formats/stream.md specifies them. */
#ifndef MDT_IO_STREAM_SETTING_H
#define MDT_IO_STREAM_SETTING_H

#include "core/base/span.h"

enum mdt_setting {
    MDT_SET_ECHO,
    MDT_SET_THREADS,
    MDT_SET_IMPROVE,
    MDT_SET_VIOLATIONS,
    MDT_SET_SAMPLE,
    MDT_SET_EXPECT,
    MDT_SET_SCOPE,
    MDT_SET_SEPARATION,
    MDT_SET_MODEL,
    MDT_SET_PRESOLVE,
    MDT_SET_THIN,
    MDT_SET_CUTS,
    MDT_SET_CONVEX,
    MDT_SET_EFFORT,
    MDT_SET_ORDER,
    MDT_SET_PRUNE,
    MDT_SET_PROOF,
    MDT_SET_POLYGONS,
    MDT_SET_SURVEY,
    MDT_SETTINGS
};

/* The values of the settings that are words. Each default is 0. */
enum mdt_echo { MDT_ECHO_ON, MDT_ECHO_OFF };
enum mdt_switch { MDT_OFF, MDT_ON };
enum mdt_edge_order { MDT_BY_ID, MDT_BY_TREE };
enum mdt_scope { MDT_SCOPE_ALL, MDT_SCOPE_VIOLATIONS };
enum mdt_separation { MDT_SEPARATION_CUT, MDT_SEPARATION_HITTING_SET };
enum mdt_model { MDT_MODEL_LAZY, MDT_MODEL_FULL };

const char *mdt_setting_name(enum mdt_setting setting);

/* MDT_SETTINGS if there is none of that name. */
enum mdt_setting mdt_find_setting(struct mdt_span name);

/* The NULL-terminated words of a setting, or NULL if it is a whole number. */
const char *const *mdt_setting_words(enum mdt_setting setting);

/* `set expect` counts in these parts of 1. */
enum { MDT_EXPECT_SCALE = 1000 };

#endif
