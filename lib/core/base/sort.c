/* Systems disagree on the arguments of qsort_r, so the context travels with the thread. */
#include "core/base/sort.h"

#include <stdlib.h>

struct order {
    mdt_comparison *compare;
    void *context;
};

static _Thread_local struct order current;

static int compare_in_context(const void *first, const void *second)
{
    return current.compare(first, second, current.context);
}

void mdt_sort_with(void *items, size_t count, size_t size, mdt_comparison *compare, void *context)
{
    struct order outer = current;
    current = (struct order){compare, context};
    if (count > 1)
        qsort(items, count, size, compare_in_context);
    current = outer;
}
