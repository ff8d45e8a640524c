#!/bin/sh
# Polygons and lines through the tools: optima, areas, exports, pictures and certificates.
. "$ROOT/tests/support/check.sh"
domains=$FIXTURES/domains

twelve_places() {
    record dilation "$1" | awk '{ printf "%.12f", $1 }'
}

area_of_off() {
    awk 'NR == 2 { count = $1 }
        NR > 2 && NR - 2 <= count { x[NR - 3] = $1; y[NR - 3] = $2; next }
        NR > 2 { sum += (x[$3] - x[$2]) * (y[$4] - y[$2]) - (y[$3] - y[$2]) * (x[$4] - x[$2]) }
        END { printf "%.3f", sum / 2 }' "$1"
}

area_by_gdal() {
    ogr2ogr -f CSV /vsistdout/ "$1" -sql "SELECT SUM(OGR_GEOM_AREA) FROM \"$(basename "$1" .geojson)\"" |
        awk 'NR == 2 { gsub(/"/, ""); printf "%.3f", $1 }'
}

tail -n +2 "$domains/optima.tsv" >optima
while read -r name optimum; do
    file=$domains/$name
    exits 0 mdt-loop --constrained --certify "$file"
    mv out result
    equal "$(twelve_places result)" "$optimum" "$name"
    exits 0 mdt-verify --require-optimal --constrained --points "$file" result
    exits 1 mdt-verify --points "$file" result
    has err 'constrain'
    exits 0 mdt-draw result
    xmllint --noout out
    has out 'class="(boundary|constraint)"'
    mdt-convert --to poly result >result.poly
    exits 0 mdt-loop --constrained result.poly
    equal "$(twelve_places out)" "$optimum" "$name as .poly"
    if grep -q '^boundary' result; then
        mdt-convert --to off result >result.off
        equal "$(area_of_off result.off)" "$(area_by_gdal "$file")" "the area of $name"
    fi
done <optima

# Without the flag a file is loose points, in a stream that older tools read.
exits 0 mdt-loop "$domains/hole.geojson"
has err '--constrained'
has out '^mdt 1$'
mv out loose
exits 3 mdt-loop --constrained --start loose "$domains/hole.geojson"
has err 'loose: its edge .* leaves the domain'

mdt-loop --quiet --constrained "$domains/hole.geojson" >hole
exits 0 mdt-loop --start hole </dev/null
equal "$(twelve_places out)" "$(twelve_places hole)"
exits 0 mdt-draw --zoom hole
has out '<path class="domain"'
exits 0 mdt-draw --hide domain hole
lacks out 'class="(domain|boundary)"'
exits 0 mdt-convert --to geojson hole
equal "$(grep -c '"fixed":"boundary"' out)" 11
exits 3 mdt-ngon-bound hole
has err 'constraints'
exits 3 mdt-bound --result loose hole
for script in incmdt binmdt; do
    exits 0 "mdt-$script" --constrained "$domains/hole.geojson"
    equal "$(twelve_places out)" "$(twelve_places hole)" "$script"
done
exits 0 mdt-versus --constrained "$domains/hole.geojson"
has out "^optimal.$(record dilation hole)"
exits 0 mdt-estimate --constrained "$domains/hole.geojson"
has out '^boundary '
mkdir folder
cp "$domains/hole.geojson" folder
exits 0 mdt-table folder --constrained
has out "$(record dilation hole)"

# A user's mesh of the domain.
mdt-convert --to triangles hole >faces
mdt-convert --quiet --constrained --triangles faces --numbering 1 "$domains/hole.geojson" |
    mdt-dilation >mesh
equal "$(record dilation mesh)" "$(record dilation hole)"

# A user's stage that drops the domain is stopped.
cat >unaware <<'END'
grep -Ev '^(boundary|constraint)' | "$1"
END
exits 4 mdt-loop --stage 'delaunay=sh unaware mdt-delaunay' hole
has err 'leaves the domain'
mdt-loop --quiet --constrained "$domains/narrow-inlet.geojson" >inlet
exits 4 mdt-loop --stage 'dilation=sh unaware mdt-dilation' inlet
has err 'does not count'

# Beside a point file. The pair 2 4 no longer counts, so the line lowers the optimum.
printf '%s %s\n' 0 0 1 0 1 1 0 1 >square.xy
echo '1 3' >line
mdt-convert --constraints line --numbering 1 square.xy >square
exits 0 mdt-loop square
equal "$(record dilation out)" 1.0000000000000000000
printf '%s\n' '1 3' '2 4' >lines
exits 3 mdt-convert --constraints lines square.xy
has err 'lines: the segment .* crosses'
sed 's/^end/require 2 4\nend/' square >required
exits 3 mdt-delaunay required
has err 'crosses a constraint'

# Forgeries. The pair 1 3 spans a notch of this polygon, so it does not count.
forge() {
    printf '%s\n' 'mdt 2' 'point 1 0 0' 'point 2 4 2' 'point 3 8 0' 'point 4 8 9' 'point 5 0 9' \
        'boundary 1 2' 'boundary 2 3' 'boundary 3 4' 'boundary 4 5' 'boundary 5 1' \
        'edge 1 2' 'edge 2 3' 'edge 3 4' 'edge 4 5' 'edge 1 5' "$@" end >forged
}
forge 'edge 2 4' 'edge 2 5' 'path 1 2 3'
exits 1 mdt-verify forged
has err 'pair 1 3, which does not count'
forge 'edge 2 4' 'edge 2 5' 'edge 1 3'
exits 1 mdt-verify forged
has err 'edge [13] [13] leaves the domain'
forge 'edge 2 4' 'edge 1 4'
path=$(mdt-dilation forged | grep ^path)
for step in 'clause 1 3' 'exclude 1 3'; do
    forge 'edge 2 4' 'edge 1 4' "$path" "certificate optimum at-least $path" "certificate $step"
    exits 1 mdt-verify forged
    has err 'rests on the pair 1 3, which does not count'
done
forge 'edge 2 4' 'edge 1 4' "$path" "certificate optimum at-least $path" 'certificate path-clause 1 3'
exits 1 mdt-verify forged
has err 'rests on the pair 1 3, which does not count'
grep -v '^edge 2 3' forged >open
exits 1 mdt-verify open
has err 'the boundary [23] [23] is not an edge'
