#!/usr/bin/env bash
# Prints the tables of network.md: network.sh DATA [TABLE]..., with the tools on PATH.
set -euo pipefail
export LC_ALL=C

data=${1:?usage: network.sh DATA [lengths | slivers | scale | lists]...}
shift
# shellcheck source=tests/bench/timing.sh
. "$(dirname "$0")/timing.sh"

# value KEY: that line of mdt-stats, for the graph on stdin.
value() {
    mdt-stats --quiet | awk -F '\t' -v key="$1" '$1 == key { print $2 }'
}

lengths() {
    local name count file optimum
    "${CC:-cc}" -O2 -o "$work/greedy" "$(dirname "$0")/greedy.c" -lm
    tail -n +2 "$data/published.tsv" | while IFS=$'\t' read -r name count _ _ file; do
        [ "$count" -le 2000 ] || continue
        mdt-loop --quiet "$data/$file" >"$work/best"
        optimum=$(sed -n 's/^dilation //p' "$work/best")
        echo "optimum $name $(mdt-sparsify --quiet "$work/best" | value length)" \
            "$("$work/greedy" "$optimum" <"$work/best")"
        echo "1.5 $name $(mdt-sparsify --quiet --stretch 1.5 "$work/best" | value length)" \
            "$("$work/greedy" 1.5 <"$work/best")"
    done | awk '
        {
            gain = 100 * (1 - $3 / $4)
            if (!sets[$1]++ || gain < least[$1]) { least[$1] = gain; culprit[$1] = $2 }
            total[$1] += gain
            shorter[$1] += gain > 0
        }
        function row(limit) {
            printf "| %s | %d | %.1f | %d | %.1f, on %s |\n", limit, sets[limit], total[limit] / sets[limit],
                shorter[limit], least[limit], culprit[limit]
        }
        END {
            print "| Stretch | Sets | Shorter on average, % | Sets where it is shorter | At worst, % |"
            print "|---|--:|--:|--:|---|"
            row("optimum")
            row("1.5")
        }'
}

slivers() {
    local file graph runs=1
    for file in "$data"/outlines/*.geojson; do
        echo "$(seconds "$work/delaunay" mdt-delaunay --quiet --constrained "$file")" \
            "$(seconds "$work/best" mdt-loop --quiet --constrained "$file")" \
            "$(seconds "$work/flipped" mdt-flip --quiet "$work/best")" \
            "$(for graph in delaunay best flipped; do value triangles-under-1 <"$work/$graph"; done | xargs)"
    done | awk '
        { for (i = 1; i <= NF; i++) total[i] += $i }
        END {
            print "| " NR " outlines | Triangles with an angle under 1° | Times Delaunay | Seconds |"
            print "|---|--:|--:|--:|"
            split("mdt-delaunay mdt-loop mdt-flip", tools)
            for (i = 1; i <= 3; i++)
                printf "| `%s` | %d | %.2f | %.1f |\n", tools[i], total[i + 3], total[i + 3] / total[4], total[i]
        }'
}

# scale_row ARGUMENT...: the time and the peak memory of a tool on $work/best.
scale_row() {
    local time
    time=$(seconds "$work/out" env time -f %M -o "$work/peak" "$@" --quiet "$work/best")
    printf ' %s | %d |' "$time" $(($(<"$work/peak") / 1024))
}

scale() {
    local count
    echo '| Points | mdt-loop, s | mdt-sparsify, s | MiB | mdt-flip, s | MiB | mdt-stats --worst 100, s | MiB |'
    echo '|--:|--:|--:|--:|--:|--:|--:|--:|'
    for count in 100000 1000000; do
        mdt-gen uniform "$count" >"$work/points"
        printf '| %d | %s |' "$count" "$(seconds "$work/best" mdt-loop --quiet "$work/points")"
        runs=1 scale_row mdt-sparsify
        scale_row mdt-flip
        scale_row mdt-stats --worst 100
        echo
    done
}

# certified NAME ARGUMENT...: a row with the seconds to a certified optimum, for the input that mdt-convert makes.
certified() {
    local time
    mdt-convert --quiet "${@:2}" >"$work/input"
    time=$(seconds "$work/out" mdt-loop --quiet --certify "$work/input")
    mdt-verify --require-optimal "$work/out" >/dev/null
    echo "| $1 | $time |"
}

edges() {
    sed -n 's/^edge //p'
}

lists() {
    local edge
    printf '| Input | Seconds |\n|---|--:|\n'
    mdt-project --quiet --columns longitude,latitude,iata "$data/sites/texas-airports.csv" >"$work/airports"
    echo DFW,IAH | certified '209 airports, with DFW to IAH kept' --keep - "$work/airports"
    mdt-loop --quiet "$work/airports" | edges | while read -r edge; do
        echo "$edge" | runs=1 certified 'with any one edge of their optimum forbidden, at most' \
            --forbid - --numbering 1 "$work/airports"
    done | sort -t '|' -k 3,3g | tail -n 1
    mdt-gen uniform 100000 >"$work/points"
    mdt-delaunay "$work/points" | edges | awk -v work="$work" '
        NR % 299 == 0 && kept++ < 1000 { print >(work "/kept") }
        NR % 299 == 150 && forbidden++ < 1000 { print >(work "/forbidden") }'
    certified '100,000 uniform points' "$work/points"
    certified 'with 1,000 Delaunay edges kept, and 1,000 others forbidden' \
        --keep "$work/kept" --forbid "$work/forbidden" --numbering 1 "$work/points"
}

[ $# -gt 0 ] || set -- lengths slivers scale lists
for table; do
    case $table in
    lengths) lengths ;;
    slivers) slivers ;;
    scale) scale ;;
    lists) lists ;;
    *) echo "network.sh: no such table: $table" >&2 && exit 2 ;;
    esac
    echo
done
