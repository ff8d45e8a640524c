/* Allocation that never returns NULL (it exits with MDT_EXIT_SYSTEM), and growable arrays. */
#ifndef MDT_CORE_BASE_MEMORY_H
#define MDT_CORE_BASE_MEMORY_H

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void *mdt_alloc(size_t count, size_t size) __attribute__((returns_nonnull));
void *mdt_zalloc(size_t count, size_t size) __attribute__((returns_nonnull));
void *mdt_realloc(void *block, size_t count, size_t size) __attribute__((returns_nonnull));

/* A terminated copy of `length` bytes. */
char *mdt_copy_text(const char *text, size_t length) __attribute__((returns_nonnull));

/* Makes GMP and MPFR allocate in the same way; left alone, they abort. */
void mdt_route_gmp_memory(void);

/* A growable array. All zero is empty. */
#define MDT_ARRAY(type)                                                                            \
    struct {                                                                                       \
        __typeof__(type) *at;                                                                      \
        size_t count, capacity;                                                                    \
    }

void *mdt_grow(void *block, size_t *capacity, size_t needed, size_t size)
    __attribute__((returns_nonnull));

static inline void *mdt_reserve(void *block, size_t *capacity, size_t needed, size_t size)
{
    return block && needed <= *capacity ? block : mdt_grow(block, capacity, needed, size);
}

/* These take a pointer to the array, and evaluate it more than once. */
#define MDT_RESERVE(array, needed)                                                                 \
    ((array)->at = mdt_reserve((array)->at, &(array)->capacity, (needed), sizeof *(array)->at))

#define MDT_RESIZE(array, size) (MDT_RESERVE(array, size), (array)->count = (size))

/* Adds an element and is that element: `MDT_PUSH(&list) = value`. The value must not read the
 * same array, which may move. */
#define MDT_PUSH(array) (*(MDT_RESERVE(array, (array)->count + 1), &(array)->at[(array)->count++]))

static inline void mdt_copy_items(void *to, const void *from, size_t count, size_t size)
{
    if (count)
        memcpy(to, from, count * size);
}

#define MDT_APPEND(array, items, number)                                                           \
    (MDT_RESERVE(array, (array)->count + (number)),                                                \
     mdt_copy_items((array)->at + (array)->count, (items), (number), sizeof *(array)->at),         \
     (array)->count += (number))

#define MDT_ASSIGN(array, items, number) ((array)->count = 0, MDT_APPEND(array, items, number))

#define MDT_SORT(array, compare)                                                                   \
    ((array)->count > 1 ? qsort((array)->at, (array)->count, sizeof *(array)->at, compare)         \
                        : (void)0)

#define MDT_RELEASE(array)                                                                         \
    (free((array)->at), (array)->at = NULL, (array)->count = (array)->capacity = 0)

/* Whether two arrays of one type have the same bytes. Its items must have no padding. */
#define MDT_SAME_ITEMS(a, b)                                                                       \
    ((a)->count == (b)->count &&                                                                   \
     (!(a)->count || memcmp((a)->at, (b)->at, (a)->count * sizeof *(a)->at) == 0))

#define MDT_COUNT(table) (sizeof(table) / sizeof((table)[0]))

typedef MDT_ARRAY(char) mdt_bytes;
typedef MDT_ARRAY(uint32_t) mdt_indices;

#endif
