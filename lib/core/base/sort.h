/* Sorting by a comparison that needs more than the two items. */
#ifndef MDT_CORE_BASE_SORT_H
#define MDT_CORE_BASE_SORT_H

#include <stddef.h>

typedef int mdt_comparison(const void *first, const void *second, void *context);

void mdt_sort_with(void *items, size_t count, size_t size, mdt_comparison *compare, void *context);

#endif
