#!/bin/sh
# The same eight points, as programs and people save them, from files and from pipes.
. "$ROOT/tests/support/check.sh"

awk '{ print NR, $0 }' "$FIXTURES/formats/plain.xy" >expected
for file in "$FIXTURES"/formats/*; do
    exits 0 mdt-loop --quiet "$file"
    equal "$(record dilation out)" 1.2776011869175873077 "$file"
    has out '^status optimal$'
done
for file in "$FIXTURES"/formats/* "$FIXTURES"/saved/*; do
    exits 0 mdt-fold "$file"
    record point out >found
    cmp -s found expected || fail "other points in $file"
    dd bs=1 status=none <"$file" | mdt-fold --quiet >piped
    same piped out
    case ${file##*/} in
    towns*) labels='Zürich,São Paulo,Málaga,Œuf,Köln,Évora,Århus,Nîmes' ;;
    spreadsheet.csv) labels=P1,P2,P3,P4,P5,P6,P7,P8 ;;
    numpy.txt) labels=0,1,2,3,4,5,6,7 ;;
    *) labels= ;;
    esac
    equal "$(record label out | cut -d ' ' -f 2- | paste -sd , -)" "$labels" "labels of $file"
done

for file in colons.tsp cgshop2025.json; do
    equal "$(mdt-fold "$FIXTURES/formats/$file" | record name)" eight "name in $file"
done
for file in utf16.txt points.geojson; do
    exits 0 mdt-fold "$FIXTURES/formats/$file"
    has err 'longitude and latitude are taken as planar.*project'
    exits 0 mdt-fold --quiet "$FIXTURES/formats/$file"
    lacks err .
done

# reads TEXT POINTS [OPTION]...
reads() {
    printf '%b' "$1" >input
    wanted=$2
    shift 2
    exits 0 mdt-fold "$@" input
    equal "$(record point out | cut -d ' ' -f 2- | paste -sd , -)" "$wanted" "$(cat input)"
}
reads '1 2' '1 2'
reads '2 1\n1 1\n' '2 1,1 1'
reads '2 5 6\n0 1 2\n1 3 4\n' '5 6,1 2,3 4'
equal "$(record label out | paste -sd , -)" '1 2,2 0,3 1' 'a shuffled index'
reads 'id,a,b\n007,1,2\n120,3,4\n' '1 2,3 4'
has out '^label 1 007$'
reads 'x;y\n1.234,5;2\n1.000;3\n' '1234.5 2,1000 3'
reads 'x;y\n1,234;2\n5;3\n' '1.234 2,5 3'
reads 'x;y\n1 234,5;2\n5;3\n' '1234.5 2,5 3'
reads '"1,234.5",2\n"1,000",3\n' '1234.5 2,1000 3'
reads '1,234\t2\n5\t3\n' '1234 2,5 3' --decimal point
reads '1,234\t2\n5\t3\n' '1.234 2,5 3' --decimal comma
reads '1\t100 200\n2\t300 400\n' '100 200,300 400'
reads 'x y name\n1 2 New York\n3 4 Oslo\n5 6\n7 8 Bern\n' '1 2,3 4,5 6,7 8'
has out '^label 1 New York$'
reads 'x [m] y (m) z\n5 6 7\n9 8 1\n' '5 6,9 8'
reads 'x and y of towns\n1 6 7\n2 8 1\n' '6 7,8 1'
reads 'Random point set\n1 6 7\n2 8 1\n' '6 7,8 1'
reads 'lon,lat,x,y\n1,2,500,600\n' '500 600'
reads 'lon,lat\n500000,6000000\n' '500000 6000000'
lacks err .
reads '5 6 7\n9 8 1\n' '7 5,1 9' --columns 3,1
reads 'a,b,c,d\n5,6,7,8\n' '8 5' --columns D,a,c
has out '^label 1 7$'
reads 'name,x,y\n# a,1,2\n"#b",3,4\n' '3 4'
has err 'line 2 starts with #'
reads 'x,y,name\n1,2,"a\n""b""\nc"""\n3,4,d\n' '1 2,3 4'
has out '^label 1 a.x0a"b".x0ac"$'
reads '#scale,1,2\nname,x,y\nb,3,4\n' '3 4'

# A first line that may be sizes is settled by an option, a header, its spelling or the count.
reads '2 3\n0 0\n1 0\n0 1\n' '0 0,1 0,0 1' --format qhull
reads '2 3\n0 0\n1 0\n0 1\n' '2 3,0 0,1 0,0 1' --format table
reads '2 3\n0 0\n1 0\n0 1\n' '2 3,0 0,1 0,0 1'
has err 'line 1 is read as a point.*--format qhull'
reads 'x y\n2 3\n0 0\n1 0\n0 1\n' '2 3,0 0,1 0,0 1'
reads '2.0 3\n0 0\n1 0\n0 1\n' '2 3,0 0,1 0,0 1'
reads '2 3 a\n0 0 b\n1 0 c\n0 1 d\n' '2 3,0 0,1 0,0 1'
reads '2 4\n0 0\n1 0\n0 1\n' '2 4,0 0,1 0,0 1'
reads '3 2 0\n0 0 0\n1 1 0\n2 0 1\n' '0 0,1 0,0 1' --format node
reads '3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n' '0 0,1 0,0 1' --format off

reads '3\n2\n0 0\n1 0\n0 1\n' '0 0,1 0,0 1'
reads '3\n3\n1 2 3\n4 5 6\n7 8 9\n' '1 3,4 6,7 9' --columns x,z
reads 'a title\n2 axes\nand\n3 points\n0 0\n1 0\n0 1\n' '0 0,1 0,0 1'
reads '3\n1 a 0 0\n2 b 1 0\n3 c 0 1\n' '0 0,1 0,0 1'
reads '3\n3 0 1\n1 1 0\n2 0 0\n' '0 1,1 0,0 0'
reads 'STCNOFF\n1\n0\n0\n5 6 0 0 0 1 1 1 1 1 0 0\n' '5 6'
reads 'NOFF 2 0 0\n5 6 0 0 0 1\n7 8 0 0 0 1\n' '5 6,7 8'
reads 'nOFF 2 2 0 0\n5 6\n7 8\n' '5 6,7 8'
reads 'EDGE_WEIGHT_TYPE : GEO\nNODE_COORD_SECTION :\n1 48.23 10.53\nEOF :\n' '48.23 10.53'
has err 'in degrees and minutes.*mdt-project'
reads 'EDGE_WEIGHT_TYPE : MAN_2D\nNODE_COORD_SECTION\n1 5 6\n' '5 6'
has err 'distances are Euclidean'
reads 'NAME: m\nEDGE_WEIGHT_SECTION\n0 1\n1 0\nDISPLAY_DATA_SECTION\n1 3 4\n2 5 6\n' '3 4,5 6'
has err 'display data'
reads '{"points": [{"x": 0.10000000000001, "y": 1E2}]}' '0.10000000000001 100'

reads '[{"lon": 1, "lat": 2, "x": 3, "y": 4}, {"x": 5, "y": 6, "lon": 7, "lat": 8}]' '3 4,5 6'
lacks err .
reads '{"x": 9, "y": 9, "points": [[1, 2]]}' '1 2'
reads '{"features": [{"geometry": null}, {"geometry": {"coordinates": [1, 2]}}]}' '1 2'
has err 'without coordinates: 1'
reads '[[1, 2, 3], [4, 5, 6]]' '1 2,4 5' --columns x,y
reads '{"type": "Point", "x": 1, "y": 2}' '1 2'
exits 0 mdt-fold "$FIXTURES/saved/segments.poly"
has err '--constrained reads the lines and polygons too'

# rbox prints a command after the dimension.
rbox 30 D2 t1 z >cloud
exits 0 mdt-fold cloud
equal "$(record point out | cut -d ' ' -f 2-)" "$(awk 'NR > 2 { print $1, $2 }' cloud)" 'rbox'

# A filter answers a re-saved stream while its input is still open.
mkfifo to from
mdt-delaunay <to >from &
exec 3>to 4<from
printf '# note\r\nmdt 1\r\npoint 1 0 0\r\npoint 2 1 0\r\nend\r\n' | iconv -t UTF-16 >&3
timeout 60 sed '/^end/q' <&4 >answer
has answer '^edge 1 2$'
exec 3>&-
wait $!
