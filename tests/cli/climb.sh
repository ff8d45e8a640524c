#!/bin/sh
# mdt-climb: its estimates against mdt-loop, its limits and signals, and what it refuses.
. "$ROOT/tests/support/check.sh"

estimate() {
    record '# estimate' "$1"
}

# holds CONDITION: on numbers, in awk's words.
holds() {
    awk "BEGIN { exit !($1) }" || fail "not true: $1"
}

# agrees SET MDT-LOOP-OPTION...: the estimate is the optimum.
agrees() {
    optimum=$(mdt-loop --quiet --threads 1 "$@" | record dilation)
    holds "($optimum - $(estimate "$1")) ^ 2 < 1e-10"
}

# Prints how many of the points are inside their hull: a triangulation has an edge more for each.
count_inner() {
    mdt-delaunay "$1" | awk '{ count[$1]++ } END { print count["edge"] - (2 * count["point"] - 3) }'
}

exits 0 mdt-climb 30 --steps 20000
mv out high.xy
has err 'step [0-9]+: estimate 1\.4456'
has high.xy '^# .*not proved.*mdt-loop --certify'
holds "$(estimate high.xy) >= 1.4456"
agrees high.xy

# Any size and symmetry, at any stage of an ascent.
for case in 4:1 4:2 5:1 6:3 7:1 8:8 9:1 12:2 13:1 15:5 18:1 24:4 36:9; do
    corners=${case%:*}
    exits 0 mdt-climb "$corners" --symmetry "${case#*:}" --seed "$corners" --steps $((4000 / corners)) --quiet
    lacks err .
    equal "$(grep -v '^#' out | sort -u | wc -l)" "$corners" points
    equal "$(count_inner out)" 0 "inner points of $case"
    agrees out
done

mdt-climb 12 --steps 300 --quiet >first
mdt-climb 12 --steps 300 --quiet >again
mdt-climb 12 --steps 300 --quiet --seed 2 >other
same first again
! cmp -s first other || fail 'the seed changes nothing'

mdt-climb 30 --symmetry 10 --steps 3000 --dent 0.005 --start high.xy --quiet >dented.xy
equal "$(count_inner dented.xy)" 10 'inner points'
holds "$(estimate dented.xy) > $(estimate high.xy) + 0.0001"
agrees dented.xy

# A start set may be anywhere, in any order and format, and the result is never below it.
awk '!/^#/ { printf "%.9f,%.9f\n", 7 - $2 / 1e12, $1 / 1e12 - 90 }' high.xy | sort >moved.csv
for symmetry in 1 5; do
    mdt-climb 30 --symmetry $symmetry --start moved.csv --steps 30 --quiet >out
    holds "$(estimate out) > $(estimate high.xy) - 1e-6"
done
mdt-climb 40 --symmetry 10 --start - --steps 100 --quiet <high.xy >out
equal "$(grep -vc '^#' out)" 40 points
agrees out

# refuses MESSAGE ARGUMENT...
refuses() {
    message=$1
    shift
    exits 3 mdt-climb --steps 0 "$@"
    has err "$message"
    lacks out .
}
mdt-gen grid 3 >grid.xy
mdt-gen grid 5 1 >line.xy
printf '0 0\n1 0\n0 1\n' >three.xy
printf '200 0\n0 200\n-200 0\n0 -200\n99 99\n' >deep.xy
refuses 'missing' 9 --start missing
refuses 'high.xy: expected from 4 to 20 distinct points, found 30' 20 --start high.xy
refuses 'three.xy: expected from 4' 9 --start three.xy
refuses 'high.xy: the points have no 3-fold symmetry' 30 --symmetry 3 --start high.xy
refuses 'no 4-fold symmetry' 32 --symmetry 4 --start high.xy
refuses 'no 40-fold symmetry' 40 --symmetry 40 --start high.xy
for name in grid.xy line.xy deep.xy; do refuses "$name: .*nearly round" 30 --start $name; done
exits 0 mdt-climb 5 --start deep.xy --dent 0.01 --steps 0
for words in '' 3 401 x '9 9' '9 --symmetry 2' '9 --symmetry 0' '9 --dent 0.02' '9 --dent -1'; do
    # shellcheck disable=SC2086 # several words
    exits 2 mdt-climb $words
done
exits 5 sh -c 'mdt-climb 9 --steps 0 >/dev/full'

# A limit holds in the midst of a search that would take hours.
exits 0 timeout -s KILL 60 mdt-climb 400 --time-limit 0.1
equal "$(estimate out) $(grep -vc '^#' out)" 'none 400'
mdt-climb 12 --time-limit 600 >stopped.xy 2>notes &
until [ -s notes ]; do sleep 0.1; done
kill -s TERM $!
exits 143 wait $!
agrees stopped.xy
