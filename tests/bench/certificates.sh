#!/usr/bin/env bash
# Prints the table of certificates.md: certificates.sh DATA, with the tools on PATH.
set -euo pipefail
export LC_ALL=C

data=${1:?usage: certificates.sh DATA}
gaps=$(dirname "$0")/../fixtures/gaps
# shellcheck source=tests/bench/timing.sh
. "$(dirname "$0")/timing.sh"

row() {
    local name=$1 file=$2 solve certify verify
    solve=$(seconds "$work/result" mdt-loop --quiet "$file")
    certify=$(seconds "$work/result" mdt-loop --quiet --certify "$file")
    verify=$(seconds "$work/report" mdt-verify --quiet --require-optimal "$work/result")
    awk -v name="$name" -v solve="$solve" -v certify="$certify" -v verify="$verify" '
        $1 == "point" { points++ }
        $1 == "certificate" { records++; bytes += length($0) + 1 }
        END {
            printf "| %s | %d | %s | %.2f | %.2f | %d | %d |\n", name, points, solve,
                certify / solve, verify / solve, records, bytes
        }' "$work/result"
}

echo '| Instance | Points | Solve, s | Certify / solve | Verify / solve | Records | Bytes |'
echo '|---|--:|--:|--:|--:|--:|--:|'
for name in us-night-0000500 pr152 usa13509 d15112 icx28698 jupiter-0030000; do
    row "$name" "$data/$(awk -v name="$name" '$1 == name { print $NF }' "$data/published.tsv")"
done
for file in "$data"/beyond/* "$gaps"/{contours-120,tracks-150,jittered-rows-900,lake-2000}.xy; do
    name=${file##*/}
    row "${name%.*}" "$file"
done
for shape in 'uniform 1000000' 'clustered 40000' 'strip 40000' 'clouds 40000' 'ring 40000' \
    'lines 1000' 'ngon 20' 'ngon 50' 'grid 300' 'holes 200' 'staggered 200' 'rotated 200' \
    'oblong 200' 'hexagonal 60' 'hexagonal 200'; do
    read -ra words <<<"$shape"
    mdt-gen "${words[@]}" >"$work/points"
    row "mdt-gen $shape" "$work/points"
done
mdt-gen grid 200 | awk '{ printf "%.17g %d\n", $1 + $2 * 1e-7, $2 }' >"$work/points"
row 'a grid, sheared by 1e-7' "$work/points"
awk 'BEGIN { for (i = 0; i < 10000; i++) printf "%.17g %.17g\n", i / 10, i * 0.03 }' >"$work/points"
row 'a line, rounded to doubles' "$work/points"
