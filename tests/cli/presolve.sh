#!/bin/sh
# Presolving saves starts of the solver, and changes no verdict.
. "$ROOT/tests/support/check.sh"

solver_runs() {
    awk '$1 == "solver" { print $3 }' "$1"
}

mdt-gen uniform 300 --seed 4 >points
mdt-loop --stats --presolve points >with 2>with.stats
mdt-loop --stats --no-presolve points >without 2>without.stats
has with '^status optimal'
mdt-compare with -eq without
[ "$(solver_runs with.stats)" -lt "$(solver_runs without.stats)" ] || fail 'no solver run was saved'

# Only the solver can refute a bound.
exits 4 mdt-loop --presolve --solver false points
lacks out '^status optimal'

verdicts=''
mdt-delaunay points >start
for bound in 1.2 1.3 "$(record dilation with)" "$(record dilation with)9999" 1.4; do
    mdt-dilation --bound "$bound" start | mdt-enum --scope violations | mdt-separate >clauses
    plain=0
    mdt-cnf clauses | mdt-solve --quiet >/dev/null || plain=$?
    mdt-cnf --presolve clauses >formula
    sed 's/^end$/set presolve on\nend/' clauses | mdt-cnf | grep -v '^c > set' | same - formula
    sed 's/^end$/set presolve on\nend/' clauses | mdt-cnf --no-presolve | grep -v '^c > set' >overridden
    mdt-cnf clauses | same - overridden
    exits "$plain" mdt-solve formula
    [ "$plain" = 1 ] || mdt-delaunay out | mdt-dilation | mdt-verify >/dev/null
    verdicts=$verdicts$plain
done
case $verdicts in 1*0) ;; *) fail "the bounds do not give both verdicts: $verdicts" ;; esac
