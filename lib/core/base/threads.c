#include "core/base/threads.h"

#include "core/base/system.h"

#include <pthread.h>
#include <stdatomic.h>
#include <time.h>

#include <mpfr.h>

enum { STACK_SIZE = 1 << 21 };

struct job {
    mdt_task *task;
    void *context;
    size_t count;
    atomic_size_t next;
    atomic_uint workers;
};

unsigned mdt_thread_count(uint64_t wanted)
{
    /* Without thread-local storage, all threads would share MPFR's flags and caches. */
    if (!mpfr_buildopt_tls_p())
        return 1;
    wanted = wanted ? wanted : mdt_core_count();
    return wanted < MDT_THREAD_LIMIT ? (unsigned)wanted : MDT_THREAD_LIMIT;
}

static void work(struct job *job)
{
    unsigned worker = atomic_fetch_add(&job->workers, 1);
    for (size_t index; (index = atomic_fetch_add(&job->next, 1)) < job->count;)
        job->task(job->context, worker, index);
}

static void *run_thread(void *job)
{
    work(job);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return NULL;
}

void mdt_parallel(unsigned threads, size_t count, mdt_task *task, void *context)
{
    struct job job = {.task = task, .context = context, .count = count};
    pthread_t others[MDT_THREAD_LIMIT];
    pthread_attr_t attributes;
    unsigned started = 0;
    if (threads > 1 && count > 1 && pthread_attr_init(&attributes) == 0) {
        (void)pthread_attr_setstacksize(&attributes, STACK_SIZE);
        while (started + 1 < threads && started + 1 < count && started < MDT_THREAD_LIMIT &&
               pthread_create(&others[started], &attributes, run_thread, &job) == 0)
            started++;
        (void)pthread_attr_destroy(&attributes);
    }
    work(&job);
    while (started)
        (void)pthread_join(others[--started], NULL);
}

double mdt_now(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
