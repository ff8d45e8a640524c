#!/bin/sh
# Files from GIS and survey programs give the right points, or advice that works.
. "$ROOT/tests/support/check.sh"
maps=$FIXTURES/maps

# solves DILATION ARGUMENT...
solves() {
    dilation=$1
    shift
    exits 0 mdt-loop "$@"
    equal "$(record dilation out | cut -c 1-12)" "$dilation" "$*"
}

for name in wkt.csv multipoint.wkt segments.gmt wkt-two-attributes.csv; do
    solves 1.2611008632 "$maps/$name"
done
has out '^label 2 W1$'

exits 3 mdt-loop "$maps/one-column-two-attributes.csv"
has err 'column 4 ."location". holds pairs.*--columns 4:1,4:2.*--columns 4:2,4:1'
solves 1.2611008632 --columns 4:1,4:2 "$maps/one-column-two-attributes.csv"
has out '^point 1 47.3 8.5$'
solves 1.2611008632 --columns location:2,location:1 "$maps/one-column-two-attributes.csv"
has out '^point 1 8.5 47.3$'

exits 0 mdt-loop "$maps/profile.xyz"
has err 'taken from columns 2 and 3 of 3; --columns'
solves 1.0034388962 --columns 1,2 "$maps/profile.xyz"
lacks err 'taken from'
exits 3 mdt-loop --columns 3,4 "$maps/ijxyz.txt"
has err '"EOD" is no point: if it is a footer'
for name in transposed.json flat.json; do
    exits 3 mdt-loop "$maps/$name"
    has err 'numbers is no point'
    exits 3 mdt-loop --columns x,y "$maps/$name"
done

# reads TEXT POINTS [OPTION]...
reads() {
    printf '%b\n' "$1" >input
    points=$2
    shift 2
    exits 0 mdt-fold "$@" input
    equal "$(record point out | cut -d ' ' -f 2- | paste -sd ,)" "$points" "$(cat input)"
}
reads 'POINT Z (1 2 3)\npoint(4 5)\nSRID=25832;POINTM(6 7 8);\nPOINT EMPTY' '1 2,4 5,6 7'
reads 'MULTIPOINT ((1 2), EMPTY, (3 4))' '1 2,3 4'
reads 'GEOMETRYCOLLECTION (\n  POINT (1 2),\n  LINESTRING ZM (3 4 0 0,\n  5 6 0 0))' '1 2,3 4,5 6'
reads 'id;geom\n7;POINT (1 2)\n8;\n9;POINT (3 4)' '1 2,3 4'
has err 'left out the rows without coordinates: 1'
reads 'a\tb\tgeom\n5\t6\tSRID=4326;POINT(1 2)\n7\t8\tSRID=4326;POINT(3 4)' '1 2,3 4'
has err 'longitude and latitude'
reads 'POINT (1 2),a\nPOINT (3 4),b' '1 2,3 4'
reads 'x,y,WKT\n5,6,POINT (1 2)' '5 6'
has err 'not the WKT'
reads '{"x": [1, 3], "y": [2, 4]}' '1 2,3 4'

refuses() {
    printf '%b\n' "$1" >input
    exits 3 mdt-fold input
    has err "^mdt-fold: input:$2"
}
refuses 'POINT (1 2)\nPOINT (3 4' '2: not valid WKT: it ends'
refuses 'POINT (1,5 2,5)' '1: '
refuses 'LINESTRING (1 2 3 4 5 6)' '1: not valid WKT: expected a comma'
refuses 'WKT,a\nPOINT (1 2),1\nPONT (3 4),2' '3: not valid WKT: expected a geometry'
refuses 'CIRCULARSTRING (0 0, 1 1, 2 0)' '1: curves'
refuses "$(printf 'GEOMETRYCOLLECTION (%.0s' $(seq 70))" '1: collections are nested'
refuses '{"type": "Topology", "arcs": [], "objects": {}}' '1: this is TopoJSON'

# Polygons as WKT are those of the GeoJSON.
for name in hole islands line-in-polygon; do
    mdt-loop --quiet --constrained "$FIXTURES/domains/$name.geojson" >expected
    ogr2ogr -f CSV -lco GEOMETRY=AS_WKT "$name.csv" "$FIXTURES/domains/$name.geojson"
    exits 0 mdt-loop --constrained "$name.csv"
    same out expected
done

# Runs the command that the message names.
follows_advice() {
    exits 3 mdt-fold "$1"
    sed -n "s/.*read it through \(.*\)FILE/\1$1/p" err | sh >advised
    exits 0 mdt-fold advised
}
printf '%s\n' 'a,b,shape' '5,6,0101000000000000000000F03F0000000000000040' >wkb.csv
printf '%s\n' 'a,b,shape' '5,6,"{""type"":""Point"",""coordinates"":[1,2]}"' >embedded.csv
for name in wkb.csv embedded.csv; do
    follows_advice "$name"
    has out '^point 1 1 2$'
done
ogr2ogr sites.gpkg "$maps/wkt.csv" -oo KEEP_GEOM_COLUMNS=NO
ogr2ogr sites.shp sites.gpkg
ogr2ogr -lco SPATIAL_INDEX=NO sites.fgb sites.gpkg
for name in sites.gpkg sites.shp sites.fgb; do
    follows_advice "$name"
    solves 1.2611008632 advised
done

# A shapefile holds one kind of geometry.
mv out result
for kind in edges triangles; do
    mdt-convert --to "geojson-$kind" result >"$kind.geojson"
    exits 0 ogr2ogr "$kind.shp" "$kind.geojson"
done
exits 0 ogrinfo -ro -so -al edges.shp
has out "^Feature Count: $(grep -c '^edge' result)$"
exits 0 ogrinfo -ro -so -al triangles.shp
has out '^Geometry: Polygon$'
has out "^Feature Count: $(($(grep -c '^edge' result) - 7))$"

# Labels: a number is no formula, and Graphviz takes a long one.
printf 'x,y,name\n0,0,-5\n1,0,-a\n0,1,%s\n' "$(printf 'é&%.0s' $(seq 7000))" >labels.csv
mdt-convert --to csv-points labels.csv | mdt-fold >back
has back '^label 1 -5$'
has back "^label 2 '-a$"
mdt-delaunay labels.csv | mdt-convert --to dot >graph.dot
exits 0 neato -Tcanon graph.dot

# More advice that works.
ogr2ogr -f KML sites.kml sites.gpkg -a_srs EPSG:4326 -where 'fid < 2'
follows_advice sites.kml
printf '%s\n' '{"type": "Topology", "arcs": [[[0, 0], [4, 0], [4, 3]]], "objects": {"a": {"type":' \
    '"GeometryCollection", "geometries": [{"type": "LineString", "arcs": [0]}]}}}' >arcs.topojson
follows_advice arcs.topojson
has out '^point 3 4 3$'
while read -r text; do
    echo "$text" >keys.json
    exits 3 mdt-fold keys.json
    has err 'JSON with other keys'
    reads "$text" '1 2,3 4' --columns "$(sed "s/.*--columns '\(.*\)'$/\1/" err)"
done <<'END'
[{"id": 7, "east": 1, "north": 2, "name": "a"}, {"north": 4, "east": 3, "id": 8}]
{"count": 2, "version": 1, "data": [{"x": 1, "y": 2}, {"x": 3, "y": 4}]}
{"bbox": [0, 0, 5, 5], "vertices": [[1, 2], [3, 4]]}
[{"pos": [1, 2, 9]}, {"pos": [3, 4, 9]}]
END
reads '{"e": [1, 3], "n": [2, 4]}' '1 2,3 4' --columns e,n
reads '[{"e": 1, "n": 2, "who": "A"}]' '1 2' --columns e,n,who
has out '^label 1 A$'
reads 'a,b,where\n5,6,"(1, 2)"\n7,8,"(3, 4)"' '2 1,4 3' --columns where:2,where:1,b
has out '^label 2 8$'
refuses '1990,5,"(1.5, 2.5)"\n1991,6,"(3.5, 4.5)"' '1: column 3 .* holds pairs'
reads 'WKT,name\n,A\nPOINT (1 2),B' '1 2'
has out '^label 1 B$'
has err 'without coordinates: 1'

# Triangle takes commas for blanks; a decimal comma is still one.
reads '2,2,0,0\n1,0.5,2\n2, 3, 4' '0.5 2,3 4'
reads '2 2 0 1\n1 0.5, 2 1\n2 3,4,0' '0.5 2,3 4'
reads '2 2 0 0\n1 0,5 2\n2 3 4,25' '0.5 2,3 4.25'

# The coordinate system survives.
mdt-loop "$maps/crs.geojson" | mdt-convert --to geojson-edges >back.geojson
exits 0 ogrinfo -ro -so -al back.geojson
has out 'UTM zone 32N'
reads 'SRID=25832;POINT (1 2)' '1 2'
has out '^crs urn:ogc:def:crs:EPSG::25832$'
refuses 'SRID=4326;POINT (1 2)\nSRID=25832;POINT (3 4)' '2: a second coordinate system'
exits 0 mdt-fold "$maps/arctic.csv"
has err 'up to about 386 %.*mdt-project'
lacks out '^crs'

# Code pages. The second byte of the Japanese letter is a backslash.
while read -r encoding name; do
    printf 'x,y,name\n1,2,%s\n' "$name" | iconv -f UTF-8 -t "$encoding" >page.csv
    printf '[{"x": 1, "y": 2, "name": "%s"}]\n' "$name" | iconv -f UTF-8 -t "$encoding" >page.json
    exits 0 mdt-fold page.csv
    has err 'line 2 is not UTF-8, and is read as Windows-1252.*--encoding'
    for file in page.csv page.json; do
        exits 0 mdt-fold --encoding "$encoding" "$file"
        has out "^label 1 $name$"
        lacks err .
    done
    mv out page.mdt
    exits 0 mdt-fold --encoding "$encoding" page.mdt
    same out page.mdt
done <<END
cp1251 Москва
shift_jis 表
gbk 北京
END
printf 'x,y,name\n1,2,a\n3,4,\377\377\n' >page.csv
exits 3 mdt-fold --encoding shift_jis page.csv
has err 'page.csv:3: the text is not in the encoding'
exits 2 mdt-fold --encoding nonsense page.csv

# The elements of a picture stay far fewer than the points.
mdt-gen uniform 110000 | mdt-draw >many.svg
[ "$(grep -c '<' many.svg)" -lt 1000 ] || fail 'too many elements'
exits 0 rsvg-convert -o many.png many.svg
