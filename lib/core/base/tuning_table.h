/* The table of tuning.h: a name, its default, its least and greatest value, and its meaning. A
 * switch is off at 0. tests/bench/speed-ups.sh measures what the rows gain. */

/* The loop's start. The optimum is a worst case over all points, so it rises with their number. */
TUNING(usual_floor, 1.36, 1, 2, "mdt-dilation's first pass lasts while the trials stay above this")
TUNING(floor_rise, 0.005, 0, 1, "that rises by this with each doubling, from 32,768 points on")
TUNING(highest_floor, 1.39, 1, 2, "but no further than this")
TUNING(chessboard, 1, 0, 1, "on a turned grid, start with alternate diagonals")
TUNING(excerpt_points, 131072, 1, 4e9, "a smaller set is sent whole sooner than processes start")
TUNING(excerpt_reach, 2.5, 1, 100, "an excerpt has the ellipses of this many times the bound")
TUNING(coarse_points, 300, 0, 4e9, "the least on the rims of wide gaps, for a coarse start")
TUNING(coarse_room, 0.05, 0, 1, "and the least gap between the two bounds")
TUNING(coarse_density, 4.5, 0.1, 1e3,
       "a sample's points are this many times closer than a gap's radius")
TUNING(coarse_thinning, 10, 1, 1e9, "it may have one in this many of the points on the rims")
TUNING(coarse_levels, 3, 0, 20, "there are so many samples, each twice as dense")
TUNING(coarse_gap, 0.005, 0, 1, "each is solved to within this")
TUNING(coarse_stride, 0.02, 1e-4, 1, "in steps of at most this")
TUNING(coarse_pauses, 6, 1, 1e9, "or for so many pauses")
TUNING(coarse_share, 0.001, 0, 1e3, "and so many more for each of its points")

/* The choice of method. Scattered points stay far below all three limits of edge clauses. */
TUNING(convex_points, 16, 0, 4e9,
       "the least for the convex search; edge clauses are quick on fewer")
TUNING(rivals, 1, 0, 1, "it and cuts try each other's bounds after an overrun")
TUNING(wide_points, 40, 1, 4e9, "cuts take over when a violation's ellipse holds so many points")
TUNING(many_rounds, 12, 0, 4e9, "or when a trial has had so many rounds")
TUNING(many_clauses, 2000, 0, 4e9, "or when the solver has had so many clauses")
TUNING(long_detour, 4, 1, 1e100, "but not while forbidden edges keep the dilation above this")
TUNING(detour_points, 150, 0, 4e9, "in a set of at most so many points")
TUNING(survey_points, 50000, 0, 4e9, "with cuts, violations are surveyed on up to so many points")
TUNING(survey_share, 0.02, 0, 1, "and on more, once an ellipse holds this share of them")
TUNING(survey_sight, 60, 0, 1e9, "but only if a point has so many in sight, on average")
TUNING(survey_sight_share, 0.2, 0, 1, "and this share of all points")
TUNING(survey_steps, 40, 0, 1e6, "the steps of a survey, for each point of the set")

/* The choice of bounds. The first four are for edge clauses, and the next five for cuts and the
 * convex search. */
TUNING(edge_violations, 4, 1, 1e6, "the violations that a trial's first round takes")
TUNING(edge_violation_growth, 16, 1, 1e6, "each round takes this many times more")
TUNING(edge_stride, 0.01, 1e-4, 1, "a step down from the best triangulation")
TUNING(edge_share_of_gap, 0.5, 0.01, 1, "a step takes no more than this share of the gap")
TUNING(first_violations, 16, 1, 1e6, "the violations that a trial's first round takes")
TUNING(violation_growth, 16, 1, 1e6, "each round takes this many times more")
TUNING(first_stride, 0.0125, 1e-4, 1, "the first step down from the best triangulation")
TUNING(longest_stride, 0.05, 1e-4, 1, "steps double up to this")
TUNING(share_of_gap, 0.7, 0.01, 1, "a step takes no more than this share of the gap")
TUNING(guesses, 3, 0, 1e6, "trials in a row just above the ratio of a pair that nothing helps")
TUNING(far_points, 60, 0, 4e9, "a worst pair whose ellipse holds so many is across a wide gap")
TUNING(far_opening, 0.75, 0.01, 1, "then a step takes this share of the gap, until one is refuted")
TUNING(far_share, 0.4, 0.01, 1, "and from there on this one")
TUNING(far_closing, 0.002, 0, 1, "and it is this gap within which strictly better follows")
TUNING(effort_scale, 1, 1e-9, 1e3, "the work between two pauses, as a multiple of the usual")
TUNING(least_budget, 8, 1, 1e9, "the pauses that a trial may take at first")
TUNING(budget_growth, 1.4, 1.01, 1e3, "with each overrun, that grows by this factor")
TUNING(step_shrink, 0.5, 0.01, 0.99, "and the step from that side shrinks by this one")
TUNING(narrow_gap, 0.024, 0, 1, "within this gap, the optimum is sought from above")
TUNING(low_share, 0.15, 0, 1, "and steps from below get this share of the pauses")
TUNING(least_step, 1e-4, 1e-9, 1, "a shorter step gives way to strictly better")
TUNING(closing_gap, 0.004, 1e-6, 1, "within this, each refutation is followed by strictly better")
TUNING(least_room, 1e-5, 1e-9, 1, "within this, each trial asks for strictly better")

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
TUNING(free_disc, 1, 0, 1, "far from all constraints, try the bridges of a loose point first")
TUNING(avx2, 1, 0, 1, "use AVX2 where the processor has it")
TUNING(rank_blocks, 1, 0, 1, "pass over a block of answers by its worst path")

/* Clauses of edges. */
TUNING(repair_limit, 24, 0, 1e6, "the greedy search gives up on a clause that breaks this often")

/* Cuts. */
TUNING(row_headroom, 0.04, 0, 1,
       "rows are made for a bound this much higher, and last within twice")
TUNING(row_points, 700, 1, 4e9, "that grows in step with rows of more points")
TUNING(sample_points, 80, 1, 4e9,
       "a path is sought among about so many points of its ellipse first")
TUNING(reuse, 1, 0, 1, "first route over the edges that witnesses already use")
TUNING(reuse_weight, 1.2, 1, 10, "where A* weighs the distance to the target by this")
TUNING(short_edges, 1, 0, 1, "and over the Urquhart graph")
TUNING(adopt, 1, 0, 1, "start from the edges that edge clauses have required")
TUNING(renew, 1, 0, 1, "check whether the clauses of a lower bound hold for a new one")
TUNING(exclusion_reach, 10, 0, 1e6,
       "a failed pair excludes edges within this many times its length")
TUNING(bump_growth, 1.015, 1, 2, "each conflict counts this much more than the one before")
TUNING(helper_share, 0.5, 0, 0.99,
       "a pair whose clause only took part in a conflict gets this share")
TUNING(least_activity, 0.02, 1e-9, 1, "added to a pair's activity when a crossing is chosen")
TUNING(pair_batch, 64, 1, 1e9, "the pairs that join the search at a time")
TUNING(least_slack, 0.006, 1e-6, 1, "added to the room that its witness has below the bound")
TUNING(least_share, 0.35, 0, 0.5, "a new run starts this share of its stretch from both ends")
TUNING(enough_detour, 0.4, 0, 1e6,
       "an old cut serves if it forces this share of a new one's detours")
TUNING(polygons, 1, 0, 1, "a new hub is the polygon of a whole gap, if the stream allows")
TUNING(gap_sight, 50, 0, 1e9, "a gap lies between constraints, or points with so many in sight")
TUNING(gap_spacings, 2, 0, 1e6, "it spreads across edges this many times as long as its rim's")
TUNING(least_chords, 0.93, 0, 1, "it is kept if this share of its corners' edges are chords")
TUNING(hub_radius, 4, 0, 1e6, "a new hub's radius, in lengths of the longer crossing edge")
TUNING(hub_room, 1.2, 0, 1e6, "the room that an old hub must have round a crossing, in the same")
TUNING(hub_sight, 2, 1, 1e6, "a hub takes the points that its centre has in sight for this bound")
TUNING(probe_clauses, 30, 1, 1e6, "the clauses for each call of a solver; more are mostly alike")

/* The convex search. */
TUNING(convex_sample, 120, 2, 4e9,
       "a trial first serves only the pairs among about so many corners")
TUNING(convex_crossings, 300, 1, 1e6, "the crossings that are tried for each cut")
TUNING(convex_restart, 1000, 2, 1e15, "conflicts before the first restart; refutations gain little")
TUNING(convex_memory, 0.3, 0, 1, "the share of its activity that a pair keeps for the next trial")
TUNING(convex_activity, 0.1, 1e-9, 1e6, "added to a pair's activity when a cut is chosen")
TUNING(convex_slack, 0.0015, 1e-6, 1, "added to the room that its path has below the bound")
