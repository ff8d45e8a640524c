/* Independent tasks spread over threads, and the clock. */
#ifndef MDT_CORE_BASE_THREADS_H
#define MDT_CORE_BASE_THREADS_H

#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>

enum { MDT_THREAD_LIMIT = 256 };

/* The number of threads to use: `wanted`, or every core that we may run on if that is 0. */
unsigned mdt_thread_count(uint64_t wanted);

/* `worker` is below the number of threads, and no two running tasks have the same. */
typedef void mdt_task(void *context, unsigned worker, size_t index);

/* Runs the tasks 0 to count - 1 and waits for them. If the system refuses threads, fewer are
 * used. */
void mdt_parallel(unsigned threads, size_t count, mdt_task *task, void *context);

static inline void mdt_raise_atomic(_Atomic double *value, double least)
{
    double known = atomic_load(value);
    while (known < least && !atomic_compare_exchange_weak(value, &known, least))
        ;
}

/* Seconds on a clock that never goes back. */
double mdt_now(void);

#endif
