#!/bin/sh
# Layers go from a GIS through mdt-project and back, with their areas and attributes.
. "$ROOT/tests/support/check.sh"
maps=$FIXTURES/maps

# query FILE SQL
query() {
    ogr2ogr -f CSV /vsistdout/ -dialect sqlite -sql "$2" "$1"
}

# Far apart, so that no one plane would do: with a hole, with islands, and cut at 180 degrees.
feature() {
    echo "{\"type\": \"Feature\", \"properties\": {$1}, \"geometry\": $2}"
}
polygons='{"type": "MultiPolygon", "coordinates":'
{
    feature '"name": "Löwen \"Park\"", "id": 7, "code": "007", "share": 0.25, "open": true, "day": "2020-02-29"' \
        "$polygons [[[[8, 47], [8.3, 47], [8.4, 47.2], [8, 47.3], [8, 47]], [[8.1, 47.1], [8.1, 47.2], [8.2, 47.1], [8.1, 47.1]]]]}"
    feature '"name": "Islands", "id": 8, "code": null, "share": 2.0, "open": false, "day": null' \
        "$polygons [[[[-70, -33], [-69.9, -33], [-69.9, -32.8], [-70, -33]]], [[[-71, -33], [-70.8, -33.1], [-70.9, -32.9], [-71, -32.9], [-71, -33]]]]}"
    feature '"name": "Fiji", "id": 9, "code": "x", "share": 1e-3, "open": true, "day": "1970-10-10"' \
        "$(cat "$maps/cut-at-180.geojson")"
} >layer.geojsons
ogr2ogr -nln parts -unsetFid -lco FID=fid in.gpkg layer.geojsons

ogr2ogr -f GeoJSON layer.geojson in.gpkg
exits 0 mdt-jobs plan jobs features layer.geojson --constrained --project --long
exits 0 mdt-jobs run jobs 1,2,3
exits 0 mdt-jobs collect jobs
has err '^mdt-jobs: Islands: projected to .*likewise for 2 more|^mdt-jobs: Fiji: projected to .*likewise for 2 more'
lacks err warning
equal "$(awk -F '\t' 'NR > 1 && $2 == "optimal" && $11 > 0 && $11 < 0.01' out | wc -l)" 3 'rows with little distortion'
cut -f 1-9,11 out >expected
exits 0 mdt-table layer.geojson --project --constrained --long
cut -f 1-9,11 out >found
same found expected
# Alone or in a batch, a feature gets the plane that mdt-project gives it.
mdt-project --quiet --constrained "$maps/cut-at-180.geojson" | mdt-loop >fiji
equal "$(record point jobs/results/3.geojson.mdt)" "$(record point fiji)" points

exits 0 mdt-jobs collect jobs --to geojson-triangles
lacks err 'antimeridian|turned over'
ogr2ogr -nln parts out.gpkg out
columns='name, id, code, share, open, day'
for file in in out; do
    query $file.gpkg "select $columns, round(sum(st_area(geom)), 9) from parts group by name" >$file.csv
    ogrinfo -ro -so -al $file.gpkg | grep -E '^(name|id|code|share|open|day): ' >$file.types
done
same out.csv in.csv
has out.csv '^Fiji,.*,0\.5$'
same out.types in.types
equal "$(wc -l <out.types)" 6 'typed columns'
query out.gpkg 'select count(*), sum(st_npoints(geom) = 4) from parts' >found
has found '^"?14"?,"?14"?$'

# Options go to the tool that they are for, and heights come through.
echo 'POLYGON Z ((500000 5200000 1, 500100 5200000 2, 500100 5200100 3, 500000 5200000 1))' >utm.wkt
exits 0 mdt-jobs plan utm features utm.wkt --project --from 32632 --to=25832 --constrained --certify
exits 0 mdt-jobs run utm 1
has utm/results/1.wkt.mdt '^crs .*25832$'
has utm/results/1.wkt.mdt '^height 3 3$'
exits 0 mdt-verify --require-optimal utm/results/1.wkt.mdt
exits 2 mdt-table utm.wkt --project --from nowhere
mkdir sets
printf '%s\n' lon,lat,level 8,47,400 8.1,47,410.0 8,47.1,420 >sets/hill.csv
cp "$maps/arctic.csv" sets
exits 0 mdt-table sets --project
has out '^arctic.csv	optimal	1\.2623[0-9]*	[0-9.]*$'
mdt-project --quiet --height level sets/hill.csv | mdt-estimate >found
has found '^height 2 410\.0$'

# One bad file does not stop the others, and no file is overwritten.
mkdir planes
exits 3 mdt-project --into planes utm.wkt sets/hill.csv
equal "$(ls planes)" hill.csv.mdt
exits 5 mdt-project --into planes sets/hill.csv
exits 2 mdt-project utm.wkt sets/hill.csv

# A point on one rim of the cut splits the side on the other. It comes back on both, on any datum.
cat >rims.wkt <<'END'
POLYGON ((179 51, 180 51, 180 51.3, 180 52, 179 52, 179 51))
POLYGON ((-180 51.1, -179 51, -179 52, -180 52.2, -180 51.1))
END
for system in 4326 4269; do
    mdt-project --quiet --constrained --from $system rims.wkt | mdt-loop >result
    equal "$(grep -c '^constraint' result)" 2 'pieces of the cut'
    exits 0 mdt-convert --to geojson-triangles result
    lacks err .
    mv out rims.geojson
    query rims.geojson 'select round(sum(st_area(geometry)), 9) from rims' >found
    has found '^2\.05$'
    mdt-convert --to csv result | awk -F , 'NR > 1 && ($3 - $5 > 1 || $5 - $3 > 1)' >found
    lacks found .
done
for format in off obj vtk ply; do
    exits 0 mdt-convert --to $format result
    has err 'antimeridian: write .*--projected'
    exits 0 mdt-convert --to $format --projected result
    lacks err .
done
# In metres, 180 is a number like any other.
echo 'POLYGON ((180 0, -170 50, -170 0, 180 0))' | mdt-project --quiet --constrained --from 3857 | mdt-loop |
    mdt-convert --to geojson-triangles >found
lacks found -180

# Triangles run counter-clockwise on the map, though the plane is its mirror image.
mdt-project --quiet --constrained --to 5513 "$maps/prague.poly" | mdt-loop >result
exits 0 mdt-convert --to geojson-triangles result
lacks err 'turned over'

# Only a crossing that the projection has made gets the advice to add points, and that works.
echo 'POLYGON ((0 50, 1 51, 1 50, 0 51, 0 50))' | exits 3 mdt-project --constrained
lacks err segmentize
echo "$polygons [[[[0, 50], [4, 50], [4, 51], [2, 50.005], [0, 51], [0, 50]]]]}" >bent.geojson
exits 3 mdt-project --constrained bent.geojson
has err 'valid on the map.*ogr2ogr -segmentize'
lacks err makevalid
ogr2ogr -f GeoJSON -segmentize 0.5 /vsistdout/ bent.geojson | exits 0 mdt-project --constrained
