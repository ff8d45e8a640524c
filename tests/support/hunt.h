/* Runs a property on random point sets, and shrinks a set on which it fails. */
#ifndef TESTS_SUPPORT_HUNT_H
#define TESTS_SUPPORT_HUNT_H

#include "support/claims.h"
#include "support/shapes.h"

/* Fails by CHECK. Each call has a process of its own, so it need not free anything. */
typedef void property(struct rng *rng, const char *points);

/* Tries `cases` sets of `least` to `most` points, and ends the program at a failure. */
void hunt(property *holds, const char *name, size_t cases, uint32_t least, uint32_t most);

/* The same, on a stream with a random domain on those points. It is in domains.c. */
void hunt_in_domains(property *holds, const char *name, size_t cases, uint32_t least,
                     uint32_t most);
char *draw_domain(struct rng *rng, const struct plane *plane);

/* The same with kept and forbidden edges that leave some plane graph connected, and now and then
 * with a domain too. It is in lists.c. */
void hunt_with_lists(property *holds, const char *name, size_t cases, uint32_t least,
                     uint32_t most);
char *draw_lists(struct rng *rng, const struct plane *plane, bool connected);

/* Options of mdt-loop that force some of its shortcuts on for small sets. */
char *draw_tuning(struct rng *rng);

#define HUNT_IN_DOMAINS(holds, ...) hunt_in_domains(holds, #holds " in domains", __VA_ARGS__)
#define HUNT_WITH_LISTS(holds, ...) hunt_with_lists(holds, #holds " with lists", __VA_ARGS__)
#define HUNT(holds, ...) hunt(holds, #holds, __VA_ARGS__)

#endif
