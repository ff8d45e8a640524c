/* The table of tuning.h: a name, its default, its least and greatest value, and its meaning. A
 * switch is off at 0. tests/bench/speed-ups.sh measures what the rows gain. */

/* The loop's start. The optimum is a worst case over all points, so it rises with their number. */
TUNING(usual_floor, 1.36, 1, 2, "mdt-dilation's first pass lasts while the trials stay above this")
TUNING(floor_rise, 0.005, 0, 1, "that rises by this with each doubling, from 32,768 points on")
TUNING(highest_floor, 1.39, 1, 2, "but no further than this")
TUNING(chessboard, 1, 0, 1, "on a turned grid, start with alternate diagonals")
TUNING(excerpt_points, 131072, 1, 4e9, "a smaller set is sent whole sooner than processes start")
TUNING(excerpt_reach, 2.5, 1, 100, "an excerpt has the ellipses of this many times the bound")

/* The choice of method. Scattered points stay far below all three limits of edge clauses. */
TUNING(convex_points, 16, 0, 4e9,
       "the least for the convex search; edge clauses are quick on fewer")
TUNING(wide_points, 40, 1, 4e9, "cuts take over when a violation's ellipse holds so many points")
TUNING(many_rounds, 12, 0, 4e9, "or when a trial has had so many rounds")
TUNING(many_clauses, 2000, 0, 4e9, "or when the solver has had so many clauses")

/* The choice of bounds. The first four are for edge clauses, and the next five for cuts and the
 * convex search. */
TUNING(edge_violations, 4, 1, 1e6, "the violations that a trial's first round takes")
TUNING(edge_violation_growth, 16, 1, 1e6, "each round takes this many times more")
TUNING(edge_stride, 0.01, 1e-4, 1, "a step down from the best triangulation")
TUNING(edge_share_of_gap, 0.5, 0.01, 1, "a step takes no more than this share of the gap")
TUNING(first_violations, 16, 1, 1e6, "the violations that a trial's first round takes")
TUNING(violation_growth, 4, 1, 1e6, "each round takes this many times more")
TUNING(first_stride, 0.0125, 1e-4, 1, "the first step down from the best triangulation")
TUNING(longest_stride, 0.05, 1e-4, 1, "steps double up to this")
TUNING(share_of_gap, 0.7, 0.01, 1, "a step takes no more than this share of the gap")
TUNING(guesses, 3, 0, 1e6, "trials in a row just above the ratio of a pair that nothing helps")
TUNING(least_budget, 20, 1, 1e9, "the pauses that a trial may take")
TUNING(budget_share, 0.25, 0.01, 1e3, "and this share of the pauses so far")
TUNING(retreat, 0.015, 0, 1, "after an overrun, a bound this much lower is tried")
TUNING(short_stride, 0.01, 1e-4, 1, "and then the upper bound moves by at most this")
TUNING(narrow_gap, 0.012, 0, 1, "within this gap, trials have no budget")
TUNING(closing_gap, 0.004, 1e-6, 1, "within this, each refutation is followed by strictly better")
TUNING(least_room, 1e-5, 1e-9, 1, "within this, each trial asks for strictly better")
TUNING(descent_share, 0.75, 0, 1, "with no refutation by this share of the time limit, bisect")
TUNING(late_gap, 0.01, 1e-6, 1, "that bisection ends within this gap")

/* Dilation. Its README.md says what these are. */
TUNING(one_line, 1, 0, 1, "measure only neighbours, if all points are on one line")
TUNING(box_spread, 8, 0, 1e6, "a box is tried whole if its (diagonal / distance)^2 is below this")
TUNING(cones, 1, 0, 1, "end the walk of the tree where the bridges have closed all cones")
TUNING(near_ties, 1, 0, 1, "defer the points almost straight behind a near tie")
TUNING(keep_answers, 1, 0, 1, "keep the answers that a round's changes do not reach")
TUNING(second_step_degree, 16, 0, 1e3, "a neighbour of higher degree lends no second step")
TUNING(approximate, 1, 0, 1, "let a long tie keep an approximate path")
TUNING(inherit, 1, 0, 1, "take over the long bridges of the last source")
TUNING(probes, 1, 0, 1, "let a few sources go first, to raise the floor")
TUNING(slow_source, 1000, 0, 1e15, "for a source of more steps, the floor falls only at need")
TUNING(lazy_stride, 0.02, 0, 10, "and then by this much more than it must")
TUNING(screen_cost, 600, 0, 1e15, "the steps for each point that screening is taken to cost")
TUNING(avx2, 1, 0, 1, "use AVX2 where the processor has it")
TUNING(rank_blocks, 1, 0, 1, "pass over a block of answers by its worst path")

/* Clauses of edges. */
TUNING(repair_limit, 24, 0, 1e6, "the greedy search gives up on a clause that breaks this often")

/* Cuts. */
TUNING(row_headroom, 0.04, 0, 1,
       "rows are made for a bound this much higher, and last within twice")
TUNING(reuse, 1, 0, 1, "first route over the edges that witnesses already use")
TUNING(short_edges, 1, 0, 1, "and over the Urquhart graph")
TUNING(adopt, 1, 0, 1, "start from the edges that edge clauses have required")
TUNING(renew, 1, 0, 1, "check whether the clauses of a lower bound hold for a new one")
TUNING(exclusion_reach, 10, 0, 1e6,
       "a failed pair excludes edges within this many times its length")
TUNING(bump_growth, 1.015, 1, 2, "each conflict counts this much more than the one before")
TUNING(helper_share, 0.5, 0, 0.99,
       "a pair whose clause only took part in a conflict gets this share")
TUNING(least_activity, 0.02, 1e-9, 1, "added to a pair's activity when a crossing is chosen")
TUNING(least_slack, 0.006, 1e-6, 1, "added to the room that its witness has below the bound")
TUNING(least_share, 0.35, 0, 0.5, "a new run starts this share of its stretch from both ends")
TUNING(enough_detour, 0.4, 0, 1e6,
       "an old cut serves if it forces this share of a new one's detours")
TUNING(hub_radius, 4, 0, 1e6, "a new hub's radius, in lengths of the longer crossing edge")
TUNING(hub_room, 1.2, 0, 1e6, "the room that an old hub must have round a crossing, in the same")
TUNING(hub_sight, 2, 1, 1e6, "a hub takes the points that its centre has in sight for this bound")
TUNING(probe_clauses, 30, 1, 1e6, "the clauses for each call of a solver; more are mostly alike")

/* The convex search. */
TUNING(convex_crossings, 300, 1, 1e6, "the crossings that are tried for each cut")
TUNING(convex_restart, 1000, 2, 1e15, "conflicts before the first restart; refutations gain little")
TUNING(convex_memory, 0.3, 0, 1, "the share of its activity that a pair keeps for the next trial")
TUNING(convex_activity, 0.1, 1e-9, 1e6, "added to a pair's activity when a cut is chosen")
TUNING(convex_slack, 0.0015, 1e-6, 1, "added to the room that its path has below the bound")
