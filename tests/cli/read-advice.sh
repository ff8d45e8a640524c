#!/bin/sh
# A fault in a polygon names its feature and its place as the file has it, and the advice works.
. "$ROOT/tests/support/check.sh"

# layer TYPE COORDINATES: a valid feature, one without a geometry, and this one, all on one line.
layer() {
    printf '{"type":"FeatureCollection","features":[%s,%s,%s]}\n' \
        '{"type":"Feature","properties":{"name":"Moor"},"geometry":{"type":"Polygon","coordinates":[[[8,40],[9,40],[9,41],[8,41],[8,40]]]}}' \
        '{"type":"Feature","properties":null,"geometry":null}' \
        "{\"type\":\"Feature\",\"geometry\":{\"coordinates\":$2,\"type\":\"$1\"},\"properties\":{\"name\":\"Lake\"}}" >layer.geojson
}
readers='mdt-fold'
! command -v mdt-project >/dev/null || readers='mdt-fold mdt-project'
says() {
    for reader in $readers; do
        exits 3 "$reader" --quiet --constrained layer.geojson
        has err "$1"
    done
}
loads() {
    for reader in $readers; do
        exits 0 "$reader" --constrained "$1"
    done
}
repairs() {
    has err 'ogr2ogr -makevalid'
    rm -f valid.geojson
    ogr2ogr -makevalid valid.geojson layer.geojson
    loads valid.geojson
}
lake='in feature 3 \("Lake"\)'

layer Polygon '[[[10,40],[12,42],[12,40],[10,42],[10,40]]]'
says "^mdt-[a-z]+: layer.geojson:1: a ring crosses itself: .*\(12, 42\).* near \(1[01][.0-9]*, 4[01][.0-9]*\), $lake, ring 1: "
repairs
layer Polygon '[[[10,40],[11,41],[12,42],[12,40],[11,41],[10,42],[10,40]]]'
says "a ring crosses itself at a point.*\(1[012], 4[012]\), $lake, ring 1: "
repairs
layer MultiPolygon '[[[[13,40],[14,40],[14,41],[13,40]]],[[[10,40],[12,40],[12,42],[10,42],[10,40]],[[11,41],[12.5,41],[11,41.5],[11,41]]]]'
says "crosses the one .*$lake, ring 2 and feature 3 \(\"Lake\"\), ring 3: "
repairs
layer Polygon '[[[10,40],[12,40],[12,41],[13.25,41],[12,41],[12,42],[10,40]]]'
says "point 9 \(13.25, 41\), which is on a spike.*$lake, ring 1: "
repairs
layer Polygon '[[[10,40],[12,40],[12,41],[12,42],[10,40]]]'
loads layer.geojson

shell='[[10,40],[12,40],[12,42],[10,40]]' hole='[[13,40],[14,40],[14,41],[13,40]]'
layer Polygon "[$shell,$hole]"
says "the hole at point 1[012] \(1[34], 4[01]\) .*$lake, ring 2: give it as a polygon of its own"
layer MultiPolygon "[[$shell],[$hole]]"
loads layer.geojson
layer Polygon '[[[8.25,40.5],[8.5,40.5],[8.25,40.5]]]'
says "point 6 \(8.25, 40.5\) has no area, $lake, ring 1: .* make it a line"
layer MultiPolygon "[[$shell],[[[13,40],[14,40],[13,40],[13,40]]]]"
says "has no area, $lake, ring 2: "
repairs
layer LineString '[[8.25,40.5],[8.5,40.5],[8.25,40.5]]'
loads layer.geojson
layer LineString '[[10,40],[11,40.5]]'
says "the line from point [67] \(1[01], 40[.5]*\) .*$lake: "
layer Point '[10.5,40]'
says 'point 6 \(10.5, 40\) is outside the domain.*"Lake"'

# Where two features cross, the place that the message gives can be added to both.
layer LineString '[[8.2,40.1],[8.7,40.9]]'
sed 's/"Polygon","coordinates":\[\[[^}]*/"LineString","coordinates":[[8.1,40.7],[8.9,40.4]]/' layer.geojson >roads.geojson
for reader in $readers; do
    exits 3 "$reader" --constrained roads.geojson
    has err 'in feature 1 \("Moor"\) and feature 3 \("Lake"\): add their crossing'
    place=$(sed -n 's/.*near (\([^)]*\)).*/[\1]/p' err)
    sed -e "s/\[8.1,40.7\],/&$place,/" -e "s/\[8.2,40.1\],/&$place,/" roads.geojson >mended.geojson
    exits 0 "$reader" --constrained mended.geojson
done

# A row is named by its label, and a geometry of WKT by its number.
printf '%s\n' name,WKT 'Moor,"POLYGON((0 0,1 0,1 1))"' 'Lake,"POLYGON((2 0,3 1,3 0,2 1))"' >layer.csv
exits 3 mdt-fold --constrained layer.csv
has err 'layer.csv:3: a ring crosses itself.*in feature 2 \("Lake"\), ring 1: '
exits 3 mdt-fold --constrained "$FIXTURES/faults/spike-out.wkt"
has err 'spike-out.wkt:1: .*\(13, 3\).*in feature 1, ring 1: .*ogr2ogr -makevalid \(formats/domains.md'
