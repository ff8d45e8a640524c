#if defined(__linux__) && !defined(MDT_NO_EXTRAS)
#define LINUX_EXTRAS
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#elif defined(__APPLE__)
#define _DARWIN_C_SOURCE
#endif

#include "core/base/system.h"

#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef LINUX_EXTRAS
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#endif

unsigned mdt_core_count(void)
{
    long count = 1;
#ifdef _SC_NPROCESSORS_ONLN
    count = sysconf(_SC_NPROCESSORS_ONLN);
#endif
#ifdef LINUX_EXTRAS
    cpu_set_t cores;
    count = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : count;
#endif
    return count > 1 ? (unsigned)count : 1;
}

/* The advice must cover malloc's whole mapping, or realloc could no longer move it in one piece. */
void mdt_advise_huge_pages(void *block, size_t size)
{
#ifdef LINUX_EXTRAS
    enum { MALLOC_OVERHEAD = 16 };
    size_t before = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    (void)madvise((char *)block - before, before + size + MALLOC_OVERHEAD, MADV_HUGEPAGE);
#else
    (void)block;
    (void)size;
#endif
}

void mdt_widen_pipe(int fd)
{
#ifdef LINUX_EXTRAS
    enum { PIPE_SIZE = 1 << 20 };
    (void)fcntl(fd, F_SETPIPE_SZ, PIPE_SIZE);
#else
    (void)fd;
#endif
}

void mdt_adopt_orphans(void)
{
#ifdef LINUX_EXTRAS
    (void)prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
}

int mdt_open_scratch_file(void)
{
    /* Before glibc 2.27 the call is missing, and an old kernel refuses it. */
#if defined(LINUX_EXTRAS) && defined(MFD_CLOEXEC)
    int in_memory = memfd_create("mdt", MFD_CLOEXEC);
    if (in_memory >= 0)
        return in_memory;
#endif
    const char *folder = getenv("TMPDIR");
    char path[4096];
    (void)snprintf(path, sizeof path, "%s/mdt.XXXXXX", folder && *folder ? folder : "/tmp");
    int fd = mkstemp(path);
    return fd < 0 || unlink(path) != 0 || fcntl(fd, F_SETFD, FD_CLOEXEC) != 0 ? -1 : fd;
}

char *mdt_executable_path(void)
{
#ifdef LINUX_EXTRAS
    return realpath("/proc/self/exe", NULL);
#else
    return NULL;
#endif
}
