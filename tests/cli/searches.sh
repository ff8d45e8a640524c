#!/bin/sh
# Every search, model and solver prints the same dilation, to the last digit.
. "$ROOT/tests/support/check.sh"

agrees() {
    exits 0 "$@" points
    equal "$(record dilation out) $(record status out)" "$proved optimal" "$* on $shape"
}

for shape in 'uniform 200' 'uniform 30' 'clustered 80'; do
    # shellcheck disable=SC2086 # the shape is two words
    mdt-gen $shape --seed "${TEST_SEED:-1}" >points
    mdt-loop --certify points >certified
    exits 0 mdt-verify --require-optimal certified
    proved=$(record dilation certified)
    for search in auto incremental binary; do
        agrees mdt-loop --search "$search" --model lazy
        agrees mdt-loop --search "$search" --model full
    done
    for solver in cadical picosat cryptominisat5 minisat; do
        agrees env MDT_SOLVER="$solver" mdt-loop
    done
done
