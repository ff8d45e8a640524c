#!/bin/sh
# What mdt-convert writes, as other programs read it.
. "$ROOT/tests/support/check.sh"

# A square with a point inside, and a repeated point that shifts the numbers after it.
printf '0 0\n0 0\n0.4 0\n0.4 0.3\n0 0.3\n0.1 0.1\n' | mdt-delaunay --quiet | mdt-dilation >result
writes() {
    exits 0 mdt-convert --quiet --to "$1" result
    equal "$(sed -n "$2" out | paste -sd '|' -)" "$3" "$1"
}
writes csv 1,2p 'from,to,x1,y1,x2,y2,length|1,3,0,0,0.4,0,0.4'
has out '^1,6,0,0,0.1,0.1,0.14142135623731$'
mdt-convert --to triangles result | sort >found
equal "$(paste -sd '|' found)" '1 3 6|1 6 5|3 4 6|4 5 6' 'counter-clockwise triangles'
writes node 1,3p '5 2 0 0|1 0 0|2 0.4 0'
writes ele 1p '4 3 0'
has out '^[1-4] 1 2 5$'
writes off 1,3p 'OFF|5 4 8|0 0 0'
has out '^3 0 1 4$'
writes obj 2p 'v 0.4 0 0'
has out '^f 1 2 5$'
writes cgshop 2p '{"i":0,"j":2},'
writes cgshop2025 2p '[0,2],'
exits 0 mdt-convert --to cgshop --name 'a"b' result
has out '"instance_name":"a\\"b"'

record point result | cut -d ' ' -f 2- >expected
for format in xy csv-points qhull tsplib node off obj; do
    mdt-convert --to $format result | mdt-fold --quiet | record point | cut -d ' ' -f 2- >found
    same found expected
done

# Our own plain points never pass for Qhull's sizes.
printf '3,2\n0,0\n1,0\n0,0.5\n' | mdt-convert --to xy | exits 0 mdt-fold
has out '^point 1 3 2$'

# Lengths keep their digits far from the origin. A path has no triangles, but OBJ has lines.
printf '1e15 0\n1000000000000003 4\n' | mdt-delaunay >path
equal "$(mdt-convert --to csv path | sed -n '2s/.*,//p')" 5
equal "$(mdt-convert --to obj path | tail -n 1)" 'l 1 2'
exits 0 mdt-convert --to off path
has err 'in no triangle: 1'
exits 3 mdt-convert --to csv "$FIXTURES/formats/plain.xy"
has err 'no edges'
exits 2 mdt-convert --to pdf result
exits 5 sh -c 'mdt-convert --to csv result >/dev/full'

# Labels stay text.
mdt-loop --quiet "$FIXTURES/hostile-labels.csv" | mdt-convert --name '<i>"&\ #' >labelled
mdt-convert --to geojson labelled >map.geojson
exits 0 ogrinfo -ro -al map.geojson
has out '^Feature Count: 13$'
has out '^Layer name: <i>"&\\ #$'
has out '^  label \(String\) = <b>&"$'
has out '^  label \(String\) = =1\+1$'
has out '^  LINESTRING \(0 0,4 0\)$'
equal "$(mdt-fold --quiet map.geojson | record label)" "$(record label labelled)" 'GeoJSON labels'

mdt-convert --to csv labelled >edges.csv
exits 0 ogrinfo -ro -al edges.csv
has out '^Feature Count: 8$'
has out '^  from_label \(String\) = <b>&"$'
has out "^  to_label \(String\) = '=1\+1$"

mdt-convert --to dot labelled >graph.dot
exits 0 neato -Tsvg -o graph.svg graph.dot
for label in '<b>&"' =1+1 "a\\N&amp;\\" ']]> Köln'; do
    equal "$(xmllint --nonet --xpath "count(//*[local-name()='text'][.='$label'])" graph.svg)" 1 "$label"
done
equal "$(grep -c 'class="edge"' graph.svg)" 8 'edges drawn by neato'
