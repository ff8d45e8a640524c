#!/bin/sh
# WKT and JSON as databases, Python and Esri's programs write them.
. "$ROOT/tests/support/check.sh"
faults=$FIXTURES/faults

# area FILE: that of the domain's triangles, from the exported corners.
area() {
    exits 0 mdt-delaunay --constrained "$1"
    mdt-convert --to obj out | awk '
        $1 == "v" { x[++n] = $2; y[n] = $3 }
        $1 == "f" { sum += (x[$3] - x[$2]) * (y[$4] - y[$2]) - (y[$3] - y[$2]) * (x[$4] - x[$2]) }
        END { print sum / 2 }'
}
covers() {
    printf '%b' "$1" >file
    equal "$(area file)" "$2" "$1"
}
# reads TEXT TAG RECORDS [OPTION]...
reads() {
    printf '%b' "$1" >file
    text=$1 tag=$2 wanted=$3
    shift 3
    exits 0 mdt-fold "$@" file
    equal "$(record "$tag" out | paste -sd, -)" "$wanted" "$text"
}
refuses() {
    printf '%b' "$1" >file
    exits 3 mdt-fold --constrained file
    has err "$2"
}

# These code pages hold a letter back until they know that no accent follows.
exits 0 mdt-fold --encoding cp1258 "$faults/no-newline-cp1258.csv"
has out '^label 3 Hanoi$'
reads 'x,y,name\n0,0,\0371\0354' label '1 של' --encoding cp1255
{ echo x,y,name && seq 20000 | sed 's/.*/&,0,Hue/' && printf 0,1,Vinh; } >long.csv
exits 0 mdt-fold --encoding cp1258 long.csv
has out '^label 20001 Vinh$'

# A side with no area beside it bounds nothing.
equal "$(area "$faults/hole-on-side.wkt")" 48
covers 'POLYGON((0 0,9 0,9 6,0 6),(1 1,3 1,3 3,1 3),(3 1,5 1,5 3,3 3))' 46
covers 'POLYGON((0 0,8 0,8 3,5 3,8 3,8 6,0 6))' 48
has out '^constraint 3 4$'
covers 'POLYGON((0 0,8 0,8 3,9 3,8 3,8 6,0 6)) \nPOLYGON((8 0,10 0,10 6,8 6))' 60
refuses 'POLYGON((0 0,9 0,9 6,0 6),(0 2,3 2,3 4,0 4))\nLINESTRING(0 2,0 4)' 'file:2: the line from .* in feature 2:'

# Line breaks may stand wherever blanks may.
equal "$(area "$faults/keyword-line.wkt")" 6
covers 'SRID=25833;\nMULTIPOLYGON\nZ\n(\n((0 0 1,4 0 1,4 3 1)))\npolygon\nempty\nPOLYGON\n((5 0,7 0,7 1))' 7
reads 'POINT\n(1 2)\nPOINT\n(3 4)\n' point '1 1 2,2 3 4'
reads 'MULTIPOINT\r\n((1 2),\r\n(3 4))' point '1 1 2,2 3 4'
reads 'GEOMETRYCOLLECTION\n(POINT\n(1 2))' point '1 1 2'
refuses 'POINT(1 2)\nPOINT\n' 'ends where a bracket should follow'
# These are tables with a title.
reads 'Point\n(1, 2)\n' point '1 1 2'
reads 'Point\n(1 2)\n(3 4)\n' point '1 1 2,2 3 4'
reads 'Polygon\n(0,0)\n(1,0)\n' point '1 0 0,2 1 0'

nest() {
    awk -v n="$1" 'BEGIN { for (i = 0; i < n; i++) { a = a "GEOMETRYCOLLECTION("; b = b ")" } print a "POINT(1 2)" b }'
}
reads "$(nest 64)" point '1 1 2'
refuses "$(nest 65)" 'nested more than 64 deep'

# The types for curves often hold only straight lines.
equal "$(area "$faults/multisurface.csv")" 20
covers 'CURVEPOLYGON(COMPOUNDCURVE((0 0,5 0,5 4),(5 4,0 4,0 0)),(1 1,2 1,2 2,1 1))' 19.5
covers 'MULTISURFACE(((0 0,2 0,2 2,0 0)),POLYGON((3 0,5 0,5 2,3 0)),CURVEPOLYGON EMPTY)' 4
covers 'TIN Z (((0 0 1,2 0 2,0 2 3,0 0 1)),((2 0 2,2 2 4,0 2 3,2 0 2)))' 4
covers 'TRIANGLE((0 0,2 0,0 2,0 0))\nPOLYHEDRALSURFACE(((3 0,4 0,4 1,3 1,3 0)))' 3
reads 'MULTICURVE((0 0,1 0),COMPOUNDCURVE((0 1,1 1),(1 1,2 3)))' constraint '1 2,3 4,4 6' --constrained
refuses 'MULTISURFACE(POINT(1 2))' 'not valid WKT'
refuses 'CURVEPOLYGON(CIRCULARSTRING(0 0,4 0,0 0))' 'arcs .* ogr2ogr -nlt CONVERT_TO_LINEAR'

# What JSON lacks is a fault only in a coordinate.
equal "$(area "$faults/nan-property.geojson")" 14
reads '[{"x":1,"y":2,"a":[Infinity,-Infinity],"name":NaN}]' point '1 1 2'
lacks out '^label'
refuses '[{"x":1,"y":NaN}]' 'y is "NaN": not a finite number'
refuses '[{"x":1,"y":2,"a":Nothing}]' 'not valid JSON'

refuses '{"type":"Feature","geometry":null,"properties":{"name":"Moor"}}' 'no feature has a geometry$'
refuses '{"type":"FeatureCollection","features":[{"properties":{"e":1,"n":2},"geometry":null}]}' 'no feature has a geometry.*--columns'
exits 0 mdt-fold --columns "$(sed "s/.*--columns '//; s/'//" err)" file
has out '^point 1 1 2$'

# Esri's rings run clockwise round the area, and come in any order.
equal "$(area "$faults/esri-rings.json")" 120000
has out '^crs urn:ogc:def:crs:EPSG::25833$'
hole='[[1,1],[2,1],[2,2],[1,1]]' shell='[[0,0],[0,4],[4,4],[4,0],[0,0]]' island='[[5,0],[5,2],[7,0],[5,0]]'
covers "{\"features\":[{\"geometry\":{\"rings\":[$hole,$island,$shell]}}]}" 17.5
covers "{\"rings\":[$shell,$island,$hole],\"spatialReference\":{\"wkid\":4326}}" 17.5
refuses "{\"rings\":[$shell,[[1,1],[2,2],[2,1]]]}" 'a shell inside another.*: reverse it'
reads '{"features":[{"geometry":{"paths":[[[0,0,7],[1,0,8]],[[0,1,9],[1,1,9]]]}}]}' constraint '1 2,3 4' --constrained
has out '^height 2 8$'
reads '{"hasM":true,"paths":[[[0,0,7],[1,0,8]]]}' height ''
reads '{"hasZ":true,"features":[{"geometry":{"x":1,"y":2,"z":3}},{"geometry":{"points":[[4,5,6]]}}]}' height '1 3,2 6'
refuses '{"features":[{"geometry":{"curveRings":[[[0,0],{"c":[[2,0],[1,1]]}]]}}]}' "Esri's curves"
reads '{"paths":[[0,1]],"points":[{"x":1,"y":2,"rings":[[30,40]]}]}' point '1 1 2'
exits 0 mdt-fold "$faults/esri-points.json"
has out '^crs urn:ogc:def:crs:EPSG::3857$'
reads '{"x":1,"y":2,"spatialReference":{"wkid":102003.0,"latestWkid":null,"vcsWkid":5703}}' crs urn:ogc:def:crs:ESRI::102003
reads '{"spatialReference":{"wkt":"PROJCS[\\"Site\\"]"},"points":[[1,2]]}' crs 'PROJCS["Site"]'
reads '[{"x":1,"y":2,"spatialReference":{"wkid":3857}},{"x":3,"y":4,"spatialReference":{"wkid":2056}}]' point '1 1 2,2 3 4'
has err 'warning: .*second coordinate system'
exits 0 mdt-delaunay --constrained "$faults/esri-rings.json"
mdt-convert --to geojson-triangles --join "$faults/esri-rings.json" out >triangles
equal "$(grep -c '"n":1}' triangles)" 2
