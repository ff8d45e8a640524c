/* What differs between systems. All other files keep to POSIX. Each of Linux's extras here only
 * saves time or tidies up, and `make EXTRAS=no` does without them. */
#ifndef MDT_CORE_BASE_SYSTEM_H
#define MDT_CORE_BASE_SYSTEM_H

#include <stddef.h>

/* The cores that this process may run on; at least 1. */
unsigned mdt_core_count(void);

/* Says that a large block from malloc will be read in no order. */
void mdt_advise_huge_pages(void *block, size_t size);

/* Lets a pipe hold more, so that its two ends wait less for each other. */
void mdt_widen_pipe(int fd);

/* Makes the children of our children ours when their parent dies, so that we can wait for their
 * end. */
void mdt_adopt_orphans(void);

/* An empty file without a name, which children do not inherit; or -1, and errno says why. */
int mdt_open_scratch_file(void);

/* The path of the running executable, or NULL if the system does not tell. The caller frees it. */
char *mdt_executable_path(void);

#endif
