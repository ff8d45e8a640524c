#!/bin/sh
# mdt-convert --join gives points their rows, and triangles and edges their polygons.
. "$ROOT/tests/support/check.sh"

# properties N: those of that feature of ./out, which must be strict JSON, with sorted keys.
properties() {
    python3 -c '
import json, sys
features = json.load(open("out", encoding="utf-8"), parse_constant=sys.exit)["features"]
print(json.dumps(features[int(sys.argv[1])]["properties"], sort_keys=True, ensure_ascii=False))' "$1"
}

cat >sites.csv <<'END'
id,name,x,y,zip,count,share,open,note,mixed
17,Ash,0,0,01234,3,0.50,TRUE,"=1+1",1
18,"Elm ""Rd""",4,0,98765,-4,2,false,,two
19,Köln,4,3,55555,,1e-3,true,"a,b",3
20,Twin,4,3,11111,9,9,true,lost,4
21,Oak,0,5,22222,5,.5,false,<b>,5.0
END
exits 0 mdt-loop sites.csv
has err 'sites.csv: left out "id", "zip", "count" and more; mdt-convert --join FILE adds them'
mv out sites.mdt
exits 0 mdt-convert --to geojson --join sites.csv sites.mdt
has err 'left out the attributes of 1 repeated point'
equal "$(properties 0)" '{"count": 3, "id": 17, "label": "Ash", "mixed": "1", "name": "Ash", "note": "=1+1", "open": true, "point": 1, "share": 0.5, "zip": "01234"}'
equal "$(properties 2)" '{"count": null, "id": 19, "label": "Köln", "mixed": "3", "name": "Köln", "note": "a,b", "open": true, "point": 3, "share": 0.001, "zip": "55555"}'
exits 0 mdt-convert --to csv-points --join sites.csv sites.mdt
cat >expected <<'END'
mdt_id,x,y,label,"id","name","zip","count","share","open","note","mixed"
1,0,0,"Ash",17,"Ash","01234",3,0.50,true,"'=1+1","1"
2,4,0,"Elm ""Rd""",18,"Elm ""Rd""","98765",-4,2,false,,"two"
3,4,3,"Köln",19,"Köln","55555",,1e-3,true,"a,b","3"
5,0,5,"Oak",21,"Oak","22222",5,0.5,false,"<b>","5.0"
END
same out expected
mdt-convert --quiet --to csv-points --join - sites.mdt <sites.csv | same - expected
mdt-convert --quiet --to csv-points --join sites.csv sites.csv | same - expected
exits 0 mdt-convert --to geojson-edges --join sites.csv sites.mdt
has out '"from":1,"to":2,.*"from_zip":"01234",.*"to_zip":"98765"'
exits 0 mdt-convert --to csv --join sites.csv sites.mdt
has out '^from,to,.*,"from_id",.*,"to_mixed"$'
has out '^1,2,0,0,4,0,4,"Ash","Elm ""Rd""",17,.*,18,.*"two"$'

# The rows may be in another order, but must be the result's points.
{ sed 1q sites.csv && sed '1d;/Twin/d' sites.csv | sort -r; } >sorted.csv
mdt-convert --to csv-points --join sorted.csv sites.mdt | same - expected
sed 's/Oak,0,5/Oak,0,6/' sites.csv >moved.csv
exits 3 mdt-convert --to geojson --join moved.csv sites.mdt
has err 'moved.csv: this is not the file of the result.* point 5 \(0, 6\)'
same out /dev/null
sed /Oak/d sites.csv >short.csv
exits 3 mdt-convert --to geojson --join short.csv sites.mdt
has err "short.csv: .*lacks the result's point 5"
exits 3 mdt-convert --to geojson --join sites.mdt sites.mdt
has err 'a stream has no attributes'
exits 2 mdt-convert --to off --join sites.csv sites.mdt
exits 0 mdt-convert --to geojson-triangles --join sites.csv sites.mdt
has err 'no polygons, so the triangles get no attributes'

# joins TEXT PROPERTIES [OPTION]...: what the first point of such a file gets.
joins() {
    printf '%b' "$1" >file
    wanted=$2
    shift 2
    mdt-fold --quiet "$@" file >file.mdt
    exits 0 mdt-convert --to geojson --join file "$@" file.mdt
    lacks err 'changes nothing'
    equal "$(properties 0)" "$wanted"
}
joins 'x;y;m;Point;m\n0,5;1;2,25;7;8\n' '{"Point": 7, "label": "7", "m": 2.25, "m_5": 8, "mdt_point": 1}'
joins 'x;y;m;n\n0,5;1;−2;1 200,5\n' '{"m": -2, "n": 1200.5, "point": 1}'
joins '"x","y","code","n"\n1,2,"12",12\n' '{"code": "12", "n": 12, "point": 1}'
joins '"x","y","n"\n"1","2","12"\n' '{"n": 12, "point": 1}'
joins 'x,y,tel,big,label\n1,2,+4412,12345678901234567890,A\n' '{"big": "12345678901234567890", "label": "A", "point": 1, "tel": "+4412"}'
joins '1.5 2.5 7 8\n' '{"field_3": 7, "field_4": 8, "point": 1}' --columns 1,2
joins 'e\tn\tw\n1\t2\t\0314\0356\n' '{"label": "Мо", "point": 1, "w": "Мо"}' --encoding cp1251 --format tsv
joins '[{"n":"5","x":1,"tags":{"a":[1,null,"\\"\\n"],"b":{}},"y":2,"v":NaN}]' '{"n": "5", "point": 1, "tags": {"a": [1, null, "\"\n"], "b": {}}, "v": null}'
joins '[{"k":1,"at":{"e":1,"n":2,"q":true}}]' '{"k": 1, "point": 1, "q": true}' --columns at:e,at:n
joins '{"geometry":{"coordinates":[1,2],"type":"Point"},"bbox":[1,2,1,2],"id":"f","properties":{"x":5,"t":"a\\u0000"},"type":"Feature"}' \
    '{"id": "f", "label": "f", "point": 1, "t": "a�", "x": 5}'

# A stored result gains the heights too, and a column of them is written once.
printf '%s\n' x,y,z 0,0,5 1,0,6.5 >high.csv
cut -d, -f1,2 high.csv | mdt-loop | mdt-convert --to csv-points --join high.csv >out
equal "$(paste -sd '|' out)" 'id,x,y,"z"|1,0,0,5|2,1,0,6.5'

# Neighbours, of which one has corners on the other's side, an enclave, an island, a road and a well.
feature() {
    printf '{"type":"Feature","properties":%s,"geometry":{"type":"%s","coordinates":%s}}\n' "$@"
}
{
    feature '{"id":1,"name":"West","a":1.5,"wet":true}' Polygon '[[[0,50],[4,50],[4,56],[0,56],[0,50]],[[1,51],[2,51],[2,52],[1,52],[1,51]]]'
    feature '{"id":2,"name":"Enclave","a":null,"wet":false}' Polygon '[[[1,51],[1,52],[2,52],[2,51],[1,51]]]'
    feature '{"id":3,"name":"North","a":2.5,"wet":false}' MultiPolygon '[[[[0,56],[1,56],[2,56],[3,56],[4,56],[2,58],[0,56]]],[[[6,50],[7,50],[7,51],[6,50]]]]'
} >layer.geojsons
ogr2ogr -nln parcels -nlt PROMOTE_TO_MULTI -unsetFid in.gpkg layer.geojsons
ogr2ogr layer.geojson in.gpkg
# areas FILE: by feature of the input, its attributes and the area, to nine digits.
areas() {
    ogr2ogr -f CSV /vsistdout/ "$1" -dialect sqlite \
        -sql 'select id, name, a, wet, round(sum(st_area(geom)), 9) from parcels group by id' | sed 1d
}
areas in.gpkg >expected
has expected '^"?1"?,West,1.5,"?1"?,23$'
mdt-loop --quiet --constrained layer.geojson >flat.mdt
exits 0 mdt-convert --to geojson-triangles --join layer.geojson flat.mdt
same err /dev/null
has out '"properties":\{"mdt_a":1,"b":'
mv out triangles.geojson
ogr2ogr out.gpkg triangles.geojson
areas out.gpkg | same - expected
for file in in out; do
    ogrinfo -so "$file.gpkg" parcels | grep -E '^(id|name|a|wet):' >"$file.types"
done
same in.types out.types

if command -v mdt-project >/dev/null; then
    mdt-project --quiet --constrained layer.geojson | mdt-loop --quiet >projected.mdt
    mdt-convert --to geojson-triangles --join layer.geojson projected.mdt >projected.geojson
    lacks projected.geojson '"c":[0-9]+\}'
    ogr2ogr projected.gpkg projected.geojson
    areas projected.gpkg | same - expected
    exits 0 mdt-convert --projected --to geojson-triangles --join layer.geojson projected.mdt
    equal "$(grep -c West out)" "$(grep -c West projected.geojson)"
    exits 3 mdt-convert --to geojson --join sites.csv projected.mdt

    # The file that was projected with --swap-axes is still the result's.
    sed 's/\[\([0-9]*\),\([0-9]*\)\]/[\2,\1]/g' layer.geojsons >north.geojsons
    mdt-project --quiet --constrained --swap-axes north.geojsons | mdt-loop --quiet >north.mdt
    exits 0 mdt-convert --to geojson-triangles --join north.geojsons north.mdt
    has err 'x and y swapped'
    ogr2ogr -nln parcels north.gpkg out
    areas north.gpkg | same - expected
    exits 3 mdt-convert --to geojson --join north.geojsons flat.mdt

    # The plane has one point for both rims of the map, and for places a hair apart.
    {
        feature '{"side":"east"}' Polygon '[[[179,0],[180,0],[180,1],[179,0]]]'
        feature '{"side":"west"}' Polygon '[[[-180,0],[-179,0],[-180,1.0000000000000002],[-180,0]]]'
    } >cut.geojsons
    mdt-project --quiet --constrained cut.geojsons | mdt-loop --quiet >cut.mdt
    exits 0 mdt-convert --to geojson-triangles --join cut.geojsons cut.mdt
    has out '"east".*\[179,0\]'
    has out '"west".*\[-179,0\]'
    printf '%s\n' x,y,lon,lat,n 1,1,8,47,1 2,5,8.1,47,2 3,2,8,47.1,3 >both.csv
    mdt-project --quiet both.csv | mdt-convert --to csv-points --join both.csv >out
    equal "$(sed -n '1p;3p' out | paste -sd '|' -)" 'id,mdt_x,mdt_y,"x","y","n"|2,8.1,47,2,5,2'
fi

# An edge has its line's properties, or its polygon's. A point of its own goes before a corner.
{
    cat layer.geojsons
    feature '{"name":"Road"}' LineString '[[3,51],[3,55]]'
    feature '{"name":"Well","fid":9}' Point '[4,50]'
    feature '{"name":"Park"}' Polygon '[[[1,53],[2,53],[2,54],[1,53]]]'
} >mixed.geojsons
mdt-loop --quiet --constrained mixed.geojsons >mixed.mdt
exits 0 mdt-convert --to geojson --join mixed.geojsons mixed.mdt
has out '"Well".*"Point","coordinates":\[4,50\]'
has out '"Road".*\[\[3,51\],\[3,55\]\]'
has out '"West".*\[\[1,51\],\[2,51\]\]'
has out '"North".*\[\[6,50\],\[7,50\]\]'
exits 0 mdt-convert --to geojson-triangles --join mixed.geojsons mixed.mdt
has err 'polygons overlap'
equal "$(grep -c Park out)" 1
lacks out '"c":[0-9]+\}'

# The advice of the notes and refusals works.
sed 's/"id"/"fid"/' layer.geojsons >fid.geojsons
mdt-loop --quiet --constrained fid.geojsons >fid.mdt
exits 0 mdt-convert --to geojson-triangles --join fid.geojsons fid.mdt
mv out fid.geojson
# shellcheck disable=SC2046
ogr2ogr $(sed -n 's/.*give ogr2ogr //p' err) fid.gpkg fid.geojson
mdt-loop --quiet layer.geojson >loose.mdt
exits 3 mdt-convert --to geojson-triangles --join layer.geojson loose.mdt
has err 'layer.geojson:[0-9]+: .*sides of feature [0-9] \("[A-Za-z]+"\).* --constrained'
exits 0 mdt-convert --to geojson --join layer.geojson loose.mdt
has out '"West".*"Point"'

# A column of WKT is a layer too.
printf '%s\n' WKT,crop '"POLYGON((0 0,2 0,0 2,0 0))",rye' '"POLYGON((2 0,2 2,0 2,2 0))",oats' >fields.csv
mdt-loop --quiet --constrained fields.csv | mdt-convert --to geojson-triangles --join fields.csv >out
has out '"rye".*\[0,0\]'
has out '"oats".*\[2,2\]'
