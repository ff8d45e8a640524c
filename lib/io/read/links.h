/* The edges that a file gives, before its points are built. */
#ifndef MDT_IO_READ_LINKS_H
#define MDT_IO_READ_LINKS_H

#include "core/base/memory.h"

/* An edge as another program gives it: two positions in its list of points, from 0. */
struct mdt_link {
    uint32_t from, to;
    uint64_t line; /* for messages */
};

typedef MDT_ARRAY(struct mdt_link) mdt_links;

#endif
