#!/bin/sh
# mdt-project gives true distances from old datums, and says what it takes a system for.
. "$ROOT/tests/support/check.sh"
maps=$FIXTURES/maps

# measure ELLIPSOID: finds the geodesics between the longitudes and latitudes in ./places.
measure() {
    awk '{ place[NR] = $2 " " $1; for (i = 1; i < NR; i++) print place[i], place[NR] }' places |
        geod +ellps="$1" -I -f %.0f -F %.7f | cut -f 3 >lengths
}

# The dilation of the edges in ./result, when every length is that of its geodesic.
by_geodesics() {
    record edge result >edges
    python3 - <<'END'
import heapq
count = len(open("places").readlines())
pairs = ((i, k) for k in range(count) for i in range(k))
length = [[0] * count for _ in range(count)]
for (i, k), text in zip(pairs, open("lengths")):
    length[i][k] = length[k][i] = float(text)
near = [[] for _ in range(count)]
for line in open("edges"):
    i, k = (int(field) - 1 for field in line.split())
    near[i].append(k)
    near[k].append(i)
worst = 0
for source in range(count):
    done, queue = set(), [(0, source)]
    while queue:
        way, i = heapq.heappop(queue)
        if i not in done:
            done.add(i)
            worst = max(worst, way / (length[source][i] or 1))
            for k in near[i]:
                heapq.heappush(queue, (way + length[i][k], k))
print(worst)
END
}

# near A B PERCENT
near() {
    awk -v a="$1" -v b="$2" -v percent="$3" \
        'BEGIN { exit !(a > 0 && a / b - 1 <= percent / 100 && b / a - 1 <= percent / 100) }' ||
        fail "$1 and $2 differ by over $3 %"
}

# 200 points within 150 m of a place where PROJ goes from one change of datum to another.
mdt-gen uniform 200 --seed 7 | mdt-convert --to xy >unit.xy
while read -r code ellipsoid east north plane; do
    awk -v east="$east" -v north="$north" 'NR == FNR { if ($1 > size) size = $1; next }
        { printf "%.8f %.8f\n", east + ($1 / size - 0.5) / 450, north + ($2 / size - 0.5) / 600 }' \
        unit.xy unit.xy >places
    measure "$ellipsoid"
    for to in '' "$plane"; do
        exits 0 mdt-project --from "EPSG:$code" ${to:+--to "$to"} places
        percent=$(sed -n 's/.*planar one by up to \([0-9.]*\) %$/\1/p' err)
        mdt-loop --quiet --threads 1 out >result
        true=$(by_geodesics)
        echo "EPSG:$code to ${to:-its own plane}: $(record dilation result), by geodesics $true"
        near "$(record dilation result)" "$true" "$percent"
        awk -v percent="$percent" 'BEGIN { exit !(percent < 0.02) }' || fail "$code: $percent %"
    done
done <<END
4230 intl -6.19 40 32629
4277 airy 1.92 52.5 32631
4267 clrk66 -100 49.05 32614
4301 bessel 131.01 35.5 32652
END

solved() {
    exits 0 mdt-project "$@"
    mv err notes
    mdt-loop --quiet --threads 1 out >result
}
solved --from EPSG:4230 "$maps/seam-spain.csv"
has result '^dilation 1\.15655'
has notes 'on the datum of EPSG:4230 \(ED50\)'
lacks notes 'warning|taken for|changed'
# The plane's name is enough to find the places again, for GDAL and for us.
mdt-convert --projected --to geojson result >plane.geojson
ogr2ogr -f CSV -lco GEOMETRY=AS_XY -t_srs EPSG:4230 /vsistdout/ plane.geojson |
    awk -F , 'NR == 2 { printf "%.7f %.7f\n", $1, $2 }' >found
has found '^-6.1902000 40.0000000$'
mv result spain
solved --to 23029 spain
has result '^point 1 739871\.4172[0-9]* 4431615\.4472'
solved --from EPSG:27700 "$maps/seam-bng.csv"
has result '^dilation 1\.08932'
has notes 'area of use.* about [0-9] km outside'
lacks notes swap

# Grads from Paris, and latitudes that only the map takes for those of a sphere.
printf '%s\n' '0 54' '0.1 54' '0.1 54.1' '0 54.2' >grads.xy
awk '{ printf "%.9f %.9f\n", $1 * 0.9 + 2.33722917, $2 * 0.9 }' grads.xy >places
solved --from 4807 grads.xy
measure clrk80ign
near "$(record dilation result)" "$(by_geodesics)" 0.001
lacks notes warning
proj +proj=sinu +R=6371007.181 -f %.6f places >modis.xy
solved --from '+proj=sinu +R=6371007.181' modis.xy
measure WGS84
near "$(record dilation result)" "$(by_geodesics)" 0.001
exits 2 mdt-project --from '+proj=longlat +R=1' places

# Swapped axes are found by the area of use of either system, and the advice works.
exits 0 mdt-project --from EPSG:31467 "$maps/gk-x-north.csv"
has err 'outside the area of use of EPSG:31467 .*4 of 4.*swapped: say --swap-axes'
exits 0 mdt-project --from EPSG:31467 --swap-axes "$maps/gk-x-north.csv"
lacks err warning
mdt-project --quiet --from EPSG:31467 --columns Y,X "$maps/gk-x-north.csv" >expected
same out expected
exits 0 mdt-project --from "$(projinfo -q -o WKT1_ESRI EPSG:31467)" "$maps/gk-x-north.csv"
has err 'outside the area of use.*say --swap-axes'
echo 'POLYGON ((50.08 14.40, 50.08 14.45, 50.11 14.46, 50.09 14.43))' >swapped.wkt
exits 0 mdt-project --constrained --to 32633 swapped.wkt
has err 'area of use of EPSG:32633 .*say --swap-axes'
mdt-fold --quiet --constrained swapped.wkt >swapped.mdt
for file in swapped.wkt swapped.mdt; do
    exits 0 mdt-project --constrained --to 32633 --swap-axes $file
    lacks err warning
    has out '^original 1 14\.40? 50\.08$'
done
exits 0 mdt-project --from 4230 --swap-axes "$maps/seam-spain.csv"
has err 'leave out --swap-axes'
# This area of use lies across the antimeridian.
printf '%s\n' lon,lat 179.9,-17 -179.9,-17 179.9,-16.9 >fiji.csv
exits 0 mdt-project --to 3460 fiji.csv
lacks err warning

# Names, Esri's codes, and PROJ.4's way to name a code.
exits 0 mdt-project --from amersfoort "$maps/seam-spain.csv"
has err 'the name "amersfoort" is taken for EPSG:4289 \(Amersfoort\)'
exits 2 mdt-project --to 'UTM zone 29N' "$maps/seam-spain.csv"
mdt-project --quiet --from ESRI:102100 "$maps/seam-bng.csv" >expected
for name in 102100 EPSG:102100 +init=esri:102100; do
    exits 0 mdt-project --from $name "$maps/seam-bng.csv"
    same out expected
    lacks err 'taken for'
done
echo 'SRID=102100;MULTIPOINT (681950 240000, 682030 240010, 682120 240000)' | exits 0 mdt-project
for name in +init=epsg:4230 '+init=EPSG:4230 +no_defs' EPSG:4230+5782; do
    exits 0 mdt-project --from "$name" "$maps/seam-spain.csv"
    equal "$(record point out)" "$(record point spain)" "$name"
    lacks err 'taken for'
done

solved --to '+init=epsg:32629 +units=ft' "$maps/seam-spain.csv"
has result '^point 1 739860\.'

# A change of datum is kept when feet become metres, and in the name of the plane.
utm='+proj=utm +zone=29 +ellps=intl'
for unit in m ft; do
    solved --to "$utm +towgs84=-87,-98,-121 +units=$unit" "$maps/seam-spain.csv"
    has result '^point 1 739973\.987[0-9]* 4431752\.607'
done
mdt-project --quiet --to 32629 result | grep '^point 1 ' >found
has found "^point 1 $(echo -6.1902 40 | proj +proj=utm +zone=29 +ellps=WGS84 -f %.6f |
    sed 's/\.[0-9]*/\\.[0-9]*/g; s/	/ /')"

exits 2 mdt-project --to "$utm +nadgrids=absent.gsb" "$maps/seam-spain.csv"
has err 'needs the grid "absent.gsb", which is not installed'
exits 0 mdt-project --from '+proj=longlat +ellps=intl +nadgrids=absent.gsb' "$maps/seam-spain.csv"
has err 'the grid "absent.gsb" is not installed; it is not needed'
equal "$(record point out)" "$(record point spain)" 'points without the grid'

# Krovak's axes point south and west, so the plane is a mirror image, there and back.
solved --constrained --to EPSG:5513 "$maps/prague.poly"
has result '^status optimal'
mv result krovak
solved krovak
equal "$(record boundary result | sort)" "$(mdt-fold --constrained "$maps/prague.poly" | record boundary | sort)"

# In a domain, only the distortion within an island matters.
island() {
    echo "POLYGON (($1 $2, $1.2 $2, $1.2 $2.2, $1 $2.1), ($1.1 $2.05, $1.15 $2.05, $1.15 $2.1))"
}
{ island 2 47 && island 55 21; } >islands.wkt
exits 0 mdt-project islands.wkt
has err 'too far apart'
solved --constrained islands.wkt
lacks notes warning
percent=$(sed -n 's/.*planar one by up to \([0-9.]*\) %$/\1/p' notes)
mdt-convert --to csv result | sed 1d >edges
awk -F , '{ print $4, $3, $6, $5 }' edges | geod +ellps=WGS84 -I -F %.6f | cut -f 3 | paste -d , edges - |
    awk -F , '{ k = $3 > 30; s = $7 / $8; if (!(k in low) || s < low[k]) low[k] = s; if (s > high[k]) high[k] = s }
        END { for (k in low) print low[k], high[k] }' >scales
equal "$(wc -l <scales)" 2 islands
while read -r low high; do near "$low" "$high" "$percent"; done <scales
