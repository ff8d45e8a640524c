#include "core/base/memory.h"

#include "core/base/error.h"
#include "core/base/system.h"

#include <gmp.h>
#include <mpfr.h>

enum { LARGE_BLOCK = 1 << 22 };

static void *checked(void *block, size_t size)
{
    if (!block)
        mdt_die(MDT_EXIT_SYSTEM, "out of memory");
    if (size >= LARGE_BLOCK)
        mdt_advise_huge_pages(block, size);
    return block;
}

void *mdt_alloc(size_t count, size_t size)
{
    return mdt_realloc(NULL, count, size);
}

void *mdt_zalloc(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size), count * size);
}

void *mdt_realloc(void *block, size_t count, size_t size)
{
    size_t bytes = 0;
    bool fits = !__builtin_mul_overflow(count, size, &bytes);
    return checked(fits ? realloc(block, bytes ? bytes : 1) : NULL, bytes);
}

char *mdt_copy_text(const char *text, size_t length)
{
    char *copy = mdt_alloc(length + 1, 1);
    mdt_copy_items(copy, text, length, 1);
    copy[length] = '\0';
    return copy;
}

void *mdt_grow(void *block, size_t *capacity, size_t needed, size_t size)
{
    size_t grown = *capacity + *capacity / 2 + 8;
    *capacity = grown > needed ? grown : needed;
    return mdt_realloc(block, *capacity, size);
}

static void *gmp_alloc(size_t size)
{
    return mdt_alloc(size, 1);
}

static void *gmp_realloc(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return mdt_realloc(block, size, 1);
}

void mdt_route_gmp_memory(void)
{
    (void)mpfr_mp_memory_cleanup();
    mp_set_memory_functions(gmp_alloc, gmp_realloc, NULL);
}
