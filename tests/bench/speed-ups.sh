#!/usr/bin/env bash
# Prints the table of speed-ups in README.md: speed-ups.sh DATA [PATTERN], with the tools on PATH.
# It takes the rows whose switch matches PATTERN.
set -euo pipefail
export LC_ALL=C

data=${1:?usage: speed-ups.sh DATA [PATTERN]}
pattern=${2:-.}
gaps=$(dirname "$0")/../fixtures/gaps
CLOCK=${CLOCK:-cpu}
# shellcheck source=tests/bench/timing.sh
. "$(dirname "$0")/timing.sh"

# A polygon with 300 teeth.
comb() {
    awk 'BEGIN {
        printf "POLYGON ((0 0, 599 0"
        for (x = 598; x > 0; x -= 2) printf ", %d 50, %d 50, %d 1, %d 1", x + 1, x, x, x - 1
        print ", 1 50, 0 50, 0 0))"
    }'
}

# fill FOLDER INPUT: the point sets of an input. Any other is a list of arguments for mdt-gen.
fill() {
    local words
    mkdir "$1"
    case $2 in
    'a line') seq 10000 | awk '{ print $1, 2 * $1 }' >"$1/points" ;;
    'a rounded line') seq 80 | awk '{ printf "%.17g %.17g\n", $1 / 10, $1 * 0.03 }' >"$1/points" ;;
    'a comb') comb | mdt-fold --quiet --constrained >"$1/points" ;;
    countries) for file in afghanistan mali namibia; do
        mdt-fold --quiet --constrained "$data/fine/$file.geojson" >"$1/$file"
    done ;;
    published) awk -v data="$data" 'NR > 1 && $2 >= 2000 { print data "/" $NF }' "$data/published.tsv" |
        while read -r file; do cp "$file" "$1"; done ;;
    gaps) cp "$data"/outlines/[a-g]* "$data"/tracks/world-land.xy "$gaps"/{tracks-150,lake-2000}.xy "$1" ;;
    *) read -ra words <<<"$2" && mdt-gen "${words[@]}" >"$1/points" ;;
    esac
}

solve_all() {
    local file
    for file in "$1"/*; do
        mdt-loop --quiet --threads 1 --time-limit 60 "${@:2}" "$file" | grep -E '^(dilation|status) '
    done
}

# row SPEED-UP SWITCH INPUT
row() {
    [[ $2 =~ $pattern ]] || return 0
    local folder=$work/$3 without
    if [ ! -d "$folder" ]; then
        fill "$folder" "$3"
        seconds "$folder.optima" solve_all "$folder" >"$folder.seconds"
    fi
    without=$(seconds "$work/optima" solve_all "$folder" --tune "$2")
    cmp -s "$work/optima" "$folder.optima" ||
        { echo "speed-ups.sh: with $2, $3 is stopped or has another optimum" >&2 && exit 1; }
    awk -v row="| $1 | \`$2\` | $3" -v without="$without" \
        '{ printf "%s | %.2f | %.2f |\n", row, $1, without / $1 }' "$folder.seconds"
}

echo '| Speed-up | Switch | Input | Seconds | Times as long without it |'
echo '|---|---|---|--:|--:|'
row 'measuring only neighbours on a line' one_line=0 'a line'
row 'passing over whole boxes of the tree' box_spread=0 'strip 40000'
row 'deferring near ties' near_ties=0 'a rounded line'
row 'deferring near ties' near_ties=0 'hexagonal 100'
row 'keeping answers between rounds' keep_answers=0 'uniform 100000'
row 'bridges two steps away' second_step_degree=0 'grid 200'
row 'approximate paths' approximate=0 'staggered 80'
row 'inherited bridges' inherit=0 'ring 20000'
row 'probes' probes=0 'a comb'
row 'a first floor that lasts' usual_floor=2 'uniform 30000'
row 'AVX2 kernels' avx2=0 'uniform 100000'
row 'cones that close' cones=0 'uniform 100000'
row 'ranking blocks by their worst path' rank_blocks=0 'oblong 200'
row 'alternate diagonals' chessboard=0 'oblong 100'
row 'excerpts' excerpt_points=4e9 'uniform 400000'
row 'guessing the optimum' guesses=0 published
row 'the greedy repair of clauses' repair_limit=0 published
row 'rows that last for several bounds' row_headroom=0 gaps
row 'routing over edges in use' reuse=0 gaps
row 'routing over short edges' short_edges=0 gaps
row 'starting from the required edges' adopt=0 gaps
row 'renewing the clauses of a lower bound' renew=0 gaps
row 'exclusions by failed pairs' exclusion_reach=0 gaps
row 'polygons as hubs' polygons=0 countries
row 'samples of an ellipse' sample_points=4e9 countries
row 'the convex search' convex_points=4e9 'ngon 40'
