/* Formulas whose models are sets of edges or bundles. Every triangulation that meets the bound
 * gives a model of each, so "unsatisfiable" proves that there is none. */
#ifndef MDT_STAGES_CNF_ENCODE_H
#define MDT_STAGES_CNF_ENCODE_H

#include "core/logic/nesting.h"
#include "io/dimacs/formula.h"
#include "io/stream/facts.h"

/* Only the edges of clauses have variables, and only the connected parts of the formula in which
 * the current graph breaks a clause are kept. With `presolve`, a part that a greedy search
 * satisfies is replaced by unit clauses that state its solution. That keeps the formula
 * satisfiable if it was, but not by every good triangulation. */
void mdt_encode_lazy(const struct mdt_facts *facts, bool presolve, struct mdt_formula *formula);

/* The candidates in order, and their crossings by position. All zero is out of date. */
struct mdt_linked_candidates {
    mdt_edges edges;
    struct mdt_graph crossings;
    bool current;
};

void mdt_linked_candidates_release(struct mdt_linked_candidates *linked);

/* The paper's formula: every candidate that is not ruled out has a variable, no two cross, and
 * each candidate or one that crosses it is present. With `prune`, only the connected parts in which
 * the current graph breaks a clause are kept. `linked` may be kept while the candidates and
 * crossings stay. Fails without a supergraph. */
bool mdt_encode_full(const struct mdt_facts *facts, struct mdt_linked_candidates *linked,
                     bool prune, struct mdt_formula *formula, struct mdt_error *error);

/* The path clauses, and the nesting of their cuts. `nesting` starts as zero, and may be kept for
 * later rounds. */
void mdt_encode_cuts(const struct mdt_facts *facts, struct mdt_nesting *nesting,
                     struct mdt_formula *formula);

#endif
