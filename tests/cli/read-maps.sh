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
has err 'column location holds pairs.*--columns 4:1,4:2.*--columns 4:2,4:1'
solves 1.2611008632 --columns 4:1,4:2 "$maps/one-column-two-attributes.csv"
has out '^point 1 47.3 8.5$'
solves 1.2611008632 --columns location:2,location:1 "$maps/one-column-two-attributes.csv"
has out '^point 1 8.5 47.3$'

exits 0 mdt-loop "$maps/profile.xyz"
has err 'taken from columns 2 and 3 of 3; --columns'
solves 1.0034388962 --columns 1,2 "$maps/profile.xyz"
lacks err .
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
for name in sites.gpkg sites.shp; do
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
