#!/bin/sh
# On each awkward fixture, every search, model and solver gives edges whose true dilation is the
# known optimum to 80 digits.
. "$ROOT/tests/support/check.sh"

solves() {
    exits 0 "$@" "$FIXTURES/geometry/$file"
    equal "$(record status out)" optimal "$* $file"
    equal "$(oracle result out "$FIXTURES/geometry/$file")" "$optimum" "$* $file"
}

sed 1d "$FIXTURES/geometry/optima.tsv" >optima
while read -r file optimum; do
    solves mdt-loop
    ! sanitized || continue
    for search in auto incremental binary; do
        solves mdt-loop --search "$search" --model lazy
        solves mdt-loop --search "$search" --model full
    done
    for solver in picosat cryptominisat5 minisat; do
        solves mdt-loop --solver "$solver"
    done
done <optima
