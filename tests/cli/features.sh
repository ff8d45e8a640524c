#!/bin/sh
# A layer is solved feature by feature, and a bad feature fails alone.
. "$ROOT/tests/support/check.sh"

polygon() {
    echo "\"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[$1]]}"
}
square=$(polygon '[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]')
floor=$(polygon '[0, 0], [8, 0], [8, 3], [3, 3], [3, 7], [0, 7], [0, 0]')
bow=$(polygon '[0, 0], [1, 1], [1, 0], [0, 1], [0, 0]')
cat >'my layer' <<END
{"features": [
  {"type": "Feature", "id": "007", "properties": {"NAME": "Sq\\"ua,re]\\t\\u00e9", "A": 1.50}, $square},
  {"type": "Feature", "properties": {"name": "bow"}, $bow},
  {$floor, "properties": {"name": "=1+1", "status": null, "more": {"x": [true, "\\u0000"]}}, "type": "Feature"},
  {"type": "Feature", "id": 9, "properties": null, "geometry": null},
  {"type": "Feature", "properties": {"kind": "sites"},
   "geometry": {"type": "MultiPoint", "coordinates": [[0, 0, 5], [4, 0, 6], [0, 3, 7]]}}],
 "type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:25832"}}}
END
optimum=$(echo "{\"type\": \"Feature\", $floor}" | mdt-loop --quiet --constrained | record dilation)

exits 3 mdt-table 'my layer' --constrained
mv out table
printf '%s\t%s\t%s\t%s\t%s\n' name status dilation feature id \
    'Sq"ua,re]?é' optimal 1.4142135623730950488 1 007 bow failed '' 2 '' "'=1+1" optimal "$optimum" 3 '' \
    9 failed '' 4 9 5 optimal 1.0000000000000000000 5 '' >expected
cut -f 1-3,5,6 table >found
same found expected
has table '^name	.*	reason$'
has table '^bow	.*	[^	]*ring crosses itself'
lacks table 'mdt-|\.geojson|feature 1'
has err 'features that failed: 2'
equal "$(ls -A "$TMPDIR")" '' 'temporary files'
exits 2 mdt-table 'my layer' --nonsense
equal "$(wc -l <err) $(wc -l <out)" '1 0' 'lines for a wrong option'
exits 2 mdt-table 'my layer' --from 4326
has err 'needs --project'

# The jobs give the same table. Bad input is final, or mdt-slurm would never get to the table.
mkdir mock
cat >mock/sbatch <<'END'
#!/bin/sh
for word; do
    case $word in --array=*) array=${word#*=} ;; --wrap=*) wrap=${word#*=} ;; --long) exit 1 ;; esac
done
echo "$array" >>"$HOME/submitted"
for range in $(echo "$array" | tr , ' '); do
    for index in $(seq "${range%-*}" "${range#*-}"); do SLURM_ARRAY_TASK_ID=$index sh -c "$wrap" || :; done
done
END
chmod +x mock/sbatch
export HOME="$PWD" PATH="$PWD/mock:$PATH"
exits 3 mdt-parallel "it's done" features 'my layer' --constrained
same out table
exits 0 mdt-slurm queued features 'my layer' --constrained
exits 3 mdt-slurm --long queued features './my layer' --constrained
equal "$(cat submitted)" 1-5 'submitted jobs'
cut -f 1-7 out >found
same found table
has out '	reason	points	edges	seconds	distortion-%$'
has out '	3			6	9	[0-9]+\.[0-9][0-9]	$'

# The layer has each feature's properties as they were, and ours give way to them.
for kind in triangles edges; do
    exits 3 mdt-jobs collect queued --to geojson-$kind
    mv out $kind.json
done
python3 - <<'END'
import collections, json
def load(name):
    return json.load(open(name, encoding="utf-8"), parse_float=str)
source = load("my layer")["features"]
for kind, counts in ("triangles", {1: 2, 3: 4, 5: 1}), ("edges", {1: 5, 3: 9, 5: 3}):
    layer = load(kind + ".json")
    assert layer["crs"]["properties"]["name"] == "EPSG:25832"
    parts = [part["properties"] for part in layer["features"]]
    assert collections.Counter(part["feature"] for part in parts) == counts
    for part in parts:
        own = source[part["feature"] - 1]
        assert all(part[key] == value for key, value in own["properties"].items()), part
        assert part.get("id") == own.get("id") and part["mdt_status"] == "optimal"
        assert ("mdt_a" if kind == "triangles" else "length") in part and "a" not in part
END

# Another failure leaves the job pending, and the row says why.
exits 0 mdt-jobs plan broken features 'my layer' --constrained --stage dilation=false
exits 4 mdt-jobs run broken 1,3
exits 4 mdt-jobs collect broken
has out '	failed	.*	1	007	.*dilation'
has out '^bow	missing'
equal "$(mdt-jobs pending broken | wc -l)" 5 'pending jobs'
exits 4 mdt-jobs collect broken --to geojson-edges
exits 2 mdt-jobs run broken 6
# Without results the plan may change, and then the refusals of the old one are forgotten.
exits 4 mdt-jobs run broken 2
has err '^mdt-jobs: 2.geojson failed with exit 3: a ring crosses itself.* in feature 2 \("bow"\), ring 1'
equal "$(wc -l <err)" 1 'lines for a bad feature'
exits 0 mdt-jobs plan broken features 'my layer'
exits 0 mdt-jobs run broken 2
[ -s broken/results/2.geojson.mdt ] || fail 'the bow was not solved as points'
exits 2 mdt-jobs plan broken features 'my layer' --constrained

# After a repair, only what has changed is solved again.
sed 's/\[0, 0\], \[1, 1\], \[1, 0\], \[0, 1\]/[0, 0], [2, 0], [1, 1]/; s/\[8, 3\]/[8, 2]/' 'my layer' >repaired
mv repaired 'my layer'
exits 0 mdt-jobs plan queued features 'my layer' --constrained
equal "$(mdt-jobs pending queued | paste -s -d ' ')" '2 3' 'jobs after a repair'
equal "$(ls -A queued/running)" '' leftovers
mkdir -p mine/features
exits 2 mdt-jobs plan mine features 'my layer'
[ -d mine/features ] || fail 'a folder of the user is gone'

# WKT may have several lines for a geometry, or several geometries on a line.
cat >layer.wkt <<'END'
POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0)) # a comment
POLYGON ((0 0, 1 0, 1 1, 0 0)
SRID=25832;
GEOMETRYCOLLECTION (
  POINT EMPTY,
  POINT (0 0), LINESTRING (1 0, 1 1))
POLYGON EMPTY; LINESTRING (0 0, 1 0) MULTIPOINT
  (0 0, 1 0, 1 1, 0 1, 5 5)
rubbish
POINT (1 2)
END
exits 3 mdt-table - --constrained --long <layer.wkt
equal "$(sed 1d out | cut -f 1,2,8 | tr '\t\n' ' ,')" \
    '1 optimal 4,2 failed ,3 optimal 3,4 failed ,5 optimal 2,6 optimal 5,7 failed ,8 optimal 1,'
printf '%s\n' 'POINT (1 2)' 'POLYGONN((0 0,1 0,1 1))' >misspelt.wkt
for project in '' --project; do
    [ -z "$project" ] || command -v mdt-project >/dev/null || continue
    exits 3 mdt-table misspelt.wkt $project
    has out '^2	failed.*not valid WKT'
done

# A sequence of features, another encoding, and what is no layer.
printf '\036{"type": "Feature", "properties": {"name": "\312\350\277\342"}, %s}\n' "$square" "$floor" >sequence
exits 0 mdt-table sequence --encoding cp1251 --quiet
equal "$(cut -f 1 out | paste -s -d ' ')$(cat err)" 'name Київ Київ'
exits 0 mdt-split sequence pieces
has err 'Windows-1252'
exits 2 mdt-split sequence pieces
for text in '{"type": "FeatureCollection", "features": []}' '[[0, 0], [1, 1]]' '{"features": [{}' '0 0' ''; do
    echo "$text" | exits 3 mdt-split - none
    [ ! -e none ] || fail "a folder for $text"
done
printf '%s\n' name,WKT 'one,"POLYGON ((0 0, 1 0, 1 1, 0 0))"' >layer.csv
exits 3 mdt-table layer.csv
has err 'ogr2ogr -f GeoJSON /vsistdout/ FILE'
ogr2ogr -f GeoJSON /vsistdout/ layer.csv | exits 0 mdt-table - --constrained
has out '^one	optimal'

# A folder's table has more columns, and tells failed jobs from missing ones, only with --long.
mkdir sets
printf '%s\n' '0 0' '1 nan' >sets/bad
printf '%s\n' x,y,level 0,0,5 1,0,6 0,1,7 >sets/good
exits 3 mdt-table sets --long
has out '^name	status	dilation	lower	reason	points	edges	seconds	distortion-%$'
has out '^bad	failed			line 2: '
has err 'sets/bad:2: '
exits 4 mdt-parallel solved folder sets --height level
has out '^bad	missing		$'
has solved/results/good.mdt '^height 3 7$'
exits 4 mdt-parallel solved folder sets --height level --long
has out '^bad	failed			.'
has out '^good	optimal	.*		3	3	'

long=$(printf "%0$(($(getconf NAME_MAX .) - 4))d" 0)
cp sets/good "sets/$long"
exits 0 mdt-jobs plan lengthy folder sets
exits 0 mdt-jobs run lengthy 1
mv "sets/$long" "sets/${long}1"
exits 2 mdt-jobs plan lengthy folder sets
has err 'too long.*rename .*01$'
