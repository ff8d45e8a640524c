#!/bin/sh
# mdt-project gives true distances anywhere on Earth, and its exports give the originals back.
. "$ROOT/tests/support/check.sh"
maps=$FIXTURES/maps

# agrees FILE [OPTION]...: in ./result, each edge's length is that of its geodesic, up to a common
# scale and the stated distortion. That is left in ./percent, and what was found in ./found.
agrees() {
    exits 0 mdt-project "$@"
    sed -n 's/.*planar one by up to \([0-9.]*\) %$/\1/p' err >percent
    mv err notes
    mdt-loop --quiet out >result
    mdt-convert --to csv result | sed 1d >edges
    awk -F , '{ print $4, $3, $6, $5 }' edges | geod +ellps=WGS84 -I -F %.6f | cut -f 3 >geodesics
    cut -d , -f 7 edges | paste - geodesics | awk -v percent="$(cat percent)" '
        { scale = $1 / $2; if (NR == 1 || scale < low) low = scale; if (scale > high) high = scale }
        END { print low, high; exit !(NR > 2 && high / low - 1 <= percent / 100) }' >found ||
        fail "$*: scales $(cat found), but $(cat percent) %"
}

agrees "$maps/arctic.csv"
has result '^dilation 1\.2623'
has found '^(1|0\.99999).* (1$|1\.00000)'
agrees "$maps/antimeridian.csv"
has result '^dilation 1\.2588'
exits 0 mdt-convert --to geojson result
has err 'cross the antimeridian'
has out '"label":"S0"},"geometry":."type":"Point","coordinates":\[179\.0,-1\.0\]'
lacks out '"crs"'

# Within 100 km of any centre.
for centre in '90 0' '-90 0' '89.5 100' '0 180' '-33.9 18.4' '64 -179.9' '0 0'; do
    seq 40 | awk -v centre="$centre" '{
        print centre, NR * 47 % 360, NR % 3 ? 100000 : 2400 * NR }' | geod +ellps=WGS84 -f %.9f |
        awk 'BEGIN { print "lat,lon" } { print $1 "," $2 }' >disc.csv
    agrees disc.csv
    awk '{ exit !($1 < 0.02) }' percent || fail "$centre: $(cat percent) %"
    lacks notes warning
done

printf '%s\n' lon,lat 0,51 -74,41 140,36 151,-34 18,-34 -58,-35 37,56 >world.csv
agrees world.csv
has notes 'warning: .*too far apart for any plane'
printf '%s\n' lon,lat 0,0 180,0 >opposite.csv
exits 0 mdt-project opposite.csv
printf '%s\n' lon,lat 0,90 45,90 180,89 -180,89 10,89 >twice.csv
exits 0 mdt-project twice.csv
has err 'left out 2 repeated points'

# Named systems: not conformal, with the north axis first, and in feet.
agrees --to EPSG:3035 "$maps/arctic.csv"
agrees --to '+proj=utm +zone=33 +datum=WGS84' "$maps/arctic.csv"
agrees --to 25833 "$maps/arctic.csv"
mdt-convert --projected --to xy result | head -n 1 >found
has found '^500000 8658369\.'
mdt-convert --projected --to geojson-edges result >projected.geojson
exits 0 ogrinfo -ro -so -al projected.geojson
has out 'UTM zone 33N'
printf '%s\n' lon,lat -74,40.7 -73.9,40.8 -73.8,40.6 -73.95,40.72 >feet.csv
agrees --to EPSG:2263 feet.csv
has found '^(0\.9999|1\.0000)'
# GDAL reads the systems that have no code. Its change of datum may differ from ours by a metre.
for options in '--to EPSG:2263' ''; do
    # shellcheck disable=SC2086 # a list
    mdt-project --quiet $options feet.csv | mdt-convert --projected --to geojson >own.geojson
    ogr2ogr -f CSV -lco GEOMETRY=AS_XY -t_srs OGC:CRS84 /vsistdout/ own.geojson |
        awk -F , 'NR == 2 { printf "%.4f %.4f\n", $1, $2 }' >found
    has found '^-74.0000 40.7000$'
done
exits 2 mdt-project --to EPSG:4326 feet.csv
exits 2 mdt-project --to nowhere feet.csv
has err 'PROJ knows no'

# The file's own system, or one that is named, is the source, and the export is in it again.
mdt-project --quiet "$maps/crs.geojson" | mdt-loop | mdt-convert --to geojson >back.geojson
has back.geojson 'EPSG::25832'
has back.geojson '\[512000.25,5403000.5\]'
mdt-convert --to xy "$maps/crs.geojson" >utm.xy
exits 3 mdt-project utm.xy
has err 'not a longitude and a latitude.*--from'
mdt-project --from EPSG:25832 utm.xy | mdt-loop | mdt-convert --to geojson >again.geojson
same again.geojson back.geojson

printf '%s\n' '35.6 139.7' '35.7 139.9' '35.5 139.8' >swapped.xy
exits 3 mdt-project swapped.xy
has err 'point 1 .*swapped.*--columns 2,1'
agrees --columns 2,1 swapped.xy

# Every digit comes back, through the loop, a script, a second projection and two joined files.
printf '%s\n' lon,lat 8.50,47.123456789012345678901 8.6,4.72e1 8.40,47.0 8.55,47.05 >digits.csv
sed '1d; s/,/ /' digits.csv >expected
mdt-project --quiet digits.csv >digits
for command in mdt-loop mdt-incmdt 'mdt-project --to 2056' 'cat digits'; do
    $command digits 2>/dev/null | mdt-convert --to xy >found
    same found expected
done
grep -v '^original 2' digits >partial
exits 3 mdt-convert --to xy partial
has err 'point 2 has no original'
sed 's/^original 2 8.6/original 2 8.6],[/' digits >forged
exits 3 mdt-fold forged

# A mesh keeps its edges, and loses its claims.
mdt-loop --quiet "$maps/arctic.csv" >flat
exits 0 mdt-project flat
equal "$(record edge out)" "$(record edge flat)" edges
lacks out '^(dilation|status)'

printf '%s\n' 'TYPE: TSP' 'EDGE_WEIGHT_TYPE: GEO' NODE_COORD_SECTION '1 38.24 20.42' '2 39.57 -0.30' \
    '3 -1.15 25.00' >geo.tsp
agrees geo.tsp
equal "$(record original result | paste -sd ,)" '1 20.7 38.4,2 -0.5 39.95,3 25 -1.25' places

# A point on a border stays on it, on either side of the equator and across the antimeridian.
while read -r west middle east south north; do
    printf '%s\n' "POLYGON (($west $south, $east $south, $east $north, $west $north, $west $south))" \
        "MULTIPOINT ($middle $south, $middle $north)" >box.wkt
    exits 0 mdt-project --constrained box.wkt
    equal "$(grep -c '^boundary' out)" 6 "sides at $west $south"
    mdt-loop --certify out | mdt-verify --require-optimal >/dev/null
done <<END
10 11.3 12 50 51
10 11.3 12 -51 -50
179 -179.7 -179 60 61
END
echo 'POLYGON ((0 85, 90 85, 180 85, -90 85, 0 85), (0 88, 120 88, -120 88, 0 88))' >ring.wkt
exits 0 mdt-project --constrained ring.wkt
equal "$(grep -c '^boundary' out)" 7 'sides round the pole'
mdt-convert --constrained --to poly "$FIXTURES/domains/hole.geojson" >hole.poly
mdt-project --quiet --constrained "$FIXTURES/domains/hole.geojson" >expected
mdt-project --quiet --constrained hole.poly >found
equal "$(grep -c '^boundary' found)" "$(grep -c '^boundary' expected)" 'sides of the .poly'

# From a GeoPackage to a GeoPackage.
ogr2ogr -a_srs EPSG:4326 -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat in.gpkg "$maps/arctic.csv"
ogr2ogr -f GeoJSON /vsistdout/ in.gpkg | mdt-project --quiet | mdt-loop >result
has result '^dilation 1\.2623'
mdt-convert --to geojson-edges result | ogr2ogr -nln edges out.gpkg /vsistdin/
exits 0 ogrinfo -ro -so -al out.gpkg
has out "^Feature Count: $(grep -c '^edge' result)$"
has out '^Extent: \(15\.000000, 78\.000000\) - \(15\.482960, 78\.104000\)$'
has out 'WGS 84'

# The order of longitude and latitude is never guessed in silence.
printf '%s\n' 47.1,8.1 47.2,8.5 47.5,8.2 >bare.csv
exits 0 mdt-project bare.csv
has err 'the first coordinate is taken as the longitude, .* at 8\.1 N, 47\.1 E'
{ echo lat,lon && cat bare.csv; } >named.csv
for columns in lat,lon 1,2; do
    exits 0 mdt-project --columns "$columns" named.csv
    has err 'warning: a column named as a latitude is taken as the longitude'
done
for arguments in named.csv '--columns 2,1 bare.csv'; do
    # shellcheck disable=SC2086 # a list
    exits 0 mdt-project $arguments
    lacks err 'taken as the longitude'
    has out '^original 1 8\.1 47\.1$'
done

# A table with both kinds of coordinates gives its degrees, unless another system is named.
printf '%s\n' lat,lon,x,y 47.1,8.1,431700,5216700 47.2,8.5,462100,5227500 >both.csv
exits 0 mdt-project both.csv
has out '^original 1 8\.1 47\.1$'
exits 0 mdt-project --from EPSG:32632 both.csv
has out '^original 1 431700 5216700$'

# A parallel is curved in the plane. So of these six points' triangles, one is flat on the map.
printf '%s\n' lon,lat 8.0,47.0 8.1,47.0 8.2,47.0 8.0,47.1 8.1,47.1 8.2,47.1 >grid.csv
mdt-project --quiet grid.csv | mdt-loop --certify >grid.mdt
exits 0 mdt-convert --to geojson-triangles grid.mdt
has err 'flat or turned over in the original coordinates: 1;'
exits 0 mdt-convert --projected --to geojson-triangles grid.mdt
lacks err flat

# A mesh is matched with projected points by either kind of coordinates.
for option in --quiet --projected; do
    mdt-convert "$option" --to off grid.mdt >grid.off
    exits 0 mdt-convert --triangles grid.off grid.mdt
    equal "$(grep ^edge out)" "$(grep ^edge grid.mdt)" "the edges with $option"
done

exits 1 mdt-verify --points grid.csv grid.mdt
has err 'the result is projected'
exits 3 mdt-loop --start grid.mdt grid.csv
has err 'they are projected'
