#!/bin/sh
# A stage that lacks the work of an earlier one says which is missing.
. "$ROOT/tests/support/check.sh"

mdt-gen uniform 20 >points
mdt-delaunay points | mdt-dilation >measured
mdt-enum measured >enumerated
mdt-enum --bound 1.3 points >unmeasured

# says CODE ADVICE COMMAND...
says() {
    code=$1 advice=$2
    shift 2
    exits "$code" "$@"
    has err "^$1: .*$advice"
}
says 3 mdt-dilation mdt-enum points
says 3 mdt-enum mdt-thresholds measured
says 3 mdt-enum mdt-separate measured
says 0 mdt-dilation mdt-separate unmeasured
says 0 mdt-separate mdt-cnf enumerated
says 3 mdt-thresholds mdt-cnf --model full enumerated

# Nothing is missing where the graph meets the bound, and --quiet prints no notes.
mdt-dilation --bound 2 measured | mdt-enum >met
for tool in mdt-separate mdt-cnf; do
    exits 0 "$tool" met
    lacks err .
    exits 0 "$tool" --quiet unmeasured
    lacks err .
done
