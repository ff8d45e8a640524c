#!/bin/sh
# The scripts reach the same optimum as mdt-loop, and print a clean result.
. "$ROOT/tests/support/check.sh"

agree() {
    mdt-loop --quiet "$1" >expected
    for script in mdt-incmdt mdt-binmdt; do
        exits 0 "$script" "$1"
        equal "$(grep -Ev '^(edge|path) ' out)" "$(grep -Ev '^(edge|path) ' expected)" "$script $1"
        mdt-compare out -eq expected || fail "$script $1: not exactly the optimum"
        mdt-verify out >/dev/null
    done
}

set -- "$FIXTURES"/geometry/*.xy
sizes='12 200'
if sanitized; then
    set -- "$FIXTURES/geometry/one-point.xy"
    sizes=12
fi
for size in $sizes; do
    mdt-gen uniform "$size" --seed "${TEST_SEED:-1}" >random
    agree random
done
for file; do agree "$file"; done
