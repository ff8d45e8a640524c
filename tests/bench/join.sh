#!/bin/sh
# The cost of mdt-convert --join on a million points; see join.md. It needs no data folder.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

awk -v count="${POINTS:-1000000}" 'BEGIN {
    srand(1)
    print "id,x,y,z,name,soil,ph"
    for (i = 1; i <= count; i++)
        printf "%d,%.7f,%.7f,%.2f,Site %d,%s,%.1f\n", i, 8 + rand(), 47 + rand(), 400 + 900 * rand(), i,
            i % 3 ? "loam" : "clay", 4 + 4 * rand()
}' >sites.csv
mdt-delaunay --quiet sites.csv >planar
results=planar
if command -v mdt-project >/dev/null; then
    mdt-project --quiet sites.csv | mdt-delaunay >projected
    results='planar projected'
fi

# The least processor time of three runs.
seconds() {
    for _ in 1 2 3; do
        (mdt-convert --quiet "$@" >/dev/null && times) | awk -F '[ms ]+' 'NR == 2 { print 60 * ($1 + $3) + $2 + $4 }'
    done | sort -n | sed 1q
}

printf 'result\tformat\tplain\tjoined\tratio\n'
for result in $results; do
    for format in ${FORMATS:-csv-points vtk ply geojson}; do
        echo "$result $format $(seconds --to "$format" "$result") $(seconds --to "$format" --join sites.csv "$result")" |
            awk '{ printf "%s\t%s\t%.2f\t%.2f\t%.2f\n", $1, $2, $3, $4, $4 / $3 }'
    done
done
