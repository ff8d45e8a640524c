#!/bin/sh
# usage: features.sh DATA
# Solves the counties feature by feature, and times the bookkeeping on larger layers; see gis.md.
set -eu
counties=$1/sites/counties.geojson
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# timed NAME COMMAND...: a layer with invalid polygons gives exit 3, and one with jobs left 4.
timed() {
    name=$1
    shift
    /usr/bin/time -o "$work/time" -f '%e %U %S %M' "$@" >"$work/out" 2>"$work/err" ||
        [ $? -le 4 ] || { cat "$work/err" >&2 && exit 1; }
    tail -n 1 "$work/time" |
        awk -v name="$name" '{ printf "| %s | %.1f | %.1f | %.0f |\n", name, $1, $2 + $3, $4 / 1024 }'
}

echo '| Work | Seconds | Processor seconds | MiB |'
echo '|---|--:|--:|--:|'
timed 'mdt-parallel, two jobs at once' \
    mdt-parallel --jobs 2 "$work/1" features "$counties" --constrained --project
cut -f 2 "$work/out" | sed 1d | sort | uniq -c >"$work/statuses"

# The copies get the results of the originals, which leaves just the work that could grow.
count=$(wc -l <"$work/1/names")
for copies in 1 10; do
    for _ in $(seq "$copies"); do cat "$counties"; done >"$work/layer"
    jobs=$work/$copies-copies
    timed "plan, $((copies * count)) features" mdt-jobs plan "$jobs" features "$work/layer" --constrained --project
    python3 - "$work/1" "$jobs" "$count" "$copies" <<'END'
import os, sys
old, new, count, copies = *sys.argv[1:3], *map(int, sys.argv[3:])
for number in range(count * copies):
    for name in "results/%d.geojson.mdt", "logs/%d.geojson.log":
        source = os.path.join(old, name % (number % count + 1))
        if os.path.exists(source):
            os.link(source, os.path.join(new, name % (number + 1)))
END
    timed "the table, $((copies * count)) features" mdt-jobs collect "$jobs" --long
    timed "the triangles, $((copies * count)) features" mdt-jobs collect "$jobs" --to geojson-triangles
done
echo
cat "$work/statuses"
