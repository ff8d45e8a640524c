#!/bin/sh
# Two ways to a wrong answer: a model with a hole, and facts from a bound that has risen since.
. "$ROOT/tests/support/check.sh"

# A model of the full formula is maximal only among the candidates. Among these, every one crosses
# 2 5 or is a side, so the model with 2 5 leaves two quadrilaterals open.
cat >hexagon <<'END'
mdt 1
point 1 10 0
point 2 5 9
point 3 -5 9
point 4 -10 0
point 5 -5 -9
point 6 5 -9
bound below 2
enumerated all below 2
END
printf 'candidate %s\n' '1 2' '2 3' '3 4' '4 5' '5 6' '1 6' '1 4' '2 5' '3 6' '1 3' >>hexagon
echo end >>hexagon
mdt-thresholds hexagon | mdt-cnf --model full >formula
awk '$1 == "c" && $2 == "var" {
    present = $6 - $5 == 1 || $6 - $5 == 5 || $5 " " $6 == "2 5"
    print "v", (present == ($4 == "edge") ? $3 : -$3)
} END { print "v 0\ns SATISFIABLE" }' formula >answer
mdt-solve --answer answer formula | mdt-fold >model
equal "$(grep -c '^require ' model)" 7 "edges of the model"
mdt-delaunay model >completed
equal "$(grep -c '^edge ' completed)" 9 "edges of the triangulation"
oracle delaunay completed

# This kite has dilation 5/3 with the diagonal 1 3, and 5/4 with 2 4.
printf '%s\n' 'mdt 1' 'point 1 0 0' 'point 2 4 -3' 'point 3 8 0' 'point 4 4 3' 'require 1 3' >kite
stages() {
    mdt-delaunay | mdt-dilation | mdt-enum "$@" | mdt-thresholds | mdt-separate
}
for run in 'all full' 'all lazy' 'violations lazy'; do
    model=${run#* }
    printf '%s\n' 'bound below 1.6' end 'bound below 1.25' end | cat kite - >falls
    stages --scope "${run% *}" <falls | mdt-fold >failed
    mdt-cnf --model "$model" failed >formula
    exits 1 mdt-solve formula

    printf '%s\n' 'bound at-most 1.25' end >rise
    cat falls rise | stages --scope "${run% *}" | mdt-fold >risen
    has risen '^clause 2 4 below 1.25$'
    mdt-cnf --model "$model" risen | mdt-solve | mdt-delaunay | mdt-dilation | mdt-fold >result
    equal "$(record dilation result)" 1.2500000000000000000 "$run"

    # Without a new enumeration, the stages refuse.
    cat failed rise | mdt-fold >stale
    for stage in mdt-thresholds mdt-separate 'mdt-cnf --model full'; do
        exits 3 sh -c "$stage stale"
        has err 'run mdt-enum again'
    done
    mdt-cnf --model lazy stale | exits 0 mdt-solve
done
