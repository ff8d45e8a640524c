#!/usr/bin/env bash
# Prints the tables of bounds.md: bounds.sh DATA OUT [TABLE]..., with the tools on PATH.
# The table `plot` leaves bounds.svg in the folder OUT. SHAPES names the shapes of shapes.awk to run.
set -euo pipefail
export LC_ALL=C

data=${1:?usage: bounds.sh DATA OUT [small | large | countries | plot]...}
out=${2:?usage: bounds.sh DATA OUT [small | large | countries | plot]...}
shift 2
here=$(dirname "$0")
RUNS=1
# shellcheck source=tests/bench/timing.sh
. "$here/timing.sh"
read -ra shapes <<<"${SHAPES:-circle washer rectangle parcel pixels coast comb star rows graded sheared}"

# The last run's lower bound, its dilation or 0, and its status.
result() {
    awk '{ last[$1] = $2 } END { print last["lower"], last["dilation"] + 0, last["status"] }' OFMT=%.10f "$work/out"
}

# solve ARGUMENT...: prints the seconds and the result.
solve() {
    echo "$(seconds "$work/out" mdt-loop --quiet "$@") $(result)"
}

# last_gap MOST: a cell with the last run's gap in percent, and a star if it is over MOST.
last_gap() {
    result | awk -v most="$1" '
        { gap = 100 * ($2 / $1 - 1); printf " %s%s |", $2 ? sprintf("%.1f", gap < 0 ? 0 : gap) : "-", (!$2 || gap > most ? " *" : "") }'
}

# gap MOST ARGUMENT...
gap() {
    mdt-loop --quiet "${@:2}" >"$work/out"
    last_gap "$1"
}

small() {
    local shape option
    echo '| Shape | Scale 1, 1 s | Scale 1, 10 s | Scale 10, 10 s |'
    echo '|---|--:|--:|--:|'
    for shape in "${shapes[@]}"; do
        make_shape "$shape" 1
        make_shape "$shape" 10
        for option in --quiet --constrained; do
            printf '| %s |' "$shape$([ $option = --quiet ] || echo ', constrained')"
            gap 10 "$option" --time-limit 1 "$work/1.wkt"
            gap 2 "$option" --time-limit 10 "$work/1.wkt"
            gap 5 "$option" --time-limit 10 "$work/10.wkt"
            echo
        done
    done
}

large() {
    local shape option size
    echo '| Shape at scale 100 | Gap, % | MiB | Gap, constrained, % | MiB |'
    echo '|---|--:|--:|--:|--:|'
    for shape in "${shapes[@]}"; do
        make_shape "$shape" 100
        printf '| %s |' "$shape"
        for option in --quiet --constrained; do
            size=$("$here/peak.sh" "$work/out" mdt-loop --quiet "$option" --time-limit 30 "$work/100.wkt")
            last_gap 15
            printf ' %d%s |' "$size" "$( ((size <= 2048)) || echo ' *')"
        done
        echo
    done
}

# Those that take a second or more are run again on one thread.
countries() {
    local name low high file result
    tail -n +2 "$data/fine.tsv" | while IFS=$'\t' read -r name _ low high _; do
        file=$data/fine/$name.geojson
        result=$(solve --constrained --time-limit 60 --threads 2 "$file")
        case $result in
        0.* | *stopped) echo "$name $low $high $result" ;;
        *) echo "$name $low $high $result $(solve --constrained --threads 1 "$file")" ;;
        esac
    done | sort -k 4,4gr | awk '
        $5 > $3 || $6 < $2 { print $1 " is outside its bounds: " $5 " to " $6 }
        $7 != "optimal" { printf "%s is stopped, with a gap of %.2f %%\n", $1, 100 * ($6 / $5 - 1); next }
        { total += $4 }
        proved++ < 4 { slowest = slowest sprintf(", %s %.1f s", $1, $4) }
        NF > 7 { again++; two += $4; one += $8 }
        END {
            printf "%d of %d optimal, in %.1f s%s\n", proved, NR, total, slowest
            printf "the %d slowest: %.1f s on two threads, and %.1f s on one\n", again, two, one
        }'
}

plot() {
    local shape limit
    for shape in circle rectangle coast; do
        make_shape "$shape" 1
        for limit in 0.125 0.25 0.5 1 2 4 8; do
            echo "$shape $limit $(solve --constrained --time-limit "$limit" "$work/1.wkt")"
        done
    done | awk -f "$here/bounds.awk" >"$out/bounds.svg"
}

[ $# -gt 0 ] || set -- small large countries plot
for table; do
    case $table in
    small | large | countries | plot) "$table" ;;
    *) echo "bounds.sh: no such table: $table" >&2 && exit 2 ;;
    esac
    echo
done
