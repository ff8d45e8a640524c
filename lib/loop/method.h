/* The methods by which a trial gets from violations to the next triangulation. */
#ifndef MDT_LOOP_METHOD_H
#define MDT_LOOP_METHOD_H

#include "loop/rounds.h"

/* How boldly a method is driven; the table of tuning values has the meanings. */
struct mdt_pace {
    double first_violations, violation_growth;
    double first_stride, longest_stride, share_of_gap;
};

struct mdt_method {
    const char *name;
    /* Whether to take it up now, after this many rounds of a trial. */
    bool (*suits)(struct mdt_loop *loop, size_t rounds);
    bool (*begin)(struct mdt_loop *loop);
    mdt_method_round *round;
    struct mdt_pace (*pace)(const struct mdt_tuning *tuning);
    mdt_kinds records; /* those that are taken from mdt-separate */
    bool branches;     /* it searches in mdt-separate, and can pause */
    bool excerpts;     /* its stages can do with excerpts */
    bool certifiable;  /* its clauses rest on nothing that a certificate cannot say */
};

/* How many points the ellipse of the path's ends holds. */
double mdt_width_of(const struct mdt_points *points, struct mdt_path path,
                    const struct mdt_bound *bound);

/* Takes up the first method of the table that suits, if that comes before the one in use. False on
 * an error or a stop of the ring. */
bool mdt_choose_method(struct mdt_loop *loop, size_t rounds);

/* In convex position, the convex search and cuts can stand in for each other. Says whether the
 * other has been taken up. */
bool mdt_take_up_rival(struct mdt_loop *loop);

#endif
