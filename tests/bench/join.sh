#!/bin/sh
# The cost of mdt-convert --join on a million points; see gis.md. It needs no data folder.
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
{ sed 1q sites.csv && sed 1d sites.csv | LC_ALL=C sort -t , -k 4,4; } >reordered.csv
awk -F , 'NR > 1 {
    printf "{\"type\":\"Feature\",\"properties\":{\"id\":%s,\"name\":\"%s\",\"soil\":\"%s\",\"ph\":%s},", $1, $5, $6, $7
    printf "\"geometry\":{\"type\":\"Point\",\"coordinates\":[%s,%s,%s]}}\n", $2, $3, $4
}' sites.csv >sites.geojson
mdt-delaunay --quiet sites.csv >result

# The least processor time of three runs.
seconds() {
    for _ in 1 2 3; do
        (mdt-convert --quiet "$@" >/dev/null && times) | awk -F '[ms ]+' 'NR == 2 { print 60 * ($1 + $3) + $2 + $4 }'
    done | sort -n | sed 1q
}

files='sites.csv reordered.csv sites.geojson'
echo "format plain $files" | tr ' ' '\t'
for format in ${FORMATS:-csv-points vtk geojson}; do
    plain=$(seconds --to "$format" result)
    printf '%s\t%s s' "$format" "$plain"
    for file in $files; do
        seconds --to "$format" --join "$file" result | awk -v plain="$plain" '{ printf "\t%.2f", $1 / plain }'
    done
    echo
done
