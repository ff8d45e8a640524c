/* The best triangulation so far, and the checks on the two stages that make and measure it. A
 * function is false on an error or a stop of the ring. */
#ifndef MDT_LOOP_BEST_H
#define MDT_LOOP_BEST_H

#include "loop/run.h"

/* A run that knows nothing yet. Its supervisor is the caller's to start and to finish. */
void mdt_loop_init(struct mdt_loop *loop, const struct mdt_loop_options *options);
void mdt_loop_release(struct mdt_loop *loop);

/* Passes on `require` and `release` records, and gets the triangulation for them. */
bool mdt_triangulate(struct mdt_loop *loop, struct mdt_span records);

/* The same for these edges, in place of all that are required. */
bool mdt_require_instead(struct mdt_loop *loop, const mdt_edges *edges);

/* Gets the dilation and the violations, and keeps the triangulation if it is the best. With
 * forbidden edges it may get unjoined pairs instead. */
bool mdt_measure(struct mdt_loop *loop);

/* Once the ring has stopped: makes the best triangulation the state's graph. */
void mdt_restore_best(struct mdt_loop *loop);

/* A user's triangulator or measure may be wrong in ways that only geometry shows. What fails this
 * check no longer counts as triangulated or as measured. */
bool mdt_check_user_stages(struct mdt_loop *loop);

/* Raises `lower` by two crossing pairs, if it finds better ones. That needs no stage. */
void mdt_try_crossing_pairs(struct mdt_loop *loop);

#endif
