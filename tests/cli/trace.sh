#!/bin/sh
# Each stage and the solver, run on what the trace says they read, write what it says they wrote.
. "$ROOT/tests/support/check.sh"

mdt-gen uniform 100 --seed 3 >points
for search in auto binary; do
    mdt-loop --search "$search" --certify --trace trace points >result
    place=0
    for stage in delaunay dilation enum thresholds separate cnf; do
        place=$((place + 1))
        "mdt-$stage" "trace/$place-$stage.in" >replayed
        same replayed "trace/$place-$stage.out"
    done
    for question in trace/7-solver-*.in; do
        cadical --quiet --lucky=0 "$question" >replayed || true
        same replayed "${question%.in}.out"
    done
    mdt-certify trace/8-certify.in >replayed
    same replayed trace/8-certify.out
done
