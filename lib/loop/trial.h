/* The one question that every search asks: does some triangulation meet this bound? */
#ifndef MDT_LOOP_TRIAL_H
#define MDT_LOOP_TRIAL_H

#include "loop/children.h"
#include "loop/run.h"

/* For a trial that is never postponed. */
#define MDT_ENDLESS UINT32_MAX

enum mdt_outcome { MDT_INTERRUPTED, MDT_MET, MDT_REFUTED, MDT_POSTPONED };

/* Each is false, or MDT_INTERRUPTED, on an error or a stop of the ring. */

/* Passes on `require` and `release` records, and gets the triangulation for them. */
bool mdt_triangulate(struct mdt_loop *loop, struct mdt_span records);

/* The same for edges that repair a violation, and so must change the graph. */
bool mdt_change_graph(struct mdt_loop *loop, struct mdt_span records);

/* Gets the dilation and the violations, and keeps the triangulation if it is the best. */
bool mdt_measure(struct mdt_loop *loop);

/* Gets candidates for the whole set, for the best dilation so far, and their lower bound. */
bool mdt_enumerate_whole(struct mdt_loop *loop);

/* Goes round the ring until a triangulation meets the bound or the formula is unsatisfiable, and
 * moves `upper` or `lower` accordingly. It is postponed if it has taken up cuts. */
enum mdt_outcome mdt_try_bound(struct mdt_loop *loop, const struct mdt_bound *bound);

/* Raises `lower` to the `optimum` that this stage has written, if any. */
bool mdt_take_optimum(struct mdt_loop *loop, enum mdt_stage_id stage);

/* Gets the formula, and its answer. */
bool mdt_ask_solver(struct mdt_loop *loop, struct mdt_answer *answer);

/* Fails, for a formula that allows things to stay as they are. */
bool mdt_fail_on_stall(struct mdt_loop *loop);

bool mdt_is_proved(const struct mdt_loop *loop);

#endif
