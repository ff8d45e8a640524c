#!/bin/sh
# mdt-solve reads DIMACS and the answers of all four solvers, on the smallest formulas too.
. "$ROOT/tests/support/check.sh"

for solver in cadical picosat cryptominisat5 minisat; do
    exits 0 mdt-solve --solver "$solver" "$FIXTURES/sat/small.cnf"
    has out '^end$'
    printf 'p cnf 0 0\n' | exits 0 mdt-solve --solver "$solver"
    printf 'p cnf 9 1\n1 0\n' | exits 0 mdt-solve --solver "$solver"
    printf 'p cnf 0 1\n0\n' | exits 1 mdt-solve --solver "$solver"
    printf 'p cnf 1 2\n1 0\n-1 0\n' | exits 1 mdt-solve --solver "$solver"
done

for form in competition minisat; do
    exits 0 mdt-solve --answer "$FIXTURES/sat/$form.answer" "$FIXTURES/sat/small.cnf"
    equal "$(record require out)" '2 4'
done
exits 1 mdt-solve --answer "$FIXTURES/sat/no.answer" "$FIXTURES/sat/small.cnf"

for formula in '1 0' 'p cnf 1 2\n1 0' 'p cnf 1 1\n2 0' 'p cnf 1 1\n1' 'p cnf 1 1\n1 0 1 0' 'p cnf 1'; do
    printf '%b\n' "$formula" >bad.cnf
    exits 3 mdt-solve bad.cnf
    has err '^mdt-solve: bad.cnf:[12]: '
done
