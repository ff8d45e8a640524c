#!/usr/bin/env bash
# The speed benchmarks of README.md: speed.sh DATA OUT [PART]..., with the tools on PATH.
# It prints its tables, and leaves times.tsv and times.svg in the folder OUT.
set -euo pipefail
export LC_ALL=C

data=${1:?usage: speed.sh DATA OUT [PART]...}
out=${2:?usage: speed.sh DATA OUT [PART]...}
shift 2
runs=${RUNS:-3}
gaps=$(dirname "$0")/../fixtures/gaps
mkdir -p "$out"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ulimit -v $((20 * 1024 * 1024)) 2>/dev/null || : # a lower limit may be in force

# seconds COMMAND...: the least wall time of several runs. Stdin is $work/in, stdout $work/out.
seconds() {
    local run start
    for ((run = 0; run < runs; run++)); do
        rm -f "$work/out"
        start=$EPOCHREALTIME
        timeout 900 "$@" <"$work/in" >"$work/out" || return
        echo "$start $EPOCHREALTIME"
    done | awk 'NR == 1 || $2 - $1 < least { least = $2 - $1 } END { printf (least < 0.1 ? "%.4f" : "%.3f"), least }'
}

# solve ARGUMENT...: sets `time`, `points`, `dilation`, `lower` and `status`.
solve() {
    time=$(seconds mdt-loop --quiet --time-limit "${LIMIT:-120}" "$@")
    points=$(grep -c '^point ' "$work/out")
    dilation=$(tail "$work/out" | sed -n 's/^dilation //p')
    lower=$(tail "$work/out" | sed -n 's/^lower //p')
    status=$(tail "$work/out" | sed -n 's/^status //p')
}

# The last run's gap, in percent.
gap() {
    awk -v high="$dilation" -v low="$lower" 'BEGIN { printf "%.2f", 100 * (high / low - 1) }'
}

mebibytes() {
    "$(dirname "$0")/peak.sh" "$work/out" mdt-loop --quiet --time-limit "${LIMIT:-120}" "$@"
}

ratio() {
    awk -v a="$1" -v b="$2" 'BEGIN { printf "%.2f", a / b }'
}

plot() {
    printf '%s\t%s\t%s\n' "$@" >>"$out/times.tsv"
}

published() {
    local name count value theirs file
    tail -n +2 "$data/published.tsv" | while IFS=$'\t' read -r name count value theirs file; do
        solve "$data/$file"
        plot mdt-rows "$count" "$time"
        [ "$theirs" = '<1' ] || plot published "$count" "$theirs"
        echo "$name $count $value $theirs $dilation $time $status"
    done | awk '
        BEGIN { printf "%-22s %7s %13s %9s %12s\n", "instance", "points", "dilation", "mdt, s", "published, s" }
        {
            same = $7 == "optimal" && sprintf("%.4f", $5) == $3
            printf "%-22s %7d %13.10f %9.3f %12s%s\n", $1, $2, $5, $6, $4, same ? "" : "  published: " $3
            matched += same
            size = $2 < 1000 ? "small" : "other"
            if ($6 > slowest[size]) { slowest[size] = $6; culprit[size] = $1 }
            if ($2 >= 10000) { large++; ours += $6; theirs += $4 }
            total += $6
        }
        END {
            printf "%d of %d rows match, in %.1f s\n", matched, NR, total
            printf "slowest under 1,000 points: %s, %.3f s\n", culprit["small"], slowest["small"]
            printf "slowest of the others: %s, %.3f s\n", culprit["other"], slowest["other"]
            printf "%d rows of 10,000 points and more: %.2f s for %d s, %d times faster\n",
                large, ours, theirs, theirs / ours
        }'
}

beyond() {
    local file
    printf '| File | Points | Optimum | Seconds |\n|---|--:|---|--:|\n'
    for file in "$data"/beyond/* "$data"/json/*; do
        solve "$file"
        [ "$status" = optimal ] || dilation="at most $dilation"
        echo "| $(basename "$file" | cut -d. -f1) | $points | $dilation | $time |"
    done
}

# The peer is built on first use, as $work/cgal.
build_peer() {
    [ -x "$work/cgal" ] ||
        "${CXX:-c++}" -std=c++17 -O2 -DNDEBUG -o "$work/cgal" "$(dirname "$0")/cgal.cpp" -lmpfr -lgmp ||
        { echo 'speed.sh: the peer needs a C++ compiler and CGAL (libcgal-dev)' >&2 && exit 2; }
}

# scale_row COUNT RUNS: all three on the same uniform points. Qhull stops at a million.
scale_row() {
    local count=$1 runs=$2 cgal edges qhull=- size=-
    mdt-gen uniform "$count" >"$work/points"
    cp "$work/points" "$work/in"
    cgal=$(seconds "$work/cgal")
    edges=$(wc -l <"$work/out")
    solve
    [ "$status" = optimal ]
    [ "$(grep -c '^edge ' "$work/out")" -eq "$edges" ]
    [ "$count" -lt 100000 ] || size=$(mebibytes "$work/points")
    if [ "$count" -le 1000000 ]; then
        { printf '2\n%d\n' "$count" && cat "$work/points"; } >"$work/in"
        qhull=$(runs=$((runs < 3 ? runs : 3)) seconds qdelaunay Qt i)
        plot qhull "$count" "$qhull"
    fi
    plot mdt-uniform "$count" "$time"
    plot cgal "$count" "$cgal"
    echo "| $count | $time | $size | $cgal | $(ratio "$time" "$cgal") | $qhull |"
}

scale() {
    local one two
    build_peer
    printf '| Points | mdt-loop, s | MiB | CGAL, s | Ratio | Qhull, s |\n|--:|--:|--:|--:|--:|--:|\n'
    scale_row 100 $((7 * runs))
    scale_row 1000 $((7 * runs))
    scale_row 10000 $((7 * runs))
    scale_row 100000 "$runs"
    scale_row 1000000 "$runs"
    scale_row 5000000 1
    mdt-gen uniform 1000000 | tee "$work/points" | mdt-delaunay >"$work/in"
    one=$(seconds mdt-dilation --threads 1)
    two=$(seconds mdt-dilation --threads 2)
    echo "mdt-dilation on 1,000,000 points: $one s on 1 thread, $two s on 2, $(ratio "$one" "$two") times as fast"
    { mdt-loop --stats "$work/points" >"$work/out"; } 2>&1
    runs=1 solve --search binary "$data/$(awk '$1 == "usa13509" { print $NF }' "$data/published.tsv")"
    echo "usa13509 with --search binary: $time s ($status)"
}

# One run gives both the time and the memory.
largest() {
    local start size
    mdt-gen uniform 20000000 >"$work/points"
    start=$EPOCHREALTIME
    size=$(LIMIT=600 mebibytes "$work/points")
    awk -v a="$start" -v b="$EPOCHREALTIME" 'BEGIN { printf "20,000,000 points: %.1f s, ", b - a }'
    echo "$size MiB, $(tail "$work/out" | grep -E '^(dilation|status)' | xargs)"
}

shapes() {
    local shape words uniform
    printf '| mdt-gen | Seconds | Times uniform | Status |\n|---|--:|--:|---|\n'
    for shape in 'uniform 40000' 'grid 200' 'holes 200' 'staggered 200' 'rotated 200' 'oblong 200' \
        'hexagonal 200' 'clustered 40000' 'strip 40000' 'clouds 40000' 'ring 40000'; do
        read -ra words <<<"$shape"
        mdt-gen "${words[@]}" >"$work/points"
        solve "$work/points"
        uniform=${uniform:-$time}
        echo "| $shape | $time | $(ratio "$time" "$uniform") | $status |"
    done
}

# outlines OPTION
outlines() {
    local name low high runs=1
    tail -n +2 "$data/outlines.tsv" | while IFS=$'\t' read -r name _ low high _; do
        LIMIT=20 solve "$@" "$data/outlines/$name.geojson"
        echo "$name $time $status $dilation $low $high"
    done | sort -k 2,2gr | awk -v options="$*" '
        NR <= 3 { slowest = slowest sprintf(", %s %.1f s", $1, $2) }
        $3 == "optimal" { proved++; if ($4 < $5 || $4 > $6) print $1 " is outside its bounds: " $4 }
        { total += $2 }
        END { printf "%s: %d of %d optimal, in %.1f s%s\n", options, proved, NR, total, slowest }'
}

# hard_row NAME FILE: a run of up to a minute, and one of ten seconds if that took longer.
hard_row() {
    local runs=1 row early=0.00
    LIMIT=60 solve "$2"
    row="| $1 | $points | ${dilation:0:11} | $time | $(gap)"
    if [ "${time%.*}" -ge 10 ]; then
        LIMIT=10 solve "$2"
        early=$(gap)
    fi
    echo "$row | $early |"
}

hard() {
    local file shape words
    printf '| Set | Points | Dilation | Seconds | Gap, %% | Gap at 10 s, %% |\n'
    printf '|---|--:|---|--:|--:|--:|\n'
    for file in "$gaps"/*.xy "$data"/tracks/*.xy; do
        hard_row "$(basename "$file" .xy)" "$file"
    done
    for shape in 'lines 1000' 'lines 3000' 'ngon 50' 'ngon 100' 'ngon 200'; do
        read -ra words <<<"$shape"
        mdt-gen "${words[@]}" >"$work/points"
        hard_row "mdt-gen $shape" "$work/points"
    done
    awk 'BEGIN { for (i = 0; i < 10000; i++) printf "%.17g %.17g\n", i / 10, i * 0.03 }' >"$work/points"
    hard_row 'a line, rounded to doubles' "$work/points"
}

# The uniform points are scaled to the density of those round the lake, and make room for them.
lake() {
    local alone
    mdt-gen uniform 1000000 | awk '{ printf "%d %d\n", ($1 - 5e8) * 0.133, ($2 - 5e8) * 0.133 }' >"$work/points"
    solve "$work/points"
    alone=$time
    awk '$1 * $1 > 9e12 || $2 * $2 > 4e12' "$work/points" | cat - "$gaps/lake-2000.xy" >"$work/lake"
    solve "$work/lake"
    echo "1,000,000 points: $alone s alone, $time s round the lake ($status), $(ratio "$time" "$alone") times"
}

domains() {
    local count file free size certified=0
    printf '| Points | Holes | Seconds | MiB | Seconds without --constrained | Ratio |\n'
    printf '|--:|--:|--:|--:|--:|--:|\n'
    for count in 100000 1000000; do
        mdt-gen uniform "$count" |
            awk -v holes=$((count / 100)) -f "$(dirname "$0")/holes.awk" >"$work/points"
        solve "$work/points"
        free=$time
        solve --constrained "$work/points"
        [ "$status" = optimal ]
        size=$(mebibytes --constrained "$work/points")
        echo "| $points | $((count / 100)) | $time | $size | $free | $(ratio "$time" "$free") |"
    done
    : >"$work/times"
    for file in "$data"/outlines/*.geojson; do
        runs=1 LIMIT=20 solve --constrained --certify "$file"
        if mdt-verify --require-optimal "$work/out" >/dev/null; then certified=$((certified + 1)); fi
        echo "$time $(basename "$file" .geojson)" >>"$work/times"
    done
    sort -g "$work/times" | awk -v certified="$certified" '{ total += $1; slowest = $2 " " $1 }
        END { printf "%d of %d outlines certified, in %.1f s; slowest %s s\n", certified, NR, total, slowest }'
}

: >"$work/in"
: >"$out/times.tsv"
[ $# -gt 0 ] || set -- published beyond scale largest shapes outlines hard lake domains \
    certificates speed-ups network bounds curves features join
for part; do
    printf '\n## %s\n\n' "$part"
    case $part in
    published) published ;;
    beyond) beyond ;;
    scale) scale ;;
    largest) largest ;;
    shapes) shapes ;;
    outlines) outlines --presolve && outlines --no-presolve ;;
    hard) hard ;;
    lake) lake ;;
    domains) domains ;;
    certificates | speed-ups | network | features | join) "$(dirname "$0")/$part.sh" "$data" ;;
    bounds) "$(dirname "$0")/bounds.sh" "$data" "$out" ;;
    curves) "$(dirname "$0")/curves.sh" ;;
    *) echo "speed.sh: no such part: $part" >&2 && exit 2 ;;
    esac
done
awk -f "$(dirname "$0")/times.awk" "$out/times.tsv" >"$out/times.svg"
